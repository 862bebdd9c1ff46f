use serde_json::{Value, json};

use crate::support::{Folder, SCHEMATIC};

/// Two tracks of 0.4 mm, `A` at y = 0 and `B` at this height. The default clearance is 0.2032 mm.
fn board(y: f64) -> String {
    let signal = |name, y| {
        format!(
            r#"<signal name="{name}"><wire x1="0" y1="{y}" x2="9" y2="{y}" width="0.4" layer="1"/></signal>"#
        )
    };
    let layers = r#"<layers><layer number="1" name="Top" color="4" fill="1" visible="yes" active="yes"/></layers>"#;
    let signals = signal("A", 0.0) + &signal("B", y);
    format!(
        r#"<eagle version="9.6.2"><drawing>{layers}<board><signals>{signals}</signals></board></drawing></eagle>"#
    )
}

fn folder() -> Folder {
    let short = "GRID MM; LAYER 1; WIRE 'A' 0.4 (9 0) (4 5);";
    Folder::with(&[
        ("good.brd", &board(5.0)),
        ("close.brd", &board(0.5)),
        ("a.sch", SCHEMATIC),
        ("short.scr", &format!("SET WIRE_BEND 2; {short}")),
        ("short.ulp", r#"exit("SCRIPT short.scr");"#),
        ("write.scr", "SCRIPT short.scr; WRITE;"),
        ("harmless.scr", "GRID MM; LAYER 1; WIRE 'C' 0.4 (0 -5) (9 -5);"),
    ])
}

#[test]
fn findings_are_lines_and_decide_the_status() {
    let folder = folder();
    assert_eq!(folder.eyrie(&["drc", "good.brd"]).ends(0, "layer 20 has no outline"), "");
    assert_eq!(
        folder.eyrie(&["drc", "close.brd"]).ends(1, "1 error, 0 warnings"),
        "error: clearance: wire of A is too close to wire of B, layer 1, at (0.0000 0.2500), \
         measured 0.1 mm, allowed 0.2032 mm\n"
    );
    folder.eyrie(&["drc", "a.sch"]).ends(2, "a.sch is not a board");
    folder.eyrie(&["drc", "good.brd", "--since", "gone.brd"]).ends(2, "cannot read gone.brd");
}

#[test]
fn since_lists_only_what_is_new() {
    let folder = folder();
    assert_eq!(folder.eyrie(&["drc", "close.brd", "--since", "close.brd"]).ends(0, "0 new"), "");
    folder.eyrie(&["drc", "close.brd", "--since", "good.brd"]).ends(1, "1 new error");
}

#[test]
fn json_has_the_documented_shape() {
    let ran = folder().eyrie(&["drc", "close.brd", "--json"]);
    let finding = json!({
        "kind": "clearance", "code": 5, "severity": "error", "names": ["A", "B"],
        "message": "wire of A is too close to wire of B", "layer": 1, "module": null, "sheet": null,
        "x": 0.0, "y": 0.25, "measured": 0.1, "allowed": 0.2032, "signature": null, "approved": false,
    });
    let notes = ["layer 20 has no outline to check the copper against"];
    assert_eq!(
        serde_json::from_str::<Value>(ran.ends(1, "")).unwrap(),
        json!({ "version": 1, "findings": [finding], "notes": notes })
    );
}

#[test]
fn a_run_says_what_it_broke_and_may_be_denied() {
    let folder = folder();
    for command in
        [&["apply", "good.brd", "short.scr"][..], &["run", "short.ulp", "good.brd", "--apply"]]
    {
        let output = format!("{}.brd", command[0]);
        let denied = folder.eyrie(&[command, &["-o", &output, "--deny-new-errors"]].concat());
        denied.ends(4, "good.brd: 1 new short");
        assert_eq!(folder.read(&output), None);
        assert_eq!(folder.eyrie(&[command, &["-o", &output]].concat()).ends(0, "1 new short"), "");
        assert!(folder.read(&output).is_some());
    }
    let harmless = ["apply", "close.brd", "harmless.scr", "-o", "b.brd", "--deny-new-errors"];
    folder.eyrie(&harmless).ends(0, "nothing new is wrong");
}

#[test]
fn write_cannot_save_what_would_be_denied() {
    let folder = folder();
    let in_place = ["apply", "good.brd", "write.scr", "-o", "good.brd", "--deny-new-errors"];
    folder.eyrie(&in_place).ends(4, "");
    assert_eq!(folder.read("good.brd"), Some(board(5.0)));
}

#[test]
fn a_program_sees_what_the_command_has_found_until_the_next_edit() {
    let list = r#"board(B) { printf("%d:", B.checked); B.errors(E)
        printf(" %d %d %d %d %.2f %s", E.code, E.layer, E.type, E.state, u2mm(E.y), E.description); }"#;
    let folder = Folder::with(&[("close.brd", &board(0.5)), ("list.ulp", list)]);
    let after = |commands| folder.eyrie(&["run", "list.ulp", "close.brd", "--before", commands]);
    let found = "1: 5 1 2 0 0.25 wire of A is too close to wire of B";
    assert_eq!(after("DRC;").ends(0, "DRC: 1 error, 0 warnings, 0 approved").trim(), found);
    assert_eq!(after("DRC; GRID MIL; ERRORS;").ends(0, "measured 0.1 mm").trim(), found);
    assert_eq!(after("DRC; ERRORS CLEAR;").ends(0, "").trim(), "0:");
    assert_eq!(after("DRC; HOLE 1 (20 20); ERRORS;").ends(0, "has not run since").trim(), "0:");
}
