//! Takes in what a run writes and removes, and keeps the user's files as they were before it.

use std::collections::BTreeSet;

use eyrie_host::{Change, path};
use eyrie_kit::{Page, Written};
use leptos::prelude::*;

use crate::workspace::Workspace;

#[derive(Clone, Copy)]
pub struct Writes {
    workspace: Workspace,
    /// What runs have created. Writing these again harms nothing of the user's.
    outputs: StoredValue<BTreeSet<String>>,
    /// The files that this run has written.
    touched: StoredValue<BTreeSet<String>>,
    /// The user's files as they were before this run replaced or removed them.
    replaced: StoredValue<Vec<Change>>,
    /// What has come so far of a large file.
    incomplete: StoredValue<Vec<u8>>,
}

impl Writes {
    pub fn new(workspace: Workspace) -> Self {
        let outputs = StoredValue::new(BTreeSet::<String>::new());
        workspace.page.files.on_change(move |file| {
            let mut outputs = outputs.write_value();
            match file.change {
                Change::Removed { path } => outputs.retain(|output| !path::is_within(output, path)),
                change => drop(outputs.remove(change.path())),
            }
        });
        Self {
            workspace,
            outputs,
            touched: StoredValue::default(),
            replaced: StoredValue::default(),
            incomplete: StoredValue::default(),
        }
    }

    pub fn begin_run(self) {
        self.touched.write_value().clear();
        self.replaced.write_value().clear();
        self.incomplete.set_value(Vec::new());
        self.workspace.forget_replaced();
    }

    pub fn take_part(self, path: &str, size: usize, part: &[u8]) {
        let mut bytes = std::mem::take(&mut *self.incomplete.write_value());
        bytes.reserve_exact(size - bytes.len());
        bytes.extend_from_slice(part);
        if bytes.len() < size {
            self.incomplete.set_value(bytes);
        } else {
            self.take_in(&Change::File { path: path.to_owned(), bytes: bytes.into() });
        }
    }

    pub fn take_in(self, change: &Change) {
        let Page { files, run, .. } = self.workspace.page;
        let path = change.path().to_owned();
        let previous = files.read(&path);
        if matches!(change, Change::Removed { .. }) {
            // A temporary file has never been here, and a folder has taken its files along.
            let lost = files.snapshot(&path);
            if !lost.is_empty() {
                for old in &lost {
                    self.keep_if_users(old);
                }
                run.client.adopt(change);
                run.written.write().retain(|written| !path::is_within(&written.path, &path));
                self.touched.write_value().retain(|known| !path::is_within(known, &path));
            }
            return;
        }
        let old = previous.clone().map(|bytes| Change::File { path: path.clone(), bytes });
        let is_users = old.is_some_and(|old| old != *change && self.keep_if_users(&old));
        run.client.adopt(change);
        if !is_users {
            self.outputs.write_value().insert(path.clone());
        }
        if matches!(change, Change::File { .. }) && self.touched.write_value().insert(path.clone())
        {
            run.written.write().push(Written { path, previous });
        }
    }

    /// Says whether it is.
    fn keep_if_users(self, old: &Change) -> bool {
        let Change::File { path, bytes } = old else { return false };
        let is_users =
            !self.outputs.read_value().contains(path) && !self.touched.read_value().contains(path);
        if is_users {
            self.workspace.keep_replaced(path, bytes);
            self.replaced.write_value().push(old.clone());
        }
        is_users
    }

    pub fn offer_undo(self) {
        let replaced = std::mem::take(&mut *self.replaced.write_value());
        self.workspace.offer_to_restore("The program changed", replaced);
    }
}
