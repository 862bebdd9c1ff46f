//! The editor for phones: a text area over a coloured copy of its text.

use eyrie_kit::{Location, Message, Page};
use eyrie_language::help::Lexicon;
use leptos::prelude::*;
use web_sys::{HtmlTextAreaElement, ScrollIntoViewOptions, ScrollLogicalPosition};

use crate::checker::Checker;

/// What takes several taps on a phone's keyboard.
const KEYS: [&str; 12] = [";", "(", ")", "{", "}", "\"", ".", "=", "%", "\\", "[", "]"];
/// Colouring a longer text on each key would make typing slow.
const MAX_COLOURED_BYTES: usize = 40_000;

pub(crate) fn plain_editor(page: Page, checker: Checker) -> AnyView {
    let area = NodeRef::<leptos::html::Textarea>::new();
    let file =
        Memo::new(move |_| page.active_tab.get().map(|path| (page.files.revision(&path), path)));
    let text = Memo::new(move |_| {
        file.get().and_then(|(_, path)| page.files.read_text(&path)).unwrap_or_default()
    });
    let save = move |area: &HtmlTextAreaElement| {
        if let Some(path) = page.active_tab.get_untracked() {
            page.files.write_text(&path, &area.value());
        }
    };
    let insert = move |text: &str| {
        let Some(area) = area.get_untracked() else { return };
        let (start, end) =
            (area.selection_start().ok().flatten(), area.selection_end().ok().flatten());
        if area
            .set_range_text_with_start_and_end(text, start.unwrap_or(0), end.unwrap_or(0))
            .is_ok()
        {
            put_cursor(&area, start.unwrap_or(0) + text.encode_utf16().count() as u32);
            save(&area);
        }
    };
    let wishes = page.watch(|state| (state.tabs.reveal.clone(), state.tabs.insert.clone()));
    Effect::new(move |_| {
        let (Some(area), text) = (area.get(), text.get()) else { return };
        if area.value() != text {
            area.set_value(&text);
        }
        let (reveal, typed) = wishes.get();
        reveal.inspect(|location| put_cursor(&area, offset_of(&text, location)));
        typed.inspect(|text| insert(text));
        page.send(Message::EditorCaughtUp);
    });
    let keys = KEYS.map(|key| {
        // Keeping the focus keeps the keyboard open.
        view! { <button type="button" class="button is-quiet" on:mousedown=|event| event.prevent_default() on:click=move |_| insert(key)>{key}</button> }
    });
    let lexicon = move || checker.lexicon_of(&file.get()?.1);
    view! {
        <div class="plain-editor">
            <div>
                {move || paused_line(page, &text.read())}
                <pre aria-hidden="true">{move || coloured(&text.read(), lexicon())}"\n"</pre>
                <textarea node_ref=area aria-label="Program text" spellcheck="false" autocapitalize="off" autocomplete="off"
                    on:input:target=move |event| save(&event.target())></textarea>
            </div>
        </div>
        <div class="editor-keys" role="group" aria-label="Punctuation">{Vec::from(keys)}</div>
    }
    .into_any()
}

/// Marks the line of a paused program, and scrolls to it. The unseen text above it wraps as the
/// editor's does.
fn paused_line(page: Page, text: &str) -> Option<AnyView> {
    let at = page.paused_at.get()?;
    page.active_tab.get().filter(|active| *active == at.path)?;
    let mut lines = text.split_inclusive('\n');
    let above: String = lines.by_ref().take(at.line.saturating_sub(1) as usize).collect();
    let (line, mark) = (lines.next()?.to_owned(), NodeRef::<leptos::html::Div>::new());
    mark.on_load(|mark| {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        mark.scroll_into_view_with_scroll_into_view_options(&options);
    });
    let marked = view! { <div class="paused-line" node_ref=mark>{line}</div> };
    Some(view! { <pre class="plain-pause" aria-hidden="true">{above}{marked}</pre> }.into_any())
}

fn put_cursor(area: &HtmlTextAreaElement, offset: u32) {
    // Neither call fails on a text area that is in the document.
    drop(area.set_selection_range(offset, offset).and_then(|()| area.focus()));
}

/// In UTF-16 units.
fn offset_of(text: &str, location: &Location) -> u32 {
    let mut lines = text.split_inclusive('\n');
    let above: usize = lines
        .by_ref()
        .take(location.line.saturating_sub(1) as usize)
        .map(|line| line.encode_utf16().count())
        .sum();
    let before =
        lines.next().unwrap_or_default().chars().take(location.column.saturating_sub(1) as usize);
    (above + before.map(char::len_utf16).sum::<usize>()) as u32
}

fn coloured(text: &str, lexicon: Option<&dyn Lexicon>) -> Vec<AnyView> {
    let (mut parts, mut end) = (Vec::new(), 0);
    if let Some(lexicon) = lexicon.filter(|_| text.len() <= MAX_COLOURED_BYTES) {
        let (mut state, mut start) = (0, 0);
        for line in text.split('\n') {
            for (bytes, colour) in lexicon.colour_line(&mut state, line) {
                let plain = text[end..start + bytes.start].to_owned();
                end = start + bytes.end;
                let (class, word) = (format!("syntax-{}", colour.name()), line[bytes].to_owned());
                parts.push(view! { {plain}<span class=class>{word}</span> }.into_any());
            }
            start += line.len() + 1;
        }
    }
    parts.push(text[end..].to_owned().into_any());
    parts
}
