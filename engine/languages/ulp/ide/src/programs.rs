//! Compiles programs, and finds those that include a given file.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;

use eyrie_compiler::{FileId, Includes, Location, Source, Unit, compile_skipping};
use eyrie_host::{FolderKind, Host, path};
use eyrie_runtime::{HostIncludes, catalog};
use eyrie_syntax::{LineIndex, Span, reparse};
use eyrie_text::{Role, ULP};

use crate::clean_functions::{CleanFunctions, SkippedFunction};

/// The search for including programs ends here, since the working folder may be a whole disk.
const MAX_FOLDERS_SEARCHED: usize = 200;
const MAX_FILES_SEARCHED: usize = 2000;

pub(crate) struct Program {
    pub unit: Unit,
    /// In the order of compiling.
    pub skipped: Vec<SkippedFunction>,
    lacks_include: bool,
}

impl Program {
    pub fn compile(host: &dyn Host, path: &str) -> Result<Self, String> {
        Self::compile_reusing(host, path, Vec::new(), &CleanFunctions::default(), &|_, _| true)
    }

    /// Parses only what has changed, and skips the clean functions that are not wanted.
    pub fn compile_again(
        self,
        host: &dyn Host,
        clean: &CleanFunctions,
        is_wanted: &dyn Fn(&Source, Span) -> bool,
    ) -> Result<Self, String> {
        let path = self.path().to_owned();
        let again = Self::compile_reusing(host, &path, self.unit.sources, clean, is_wanted)?;
        if again.skipped.is_empty() {
            return Ok(again);
        }
        // A function that was skipped may name a global that has changed.
        match clean.adapted_to(&again.unit) {
            Some(adapted) => again.compile_again(host, &adapted, is_wanted),
            None => Ok(again),
        }
    }

    fn compile_reusing(
        host: &dyn Host,
        path: &str,
        sources: Vec<Rc<Source>>,
        clean: &CleanFunctions,
        is_wanted: &dyn Fn(&Source, Span) -> bool,
    ) -> Result<Self, String> {
        let loader = Loader { host, sources: RefCell::new(sources), failed: Cell::new(false) };
        let (count, skipped) = (Cell::new(0), RefCell::new(Vec::new()));
        let skips = |source: &Source, location: Location| {
            let position = count.replace(count.get() + 1);
            let known = (!is_wanted(source, location.span))
                .then(|| clean.unchanged(position, location.span.text(&source.text)))
                .flatten();
            known
                .map(|known| skipped.borrow_mut().push(SkippedFunction { location, known }))
                .is_some()
        };
        let unit = compile_skipping(catalog(), loader.load(path)?, &loader, &skips);
        Ok(Self { unit, skipped: skipped.into_inner(), lacks_include: loader.failed.get() })
    }

    /// Whether no function that is wanted was skipped.
    pub fn covers(&self, is_wanted: &dyn Fn(&Source, Span) -> bool) -> bool {
        let mut skipped = self.skipped.iter().map(|skipped| skipped.location);
        !skipped.any(|at| is_wanted(&self.unit.sources[at.file as usize], at.span))
    }

    pub fn path(&self) -> &str {
        &self.unit.sources[0].path
    }

    pub fn file_id(&self, path: &str) -> Option<FileId> {
        self.unit.sources.iter().position(|source| source.path == path).map(|id| id as FileId)
    }

    /// Whether compiling again would give the same.
    pub fn is_current(&self, host: &dyn Host) -> bool {
        let is_unchanged =
            |source: &Rc<Source>| read(host, &source.path).is_ok_and(|text| text == source.text);
        !self.lacks_include && self.unit.sources.iter().all(is_unchanged)
    }
}

struct Loader<'a> {
    host: &'a dyn Host,
    /// Those of the last compilation.
    sources: RefCell<Vec<Rc<Source>>>,
    failed: Cell<bool>,
}

