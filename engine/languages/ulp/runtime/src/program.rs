//! Reads a program and its includes through the host, and compiles them.

use std::rc::Rc;

use eyrie_compiler::index::Symbol;
use eyrie_compiler::{Includes, Source, Type, Unit};
use eyrie_host::{FolderKind, Host, path};

use crate::{Report, catalog};

/// A program without errors. A clone shares it.
#[derive(Clone)]
pub struct Program(pub(crate) Rc<Unit>);

/// Fails with every error and warning, the errors first.
pub fn compile(host: &dyn Host, path: &str) -> Result<Program, Vec<Report>> {
    let source = read(host, path)
        .map_err(|cause| vec![Report::error(format!("cannot read '{path}': {cause}"))])?;
    Program::new(host, source)
}

/// Like [`compile`], for text that need not be stored. `path` is where includes are looked for.
pub fn compile_text(host: &dyn Host, path: &str, text: &str) -> Result<Program, Vec<Report>> {
    let path = path::resolve(&host.working_folder(), path);
    Program::new(host, Source::new(path, text.to_owned()))
}

impl Program {
    fn new(host: &dyn Host, source: Rc<Source>) -> Result<Self, Vec<Report>> {
        let unit = eyrie_compiler::compile(catalog(), source, &HostIncludes(host));
        if !unit.has_errors() {
            return Ok(Self(Rc::new(unit)));
        }
        let mut reports = Report::of_problems(&unit, &unit.problems);
        reports.sort_by_key(|report| !report.is_error);
        Err(reports)
    }

    /// Absolute.
    pub fn path(&self) -> &str {
        &self.0.sources[0].path
    }

    pub fn warnings(&self) -> Vec<Report> {
        Report::of_problems(&self.0, &self.0.problems)
    }

    /// Whether `exit` is called with a string anywhere in it.
    pub fn hands_over_commands(&self) -> bool {
        self.0.index.references.iter().any(|reference| {
            let Symbol::Builtin(index) = reference.symbol else { return false };
            let called = &catalog().builtins()[usize::from(index)].declaration;
            called.name == "exit"
                && called.parameters.iter().any(|parameter| parameter.ty == Type::String)
        })
    }

    pub fn unit(&self) -> &Unit {
        &self.0
    }
}

fn read(host: &dyn Host, path: &str) -> Result<Rc<Source>, String> {
    let bytes = host.read(path).map_err(|error| error.to_string())?;
    let text = eyrie_text::read_source(&bytes).map_err(|error| error.to_string())?.text;
    let stored = host.entry(path).map(|entry| entry.path);
    Ok(Source::new(stored.unwrap_or_else(|| path::resolve(&host.working_folder(), path)), text))
}

/// Looks beside the including file, then in the folders for programs, and last in the folders above
/// the file: a package of programs expects its root among EAGLE's directories.
pub struct HostIncludes<'a>(pub &'a dyn Host);

impl HostIncludes<'_> {
    /// The path of the file that `#include "name"` means in the file `including`.
    pub fn find(&self, name: &str, including: &str) -> Option<String> {
        let step_up = |folder: &String| Some(path::parent(folder)).filter(|above| above != folder);
        let mut upwards = std::iter::successors(Some(path::parent(including)), step_up);
        let beside = upwards.next().into_iter();
        let folders = beside.chain(self.0.folders(FolderKind::Programs)).chain(upwards);
        let mut found = folders.filter_map(|folder| self.0.entry(&path::resolve(&folder, name)));
        found.find(|entry| !entry.is_folder).map(|entry| entry.path)
    }
}

impl Includes for HostIncludes<'_> {
    fn open(&self, name: &str, including: &Source) -> Result<Rc<Source>, String> {
        let missing = "no such file beside the program, above it or in the ULP folders";
        read(self.0, &self.find(name, &including.path).ok_or(missing)?)
    }
}
