//! Bindings to `web/js/editor.ts`.

use eyrie_kit::browser::Bundle;
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub(crate) type Workbench;
    #[wasm_bindgen(method)]
    pub fn show(this: &Workbench, path: Option<&str>);
    #[wasm_bindgen(method)]
    pub fn refresh(this: &Workbench, path: &str, is_undoable: bool);
    #[wasm_bindgen(method)]
    pub fn reveal(this: &Workbench, line: u32, column: u32);
    #[wasm_bindgen(method)]
    pub fn insert(this: &Workbench, text: &str);
    #[wasm_bindgen(method)]
    pub fn trigger(this: &Workbench, command: &str);
    #[wasm_bindgen(method, js_name = setProblems)]
    pub fn set_problems(this: &Workbench, problems: &JsValue);
    #[wasm_bindgen(method, js_name = setBreakpoints)]
    pub fn set_breakpoints(this: &Workbench, breakpoints: &Array);
    #[wasm_bindgen(method, js_name = setPausedAt)]
    pub fn set_paused_at(this: &Workbench, line: Option<Object>);

    pub(crate) type Viewer;
    #[wasm_bindgen(method)]
    pub fn dispose(this: &Viewer);
}

pub(crate) async fn load() -> Result<Bundle, String> {
    let bundle = Bundle::load("editor").await?;
    bundle.call("setUp", &[Highlighter.into()])?;
    Ok(bundle)
}

/// Monaco does not work with a finger and an on-screen keyboard.
pub(crate) fn suits_this_device() -> bool {
    let is_phone = leptos::prelude::window()
        .match_media("(pointer: coarse) and ((max-width: 820px) or (max-height: 520px))");
    !is_phone.ok().flatten().is_some_and(|query| query.matches())
}

pub(crate) fn object(fields: &[(&str, JsValue)]) -> Object {
    let object = Object::new();
    for (name, value) in fields {
        Reflect::set(&object, &(*name).into(), value).expect("a new object takes any field");
    }
    object
}

#[wasm_bindgen]
struct Highlighter;

#[wasm_bindgen]
impl Highlighter {
    pub fn tokenize(&self, open: &str, line: &str, tokens: &Array) -> String {
        let (spans, left_open) = eyrie_syntax::highlight_line(open, line);
        let (mut bytes, mut units) = (0, 0);
        let mut begin = |offset: usize, scope: &str| {
            units += line[bytes..offset].encode_utf16().count() as u32;
            bytes = offset;
            tokens.push(&object(&[("startIndex", units.into()), ("scopes", scope.into())]));
        };
        let mut end = 0;
        for (span, class) in spans {
            if end < span.range().start {
                begin(end, "");
            }
            begin(span.range().start, class.name());
            end = span.range().end;
        }
        if end < line.len() {
            begin(end, "");
        }
        left_open.to_owned()
    }
}
