//! The example programs, as cards.

use std::sync::Arc;

use eyrie_host::path;
use eyrie_kit::widgets::{Icon, RichText, icon};
use eyrie_kit::{Page, page};
use eyrie_language::learning::{Card, Shelf};
use eyrie_protocol::tutor::{Reply, Request};
use leptos::prelude::*;

use crate::desk::open_sample;
use crate::tutor::{Build, loaded, tutor, unexpected};

pub fn gallery() -> AnyView {
    let tutor = tutor();
    loaded(
        "the examples",
        Box::new(move || {
            Box::pin(async move {
                let Reply::Gallery(shelves) = tutor.ask(Request::Gallery).await? else {
                    return unexpected();
                };
                Ok(Arc::new(move || all_shelves(&shelves)) as Build)
            })
        }),
    )
}

fn all_shelves(shelves: &[Shelf]) -> AnyView {
    view! {
        <div class="gallery">
            <h2>"Examples"</h2>
            <p class="muted">"Tools to use and to take apart. Each opens on your design if it is of the right kind, or else on a sample. They use only what EAGLE 9 has."</p>
            {shelves.iter().map(shelf).collect::<Vec<_>>()}
        </div>
    }
    .into_any()
}

fn shelf(shelf: &Shelf) -> AnyView {
    view! { <h3>{shelf.title.clone()}</h3><ul>{shelf.cards.iter().map(card).collect::<Vec<_>>()}</ul> }.into_any()
}

fn card(card: &Card) -> AnyView {
    let page = page();
    let sample = card.sample.clone();
    let kind = path::extension(sample.design.as_deref().unwrap_or("")).to_owned();
    let (symbol, needs) = match kind.as_str() {
        ".brd" => (Icon::BOARD, "Board"),
        ".sch" => (Icon::SCHEMATIC, "Schematic"),
        ".lbr" => (Icon::LIBRARY, "Library"),
        _ => (Icon::CODE, "No design"),
    };
    let name = sample.name.clone();
    let open = move |_| open_sample(page, "/ulp", sample.clone(), fitting_design(page, &kind));
    view! {
        <li class="card">
            <RichText text=card.usage.clone() />
            <footer>
                <button type="button" aria-label=format!("Open {name}") on:click=open>{name.clone()}</button>
                <span class="muted">{icon(symbol)}{needs}</span>
            </footer>
        </li>
    }
    .into_any()
}

/// The open design or its partner, if its name ends in `extension` or in Fusion's form of it.
fn fitting_design(page: Page, extension: &str) -> Option<String> {
    let kind = extension.strip_prefix('.')?;
    let mut open = page.design.get_untracked().into_iter().chain(page.partner.get_untracked());
    open.find(|design| design.to_lowercase().ends_with(kind))
}
