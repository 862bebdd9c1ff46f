//! The files of the open project. Paths are absolute, with forward slashes.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use eyrie_host::{Change, path};
use leptos::prelude::*;

use crate::browser::now_ms;

pub type Bytes = Arc<Vec<u8>>;

#[derive(Clone, Debug)]
pub(crate) struct Node {
    /// A folder has none.
    pub bytes: Option<Bytes>,
    pub modified_ms: i64,
    pub revision: u64,
}

/// What a listener hears. A removed folder is followed by nothing about its contents.
pub struct FileChange<'a> {
    pub change: &'a Change,
    /// False when the change came from storage, and so is stored already.
    pub is_local: bool,
}

type Listener = Rc<dyn Fn(&FileChange)>;

#[derive(Clone, Copy)]
pub struct Files {
    pub(crate) nodes: StoredValue<BTreeMap<String, Node>>,
    /// Grows with every change.
    pub(crate) version: RwSignal<u64>,
    /// Fires when a path comes or goes.
    names: Trigger,
    listeners: StoredValue<Vec<Listener>, LocalStorage>,
}

impl Files {
    pub(crate) fn new() -> Self {
        Self {
            nodes: StoredValue::default(),
            version: RwSignal::new(0),
            names: Trigger::new(),
            listeners: StoredValue::new_local(Vec::new()),
        }
    }

    /// Every file, in order. Tracks the coming and going of paths.
    pub fn paths(self) -> Vec<String> {
        self.list(|node| node.bytes.is_some())
    }

    /// Every folder but the root, in order. Tracks the coming and going of paths.
    pub fn folders(self) -> Vec<String> {
        self.list(|node| node.bytes.is_none())
    }

    fn list(self, wanted: fn(&Node) -> bool) -> Vec<String> {
        self.names.track();
        let nodes = self.nodes.read_value();
        nodes.iter().filter(|(_, node)| wanted(node)).map(|(path, _)| path.clone()).collect()
    }

    /// Tracks the coming and going of paths.
    pub fn exists(self, path: &str) -> bool {
        self.names.track();
        self.nodes.read_value().contains_key(path)
    }

    pub fn is_folder(self, path: &str) -> bool {
        path == "/" || self.nodes.read_value().get(path).is_some_and(|node| node.bytes.is_none())
    }

    /// Differs after each write of the file, and is 0 without it. It tracks every change of any
    /// file, so read it in a `Memo`.
    pub fn revision(self, path: &str) -> u64 {
        self.version.track();
        self.nodes.read_value().get(path).map_or(0, |node| node.revision)
    }

    /// Not tracked.
    pub fn read(self, path: &str) -> Option<Bytes> {
        self.nodes.read_value().get(path)?.bytes.clone()
    }

    /// Milliseconds since 1970; 0 without the file. Not tracked.
    pub fn modified_ms(self, path: &str) -> i64 {
        self.nodes.read_value().get(path).map_or(0, |node| node.modified_ms)
    }

    /// The text whatever its encoding, with `\n` for each line end. Not tracked.
    pub fn read_text(self, path: &str) -> Option<String> {
        Some(eyrie_text::decode(&self.read(path)?).text)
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

    /// `wanted` if nothing has that path, else the first free one of `name-2.ext`, `name-3.ext`...
    pub fn free_path(self, wanted: &str) -> String {
        let (folder, stem) = (path::folder(wanted), path::stem(wanted));
        let extension = path::extension(wanted);
        let numbered = (2..).map(|number| format!("{folder}{stem}-{number}{extension}"));
        let nodes = self.nodes.read_value();
        let mut candidates = std::iter::once(wanted.to_owned()).chain(numbered);
        candidates.find(|path| !nodes.contains_key(path)).unwrap_or_default()
    }

    /// A file, or a folder with all that is in it, as the changes that would make it again.
    pub fn snapshot(self, root: &str) -> Vec<Change> {
        let nodes = self.nodes.read_value();
        let alike = nodes.range(root.to_owned()..).take_while(|(path, _)| path.starts_with(root));
        let within = alike.filter(|(path, _)| path::is_within(path, root));
        within.map(|(path, node)| node.as_change(path)).collect()
    }

    pub fn apply(self, change: &Change) {
        self.record(change, now_ms() as i64, true);
    }

    /// Follows what storage holds, without storing it again.
    pub fn restore(self, change: &Change, modified_ms: i64) {
        self.record(change, modified_ms, false);
    }

    fn record(self, change: &Change, modified_ms: i64, is_local: bool) {
        let revision = self.version.get_untracked() + 1;
        let mut nodes = self.nodes.write_value();
        let count = nodes.len();
        let mut put = |path: &str, bytes| {
            let mut folder = path::parent(path);
            while folder != "/" && !nodes.contains_key(&folder) {
                let parent = path::parent(&folder);
                nodes.insert(folder, Node { bytes: None, modified_ms, revision });
                folder = parent;
            }
            nodes.insert(path.to_owned(), Node { bytes, modified_ms, revision });
        };
        match change {
            Change::File { path, bytes } => put(path, Some(Arc::clone(bytes))),
            Change::Folder { path } if path == "/" => {}
            Change::Folder { path } => put(path, None),
            Change::Removed { path } => {
                if nodes.remove(path).is_none_or(|node| node.bytes.is_none()) {
                    nodes.retain(|known, _| !path::is_within(known, path));
                }
            }
        }
        let has_other_names = nodes.len() != count;
        drop(nodes);
        self.version.set(revision);
        if has_other_names {
            self.names.notify();
        }
        for listener in self.listeners.get_value() {
            listener(&FileChange { change, is_local });
        }
    }

    /// The listener stays for the life of the page.
    pub fn on_change(self, listener: impl Fn(&FileChange) + 'static) {
        self.listeners.write_value().push(Rc::new(listener));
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

impl Node {
    pub fn as_change(&self, path: &str) -> Change {
        match &self.bytes {
            Some(bytes) => Change::File { path: path.to_owned(), bytes: Arc::clone(bytes) },
            None => Change::Folder { path: path.to_owned() },
        }
    }
}
