//! The example programs, each with what it says of itself.

use eyrie_host::{Host, path};
use eyrie_language::learning::{Card, Sample, Shelf};
use serde::Deserialize;

use crate::LANGUAGE;
use crate::source::{self, Error};

#[derive(Deserialize)]
struct Index {
    shelf: Vec<Listed>,
}

#[derive(Deserialize)]
struct Listed {
    title: String,
    programs: Vec<Example>,
}

#[derive(Deserialize)]
struct Example {
    file: String,
    design: Option<String>,
}

/// `folder` holds the programs and their `gallery.toml`.
pub fn gallery(host: &dyn Host, folder: &str) -> Result<Vec<Shelf>, Error> {
    let Index { shelf: shelves } = source::table(host, &path::resolve(folder, "gallery.toml"))?;
    let examples = shelves.iter().flat_map(|shelf| &shelf.programs);
    source::require(
        host,
        &examples.map(|example| path::resolve(folder, &example.file)).collect::<Vec<_>>(),
    )?;
    let card = |Example { file, design }| {
        let path = path::resolve(folder, &file);
        let program = source::text(host, &path)?;
        let Ok(compiled) = LANGUAGE.compile(host, &path, &program) else {
            return source::invalid(&path, "it does not compile");
        };
        let usage = compiled.description().unwrap_or_default().to_owned();
        Ok(Card { sample: Sample { name: file, program, design }, usage })
    };
    let shelf = |Listed { title, programs }| {
        Ok(Shelf { title, cards: programs.into_iter().map(card).collect::<Result<_, _>>()? })
    };
    shelves.into_iter().map(shelf).collect()
}
