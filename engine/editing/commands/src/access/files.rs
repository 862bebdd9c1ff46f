//! The only ways from a command to the host.

use std::cell::RefCell;
use std::sync::Arc;

use eyrie_design::*;
use eyrie_host::{FileError, FolderKind, Host, WriteMode, path};
use eyrie_text::Role;
use rustc_hash::FxHashMap;

use super::context::Context;
use super::report::Report;
use crate::fault::{Fault, Outcome};

/// What a chain of commands has come across so far.
#[derive(Default)]
pub(crate) struct Trail {
    /// The folders of its programs and scripts, where the next files are looked for.
    pub folders: Vec<String>,
    /// Library files that have been read, by path.
    libraries: RefCell<FxHashMap<String, Arc<Design>>>,
}

/// Finds and reads files.
#[derive(Clone, Copy)]
pub(crate) struct Files<'a> {
    /// Through a shared reference, a host writes nothing.
    pub host: &'a dyn Host,
    trail: &'a Trail,
    report: &'a Report,
}

impl Files<'_> {
    /// Nearest first: the working folder, those of the programs and scripts so far, the design's,
    /// and those for files of this kind.
    pub fn search_path(self, cx: &Context, kind: FolderKind) -> Vec<String> {
        let mut folders = vec![self.host.working_folder()];
        folders.extend(self.trail.folders.iter().rev().cloned());
        folders.extend(cx.state.current.map(|_| path::parent(cx.document().path())));
        folders.extend(self.host.folders(kind));
        folders
    }

    /// The absolute path of a file that exists, with or without the usual suffix.
    pub fn locate(
        self,
        cx: &Context,
        name: &str,
        suffix: &str,
        kind: FolderKind,
    ) -> Option<String> {
        let names = [with_default(name, suffix), format!("{name}{suffix}"), name.to_owned()];
        self.search_path(cx, kind).iter().find_map(|folder| {
            let mut entries =
                names.iter().filter_map(|name| self.host.entry(&path::resolve(folder, name)));
            entries.find(|entry| !entry.is_folder).map(|entry| entry.path)
        })
    }

    /// The absolute path of a design that is open or on disk.
    pub fn locate_design(self, cx: &Context, name: &str, role: Role) -> Option<String> {
        let kind = if role == Role::Library { FolderKind::Libraries } else { FolderKind::Projects };
        let file = with_default(name, role.suffix());
        let open = self.search_path(cx, kind).into_iter().find_map(|folder| {
            let index = cx.state.find(&path::resolve(&folder, &file))?;
            Some(cx.state.documents[index].path.clone())
        });
        open.or_else(|| self.locate(cx, name, role.suffix(), kind))
    }

    fn read(self, path: &str) -> Outcome<Vec<u8>> {
        let bytes = self.host.read(path).map_err(failed("read", path))?;
        self.report.charge(bytes.len());
        Ok(bytes)
    }

    pub fn read_text(self, path: &str) -> Outcome<String> {
        let text = eyrie_text::read_source(&self.read(path)?);
        Ok(text.map_err(|cause| fault!("cannot read {path}: {cause}"))?.text)
    }

    pub fn read_design(self, path: &str) -> Outcome<Arc<Design>> {
        let design = Design::read(&self.read(path)?);
        design.map(Arc::new).map_err(|cause| fault!("cannot read {path}: {cause}"))
    }

    /// As it is open, or else as it was first read in this chain.
    pub fn load_library(self, cx: &Context, path: &str) -> Outcome<Arc<Design>> {
        let open = cx.state.find(path).map(|index| cx.state.documents[index].design());
        if let Some(design) = open.or(self.trail.libraries.borrow().get(path)) {
            return Ok(design.clone());
        }
        let design = self.read_design(path)?;
        design.library().ok_or_else(|| fault!("{path} is not a library"))?;
        self.trail.libraries.borrow_mut().insert(path.to_owned(), design.clone());
        Ok(design)
    }
}

/// Writes and removes files.
pub(crate) struct Disk<'a> {
    host: &'a mut dyn Host,
    trail: &'a Trail,
    report: &'a Report,
}

impl<'a> Disk<'a> {
    pub fn new(host: &'a mut dyn Host, trail: &'a Trail, report: &'a Report) -> Self {
        Self { host, trail, report }
    }

    pub fn files(&self) -> Files<'_> {
        Files { host: self.host, trail: self.trail, report: self.report }
    }

    pub fn write(&mut self, path: &str, bytes: &[u8]) -> Outcome {
        self.report.charge(bytes.len());
        self.trail.libraries.borrow_mut().remove(path);
        self.host.write(path, bytes, WriteMode::Replace).map_err(failed("write", path))
    }

    /// A fault calls the file `name`.
    pub fn remove(&mut self, path: &str, name: &str) -> Outcome {
        self.host.remove(path).map_err(failed("delete", name))
    }
}

fn failed(verb: &'static str, path: &str) -> impl FnOnce(FileError) -> Fault {
    move |cause| Fault::File { verb, path: path.to_owned(), cause }
}

/// Adds the suffix to a name that has none. A final dot prevents that.
pub(crate) fn with_default(name: &str, suffix: &str) -> String {
    match name.strip_suffix('.') {
        Some(bare) => bare.to_owned(),
        None if path::extension(name).is_empty() => format!("{name}{suffix}"),
        None => name.to_owned(),
    }
}
