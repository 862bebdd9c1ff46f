//! COPY, CUT and PASTE.

use std::rc::Rc;
use std::sync::Arc;

use eyrie_design::*;
use eyrie_host::path;
use eyrie_shapes::DrawingId;
use eyrie_text::Role;

use crate::access::{Clicks, Context, Edit, Files};
use crate::edits::paste::Pasting;
use crate::edits::pick::{self, Held};
use crate::edits::schematic;
use crate::fault::Outcome;
use crate::model::area::Area;
use crate::model::group::Selection;
use crate::model::object::{self, Motion};
use crate::model::parts;
use crate::run::library::import::import;
use crate::state::Clipboard;
use crate::syntax::{Args, Word};

pub(crate) fn cut(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.canvas()?;
    let group = pick::group(cx);
    let extents = group.iter().filter_map(|(id, _)| cx.object(*id)?.extent());
    let center =
        pick::snapped(cx, extents.reduce(Area::union).map(Area::center).unwrap_or_default());
    let handle = args.next_click().map_or(Ok(center), |click| cx.point(click))?;
    cx.set().clipboard = Some(Rc::new(copied(cx, group, handle)));
    Ok(())
}

pub(crate) fn copy(cx: &mut Edit, files: Files, args: &mut Args) -> Outcome {
    let is_import = !args.has_click() && cx.design().library().is_some();
    if let Some(spec) = args.next_if(|word| is_import.then(|| word.text.clone())) {
        return import(cx, files, &spec, args.next_word().map(|word| word.name()));
    }
    if args.is_empty() {
        return cut(cx, args);
    }
    let drawing = cx.canvas()?;
    let mut held = None;
    let by_name = |cx: &mut Edit, held: &mut Held, word: Word, _: &mut Args| {
        pick::hold_named(cx, &word.text).map(|it| *held = it)
    };
    cx.clicks(args, &mut held, by_name, |cx, held, at, click| match held.take() {
        Some((selection, handle)) => {
            let keeps_nets = selection.len() == 1;
            let clipboard = copied(cx, selection, handle);
            Pasting::new(&clipboard, drawing, Motion::shift(handle, at), 0, keeps_nets).run(cx)
        }
        None => {
            *held = Some(pick::hold_at(cx, at, click, false));
            Ok(())
        }
    })?;
    if held.is_some() { cx.needs_person("a point") } else { Ok(()) }
}

#[derive(Default)]
struct Options {
    rotation: Rotation,
    offset: u64,
    file: Option<Arc<Design>>,
    is_done: bool,
}

pub(crate) fn paste(cx: &mut Edit, files: Files, args: &mut Args) -> Outcome {
    let drawing = cx.canvas()?;
    let option = |cx: &mut Edit, options: &mut Options, word: Word, _: &mut Args| {
        if word.turn().is_some() {
            options.rotation = cx.orientation(&word)?;
        } else if let Some(offset) = word.number() {
            options.offset = offset.integer("the offset", 0, 1_000_000)?.unsigned_abs().into();
        } else {
            let role = cx.document().role();
            let is_half =
                Role::of_plain(path::extension(&word.text)).and_then(Role::partner).is_some();
            let name =
                if is_half { path::with_extension(&word.text, role.suffix()) } else { word.text };
            let path = files
                .locate_design(cx, &name, role)
                .ok_or_else(|| fault!("cannot find the design {name}"))?;
            options.file = Some(files.read_design(&path)?);
        }
        Ok(())
    };
    let size = cx.settings().clipboard.as_ref().map_or(0, |clipboard| clipboard.members.len());
    cx.check_room(size.saturating_mul(args.click_count()))?;
    let mut options = Options::default();
    cx.clicks(args, &mut options, option, |cx, options, at, _| {
        options.is_done = true;
        if let Some(file) = &options.file {
            return paste_file(
                cx,
                file,
                Some(Motion::new(Point::default(), options.rotation, at)),
                options.offset,
            );
        }
        let clipboard = cx
            .settings()
            .clipboard
            .clone()
            .ok_or("the clipboard is empty; use GROUP and CUT first")?;
        Pasting::new(
            &clipboard,
            drawing,
            Motion::new(clipboard.handle, options.rotation, at),
            options.offset,
            false,
        )
        .run(cx)
    })?;
    match options.file {
        _ if options.is_done => Ok(()),
        Some(file) if file.schematic().is_some() => paste_file(cx, &file, None, options.offset),
        _ => cx.needs_person("a point"),
    }
}

/// A board or a single sheet goes to the point; otherwise the sheets are appended.
fn paste_file(cx: &mut Edit, file: &Arc<Design>, motion: Option<Motion>, offset: u64) -> Outcome {
    if file.library().is_some() || file.schematic().is_some_and(|it| !it.modules.is_empty()) {
        return Err("pasting a library, or a schematic with modules, is not supported".into());
    }
    let (here, drawings) = (cx.canvas()?, object::drawings(file));
    let motion = motion.filter(|_| drawings.len() == 1);
    let mut parts = Default::default();
    for drawing in drawings {
        let module = parts::module_of(here);
        let target = if motion.is_some() {
            here
        } else {
            DrawingId::Sheet {
                module,
                sheet: schematic::sheets(cx, module).add(Sheet::default()) as u32,
            }
        };
        let clipboard = Clipboard::whole(file, drawing);
        let mut pasting = Pasting::new(
            &clipboard,
            target,
            motion.unwrap_or(Motion::shift(Point::default(), Point::default())),
            offset,
            false,
        );
        pasting.renamed = parts;
        pasting.run(cx)?;
        parts = pasting.renamed;
    }
    Ok(())
}

fn copied(cx: &Context, selection: Selection, handle: Point) -> Clipboard {
    cx.charge(cx.design().source.text().len() / 10);
    Clipboard::new(cx.document().draft.working().clone(), selection, handle)
}
