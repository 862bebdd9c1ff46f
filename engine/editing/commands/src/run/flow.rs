//! SCRIPT, RUN, UNDO, REDO and QUIT; and where files are looked for.

use eyrie_host::{FolderKind, WriteMode, path};

use crate::context::{Context, Request};
use crate::syntax::Args;
use crate::{MAX_RUNS, Outcome};

impl Context<'_> {
    /// Nearest first: the working folder, those of the programs and scripts so far, the design's,
    /// and those for files of this kind.
    pub fn search_path(&self, kind: FolderKind) -> Vec<String> {
        let mut folders = vec![self.host.working_folder()];
        folders.extend(self.chain.folders.iter().rev().cloned());
        folders.extend(self.state.current.map(|_| path::parent(self.document().path())));
        folders.extend(self.host.folders(kind));
        folders
    }

    /// The absolute path of a file that exists, with or without the usual extension.
    pub fn locate(&self, name: &str, extension: &str, kind: FolderKind) -> Option<String> {
        let names = [with_default(name, extension), format!("{name}{extension}"), name.to_owned()];
        self.search_path(kind).iter().find_map(|folder| {
            let mut entries =
                names.iter().filter_map(|name| self.host.entry(&path::resolve(folder, name)));
            entries.find(|entry| !entry.is_folder).map(|entry| entry.path)
        })
    }

    pub fn read(&self, path: &str) -> Outcome<Vec<u8>> {
        let bytes = self.host.read(path).map_err(|cause| format!("cannot read {path}: {cause}"))?;
        self.charge(bytes.len());
        Ok(bytes)
    }

    pub fn read_text(&self, path: &str) -> Outcome<String> {
        let text = eyrie_text::read_source(&self.read(path)?);
        Ok(text.map_err(|cause| format!("cannot read {path}: {cause}"))?.text)
    }

    pub fn write_file(&mut self, name: &str, bytes: &[u8]) -> Outcome {
        self.charge(bytes.len());
        let written = self.host.write(name, bytes, WriteMode::Replace);
        written.map_err(|cause| format!("cannot write {name}: {cause}"))
    }
}

/// Adds the extension to a name that has none. A final dot prevents that.
pub(super) fn with_default(name: &str, extension: &str) -> String {
    match name.strip_suffix('.') {
        Some(bare) => bare.to_owned(),
        None if path::extension(name).is_empty() => format!("{name}{extension}"),
        None => name.to_owned(),
    }
}

/// A file name, which may stand in double quotes too. For an empty one EAGLE opens a dialog.
pub(super) fn file_name(args: &mut Args) -> Option<String> {
    let first = args.next_word().filter(|word| !word.text.is_empty())?;
    let Some(mut name) = first.bare().and_then(|text| text.strip_prefix('"')).map(str::to_owned)
    else {
        return Some(first.text);
    };
    while !name.ends_with('"')
        && let Some(word) = args.next_word()
    {
        name.extend([" ", &word.text]);
    }
    Some(name.trim_end_matches('"').to_owned())
}

pub(crate) fn script(cx: &mut Context, args: &mut Args) -> Outcome {
    let Some(name) = file_name(args) else { return cx.needs_person("a file to be chosen") };
    let path = cx.locate(&name, ".scr", FolderKind::Scripts);
    let path = path.ok_or_else(|| format!("cannot find the script {name}"))?;
    cx.request = Some(Request::Script { text: cx.read_text(&path)?, path });
    Ok(())
}

pub(crate) fn run(cx: &mut Context, args: &mut Args) -> Outcome {
    let Some(name) = file_name(args) else { return cx.needs_person("a file to be chosen") };
    let program = cx.locate(&name, ".ulp", FolderKind::Programs);
    let program = program.ok_or_else(|| format!("cannot find the program {name}"))?;
    cx.chain.runs += 1;
    if cx.chain.runs > MAX_RUNS {
        return Err(format!("the limit of {MAX_RUNS} programs in one chain is reached"));
    }
    let args = std::iter::from_fn(|| args.next_word()).map(|word| word.text).collect();
    cx.request = Some(Request::Run { program, args });
    Ok(())
}

pub(crate) fn quit(cx: &mut Context, _: &mut Args) -> Outcome {
    cx.note("QUIT ends the commands here");
    cx.request = Some(Request::Quit);
    Ok(())
}

pub(crate) fn undo(cx: &mut Context, args: &mut Args) -> Outcome {
    if args.skip("LIST") {
        return cx.needs_person("a step to be chosen");
    }
    if !cx.history.undo(&mut cx.state.documents) {
        cx.warn("there is nothing to undo");
    }
    Ok(())
}

pub(crate) fn redo(cx: &mut Context, _: &mut Args) -> Outcome {
    if !cx.history.redo(&mut cx.state.documents) {
        cx.warn("there is nothing to redo");
    }
    Ok(())
}
