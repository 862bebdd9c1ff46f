//! What a design says stays data, in the commands and tables that examples and lessons write.

use std::sync::Arc;

use eyrie_course::{Observed, Trial};
use eyrie_host::Host;
use eyrie_language::learning::{Desk, File};

use crate::support::SITE;

const NAMES: &str =
    r#"board(B) { B.elements(E) printf("%s\n", E.name); B.signals(S) printf("%s\n", S.name); }"#;

fn text(path: &str) -> String {
    String::from_utf8(SITE.read(path).unwrap()).unwrap()
}

fn trial(program: &str, board: &str, arguments: &[&str]) -> Trial {
    let file = File { name: "own.brd".to_owned(), bytes: Arc::new(board.as_bytes().to_vec()) };
    let desk = Desk {
        program_name: "tool.ulp".to_owned(),
        program: text(program),
        arguments: arguments.iter().map(|it| (*it).to_owned()).collect(),
        design: Some(file.name.clone()),
        files: vec![file],
    };
    Trial::new(&desk).unwrap()
}

fn run(trial: &mut Trial, answers: &[&str]) -> Observed {
    trial.run(&Vec::from_iter(answers.iter().map(|it| (*it).to_owned()))).unwrap()
}

fn blinker(changes: &[(&str, &str)]) -> String {
    changes.iter().fold(text("/samples/blinker.brd"), |xml, (old, new)| {
        assert!(xml.contains(old), "{old}");
        xml.replace(old, new)
    })
}

#[test]
fn an_apostrophe_in_a_name_changes_nothing_but_the_name() {
    let state = r#"board(B) {
        B.elements(E) printf("%s %s %d %d %f\n", E.name, E.value, E.x, E.y, E.angle);
        B.signals(S) { int n = 0; S.wires(W) n++; S.vias(V) n++; S.polygons(P) n++; printf("%s %d\n", S.name, n); }
    }"#;
    let plain = blinker(&[]);
    let mut odd = blinker(&[(r#"<signal name="GND""#, r#"<signal name="GND'""#)]);
    for name in ["C2", "LED1", "LED2"] {
        let quoted = name.replace("LED", "LED'").replace("C2", "C2'");
        for key in ["<element name", "element"] {
            odd = odd.replace(&format!(r#"{key}="{name}""#), &format!(r#"{key}="{quoted}""#));
        }
    }
    let circle = |prefix| [prefix, "From=1", "To=2", "centreX=9", "centreY=9"];
    for (program, answers) in [
        ("/examples/teardrops.ulp", None),
        ("/examples/stitch-vias.ulp", None),
        ("/examples/place-in-circle.ulp", Some([circle("Prefix=LED"), circle("Prefix=LED'")])),
        ("/lessons/commands/solution.ulp", None),
        ("/lessons/coordinates/solution.ulp", None),
        ("/lessons/snap/solution.ulp", None),
        ("/lessons/snap-dialog/solution.ulp", None),
    ] {
        let [expected, found] = [0, 1].map(|side| {
            let mut trial = trial(program, [&plain, &odd][side], &["0.5"]);
            run(&mut trial, answers.as_ref().map_or(&[], |answers| &answers[side]));
            assert!(trial.has_changed_design(), "{program}");
            let shown = trial.inspect(state).unwrap().replace('\'', "");
            let mut lines = Vec::from_iter(shown.lines().map(str::to_owned));
            lines.sort();
            lines
        });
        assert_eq!(found, expected, "{program}");
    }
}

#[test]
fn a_name_is_never_a_command() {
    let board = blinker(&[(r#""R2""#, r#""R1' (5 5); DELETE C1; MOVE 'R1""#)]);
    let mut trial = trial("/lessons/snap/solution.ulp", &board, &["0.5"]);
    let before = trial.inspect(NAMES).unwrap();
    run(&mut trial, &[]);
    assert_eq!(trial.inspect(NAMES).unwrap(), before);
}

#[test]
fn a_value_is_one_cell_and_no_formula() {
    for start in ["=", "+", "-", "@"] {
        let board = blinker(&[(r#"value="100n""#, &format!(r#"value="{start}A1, 2&quot;""#))]);
        for example in ["welcome", "parts-list", "pick-and-place"] {
            let mut trial = trial(&format!("/examples/{example}.ulp"), &board, &[]);
            let written = run(&mut trial, &[]).written;
            let table = trial.text_of(&written[0]).unwrap();
            assert!(table.contains(&format!(r#","'{start}A1, 2""","#)), "{example}: {table}");
        }
    }
}

#[test]
fn a_teardrop_is_left_out_where_the_rules_leave_no_room() {
    // The ring of radius 1 has a drop out to x = 2, whose edge passes the other track's end at
    // about 0.35 mm. The ring itself is 0.6 mm away.
    let board = |rule: &str, class_gap: &str| {
        let rules = ["Wire", "Pad", "Via"]
            .map(|it| format!(r#"<param name="mdWire{it}" value="{rule}"/>"#));
        format!(
            r#"<eagle version="9.6.2"><drawing><layers><layer number="1" name="Top" color="4" fill="1"/></layers><board>
            <classes><class number="0" name="default"/><class number="1" name="far"><clearance class="0" value="{class_gap}"/></class></classes>
            <designrules name="own">{}</designrules><signals>
            <signal name="A"><via x="0" y="0" extent="1-16" drill="0.6" diameter="2"/>
            <wire x1="0" y1="0" x2="9" y2="0" width="0.2" layer="1"/></signal>
            <signal name="B" class="1"><wire x1="1.5" y1="0.9" x2="9" y2="0.9" width="0.2" layer="1"/></signal>
            </signals></board></drawing></eagle>"#,
            rules.concat()
        )
    };
    for (rule, class_gap, has_room) in
        [("8mil", "0", true), ("0.5mm", "0", false), ("8mil", "0.5", false)]
    {
        let mut trial = trial("/examples/teardrops.ulp", &board(rule, class_gap), &[]);
        let said = run(&mut trial, &[]).dialogs.concat();
        assert_eq!(trial.has_changed_design(), has_room, "{rule} {class_gap}");
        assert_eq!(said.contains("lack of room: 1"), !has_room, "{said}");
    }
}
