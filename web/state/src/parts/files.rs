//! The files of the open project. Paths are absolute, with forward slashes.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use eyrie_host::{Change, path};

/// A file's content, which is never changed in place.
pub type Bytes = Arc<Vec<u8>>;

/// Why a file or a folder cannot have a name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NameError {
    /// It is empty or too long, or holds a control character.
    #[error("That name cannot be used.")]
    Unusable,
    /// Something has this path.
    #[error("{0} exists already.")]
    Taken(String),
    /// This file has the name of one of its folders.
    #[error("{0} is a file, not a folder.")]
    BelowFile(String),
    /// It lies in what is being moved.
    #[error("A folder cannot be moved into itself.")]
    InsideItself,
}

pub(super) struct Node {
    /// A folder has none.
    pub bytes: Option<Bytes>,
    pub modified_ms: i64,
    pub revision: u64,
}

/// Files and folders in memory.
#[derive(Default)]
pub struct FileTree {
    pub(super) nodes: BTreeMap<String, Node>,
    /// The path of each design in lower case, and as it is.
    designs: BTreeSet<(String, String)>,
    /// Grows with every change.
    pub version: u64,
    /// Grows when a path comes or goes.
    pub names_version: u64,
}

impl FileTree {
    /// Every file, in order.
    pub fn paths(&self) -> impl Iterator<Item = &String> {
        self.nodes.iter().filter(|(_, node)| node.bytes.is_some()).map(|(path, _)| path)
    }

    /// Every folder but the root, in order.
    pub fn folders(&self) -> impl Iterator<Item = &String> {
        self.nodes.iter().filter(|(_, node)| node.bytes.is_none()).map(|(path, _)| path)
    }

    /// As a file or a folder.
    pub fn exists(&self, path: &str) -> bool {
        self.nodes.contains_key(path)
    }

    /// The root is one.
    pub fn is_folder(&self, path: &str) -> bool {
        path == "/" || self.nodes.get(path).is_some_and(|node| node.bytes.is_none())
    }

    /// Differs after each write of the file, and is 0 without it.
    pub fn revision(&self, path: &str) -> u64 {
        self.nodes.get(path).map_or(0, |node| node.revision)
    }

    /// `None` for a folder.
    pub fn read(&self, path: &str) -> Option<Bytes> {
        self.nodes.get(path)?.bytes.clone()
    }

    /// Milliseconds since 1970; 0 without the file.
    pub fn modified_ms(&self, path: &str) -> i64 {
        self.nodes.get(path).map_or(0, |node| node.modified_ms)
    }

    /// The design of this path in any letter case.
    pub(crate) fn find_design(&self, path: &str) -> Option<&str> {
        let wanted = path.to_lowercase();
        let (lower, exact) = self.designs.range((wanted.clone(), String::new())..).next()?;
        (*lower == wanted).then_some(exact)
    }

    /// `wanted` if nothing has that path, else the first free one of `name-2.ext`, `name-3.ext`...
    pub fn free_path(&self, wanted: &str) -> String {
        let (folder, stem) = (path::folder(wanted), path::stem(wanted));
        let extension = path::extension(wanted);
        let numbered = (2..).map(|number| format!("{folder}{stem}-{number}{extension}"));
        let mut candidates = std::iter::once(wanted.to_owned()).chain(numbered);
        candidates.find(|path| !self.exists(path)).unwrap_or_default()
    }

    /// The path for a name that the user has typed, if it is free.
    pub fn vacancy(&self, typed: &str) -> Result<String, NameError> {
        let path = eyrie_workspace::checked_path(typed.trim()).map_err(|_| NameError::Unusable)?;
        match self.file_in_the_way(&path) {
            _ if self.exists(&path) => Err(NameError::Taken(path)),
            Some(file) => Err(NameError::BelowFile(file)),
            None => Ok(path),
        }
    }

    /// The same, for a file or a folder that is to move there.
    pub fn destination(&self, from: &str, typed: &str) -> Result<String, NameError> {
        let to = self.vacancy(typed)?;
        if path::is_within(&to, from) { Err(NameError::InsideItself) } else { Ok(to) }
    }

    /// The file that has the name of a folder above `path`.
    pub fn file_in_the_way(&self, path: &str) -> Option<String> {
        path::folders_above(path).find(|folder| self.read(folder).is_some()).map(str::to_owned)
    }

    /// A file, or a folder with all that is in it, as the changes that would make it again.
    pub fn snapshot(&self, root: &str) -> Vec<Change> {
        let later = self.nodes.range(root.to_owned()..);
        let alike = later.take_while(|(path, _)| path.starts_with(root));
        let within = alike.filter(|(path, _)| path::is_within(path, root));
        within.map(|(path, node)| node.as_change(path)).collect()
    }

    /// The change that would put a file back as it is now.
    pub(crate) fn way_back(&self, path: &str) -> Change {
        match self.read(path) {
            Some(bytes) => Change::File { path: path.to_owned(), bytes },
            None => Change::Removed { path: path.to_owned() },
        }
    }

    /// Creates the folders above a file too.
    pub(crate) fn apply(&mut self, change: &Change, modified_ms: i64) {
        self.version += 1;
        let count = self.nodes.len();
        match change {
            Change::File { path, bytes } => self.put(path, Some(Arc::clone(bytes)), modified_ms),
            Change::Folder { path } if path == "/" => {}
            Change::Folder { path } => self.put(path, None, modified_ms),
            Change::Removed { path } => {
                for gone in self.snapshot(path) {
                    self.nodes.remove(gone.path());
                    self.designs.remove(&(gone.path().to_lowercase(), gone.path().to_owned()));
                }
            }
        }
        self.names_version += u64::from(self.nodes.len() != count);
    }

    fn put(&mut self, path: &str, bytes: Option<Bytes>, modified_ms: i64) {
        let revision = self.version;
        for folder in path::folders_above(path) {
            if !self.exists(folder) {
                self.nodes.insert(folder.to_owned(), Node { bytes: None, modified_ms, revision });
            }
        }
        if bytes.is_some() && eyrie_text::is_design(path) {
            self.designs.insert((path.to_lowercase(), path.to_owned()));
        }
        self.nodes.insert(path.to_owned(), Node { bytes, modified_ms, revision });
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

/// An entry of `from`, or `from` itself, as it is after `from` has become `to`.
pub fn moved(entry: &Change, from: &str, to: &str) -> Change {
    let path = moved_path(entry.path(), from, to);
    match entry {
        Change::File { bytes, .. } => Change::File { path, bytes: bytes.clone() },
        Change::Folder { .. } => Change::Folder { path },
        Change::Removed { .. } => Change::Removed { path },
    }
}

pub(crate) fn moved_path(path: &str, from: &str, to: &str) -> String {
    let rest =
        path.strip_prefix(from.trim_end_matches('/')).filter(|_| path::is_within(path, from));
    rest.map_or_else(|| path.to_owned(), |rest| format!("{}{rest}", to.trim_end_matches('/')))
}
