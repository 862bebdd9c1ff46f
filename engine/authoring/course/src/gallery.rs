//! The example programs, each with its `#usage`.

use eyrie_host::{Host, path};
use eyrie_learning::{Card, Sample, Shelf};
use serde::Deserialize;

use crate::source::{self, Error};

#[derive(Deserialize)]
struct Index {
    shelf: Vec<Listed>,
}

#[derive(Deserialize)]
struct Listed {
    title: String,
    programs: Vec<Entry>,
}

#[derive(Deserialize)]
struct Entry {
    file: String,
    design: Option<String>,
}

/// `folder` holds the programs and their `gallery.toml`.
pub fn gallery(host: &dyn Host, folder: &str) -> Result<Vec<Shelf>, Error> {
    let Index { shelf: shelves } = source::table(host, &path::resolve(folder, "gallery.toml"))?;
    let entries = shelves.iter().flat_map(|shelf| &shelf.programs);
    source::require(
        host,
        &entries.map(|entry| path::resolve(folder, &entry.file)).collect::<Vec<_>>(),
    )?;
    let card = |Entry { file, design }| {
        let path = path::resolve(folder, &file);
        let Ok(compiled) = eyrie_runtime::compile(host, &path) else {
            return source::invalid(&path, "it does not compile");
        };
        let sample = Sample { name: file, program: source::text(host, &path)?, design };
        Ok(Card { sample, usage: compiled.unit().usage.first().cloned().unwrap_or_default() })
    };
    let shelf = |Listed { title, programs }| {
        Ok(Shelf { title, cards: programs.into_iter().map(card).collect::<Result<_, _>>()? })
    };
    shelves.into_iter().map(shelf).collect()
}
