//! What a check found.

use eyrie_kit::{Location, Page};
use eyrie_learning::{Failure, Row, Verdict};
use leptos::prelude::*;

pub(crate) enum Outcome {
    None,
    Checking,
    Judged(Verdict),
    /// The check could not be made.
    Broken(String),
}

pub(crate) fn verdict(page: Page, program: &str, outcome: &Outcome) -> AnyView {
    let (class, title, body) = match outcome {
        Outcome::None => return ().into_any(),
        Outcome::Checking => ("verdict", "Checking…".to_owned(), ().into_any()),
        Outcome::Broken(cause) => {
            ("verdict is-wrong", "The check could not run".to_owned(), line(format!("{cause}.")))
        }
        Outcome::Judged(Verdict { passed, failure: None }) => {
            ("verdict is-right", "That's right".to_owned(), line(passes(passed)))
        }
        Outcome::Judged(Verdict { passed, failure: Some(failure) }) => {
            let body = (
                explanation(page, program, failure),
                (!passed.is_empty()).then(|| line(passes(passed))),
            );
            ("verdict is-wrong", format!("Not yet. {}:", failure.case), body.into_any())
        }
    };
    view! { <div class=class tabindex="0"><strong>{title}</strong>{body}</div> }.into_any()
}

fn passes(cases: &[String]) -> String {
    format!("Passed: {}.", cases.join("; "))
}

fn line(text: String) -> AnyView {
    view! { <p>{text}</p> }.into_any()
}

fn explanation(page: Page, program: &str, failure: &Failure) -> AnyView {
    let detail =
        (!failure.detail.is_empty()).then(|| view! { <pre>{failure.detail.clone()}</pre> });
    let place = failure.place.map(|(line, column)| {
        let location = Location { path: program.to_owned(), line, column };
        view! { <button type="button" class="button" on:click=move |_| page.tabs.go_to(location.clone())>{format!("Show line {line}")}</button> }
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
