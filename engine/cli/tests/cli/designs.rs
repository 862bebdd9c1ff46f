use crate::support::{BOARD, Folder, SCHEMATIC};

fn with_board(program: &str) -> Folder {
    Folder::with(&[("a.ulp", program), ("a.brd", BOARD)])
}

#[test]
fn the_partner_is_loaded_and_before_sets_the_scene() {
    let program =
        r#"project.board(B) B.elements(E) printf(E.name); sheet(S) printf(" %d", S.number);"#;
    let folder = Folder::with(&[("a.ulp", program), ("d/a.BRD", BOARD), ("d/a.sch", SCHEMATIC)]);
    assert_eq!(
        folder.eyrie(&["run", "a.ulp", "d/a.sch", "--before", "EDIT .s2;"]).ends(0, ""),
        "R1 2"
    );
    folder.eyrie(&["run", "a.ulp", "d/a.sch", "--before", "NOSUCH;"]).ends(4, "--before");
}

#[test]
fn copper_is_poured_only_after_ratsnest() {
    let program =
        r#"int n; board(B) B.signals(S) S.polygons(P) P.fillings(W) n = 1; printf("%d", n);"#;
    let folder = with_board(program);
    assert_eq!(folder.eyrie(&["run", "a.ulp", "a.brd"]).out, "0");
    assert_eq!(folder.eyrie(&["run", "a.ulp", "a.brd", "--before", "RATSNEST;"]).out, "1");
}

#[test]
fn other_files_are_refused_by_name() {
    for (content, cause) in [
        ("\x10\x00\x01\x02", "binary"),
        ("(kicad_pcb (version 4))", "KiCad"),
        ("hello", "not an EAGLE"),
    ] {
        let folder = Folder::with(&[("a.ulp", ""), ("a.brd", content), ("a.sch", SCHEMATIC)]);
        folder.eyrie(&["run", "a.ulp", "a.brd"]).ends(2, cause);
        folder.eyrie(&["run", "a.ulp", "a.sch"]).ends(0, "the partner a.brd is not loaded");
    }
}

#[test]
fn apply_follows_scripts_and_programs_and_leaves_the_original() {
    let folder = with_board(
        r#"if (argv[1]) board(B) B.elements(E) printf("%s %s", argv[1], E.value);
        else {
          output("step.scr", "wtD") printf("VALUE R1 2k;\nRUN a 'now:';\n");
          exit("SCRIPT step.scr; WRITE;");
        }"#,
    );
    assert_eq!(
        folder.eyrie(&["run", "a.ulp", "a.brd", "--apply", "-o", "b.brd"]).ends(0, ""),
        "now: 2k"
    );
    assert_eq!(folder.read("b.brd").unwrap(), BOARD.replace("1k", "2k"));
    assert_eq!((folder.read("a.brd").unwrap().as_str(), folder.read("step.scr")), (BOARD, None));

    folder.eyrie(&["run", "a.ulp", "a.brd"]).ends(0, "SCRIPT step.scr");
    assert!(folder.read("step.scr").is_some(), "the commands that were shown need it");
    folder.eyrie(&["run", "a.ulp", "a.brd", "--apply"]).ends(0, "a.brd were not saved");
    folder.eyrie(&["run", "a.ulp", "a.brd", "--apply", "-o", "a.brd"]).ends(0, "");
    assert_eq!(folder.read("a.brd"), folder.read("b.brd"));
}

#[test]
fn a_script_is_saved_only_if_all_of_it_works() {
    let scripts = [
        ("good.scr", "VALUE R1 2k;"),
        ("bad.scr", "VALUE R1 2k;\nVALUE R9 1;"),
        ("quit.scr", "RUN no;"),
    ];
    let folder =
        Folder::with(&[&scripts[..], &[("a.brd", BOARD), ("no.ulp", "exit(1);")]].concat());
    folder.eyrie(&["apply", "a.brd", "bad.scr", "-o", "b.brd"]).ends(4, "bad.scr, line 2");
    folder.eyrie(&["apply", "a.brd", "quit.scr", "-o", "b.brd"]).ends(1, "b.brd was not written");
    folder.eyrie(&["apply", "a.brd", "good.scr", "-o", "none/b.brd"]).ends(2, "cannot write");
    folder.eyrie(&["apply", "a.brd", "good.scr", "-o", "b.lbr"]).ends(2, "no design of that kind");
    assert_eq!(folder.read("b.brd"), None);
    folder.eyrie(&["apply", "a.brd", "good.scr", "-o", "../b.brd"]).ends(0, "");
    assert!(folder.read("../b.brd").unwrap().contains("value=\"2k\""));
}

#[test]
fn a_program_cannot_overwrite_a_design() {
    let folder =
        with_board(r#"output("new.brd", "wF"); output("new.brd", "aF"); output("A.BRD", "wF");"#);
    folder.eyrie(&["run", "a.ulp"]).ends(3, "only when -o names it");
    assert_eq!(
        (folder.read("a.brd").unwrap().as_str(), folder.read("new.brd").unwrap().as_str()),
        (BOARD, "")
    );
}
