//! Which of the page's files a worker has a copy of.

use std::collections::BTreeMap;

use eyrie_host::{Change, path};
use eyrie_protocol::ToWorker;

use super::FileTree;

/// The default is that of a new worker.
#[derive(Default)]
pub struct Mirror {
    /// The revision of each file and folder that the worker has.
    revisions: BTreeMap<String, u64>,
    version: u64,
}

impl Mirror {
    /// The messages that bring the worker up to date. `is_wanted` takes a file's path and size.
    pub fn catch_up(
        &mut self,
        files: &FileTree,
        is_wanted: fn(&str, usize) -> bool,
    ) -> Vec<ToWorker> {
        if std::mem::replace(&mut self.version, files.version) == files.version {
            return Vec::new();
        }
        let mut known = std::mem::take(&mut self.revisions);
        let mut changes = Vec::new();
        for (path, node) in &files.nodes {
            if node.bytes.as_ref().is_none_or(|bytes| is_wanted(path, bytes.len())) {
                if known.remove(path) != Some(node.revision) {
                    changes.push((node.as_change(path), node.modified_ms));
                }
                self.revisions.insert(path.clone(), node.revision);
            }
        }
        let removed = known.into_keys().map(|path| (Change::Removed { path }, 0));
        let message = |(change, modified_ms)| ToWorker::File { change, modified_ms };
        removed.chain(changes).map(message).collect()
    }

    /// Notes a change that came from the worker. It is not sent back, as the worker may be further.
    pub fn adopt(&mut self, files: &FileTree, change: &Change) {
        match change {
            Change::Removed { path } => {
                self.revisions.retain(|known, _| !path::is_within(known, path));
            }
            _ => {
                self.revisions.insert(change.path().to_owned(), files.revision(change.path()));
            }
        }
    }
}
