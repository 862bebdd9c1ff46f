//! What the program printed, and how its run is going.

use eyrie_kit::browser::download;
use eyrie_kit::widgets::{Icon, VirtualRows, empty, icon, icon_button, traceable};
use eyrie_kit::{Message, Page, Printed, RunState, page};
use eyrie_protocol::run::Ending;
use eyrie_state::{Line, Tone};
use leptos::prelude::*;

/// As in `frame.css`.
const LINE_HEIGHT: f64 = 19.0;

pub fn console() -> AnyView {
    let page = page();
    let version = page.watch(|state| state.console.version);
    let count = page.watch(|state| state.console.line_count());
    let dropped = page.watch(|state| state.console.dropped);
    let note = page.watch(|state| state.console.status.clone());
    let row = Callback::new(move |index| {
        version.get();
        page.peek(|state| state.console.line(index)).map(|text| line(page, text)).into_any()
    });
    let save = move || download("console.txt", page.peek(|state| state.console.text()).as_bytes());
    let is_untouched = Memo::new(move |_| count.get() == 0 && *page.run.read() == RunState::Idle);
    let hint = "Press Run, or Ctrl+Enter. What the program prints appears here.";
    view! {
        <div class="console">
            <div class="fill" role="log" aria-label="Console">
                <VirtualRows count row_height=LINE_HEIGHT row follow=true />
            </div>
            {move || is_untouched.get().then(|| empty(Icon::TERMINAL, "Nothing has run yet", hint))}
            <p class="console-blank" hidden=move || count.get() != 0 || !matches!(*page.run.read(), RunState::Ended(_))>"No printed text."</p>
            <div class="console-foot" hidden=is_untouched>
                <span class="run-status" role="status">{move || status(page, note)}</span>
                <span class="spacer"></span>
                {move || match dropped.get() {
                    0 => None,
                    dropped => Some(format!("The first {dropped} lines were dropped")),
                }}
                {icon_button(Icon::DOWNLOAD, "Save the printed text", save)}
                {icon_button(Icon::TRASH, "Clear the printed text", move || page.send(Message::WipeConsole))}
            </div>
        </div>
    }
    .into_any()
}

fn line(page: Page, Line { tone, text, location, printed }: Line) -> AnyView {
    // An indented line quotes the source, and its marks must stay below it.
    let is_prose = tone != Tone::Output && !text.starts_with(' ');
    let class = match tone {
        Tone::Output => "console-line",
        Tone::Note => "console-line is-note",
        Tone::Warning => "console-line is-warning",
        Tone::Error => "console-line is-error",
    };
    let class = [class, if is_prose { " is-prose" } else { "" }].concat();
    match (location, printed) {
        (Some(location), _) => {
            let go = move |_| page.send(Message::GoTo(location.clone()));
            view! { <div class=class><button type="button" title="Show in the editor" on:click=go>{text}</button></div> }.into_any()
        }
        (None, Some(line)) => {
            let text = traceable(page, text, Printed::Console { line });
            view! { <div class=class>{text}</div> }.into_any()
        }
        (None, None) => view! { <div class=class>{text}</div> }.into_any(),
    }
}

fn status(page: Page, note: Memo<String>) -> AnyView {
    let spinner = || view! { <span class="spinner"></span> }.into_any();
    let (picture, text) = match &*page.run.read() {
        RunState::Idle => return ().into_any(),
        RunState::Running => (spinner(), format!("Running… {}", note.read())),
        RunState::Waiting => (icon(Icon::INFO), "Waiting for your answer".to_owned()),
        RunState::Paused => (icon(Icon::PAUSE), "Paused".to_owned()),
        RunState::Ended(Ending::Stopped) => (icon(Icon::STOP), "Stopped".to_owned()),
        RunState::Ended(Ending::Failed(_)) => (icon(Icon::ERROR), "Failed".to_owned()),
        RunState::Ended(Ending::Exited(0)) => (icon(Icon::CHECK), finished(page)),
        RunState::Ended(Ending::Exited(status)) => {
            (icon(Icon::WARNING), format!("Ended with status {status}"))
        }
    };
    view! { {picture}<span class="ellipsis">{text}</span> }.into_any()
}

fn finished(page: Page) -> String {
    match page.written.read().as_slice() {
        [] => "Finished".to_owned(),
        [only] => format!("Finished, and wrote {}", only.path),
        all => format!("Finished, and wrote {} files", all.len()),
    }
}
