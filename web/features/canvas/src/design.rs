//! The canvas of the open design.

use eyrie_host::path;
use eyrie_kit::widgets::{Icon, empty};
use eyrie_kit::{Message, Page, page};
use eyrie_protocol::view::{Accents, Blob, Source, Subject, Summary};
use eyrie_shapes::{Camera, DrawingId, Target};
use eyrie_state::{Side, State};
use leptos::prelude::*;

use crate::bars::{status, toolbar};
use crate::controls::{self, panel};
use crate::finder::{finder, library_kind};
use crate::inspector::inspector;
use crate::layers::layer_list;
use crate::pouring::Pouring;
use crate::selection::Selection;
use crate::stage::{Panel, Stage, Status};
use crate::viewport::viewport;

/// Shows the page's design. Its drawing, variant, layers, group and pours are what a run sees.
pub fn design_view() -> AnyView {
    let page = page();
    let stage = Stage::of_design(page);
    let selection = Selection::new(stage);
    let is_ready = Signal::derive(move || stage.is_ready());
    let pourings = [State::saved_board, State::proposed_board]
        .map(|board| Pouring::new(page, board, is_ready));
    follow_design(stage, selection, pourings);

    let drawing = Memo::new(move |_| stage.summary.read().drawing);
    let name = Signal::derive(move || picture_name(page, &stage.summary.read()));
    let label = Signal::derive(move || format!("Drawing of {}", name.get()));
    let accents = Signal::derive(move || {
        let is_as_saved =
            page.proposal.read().as_ref().is_none_or(|proposal| proposal.side == Side::Before);
        Accents {
            highlight: page.highlight.get(),
            group: if is_as_saved {
                page.group.read().iter().map(|(item, _)| *item).collect()
            } else {
                Vec::new()
            },
        }
    });
    let open_panel = Memo::new(move |_| stage.panel.get());
    let side_panel = move || {
        open_panel.get().map(|open| {
            untrack(|| match open {
                Panel::Find => panel(stage, "Find", finder(stage, selection)),
                Panel::Layers => panel(stage, "Layers", layer_list(stage)),
                Panel::Inspector => panel(stage, "Inspector", inspector(stage, selection)),
            })
        })
    };
    let has_no_design = move || page.design.read().is_none();
    let is_blank = move || {
        stage.is_ready() && stage.summary.read().bounds.is_empty() && stage.layers.read().is_none()
    };
    let hint = "Open or drop a board, a schematic or a library.";
    view! {
        <div class="canvas-absent" hidden=move || !has_no_design()>{empty(Icon::BOARD, "No design is open", hint)}</div>
        <div class="canvas" hidden=has_no_design>
            {toolbar(stage, selection, drawing, name)}
            <div class="canvas-stage">
                {viewport(stage, label, accents, Callback::new(move |intent| selection.react(intent)))}
                <p class="canvas-reading" hidden=move || !is_blank()>"There is nothing on the layers that show."</p>
                {side_panel}
            </div>
            {controls::status_line(stage, status(stage, selection, pourings))}
        </div>
    }
    .into_any()
}

/// Tracks every change of any file, so read it in a `Memo`.
pub fn contents(page: Page, path: &str) -> Option<Blob> {
    page.files.revision(path);
    page.files.read(path).map(Blob)
}

fn subject(stage: Stage, selection: Selection, pourings: [Pouring; 2]) -> Option<Subject> {
    let page = stage.page;
    let source = |path: &str| stage.source(path, contents(page, path));
    let path = page.design.get()?;
    let saved = Subject {
        design: source(&path),
        partner: page.partner.get().and_then(|partner| source(&partner)),
        drawing: page.drawing.get(),
        module_path: selection.module_path.get(),
        variant: page.variant.get(),
        pours: pourings[0].pours.get(),
        ..Subject::default()
    };
    // A design that commands have made has no file until it is kept.
    let subject = match page.proposal.get() {
        Some(proposal) if proposal.side != Side::Before => {
            let design = stage.source(&path, Some(Blob(proposal.after)));
            let marks = (proposal.side == Side::Changes).then_some(proposal.marks);
            let before = saved.design.clone().or(design.clone()).zip(marks);
            Subject { design, before, pours: pourings[1].pours.get(), ..saved }
        }
        _ => saved,
    };
    subject.design.is_some().then_some(subject)
}

