//! The strip above the canvas while changes wait.

use eyrie_kit::widgets::{Icon, icon, icon_button};
use eyrie_kit::{Message, Page};
use eyrie_state::Side;
use leptos::prelude::*;

use crate::counted;
use crate::review::review;

pub fn review_bar() -> AnyView {
    let review = review();
    let page = review.page;
    let is_waiting = page.watch(|state| state.review.is_waiting());
    let sides = [(Side::Before, "Before"), (Side::After, "After"), (Side::Changes, "Changes")];
    let summary =
        move || format!("{}, not kept yet", counted(review.applied.read().changes.len(), "change"));
    let is_busy = move || review.is_busy();
    view! {
        <div class="bar review-bar" role="group" aria-label="Review of changes" hidden=move || !is_waiting.get()>
            <div class="segmented">{sides.map(|(side, label)| side_button(page, side, label))}</div>
            <span class="review-summary ellipsis" role="status">{summary}</span>
            {icon_button(Icon::DOWNLOAD, "Download the changed design", move || review.download())}
            <button type="button" class="button" disabled=is_busy on:click=move |_| page.send(Message::Discard)>"Discard"</button>
            <button type="button" class="button is-primary" disabled=is_busy on:click=move |_| page.send(Message::Keep)>
                {icon(Icon::CHECK)} "Keep"
            </button>
        </div>
    }
    .into_any()
}

fn side_button(page: Page, side: Side, label: &'static str) -> AnyView {
    let chosen = page.watch(|state| state.review.side);
    let is_pressed = move || (chosen.get() == side).to_string();
    view! {
        <button type="button" class="button" aria-pressed=is_pressed on:click=move |_| page.send(Message::ChooseSide(side))>{label}</button>
    }
    .into_any()
}
