//! Pages and images, which the browser draws.

use eyrie_kit::widgets::failure;
use eyrie_protocol::preview::{Reply, Request};
use gloo_file::{Blob, ObjectUrl};
use leptos::prelude::*;

use crate::{Shown, note};

pub fn frame(file: &Shown) -> AnyView {
    let title = format!("Preview of {}", file.name());
    file.reader.show(&Request::Page, move |reply| {
        let Reply::Page { html, is_cut } = reply else { return None };
        let remark = if is_cut { "Only the start of this long page is shown." } else { "" };
        // An empty sandbox allows nothing: no script, form, window or origin.
        let frame =
            view! { <iframe class="preview-frame" sandbox="" title=title srcdoc=html></iframe> };
        Some((note(remark.to_owned()), frame).into_any())
    })
}

pub fn image(file: &Shown, media_type: &str) -> AnyView {
    let held = ObjectUrl::from(Blob::new_with_options(&file.bytes[..], Some(media_type)));
    let (address, name) = (held.to_string(), file.name().to_owned());
    // The address is given up with the preview.
    StoredValue::new_local(held);
    let is_broken = RwSignal::new(false);
    let content = move || {
        if is_broken.get() {
            return failure(
                "This image cannot be shown",
                "It is damaged or cut off. Hex shows its bytes.",
            );
        }
        view! {
            <div class="preview-image">
                <img src=address.clone() alt=name.clone() on:error=move |_| is_broken.set(true) />
            </div>
        }
        .into_any()
    };
    content.into_any()
}
