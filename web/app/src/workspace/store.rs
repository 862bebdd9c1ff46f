//! The page's end of the database. The other is `web/js/platform/project.ts`.

use std::sync::Arc;

use eyrie_host::{Change, path};
use eyrie_kit::browser::settle;
use js_sys::{Array, Promise};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::Workspace;

#[wasm_bindgen(raw_module = "./js/platform.js")]
extern "C" {
    #[derive(Clone)]
    pub type OpenProject;
    #[wasm_bindgen(constructor)]
    fn new(id: &str, name: &str, listener: &JsValue) -> OpenProject;
    #[wasm_bindgen(method)]
    pub fn load(this: &OpenProject) -> Promise;
    #[wasm_bindgen(method)]
    fn write(this: &OpenProject, path: &str, bytes: Option<js_sys::Uint8Array>);
    #[wasm_bindgen(method)]
    fn remove(this: &OpenProject, path: &str);
    #[wasm_bindgen(method)]
    pub fn flush(this: &OpenProject) -> Promise;
    #[wasm_bindgen(method)]
    pub fn close(this: &OpenProject);

    type ProjectRecord;
    #[wasm_bindgen(method, getter)]
    fn id(this: &ProjectRecord) -> String;
    #[wasm_bindgen(method, getter)]
    fn name(this: &ProjectRecord) -> String;

    #[wasm_bindgen(js_name = listProjects)]
    fn list_projects() -> Promise;
    #[wasm_bindgen(js_name = saveProject)]
    pub fn save_project(id: &str, name: &str) -> Promise;
    #[wasm_bindgen(js_name = removeProject)]
    pub fn remove_project(id: &str) -> Promise;
    #[wasm_bindgen(js_name = newId)]
    pub fn new_id() -> String;
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ProjectName {
    pub id: String,
    pub name: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Saving {
    #[default]
    Done,
    UnderWay,
    /// With the cause. It is tried again with each edit, and after a while.
    Failed(String),
}

/// Empty where storage is not available.
pub async fn stored_projects() -> Vec<ProjectName> {
    let records =
        settle(list_projects()).await.map_or_else(|_| Array::new(), Array::unchecked_from_js);
    let records = records.iter().map(ProjectRecord::unchecked_from_js);
    let mut all: Vec<_> =
        records.map(|record| ProjectName { id: record.id(), name: record.name() }).collect();
    all.sort_unstable_by(|one, other| eyrie_text::natural_cmp(&one.name, &other.name));
    all
}

impl Workspace {
    pub(super) fn store_changes(self) {
        self.page.files.on_change(move |file| {
            let Some(store) = self.store.get_untracked().filter(|_| file.is_local) else { return };
            match file.change {
                Change::File { path, bytes } => store.write(path, Some(bytes.as_slice().into())),
                Change::Folder { path } => store.write(path, None),
                Change::Removed { path } => store.remove(path),
            }
        });
    }

    pub(super) fn connect(self, project: &ProjectName) -> OpenProject {
        let (files, notices) = (self.page.files, self.page.notices);
        let found = move |path: String, bytes: Option<Vec<u8>>, modified_ms: f64| {
            let change = match bytes {
                Some(bytes) => Change::File { path, bytes: Arc::new(bytes) },
                None => Change::Folder { path },
            };
            files.restore(&change, modified_ms as i64);
        };
        let gone = move |path| files.restore(&Change::Removed { path }, 0);
        let status = move |is_saving: bool, failure: String| {
            self.saving.set(match (is_saving, failure.is_empty()) {
                (_, false) => Saving::Failed(failure),
                (true, _) => Saving::UnderWay,
                (false, _) => Saving::Done,
            });
        };
        let rescued = move |copy: String| {
            let name = path::name(&copy);
            notices.error(format!(
                "Another tab changed the same file. Its version is kept as {name}."
            ));
        };
        let listener = js_sys::Object::new();
        for (name, callback) in [
            ("found", Closure::<dyn Fn(_, _, _)>::new(found).into_js_value()),
            ("gone", Closure::<dyn Fn(_)>::new(gone).into_js_value()),
            ("status", Closure::<dyn Fn(_, _)>::new(status).into_js_value()),
            ("rescued", Closure::<dyn Fn(_)>::new(rescued).into_js_value()),
        ] {
            js_sys::Reflect::set(&listener, &name.into(), &callback)
                .expect("a new object takes fields");
        }
        OpenProject::new(&project.id, &project.name, &listener)
    }
}
