//! Output that leads back to the call that produced it.

use leptos::prelude::*;

use crate::{Page, Printed};

pub fn traceable(page: Page, text: String, printed: Printed) -> AnyView {
    if text.trim().is_empty() {
        return text.into_any();
    }
    let on_key = printed.clone();
    view! {
        <span class="traceable" role="link" tabindex="0" title="Show what wrote this"
            on:click=move |_| if !has_selection() { page.trace(printed.clone()) }
            on:keydown=move |event| if event.key() == "Enter" { page.trace(on_key.clone()) }>{text}</span>
    }
    .into_any()
}

/// A drag that selects text ends in a click too.
pub fn has_selection() -> bool {
    let call = |name: &str| {
        js_sys::Function::from(js_sys::Reflect::get(&window(), &name.into())?).call0(&window())
    };
    call("getSelection")
        .and_then(|it| js_sys::Reflect::get(&it, &"isCollapsed".into()))
        .is_ok_and(|it| it.is_falsy())
}
