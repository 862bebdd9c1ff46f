//! A project as a .zip: its files as they are, and a manifest. Any other .zip can be read too.

use std::io::{Cursor, Read, Write};
use std::sync::Arc;

use eyrie_host::Change;
use eyrie_text::MAX_FILE_SIZE;
use serde::{Deserialize, Serialize};
use zip::result::{ZipError, ZipResult};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::{
    Error, MAX_ENTRIES, MAX_UNPACKED_SIZE, Project, Setup, checked_path, damaged, is_clutter,
};

const VERSION: u32 = 1;
const MANIFEST: &str = "/eyrie-project.json";

#[derive(Serialize, Deserialize)]
struct Manifest {
    version: u32,
    #[serde(default)]
    setup: Setup,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Archive {
    Project(Project),
    /// It has no manifest.
    Plain(Vec<Change>),
}

pub fn write(archive: &Archive) -> Result<Vec<u8>, Error> {
    match archive {
        Archive::Plain(entries) => pack(entries),
        Archive::Project(project) => {
            let manifest = Manifest { version: VERSION, setup: project.setup.clone() };
            let bytes = Arc::new(serde_json::to_vec_pretty(&manifest).map_err(damaged)?);
            let others = project.entries.iter().filter(|entry| entry.path() != MANIFEST).cloned();
            let manifest = Change::File { path: MANIFEST.to_owned(), bytes };
            pack(&std::iter::once(manifest).chain(others).collect::<Vec<_>>())
        }
    }
    .map_err(damaged)
}

fn pack(entries: &[Change]) -> ZipResult<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for entry in entries {
        let (name, options) = (entry.path().trim_start_matches('/'), SimpleFileOptions::default());
        match entry {
            Change::File { bytes, .. } => {
                zip.start_file(name, options)?;
                zip.write_all(bytes)?;
            }
            Change::Folder { .. } => zip.add_directory(name, options)?,
            Change::Removed { .. } => {}
        }
    }
    Ok(zip.finish()?.into_inner())
}

pub fn read(bytes: &[u8]) -> Result<Archive, Error> {
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut project = Project::default();
    let mut manifest = None;
    for listed in list(&mut zip)? {
        let entry = listed.unpack(&mut zip)?;
        match &entry {
            Change::File { path, bytes } if path == MANIFEST => {
                manifest = Some(read_manifest(bytes)?)
            }
            _ => project.entries.push(entry),
        }
    }
    let Project { entries, .. } = project.checked()?;
    Ok(match manifest {
        Some(setup) => Archive::Project(Project { setup, entries }),
        None => Archive::Plain(entries),
    })
}

fn read_manifest(bytes: &[u8]) -> Result<Setup, Error> {
    #[derive(Deserialize)]
    struct Versioned {
        version: u32,
    }
    // It may have been through a text editor.
    let text = eyrie_text::decode(bytes).text;
    match serde_json::from_slice(text.as_bytes()).map_err(damaged)? {
        Versioned { version } if version > VERSION => Err(Error::Newer(version)),
        _ => Ok(serde_json::from_slice::<Manifest>(text.as_bytes()).map_err(damaged)?.setup),
    }
}

struct Listed {
    index: usize,
    path: String,
    /// A folder has none.
    size: Option<u64>,
}

/// The limits are checked against the directory, before anything is unpacked.
fn list(zip: &mut ZipArchive<Cursor<&[u8]>>) -> Result<Vec<Listed>, Error> {
    if zip.len() > MAX_ENTRIES {
        return Err(Error::TooManyEntries);
    }
    let mut listed = Vec::new();
    let mut total = 0;
    for index in 0..zip.len() {
        let entry = zip.by_index_raw(index).map_err(damaged)?;
        let name = entry.name().map_err(damaged)?.replace('\\', "/");
        let is_folder = name.ends_with('/');
        if is_clutter(&name) || (is_folder && name.trim_matches(['.', '/']).is_empty()) {
            continue;
        }
        if entry.size() > MAX_FILE_SIZE as u64 {
            return Err(Error::TooLarge(MAX_FILE_SIZE >> 20));
        }
        total += entry.size();
        if total > MAX_UNPACKED_SIZE as u64 {
            return Err(Error::TooLarge(MAX_UNPACKED_SIZE >> 20));
        }
        listed.push(Listed {
            index,
            path: checked_path(&name)?,
            size: (!is_folder).then(|| entry.size()),
        });
    }
    Ok(listed)
}

impl Listed {
    fn unpack(self, zip: &mut ZipArchive<Cursor<&[u8]>>) -> Result<Change, Error> {
        let Self { index, path, size } = self;
        let Some(size) = size else { return Ok(Change::Folder { path }) };
        let entry = zip.by_index(index).map_err(|error| match error {
            ZipError::Io(_) | ZipError::InvalidArchive(_) => damaged(error),
            _ => Error::Unsupported(path.clone()),
        })?;
        // The directory may understate the size, so no more is read than shows that it does.
        let mut bytes = Vec::new();
        entry.take(size + 1).read_to_end(&mut bytes).map_err(damaged)?;
        if bytes.len() as u64 != size {
            return Err(damaged(format!("{path} is not of the size that is listed")));
        }
        Ok(Change::File { path, bytes: Arc::new(bytes) })
    }
}
