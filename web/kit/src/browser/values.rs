//! JavaScript's objects, promises and exceptions.

use js_sys::{Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

/// `undefined` where there is none, or reading it throws.
pub fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

/// A plain object with these fields.
pub fn object(fields: &[(&str, JsValue)]) -> JsValue {
    let object = Object::new();
    for (name, value) in fields {
        Reflect::set(&object, &(*name).into(), value).expect("a new object takes fields");
    }
    object.into()
}

/// The message of something that JavaScript threw.
pub fn describe(error: &JsValue) -> String {
    let message = field(error, "message").as_string().or_else(|| error.as_string());
    message.unwrap_or_else(|| "the browser gave no reason".into())
}

/// Waits for a promise whose failure can only be shown to the user.
pub async fn settle(promise: Promise) -> Result<JsValue, String> {
    JsFuture::from(promise).await.map_err(|error| describe(&error))
}

/// Base64, as the browser's own encoder saves the page from carrying one.
pub(crate) fn base64(bytes: &[u8]) -> String {
    let binary: String = bytes.iter().copied().map(char::from).collect();
    leptos::prelude::window().btoa(&binary).unwrap_or_default()
}
