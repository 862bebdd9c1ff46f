//! Messages in the corner, and the banner that says when nothing is being saved.

use eyrie_kit::widgets::{Icon, icon, icon_button};
use eyrie_kit::{Notice, Notices, page};
use leptos::prelude::*;

use crate::workspace::{Saving, workspace};

pub fn notices() -> AnyView {
    let notices = page().notices;
    view! {
        <section class="notices" aria-label="Notices" aria-live="polite">
            <For each=move || notices.shown.get() key=|notice| notice.id children=move |one| notice(notices, one) />
        </section>
    }
    .into_any()
}

fn notice(notices: Notices, Notice { id, text, is_error, action }: Notice) -> AnyView {
    let button = action.map(|(label, action)| {
        let act = move |_| {
            notices.dismiss(id);
            action();
        };
        view! { <button type="button" class="button" on:click=act>{label}</button> }
    });
    view! {
        <div class="notice" class:is-error=is_error role=is_error.then_some("alert")>
            {icon(if is_error { Icon::WARNING } else { Icon::INFO })}
            <p>{text}</p>
            {button}
            {icon_button(Icon::CLOSE, "Dismiss", move || notices.dismiss(id))}
        </div>
    }
    .into_any()
}

pub fn storage_warning() -> AnyView {
    let workspace = workspace();
    let cause = Memo::new(move |_| match workspace.saving.get() {
        Saving::Failed(cause) => Some(cause),
        _ => None,
    });
    let banner = move |cause| {
        view! {
            <div class="banner" role="alert">
                {icon(Icon::WARNING)}
                <p>{format!("Your changes are not being saved: {cause}. You can go on working, but download them before you close this tab.")}</p>
                <button type="button" class="button" on:click=move |_| workspace.download_project()>"Download the project"</button>
            </div>
        }
    };
    (move || cause.get().map(banner)).into_any()
}
