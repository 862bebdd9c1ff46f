//! Reads designs, programs and scripts through the host.

use std::sync::Arc;

use eyrie_commands::Editor;
use eyrie_design::Design;
use eyrie_host::{Channel, Host, path};
use eyrie_runtime::Program;

use crate::Failure;

/// A run shows this many of a program's warnings; a check shows them all.
const MAX_WARNINGS: usize = 3;
const PARTNERS: [(&str, &str); 4] =
    [(".brd", ".sch"), (".sch", ".brd"), (".fbrd", ".fsch"), (".fsch", ".fbrd")];

fn unreadable(file: &str, cause: impl std::fmt::Display) -> Failure {
    Failure::input(format!("cannot read {file}: {cause}"))
}

fn absolute(host: &dyn Host, file: &str) -> String {
    host.entry(file).map_or_else(|| path::resolve(&host.working_folder(), file), |entry| entry.path)
}

fn read_design(host: &dyn Host, file: &str) -> Result<Arc<Design>, String> {
    let bytes = host.read(file).map_err(|cause| cause.to_string())?;
    Design::read(&bytes).map(Arc::new).map_err(|cause| cause.to_string())
}

/// With the partner of the same name, if there is one.
pub(crate) fn open_design(
    editor: &mut Editor,
    host: &mut dyn Host,
    file: &str,
) -> Result<(), Failure> {
    let pair = PARTNERS.iter().find(|(own, _)| path::extension(file).eq_ignore_ascii_case(own));
    let partner = pair.and_then(|(_, other)| host.entry(&path::with_extension(file, other)));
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

/// Tells a file that cannot be read from one that has errors.
pub fn compile(host: &dyn Host, file: &str) -> Result<Program, Failure> {
    let (path, text) = read_source(host, file)?;
    eyrie_runtime::compile_text(host, &path, &text).map_err(Failure::program)
}

pub(crate) fn show_warnings(host: &mut dyn Host, program: &Program) {
    let warnings = program.warnings();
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
            &format!("{} has {more} more; checking it lists them all", path::name(program.path())),
        );
    }
}
