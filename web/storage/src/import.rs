//! Files that arrive: which are wanted, where they go, and what to open first.

use std::collections::BTreeSet;

use eyrie_host::{Change, path};
use eyrie_state::moved;
use eyrie_text::{FileKind, Form, Role, Unreadable, identify, is_design, is_runnable, is_source};
use eyrie_workspace::{Error, MAX_ENTRIES, is_clutter};

/// Files that are opened together stay together, as programs expect of their includes and data.
const OPENED: &str = "/opened";

/// Passes over clutter, and ends the listing of a huge folder at the limit.
#[derive(Debug, Default)]
pub struct Gate {
    admitted: usize,
}

impl Gate {
    /// Whether a file or folder is wanted.
    pub fn admits(&mut self, path: &str) -> Result<bool, Error> {
        let is_wanted = !is_clutter(path);
        self.admitted += usize::from(is_wanted);
        if self.admitted > MAX_ENTRIES { Err(Error::TooManyEntries) } else { Ok(is_wanted) }
    }
}

/// A file from the user's machine or the web.
#[derive(Clone, Copy, Debug)]
pub struct Arrival<'a> {
    /// Relative, with the folders that the file came in.
    pub name: &'a str,
    pub bytes: &'a [u8],
    /// The folder that it was dropped on.
    pub target: Option<&'a str>,
}

impl Arrival<'_> {
    fn is_loose(&self) -> bool {
        !self.name.contains('/')
    }

    fn folder(&self) -> &str {
        self.target.unwrap_or(if self.is_loose() { OPENED } else { "/" })
    }

    /// Without a target, loose files go to `/opened` and folders to the top.
    pub fn path(&self) -> Result<String, Error> {
        eyrie_workspace::checked_path(&format!("{}/{}", self.folder(), self.name))
    }

    /// Whether to unpack it. A .zip that comes in a folder is one of that folder's files.
    pub fn is_archive(&self) -> bool {
        let is_zip = match path::extension(self.name) {
            // As from an address that ends in `/download`.
            "" => self.bytes.starts_with(b"PK\x03\x04"),
            extension => extension.eq_ignore_ascii_case(".zip"),
        };
        self.is_loose() && is_zip && !identify(self.bytes).is_err_and(|fault| is_stand_in(&fault))
    }

    /// Why a loose file is not what its name promises. Data files may hold anything.
    pub fn fault(&self) -> Option<Unreadable> {
        let name = Some(self.name).filter(|_| self.is_loose())?;
        let is_page = path::extension(name).to_lowercase().starts_with(".htm");
        match identify(self.bytes).err()? {
            Unreadable::Empty if is_source(name) => None,
            Unreadable::Archive if Form::of(name) == Form::Fusion => None,
            fault if is_design(name) || is_source(name) => Some(fault),
            fault @ (Unreadable::KiCad | Unreadable::OtherCad(_)) => Some(fault),
            fault => (is_stand_in(&fault) && !is_page).then_some(fault),
        }
    }

    /// Puts this archive's entries in a folder named after it, unless they are in one folder already.
    pub fn place(&self, entries: &[Change]) -> Vec<Change> {
        let top = entries.first().and_then(|first| first.path().split('/').nth(1));
        let top = format!("/{}", top.unwrap_or_default());
        let is_inside_top = |entry: &Change| match entry {
            Change::File { path, .. } if *path == top => false,
            _ => path::is_within(entry.path(), &top),
        };
        let base = if self.folder() == OPENED { "/" } else { self.folder() };
        let own_folder = if entries.iter().all(is_inside_top) { "" } else { path::stem(self.name) };
        let root = path::resolve(base, own_folder);
        entries.iter().map(|entry| moved(entry, "/", &root)).collect()
    }
}

/// Whether a file only stands for the one whose name it has.
fn is_stand_in(fault: &Unreadable) -> bool {
    matches!(fault, Unreadable::LfsPointer | Unreadable::WebPage | Unreadable::Alias)
}

/// What to open of the files that have just come in.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Opening<'a> {
    /// A board before a schematic, and that before a library.
    pub design: Option<&'a str>,
    /// One that no other includes; a program before a script.
    pub program: Option<&'a str>,
    /// The first file, where there is neither.
    pub other: Option<&'a str>,
}

impl<'a> Opening<'a> {
    pub fn of(entries: &'a [Change]) -> Self {
        let files = entries.iter().filter_map(|entry| match entry {
            Change::File { path, bytes } => Some((path.as_str(), bytes.as_slice())),
            _ => None,
        });
        let designs = files
            .clone()
            .filter(|(path, bytes)| is_design(path) || identify(bytes) == Ok(FileKind::Design));
        let design = designs.map(|(path, _)| path).min_by_key(|path| match Role::of_plain(path) {
            Some(Role::Board) => 0,
            Some(Role::Schematic) => 1,
            Some(Role::Library) => 2,
            _ => 3,
        });
        let programs = files.clone().filter(|(path, _)| is_runnable(path));
        let mut included = BTreeSet::new();
        included.extend(programs.clone().flat_map(|(_, source)| included_names(source)));
        let program = programs.map(|(path, _)| path).min_by_key(|path| {
            let is_included = included.contains(&path::name(path).to_lowercase());
            (is_included, Role::of(path) == Some(Role::Script))
        });
        let other = files.map(|(path, _)| path).next().filter(|_| design.or(program).is_none());
        Self { design, program, other }
    }
}

/// The names, in lower case and without folders, that a program's `#include` lines give.
pub(crate) fn included_names(source: &[u8]) -> Vec<String> {
    let name = |line: &str| {
        let rest = line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("include")?;
        Some(path::name(rest.split(['"', '<', '>']).nth(1)?).to_lowercase())
    };
    eyrie_text::decode(source).text.lines().filter_map(name).collect()
}

/// The address of a file's page on GitHub becomes that of the file itself.
pub fn raw_address(url: &str) -> String {
    let steps = url.strip_prefix("https://github.com/").unwrap_or_default().splitn(4, '/');
    match steps.collect::<Vec<_>>()[..] {
        [owner, repository, "blob" | "raw", file] => {
            format!("https://raw.githubusercontent.com/{owner}/{repository}/{file}")
        }
        _ => url.to_owned(),
    }
}
