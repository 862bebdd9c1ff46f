//! Bringing in files, folders and archives: picked, dropped, or from an address.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use eyrie_host::{Change, path};
use eyrie_kit::browser::{http_request, settle, sleep};
use eyrie_kit::{Bytes, Message};
use eyrie_protocol::archive::{Reply, Request};
use eyrie_state::moved;
use eyrie_text::{FileKind, MAX_FILE_SIZE, Unreadable, identify};
use eyrie_text::{is_design, is_runnable, is_source};
use eyrie_workspace::archive::Archive;
use eyrie_workspace::{Error, MAX_ENTRIES, MAX_UNPACKED_SIZE, checked_path, is_clutter};
use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::prelude::*;

use super::Workspace;

/// Files that are opened together stay together, as programs expect of their includes and data.
const OPENED: &str = "/opened";
const TIMEOUT_SECONDS: u32 = 120;

#[wasm_bindgen(raw_module = "./js/platform.js")]
extern "C" {
    type Incoming;
    #[wasm_bindgen(method, getter)]
    fn path(this: &Incoming) -> String;
    #[wasm_bindgen(method, getter)]
    fn file(this: &Incoming) -> web_sys::File;

    #[wasm_bindgen(js_name = pickedFiles)]
    fn list_picked(input: &web_sys::EventTarget, admit: &JsValue) -> Promise;
    #[wasm_bindgen(js_name = droppedFiles)]
    fn list_dropped(transfer: &web_sys::DataTransfer, admit: &JsValue) -> Promise;
}

pub fn picked_files(input: &web_sys::EventTarget) -> Promise {
    list_picked(input, &gate())
}

pub fn dropped_files(transfer: &web_sys::DataTransfer) -> Promise {
    list_dropped(transfer, &gate())
}

/// Passes over clutter, and ends the listing of a huge folder at the limit.
fn gate() -> JsValue {
    let count = Cell::new(0);
    let admit = move |path: String| {
        let is_wanted = !is_clutter(&path);
        count.set(count.get() + usize::from(is_wanted));
        match count.get() {
            ..=MAX_ENTRIES => Ok(is_wanted),
            _ => Err(Error::TooManyEntries.to_string().into()),
        }
    };
    Closure::<dyn Fn(String) -> Result<bool, JsValue>>::new(admit).into_js_value()
}

impl Workspace {
    /// Without a folder, loose files go to `/opened` and folders to the top.
    pub fn import(self, listing: Promise, folder: Option<String>) {
        self.spawn(async move {
            let all = within_limits(listing).await;
            let all = all.map_err(|cause| format!("Cannot open the selection: {cause}."))?;
            let mut arrived = Vec::new();
            for incoming in all {
                match read(&incoming).await {
                    Ok(bytes) => arrived.push((incoming.path(), bytes)),
                    Err(cause) => self.refuse(&incoming.path(), &cause),
                }
            }
            self.place(arrived, folder).await;
            Ok(())
        });
    }

    pub fn import_url(self, url: &str) {
        let url = raw_address(url.trim());
        self.spawn(async move {
            let bytes = http_request(&url, None, TIMEOUT_SECONDS, true).await;
            let bytes = bytes.map_err(|cause| {
                format!("Cannot load {url}: {cause}. You can download the file and drop it here.")
            })?;
            let name = url.split(['?', '#']).next().unwrap_or_default().trim_end_matches('/');
            let name = js_sys::decode_uri_component(name).map_or(name.to_owned(), String::from);
            self.place(vec![(path::name(&name).to_owned(), Arc::new(bytes))], None).await;
            Ok(())
        });
    }

    fn refuse(self, name: &str, cause: &str) {
        self.page.notices.error(format!("Cannot open {}: {cause}.", path::name(name)));
    }

    async fn place(self, arrived: Vec<(String, Bytes)>, folder: Option<String>) {
        let mut entries = Vec::new();
        for (name, bytes) in arrived {
            let is_loose = !name.contains('/');
            let folder = folder.as_deref().unwrap_or(if is_loose { OPENED } else { "/" });
            let is_zip = match path::extension(&name) {
                // As from an address that ends in `/download`.
                "" => bytes.starts_with(b"PK\x03\x04"),
                extension => extension.eq_ignore_ascii_case(".zip"),
            };
            let unpacked = if is_loose && is_zip && !is_misnamed(&bytes) {
                self.unzip(&name, bytes, folder).await
            } else {
                let fault = fault_of(&name, &bytes).filter(|_| is_loose);
                fault.inspect(|fault| self.refuse(&name, &fault.to_string()));
                let path =
                    checked_path(&format!("{folder}/{name}")).map_err(|error| error.to_string());
                path.map(|path| vec![Change::File { path, bytes }])
            };
            match unpacked {
                Ok(unpacked) => entries.extend(unpacked),
                Err(cause) => self.refuse(&name, &cause),
            }
        }
        self.page.send(Message::Add(entries.clone()));
        self.open_best(&entries);
    }

