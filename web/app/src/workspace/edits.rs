//! Creating, moving and deleting files and folders.

use eyrie_host::{Change, path};
use eyrie_kit::Viewer;
use leptos::prelude::*;

use super::Workspace;

/// An entry of `from`, or `from` itself, as it is after `from` has become `to`.
pub fn moved(entry: &Change, from: &str, to: &str) -> Change {
    let path = moved_path(entry.path(), from, to);
    match entry {
        Change::File { bytes, .. } => Change::File { path, bytes: bytes.clone() },
        Change::Folder { .. } => Change::Folder { path },
        Change::Removed { .. } => Change::Removed { path },
    }
}

fn moved_path(path: &str, from: &str, to: &str) -> String {
    let rest =
        path.strip_prefix(from.trim_end_matches('/')).filter(|_| path::is_within(path, from));
    rest.map_or_else(|| path.to_owned(), |rest| format!("{}{rest}", to.trim_end_matches('/')))
}

impl Workspace {
    /// The path for a name that the user typed, if it is free.
    pub(super) fn vacancy(self, typed: &str) -> Result<String, String> {
        let path = eyrie_workspace::checked_path(typed.trim())
            .map_err(|_| "That name cannot be used.".to_owned())?;
        if untrack(|| self.page.files.exists(&path)) {
            return Err(format!("{path} exists already."));
        }
        self.file_in_the_way(&path)
            .map_or(Ok(path), |file| Err(format!("{file} is a file, not a folder.")))
    }

    /// The file that has the name of a folder above `path`.
    pub(super) fn file_in_the_way(self, path: &str) -> Option<String> {
        path::folders_above(path)
            .find(|folder| self.page.files.read(folder).is_some())
            .map(str::to_owned)
    }

    pub fn create_file(self, typed: &str) -> Result<(), String> {
        let path = self.vacancy(typed)?;
        self.page.files.write(&path, Vec::new());
        self.page.edit(&path);
        Ok(())
    }

    pub fn create_folder(self, typed: &str) -> Result<(), String> {
        self.page.files.apply(&Change::Folder { path: self.vacancy(typed)? });
        Ok(())
    }

    pub fn duplicate(self, file: &str) {
        let files = self.page.files;
        let copy = files.free_path(file);
        files.write(&copy, files.read(file).unwrap_or_default());
        self.page.open(&copy);
    }

    /// Tabs, and what Run uses, follow the files.
    pub fn rename(self, from: &str, typed: &str) -> Result<(), String> {
        let page = self.page;
        if path::resolve("/", typed.trim()) == from {
            return Ok(());
        }
        let to = self.vacancy(typed)?;
        if path::is_within(&to, from) {
            return Err("A folder cannot be moved into itself.".to_owned());
        }
        page.files
            .snapshot(from)
            .iter()
            .for_each(|entry| page.files.apply(&moved(entry, from, &to)));
        let follow = |path: &mut String| *path = moved_path(path, from, &to);
        page.tabs.open.write().iter_mut().for_each(follow);
        for chosen in [page.tabs.active, page.program, page.design] {
            if chosen.read_untracked().as_ref().is_some_and(|path| path::is_within(path, from)) {
                chosen.write().iter_mut().for_each(follow);
            }
        }
        page.run.written.write().iter_mut().for_each(|file| follow(&mut file.path));
        page.debugging.breakpoints.write().iter_mut().for_each(|mark| follow(&mut mark.path));
        if let Some((design, partner)) = &mut *page.pair.write() {
            partner.iter_mut().chain([design]).for_each(follow);
        }
        if let Viewer::Preview(path) = &mut *page.viewer.write() {
            follow(path);
        }
        page.files.apply(&Change::Removed { path: from.to_owned() });
        Ok(())
    }

    pub fn delete(self, root: &str) {
        let page = self.page;
        let (entries, setup) = (page.files.snapshot(root), untrack(|| self.setup()));
        page.files.apply(&Change::Removed { path: root.to_owned() });
        let root = root.to_owned();
        page.notices.offer(format!("Deleted {}.", path::name(&root)), "Undo", move || {
            // The name may have been taken since.
            let place = page.files.free_path(&root);
            entries.iter().for_each(|entry| page.files.apply(&moved(entry, &root, &place)));
            let was_in_use = [&setup.program, &setup.design].into_iter().flatten();
            was_in_use
                .filter(|path| path::is_within(path, &root))
                .for_each(|path| page.open(&moved_path(path, &root, &place)));
        });
    }
}
