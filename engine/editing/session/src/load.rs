//! Reads designs, programs and scripts through the host.

use std::error::Error;
use std::sync::Arc;

use eyrie_commands::Editor;
use eyrie_design::Design;
use eyrie_host::{Channel, Host, path};
use eyrie_language::Report;
use eyrie_register::{Language, Languages};

use crate::Failure;

/// A run shows this many of a program's warnings; a check shows them all.
const MAX_WARNINGS: usize = 3;

fn unreadable(file: &str, cause: impl std::fmt::Display) -> Failure {
    Failure::input(format!("cannot read {file}: {cause}"))
}

fn absolute(host: &dyn Host, file: &str) -> String {
    host.entry(file).map_or_else(|| path::resolve(&host.working_folder(), file), |entry| entry.path)
}

fn read_design(host: &dyn Host, file: &str) -> Result<Arc<Design>, Box<dyn Error>> {
    Ok(Arc::new(Design::read(&host.read(file)?)?))
}

/// With the partner of the same name, if there is one.
pub(crate) fn open_design(
    editor: &mut Editor,
    host: &mut dyn Host,
    file: &str,
) -> Result<(), Failure> {
    let partner = eyrie_text::partner_path(file).and_then(|partner| host.entry(&partner));
    open_pair(editor, host, file, partner.as_ref().map(|entry| entry.path.as_str()))
}

/// A partner that cannot be read is left out with a warning: many programs never ask for it.
pub(crate) fn open_pair(
    editor: &mut Editor,
    host: &mut dyn Host,
    file: &str,
    partner: Option<&str>,
) -> Result<(), Failure> {
    let design = read_design(host, file).map_err(|cause| unreadable(file, cause))?;
    editor.open(&absolute(host, file), design);
    if let Some(partner) = partner {
        match read_design(host, partner) {
            Ok(design) => editor.open(&absolute(host, partner), design),
            Err(cause) => {
                let name = path::name(partner);
                host.show(Channel::Warning, &format!("the partner {name} is not loaded: {cause}"));
            }
        }
    }
    Ok(())
}

/// The absolute path and the text of a program or a script.
pub(crate) fn read_source(host: &dyn Host, file: &str) -> Result<(String, String), Failure> {
    let bytes = host.read(file).map_err(|cause| unreadable(file, cause))?;
    let source = eyrie_text::read_source(&bytes).map_err(|cause| unreadable(file, cause))?;
    Ok((absolute(host, file), source.text))
}

/// Like [`read_source`], with the language that it is in.
pub(crate) fn read_program(
    host: &dyn Host,
    languages: Languages,
    file: &str,
) -> Result<(&'static Language, String, String), Failure> {
    let language = languages.of(file).map_err(|cause| unreadable(file, cause))?;
    let (path, text) = read_source(host, file)?;
    Ok((language, path, text))
}

/// All warnings about a program. A failure tells a file that cannot be read from one with errors.
pub fn check(host: &dyn Host, languages: Languages, file: &str) -> Result<Vec<Report>, Failure> {
    let (language, path, text) = read_program(host, languages, file)?;
    language.check(host, &path, &text).map_err(Failure::program)
}

pub(crate) fn show_warnings(host: &mut dyn Host, program: &str, warnings: &[Report]) {
    for warning in warnings.iter().take(MAX_WARNINGS) {
        let place = warning
            .position
            .as_ref()
            .map(|at| format!("{}:{}:{}: ", path::name(&at.path), at.line, at.column));
        host.show(Channel::Warning, &(place.unwrap_or_default() + &warning.message));
    }
    if let Some(more @ 1..) = warnings.len().checked_sub(MAX_WARNINGS) {
        host.show(
            Channel::Note,
            &format!("{} has {more} more; checking it lists them all", path::name(program)),
        );
    }
}
