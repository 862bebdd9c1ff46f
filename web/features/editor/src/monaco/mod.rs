//! Monaco, bound through `js-sys`. `web/js/editor.ts` only bundles and starts it.

mod api;
mod hooks;
mod language;
mod marks;
mod models;
mod options;
mod providers;
mod theme;
mod viewer;
mod workbench;

use std::sync::Once;

use eyrie_kit::browser::{Bundle, describe, object, settle};
use eyrie_monaco_shapes as shapes;
use js_sys::Reflect;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::Element;

use self::api::Editor;
pub(crate) use self::api::Monaco;
pub(crate) use self::viewer::Viewer;
pub(crate) use self::workbench::Workbench;

/// Monaco does not work with a finger and an on-screen keyboard.
pub(crate) fn suits_this_device() -> bool {
    let is_phone = leptos::prelude::window()
        .match_media("(pointer: coarse) and ((max-width: 820px) or (max-height: 520px))");
    !is_phone.ok().flatten().is_some_and(|query| query.matches())
}

impl Monaco {
    /// With the page's languages and colours.
    pub async fn load() -> Result<Self, String> {
        static SET_UP: Once = Once::new();
        let monaco: Self = Bundle::load("editor").await?.0.unchecked_into();
        SET_UP.call_once(|| {
            language::register_all(&monaco);
            theme::follow_page(&monaco);
        });
        Ok(monaco)
    }

    fn create_editor(&self, container: &Element, options: &JsValue) -> Result<Editor, String> {
        self.editor().create(container, options).map_err(|error| describe(&error))
    }

    /// Loads completion, search and the other features that are not in the first download.
    /// `equipper` is what [`Self::equipper`] gave for the editor when it was new.
    async fn equip(&self, equipper: &api::Equipper) -> Result<(), String> {
        static RESTYLED: Once = Once::new();
        settle(equipper.call()).await?;
        // The features bring colours of their own.
        RESTYLED.call_once(|| theme::apply(self));
        Ok(())
    }
}

fn to_js(shape: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(shape).expect("shapes are plain data")
}

fn set(object: &JsValue, name: &str, value: &JsValue) {
    Reflect::set(object, &name.into(), value).expect("a new object takes any field");
}