    /// A project's .zip opens as a project, and leaves nothing to add to this one.
    async fn unzip(self, name: &str, bytes: Bytes, folder: &str) -> Result<Vec<Change>, String> {
        let entries = match self.ask_archiver(Request::Unzip(bytes)).await? {
            Reply::Unpacked(Archive::Project(project)) if self.is_all_stored().await => {
                return self.create(project).await.map(|()| Vec::new());
            }
            Reply::Unpacked(Archive::Project(project)) => project.entries,
            Reply::Unpacked(Archive::Plain(entries)) => entries,
            _ => Vec::new(),
        };
        let first = entries.first().ok_or("it holds no files")?.path();
        let top = format!("/{}", first.split('/').nth(1).unwrap_or_default());
        let is_inside_top = |entry: &Change| match entry {
            Change::File { path, .. } => *path != top && path::is_within(path, &top),
            _ => path::is_within(entry.path(), &top),
        };
        let base = if folder == OPENED { "/" } else { folder };
        let own_folder = if entries.iter().all(is_inside_top) { "" } else { path::stem(name) };
        let root = path::resolve(base, own_folder);
        Ok(entries.iter().map(|entry| moved(entry, "/", &root)).collect())
    }

    /// Makes Run use what has just come in.
    fn open_best(self, entries: &[Change]) {
        let files = entries.iter().filter_map(|entry| match entry {
            Change::File { path, bytes } => Some((path.as_str(), bytes)),
            _ => None,
        });
        let is_a_design = |(path, bytes): &(&str, &Bytes)| {
            is_design(path) || identify(bytes) == Ok(FileKind::Design)
        };
        let rank = |path: &str| {
            [".brd", ".sch", ".lbr"]
                .iter()
                .position(|kind| path::extension(path).eq_ignore_ascii_case(kind))
        };
        let design = files
            .clone()
            .filter(is_a_design)
            .min_by_key(|(path, _)| rank(path).unwrap_or(usize::MAX));
        let mut programs: Vec<_> =
            files.clone().map(|(path, _)| path).filter(|path| is_runnable(path)).collect();
        programs.sort_by_key(|path| path::extension(path).eq_ignore_ascii_case(".scr"));
        let mut included = BTreeSet::new();
        included.extend(programs.iter().flat_map(|program| self.included_names(program)));
        let main = programs
            .iter()
            .find(|path| !included.contains(&path::name(path).to_lowercase()))
            .or(programs.first());
        if let Some((design, _)) = design {
            self.page.send(Message::OpenDesign(Some(design.to_owned())));
        }
        match (main, design, files.map(|(path, _)| path).next()) {
            (Some(program), ..) => self.page.send(Message::Edit(program.to_string())),
            (None, None, Some(first)) => self.page.send(Message::Open(first.to_owned())),
            _ => {}
        }
    }

    /// The names, in lower case and without folders, that a program's `#include` lines give.
    pub fn included_names(self, program: &str) -> Vec<String> {
        let text = self.page.files.read_text(program).unwrap_or_default();
        let lines = text.lines().filter_map(|line| {
            line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("include")
        });
        lines
            .filter_map(|rest| Some(path::name(rest.split(['"', '<', '>']).nth(1)?).to_lowercase()))
            .collect()
    }
}

async fn within_limits(listing: Promise) -> Result<Vec<Incoming>, String> {
    let all = Array::unchecked_from_js(settle(listing).await?);
    let all: Vec<_> = all.iter().map(Incoming::unchecked_from_js).collect();
    let mut total = 0.0;
    // A browser asks the disk for each size, and the page waits meanwhile.
    for some in all.chunks(500) {
        let sizes = some.iter().map(|incoming| incoming.file().size());
        total += sizes.filter(|size| *size <= MAX_FILE_SIZE as f64).sum::<f64>();
        if total > MAX_UNPACKED_SIZE as f64 {
            return Err(Error::TooLarge(MAX_UNPACKED_SIZE >> 20).to_string());
        }
        sleep(Duration::ZERO).await;
    }
    Ok(all)
}

async fn read(incoming: &Incoming) -> Result<Bytes, String> {
    let file = incoming.file();
    if file.size() > MAX_FILE_SIZE as f64 {
        return Err(Unreadable::TooLarge.to_string());
    }
    Ok(Arc::new(Uint8Array::new(&settle(file.array_buffer()).await?).to_vec()))
}

/// Whether a file is a stand-in for the one whose name it has.
fn is_misnamed(bytes: &[u8]) -> bool {
    matches!(identify(bytes), Err(Unreadable::LfsPointer | Unreadable::WebPage | Unreadable::Alias))
}

/// Why a file is not what its name promises. Data files may hold anything.
fn fault_of(name: &str, bytes: &[u8]) -> Option<Unreadable> {
    let is_page = path::extension(name).to_lowercase().starts_with(".htm");
    let is_fusion = is_design(name) && path::extension(name).to_lowercase().starts_with(".f");
    match identify(bytes).err()? {
        Unreadable::Empty if is_source(name) => None,
        Unreadable::Archive if is_fusion => None,
        fault if is_design(name) || is_source(name) => Some(fault),
        fault @ (Unreadable::KiCad | Unreadable::OtherCad(_)) => Some(fault),
        fault => (is_misnamed(bytes) && !is_page).then_some(fault),
    }
}

/// The address of a file's page on GitHub becomes that of the file itself.
fn raw_address(url: &str) -> String {
    match url
        .strip_prefix("https://github.com/")
        .map(|rest| rest.splitn(4, '/').collect::<Vec<_>>())
        .as_deref()
    {
        Some([owner, repository, "blob" | "raw", file]) => {
            format!("https://raw.githubusercontent.com/{owner}/{repository}/{file}")
        }
        _ => url.to_owned(),
    }
}
