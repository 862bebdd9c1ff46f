//! The modules depend one way: each uses only those in the groups that are declared before its own.

#![expect(clippy::disallowed_methods, reason = "it reads the crate's source")]

use std::fs;
use std::path::Path;

/// Of a module's file, or of all the files in its folder.
fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path.with_extension("rs")).unwrap(),
    }
}

#[test]
fn no_module_uses_one_of_its_own_group_or_a_later_one() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for (parent, prefix) in [("lib", "crate::"), ("edits/mod", "super::"), ("run/mod", "run::")] {
        let parent = src.join(parent);
        let text = source(&parent);
        let declared = |line: &str| Some(line.split_once("mod ")?.1.strip_suffix(';')?.to_owned());
        let groups = text.split("\n\n").enumerate();
        let modules = Vec::from_iter(groups.flat_map(|(rank, group)| {
            group.lines().filter_map(declared).map(move |name| (rank, name))
        }));
        assert!(modules.len() > 5);
        for (rank, name) in &modules {
            let text = source(&parent.with_file_name(name));
            // A path names one module, or in braces several.
            let used = Vec::from_iter(text.split(prefix).skip(1).flat_map(|rest| {
                let end = rest.find(if rest.starts_with('{') { &['}'][..] } else { &[':', ';'] });
                rest[..end.unwrap()].split(['{', ',', ':']).map(str::trim)
            }));
            for (_, other) in modules.iter().filter(|it| it.0 >= *rank && it.1 != *name) {
                assert!(!used.contains(&other.as_str()), "{name} uses {other}");
            }
        }
    }
}
