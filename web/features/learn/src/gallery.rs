//! The example programs, as cards.

use std::sync::Arc;

use eyrie_kit::widgets::{Icon, RichText, icon};
use eyrie_kit::{Page, page};
use eyrie_language::learning::{Card, Shelf};
use eyrie_protocol::tutor::{Reply, Request};
use eyrie_text::Role;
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
    let role = sample.design.as_deref().and_then(Role::of);
    let (symbol, needs) = match role {
        Some(Role::Board) => (Icon::BOARD, "Board"),
        Some(Role::Schematic) => (Icon::SCHEMATIC, "Schematic"),
        Some(Role::Library) => (Icon::LIBRARY, "Library"),
        _ => (Icon::CODE, "No design"),
    };
    let name = sample.name.clone();
    let open = move |_| open_sample(page, "/ulp", sample.clone(), fitting_design(page, role));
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

/// The open design or its partner, if it is of this kind.
fn fitting_design(page: Page, role: Option<Role>) -> Option<String> {
    let mut open = page.design.get_untracked().into_iter().chain(page.partner.get_untracked());
    open.find(|design| role.is_some() && Role::of(design) == role)
}
