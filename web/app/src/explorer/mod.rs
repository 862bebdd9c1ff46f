//! The side pane: the project, its files, and what the last run wrote.

mod ask;
mod menus;
mod row;
mod search;
mod tree;
mod written;

use eyrie_host::path;
use eyrie_kit::widgets::{Icon, icon};
use eyrie_text::Role;
use leptos::prelude::*;

use self::ask::Asker;
use crate::workspace::{Saving, Workspace, picked_files, workspace};

pub fn explorer() -> AnyView {
    let workspace = workspace();
    let asker = Asker::new();
    let query = RwSignal::new(String::new());
    let is_searching = Memo::new(move |_| !query.read().is_empty());
    let folder_picker = NodeRef::new();
    let pick = move |event: web_sys::Event| {
        event.target().inspect(|input| workspace.import(picked_files(input), None));
    };
    view! {
        <div class="bar">
            {menus::project_menu(workspace, asker)}
            <span class="spacer"></span>
            <label class="icon-button file-picker" title="Open programs, designs or a .zip">
                {icon(Icon::UPLOAD)}
                <input type="file" multiple aria-label="Open files" on:change=pick />
            </label>
            <input type="file" hidden node_ref=folder_picker on:change=pick prop:webkitdirectory=true />
            {menus::add_menu(workspace, asker, folder_picker)}
        </div>
        <div class="explorer-search">
            {icon(Icon::SEARCH)}
            <input type="search" class="field" aria-label="Search all files" placeholder="Search all files" spellcheck="false"
                on:input=move |event| query.set(event_target_value(&event)) />
        </div>
        <div class="fill" hidden=is_searching>{tree::tree(workspace, asker)}</div>
        {move || is_searching.get().then(|| untrack(|| search::results(workspace.page, query)))}
        {written::written(workspace)}
        {storage_status(workspace)}
        {asker.dialog()}
    }
    .into_any()
}

fn storage_status(workspace: Workspace) -> AnyView {
    let state = Memo::new(move |_| match *workspace.saving.read() {
        Saving::Failed(_) => (Icon::WARNING, "Not saved"),
        Saving::UnderWay => (Icon::MORE, "Saving"),
        Saving::Done => (Icon::CHECK, "Saved"),
    });
    view! {
        <div class="storage-status" role="status" aria-live="off" aria-label="Storage"
            title="Your files are kept in this browser, and never leave it by themselves">
            {move || icon(state.get().0)}{move || state.get().1}
        </div>
    }
    .into_any()
}

/// A name that is too long loses its middle, as related files differ in their extensions.
fn file_name(name: &str) -> AnyView {
    let (stem, extension) = (path::stem(name).to_owned(), path::extension(name).to_owned());
    view! { <span class="file-name"><span class="ellipsis">{stem}</span><span>{extension}</span></span> }.into_any()
}

pub fn file_icon(path: &str) -> Icon {
    let extension = path::extension(path).to_lowercase();
    match Role::of(path) {
        Some(Role::Board) => Icon::BOARD,
        Some(Role::Schematic) => Icon::SCHEMATIC,
        Some(Role::Library) => Icon::LIBRARY,
        Some(Role::Script) => Icon::TERMINAL,
        Some(_) => Icon::CODE,
        _ if matches!(extension.as_str(), ".csv" | ".tsv") => Icon::TABLE,
        _ => Icon::FILE,
    }
}
