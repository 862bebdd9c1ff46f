//! Where arriving files go, what opens first, and what leaves.

use std::sync::Arc;

use eyrie_host::Change;
use eyrie_storage::export::{linked_sources, without_shared_folder};
use eyrie_storage::import::{Arrival, Gate, Opening, raw_address};
use eyrie_text::Unreadable;
use eyrie_workspace::{Error, MAX_ENTRIES};

use crate::{file, folder};

const ZIP: &[u8] = b"PK\x03\x04";
const PAGE: &[u8] = b"<!DOCTYPE html><html></html>";

fn arrival<'a>(name: &'a str, bytes: &'a [u8]) -> Arrival<'a> {
    Arrival { name, bytes, target: None }
}

fn paths(entries: &[Change]) -> Vec<&str> {
    entries.iter().map(Change::path).collect()
}

#[test]
fn clutter_does_not_count_towards_the_limit() {
    let mut gate = Gate::default();
    assert!((0..MAX_ENTRIES).all(|_| gate.admits("a/b.ulp") == Ok(true)));
    assert_eq!(gate.admits("a/.git/config"), Ok(false));
    assert_eq!(gate.admits("a/c.ulp"), Err(Error::TooManyEntries));
}

#[test]
fn loose_files_stay_together_and_folders_go_to_the_top() {
    assert_eq!(arrival("a.ulp", b"").path().unwrap(), "/opened/a.ulp");
    assert_eq!(arrival("d/a.ulp", b"").path().unwrap(), "/d/a.ulp");
    let dropped = Arrival { target: Some("/ulp"), ..arrival("d/a.ulp", b"") };
    assert_eq!(dropped.path().unwrap(), "/ulp/d/a.ulp");
}

#[test]
fn only_a_loose_zip_is_unpacked() {
    assert!(arrival("a.ZIP", ZIP).is_archive() && arrival("download", ZIP).is_archive());
    for (name, bytes) in [("d/a.zip", ZIP), ("a.fbrd", ZIP), ("download", b"text"), ("a.zip", PAGE)]
    {
        assert!(!arrival(name, bytes).is_archive(), "{name}");
    }
}

#[test]
fn an_archive_gets_a_folder_unless_it_brings_one() {
    let zip = arrival("tools.zip", ZIP);
    assert_eq!(paths(&zip.place(&[folder("/d"), file("/d/a", "")])), ["/d", "/d/a"]);
    assert_eq!(paths(&zip.place(&[file("/d/a", ""), file("/b", "")])), ["/tools/d/a", "/tools/b"]);
    let dropped = Arrival { target: Some("/ulp"), ..zip };
    assert_eq!(paths(&dropped.place(&[file("/a", "")])), ["/ulp/tools/a"]);
}

#[test]
fn a_file_is_faulted_only_where_its_name_promises_something_else() {
    assert_eq!(arrival("a.brd", b"").fault(), Some(Unreadable::Empty));
    assert_eq!(arrival("a.csv", PAGE).fault(), Some(Unreadable::WebPage));
    for (name, bytes) in [("a.ulp", &b""[..]), ("d/a.brd", b""), ("a.html", PAGE), ("a.fbrd", ZIP)]
    {
        assert_eq!(arrival(name, bytes).fault(), None, "{name}");
    }
}

#[test]
fn the_board_and_the_program_that_nothing_includes_open_first() {
    let entries = [
        file("/a.lbr", ""),
        file("/a.sch", ""),
        file("/a.BRD", ""),
        file("/setup.scr", ""),
        file("/Util.ulp", ""),
        file("/main.ulp", " # include <lib/util.ULP>"),
    ];
    let best = Opening { design: Some("/a.BRD"), program: Some("/main.ulp"), other: None };
    assert_eq!(Opening::of(&entries), best);
    assert_eq!(
        Opening::of(&entries[..2]),
        Opening { design: Some("/a.sch"), ..Opening::default() }
    );
    let circle = [file("/a.ulp", "#include \"b.ulp\""), file("/b.ulp", "#include \"a.ulp\"")];
    assert_eq!(Opening::of(&circle).program, Some("/a.ulp"));
    assert_eq!(Opening::of(&[folder("/d"), file("/d/a.csv", "")]).other, Some("/d/a.csv"));
}

#[test]
fn a_file_s_page_on_github_stands_for_the_file() {
    let raw = "https://raw.githubusercontent.com/o/r/main/ulp/a.ulp";
    assert_eq!(raw_address("https://github.com/o/r/blob/main/ulp/a.ulp"), raw);
    for other in [raw, "https://github.com/o/r/archive/main.zip"] {
        assert_eq!(raw_address(other), other);
    }
}

#[test]
fn a_download_leaves_out_the_folders_that_all_its_files_share() {
    let written = [file("/out/gerber/a", ""), file("/out/gerber2/b", "")];
    assert_eq!(paths(&without_shared_folder(&written)), ["/gerber/a", "/gerber2/b"]);
    let whole_folder = [folder("/out/d"), file("/out/d/a", "")];
    assert_eq!(paths(&without_shared_folder(&whole_folder)), ["/d", "/d/a"]);
}

#[test]
fn a_link_holds_the_program_the_open_sources_and_what_they_include() {
    let all = ["/main.ulp", "/lib/A.inc", "/b.h", "/open.scr", "/unused.inc", "/notes.txt"];
    let read = |path: &str| {
        let text = match path {
            "/main.ulp" => "#include \"a.inc\"",
            "/lib/A.inc" => "#include \"../b.h\"\n#include \"main.ulp\"",
            _ => "",
        };
        Some(Arc::new(text.as_bytes().to_vec()))
    };
    let tabs = vec!["/notes.txt".to_owned(), "/open.scr".to_owned()];
    let linked = linked_sources(Some("/main.ulp".into()), tabs, &all.map(String::from), read);
    assert_eq!(linked, ["/main.ulp", "/lib/A.inc", "/b.h", "/open.scr"]);
}
