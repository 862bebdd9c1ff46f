//! Bringing back files that were replaced. Those that the last run replaced outlast a reload.

use std::sync::Arc;

use eyrie_host::{Change, path};
use eyrie_kit::browser::settle;
use eyrie_kit::{Page, Written};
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
    /// Says what happened to these files, if there are any, and offers to undo it.
    pub fn offer_to_restore(self, happened: &str, earlier: Vec<Change>) {
        let Page { files, notices, .. } = self.page;
        let what = match earlier.as_slice() {
            [] => return,
            [only] => path::name(only.path()).to_owned(),
            all => format!("{} of your files", all.len()),
        };
        notices.offer(format!("{happened} {what}."), "Undo", move || {
            earlier.iter().for_each(|old| files.apply(old));
        });
    }

    /// Call it before the file changes, so that it is stored first.
    pub fn keep_replaced(self, path: &str, bytes: &[u8]) {
        if !self.is_embedded {
            keep(&self.current.read_untracked().id, path, bytes.into());
        }
    }

    pub fn forget_replaced(self) {
        if !self.is_embedded {
            forget(&self.current.read_untracked().id);
        }
    }

    /// The list of written files offers what was overwritten, and a notice what was removed.
    pub(super) async fn recall_replaced(self) {
        let Page { files, run, .. } = self.page;
        let Ok(records) = settle(list(&self.current.get_untracked().id)).await else { return };
        let mut removed = Vec::new();
        for record in Array::unchecked_from_js(records).iter().map(FileRecord::unchecked_from_js) {
            let (path, bytes) = (record.path(), Arc::new(record.bytes()));
            if files.read(&path).is_some_and(|now| now != bytes) {
                run.written.write().push(Written { path, previous: Some(bytes) });
            } else if self.vacancy(&path).is_ok() {
                removed.push(Change::File { path, bytes });
            }
        }
        self.offer_to_restore("The last run removed", removed);
    }
}
