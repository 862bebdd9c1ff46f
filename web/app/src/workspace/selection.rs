//! Listing the files that the user has picked or dropped, with all that is in dropped folders.

use std::time::Duration;

use eyrie_kit::browser::{describe, field, sleep};
use eyrie_storage::import::Gate;
use eyrie_text::MAX_FILE_SIZE;
use eyrie_workspace::MAX_UNPACKED_SIZE;
use js_sys::{Array, Function, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    DataTransfer, EventTarget, File, FileSystemDirectoryEntry, FileSystemEntry,
    FileSystemFileEntry, HtmlInputElement,
};

/// It is taken during the event, as a browser empties a drop afterwards.
pub struct Selection(Vec<Selected>);

enum Selected {
    File(Incoming),
    Folder(FileSystemDirectoryEntry),
}

pub(super) struct Incoming {
    /// Relative, with the folders that the file came in.
    pub path: String,
    pub file: File,
}

#[derive(Debug, thiserror::Error)]
pub(super) enum ListingError {
    #[error(transparent)]
    Limit(#[from] eyrie_workspace::Error),
    #[error("{0}")]
    Refused(String),
}

pub fn picked_files(input: &EventTarget) -> Selection {
    let input: &HtmlInputElement = input.unchecked_ref();
    let files = input.files().map(gloo_file::FileList::from);
    // Otherwise the same file could not be picked twice in a row.
    input.set_value("");
    let selected = |file: &gloo_file::File| {
        let file: &File = file.as_ref();
        let within = field(file, "webkitRelativePath").as_string().filter(|path| !path.is_empty());
        Selected::File(Incoming { path: within.unwrap_or_else(|| file.name()), file: file.clone() })
    };
    Selection(files.as_deref().unwrap_or_default().iter().map(selected).collect())
}

pub fn dropped_files(transfer: &DataTransfer) -> Selection {
    let items = transfer.items();
    let selected = |index| {
        let item = items.get(index)?;
        match item.webkit_get_as_entry() {
            Ok(Some(entry)) if entry.is_directory() => {
                Some(Selected::Folder(entry.unchecked_into()))
            }
            _ => item
                .get_as_file()
                .ok()?
                .map(|file| Selected::File(Incoming { path: file.name(), file })),
        }
    };
    Selection((0..items.length()).filter_map(selected).collect())
}

impl Selection {
    /// Without clutter, and refused as a whole if it is beyond the limits.
    pub(super) async fn list(self) -> Result<Vec<Incoming>, ListingError> {
        let (mut gate, mut all) = (Gate::default(), Vec::new());
        for selected in self.0 {
            match selected {
                Selected::File(incoming) if gate.admits(&incoming.path)? => all.push(incoming),
                Selected::File(_) => {}
                Selected::Folder(folder) => {
                    let mut entries = Vec::new();
                    list_below(folder, &mut gate, &mut entries).await?;
                    for opening in entries.into_iter().map(open).collect::<Vec<_>>() {
                        all.push(opening.await?);
                    }
                }
            }
        }
        let mut total = 0.0;
        // A browser asks the disk for each size, and the page waits meanwhile.
        for some in all.chunks(500) {
            let sizes = some.iter().map(|incoming| incoming.file.size());
            total += sizes.filter(|size| *size <= MAX_FILE_SIZE as f64).sum::<f64>();
            if total > MAX_UNPACKED_SIZE as f64 {
                return Err(eyrie_workspace::Error::TooLarge(MAX_UNPACKED_SIZE >> 20).into());
            }
            sleep(Duration::ZERO).await;
        }
        Ok(all)
    }
}

async fn list_below(
    folder: FileSystemDirectoryEntry,
    gate: &mut Gate,
    found: &mut Vec<FileSystemFileEntry>,
) -> Result<(), ListingError> {
    let reader = folder.create_reader();
    loop {
        let batch =
            called_back(&|done, fail| reader.read_entries_with_callback_and_callback(done, fail));
        let batch: Array = batch.await?.unchecked_into();
        if batch.length() == 0 {
            return Ok(());
        }
        for entry in batch.iter().map(FileSystemEntry::unchecked_from_js) {
            match (gate.admits(&entry.full_path())?, entry.is_file()) {
                (false, _) => {}
                (true, true) => found.push(entry.unchecked_into()),
                (true, false) => Box::pin(list_below(entry.unchecked_into(), gate, found)).await?,
            }
        }
    }
}

/// It asks at once, so that a folder's files are opened together.
fn open(entry: FileSystemFileEntry) -> impl Future<Output = Result<Incoming, ListingError>> {
    let path = entry.full_path().trim_start_matches('/').to_owned();
    let file = called_back(&|done, fail| {
        entry.file_with_callback_and_callback(done, fail);
        Ok(())
    });
    async { Ok(Incoming { path, file: file.await?.unchecked_into() }) }
}

/// For a function that takes one callback for its answer and one for its failure.
fn called_back(
    ask: &dyn Fn(&Function, &Function) -> Result<(), JsValue>,
) -> impl Future<Output = Result<JsValue, ListingError>> + use<> {
    let answer = JsFuture::from(Promise::new(&mut |done, fail| {
        if let Err(error) = ask(&done, &fail) {
            drop(fail.call1(&JsValue::UNDEFINED, &error));
        }
    }));
    async { answer.await.map_err(|error| ListingError::Refused(describe(&error))) }
}