/// Keeps the worker's scene in step with the page, and gives each drawing a camera of its own.
fn follow_design(stage: Stage, selection: Selection, pourings: [Pouring; 2]) {
    let page = stage.page;
    let subject = Memo::new(move |_| subject(stage, selection, pourings));
    let shown = StoredValue::new(None::<(String, Option<DrawingId>)>);
    let cameras = StoredValue::new(Vec::<((String, Option<DrawingId>), Camera)>::new());
    let arrive = move |path: String, summary: &Summary| {
        let place = (path, summary.drawing);
        let last = shown.write_value().replace(place.clone());
        if last.as_ref() == Some(&place) {
            return;
        }
        let is_other_design = last.as_ref().is_none_or(|(path, _)| *path != place.0);
        let is_partner = last
            .as_ref()
            .is_some_and(|(path, _)| page.partner.read_untracked().as_ref() == Some(path));
        let mut cameras = cameras.write_value();
        cameras
            .retain(|(known, _)| Some(known) != last.as_ref() && (is_partner || !is_other_design));
        cameras.extend(last.zip(stage.chosen_camera()).filter(|_| is_partner || !is_other_design));
        stage.stretch.set(None);
        if selection
            .hit
            .read_untracked()
            .as_ref()
            .is_some_and(|hit| Some(hit.item.drawing) != summary.drawing)
        {
            selection.hit.set(None);
        }
        if is_other_design {
            open(stage, selection, summary, is_partner);
        }
        match cameras.iter().find(|(known, _)| *known == place) {
            Some((_, camera)) => stage.move_to(*camera),
            None => {
                stage.set_flipped(false);
                stage.fit_whole(summary.bounds);
            }
        }
    };
    Effect::new(move |last: Option<Option<Source>>| {
        let Some(subject) = subject.get() else {
            stage.clear();
            return None;
        };
        let (design, last) = (subject.design.clone()?, last.flatten());
        if last.as_ref().is_none_or(|last| last.path != design.path) {
            stage.status.set(Status::Opening);
        }
        if last.is_some_and(|last| last.bytes != design.bytes) {
            selection.hit.set(None);
        }
        let path = design.path.clone();
        stage.show(subject, move |summary| arrive(path, summary));
        Some(design)
    });
}

/// Sets the canvas up for a design that has just been opened.
fn open(stage: Stage, selection: Selection, summary: &Summary, is_partner: bool) {
    let page = stage.page;
    selection.trail.set(Vec::new());
    selection.module_path.set(String::new());
    if let Some(drawing) = summary.drawing.filter(|drawing| library_kind(*drawing).is_some()) {
        stage.panel.set(Some(Panel::Find));
        page.send(Message::ChooseDrawing(drawing));
    }
    if !is_partner && page.variant.read_untracked().is_empty() {
        page.send(Message::ChooseVariant(summary.saved_variant.clone()));
    }
    let named = page
        .highlight
        .get_untracked()
        .into_iter()
        .find(|target| !matches!(target, Target::Item(_)));
    if let Some(target) = named.filter(|_| page.drawing.get_untracked().is_none()) {
        selection.seek(target, true);
    }
}

fn picture_name(page: Page, summary: &Summary) -> String {
    let design = page.design.get().unwrap_or_default();
    let drawing = summary.drawings.iter().find(|(id, ..)| Some(*id) == summary.drawing);
    match drawing.filter(|(id, ..)| *id != DrawingId::Board) {
        Some((_, name, _)) => format!("{} {name}", path::stem(&design)),
        None => path::stem(&design).to_owned(),
    }
}
