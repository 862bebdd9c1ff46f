//! The toolbar and the status line of the open design's canvas.

use eyrie_kit::Message;
use eyrie_kit::widgets::{Icon, icon_button};
use eyrie_protocol::view::Hit;
use eyrie_shapes::DrawingId;
use eyrie_state::Side;
use leptos::prelude::*;

use crate::controls::{self, panel_toggle, text_button, tool_toggle};
use crate::finder::library_kind;
use crate::pouring::{self, Pouring};
use crate::selection::Selection;
use crate::stage::{Panel, Stage, Tool};

pub fn toolbar(
    stage: Stage,
    selection: Selection,
    drawing: Memo<Option<DrawingId>>,
    name: Signal<String>,
) -> AnyView {
    let page = stage.page;
    let sheets = Memo::new(move |_| {
        let summary = stage.summary.read();
        let sheets =
            summary.drawings.iter().filter(|(id, ..)| matches!(id, DrawingId::Sheet { .. }));
        let titled = |name: &String, headline: &str| {
            if headline.is_empty() { name.clone() } else { format!("{name}: {headline}") }
        };
        sheets.map(|(id, name, headline)| (*id, titled(name, headline))).collect::<Vec<_>>()
    });
    let sheet_choice = choice(
        "Sheet",
        Signal::derive(move || {
            sheets.get().into_iter().map(|(id, name)| (name, drawing.get() == Some(id))).collect()
        }),
        Box::new(move |index| selection.go_to(sheets.get_untracked()[index].0, String::new())),
    );
    let variants =
        Memo::new(move |_| [&[String::new()], &stage.summary.read().variants[..]].concat());
    let variant_name = move |name: String| {
        let is_chosen = *page.variant.read() == name;
        (if name.is_empty() { "Default variant".into() } else { name }, is_chosen)
    };
    let variant_choice = choice(
        "Assembly variant",
        Signal::derive(move || variants.get().into_iter().map(variant_name).collect()),
        Box::new(move |index| {
            page.send(Message::ChooseVariant(variants.get_untracked().swap_remove(index)))
        }),
    );
    let edited = move || {
        let summary = stage.summary.read();
        let (id, name, _) =
            summary.drawings.iter().find(|(id, ..)| Some(*id) == summary.drawing)?;
        Some(format!("{name} ({})", library_kind(*id)?))
    };
    let enter = move || {
        let hit = selection.hit.get().filter(|hit| hit.leads_to.is_some())?;
        Some(icon_button(Icon::STEP_INTO, "Enter module", move || {
            selection.enter(Some(hit.clone()))
        }))
    };
    let leave = move || {
        (!selection.trail.read().is_empty())
            .then(|| icon_button(Icon::STEP_OUT, "Leave module", move || selection.leave()))
    };
    view! {
        <div class="bar canvas-bar" role="group" aria-label="Canvas tools" inert=move || !stage.is_ready()>
            {leave}{enter}{sheet_choice}{variant_choice}
            <span class="ellipsis">{edited}</span>
            <span class="spacer" />
            {tool_toggle(stage, Icon::GROUP, "Select a group", Tool::Group)}
            {tool_toggle(stage, Icon::RULER, "Measure", Tool::Ruler)}
            {controls::grid_toggle(stage)}
            <span class="canvas-set" hidden=move || !matches!(drawing.get(), Some(DrawingId::Board | DrawingId::Package(_)))>
                {controls::flip_toggle(stage)}
            </span>
            <span class="canvas-set" hidden=move || drawing.get() != Some(DrawingId::Board)>{pouring::switch(page)}</span>
            <span class="canvas-divider" />
            {panel_toggle(stage, Icon::SEARCH, "Find", Panel::Find)}
            {panel_toggle(stage, Icon::LAYERS, "Layers", Panel::Layers)}
            {panel_toggle(stage, Icon::INFO, "Inspector", Panel::Inspector)}
            {controls::export_menu(stage, name)}
        </div>
    }
    .into_any()
}

/// A drop-down of names, each with whether it is chosen. It is hidden while there is no choice.
fn choice(
    label: &'static str,
    options: Signal<Vec<(String, bool)>>,
    choose: Box<dyn Fn(usize)>,
) -> AnyView {
    let option = |(name, is_chosen): (String, bool)| view! { <option prop:selected=is_chosen>{name}</option> };
    let changed = move |event| {
        usize::try_from(event_target::<web_sys::HtmlSelectElement>(&event).selected_index())
            .into_iter()
            .for_each(&choose);
    };
    view! {
        <select class="field" aria-label=label title=label hidden=move || options.read().len() < 2 on:change=changed>
            {move || options.get().into_iter().map(option).collect_view()}
        </select>
    }
    .into_any()
}

pub fn status(stage: Stage, selection: Selection, pourings: [Pouring; 2]) -> AnyView {
    let page = stage.page;
    let label = |hit: RwSignal<Option<Hit>>| hit.get().map(|hit| hit.label);
    let selected = move || label(selection.hit).map(|label| format!("Selected: {label}"));
    let is_comparing = move || {
        page.proposal.read().as_ref().is_some_and(|proposal| proposal.side == Side::Changes)
    };
    view! {
        {pourings.map(Pouring::progress)}
        <span class="canvas-chip canvas-legend" hidden=move || !is_comparing()>
            <span class="is-added">"Added"</span><span class="is-altered">"Altered"</span><span class="is-removed">"Removed"</span>
        </span>
        <span class="canvas-chip" hidden=move || page.group.read().is_empty()>
            {move || format!("Group of {}", page.group.read().len())}
            {text_button("Clear", move || page.send(Message::SetGroup(Vec::new())))}
        </span>
        <span class="ellipsis" role="status">{selected}</span>
        <span class="muted ellipsis spacer">{move || label(selection.hovered).filter(|_| selection.hovered.get() != selection.hit.get())}</span>
    }
    .into_any()
}
