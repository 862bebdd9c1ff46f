//! Text that can be read, searched and copied, but not changed.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;

use crate::monaco::{self, Viewer};

/// `on_line` hears of each line that the user picks, counting from 1.
pub fn viewer(name: &str, text: String, on_line: Callback<u32>) -> AnyView {
    let container = NodeRef::<leptos::html::Div>::new();
    let created = StoredValue::new_local(None::<Viewer>);
    let plain_text = RwSignal::new(None::<String>);
    let name = name.to_owned();
    container.on_load(move |container| {
        spawn_local(async move {
            let bundle = if monaco::suits_this_device() { monaco::load().await.ok() } else { None };
            if created.is_disposed() {
                return;
            }
            let pick = Closure::<dyn Fn(u32)>::new(move |line| on_line.run(line)).into_js_value();
            let arguments = [
                container.into(),
                (&name).into(),
                (&text).into(),
                crate::is_ulp(&name).into(),
                pick,
            ];
            match bundle.and_then(|bundle| bundle.call("createViewer", &arguments).ok()) {
                Some(viewer) => created.set_value(Some(viewer.unchecked_into())),
                None => plain_text.set(Some(text)),
            }
        });
    });
    on_cleanup(move || {
        created.try_with_value(|viewer| viewer.as_ref().map(Viewer::dispose));
    });
    view! {
        <div class="editor-text" node_ref=container>
            {move || plain_text.get().map(|text| view! { <pre class="plain-viewer" tabindex="0">{text}</pre> })}
        </div>
    }
    .into_any()
}
