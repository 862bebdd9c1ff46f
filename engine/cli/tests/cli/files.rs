//! Files as people have them, and the limits on what they may hold.

use std::fs;

use eyrie_text::{Charset, Encoding, LineEnd, MAX_FILE_SIZE};

use crate::support::{BOARD, Folder, run};

#[test]
fn programs_scripts_designs_and_data_read_the_same_however_they_are_stored() {
    let program = "#include \"sub\\\\PART.inc\"\nstring lines[];\nint n = fileread(lines, \"my data.TXT\"); // ±\n\
        board(B) B.elements(E) printf(\"%s %s %d %s\", unit, E.value, n, lines[1]);\n";
    let board = BOARD.replace("1k", "1 µF").replace("<plain/>", "<plain/><novelty/>");
    let files = [
        ("My Tool.ULP", program),
        ("sub/part.inc", "string unit = \"°C\";\n"),
        ("My Data.txt", "a\n€ 5\n"),
        ("Old Board.b#1", &board),
        ("Set Up.SCR", "VALUE \\\nR1 '2 µF';\n"),
    ];
    for (charset, has_mark, line_end) in [
        (Charset::Utf8, false, LineEnd::Lf),
        (Charset::Utf8, true, LineEnd::CrLf),
        (Charset::Utf16Le, true, LineEnd::CrLf),
        (Charset::Utf16Be, false, LineEnd::Lf),
        (Charset::Windows1252, false, LineEnd::Cr),
    ] {
        let (folder, encoding) = (
            Folder::with(&files),
            Encoding { charset, has_mark, line_end, ends_with_ctrl_z: has_mark },
        );
        for (name, text) in files {
            fs::write(folder.path(name), encoding.encode(text)).unwrap();
        }
        assert_eq!(
            folder.eyrie(&["run", "My Tool.ULP", "Old Board.b#1"]).ends(0, ""),
            "°C 1 µF 2 € 5"
        );
        folder.eyrie(&["apply", "Old Board.b#1", "Set Up.SCR", "-o", "new.brd"]).ends(0, "");
        let written = eyrie_text::decode(&fs::read(folder.path("new.brd")).unwrap());
        assert_eq!(
            (written.text.replace("&#181;", "µ"), written.encoding.line_end),
            (board.replace("1 µF", "2 µF"), line_end)
        );
    }
}

#[test]
fn a_wrong_file_is_named_whether_it_is_given_as_design_program_or_script() {
    let folder = Folder::with(&[("a.brd", BOARD), ("a.ulp", "")]);
    for (bytes, cause) in [
        (&b"\x10\x80\x21\0\x99\x02\0\0\x05\x0b"[..], "binary"),
        (b"EESchema Schematic File Version 4\n", "KiCad"),
        (b"|HEADER=Protel for Windows", "Altium"),
        (b"<!DOCTYPE html>\n<html><body>int a;", "web page"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:0\n", "git lfs pull"),
        (b"book\0\0\0\0mark\0\0\0\0", "alias"),
    ] {
        for name in ["x.sch", "x.ulp", "x.scr"] {
            fs::write(folder.path(name), bytes).unwrap();
        }
        folder.eyrie(&["run", "a.ulp", "x.sch"]).ends(2, cause);
        for arguments in [&["run", "x.ulp"][..], &["apply", "a.brd", "x.scr", "-o", "b.brd"]] {
            let ran = folder.eyrie(arguments);
            assert!((2..=4).contains(&ran.status) && ran.err.contains(cause), "{ran:?}");
        }
    }
}

#[test]
fn an_empty_or_cut_off_design_says_so() {
    let cut = &BOARD[..BOARD.find("<elements>").unwrap() + 15];
    let folder = Folder::with(&[("a.ulp", ""), ("empty.brd", ""), ("cut.brd", cut)]);
    folder.eyrie(&["run", "a.ulp", "empty.brd"]).ends(2, "the file is empty");
    folder.eyrie(&["run", "a.ulp", "cut.brd"]).ends(2, "line 6: the file ends inside a tag");
}

#[test]
fn files_beyond_the_limits_are_refused() {
    let deep = BOARD.replace("<plain/>", &"<a>".repeat(100_000));
    let folder =
        Folder::with(&[("a.ulp", ""), ("deep.brd", &deep), ("self.ulp", "#include \"self.ulp\"")]);
    fs::File::create(folder.path("huge.brd")).unwrap().set_len(MAX_FILE_SIZE as u64 + 1).unwrap();
    folder.eyrie(&["run", "a.ulp", "huge.brd"]).ends(2, "128 MB");
    folder.eyrie(&["run", "a.ulp", "deep.brd"]).ends(2, "nested more than 64 deep");
    for level in 0..12 {
        fs::write(folder.path(&format!("{level}.ulp")), format!("#include \"{}.ulp\"", level + 1))
            .unwrap();
    }
    folder.eyrie(&["run", "0.ulp"]).ends(3, "deep");
    assert!(matches!(folder.eyrie(&["run", "self.ulp"]).status, 0 | 3));
}

#[test]
fn programs_beyond_the_limits_are_stopped() {
    run(&format!("int a = {}1;", "(".repeat(100_000)), &[]).ends(3, "160 levels");
    run("int a[]; a[2000000000] = 1;", &[]).ends(3, "memory");
    run("string s = \"x\"; while (1) s += s;", &[]).ends(3, "memory");
    run("printf(\"%2000000000d\", 1);", &[]).ends(3, "a field");
}
