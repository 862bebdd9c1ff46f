//! Valid inputs for each target.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use eyrie_host::Change;
use eyrie_workspace::{Project, archive, link};

/// The files below a folder of the project whose names end so, in the order of their paths.
pub fn files_in(folder: &str, ending: &str) -> Vec<Vec<u8>> {
    fn walk(path: PathBuf) -> Vec<PathBuf> {
        match std::fs::read_dir(&path) {
            Ok(entries) => entries.flatten().flat_map(|entry| walk(entry.path())).collect(),
            Err(_) => vec![path],
        }
    }
    let mut paths = walk(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder));
    paths.retain(|path| path.to_string_lossy().ends_with(ending));
    paths.sort();
    paths.iter().filter_map(|path| std::fs::read(path).ok()).collect()
}

pub fn programs() -> Vec<Vec<u8>> {
    files_in("public", ".ulp")
}

pub fn designs() -> Vec<Vec<u8>> {
    [".brd", ".sch", ".lbr"].iter().flat_map(|ending| files_in("public/samples", ending)).collect()
}

pub fn commands() -> Vec<Vec<u8>> {
    files_in("fuzz/seeds/commands", "")
}

pub fn outputs() -> Vec<Vec<u8>> {
    files_in("fuzz/seeds/preview", "")
}

pub fn links() -> Vec<Vec<u8>> {
    let file = |(number, bytes)| Change::File {
        path: format!("/ulp/{number}.ulp"),
        bytes: Arc::new(bytes),
    };
    let entries = files_in("bench/programs", ".ulp").into_iter().enumerate().map(file).collect();
    let project = Project { entries, ..Project::default() };
    let link = link::write(&project).unwrap_or_default();
    let plain = crate::targets::unpacked(&link).unwrap_or_default();
    let zip = archive::write(&archive::Archive::Project(project)).unwrap_or_default();
    vec![link.into_bytes(), plain, zip]
}
