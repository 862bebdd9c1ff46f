//! What runs have written, and which of the user's files they have replaced.

use std::collections::BTreeSet;
use std::sync::Arc;

use eyrie_host::{Change, path};

use super::Bytes;

/// A file that the last run has written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Written {
    /// Where it is.
    pub path: String,
    /// What the file held before this run, such as the previous run's output.
    pub previous: Option<Bytes>,
}

/// Tells the output of runs from the user's own files.
#[derive(Default)]
pub struct Outputs {
    /// In the order of their first writing.
    pub written: Arc<Vec<Written>>,
    /// The same, to look up.
    touched: BTreeSet<String>,
    /// What runs have created. Writing these again harms nothing of the user's.
    created: BTreeSet<String>,
    /// The user's files as they were before this run replaced or removed them.
    pub(crate) replaced: Vec<Change>,
    /// What has come so far of a large file.
    incomplete: Vec<u8>,
}

impl Outputs {
    pub(crate) fn begin_run(&mut self) {
        *self = Self { created: std::mem::take(&mut self.created), ..Self::default() };
    }

    /// The whole file, if this part was its last.
    pub(crate) fn take_part(&mut self, size: usize, part: &[u8]) -> Option<Bytes> {
        self.incomplete.reserve_exact(size - self.incomplete.len());
        self.incomplete.extend_from_slice(part);
        (self.incomplete.len() >= size).then(|| std::mem::take(&mut self.incomplete).into())
    }

    pub(crate) fn is_users(&self, path: &str) -> bool {
        !self.created.contains(path) && !self.touched.contains(path)
    }

    /// Call it after [`Outputs::notice`].
    pub(crate) fn add(&mut self, written: Written, was_users: bool) {
        if !was_users {
            self.created.insert(written.path.clone());
        }
        if self.touched.insert(written.path.clone()) {
            Arc::make_mut(&mut self.written).push(written);
        }
    }

    /// A file that anyone has changed is no longer a run's own.
    pub(crate) fn notice(&mut self, change: &Change) {
        let Change::Removed { path } = change else {
            self.created.remove(change.path());
            return;
        };
        let stays = |known: &String| !path::is_within(known, path);
        self.created.retain(stays);
        self.touched.retain(stays);
        if !self.written.iter().all(|file| stays(&file.path)) {
            Arc::make_mut(&mut self.written).retain(|file| stays(&file.path));
        }
    }

    pub(crate) fn paths_mut(&mut self) -> impl Iterator<Item = &mut String> {
        Arc::make_mut(&mut self.written).iter_mut().map(|file| &mut file.path)
    }
}
