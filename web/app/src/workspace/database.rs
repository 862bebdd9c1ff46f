//! The IndexedDB database, as `docs/storage.md` describes it. What to store is decided in
//! `eyrie_storage`.

use std::cell::RefCell;
use std::sync::Arc;

use eyrie_kit::Bytes;
use eyrie_kit::browser::{field, first_event, listen, now_ms, object};
use eyrie_storage::{Access, FileRecord, ProjectName, StorageError, Transaction};
use futures::FutureExt;
use futures::future::{LocalBoxFuture, Shared};
use js_sys::{Array, Uint8Array};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use web_sys::{Event, IdbDatabase, IdbKeyRange, IdbObjectStore, IdbRequest, IdbTransaction};

const NAME: &str = "eyrie";
const VERSION: u32 = 1;
const FILES: &str = "files";
const PROJECTS: &str = "projects";

type Result<T, E = StorageError> = std::result::Result<T, E>;

#[wasm_bindgen]
extern "C" {
    /// web-sys has a transaction's options only behind a compiler flag.
    #[derive(Clone)]
    #[wasm_bindgen(extends = IdbDatabase)]
    type Database;
    #[wasm_bindgen(method, catch, js_name = transaction)]
    fn begin(
        this: &Database,
        stores: &JsValue,
        mode: &str,
        options: &JsValue,
    ) -> Result<IdbTransaction, JsValue>;
}

thread_local! {
    static CONNECTION: RefCell<Option<Shared<LocalBoxFuture<'static, Result<Database>>>>> =
        const { RefCell::new(None) };
}

fn cause(error: JsValue) -> StorageError {
    match field(&error, "name").as_string().as_deref() {
        Some("QuotaExceededError") => StorageError::Full,
        Some("VersionError") => StorageError::Outdated,
        _ => StorageError::Unavailable,
    }
}

/// It listens from the call on.
fn answer(request: Result<IdbRequest, JsValue>) -> impl Future<Output = Result<JsValue>> {
    let asked = request.map(|request| (first_event(&request, &["success", "error"]), request));
    async move {
        let (outcome, request) = asked.map_err(cause)?;
        if outcome.await == "success" {
            return request.result().map_err(cause);
        }
        // When a transaction fails, its other requests say only that it did.
        let shared = request.transaction().and_then(|transaction| transaction.error());
        Err(cause(shared.map_or_else(|| field(&request, "error"), Into::into)))
    }
}

fn pair(first: impl Into<JsValue>, second: impl Into<JsValue>) -> JsValue {
    Array::of2(&first.into(), &second.into()).into()
}

async fn connect() -> Result<Database> {
    let factory = window().indexed_db().map_err(cause)?.ok_or(StorageError::Unavailable)?;
    let request = factory.open_with_u32(NAME, VERSION).map_err(cause)?;
    let opening = request.clone();
    let _creating = listen(&request, "upgradeneeded", move |_: &Event| {
        let database: IdbDatabase = field(&opening, "result").unchecked_into();
        for (store, key) in [(PROJECTS, "id".into()), (FILES, pair("project", "path"))] {
            let options = object(&[("keyPath", key)]).unchecked_into();
            // Without a store, each transaction fails and says so.
            drop(database.create_object_store_with_optional_parameters(store, &options));
        }
    });
    let database: Database = answer(Ok(request.into())).await?.unchecked_into();
    for name in ["versionchange", "close"] {
        let closing = database.clone();
        let close = move |_: &Event| {
            closing.close();
            CONNECTION.take();
        };
        listen(&database, name, close).forget();
    }
    Ok(database)
}

/// A transaction over both stores.
pub struct Stores {
    files: IdbObjectStore,
    projects: IdbObjectStore,
    transaction: IdbTransaction,
    /// Gone once it is committed.
    end: Option<LocalBoxFuture<'static, &'static str>>,
}

impl Stores {
    pub async fn begin(access: Access) -> Result<Self> {
        let connection = CONNECTION.with_borrow_mut(|own| {
            own.get_or_insert_with(|| connect().boxed_local().shared()).clone()
        });
        let database = connection.await.inspect_err(|_| drop(CONNECTION.take()))?;
        let mode = if access == Access::Write { "readwrite" } else { "readonly" };
        let on_disk = object(&[("durability", "strict".into())]);
        let transaction = database.begin(&pair(FILES, PROJECTS), mode, &on_disk).map_err(cause)?;
        Ok(Self {
            files: transaction.object_store(FILES).map_err(cause)?,
            projects: transaction.object_store(PROJECTS).map_err(cause)?,
            end: Some(first_event(&transaction, &["complete", "abort"]).boxed_local()),
            transaction,
        })
    }

    fn delete_files(&self, project: &str) -> Result<()> {
        self.files.delete(&files_of(project)?).map(drop).map_err(cause)
    }
}

impl Drop for Stores {
    fn drop(&mut self) {
        if self.end.is_some() {
            // This fails only where it has ended already.
            drop(self.transaction.abort());
        }
    }
}

impl Transaction for Stores {
    async fn has_project(&self, id: &str) -> Result<bool> {
        Ok(answer(self.projects.count_with_key(&id.into())).await?.is_truthy())
    }

