//! The files that the last run wrote.

use eyrie_host::path;
use eyrie_kit::widgets::{Icon, icon, icon_button};
use eyrie_kit::{Message, size_in_words};
use eyrie_state::Written;
use leptos::prelude::*;

use super::{file_icon, file_name};
use crate::workspace::Workspace;

/// The file list has the rest, and so does the .zip.
const MAX_LISTED: usize = 200;

pub fn written(workspace: Workspace) -> AnyView {
    let written = workspace.page.written;
    let rows = move || {
        written
            .read()
            .iter()
            .take(MAX_LISTED)
            .map(|file| row(workspace, file.clone()))
            .collect_view()
    };
    view! {
        <section class="written" aria-label="Written files" hidden=move || written.read().is_empty()>
            <div class="written-head">
                <h2>"Written files"</h2>
                <span class="badge">{move || written.read().len()}</span>
                <span class="spacer"></span>
                {move || (written.read().len() > 1).then(|| icon_button(Icon::DOWNLOAD, "Download all as .zip", move || workspace.download_written()))}
            </div>
            <ul>{rows}</ul>
        </section>
    }
    .into_any()
}

fn row(workspace: Workspace, Written { path, previous }: Written) -> AnyView {
    let page = workspace.page;
    let (name, symbol, title) = (path::name(&path).to_owned(), file_icon(&path), path.clone());
    let path = StoredValue::new(path);
    let bytes = Memo::new(move |_| page.files.revision(&path.read_value()));
    let bytes = move || bytes.with(|_| page.files.read(&path.read_value()).unwrap_or_default());
    let restore_label = format!("Restore the earlier {name}");
    let restore = move || {
        let earlier = previous.clone().filter(|earlier| *earlier != bytes())?;
        Some(icon_button(Icon::UNDO, restore_label.clone(), move || {
            page.files.write(&path.get_value(), earlier.clone())
        }))
    };
    let download = icon_button(Icon::DOWNLOAD, format!("Download {name}"), move || {
        workspace.download(&path.get_value())
    });
    view! {
        <li>
            <button type="button" class="written-file" title=title on:click=move |_| page.send(Message::Preview(path.get_value()))>
                {icon(symbol)}{file_name(&name)}<span class="muted">{move || size_in_words(bytes().len())}</span>
            </button>
            {restore}{download}
        </li>
    }
    .into_any()
}
