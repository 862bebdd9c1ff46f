//! Gives Monaco the page's colours, and follows them between light and dark.

use eyrie_language::help::Colour;
use js_sys::Array;
use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::{Monaco, object};

const NAME: &str = "eyrie";
/// On the page's root element. Its styles define the colours by it.
const ATTRIBUTE: &str = "data-theme";

/// Monaco's name of each colour, and the page's.
const COLOURS: [(&str, &str); 20] = [
    ("editor.background", "surface"),
    ("editor.foreground", "text"),
    ("editor.lineHighlightBackground", "editor-line"),
    ("editorError.foreground", "danger"),
    ("editorWarning.foreground", "warning"),
    ("editorHoverWidget.background", "surface-raised"),
    ("editorIndentGuide.background1", "border"),
    ("editorInlayHint.background", "surface-sunken"),
    ("editorInlayHint.foreground", "text-muted"),
    ("editorLineNumber.activeForeground", "text"),
    ("editorLineNumber.foreground", "syntax-comment"),
    ("editorSuggestWidget.focusHighlightForeground", "accent"),
    ("editorSuggestWidget.selectedBackground", "surface-selected"),
    ("editorSuggestWidget.selectedForeground", "text"),
    ("editorSuggestWidget.selectedIconForeground", "text"),
    ("editorWidget.background", "surface-raised"),
    ("editorWidget.border", "border-strong"),
    ("focusBorder", "accent"),
    ("menu.background", "surface-raised"),
    ("textLink.foreground", "accent"),
];

#[wasm_bindgen]
extern "C" {
    type MutationObserver;
    #[wasm_bindgen(constructor)]
    fn new(listener: &JsValue) -> MutationObserver;
    #[wasm_bindgen(method)]
    fn observe(this: &MutationObserver, target: &Element, options: &JsValue);
}

/// For the life of the page.
pub fn follow_page(monaco: &Monaco) {
    apply(monaco);
    let monaco = monaco.clone();
    let listener = Closure::<dyn Fn()>::new(move || apply(&monaco)).into_js_value();
    let options = object(&[("attributeFilter", Array::of1(&ATTRIBUTE.into()).into())]);
    MutationObserver::new(&listener).observe(&root(), &options);
}

pub fn apply(monaco: &Monaco) {
    let is_dark = root().get_attribute(ATTRIBUTE).as_deref() == Some("dark");
    let rules = Colour::ALL.iter().map(|token| {
        let foreground = colour(&format!("syntax-{}", token.name()));
        object(&[("token", token.name().into()), ("foreground", foreground)])
    });
    let theme = object(&[
        ("base", if is_dark { "vs-dark" } else { "vs" }.into()),
        ("inherit", true.into()),
        ("rules", rules.collect::<Array>().into()),
        ("colors", object(&COLOURS.map(|(key, name)| (key, colour(name))))),
    ]);
    monaco.editor().define_theme(NAME, &theme);
    monaco.editor().set_theme(NAME);
}

/// The value of one of the page's custom properties.
pub fn page_style(name: &str) -> String {
    let style = window().get_computed_style(&root()).ok().flatten();
    let value = style.and_then(|style| style.get_property_value(&format!("--{name}")).ok());
    value.unwrap_or_default().trim().to_owned()
}

/// Monaco refuses the short form that a minifier may leave.
fn colour(name: &str) -> JsValue {
    let value = page_style(name);
    match value.strip_prefix('#').filter(|digits| digits.len() <= 4) {
        Some(digits) => {
            let doubled = digits.chars().flat_map(|digit| [digit, digit]);
            std::iter::once('#').chain(doubled).collect::<String>().into()
        }
        None => value.into(),
    }
}

fn root() -> Element {
    document().document_element().expect("the page has a root element")
}
