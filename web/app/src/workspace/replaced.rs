//! Stores the files that the last run replaced, so that they outlast a reload.

use std::sync::Arc;

use eyrie_kit::Message;
use eyrie_kit::browser::settle;
use eyrie_state::Effect;
use js_sys::{Array, Promise, Uint8Array};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::Workspace;

#[wasm_bindgen(raw_module = "./js/platform.js")]
extern "C" {
    #[wasm_bindgen(js_name = keepReplaced)]
    fn keep(project: &str, path: &str, bytes: Uint8Array);
    #[wasm_bindgen(js_name = forgetReplaced)]
    fn forget(project: &str);
    #[wasm_bindgen(js_name = listReplaced)]
    fn list(project: &str) -> Promise;

    type FileRecord;
    #[wasm_bindgen(method, getter)]
    fn path(this: &FileRecord) -> String;
    #[wasm_bindgen(method, getter)]
    fn bytes(this: &FileRecord) -> Vec<u8>;
}

impl Workspace {
    pub(super) fn store_replaced(self) {
        self.page.on_effect(move |effect| match effect {
            _ if self.is_embedded => {}
            Effect::KeepReplaced(path, bytes) => {
                keep(&self.current.read_untracked().id, path, bytes.as_slice().into());
            }
            Effect::ForgetReplaced => forget(&self.current.read_untracked().id),
            _ => {}
        });
    }

    pub(super) async fn recall_replaced(self) {
        let Ok(records) = settle(list(&self.current.get_untracked().id)).await else { return };
        let records = Array::unchecked_from_js(records);
        let files = records.iter().map(FileRecord::unchecked_from_js);
        let files = files.map(|record| (record.path(), Arc::new(record.bytes())));
        self.page.send(Message::RecallReplaced(files.collect()));
    }
}
