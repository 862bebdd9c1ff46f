//! What a check found.

use eyrie_kit::widgets::{Icon, icon, icon_button};
use eyrie_kit::{Location, Message, Page};
use eyrie_language::learning::{Failure, Row, Verdict};
use leptos::prelude::*;

pub(crate) enum Outcome {
    None,
    Checking,
    Judged(Verdict),
    /// The check could not be made.
    Broken(String),
}

pub(crate) fn verdict(page: Page, program: &str, outcome: RwSignal<Outcome>) -> AnyView {
    let (class, title, body) = match &*outcome.read() {
        Outcome::None => return ().into_any(),
        Outcome::Checking => ("verdict", "Checking…", ().into_any()),
        Outcome::Broken(cause) => {
            ("verdict is-wrong", "The check could not run", line(format!("{cause}.")))
        }
        Outcome::Judged(Verdict { passed, failure: None }) => {
            ("verdict is-right", "That's right", cases(passed, None))
        }
        Outcome::Judged(Verdict { passed, failure: Some(failure) }) => {
            let body = (cases(passed, Some(&failure.case)), explanation(page, program, failure));
            ("verdict is-wrong", "Not yet", body.into_any())
        }
    };
    let hide = icon_button(Icon::CLOSE, "Hide the result", move || outcome.set(Outcome::None));
    view! { <div class=class tabindex="0">{hide}<strong>{title}</strong>{body}</div> }.into_any()
}

fn cases(passed: &[String], failed: Option<&String>) -> AnyView {
    let case = |name: &String, word: &'static str, symbol| {
        view! { <li class=word><span role="img" aria-label=word>{icon(symbol)}</span>{name.clone()}</li> }.into_any()
    };
    let passed = passed.iter().map(|name| case(name, "passed", Icon::CHECK));
    let all: Vec<_> = passed.chain(failed.map(|name| case(name, "failed", Icon::ERROR))).collect();
    view! { <ul>{all}</ul> }.into_any()
}

fn line(text: String) -> AnyView {
    view! { <p>{text}</p> }.into_any()
}

fn explanation(page: Page, program: &str, failure: &Failure) -> AnyView {
    let detail =
        (!failure.detail.is_empty()).then(|| view! { <pre>{failure.detail.clone()}</pre> });
    let place = failure.place.map(|(line, column)| {
        let location = Location { path: program.to_owned(), line, column };
        view! { <button type="button" class="button" on:click=move |_| page.send(Message::GoTo(location.clone()))>{format!("Show line {line}")}</button> }
    });
    let table = (!failure.rows.is_empty()).then(|| {
        view! {
            <table>
                <thead><tr><th>"Expected"</th><th>"Yours"</th></tr></thead>
                <tbody>{failure.rows.iter().map(row).collect::<Vec<_>>()}</tbody>
            </table>
        }
    });
    (line(failure.problem.clone()), detail, place, table).into_any()
}

fn row(row: &Row) -> AnyView {
    let cell = |text: &Option<String>| match text {
        Some(text) => view! { <td>{text.clone()}</td> }.into_any(),
        None => view! { <td><i>"no line"</i></td> }.into_any(),
    };
    view! { <tr class:differs=!row.agrees>{cell(&row.expected)}{cell(&row.actual)}</tr> }.into_any()
}
