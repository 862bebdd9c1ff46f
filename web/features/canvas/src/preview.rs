//! The canvas of a scene that is no design, such as a Gerber file.

use eyrie_host::path;
use eyrie_kit::widgets::Icon;
use eyrie_kit::{Viewer, page};
use eyrie_protocol::view::{Accents, Blob, Subject};
use leptos::prelude::*;

use crate::controls::{self, panel, panel_toggle, toggle, tool_toggle};
use crate::design::contents;
use crate::layers::layer_list;
use crate::stage::{Panel, Stage, Status, Tool};
use crate::viewport::viewport;

/// Shows a serialised scene alone or, at the user's choice, over the open board.
pub fn scene_view(scene: Blob) -> AnyView {
    let page = page();
    let stage = Stage::apart(page);
    stage.status.set(Status::Opening);
    let is_over_board = RwSignal::new(true);
    let backdrop = Memo::new(move |_| {
        let path = page.board.get().filter(|_| is_over_board.get())?;
        Some((stage.source(&path, contents(page, &path))?, page.pours.get()))
    });
    Effect::new(move |_| {
        let (design, pours) = backdrop.get().unzip();
        let overlay = Some(scene.clone());
        let subject = Subject { design, pours: pours.flatten(), overlay, ..Subject::default() };
        let is_first = !untrack(|| stage.is_ready());
        stage.show(subject, move |summary| {
            if is_first || stage.chosen_camera().is_none() {
                stage.fit_whole(summary.bounds);
            }
        });
    });
    let name = Signal::derive(move || match &*page.viewer.read() {
        Viewer::Preview(file) => path::name(file).to_owned(),
        Viewer::Design => "picture".to_owned(),
    });
    let label = Signal::derive(move || format!("Drawing of {}", name.get()));
    let accents =
        Signal::derive(move || Accents { highlight: page.highlight.get(), group: Vec::new() });
    let has_panel = Memo::new(move |_| stage.panel.read().is_some());
    view! {
        <div class="canvas">
            <div class="bar canvas-bar" role="group" aria-label="Preview tools">
                <span class="canvas-set" hidden=move || page.board.get().is_none()>
                    {toggle(Icon::BOARD, "Over the board", move || is_over_board.get(), move |on| is_over_board.set(on))}
                </span>
                <span class="spacer" />
                {tool_toggle(stage, Icon::RULER, "Measure", Tool::Ruler)}
                {controls::grid_toggle(stage)}
                {controls::flip_toggle(stage)}
                <span class="canvas-divider" />
                {panel_toggle(stage, Icon::LAYERS, "Layers", Panel::Layers)}
                {controls::export_menu(stage, name)}
            </div>
            <div class="canvas-stage">
                {viewport(stage, label, accents, Callback::new(drop))}
                {move || has_panel.get().then(|| untrack(|| panel(stage, "Layers", layer_list(stage))))}
            </div>
            {controls::status_line(stage, view! { <span class="spacer" /> }.into_any())}
        </div>
    }
    .into_any()
}

/// The open board, or else the open design, with what is highlighted. It has no controls.
pub fn design_glance() -> AnyView {
    let page = page();
    let stage = Stage::apart(page);
    stage.status.set(Status::Opening);
    let subject = Memo::new(move |_| {
        let path = page.board.get().or_else(|| page.design.get())?;
        let (design, pours) = (stage.source(&path, contents(page, &path)), page.pours.get());
        Some(Subject { design, pours, variant: page.variant.get(), ..Subject::default() })
    });
    Effect::new(move |_| match subject.get() {
        Some(subject) => stage.show(subject, move |summary| stage.fit_whole(summary.bounds)),
        None => stage.clear(),
    });
    let accents =
        Signal::derive(move || Accents { highlight: page.highlight.get(), group: Vec::new() });
    let picture =
        viewport(stage, "Drawing of the open design".into(), accents, Callback::new(drop));
    view! { <div class="canvas"><div class="canvas-stage">{picture}</div></div> }.into_any()
}
