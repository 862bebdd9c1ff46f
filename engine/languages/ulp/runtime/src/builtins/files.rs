//! File names, and finding and reading files.

use eyrie_host::{Entry, Host, path};
use eyrie_text::{decode, wildcard_match};
use eyrie_vm::{Bank, Str, memory};

use super::strings::paid_text;
use super::{HOST_COST, excerpt, fill_texts, warn};
use crate::call::{Call, Outcome};
use crate::table::{Builtin, function};

pub(super) const BUILTINS: &[Builtin] = &[
    function(
        "string filedir(string file)",
        "The folder part of a path, with its final slash.",
        |call| name_part(call, path::folder),
    ),
    function("string filename(string file)", "A path without its folder.", |call| {
        name_part(call, path::name)
    }),
    function(
        "string fileext(string file)",
        "The extension of a file's name, with its dot.",
        |call| name_part(call, path::extension),
    ),
    function(
        "string filesetext(string file, string extension)",
        "The path with `extension` in place of its own. Give the dot too, as in `\".csv\"`.",
        |call| {
            let (file, extension) = (paid_text(call, 0), paid_text(call, 1));
            memory::check(file.len() + extension.len())?;
            Ok(path::with_extension(file.as_str(), extension.as_str()).into())
        },
    ),
    function(
        "int filesize(string file)",
        "A file's size in bytes, or 0 if it is missing.",
        |call| Ok(entry(call).map_or(0, |entry| entry.size.min(i32::MAX as u64) as i32).into()),
    ),
    function(
        "int filetime(string file)",
        "When a file was last changed, in the seconds of `time()`, or 0 if it is missing.",
        |call| Ok(entry(call).map_or(0, |entry| (entry.modified_ms / 1000) as i32).into()),
    ),
    function(
        "int fileglob(string &array[], string pattern)",
        "Puts the paths that fit `pattern` in `array` and returns their number. The last part may hold `*` and `?`. Folders come first, and end in a slash.",
        |call| {
            let pattern = call.text(1);
            call.pay(10 * HOST_COST);
            let paths = glob(call.host, pattern.as_str());
            fill_texts(call, &mut paths.iter().map(String::as_str))
        },
    ),
    function(
        "int fileread(string &lines[], string file)",
        "Reads a text file, one line to an element, and returns the number of lines, or -1.",
        read,
    ),
    function(
        "int fileread(char &bytes[], string file)",
        "Reads a file byte for byte, and returns its size, or -1.",
        read,
    ),
    function(
        "int fileread(string &text, string file)",
        "Reads a text file into one string, and returns its length, or -1.",
        read,
    ),
    function(
        "int fileerror()",
        "Whether reading or writing a file has failed since the last call of this function.",
        |call| Ok(std::mem::take(&mut call.state.file_failed).into()),
    ),
];

fn name_part(call: &mut Call, part: fn(&str) -> &str) -> Outcome {
    let file = paid_text(call, 0);
    memory::check(file.len())?;
    Ok(part(file.as_str()).into())
}

fn entry(call: &mut Call) -> Option<Entry> {
    call.pay(HOST_COST);
    let file = Some(call.text(0)).filter(|file| !file.is_empty())?;
    call.host.entry(file.as_str())
}

pub(super) fn glob(host: &dyn Host, pattern: &str) -> Vec<String> {
    let name = if pattern.ends_with(['/', '\\']) { "*" } else { path::name(pattern) };
    let mut entries = if name.contains(['*', '?']) {
        // Brackets are part of many names, and no wildcard here.
        let wanted = name.replace('[', "[[]");
        let mut entries = host.list(path::folder(pattern)).unwrap_or_default();
        entries.retain(|entry| {
            let found = path::name(&entry.path);
            (name.starts_with('.') || !found.starts_with('.')) && wildcard_match(&wanted, found)
        });
        entries
    } else {
        host.entry(pattern).filter(|_| !pattern.is_empty()).into_iter().collect()
    };
    entries.sort_by(|a, b| (b.is_folder, &a.path).cmp(&(a.is_folder, &b.path)));
    let spell = |entry: Entry| entry.path + if entry.is_folder { "/" } else { "" };
    entries.into_iter().map(spell).collect()
}

fn read(call: &mut Call) -> Outcome {
    let file = call.text(1);
    call.pay(HOST_COST);
    match call.host.read(file.as_str()) {
        Ok(bytes) => deliver(call, &bytes),
        Err(cause) => {
            call.state.file_failed = true;
            warn(call, format!("cannot read '{}': {cause}", excerpt(file.as_str())));
            deliver(call, &[]).map(|_| (-1).into())
        }
    }
}

/// Stores a file or a response in argument 0, in the form that its type asks for.
pub(super) fn deliver(call: &mut Call, bytes: &[u8]) -> Outcome {
    call.pay(bytes.len().saturating_mul(4));
    memory::check(bytes.len())?;
    match call.bank(0) {
        Bank::Ints => {
            let array = call.ints(0);
            array.clear();
            array
                .first(bytes.len())?
                .iter_mut()
                .zip(bytes)
                .for_each(|(to, byte)| *to = (*byte).into());
            Ok(bytes.len().into())
        }
        Bank::Texts => fill_texts(call, &mut decode(bytes).text.split_terminator('\n')),
        _ => {
            let text = Str::from(decode(bytes).text);
            call.set_text(0, text.clone())?;
            Ok(text.len().into())
        }
    }
}
