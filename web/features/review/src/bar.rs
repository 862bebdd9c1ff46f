//! The strip above the canvas while changes wait.

use eyrie_kit::widgets::{Icon, icon, icon_button};
use eyrie_protocol::view::Side;
use leptos::prelude::*;

use crate::counted;
use crate::review::{Review, review};

pub fn review_bar() -> AnyView {
    let review = review();
    let sides = [(Side::Before, "Before"), (Side::After, "After"), (Side::Changes, "Changes")];
    let summary =
        move || format!("{}, not kept yet", counted(review.applied.read().changes.len(), "change"));
    let is_busy = move || review.is_busy();
    view! {
        <div class="bar review-bar" role="group" aria-label="Review of changes" hidden=move || !review.is_waiting()>
            <div class="segmented">{sides.map(|(side, label)| side_button(review, side, label))}</div>
            <span class="review-summary ellipsis" role="status">{summary}</span>
            {icon_button(Icon::DOWNLOAD, "Download the changed design", move || review.download())}
            <button type="button" class="button" disabled=is_busy on:click=move |_| review.discard()>"Discard"</button>
            <button type="button" class="button is-primary" disabled=is_busy on:click=move |_| review.keep()>
                {icon(Icon::CHECK)} "Keep"
            </button>
        </div>
    }
    .into_any()
}

fn side_button(review: Review, side: Side, label: &'static str) -> AnyView {
    let is_pressed = move || (review.side.get() == side).to_string();
    view! {
        <button type="button" class="button" aria-pressed=is_pressed on:click=move |_| review.side.set(side)>{label}</button>
    }
    .into_any()
}
