//! The buttons, panels and status line that every canvas has.

use eyrie_kit::browser::download;
use eyrie_kit::widgets::{Icon, Menu, icon, icon_button, menu_item};
use eyrie_protocol::view::{Format, Reply, Request};
use leptos::prelude::*;

use crate::stage::{Panel, Stage, Tool};
use crate::unit::Unit;

pub fn toggle(
    symbol: Icon,
    label: &'static str,
    is_on: impl Fn() -> bool + Send + Sync + 'static,
    switch: impl Fn(bool) + 'static,
) -> AnyView {
    fn build(
        symbol: Icon,
        label: &'static str,
        is_on: Signal<bool>,
        switch: Box<dyn Fn(bool)>,
    ) -> AnyView {
        view! {
            <button type="button" class="icon-button" aria-label=label title=label
                aria-pressed=move || is_on.get().to_string() on:click=move |_| switch(!is_on.get_untracked())>
                {icon(symbol)}
            </button>
        }
        .into_any()
    }
    build(symbol, label, Signal::derive(is_on), Box::new(switch))
}

pub fn text_button(label: impl Into<String>, action: impl Fn() + 'static) -> AnyView {
    fn build(label: String, action: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" class="button" on:click=move |_| action()>{label}</button> }
            .into_any()
    }
    build(label.into(), Box::new(action))
}

pub fn tool_toggle(stage: Stage, symbol: Icon, label: &'static str, tool: Tool) -> AnyView {
    toggle(symbol, label, move || stage.tool.get() == tool, move |_| stage.toggle_tool(tool))
}

pub fn panel_toggle(stage: Stage, symbol: Icon, label: &'static str, panel: Panel) -> AnyView {
    toggle(
        symbol,
        label,
        move || stage.panel.get() == Some(panel),
        move |on| stage.set_panel(on.then_some(panel)),
    )
}

pub fn flip_toggle(stage: Stage) -> AnyView {
    toggle(Icon::FLIP, "Flip", move || stage.look.read().flipped, move |on| stage.set_flipped(on))
}

pub fn grid_toggle(stage: Stage) -> AnyView {
    toggle(Icon::LATTICE, "Grid", move || stage.has_grid.get(), move |on| stage.has_grid.set(on))
}

/// `name` gives the file's name, without an extension.
pub fn export_menu(stage: Stage, name: Signal<String>) -> AnyView {
    let export = move |format, extension: &'static str| {
        let file = format!("{}.{extension}", name.get_untracked());
        stage.ask(&Request::Export(stage.look.get_untracked(), format), move |reply| match reply {
            Reply::Exported(bytes) => download(&file, &bytes.0),
            Reply::Failed(cause) => {
                stage.page.notices.error(format!("Cannot export {file}: {cause}"))
            }
            _ => {}
        });
    };
    view! {
        <Menu label="Export picture" symbol=Icon::DOWNLOAD>
            {menu_item(Icon::FILE, "Export as SVG", move || export(Format::Svg, "svg"))}
            {menu_item(Icon::FILE, "Export as PNG", move || export(Format::Png, "png"))}
        </Menu>
    }
    .into_any()
}

/// Floats over the picture, so that opening it does not move what the user has just clicked.
pub fn panel(stage: Stage, title: &'static str, content: AnyView) -> AnyView {
    let close = move || stage.set_panel(None);
    view! {
        <section class="canvas-panel" aria-label=title on:keydown=move |event| if event.key() == "Escape" { close() }>
            <header><h2>{title}</h2>{icon_button(Icon::CLOSE, format!("Close {title}"), close)}</header>
            {content}
        </section>
    }
    .into_any()
}

pub fn status_line(stage: Stage, content: AnyView) -> AnyView {
    let place = move || {
        let unit = stage.unit.get();
        stage.pointer.get().map(|(x, y)| format!("{}  {}", unit.number(x), unit.number(y)))
    };
    let other_unit = move || if stage.unit.get() == Unit::Mm { Unit::Mil } else { Unit::Mm };
    view! {
        <div class="canvas-status">
            {content}
            <span class="canvas-place">{place}</span>
            <button type="button" class="button" title=move || format!("Show lengths in {}", other_unit().name())
                on:click=move |_| stage.set_unit(untrack(other_unit))>
                {move || stage.unit.get().name()}
            </button>
        </div>
    }
    .into_any()
}
