//! The part of Monaco's interface that the page calls, under the names in its `editor.api.d.ts`.
//!
//! The numbers here and in `eyrie_monaco_shapes` are those of its enums. Check them when Monaco is updated.

use eyrie_kit::browser::field;
use eyrie_language::help::{Position, Range};
use js_sys::{Array, JsString, Promise};
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;
use web_sys::Element;

pub const KEY_ENTER: u32 = 3;
pub const KEY_F9: u32 = 67;
pub const KEY_SHIFT: u32 = 1024;
pub const TARGET_GLYPH_MARGIN: u32 = 2;
pub const TARGET_TEXT: u32 = 6;
pub const TARGET_BESIDE_TEXT: u32 = 7;
pub const LINE_END_LF: u32 = 1;
pub const SCROLL_AT_ONCE: u32 = 1;

#[wasm_bindgen]
extern "C" {
    /// The exports of `web/js/editor.ts`.
    #[derive(Clone)]
    pub type Monaco;
    #[wasm_bindgen(method, getter)]
    pub fn editor(this: &Monaco) -> EditorApi;
    #[wasm_bindgen(method, getter)]
    pub fn languages(this: &Monaco) -> LanguagesApi;
    #[wasm_bindgen(method, getter, js_name = Uri)]
    pub fn uri(this: &Monaco) -> UriApi;
    #[wasm_bindgen(method)]
    pub fn equipper(this: &Monaco, editor: &Editor) -> Equipper;

    pub type Equipper;
    #[wasm_bindgen(method)]
    pub fn call(this: &Equipper) -> Promise;

    pub type Disposable;
    #[wasm_bindgen(method)]
    pub fn dispose(this: &Disposable);

    pub type EditorApi;
    #[wasm_bindgen(method, catch)]
    pub fn create(this: &EditorApi, parent: &Element, options: &JsValue)
    -> Result<Editor, JsValue>;
    #[wasm_bindgen(method, js_name = createModel)]
    pub fn create_model(this: &EditorApi, text: &str, language: &str, uri: &Uri) -> Model;
    #[wasm_bindgen(method, js_name = setModelLanguage)]
    pub fn set_model_language(this: &EditorApi, model: &Model, language: &str);
    #[wasm_bindgen(method, js_name = setModelMarkers)]
    pub fn set_model_markers(this: &EditorApi, model: &Model, owner: &str, markers: &JsValue);
    #[wasm_bindgen(method, js_name = defineTheme)]
    pub fn define_theme(this: &EditorApi, name: &str, theme: &JsValue);
    #[wasm_bindgen(method, js_name = setTheme)]
    pub fn set_theme(this: &EditorApi, name: &str);
    #[wasm_bindgen(method, js_name = registerLinkOpener)]
    pub fn register_link_opener(this: &EditorApi, opener: &JsValue) -> Disposable;
    #[wasm_bindgen(method, js_name = registerEditorOpener)]
    pub fn register_editor_opener(this: &EditorApi, opener: &JsValue) -> Disposable;

    pub type LanguagesApi;
    #[wasm_bindgen(method)]
    pub fn register(this: &LanguagesApi, language: &JsValue);
    #[wasm_bindgen(method, js_name = setLanguageConfiguration)]
    pub fn set_configuration(this: &LanguagesApi, language: &str, configuration: &JsValue);
    #[wasm_bindgen(method, js_name = setTokensProvider)]
    pub fn set_tokens_provider(this: &LanguagesApi, language: &str, provider: &JsValue);
    /// One of the functions such as `registerHoverProvider`.
    #[wasm_bindgen(method, indexing_getter)]
    pub fn function(this: &LanguagesApi, name: &str) -> Registrar;

    pub type Registrar;
    #[wasm_bindgen(method)]
    pub fn call(this: &Registrar, api: &LanguagesApi, id: &str, provider: &JsValue) -> Disposable;

    pub type UriApi;
    #[wasm_bindgen(method, js_name = from)]
    pub fn of_parts(this: &UriApi, parts: &JsValue) -> Uri;
    #[wasm_bindgen(method)]
    pub fn parse(this: &UriApi, address: &str) -> Uri;

    pub type Uri;
    #[wasm_bindgen(method, getter)]
    pub fn path(this: &Uri) -> String;
    #[wasm_bindgen(method, getter)]
    pub fn fragment(this: &Uri) -> String;

    #[derive(Clone, PartialEq)]
    pub type Model;
    #[wasm_bindgen(method, getter)]
    pub fn uri(this: &Model) -> Uri;
    #[wasm_bindgen(method, js_name = isDisposed)]
    pub fn is_disposed(this: &Model) -> bool;
    #[wasm_bindgen(method, js_name = getVersionId)]
    pub fn version(this: &Model) -> u32;
    #[wasm_bindgen(method, js_name = getValue)]
    pub fn text(this: &Model, line_end: u32) -> JsString;
    #[wasm_bindgen(method, js_name = getValueInRange)]
    pub fn text_in(this: &Model, range: &JsValue) -> String;
    #[wasm_bindgen(method, js_name = getFullModelRange)]
    pub fn whole(this: &Model) -> Spot;
    #[wasm_bindgen(method, js_name = getLineCount)]
    pub fn line_count(this: &Model) -> u32;
    /// 0 for a blank line.
    #[wasm_bindgen(method, js_name = getLineFirstNonWhitespaceColumn)]
    pub fn first_column(this: &Model, line: u32) -> u32;
    #[wasm_bindgen(method, catch, js_name = setValue)]
    pub fn set_text(this: &Model, text: &str) -> Result<(), JsValue>;
    #[wasm_bindgen(method, js_name = pushStackElement)]
    pub fn end_undo_step(this: &Model);
    #[wasm_bindgen(method, catch, js_name = pushEditOperations)]
    pub fn edit(this: &Model, cursors: &JsValue, edits: &JsValue) -> Result<(), JsValue>;
    #[wasm_bindgen(method, js_name = updateOptions)]
    pub fn update_options(this: &Model, options: &JsValue);
    /// Gives the ids of the new ones.
    #[wasm_bindgen(method, js_name = deltaDecorations)]
    pub fn replace_decorations(this: &Model, old_ids: &Array, new: &JsValue) -> Array;
    #[wasm_bindgen(method, js_name = getDecorationRange)]
    pub fn decoration_range(this: &Model, id: &JsValue) -> Option<Spot>;
    #[wasm_bindgen(method, js_name = onDidChangeContent)]
    pub fn on_change(this: &Model, listener: &JsValue) -> Disposable;

    pub type ChangeEvent;
    /// Whether the text was replaced outright, which drops its decorations.
    #[wasm_bindgen(method, getter, js_name = isFlush)]
    pub fn is_flush(this: &ChangeEvent) -> bool;

    #[derive(Clone)]
    pub type Editor;
    #[wasm_bindgen(method, js_name = getModel)]
    pub fn model(this: &Editor) -> Option<Model>;
    #[wasm_bindgen(method, js_name = setModel)]
    pub fn set_model(this: &Editor, model: &JsValue);
    #[wasm_bindgen(method, js_name = saveViewState)]
    pub fn save_view(this: &Editor) -> JsValue;
    #[wasm_bindgen(method, js_name = restoreViewState)]
    pub fn restore_view(this: &Editor, view: &JsValue);
    #[wasm_bindgen(method, js_name = getPosition)]
    pub fn cursor(this: &Editor) -> Option<Spot>;
    #[wasm_bindgen(method, js_name = getSelection)]
    pub fn selection(this: &Editor) -> Option<Spot>;
    #[wasm_bindgen(method, js_name = setPosition)]
    pub fn set_cursor(this: &Editor, position: &JsValue);
    #[wasm_bindgen(method, js_name = revealPositionInCenterIfOutsideViewport)]
    pub fn scroll_to(this: &Editor, position: &JsValue, how: u32);
    #[wasm_bindgen(method)]
    pub fn focus(this: &Editor);
    #[wasm_bindgen(method)]
    pub fn trigger(this: &Editor, source: &str, command: &str, payload: &JsValue);
    #[wasm_bindgen(method, js_name = addAction)]
    pub fn add_action(this: &Editor, action: &JsValue) -> Disposable;
    #[wasm_bindgen(method, js_name = onMouseDown)]
    pub fn on_mouse_down(this: &Editor, listener: &JsValue) -> Disposable;
    #[wasm_bindgen(method, js_name = onMouseUp)]
    pub fn on_mouse_up(this: &Editor, listener: &JsValue) -> Disposable;
    #[wasm_bindgen(method, js_name = onContextMenu)]
    pub fn on_context_menu(this: &Editor, listener: &JsValue) -> Disposable;

    pub type MouseEvent;
    #[wasm_bindgen(method, getter, js_name = event)]
    pub fn buttons(this: &MouseEvent) -> Buttons;
    #[wasm_bindgen(method, getter)]
    pub fn target(this: &MouseEvent) -> MouseTarget;

    pub type Buttons;
    #[wasm_bindgen(method, getter, js_name = leftButton)]
    pub fn is_left(this: &Buttons) -> bool;

    pub type MouseTarget;
    #[wasm_bindgen(method, getter, js_name = type)]
    pub fn kind(this: &MouseTarget) -> u32;
    #[wasm_bindgen(method, getter)]
    pub fn element(this: &MouseTarget) -> Option<Element>;
    #[wasm_bindgen(method, getter)]
    pub fn position(this: &MouseTarget) -> Option<Spot>;

    /// A position or a range. Monaco hands over either in several places.
    pub type Spot;
}

impl Spot {
    /// As the engine counts. A position is an empty range, and any other object the file's start.
    pub fn range(&self) -> Range {
        let read = |line, column| {
            let from_zero = |name| Some((field(self, name).as_f64()? as u32).saturating_sub(1));
            Some(Position { line: from_zero(line)?, column: from_zero(column)? })
        };
        let start = read("lineNumber", "column")
            .or_else(|| read("startLineNumber", "startColumn"))
            .unwrap_or_default();
        Range { start, end: read("endLineNumber", "endColumn").unwrap_or(start) }
    }

    /// That of its start, from 1.
    pub fn line(&self) -> u32 {
        self.range().start.line + 1
    }
}

/// Monaco takes only its own objects as addresses, so a shape passes one on as it is.
impl Serialize for Uri {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serde_wasm_bindgen::preserve::serialize(self, serializer)
    }
}