    fn put_project(&self, ProjectName { id, name }: &ProjectName) -> Result<()> {
        let record = object(&[("id", id.into()), ("name", name.into())]);
        self.projects.put(&record).map(drop).map_err(cause)
    }

    async fn stamp(&self, project: &str, path: &str) -> Result<Option<String>> {
        let record = answer(self.files.get(&pair(project, path))).await?;
        Ok(record.is_object().then(|| text(&record, "stamp")))
    }

    fn file(&self, project: &str, path: &str) -> impl Future<Output = Result<Option<FileRecord>>> {
        let record = answer(self.files.get(&pair(project, path)));
        async { Ok(Some(record.await?).filter(JsValue::is_object).map(file_record)) }
    }

    async fn files(&self, project: &str) -> Result<Vec<FileRecord>> {
        let all = answer(self.files.get_all_with_key(&files_of(project)?)).await?;
        Ok(all.unchecked_into::<Array>().iter().map(file_record).collect())
    }

    fn put_file(&self, project: &str, file: &FileRecord) -> Result<()> {
        let record = object(&[
            ("project", project.into()),
            ("path", file.path.as_str().into()),
            ("bytes", file.bytes.as_ref().map(|bytes| Uint8Array::from(&bytes[..])).into()),
            ("modified", (file.modified_ms as f64).into()),
            ("stamp", file.stamp.as_str().into()),
        ]);
        self.files.put(&record).map(drop).map_err(cause)
    }

    fn delete_file(&self, project: &str, path: &str) -> Result<()> {
        self.files.delete(&pair(project, path)).map(drop).map_err(cause)
    }

    async fn commit(mut self) -> Result<()> {
        match self.end.take().expect("a transaction ends once").await {
            "complete" => Ok(()),
            _ => Err(cause(self.transaction.error().into())),
        }
    }
}

fn files_of(project: &str) -> Result<JsValue> {
    // An array sorts after every string.
    let (first, last) = (Array::of1(&project.into()), pair(project, Array::new()));
    IdbKeyRange::bound(&first, &last).map(Into::into).map_err(cause)
}

fn text(record: &JsValue, name: &str) -> String {
    field(record, name).as_string().unwrap_or_default()
}

fn file_record(record: JsValue) -> FileRecord {
    let bytes = field(&record, "bytes").dyn_into::<Uint8Array>().ok();
    FileRecord {
        path: text(&record, "path"),
        bytes: bytes.map(|bytes| Arc::new(bytes.to_vec())),
        modified_ms: field(&record, "modified").as_f64().unwrap_or_default() as i64,
        stamp: text(&record, "stamp"),
    }
}

/// In natural order. Empty where storage is not available.
pub async fn stored_projects() -> Vec<ProjectName> {
    let Ok(stores) = Stores::begin(Access::Read).await else { return Vec::new() };
    let Ok(records) = answer(stores.projects.get_all()).await else { return Vec::new() };
    let project = |record| ProjectName { id: text(&record, "id"), name: text(&record, "name") };
    let mut all: Vec<_> = records.unchecked_into::<Array>().iter().map(project).collect();
    all.sort_unstable_by(|one, other| eyrie_text::natural_cmp(&one.name, &other.name));
    all
}

async fn write(work: &dyn Fn(&Stores) -> Result<()>) -> Result<()> {
    let stores = Stores::begin(Access::Write).await?;
    work(&stores)?;
    stores.commit().await
}

pub async fn save_project(project: &ProjectName) -> Result<()> {
    write(&|stores| stores.put_project(project)).await
}

pub async fn remove_project(id: &str) -> Result<()> {
    write(&|stores| {
        stores.delete_files(id)?;
        stores.delete_files(&replaced_in(id))?;
        stores.projects.delete(&id.into()).map(drop).map_err(cause)
    })
    .await
}

/// What stands for the project in the records of the files that its last run replaced.
fn replaced_in(project: &str) -> String {
    format!("{project}/replaced")
}

/// Starts at once, so that it is stored before any edit that waits. Where it cannot be stored, the
/// page has the file until it closes, and storing the run's own files reports the cause.
fn write_unawaited(work: impl Fn(&Stores) -> Result<()> + 'static) {
    let mut writing = Box::pin(async move { write(&work).await.unwrap_or_default() });
    if writing.as_mut().now_or_never().is_none() {
        wasm_bindgen_futures::spawn_local(writing);
    }
}

pub fn keep_replaced(project: &str, path: &str, bytes: &Bytes) {
    let (project, bytes) = (replaced_in(project), Some(bytes.clone()));
    let modified_ms = now_ms() as i64;
    let file = FileRecord { path: path.to_owned(), bytes, modified_ms, stamp: String::new() };
    write_unawaited(move |stores| stores.put_file(&project, &file));
}

pub fn forget_replaced(project: &str) {
    let project = replaced_in(project);
    write_unawaited(move |stores| stores.delete_files(&project));
}

pub async fn replaced_files(project: &str) -> Result<Vec<FileRecord>> {
    Stores::begin(Access::Read).await?.files(&replaced_in(project)).await
}
