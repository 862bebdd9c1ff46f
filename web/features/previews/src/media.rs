//! Pages and images, which the browser draws.

use eyrie_kit::widgets::failure;
use eyrie_protocol::preview::{Reply, Request};
use leptos::prelude::*;
use web_sys::{Blob, BlobPropertyBag, Url};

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
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(&file.bytes[..]));
    let blob = Blob::new_with_u8_array_sequence_and_options(&parts, &options);
    let address = blob.and_then(|blob| Url::create_object_url_with_blob(&blob)).unwrap_or_default();
    let (released, name) = (address.clone(), file.name().to_owned());
    on_cleanup(move || drop(Url::revoke_object_url(&released)));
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
