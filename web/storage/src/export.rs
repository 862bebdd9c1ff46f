//! Files that leave: their paths in a .zip, and which go into a link.

use eyrie_host::{Change, path};
use eyrie_state::{Bytes, moved};

use crate::import::included_names;

/// The entries as seen from the innermost folder that holds them all.
pub fn without_shared_folder(entries: &[Change]) -> Vec<Change> {
    let mut shared = entries.first().map_or("/".to_owned(), |first| path::parent(first.path()));
    while !entries.iter().all(|entry| path::is_within(entry.path(), &shared)) {
        shared = path::parent(&shared);
    }
    entries.iter().map(|entry| moved(entry, &shared, "/")).collect()
}

/// The program, the other sources that are open in tabs, and all that they include among `paths`.
pub fn linked_sources(
    program: Option<String>,
    tabs: Vec<String>,
    paths: &[String],
    read: impl Fn(&str) -> Option<Bytes>,
) -> Vec<String> {
    let open = tabs.into_iter().filter(|path| eyrie_text::is_source(path));
    let mut waiting: Vec<_> = open.rev().chain(program).collect();
    let mut found = Vec::new();
    while let Some(source) = waiting.pop() {
        if !found.contains(&source) {
            let names = included_names(&read(&source).unwrap_or_default());
            let is_included = |path: &&String| names.contains(&path::name(path).to_lowercase());
            waiting.extend(paths.iter().filter(is_included).cloned());
            found.push(source);
        }
    }
    found
}
