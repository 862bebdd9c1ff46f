//! Previews of written files. A worker reads the file; the page holds only what is in sight.

mod comparison;
mod drawing;
mod hex;
mod media;
mod reader;
mod table;
mod text;

use eyrie_host::path;
use eyrie_kit::browser::download;
use eyrie_kit::widgets::{Icon, empty, icon_button};
use eyrie_kit::{Bytes, Page, Printed, page, size_in_words};
use eyrie_protocol::preview::{File, Opened, Reply, Request, View};
use leptos::prelude::*;

use reader::Reader;

/// Shows a file, and follows its changes.
pub fn preview(path: String) -> AnyView {
    let (page, reader) = (page(), Reader::new());
    // The choice outlives the file's content, so that the next run shows the same view.
    let chosen = RwSignal::new(None);
    let watched = path.clone();
    let revision = Memo::new(move |_| page.files.revision(&watched));
    let content = move || {
        let Some(bytes) = revision.with(|_| page.files.read(&path)) else {
            return empty(Icon::FILE, "This file is gone", "It was moved or deleted.");
        };
        let (path, name) = (path.clone(), path::name(&path).to_owned());
        reader.show(&Request::Open { name, file: File(bytes.clone()) }, move |reply| {
            let Reply::Opened(opened) = reply else { return None };
            Some(opened_file(Shown { reader, path, bytes }, opened, chosen))
        })
    };
    view! { <section class="preview" aria-label="Preview">{content}</section> }.into_any()
}

/// The file that the worker has open.
#[derive(Clone)]
struct Shown {
    reader: Reader,
    path: String,
    bytes: Bytes,
}

impl Shown {
    fn name(&self) -> &str {
        path::name(&self.path)
    }
}

/// Shows the statement that wrote a line, counted from 0, if the last run wrote the file.
fn trace(page: Page, path: &str, line: u32) {
    if is_written(page, path) {
        page.trace(Printed::File { path: path.to_owned(), line });
    }
}

fn is_written(page: Page, path: &str) -> bool {
    page.written.read_untracked().iter().any(|file| file.path == path)
}

fn opened_file(file: Shown, opened: Opened, chosen: RwSignal<Option<View>>) -> AnyView {
    let Opened { format, mut views, media_type } = opened;
    views.push(View::Comparison);
    let offered = views.clone();
    let current = Memo::new(move |_| {
        chosen.get().filter(|view| offered.contains(view)).unwrap_or(offered[0])
    });
    let choice = |view: View| {
        toggle(title(view), Signal::derive(move || current.get() == view), move || {
            chosen.set(Some(view))
        })
    };
    let facts = format!("{format}, {}", size_in_words(file.bytes.len()));
    let saved = file.clone();
    let body = move || match current.get() {
        _ if file.bytes.is_empty() && current.get() != View::Comparison => {
            empty(Icon::FILE, "This file is empty", "")
        }
        View::Drawing => drawing::drawing(file.reader),
        View::Table => table::table(&file),
        View::Page => media::frame(&file),
        View::Image => media::image(&file, &media_type),
        View::Json => text::text(&file, true),
        View::Text => text::text(&file, false),
        View::Hex => hex::hex(file.bytes.clone()),
        View::Comparison => comparison::comparison(&file),
    };
    view! {
        <div class="bar">
            <div class="segmented" role="group" aria-label="Show as">
                {views.into_iter().map(choice).collect::<Vec<_>>()}
            </div>
            <span class="spacer"></span>
            <span class="muted ellipsis">{facts}</span>
            {icon_button(Icon::DOWNLOAD, "Download this file", move || download(saved.name(), &saved.bytes))}
        </div>
        {body}
    }
    .into_any()
}

fn title(view: View) -> &'static str {
    match view {
        View::Drawing => "Drawing",
        View::Table => "Table",
        View::Page => "Page",
        View::Image => "Image",
        View::Json => "JSON",
        View::Text => "Text",
        View::Hex => "Hex",
        View::Comparison => "Compare",
    }
}

/// One button of a segmented control.
fn toggle(label: &'static str, is_on: Signal<bool>, choose: impl Fn() + 'static) -> AnyView {
    fn build(label: &'static str, is_on: Signal<bool>, choose: Box<dyn Fn()>) -> AnyView {
        let pressed = move || is_on.get().to_string();
        view! {
            <button type="button" class="button" aria-pressed=pressed on:click=move |_| choose()>{label}</button>
        }
        .into_any()
    }
    build(label, is_on, Box::new(choose))
}

/// A remark above the content; nothing if it is empty.
fn note(text: String) -> AnyView {
    (!text.is_empty())
        .then(|| view! { <p class="preview-note" role="note" tabindex="0">{text}</p> })
        .into_any()
}
