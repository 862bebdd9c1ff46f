//! The Problems panel.

use eyrie_host::path;
use eyrie_kit::widgets::{Icon, busy, empty, failure, icon};
use eyrie_kit::{Message, Page, page};
use eyrie_protocol::ide::Problem;
use leptos::prelude::*;

use crate::checker::{Checker, Findings};

/// Errors come first, so it is warnings that a longer list leaves out.
const MAX_LISTED: usize = 200;

/// The errors and warnings of the program in the editor, with those of the files it includes.
pub fn problems() -> AnyView {
    let (page, checker) = (page(), Checker::shared());
    let content = move || match &*checker.findings.read() {
        Findings::NoProgram => {
            empty(Icon::INFO, "Nothing to check", "Open a program to see its errors and warnings.")
        }
        Findings::Pending => busy("Checking the program"),
        Findings::Failed(cause) => {
            failure("The check failed", &format!("{cause}\nIt starts again with your next edit."))
        }
        Findings::Problems(all) if all.is_empty() => {
            empty(Icon::CHECK, "No problems", "The program is checked as you type.")
        }
        Findings::Problems(all) => list(page, all),
    };
    content.into_any()
}

fn list(page: Page, all: &[Problem]) -> AnyView {
    let rows: Vec<_> =
        all.iter().take(MAX_LISTED).map(|problem| row(page, problem.clone())).collect();
    let rest = (all.len() > MAX_LISTED)
        .then(|| view! { <li class="muted">{format!("and {} more", all.len() - MAX_LISTED)}</li> });
    view! { <ul class="problems" aria-label="Problems">{rows}{rest}</ul> }.into_any()
}

fn row(page: Page, Problem { location, is_error, message, hint, .. }: Problem) -> AnyView {
    let place = format!("{}:{}:{}", path::name(&location.path), location.line, location.column);
    let (symbol, class, severity) = if is_error {
        (Icon::ERROR, "is-error", "Error: ")
    } else {
        (Icon::WARNING, "is-warning", "Warning: ")
    };
    view! {
        <li>
            <button type="button" class=class on:click=move |_| page.send(Message::GoTo(location.clone()))>
                {icon(symbol)}
                <span class="problem-text">
                    <span class="visually-hidden">{severity}</span>
                    {message}
                    <span class="muted">{hint}</span>
                </span>
                <span class="muted">{place}</span>
            </button>
        </li>
    }
    .into_any()
}
