//! The files of the open project, for components: reading is tracked, and writing is a message.

use eyrie_host::Change;
use eyrie_state::{Author, Bytes, Effect, FileTree, Message};
use leptos::prelude::*;

use crate::store::Store;

/// What a listener hears. A removed folder is followed by nothing about its contents.
pub struct FileChange<'a> {
    /// It has been made.
    pub change: &'a Change,
    /// False when the change came from storage, and so is stored already.
    pub is_local: bool,
}

/// The methods are those of [`FileTree`]. None is tracked unless it says so.
#[derive(Clone, Copy)]
pub struct Files {
    store: Store,
    version: Memo<u64>,
    names_version: Memo<u64>,
}

impl Files {
    pub(crate) fn new(store: Store) -> Self {
        let version = store.watch(|state| state.files.version);
        Self { store, version, names_version: store.watch(|state| state.files.names_version) }
    }

    /// For whatever has no method here.
    pub fn with<T>(self, look: impl FnOnce(&FileTree) -> T) -> T {
        self.store.peek(|state| look(&state.files))
    }

    /// Tracks the coming and going of paths.
    pub fn paths(self) -> Vec<String> {
        self.names_version.get();
        self.with(|files| files.paths().cloned().collect())
    }

    /// Tracks the coming and going of paths.
    pub fn folders(self) -> Vec<String> {
        self.names_version.get();
        self.with(|files| files.folders().cloned().collect())
    }

    /// Tracks the coming and going of paths.
    pub fn exists(self, path: &str) -> bool {
        self.names_version.get();
        self.with(|files| files.exists(path))
    }

    /// Tracks every change of any file, so read it in a `Memo`.
    pub fn revision(self, path: &str) -> u64 {
        self.version.get();
        self.with(|files| files.revision(path))
    }

    /// The root is one.
    pub fn is_folder(self, path: &str) -> bool {
        self.with(|files| files.is_folder(path))
    }

    /// `None` for a folder.
    pub fn read(self, path: &str) -> Option<Bytes> {
        self.with(|files| files.read(path))
    }

    /// The text whatever its encoding, with `\n` for each line end.
    pub fn read_text(self, path: &str) -> Option<String> {
        Some(eyrie_text::decode(&self.read(path)?).text)
    }

    /// `wanted`, or a numbered path if that is taken.
    pub fn free_path(self, wanted: &str) -> String {
        self.with(|files| files.free_path(wanted))
    }

    /// A file, or a folder with all that is in it, as the changes that would make it again.
    pub fn snapshot(self, root: &str) -> Vec<Change> {
        self.with(|files| files.snapshot(root))
    }

    /// Creates the folders above the file too.
    pub fn write(self, path: &str, bytes: impl Into<Bytes>) {
        self.apply(&Change::File { path: path.to_owned(), bytes: bytes.into() });
    }

    /// Keeps the encoding and the line ends that the file has.
    pub fn write_text(self, path: &str, text: &str) {
        let encoding = self.read(path).map(|old| eyrie_text::decode_exact(&old).encoding);
        self.write(path, encoding.unwrap_or_default().encode(text));
    }

    /// Makes a change of the user's.
    pub fn apply(self, change: &Change) {
        self.store.send(Message::Write(vec![change.clone()]));
    }

    /// Follows what storage holds, without storing it again.
    pub fn restore(self, change: &Change, modified_ms: i64) {
        self.store.send(Message::Load(change.clone(), modified_ms));
    }

    /// The listener stays for the life of the page.
    pub fn on_change(self, listener: impl Fn(&FileChange) + 'static) {
        self.store.on_effect(move |effect| {
            if let Effect::Changed(change, author) = effect {
                listener(&FileChange { change, is_local: *author != Author::Storage });
            }
        });
    }
}

/// A file's size in words.
pub fn size_in_words(bytes: usize) -> String {
    match bytes {
        1 => "1 byte".to_owned(),
        0 | 2..1000 => format!("{bytes} bytes"),
        1000..1_000_000 => format!("{} kB", (bytes + 500) / 1000),
        _ => format!("{} MB", (bytes + 500_000) / 1_000_000),
    }
}
