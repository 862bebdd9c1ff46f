//! The one door between the engine and the outside: files, clock, locale, settings, console.
//!
//! Whatever takes time or needs a person (dialogs, `sleep`, the network, `system`) is not a
//! method here: a run hands it back as a request, so that the browser never has to block.

mod memory;
pub mod path;
pub mod shared_bytes;

use serde::{Deserialize, Serialize};

pub use memory::{Change, MemoryHost};

/// Paths given to a host are absolute or relative to [`Host::working_folder`]. They may use
/// either slash, and their letter case may be wrong: an exact match wins, then a caseless one.
pub trait Host {
    fn read(&self, path: &str) -> Result<Vec<u8>, FileError>;
    /// Fails when the file's folder does not exist, as in EAGLE.
    fn write(&mut self, path: &str, bytes: &[u8], mode: WriteMode) -> Result<(), FileError>;
    /// Removes a file or an empty folder.
    fn remove(&mut self, path: &str) -> Result<(), FileError>;
    /// Creates a folder and those above it.
    fn create_folder(&mut self, path: &str) -> Result<(), FileError>;
    fn list(&self, folder: &str) -> Result<Vec<Entry>, FileError>;
    /// The entry's `path` is absolute and spelt as stored.
    fn entry(&self, path: &str) -> Option<Entry>;

    /// Absolute, with forward slashes.
    fn working_folder(&self) -> String;
    /// Where files of one kind are looked for.
    fn folders(&self, kind: FolderKind) -> Vec<String>;

    /// Milliseconds since 1970, UTC.
    fn now_ms(&self) -> i64;
    /// Seconds that local time is ahead of UTC at the given second since 1970.
    fn utc_offset(&self, at: i64) -> i32;
    /// A language tag such as `en-US`.
    fn locale(&self) -> String;

    fn setting(&self, name: &str) -> Option<String>;
    fn set_setting(&mut self, name: &str, value: &str) -> Result<(), FileError>;

    /// Shows text to the user. `Output` is a stream; the others take one message a call.
    fn show(&mut self, channel: Channel, text: &str);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WriteMode {
    Replace,
    Append,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FolderKind {
    Home,
    Installation,
    Documents,
    Libraries,
    DesignRules,
    Programs,
    Scripts,
    CamJobs,
    Projects,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Channel {
    /// `printf` outside any `output`.
    Output,
    Status,
    Note,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub path: String,
    pub is_folder: bool,
    pub size: u64,
    pub modified_ms: i64,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum FileError {
    #[error("no such file or folder")]
    NotFound,
    #[error("it is a folder")]
    IsFolder,
    /// The user has not allowed it; the text says how to.
    #[error("{0}")]
    Denied(String),
    #[error("{0}")]
    Other(String),
}
