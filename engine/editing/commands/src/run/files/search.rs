//! USE.

use eyrie_host::{FolderKind, path};
use eyrie_text::{has_wildcards, wildcard_match};

use super::flow::Request;
use crate::access::{Context, Files};
use crate::edits::fetch;
use crate::fault::Outcome;
use crate::syntax::Args;

pub(crate) fn use_libraries(
    cx: &mut Context,
    files: Files,
    args: &mut Args,
) -> Outcome<Option<Request>> {
    if args.is_empty() {
        return cx.needs_person("a file to be chosen");
    }
    while let Some(name) = args.file_name() {
        if let Some(pattern) = name.strip_prefix('-') {
            let fits = |it: &String| {
                [it, path::name(it), path::stem(it)].iter().any(|own| wildcard_match(pattern, own))
            };
            cx.set().libraries.retain(|it| !fits(it));
            cx.set().uses_library_folders &= pattern != "*";
            continue;
        }
        let mut found = Vec::from_iter(fetch::library_file(cx, files, &name));
        for folder in files.search_path(cx, FolderKind::Libraries) {
            let full = path::resolve(&folder, &name);
            found.extend(fetch::libraries_in(files, &full, "*"));
            found.extend(
                has_wildcards(&name)
                    .then(|| fetch::libraries_in(files, &path::parent(&full), path::name(&full)))
                    .into_iter()
                    .flatten(),
            );
        }
        if found.is_empty() {
            cx.warn(&format!("cannot find the library {name}"));
        }
        for path in found {
            if !cx.settings().libraries.contains(&path) {
                cx.set().libraries.push(path);
            }
        }
    }
    Ok(None)
}
