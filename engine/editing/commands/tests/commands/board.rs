use crate::support::Bench;

const ROUTED: &str = "LAYER Top; ROUTE (11 10) (15 12) (19 10);";

fn board() -> Bench {
    Bench::demo(&["demo.brd"])
}

fn airwires(bench: &Bench) -> usize {
    bench.xml().matches("layer='19'").count()
}

#[test]
fn route_replaces_an_airwire_and_ripup_brings_it_back() {
    let mut bench = board();
    assert_eq!(airwires(bench.run(ROUTED)), 0);
    bench.has("<wire x1='11' y1='10' x2='15' y2='12' width='0.2' layer='1'/><wire x1='15' y1='12' x2='19' y2='10'");
    assert_eq!(airwires(bench.run("RIPUP ! MID;")), 0);
    bench
        .run("RIPUP M*;")
        .lacks("x2='15'")
        .has("<wire x1='19' y1='10' x2='11' y2='10' width='0' layer='19' extent='1-16'/></signal>");
}

#[test]
fn a_change_of_layer_while_routing_adds_a_via() {
    let mut bench = board();
    bench
        .run("ROUTE (11 10) (13 10)\nLAYER 16\n(15 10);")
        .has("<via x='13' y='10' extent='1-16' drill='0.6'/>");
    bench
        .has("x1='13' y1='10' x2='15' y2='10' width='0.2' layer='16'")
        .has("x1='15' y1='10' x2='19' y2='10' width='0' layer='19'");
}

#[test]
fn tracks_follow_their_element() {
    let mut bench = board();
    bench.run(ROUTED).run("MOVE R1 (10 20);").has("x1='11' y1='20' x2='15' y2='12'");
    bench.run("ROTATE R90 R1;").has("x='10' y='20' rot='R90'").has("x1='10' y1='21' x2='15'");
    bench.run("ROTATE =MR0 'R1';").has("x='10' y='20' rot='MR0'").has("x1='9' y1='20' x2='15'");
    bench.run("MIRROR R1;").has("x='10' y='20'>").lacks("MR0");
}

#[test]
fn a_locked_element_stays() {
    let mut bench = board();
    bench.run("LOCK R1; MOVE R1 (0 0);").says("R1 is locked").has("x='10' y='10' locked='yes'");
    bench.run("LOCK (S10 10); MOVE (10 10) (1 2);").has("value='1k' x='1' y='2'>");
}

#[test]
fn copper_joins_the_signal_it_is_named_for_or_starts_on() {
    let mut bench = board();
    bench.run(
        "WIRE (9 10) (5 10); VIA 1 square (5 10); WIRE 'gnd' (0 0) (1 1); WIRE (50 50) (51 51);",
    );
    bench.has("pad='1'/><wire x1='9' y1='10' x2='5' y2='10' width='0.2' layer='1'/><via x='5' y='10' extent='1-16' drill='0.6' diameter='1' shape='square'/>");
    bench
        .has("<signal name='GND'><contactref element='R2' pad='2'/><wire x1='0'")
        .has("<signal name='S$1'><wire x1='50'");
}

#[test]
fn a_wire_that_changes_layer_enters_or_leaves_a_signal() {
    let mut bench = board();
    bench
        .run("LAYER 21; WIRE (50 50) (52 52); CHANGE LAYER 16 (51 51);")
        .has("<plain></plain>")
        .has("<signal name='S$1'><wire x1='50'");
    bench.run("CHANGE LAYER 20 (51 51);").has("<plain><wire x1='50'").lacks("S$1");
}

#[test]
fn signal_connects_pads_and_merges() {
    let mut bench = board();
    bench.run("ADD LARGE@parts J1 (30 30); SIGNAL J1 1 R1 1; SIGNAL ALL R1 2 R2 2;");
    assert_eq!(bench.netlist(), "ALL R1.2 R2.1 R2.2; IN J1.1 R1.1");
    bench
        .refuses("SIGNAL X R1 7 R2 1;", "unknown pad 7 of R1")
        .refuses("ADD LARGE J1 (0 0);", "J1 already exists");
    assert_eq!(bench.run("DELETE SIGNALS;").netlist(), "");
}

#[test]
fn deleting_a_track_splits_its_signal() {
    let mut bench = board();
    bench.run("ROUTE (11 10) (12 12) (14 12) (17 12) (19 10); DELETE (15.5 12);");
    assert_eq!(bench.netlist(), "GND R2.2; IN R1.1; MID R1.2; S$1 R2.1");
}

#[test]
fn deleting_an_element_takes_its_pads_out_of_their_signals() {
    let mut bench = board();
    assert_eq!(bench.run(ROUTED).run("DELETE R1;").netlist(), "GND R2.2; MID R2.1");
    bench.lacks("R1").lacks("name='IN'");
}

#[test]
fn smashed_texts_are_placed_moved_and_put_back() {
    let mut bench = board();
    bench
        .run("ROTATE R90 'R2'; SMASH R2;")
        .has("<attribute name='NAME' x='19' y='10' size='1.778' layer='25' rot='R90'/>");
    bench.run("MOVE R2>NAME (30 30); CHANGE SIZE 1 (30 30); MOVE R2 (21 10); DELETE R2>VALUE;");
    bench.has("<attribute name='NAME' x='31' y='30' size='1'").lacks("name='VALUE'");
    bench
        .run("SMASH (S21 10);")
        .lacks("smashed")
        .lacks("name='NAME'")
        .refuses("MOVE R2>NAME (0 0);", "use SMASH first");
}

#[test]
fn replace_drags_tracks_to_the_new_pads() {
    board()
        .run(ROUTED)
        .run("REPLACE R1 LARGE@parts;")
        .has("package='LARGE'")
        .has("x1='15' y1='10' x2='15' y2='12'");
}

#[test]
fn ratsnest_pours_and_drops_the_airwires_that_copper_makes_needless() {
    let mut bench = board();
    bench.run("POLYGON 'MID' (0 0) (30 0) (30 20) (0 20) (0 0);");
    assert_eq!((airwires(&bench), bench.editor.current().unwrap().is_poured()), (1, false));
    assert_eq!(
        (airwires(bench.run("RATSNEST ! GND;")), bench.editor.current().unwrap().is_poured()),
        (0, true)
    );
    bench.has("<signal name='GND' airwireshidden='yes'>");
    assert!(!bench.run("RIPUP @;").editor.current().unwrap().is_poured());
}

#[test]
fn a_pasted_board_gets_new_names_and_keeps_its_connections() {
    let mut bench = board();
    bench
        .run("PASTE 100 demo.brd (0 50);")
        .has("<element name='R101' library='parts' package='SMALL' value='1k' x='10' y='60'>");
    assert_eq!(bench.netlist(), "GND R2.2; IN R1.1; MID R1.2 R2.1; MID1 R101.2 R102.1");
}

#[test]
fn classes_are_defined_and_given() {
    let mut bench = board();
    bench
        .run("CLASS 1 power 0.5 0.3 0.4 0:0.25; CHANGE CLASS power (15 10);")
        .has("<signal name='MID' class='1'>");
    bench.has("<class number='1' name='power' width='0.5' drill='0.4'><clearance class='1' value='0.3'/><clearance class='0' value='0.25'/>");
    bench.refuses("CLASS -1;", "in use").refuses("CLASS 1 power 2:1;", "from 0 to 1");
}
