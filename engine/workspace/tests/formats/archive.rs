use std::io::{Cursor, Write};

use eyrie_host::Change;
use eyrie_workspace::archive::{Archive, read, write};
use eyrie_workspace::{Error, MAX_ENTRIES};
use proptest::prelude::*;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::{file, stored_project};

const STORED: &[u8] = include_bytes!("../stored/project-1.zip");

fn zip_of<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, text) in files {
        zip.start_file(name, options).expect("the names differ");
        zip.write_all(text.as_bytes()).expect("it is in memory");
    }
    zip.finish().expect("it is in memory").into_inner()
}

/// Overwrites a field of every entry of the directory.
fn patched(mut zip: Vec<u8>, offset: usize, value: &[u8]) -> Vec<u8> {
    for start in 0..zip.len() {
        if zip[start..].starts_with(b"PK\x01\x02") {
            zip[start + offset..][..value.len()].copy_from_slice(value);
        }
    }
    zip
}

fn with_listed_size(zip: Vec<u8>, size: u32) -> Vec<u8> {
    patched(zip, 24, &size.to_le_bytes())
}

#[test]
fn opens_the_stored_project_of_version_1() {
    let mut project = stored_project();
    project.entries.insert(0, Change::Folder { path: "/empty".into() });
    assert_eq!(read(STORED), Ok(Archive::Project(project)));
}

#[test]
fn reads_back_what_it_writes() {
    let mut project = stored_project();
    project.entries.extend([Change::Folder { path: "/leer ü".into() }, file("/nothing", "")]);
    for archive in [Archive::Plain(project.entries.clone()), Archive::Project(project)] {
        assert_eq!(read(&write(&archive).unwrap()), Ok(archive));
    }
}

#[test]
fn takes_names_as_other_tools_write_them_and_keeps_them_inside() {
    let names = [r"a\b.ulp", "../../up.ulp", "/root.ulp", "__MACOSX/._b.ulp", "a/.DS_Store"];
    let kept = vec![file("/a/b.ulp", "x"), file("/up.ulp", "x"), file("/root.ulp", "x")];
    assert_eq!(read(&zip_of(names.map(|name| (name, "x")))), Ok(Archive::Plain(kept)));
}

#[test]
fn refuses_entries_that_would_replace_each_other() {
    let twice = read(&zip_of([("a/b", "1"), (r"a\b", "2")])).unwrap_err();
    assert!(twice.to_string().contains("/a/b is in it twice"));
    let both = read(&zip_of([("a", "1"), ("a/b", "2")])).unwrap_err();
    assert!(both.to_string().contains("/a is both a file and a folder"));
}

#[test]
fn ignores_unknown_fields_but_not_a_newer_version() {
    let manifest = |json| read(&zip_of([("eyrie-project.json", json)]));
    assert!(matches!(
        manifest(r#"{"version":1,"setup":{"later":1},"more":2}"#),
        Ok(Archive::Project(_))
    ));
    assert_eq!(manifest(r#"{"version":2,"setup":[]}"#), Err(Error::Newer(2)));
}

#[test]
fn a_manifest_may_have_been_saved_with_a_byte_order_mark() {
    let zip =
        zip_of([("eyrie-project.json", "\u{feff}{\"version\":1,\r\n\"setup\":{\"name\":\"µ\"}}")]);
    assert!(matches!(read(&zip), Ok(Archive::Project(project)) if project.setup.name == "µ"));
}

#[test]
fn refuses_too_much_by_its_directory_alone() {
    assert_eq!(read(&with_listed_size(zip_of([("a", "x")]), 129 << 20)), Err(Error::TooLarge(128)));
    let five = zip_of(["a", "b", "c", "d", "e"].map(|name| (name, "x")));
    assert_eq!(read(&with_listed_size(five, 120 << 20)), Err(Error::TooLarge(512)));
    let names: Vec<_> = (0..=MAX_ENTRIES).map(|number| number.to_string()).collect();
    assert_eq!(
        read(&zip_of(names.iter().map(|name| (name.as_str(), "")))),
        Err(Error::TooManyEntries)
    );
}

#[test]
fn notices_a_size_that_is_understated() {
    let understated = with_listed_size(zip_of([("a", "0123456789")]), 3);
    assert!(matches!(read(&understated), Err(Error::Damaged(_))));
}

#[test]
fn names_the_file_that_is_encrypted() {
    let encrypted = patched(zip_of([("secret.ulp", "x")]), 8, &[1]);
    assert_eq!(read(&encrypted), Err(Error::Unsupported("/secret.ulp".into())));
}

#[test]
fn refuses_every_cut_off_copy() {
    for length in 0..STORED.len() - 2 {
        assert!(read(&STORED[..length]).is_err(), "{length} bytes");
    }
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn damage_never_yields_other_content(at in 0..STORED.len(), byte: u8) {
        let mut damaged = STORED.to_vec();
        damaged[at] = byte;
        if let Ok(Archive::Project(project)) = read(&damaged) {
            for entry in project.entries.iter().filter(|entry| entry.path() == "/ulp/word.inc") {
                prop_assert!(stored_project().entries.contains(entry));
            }
        }
    }
}
