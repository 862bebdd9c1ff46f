//! Changing files, and what follows from that for all that refers to them.

use std::sync::Arc;

use eyrie_host::{Change, path};
use eyrie_protocol::changes::Resume;

use crate::{
    Author, Bytes, Deletion, Effect, Message, Panes, Run, RunState, State, Viewer, Written, moved,
    moved_path,
};

impl State {
    /// Every change of a file goes through here.
    pub(super) fn write(&mut self, changes: impl IntoIterator<Item = Change>, author: Author) {
        for change in changes {
            self.distrust_copies_of(&change, author);
            self.files.apply(&change, self.now_ms);
            self.outputs.notice(&change);
            if let Change::Removed { path } = &change {
                let is_gone = |known: &str| path::is_within(known, path);
                self.tabs.forget(&is_gone);
                if matches!(&self.panes.viewer, Viewer::Preview(shown) if is_gone(shown)) {
                    self.panes.view(Viewer::Design);
                }
            }
            // What a failed run left is kept only until the next run or edit.
            if matches!(self.run.state, RunState::Ended(_)) {
                self.forget_pause();
            }
            self.effects.push(Effect::Changed(change, author));
        }
    }

    /// The group, the waiting changes, undo and the worker's designs hold for one state of a file.
    fn distrust_copies_of(&mut self, change: &Change, author: Author) {
        let changed = change.path();
        let is_concerned = |design: &str| path::is_within(design, changed);
        if matches!(change, Change::Folder { .. }) {
            return;
        }
        if self.designs.path.as_deref().is_some_and(is_concerned) {
            self.designs.group = Arc::default();
        }
        if self.review.view_before.path.as_deref().is_some_and(is_concerned) {
            self.review.view_before.group = Arc::default();
        }
        self.review.notice(changed, author == Author::Review);
        let may_be_design = eyrie_text::is_design(changed)
            || self.files.is_folder(changed)
            || self.designs.path.as_deref().is_some_and(is_concerned);
        if may_be_design && author != Author::Review {
            self.review.resume = Resume::No;
        }
        if may_be_design && author != Author::Run && self.run.state.is_active() {
            self.review.overtaken.push(changed.to_owned());
        }
    }

    /// Tabs, and what Run uses, follow the files.
    pub(super) fn rename(&mut self, from: &str, to: &str) {
        let Ok(to) = self.files.destination(from, to) else { return };
        let entries = self.files.snapshot(from);
        self.write(entries.iter().map(|entry| moved(entry, from, &to)), Author::User);
        let previewed = match &mut self.panes.viewer {
            Viewer::Preview(path) => Some(path),
            Viewer::Design => None,
        };
        (self.tabs.paths_mut().chain(self.designs.paths_mut()))
            .chain(self.outputs.paths_mut())
            .chain(self.debugger.breakpoints.iter_mut().map(|mark| &mut mark.path))
            .chain(previewed)
            .for_each(|path| *path = moved_path(path, from, &to));
        self.send_breakpoints();
        self.write([Change::Removed { path: from.to_owned() }], Author::User);
    }

    pub(super) fn delete(&mut self, root: String) {
        let in_use = [&self.tabs.program, &self.designs.path].into_iter().flatten();
        let in_use = in_use.filter(|path| path::is_within(path, &root)).cloned().collect();
        let entries = self.files.snapshot(&root);
        self.write([Change::Removed { path: root.clone() }], Author::User);
        let text = format!("Deleted {}.", path::name(&root));
        self.offer(text, "Undo", Message::Undelete(Deletion { root, entries, in_use }));
    }

    pub(super) fn undelete(&mut self, Deletion { root, entries, in_use }: &Deletion) {
        // The name may have been taken since.
        let place = self.files.free_path(root);
        self.write(entries.iter().map(|entry| moved(entry, root, &place)), Author::User);
        in_use.iter().for_each(|path| self.open(&moved_path(path, root, &place)));
    }

    pub(super) fn close_project(&mut self) {
        // What the run still writes must not reach the next project.
        if self.run.state.is_active() {
            self.effects.push(Effect::ReplaceWorker);
        }
        self.write([Change::Removed { path: "/".to_owned() }], Author::Storage);
        self.console.clear();
        let old = std::mem::take(self);
        *self = Self {
            files: old.files,
            console: old.console,
            run: Run { serial: old.run.serial, ..Run::default() },
            panes: Panes { theme: old.panes.theme, panel: old.panes.panel, ..Panes::default() },
            effects: old.effects,
            ..Self::default()
        };
    }

    /// Takes in what a run has written or removed, and keeps the user's files as they were before it.
    pub(super) fn take_output(&mut self, change: Change) {
        let old = self.files.snapshot(change.path());
        let written = match &change {
            // A temporary file has never been here.
            Change::Removed { .. } if old.is_empty() => return,
            Change::Folder { .. } => return self.write([change], Author::Run),
            Change::Removed { .. } => None,
            Change::File { path, .. } => {
                Some(Written { path: path.clone(), previous: self.files.read(path) })
            }
        };
        let mut was_users = false;
        for old in old.into_iter().filter(|old| *old != change) {
            if let Change::File { path, bytes } = &old
                && self.outputs.is_users(path)
            {
                was_users = true;
                self.effects.push(Effect::KeepReplaced(path.clone(), Arc::clone(bytes)));
                self.outputs.replaced.push(old);
            }
        }
        self.write([change], Author::Run);
        if let Some(written) = written {
            self.outputs.add(written, was_users);
        }
    }

    /// The list of written files offers what was overwritten, and a notice what was removed.
    pub(super) fn recall_replaced(&mut self, files: Vec<(String, Bytes)>) {
        let mut removed = Vec::new();
        for (path, bytes) in files {
            if self.files.read(&path).is_some_and(|now| now != bytes) {
                self.outputs.add(Written { path, previous: Some(bytes) }, true);
            } else if self.files.vacancy(&path).is_ok() {
                removed.push(Change::File { path, bytes });
            }
        }
        self.offer_to_restore("The last run removed", removed);
    }

    /// Says what happened to these files, if there are any, and offers to undo it.
    pub(super) fn offer_to_restore(&mut self, happened: &str, files: Vec<Change>) {
        let what = match files.as_slice() {
            [] => return,
            [only] => path::name(only.path()).to_owned(),
            all => format!("{} of your files", all.len()),
        };
        self.offer(format!("{happened} {what}."), "Undo", Message::Write(files));
    }

    /// A file and a folder never get the same name, and what is replaced can be had back.
    pub(super) fn add(&mut self, entries: Vec<Change>) {
        let mut replaced = Vec::new();
        for entry in entries {
            let path = entry.path();
            let old = self.files.read(path).map(|bytes| Change::File { path: path.into(), bytes });
            let is_file = matches!(entry, Change::File { .. });
            let clashes = if is_file { self.files.is_folder(path) } else { old.is_some() };
            if clashes || self.files.file_in_the_way(path).is_some() {
                self.effects.push(Effect::Warn(format!(
                    "Cannot open {}: a file and a folder would have the same name; rename one of them.", path::name(path)
                )));
            } else {
                replaced.extend(old.filter(|old| *old != entry));
                self.write([entry], Author::User);
            }
        }
        self.offer_to_restore("Replaced", replaced);
    }
}
