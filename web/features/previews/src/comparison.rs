//! The lines in which a file differs from what it was before the last run.

use eyrie_kit::page;
use eyrie_kit::widgets::{Icon, empty};
use eyrie_protocol::preview::{Cell, File, Reply, Request, Row};
use leptos::prelude::*;

use crate::Shown;

pub fn comparison(file: &Shown) -> AnyView {
    let (written, reader, path) = (page().written, file.reader, file.path.clone());
    let previous = Memo::new_with_compare(
        move |_| written.read().iter().find(|file| file.path == path)?.previous.clone(),
        |one, other| {
            let address = |bytes: Option<&Option<_>>| bytes?.as_ref().map(std::sync::Arc::as_ptr);
            address(one) != address(other)
        },
    );
    let content = move || {
        let Some(previous) = previous.get() else {
            let hint = "When a run writes this file again, its changes appear here.";
            return empty(Icon::COMPARE, "No earlier version", hint);
        };
        reader.show(&Request::Compare(File(previous)), move |reply| {
            let Reply::Compared { added, removed, rows } = reply else { return None };
            if rows == 0 {
                return Some(empty(
                    Icon::CHECK,
                    "No changes",
                    "The last run wrote the same as before.",
                ));
            }
            let summary = format!("Lines since the previous run: {added} added, {removed} removed");
            let lines = reader.rows(rows, Callback::new(|(_, Row { cells, .. })| line(cells)));
            let view = view! {
                <div class="bar" role="status">{summary}</div>
                <div class="preview-grid" role="table" aria-label="Changed lines" aria-busy=move || reader.is_busy()>{lines}</div>
            };
            Some(view.into_any())
        })
    };
    content.into_any()
}

fn line(cells: Vec<Cell>) -> AnyView {
    let sign = cells.get(2).map(|cell| cell.text.clone());
    let cell = |cell: Cell| view! { <span role="cell">{cell.text}</span> };
    view! {
        <div class="preview-row is-code is-line" role="row" data-sign=sign>
            {cells.into_iter().map(cell).collect::<Vec<_>>()}
        </div>
    }
    .into_any()
}
