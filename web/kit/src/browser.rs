//! What the browser offers, in plain Rust terms. The other half is `web/js/platform.ts`.

use std::time::Duration;

use js_sys::{Array, Function, Promise, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{AbortController, AbortSignal};

#[wasm_bindgen(raw_module = "./js/platform.js")]
extern "C" {
    /// The address of a file of the site; `path` is relative to `public/`.
    #[wasm_bindgen(js_name = assetUrl)]
    pub fn asset_url(path: &str) -> String;

    /// The paths of the site's files below a folder of `public/`, such as `samples`.
    #[wasm_bindgen(js_name = assetsIn)]
    pub fn assets_in(folder: &str) -> Vec<String>;

    /// Hands a file to the user.
    pub fn download(name: &str, bytes: &[u8]);

    /// A small value that is kept across visits, whatever the project.
    pub fn preference(name: &str) -> Option<String>;

    #[wasm_bindgen(js_name = preferenceNames)]
    pub fn preference_names(start: &str) -> Vec<String>;

    #[wasm_bindgen(js_name = removePreference)]
    pub fn remove_preference(name: &str);

    /// Where the browser refuses to store it, the value lasts for this visit.
    #[wasm_bindgen(js_name = setPreference)]
    pub fn set_preference(name: &str, value: &str);

    #[wasm_bindgen(js_name = fetchAsset)]
    fn fetch_asset_promise(path: &str) -> Promise;

    #[wasm_bindgen(js_name = importBundle)]
    fn import_bundle(name: &str) -> Promise;

    #[wasm_bindgen(js_name = copyText)]
    fn copy_text_promise(text: &str) -> Promise;

    #[wasm_bindgen(js_name = httpRequest)]
    fn http_request_promise(
        url: &str,
        content_type: Option<&str>,
        body: Option<Vec<u8>>,
        timeout_seconds: u32,
        follows_redirects: bool,
        cancel: &AbortSignal,
    ) -> Promise;
}

/// The message of something that JavaScript threw.
pub fn describe(error: &JsValue) -> String {
    let message = Reflect::get(error, &"message".into()).ok().and_then(|text| text.as_string());
    message.or_else(|| error.as_string()).unwrap_or_else(|| "the browser gave no reason".into())
}

pub async fn settle(promise: Promise) -> Result<JsValue, String> {
    JsFuture::from(promise).await.map_err(|error| describe(&error))
}

/// Loads a file of the site; `path` is relative to `public/`.
pub async fn fetch_asset(path: &str) -> Result<Vec<u8>, String> {
    Ok(Uint8Array::from(settle(fetch_asset_promise(path)).await?).to_vec())
}

pub async fn copy_text(text: &str) -> Result<(), String> {
    settle(copy_text_promise(text)).await.map(drop)
}

/// Asks another server; `post` is a content type and a body. Dropping the future ends the request.
pub async fn http_request(
    url: &str,
    post: Option<(String, Vec<u8>)>,
    timeout_seconds: u32,
    follows_redirects: bool,
) -> Result<Vec<u8>, String> {
    struct AbortOnDrop(AbortController);
    impl Drop for AbortOnDrop {
        fn drop(&mut self) {
            self.0.abort();
        }
    }
    let abort = AbortOnDrop(AbortController::new().map_err(|error| describe(&error))?);
    let (content_type, body) = post.unzip();
    let (content_type, cancel) = (content_type.as_deref(), abort.0.signal());
    let request =
        http_request_promise(url, content_type, body, timeout_seconds, follows_redirects, &cancel);
    Ok(Uint8Array::from(settle(request).await?).to_vec())
}

pub async fn sleep(duration: Duration) {
    let (sender, receiver) = futures::channel::oneshot::channel();
    leptos::prelude::set_timeout(move || sender.send(()).unwrap_or_default(), duration);
    receiver.await.unwrap_or_default();
}

/// Milliseconds since 1970.
pub fn now_ms() -> f64 {
    js_sys::Date::now()
}

/// The exports of `web/js/NAME.ts`, loaded on demand with its styles.
#[derive(Clone)]
pub struct Bundle(pub JsValue);

impl Bundle {
    pub async fn load(name: &str) -> Result<Self, String> {
        settle(import_bundle(name)).await.map(Self)
    }

    pub fn call(&self, function: &str, arguments: &[JsValue]) -> Result<JsValue, String> {
        let arguments: Array = arguments.iter().collect();
        Reflect::get(&self.0, &function.into())
            .and_then(|export| Function::from(export).apply(&JsValue::UNDEFINED, &arguments))
            .map_err(|error| describe(&error))
    }
}