impl Loader<'_> {
    fn load(&self, path: &str) -> Result<Rc<Source>, String> {
        let text = read(self.host, path)?;
        let old = self.sources.borrow_mut().extract_if(.., |source| source.path == path).next();
        Ok(match old {
            Some(old) if old.text == text => old,
            old => match old.and_then(Rc::into_inner) {
                Some(old) => {
                    let (lines, parse) =
                        (LineIndex::new(&text), reparse(old.parse, &old.text, &text));
                    Rc::new(Source { path: old.path, text, lines, parse })
                }
                None => Source::new(path, text),
            },
        })
    }
}

impl Includes for Loader<'_> {
    fn open(&self, name: &str, including: &Source) -> Result<Rc<Source>, String> {
        let includes = HostIncludes(self.host);
        let loaded = includes.find(name, &including.path).and_then(|path| self.load(&path).ok());
        // A failure is put into the words that a run would use.
        loaded
            .map_or_else(|| includes.open(name, including), Ok)
            .inspect_err(|_| self.failed.set(true))
    }
}

fn read(host: &dyn Host, path: &str) -> Result<String, String> {
    let bytes = host.read(path).map_err(|error| format!("cannot read {path}: {error}"))?;
    // A new, empty file is a program too.
    if bytes.trim_ascii().is_empty() {
        return Ok(eyrie_text::decode(&bytes).text);
    }
    eyrie_text::read_source(&bytes).map(|decoded| decoded.text).map_err(|error| error.to_string())
}

pub(crate) fn is_source(path: &str) -> bool {
    Role::of(path).and_then(Role::language) == Some(ULP)
}

/// The programs nearby that include `path`, directly or not, and are not included themselves.
pub(crate) fn including<'a>(
    host: &'a dyn Host,
    path: &'a str,
) -> impl Iterator<Item = Program> + 'a {
    let name_of = |path: &str| path::name(path).to_lowercase();
    let mut others: Vec<_> = sources_near(host, path)
        .into_iter()
        .map(|other| (included_names(host, &other), other))
        .collect();
    let (mut found, mut wanted) = (Vec::new(), vec![name_of(path)]);
    while let Some(name) = wanted.pop() {
        for (names, other) in
            others.extract_if(.., |(names, other)| other != path && names.contains(&name))
        {
            wanted.push(name_of(&other));
            found.push((names, other));
        }
    }
    let is_outermost =
        |other: &String| !found.iter().any(|(names, _)| names.contains(&name_of(other)));
    let outermost: Vec<_> =
        found.iter().map(|(_, other)| other.clone()).filter(is_outermost).collect();
    // Only the compiler knows which file a name leads to, and what is in a comment.
    outermost
        .into_iter()
        .filter_map(|other| Program::compile(host, &other).ok())
        .filter(|program| program.file_id(path).is_some())
}

/// The nearest first.
fn sources_near(host: &dyn Host, path: &str) -> Vec<String> {
    let own = path::parent(path);
    let above = path::parent(&own);
    let roots = [host.working_folder()].into_iter().chain(host.folders(FolderKind::Programs));
    let mut folders: VecDeque<_> =
        [(own, true), (above, false)].into_iter().chain(roots.map(|root| (root, true))).collect();
    let (mut seen, mut sources) = (BTreeSet::new(), Vec::new());
    while let Some((folder, descend)) = folders.pop_front()
        && seen.len() < MAX_FOLDERS_SEARCHED
    {
        if !seen.insert((folder.clone(), descend)) {
            continue;
        }
        for entry in host.list(&folder).unwrap_or_default() {
            if entry.is_folder && descend && !path::name(&entry.path).starts_with('.') {
                folders.push_back((entry.path, true));
            } else if is_source(&entry.path)
                && sources.len() < MAX_FILES_SEARCHED
                && !sources.contains(&entry.path)
            {
                sources.push(entry.path);
            }
        }
    }
    sources
}

/// In lower case and without folders. A quick look that may see too many.
fn included_names(host: &dyn Host, path: &str) -> Vec<String> {
    let text = read(host, path).unwrap_or_default();
    let starts = memchr::memmem::find_iter(text.as_bytes(), "include");
    let quoted = starts.filter_map(|start| {
        text[start + "include".len()..].trim_start().strip_prefix('"')?.split('"').next()
    });
    quoted.filter_map(|name| name.rsplit(['/', '\\']).next()).map(str::to_lowercase).collect()
}
