//! What the user sees when the page's own code has failed.

use std::panic::PanicHookInfo;

use eyrie_kit::browser::field;
use js_sys::Function;
use leptos::prelude::{document, location};
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

pub fn report(panic: &PanicHookInfo) {
    let cause = panic.to_string();
    web_sys::console::error_1(&cause.as_str().into());
    drop(show_banner(&cause));
}

/// Leptos may no longer draw anything, so this is plain DOM, and its button runs no Rust.
fn show_banner(cause: &str) -> Result<(), JsValue> {
    let [banner, text, reload] = ["div", "p", "button"].map(|tag| document().create_element(tag));
    let (banner, text, reload) = (banner?, text?, reload?.unchecked_into::<HtmlElement>());
    let words = format!("Eyrie has hit a fault of its own. Your saved files are safe. ({cause})");
    text.set_text_content(Some(&words));
    reload.set_class_name("button");
    reload.set_text_content(Some("Reload"));
    reload.set_onclick(Some(&Function::from(field(&location(), "reload")).bind0(&location())));
    banner.set_class_name("banner");
    banner.set_attribute("role", "alert")?;
    banner.append_with_node_2(&text, &reload)?;
    document().body().map_or(Ok(()), |body| body.prepend_with_node_1(&banner))
}
