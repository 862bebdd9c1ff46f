use eyrie_commands::ChangeKind;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent, Target};

use crate::support::Bench;

#[test]
fn changes_are_told_in_the_order_of_their_commands() {
    let mut bench = Bench::demo(&["demo.brd"]);
    bench.run("SMASH R2;").editor.keep();
    bench.run("VALUE R1 3k3; NAME R1 R7;\nMOVE R2 (20 12.54);\nLAYER 21; TEXT 'v2' (0 0);");
    let expected = [
        "R1 renamed R7, value changed from \"1k\" to \"3k3\"",
        "R2 moved 2.54 mm",
        "Text \"v2\" on tPlace added",
    ];
    assert_eq!(bench.words(), expected);
}

#[test]
fn a_change_knows_its_object_its_place_and_its_command() {
    let mut bench = Bench::board();
    bench.run("HOLE 2 (0 0) (10 0);").editor.keep();
    let changes = bench.run("DELETE (0 0);\n\nMOVE (10 0)\n (20 5);").editor.changes();
    let hole = |index| Some(ItemId::new(DrawingId::Board, Parent::Drawing, Kind::Hole, index));
    let summary: Vec<_> = changes
        .iter()
        .map(|it| (it.kind, it.before, it.after, it.command.as_ref().unwrap().line))
        .collect();
    assert_eq!(
        summary,
        [(ChangeKind::Removed, hole(0), None, 1), (ChangeKind::Altered, hole(1), hole(0), 3)]
    );
    assert_eq!(&*changes[1].command.as_ref().unwrap().command, "MOVE (10 0)\n (20 5);");
    let bounds = changes[1].bounds;
    assert_eq!([bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y], [9.0, -1.0, 21.0, 6.0]);
}

#[test]
fn both_halves_of_a_pair_report_their_changes() {
    let mut bench = Bench::demo(&["demo.sch", "demo.brd"]);
    let changes = bench.run("NAME R1 C7;").editor.changes();
    let told: Vec<_> = changes
        .iter()
        .map(|it| (eyrie_host::path::name(&it.document), it.words.as_str()))
        .collect();
    assert_eq!(told, [("demo.sch", "R1 renamed C7"), ("demo.brd", "R1 renamed C7")]);
}

#[test]
fn a_library_reports_by_object() {
    let mut bench = Bench::demo(&["parts.lbr"]);
    bench.run("EDIT SIX.pac; CHANGE DRILL 1 (0 0); EDIT R.dev; PREFIX X; EDIT NEW.sym;");
    assert_eq!(
        bench.words(),
        [
            "Pad 1 in SIX drill changed from 0.6 mm to 1 mm",
            "Device set R prefix changed from \"R\" to \"X\"",
            "Symbol NEW added"
        ]
    );
}

#[test]
fn what_is_done_and_taken_back_is_no_change() {
    let mut bench = Bench::demo(&["demo.brd"]);
    bench.run("GRID mil; MOVE R1 (0 0); GRID LAST; MOVE R1 (10 10); DISPLAY NONE; DISPLAY LAST; RATSNEST;");
    assert_eq!(bench.words(), [""; 0]);
    assert_eq!(bench.design().to_xml(), bench.file("demo.brd"));
}

#[test]
fn show_and_group_reach_the_caller() {
    let mut bench = Bench::demo(&["demo.brd"]);
    bench.run("SHOW @ r? MID; LAYER 21; WIRE (0 0) (5 0); GROUP (4 -1) (6 -1) (6 1) (>4 1);");
    assert_eq!(
        bench.editor.shown(),
        [Target::Part("R1".into()), Target::Part("R2".into()), Target::Net("MID".into())]
    );
    let wire = ItemId::new(DrawingId::Board, Parent::Drawing, Kind::Wire, 0);
    assert_eq!(bench.editor.group(), [(wire, 2)]);
    bench.editor.set_group(&[(wire, 1)]);
    bench.run("MOVE (>0 0) (0 1);").has("x1='0' y1='1' x2='5' y2='0'");
}
