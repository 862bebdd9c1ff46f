//! The files of this release of the site. The bundler knows them: see `web/js/platform/assets.ts`.

use js_sys::{Array, Function, Promise, Uint8Array};
use wasm_bindgen::prelude::*;

use super::{describe, field, settle};

#[wasm_bindgen(raw_module = "./js/platform.js")]
extern "C" {
    /// The address of a file of the site; `path` is relative to `public/`.
    #[wasm_bindgen(js_name = assetUrl)]
    pub fn asset_url(path: &str) -> String;

    /// The paths of the site's files below a folder of `public/`, such as `samples`.
    #[wasm_bindgen(js_name = assetsIn)]
    pub fn assets_in(folder: &str) -> Vec<String>;

    /// Resolves to the `WebAssembly.Module` of a worker's program.
    pub(super) fn compile(binary: &str) -> Promise;

    #[wasm_bindgen(js_name = fetchAsset)]
    fn fetch_asset_promise(path: &str) -> Promise;

    #[wasm_bindgen(js_name = importBundle)]
    fn import_bundle(name: &str) -> Promise;
}

/// Loads a file of the site; `path` is relative to `public/`.
pub async fn fetch_asset(path: &str) -> Result<Vec<u8>, String> {
    Ok(Uint8Array::from(settle(fetch_asset_promise(path)).await?).to_vec())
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
        let export = Function::from(field(&self.0, function));
        export.apply(&JsValue::UNDEFINED, &arguments).map_err(|error| describe(&error))
    }
}
