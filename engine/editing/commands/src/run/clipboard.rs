//! COPY, CUT and PASTE.

use std::rc::Rc;
use std::sync::Arc;

use eyrie_design::*;
use eyrie_host::path;
use eyrie_shapes::{DrawingId, ItemId};

use super::import::import;
use super::open::extension_of;
use super::paste::Pasting;
use super::place::Held;
use crate::context::Context;
use crate::index::{Area, Index};
use crate::object::{self, Motion};
use crate::pick::Selection;
use crate::syntax::{Args, Word};
use crate::{Outcome, parts};

/// Objects of a design as it was when they were copied.
pub(crate) struct Clipboard {
    pub design: Arc<Design>,
    pub index: Index,
    /// In the order of a walk.
    pub members: Vec<ItemId>,
    /// The point that `PASTE` puts where it is told.
    handle: Point,
}

impl Clipboard {
    fn new(cx: &Context, selection: Selection, handle: Point) -> Self {
        cx.charge(cx.design().source.text().len() / 10);
        Self {
            design: cx.document().draft.working().clone(),
            index: Index::default(),
            members: selection.into_iter().map(|(id, _)| id).collect(),
            handle,
        }
    }

    fn whole(design: &Arc<Design>, drawing: DrawingId) -> Self {
        let mut members = Vec::new();
        object::walk(design, drawing, &mut |id, _| members.push(id));
        Self { design: design.clone(), index: Index::default(), members, handle: Point::default() }
    }
}

pub(crate) fn cut(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.canvas()?;
    let group = cx.group();
    let extents = group.iter().filter_map(|(id, _)| cx.object(*id)?.extent());
    let center = cx.snapped(extents.reduce(Area::union).map(Area::center).unwrap_or_default());
    let handle = args.next_click().map_or(Ok(center), |click| cx.point(click))?;
    cx.set().clipboard = Some(Rc::new(Clipboard::new(cx, group, handle)));
    Ok(())
}

pub(crate) fn copy(cx: &mut Context, args: &mut Args) -> Outcome {
    let is_import = !args.has_click() && cx.design().library().is_some();
    if let Some(spec) = args.next_if(|word| is_import.then(|| word.text.clone())) {
        return import(cx, &spec, args.next_word().map(|word| word.name()));
    }
    if args.is_empty() {
        return cut(cx, args);
    }
    let drawing = cx.canvas()?;
    let mut held = None;
    let by_name = |cx: &mut Context, held: &mut Held, word: Word, _: &mut Args| {
        cx.hold_named(&word.text).map(|it| *held = it)
    };
    cx.clicks(args, &mut held, by_name, |cx, held, at, click| match held.take() {
        Some((selection, handle)) => {
            let keeps_nets = selection.len() == 1;
            let clipboard = Clipboard::new(cx, selection, handle);
            Pasting::new(&clipboard, drawing, Motion::shift(handle, at), 0, keeps_nets).run(cx)
        }
        None => {
            *held = Some(cx.hold_at(at, click, false));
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

pub(crate) fn paste(cx: &mut Context, args: &mut Args) -> Outcome {
    let drawing = cx.canvas()?;
    let option = |cx: &mut Context, options: &mut Options, word: Word, _: &mut Args| {
        if word.turn().is_some() {
            options.rotation = cx.orientation(&word)?;
        } else if let Some(offset) = word.number() {
            options.offset = offset.integer("the offset", 0, 1_000_000)?.unsigned_abs().into();
        } else {
            let extension = extension_of(cx.design());
            let is_other_half =
                [".brd", ".sch"].contains(&&*path::extension(&word.text).to_ascii_lowercase());
            let name =
                if is_other_half { path::with_extension(&word.text, extension) } else { word.text };
            let path = cx
                .locate_design(&name, extension)
                .ok_or_else(|| format!("cannot find the design {name}"))?;
            options.file = Some(cx.read_design(&path)?);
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
fn paste_file(
    cx: &mut Context,
    file: &Arc<Design>,
    motion: Option<Motion>,
    offset: u64,
) -> Outcome {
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
            DrawingId::Sheet { module, sheet: cx.sheets(module).add(Sheet::default()) as u32 }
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
