//! SCRIPT, RUN and QUIT.

use eyrie_host::FolderKind;
use eyrie_text::{Role, ULP};

use crate::access::{Context, Files};
use crate::fault::Outcome;
use crate::syntax::Args;

/// What a command asks the editor to go on with.
pub(crate) enum Request {
    Run { program: String, args: Vec<String> },
    Script { path: String, text: String },
    Quit,
}

pub(crate) fn script(cx: &mut Context, files: Files, args: &mut Args) -> Outcome<Option<Request>> {
    let Some(name) = args.file_name() else { return cx.needs_person("a file to be chosen") };
    let path = files.locate(cx, &name, Role::Script.suffix(), FolderKind::Scripts);
    let path = path.ok_or_else(|| fault!("cannot find the script {name}"))?;
    Ok(Some(Request::Script { text: files.read_text(&path)?, path }))
}

pub(crate) fn run(cx: &mut Context, files: Files, args: &mut Args) -> Outcome<Option<Request>> {
    let Some(name) = args.file_name() else { return cx.needs_person("a file to be chosen") };
    let program = files.locate(cx, &name, Role::Program(ULP).suffix(), FolderKind::Programs);
    let program = program.ok_or_else(|| fault!("cannot find the program {name}"))?;
    let args = std::iter::from_fn(|| args.next_word()).map(|word| word.text).collect();
    Ok(Some(Request::Run { program, args }))
}

pub(crate) fn quit(cx: &mut Context, _: Files, _: &mut Args) -> Outcome<Option<Request>> {
    cx.note("QUIT ends the commands here");
    Ok(Some(Request::Quit))
}
