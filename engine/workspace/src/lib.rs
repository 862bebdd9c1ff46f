//! A project outside the browser: as a .zip, and as a link. `docs/storage.md` has the formats.

pub mod archive;
pub mod link;

use std::collections::BTreeSet;

use eyrie_host::{Change, path};
use serde::{Deserialize, Serialize};

/// The most files and folders that are taken in at once.
pub const MAX_ENTRIES: usize = 20_000;
/// The most bytes that are taken in at once.
pub const MAX_UNPACKED_SIZE: usize = 512 << 20;
const MAX_PATH_LENGTH: usize = 1024;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Project {
    pub setup: Setup,
    /// Files and folders, with absolute paths.
    pub entries: Vec<Change>,
}

/// A project's name, and what Run uses. Absent and unknown fields are no error.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Setup {
    pub name: String,
    pub program: Option<String>,
    pub design: Option<String>,
    /// The design is the site's sample of that name, and so need not be carried along.
    pub design_is_sample: bool,
    pub variant: String,
    pub arguments: String,
}

/// Each message continues a sentence such as "Cannot open x.zip: ...".
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum Error {
    #[error("it is damaged or cut off ({0}); get it again")]
    Damaged(String),
    #[error("{0} is encrypted or packed in a rare way; unpack the archive and open its folder")]
    Unsupported(String),
    #[error("it has format version {0}, from a newer Eyrie; reload the page to update")]
    Newer(u32),
    #[error("it unpacks to more than the limit of {0} MB; open only the files that you need")]
    TooLarge(usize),
    #[error("it holds more than the limit of {MAX_ENTRIES} files; open only those that you need")]
    TooManyEntries,
    #[error("it holds a file with the unusable name {0:?}")]
    BadPath(String),
    #[error("it would take {0} characters, and a link can have {max}", max = link::MAX_LENGTH)]
    TooLongForLink(usize),
}

/// The absolute path for a name from outside, which cannot lead out of the root.
pub fn checked_path(name: &str) -> Result<String, Error> {
    let resolved = path::resolve("/", &format!("/{name}"));
    let is_usable =
        resolved != "/" && name.len() <= MAX_PATH_LENGTH && !name.contains(char::is_control);
    if is_usable { Ok(resolved) } else { Err(Error::BadPath(name.chars().take(80).collect())) }
}

/// What file managers and version control leave among a person's files.
pub fn is_clutter(path: &str) -> bool {
    let is_clutter = |step| matches!(step, "__MACOSX" | ".DS_Store" | ".git" | "Thumbs.db");
    path.split('/').any(is_clutter)
}

impl Project {
    /// Refuses entries that could not all exist together.
    fn checked(self) -> Result<Self, Error> {
        let mut files = BTreeSet::new();
        for entry in &self.entries {
            if matches!(entry, Change::File { .. }) && !files.insert(entry.path()) {
                return Err(Error::Damaged(format!("{} is in it twice", entry.path())));
            }
        }
        for entry in &self.entries {
            let path = entry.path();
            let above = path::folders_above(path);
            let mut folders = above.chain(matches!(entry, Change::Folder { .. }).then_some(path));
            if let Some(both) = folders.find(|folder| files.contains(folder)) {
                return Err(Error::Damaged(format!("{both} is both a file and a folder")));
            }
        }
        Ok(self)
    }
}

fn damaged(cause: impl ToString) -> Error {
    Error::Damaged(cause.to_string())
}
