//! What a pane shows in place of its content.

use leptos::prelude::*;

use super::{Icon, icon};

/// There is nothing yet; `hint` says how to get something.
pub fn empty(symbol: Icon, title: &str, hint: &str) -> AnyView {
    state("state", None, icon(symbol), title, hint)
}

pub fn busy(title: &str) -> AnyView {
    state("state", Some("status"), view! { <span class="spinner"></span> }.into_any(), title, "")
}

pub fn failure(title: &str, cause: &str) -> AnyView {
    state("state is-error", Some("alert"), icon(Icon::WARNING), title, cause)
}

fn state(
    class: &'static str,
    role: Option<&'static str>,
    picture: AnyView,
    title: &str,
    detail: &str,
) -> AnyView {
    view! {
        <div class=class role=role>
            {picture}
            <p class="state-title">{title.to_owned()}</p>
            <p class="state-detail">{detail.to_owned()}</p>
        </div>
    }
    .into_any()
}
