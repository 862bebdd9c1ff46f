//! The editor's pane and the viewer's, with their tabs.

use eyrie_host::path;
use eyrie_kit::widgets::{Icon, empty, icon, tab, tab_list};
use eyrie_kit::{Message, Page, Viewer, page};
use leptos::prelude::*;

use super::partner::partner_menu;
use crate::explorer::file_icon;

/// The list of written files has them all.
const MAX_PREVIEW_TABS: usize = 24;

pub fn editor_pane() -> AnyView {
    let page = page();
    let tabs = view! { <For each=move || page.tabs.get() key=String::clone children=move |path| file_tab(page, path) /> };
    let is_empty = Memo::new(move |_| page.active_tab.read().is_none());
    let hint =
        "Choose a program in the file list, drop a .ulp file here, or start from an example.";
    view! {
        <section class="pane code-pane" aria-label="Editor">
            <div class="bar has-tabs">{tab_list("Open in the editor", tabs.into_any())}</div>
            <div class="fill" hidden=is_empty>{eyrie_editor::editor()}</div>
            {move || is_empty.get().then(|| empty(Icon::CODE, "No file is open", hint))}
        </section>
    }
    .into_any()
}

fn file_tab(page: Page, path: String) -> AnyView {
    let (name, symbol, title) = (path::name(&path).to_owned(), file_icon(&path), path.clone());
    let path = StoredValue::new(path);
    let is_active = move || page.active_tab.read().as_ref() == Some(&*path.read_value());
    let is_program = move || page.program.read().as_ref() == Some(&*path.read_value());
    let close = move |event: &web_sys::Event| {
        event.stop_propagation();
        page.send(Message::CloseTab(path.get_value()));
    };
    view! {
        <button type="button" class="tab" class:is-program=is_program role="tab" title=title
            aria-selected=move || is_active().to_string() aria-keyshortcuts="Delete"
            tabindex=move || if is_active() { "0" } else { "-1" }
            on:click=move |_| page.send(Message::Edit(path.get_value()))
            on:auxclick=move |event| if event.button() == 1 { close(&event) }
            on:keydown=move |event| if event.key() == "Delete" { close(&event) }>
            {icon(symbol)}{name}
            <span class="tab-close" title="Close" aria-hidden="true" on:click=move |event| close(&event)>{icon(Icon::CLOSE)}</span>
        </button>
    }
    .into_any()
}

pub fn viewer_pane() -> AnyView {
    let page = page();
    let previewed = Memo::new(move |_| match page.viewer.get() {
        Viewer::Preview(path) => Some(path),
        Viewer::Design => None,
    });
    let paths = Memo::new(move |_| {
        let mut paths: Vec<_> = page
            .design
            .get()
            .into_iter()
            .chain(page.partner.get())
            .map(|path| (true, path))
            .collect();
        paths.sort_by_key(|(_, path)| path.to_lowercase());
        let written = page.written.read();
        paths.extend(written.iter().take(MAX_PREVIEW_TABS).map(|file| (false, file.path.clone())));
        let other = previewed.get().map(|path| (false, path)).filter(|tab| !paths.contains(tab));
        paths.extend(other);
        paths
    });
    let tabs = view! {
        <For each=move || paths.get() key=Clone::clone children=move |(is_design, path)| viewer_tab(page, is_design, path) />
    };
    view! {
        <section class="pane view-pane" aria-label="Viewer">
            <div class="bar has-tabs">{tab_list("Drawings and previews", tabs.into_any())}{partner_menu(page)}</div>
            <div class="fill" hidden=move || previewed.read().is_some()>{eyrie_review::review_bar()}{eyrie_canvas::design_view()}</div>
            {move || previewed.get().map(|path| untrack(|| eyrie_previews::preview(path)))}
        </section>
    }
    .into_any()
}

fn viewer_tab(page: Page, is_design: bool, path: String) -> AnyView {
    let symbol = file_icon(&path);
    let label = match symbol {
        Icon::BOARD if is_design => "Board",
        Icon::SCHEMATIC if is_design => "Schematic",
        Icon::LIBRARY if is_design => "Library",
        _ => path::name(&path),
    };
    let content = view! { {icon(symbol)}{label.to_owned()} }.into_any();
    let own = path.clone();
    let is_selected = Signal::derive(move || match &*page.viewer.read() {
        Viewer::Design => is_design && page.design.read().as_ref() == Some(&own),
        Viewer::Preview(shown) => !is_design && *shown == own,
    });
    tab(content, is_selected, move || {
        if is_design {
            page.send(Message::OpenDesign(Some(path.clone())))
        } else {
            page.send(Message::Preview(path.clone()))
        }
    })
}
