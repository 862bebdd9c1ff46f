//! Long scripts: they come in small steps, and ten times the commands need about ten times as many.

use eyrie_commands::Step;
use eyrie_design::{Point, UNITS_PER_MIL};
use eyrie_host::Host;

use crate::support::Bench;

/// `#` is the line's number, and `X` an x of its own.
fn repeated(line: &str, count: usize) -> String {
    let one = |n: usize| line.replace('#', &n.to_string()).replace("(X", &format!("({}", 4 * n));
    (1..=count).map(one).collect()
}

fn steps(bench: &mut Bench, commands: &str, fuel: u64) -> usize {
    bench.editor.submit("test", commands);
    let mut count = 1;
    loop {
        match bench.editor.step(&mut bench.host, fuel) {
            Step::OutOfFuel => count += 1,
            Step::Done => return count,
            other => panic!("{other:?}"),
        }
    }
}

#[test]
fn the_fuel_that_a_script_uses_grows_with_its_length_alone() {
    for (names, line) in [
        (&["demo.brd"][..], "LAYER 1; WIRE (X 50) (X 52); VIA (X 52); NAME GND (X 52);"),
        (&["demo.brd"], "ADD SMALL@parts 'U#' (X 50); SIGNAL GND U# 1; MOVE (X 50) (X 60);"),
        (
            &["demo.sch", "demo.brd"],
            "ADD RS@parts 'U#' R90 (X 50); NET (X 55) (X 58); VALUE U# 1k;",
        ),
        (&["parts.lbr"], "EDIT P#.pac; PAD (0 0); EDIT SIX.pac; SMD (X 9);"),
    ] {
        let [few, many] = [40, 400].map(|count| {
            let mut bench = Bench::demo(names);
            steps(&mut bench, &format!("GRID mm; {}", repeated(line, count)), 5000)
        });
        assert!(few > 5 && many <= 13 * few, "{few} steps and then {many}: {line}");
    }
}

#[test]
fn the_fuel_for_deleting_from_the_front_grows_with_the_count_alone() {
    for (names, make, delete) in [
        (&["demo.brd"][..], "ADD SMALL@parts 'U#' (X 50); SIGNAL GND U# 1;", "DELETE U#;"),
        (&["demo.brd"], "LAYER 1; WIRE (X 50) (X 52);", "DELETE (X 51);"),
        (
            &["demo.brd"],
            "LAYER 1; MARK (X 50); WIRE 'A' (R 0 0) (R 4 0);",
            "MARK (X 50); DELETE (R 2 0);",
        ),
        (&["demo.sch", "demo.brd"], "ADD RS@parts 'U#' R90 (X 50);", "DELETE U#;"),
        (&["demo.sch"], "NET GND (X 50) (X 52); NET (X 60) (X 62);", "DELETE (X 51) (X 61);"),
    ] {
        let [few, many] = [40, 400].map(|count| {
            let mut bench = Bench::demo(names);
            bench.run(&format!("GRID mm; {}", repeated(make, count)));
            steps(&mut bench, &repeated(delete, count), 1000)
        });
        assert!(few > 5 && many <= 12 * few, "{few} steps and then {many}: {make}");
    }
}

#[test]
fn of_a_long_track_the_smaller_piece_becomes_a_new_signal() {
    let mut bench = Bench::demo(&["demo.brd"]);
    let track = repeated("(X 50) ", 401);
    bench.run(&format!(
        "GRID mm; LAYER 1; ADD SMALL@parts 'U' (5 50); SIGNAL A U 1; WIRE 'A' {track}; VIA (8 50);"
    ));
    // Tracks 4, 200 and 398 of 400, each 4 mm long.
    let signals =
        &bench.run("DELETE (18 50) (802 50) (1594 50);").design().board().unwrap().signals;
    let counts = signals[3..]
        .iter()
        .map(|it| (&*it.name, it.wires.len(), it.vias.len(), it.contact_refs.len()));
    assert_eq!(
        Vec::from_iter(counts),
        [("A", 197, 0, 0), ("S$1", 3, 1, 1), ("S$2", 195, 0, 0), ("S$3", 2, 0, 0)]
    );
}

#[test]
fn a_name_that_is_given_up_is_the_next_to_be_used() {
    let mut bench = Bench::board();
    bench.run(
        "LAYER 1; VIA (0 0) (5 0) (10 0); DELETE (0 0); NAME A (5 0); VIA (0 5) (5 5) (10 5);",
    );
    let signals = bench.design().board().unwrap().signals.iter();
    assert_eq!(Vec::from_iter(signals.map(|it| &it.name)), ["A", "S$3", "S$1", "S$2", "S$4"]);
}

#[test]
fn thousands_are_deleted_at_once_and_come_back_in_their_order() {
    let mut bench = Bench::board();
    bench.run(&(0..3000).map(|n| format!("HOLE ({} {});", n / 2, n % 2 * 9)).collect::<String>());
    let before = bench.xml();
    bench.run("GROUP (-1 -1) (1600 1); DELETE (>0 0); MOVE (7 9) (7 20);");
    let holes = &bench.design().board().unwrap().plain.holes;
    assert!(holes.len() == 1500 && holes.iter().all(|hole| hole.at.y > 0));
    assert_eq!(bench.has("<hole x='7' y='20'").run("UNDO; UNDO;").xml(), before);
}

#[test]
fn new_elements_are_parked_within_reach_of_commands() {
    let mut bench = Bench::demo(&["parts.lbr"]);
    let add = |n: usize| format!("ADD RS@parts ({} {});", n % 50 * 20, n / 50 * 20);
    bench
        .run(&format!("EDIT many.sch; GRID mm; {} BOARD;", (0..1901).map(add).collect::<String>()));
    let (elements, pitch) = (&bench.design().board().unwrap().elements, 400 * UNITS_PER_MIL);
    assert_eq!(elements[1899].at, Point::new(-190 * pitch, 9 * pitch));
    assert_eq!(elements[1900].at, Point::new(-pitch, 10 * pitch));
}

#[test]
fn a_pad_joins_a_large_signal_at_the_nearest_of_its_pads() {
    let mut bench = Bench::demo(&["demo.brd"]);
    bench.run(&format!(
        "GRID mm; {}",
        repeated("ADD SMALL@parts 'U#' (X 50); SIGNAL BIG U# 1;", 80)
    ));
    bench
        .run("ADD SMALL@parts 'V' (201 53); SIGNAL BIG V 1;")
        .has("<wire x1='199' y1='50' x2='200' y2='53'");
}

#[test]
fn a_large_picture_takes_many_steps_and_is_not_written_when_stopped() {
    let mut bench = Bench::board();
    let export = "EXPORT IMAGE a.bmp MONOCHROME 2000;";
    bench.run("RECT (0 0) (25.4 6.35) (0 19.05) (12.7 25.4);").editor.submit("test", export);
    (0..5).for_each(|_| assert_eq!(bench.editor.step(&mut bench.host, 1), Step::OutOfFuel));
    bench.editor.cancel();
    assert!(bench.host.read("a.bmp").is_err());

    assert!(steps(&mut bench, export, 1) > 8);
    let bitmap = bench.host.read("a.bmp").unwrap();
    let is_inked = |(x, y): (usize, usize)| bitmap[54 + y * (2002 * 3 + 2) + 3 * x] == 255;
    assert_eq!(
        [(1500, 250), (500, 1000), (500, 1750), (1500, 1750)].map(is_inked),
        [true, false, true, false]
    );
    assert_eq!(bench.refusal("HOLE (500 500); EXPORT IMAGE b.png 9600;").applied, 1);
}
