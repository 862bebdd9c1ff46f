//! `-o`: which of the open designs is written, and what becomes of the others.

use eyrie_commands::{Document, Editor};
use eyrie_design::Content;
use eyrie_host::{Channel, FileError, Host, WriteMode, path};
use eyrie_session::Failure;
use eyrie_text::Role;

use crate::disk::DiskHost;

/// Finds a mistake in the name before any work is done.
pub fn prepare(host: &mut DiskHost, output: &str) -> Result<(), Failure> {
    let absolute = host.absolute(output);
    let is_folder = |path: &str| host.entry(path).is_some_and(|entry| entry.is_folder);
    if is_folder(&absolute) {
        return Err(unwritable(output, &FileError::IsFolder));
    } else if !is_folder(&path::parent(&absolute)) {
        return Err(unwritable(output, &FileError::NotFound));
    }
    host.allow_replacing(output);
    Ok(())
}

pub fn unwritable(file: &str, cause: &FileError) -> Failure {
    Failure::input(format!("cannot write {file}: {cause}"))
}

fn role(document: &Document) -> Role {
    match document.design().content {
        Content::Board(_) => Role::Board,
        Content::Schematic(_) => Role::Schematic,
        Content::Library(_) => Role::Library,
    }
}

pub fn save(host: &mut DiskHost, editor: &Editor, output: Option<&str>) -> Result<(), Failure> {
    let is_edited = |document: &&Document| document.is_changed() || document.is_new();
    let mut unsaved: Vec<_> = editor.documents().iter().filter(is_edited).collect();
    if let Some(output) = output {
        let wanted = Role::of_plain(output).filter(|role| role.is_design());
        let fits = |document: &&Document| wanted.is_none_or(|wanted| role(document) == wanted);
        let chosen = unsaved.iter().copied().chain(editor.documents()).find(fits);
        let none =
            || Failure::input(format!("cannot write {output}: no design of that kind is open"));
        let chosen = chosen.ok_or_else(none)?;
        host.replace(output, &chosen.design().write())
            .map_err(|cause| unwritable(output, &cause))?;
        unsaved.retain(|other| {
            other.path() != chosen.path() && !save_as_partner(host, other, chosen, output)
        });
    }
    for document in unsaved {
        let bytes = document.design().write();
        if !host.read(document.path()).is_ok_and(|stored| stored == bytes) {
            let name = path::name(document.path());
            host.show(
                Channel::Note,
                &format!("the changes to {name} were not saved; -o names the file for them"),
            );
        }
    }
    Ok(())
}

/// A changed partner goes beside the result, to keep the two consistent. False if it was not.
fn save_as_partner(host: &mut DiskHost, other: &Document, saved: &Document, output: &str) -> bool {
    let stem = |document: &Document| path::with_extension(document.path(), "").to_lowercase();
    if stem(other) != stem(saved) || [other, saved].map(role).contains(&Role::Library) {
        return false;
    }
    let file = path::with_extension(output, role(other).suffix());
    host.allow_writing(&file);
    match host.write(&file, &other.design().write(), WriteMode::Replace) {
        Ok(()) => {
            host.show(Channel::Note, &format!("its partner changed too, and is saved as {file}"))
        }
        Err(cause) => host.show(
            Channel::Warning,
            &format!("the partner changed too, but {file} was not written: {cause}"),
        ),
    }
    true
}
