//! How the editor, the viewer and their models look and behave.

use wasm_bindgen::JsValue;

use self::Setting::{Flag, Group, Null, Number, Text};
use super::theme::page_style;
use super::{object, set};

enum Setting {
    Null,
    Flag(bool),
    Number(u32),
    Text(&'static str),
    Group(Settings),
}

type Settings = &'static [(&'static str, Setting)];

const DISABLED: Setting = Group(&[("enabled", Flag(false))]);

const SCROLLBAR: Settings = &[
    ("useShadows", Flag(false)),
    ("verticalScrollbarSize", Number(10)),
    ("horizontalScrollbarSize", Number(10)),
];

const SHARED: Settings = &[
    ("automaticLayout", Flag(true)),
    ("bracketPairColorization", DISABLED),
    ("editContext", Flag(false)),
    ("fixedOverflowWidgets", Flag(true)),
    ("fontSize", Number(13)),
    ("lineHeight", Number(20)),
    ("lineNumbersMinChars", Number(3)),
    ("minimap", DISABLED),
    ("overviewRulerBorder", Flag(false)),
    ("padding", Group(&[("top", Number(8)), ("bottom", Number(8))])),
    ("scrollBeyondLastLine", Flag(false)),
    ("scrollbar", Group(SCROLLBAR)),
    ("wordBasedSuggestions", Text("off")),
];

const SUGGESTED_IN: Settings =
    &[("other", Flag(true)), ("strings", Flag(true)), ("comments", Flag(false))];

const WORKBENCH: Settings = &[
    // A finished word must not swallow the Enter that ends its line.
    ("acceptSuggestionOnEnter", Text("smart")),
    ("ariaLabel", Text("Program text. Press Control+M to let Tab leave the editor.")),
    ("glyphMargin", Flag(true)),
    ("inlayHints", Group(&[("fontSize", Number(11)), ("padding", Flag(true))])),
    ("model", Null),
    ("quickSuggestions", Group(SUGGESTED_IN)),
    ("quickSuggestionsDelay", Number(0)),
    // Dimmed, the number of the last line has too little contrast.
    ("renderFinalNewline", Text("on")),
    ("semanticHighlighting.enabled", Flag(true)),
    ("suggest", Group(&[("snippetsPreventQuickSuggestions", Flag(false))])),
    ("tabSize", Number(2)),
];

const VIEWER: Settings = &[
    ("detectIndentation", Flag(false)),
    ("domReadOnly", Flag(true)),
    ("folding", Flag(false)),
    ("guides", Group(&[("indentation", Flag(false))])),
    ("occurrencesHighlight", Text("off")),
    ("readOnly", Flag(true)),
    ("tabFocusMode", Flag(true)),
    ("tabSize", Number(8)),
];

const MODEL: Settings = &[(
    "bracketColorizationOptions",
    Group(&[("enabled", Flag(false)), ("independentColorPoolPerBracketType", Flag(false))]),
)];

pub fn workbench() -> JsValue {
    with(shared(&[]), WORKBENCH)
}

pub fn viewer(name: &str, text: &str, language: &str) -> JsValue {
    let label = format!("Text of {name}");
    let own = [("value", text.into()), ("language", language.into()), ("ariaLabel", label.into())];
    with(shared(&own), VIEWER)
}

pub fn model() -> JsValue {
    with(object(&[]), MODEL)
}

fn shared(own: &[(&str, JsValue)]) -> JsValue {
    let options = with(object(own), SHARED);
    set(&options, "fontFamily", &page_style("font-mono").into());
    options
}

fn with(options: JsValue, settings: Settings) -> JsValue {
    for (name, setting) in settings {
        let value = match *setting {
            Null => JsValue::NULL,
            Flag(flag) => flag.into(),
            Number(number) => number.into(),
            Text(text) => text.into(),
            Group(settings) => with(object(&[]), settings),
        };
        set(&options, name, &value);
    }
    options
}
