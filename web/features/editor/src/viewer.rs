//! Text that can be read, searched and copied, but not changed.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::monaco::{Monaco, Viewer, suits_this_device};

/// `on_line` hears of each line that the user picks, counting from 1.
pub fn viewer(name: &str, text: String, on_line: Callback<u32>) -> AnyView {
    let container = NodeRef::<leptos::html::Div>::new();
    let created = StoredValue::new_local(None::<Viewer>);
    let plain_text = RwSignal::new(None::<String>);
    let name = name.to_owned();
    container.on_load(move |container| {
        spawn_local(async move {
            let monaco = if suits_this_device() { Monaco::load().await.ok() } else { None };
            if created.is_disposed() {
                return;
            }
            let create = |monaco| Viewer::new(monaco, &container, &name, &text, on_line).ok();
            match monaco.and_then(create) {
                Some(viewer) => created.set_value(Some(viewer)),
                None => plain_text.set(Some(text)),
            }
        });
    });
    on_cleanup(move || drop(created.try_update_value(Option::take)));
    view! {
        <div class="editor-text" node_ref=container>
            {move || plain_text.get().map(|text| view! { <pre class="plain-viewer" tabindex="0">{text}</pre> })}
        </div>
    }
    .into_any()
}
