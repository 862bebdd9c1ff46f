//! DOMPurify, which is loaded when the first rich text is shown.

use std::cell::RefCell;

use js_sys::{Array, JsString, RegExp};
use wasm_bindgen::prelude::*;
use web_sys::{DocumentFragment, Element};

use crate::browser::{Bundle, object};

const TAGS: &str = "a address b big blockquote br caption center cite code dd dfn div dl dt em \
    font h1 h2 h3 h4 h5 h6 hr i img kbd li nobr ol p pre s samp small span strong sub sup table \
    tbody td tfoot th thead tr tt u ul var";
const ATTRIBUTES: &str = "align alt bgcolor border cellpadding cellspacing color colspan face \
    height href name nowrap rowspan size src style title type valign width";

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Sanitiser;
    #[wasm_bindgen(method, js_name = addHook)]
    fn add_hook(this: &Sanitiser, name: &str, hook: &JsValue);
    #[wasm_bindgen(method, catch)]
    fn sanitize(this: &Sanitiser, html: &JsString, options: &JsValue) -> Result<JsValue, JsValue>;
}

thread_local! {
    static LOADED: RefCell<Option<Sanitiser>> = const { RefCell::new(None) };
}

impl Sanitiser {
    pub fn loaded() -> Option<Self> {
        LOADED.with_borrow(Clone::clone)
    }

    pub async fn load() -> Option<Self> {
        let bundle = Bundle::load("rich").await.ok()?;
        if Self::loaded().is_none() {
            // An instance of its own, as Monaco has hooks on the shared one.
            let sanitiser: Self = bundle.call("createSanitiser", &[]).ok()?.unchecked_into();
            let hook = Closure::<dyn Fn(Element) -> Result<(), JsValue>>::new(disarm);
            sanitiser.add_hook("afterSanitizeAttributes", &hook.into_js_value());
            LOADED.set(Some(sanitiser));
        }
        Self::loaded()
    }

    /// Addresses and styles come back in `data-src`, `data-href`, `data-name` and `data-style`.
    pub fn clean(&self, html: &str) -> Option<DocumentFragment> {
        let words = |list: &str| list.split(' ').map(JsValue::from).collect::<Array>().into();
        let options = object(&[
            ("ALLOWED_TAGS", words(TAGS)),
            ("ALLOWED_ATTR", words(ATTRIBUTES)),
            ("ADD_URI_SAFE_ATTR", words("src href")),
            ("ALLOW_ARIA_ATTR", false.into()),
            ("ALLOW_DATA_ATTR", false.into()),
            ("SANITIZE_DOM", false.into()),
            ("RETURN_DOM_FRAGMENT", true.into()),
        ]);
        let author = RegExp::new("<(/?)author>", "gi");
        let html = JsString::from(html).replace_by_pattern(&author, "<$1address>");
        self.sanitize(&html, &options).ok()?.dyn_into().ok()
    }
}

/// Moves what could load or cover something to attributes that do nothing, while the document is
/// still inert.
fn disarm(element: Element) -> Result<(), JsValue> {
    for name in ["src", "href", "name", "style"] {
        if let Some(value) = element.get_attribute(name) {
            element.remove_attribute(name)?;
            element.set_attribute(&format!("data-{name}"), &value)?;
        }
    }
    Ok(())
}
