//! A dialog of the page's own, as opposed to one that a program opens.

use leptos::html;
use leptos::prelude::*;

use super::{Icon, icon_button};

/// Open for as long as it is mounted. `on_close` hears Escape and the close button.
#[component]
pub fn Modal(
    #[prop(into)] title: String,
    #[prop(into)] on_close: UnsyncCallback<()>,
    children: Children,
) -> AnyView {
    let dialog = NodeRef::<html::Dialog>::new();
    let opener = StoredValue::new_local(document().active_element());
    Effect::new(move |_| dialog.get().map(|dialog| dialog.show_modal().is_ok()));
    on_cleanup(move || {
        use wasm_bindgen::JsCast;
        dialog.try_get_untracked().flatten().inspect(|dialog| dialog.close());
        let opener = opener.try_get_value().flatten();
        opener.map(|opener| opener.unchecked_into::<web_sys::HtmlElement>().focus());
    });
    let label = title.clone();
    view! {
        <dialog class="modal" node_ref=dialog aria-label=label on:cancel=move |_: web_sys::Event| on_close.run(())>
            <h2>{title}</h2>
            {children()}
            <span class="modal-close">{icon_button(Icon::CLOSE, "Close", move || on_close.run(()))}</span>
        </dialog>
    }
    .into_any()
}
