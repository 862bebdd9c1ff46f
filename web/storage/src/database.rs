//! The records of the database, and what is asked of it.

use eyrie_host::Change;
use eyrie_state::Bytes;
use serde::{Deserialize, Serialize};

/// A record of the store `projects`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ProjectName {
    pub id: String,
    pub name: String,
}

/// A record of the store `files`, without the project that it belongs to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileRecord {
    pub path: String,
    /// A folder has none.
    pub bytes: Option<Bytes>,
    pub modified_ms: i64,
    /// The tab that wrote it, a colon, and a number that differs for each write.
    pub stamp: String,
}

impl FileRecord {
    pub(crate) fn into_change(self) -> Change {
        match self.bytes {
            Some(bytes) => Change::File { path: self.path, bytes },
            None => Change::Folder { path: self.path },
        }
    }
}

/// Why the database did not do as asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StorageError {
    #[error("the browser's storage is full")]
    Full,
    #[error("a newer Eyrie is open in another tab, so reload this one")]
    Outdated,
    #[error("the browser's storage is not available")]
    Unavailable,
}

pub(crate) type Result<T> = std::result::Result<T, StorageError>;

/// What a transaction may do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
}

/// All or nothing: dropped without [`Transaction::commit`], it changes nothing. While it is open,
/// its user may wait only for its own answers, or a browser ends it early.
pub trait Transaction {
    fn has_project(&self, id: &str) -> impl Future<Output = Result<bool>>;
    fn put_project(&self, project: &ProjectName) -> Result<()>;
    /// Spares a copy of the file's content.
    fn stamp(&self, project: &str, path: &str) -> impl Future<Output = Result<Option<String>>>;
    /// Asks at once, so that many questions can be under way together.
    fn file(&self, project: &str, path: &str) -> impl Future<Output = Result<Option<FileRecord>>>;
    /// In the order of their paths.
    fn files(&self, project: &str) -> impl Future<Output = Result<Vec<FileRecord>>>;
    fn put_file(&self, project: &str, file: &FileRecord) -> Result<()>;
    fn delete_file(&self, project: &str, path: &str) -> Result<()>;
    /// Ends once the changes are on disk.
    fn commit(self) -> impl Future<Output = Result<()>>;
}
