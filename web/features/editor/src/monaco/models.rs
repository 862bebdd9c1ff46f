//! One Monaco model for each file in use. Every edit goes to the project's files at once.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use eyrie_host::path;
use eyrie_kit::browser::describe;
use js_sys::JsString;
use wasm_bindgen::prelude::*;

use super::api::{ChangeEvent, LINE_END_LF, Model};
use super::hooks::Hooks;
use super::marks::{Mark, Marks, Overlay};
use super::{Monaco, language, object, options, shapes, to_js};
use crate::host::Host;

pub struct Models {
    pub monaco: Monaco,
    pub host: Host,
    /// Monaco calls back from within its methods, so this is never borrowed across one of them.
    by_path: RefCell<BTreeMap<String, Rc<Document>>>,
    marks: RefCell<Marks>,
}

/// A model, which is disposed of with this.
pub struct Document {
    pub model: Model,
    /// The cursor and the scrolling, while another file is shown.
    pub view: Cell<JsValue>,
    path: String,
    overlay: Overlay,
    copying: Cell<Option<Direction>>,
    _hooks: Hooks,
}

/// While the file and the model are being made the same, the one that changes must not answer.
#[derive(Clone, Copy, PartialEq)]
enum Direction {
    ToFile,
    ToModel,
}

impl Models {
    pub fn new(monaco: Monaco, host: Host) -> Rc<Self> {
        Rc::new(Self { monaco, host, by_path: RefCell::default(), marks: RefCell::default() })
    }

    /// Made if need be. `None` if there is no such file.
    pub fn get(self: &Rc<Self>, path: &str) -> Option<Rc<Document>> {
        self.known(path).or_else(|| self.create(path))
    }

    pub fn known(&self, path: &str) -> Option<Rc<Document>> {
        self.by_path.borrow().get(path).cloned()
    }

    fn all(&self) -> Vec<Rc<Document>> {
        self.by_path.borrow().values().cloned().collect()
    }

    /// Follows a change of a file or folder.
    pub fn refresh(&self, changed: &str, is_undoable: bool) {
        for document in self.all() {
            if path::is_within(&document.path, changed)
                && document.copying.get() != Some(Direction::ToFile)
            {
                self.reload(&document, is_undoable);
            }
        }
    }

    /// A file with any name turns out to be source once a program includes it.
    pub fn update_languages(&self) {
        for document in self.all() {
            let language = language::id(self.host.lexicon_of(&document.path));
            self.monaco.editor().set_model_language(&document.model, language);
        }
    }

    pub fn mark(&self, kind: Mark, change: impl FnOnce(&mut Marks)) {
        change(&mut self.marks.borrow_mut());
        self.all().iter().for_each(|document| document.overlay.draw(kind, &self.marks.borrow()));
    }

    fn create(self: &Rc<Self>, path: &str) -> Option<Rc<Document>> {
        let (text, language) = (self.host.read(path)?, language::id(self.host.lexicon_of(path)));
        let parts = object(&[("scheme", "file".into()), ("path", path.into())]);
        let uri = self.monaco.uri().of_parts(&parts);
        let model = self.monaco.editor().create_model(&text, language, &uri);
        model.update_options(&options::model());
        let overlay = Overlay::new(self.monaco.clone(), model.clone());
        for kind in [Mark::Problem, Mark::Breakpoint, Mark::Pause] {
            overlay.draw(kind, &self.marks.borrow());
        }
        let (mut hooks, models, own) = (Hooks::default(), Rc::downgrade(self), path.to_owned());
        hooks.keep(model.clone().unchecked_into());
        let changed = move |event: ChangeEvent| {
            models.upgrade().inspect(|models| models.follow_edit(&own, event.is_flush()));
        };
        hooks.on(|listener| model.on_change(listener), changed);
        let (view, copying, path) = (Cell::new(JsValue::NULL), Cell::new(None), path.to_owned());
        let document = Rc::new(Document { model, view, path, overlay, copying, _hooks: hooks });
        self.by_path.borrow_mut().insert(document.path.clone(), Rc::clone(&document));
        Some(document)
    }

    fn follow_edit(&self, path: &str, is_flush: bool) {
        let Some(document) = self.known(path) else { return };
        if document.copying.get() != Some(Direction::ToModel) {
            document.copying.set(Some(Direction::ToFile));
            self.host.write(path, &text_of(&document.model));
            document.copying.set(None);
        }
        if is_flush {
            document.overlay.draw(Mark::Breakpoint, &self.marks.borrow());
        } else {
            self.host.breakpoints.move_to(path, &document.overlay.breakpoint_lines());
        }
    }

    fn reload(&self, Document { model, path, copying, .. }: &Document, is_undoable: bool) {
        let Some(text) = self.host.read(path) else {
            return drop(self.by_path.borrow_mut().remove(path));
        };
        if text == text_of(model) {
            return;
        }
        copying.set(Some(Direction::ToModel));
        let replaced = if is_undoable {
            let edits = to_js(&[shapes::text_edit(model.whole().range(), &text)]);
            model.end_undo_step();
            model.edit(&JsValue::NULL, &edits).inspect(|()| model.end_undo_step())
        } else {
            model.set_text(&text)
        };
        copying.set(None);
        if let Err(error) = replaced {
            self.host.say(format!("The editor cannot show the new {path}: {}", describe(&error)));
        }
    }
}

#[wasm_bindgen]
extern "C" {
    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method, js_name = encodeInto)]
    fn encode_into(this: &TextEncoder, text: &JsString, bytes: &mut [u8]) -> Encoded;

    type Encoded;
    #[wasm_bindgen(method, getter)]
    fn written(this: &Encoded) -> usize;
}

/// This runs on every key, and the browser makes UTF-8 much faster than the bindings would.
fn text_of(model: &Model) -> String {
    let text = model.text(LINE_END_LF);
    let mut bytes = vec![0; text.length() as usize * 3];
    let written = TextEncoder::new().encode_into(&text, &mut bytes).written();
    bytes.truncate(written);
    String::from_utf8(bytes).expect("TextEncoder writes UTF-8")
}
