use crate::support::Bench;

const NETS: &str = "GND R2.2; IN R1.1; MID R1.2 R2.1";

fn pair() -> Bench {
    Bench::demo(&["demo.sch", "demo.brd"])
}

/// The schematic and the board both have this netlist.
#[track_caller]
fn agree(bench: &mut Bench, netlist: &str) {
    assert_eq!(bench.run("EDIT .brd;").netlist(), netlist, "on the board");
    assert_eq!(bench.run("EDIT .sch;").netlist(), netlist, "in the schematic");
}

#[test]
fn nets_connect_pins_and_a_supply_names_its_net() {
    let mut bench = pair();
    agree(&mut bench, NETS);
    bench.has("<part name='R1' library='parts' deviceset='R' device='S' value='1k'/>");
    bench.has("<net name='IN' class='0'><segment><pinref part='R1' gate='G$1' pin='1'/><wire x1='-10' y1='0' x2='-5' y2='0' width='0.1524' layer='91'/>");
}

#[test]
fn names_and_values_carry_over_both_ways() {
    let mut bench = pair();
    bench
        .run("NAME R1 R7; VALUE R2 4k7; NAME OUT (10 0); EDIT .brd;")
        .has("name='R7'")
        .has("value='4k7'");
    bench
        .run("NAME R2 R8; VALUE R7 '1 µ'; NAME IN VIN; EDIT .sch;")
        .has("<part name='R7' library='parts' deviceset='R' device='S' value='1 µ'/>");
    agree(&mut bench, "GND R8.2; OUT R7.2 R8.1; VIN R7.1");
    bench
        .refuses("NAME R7 R8;", "R8 already exists")
        .refuses("EDIT .brd; NAME R7 GND1;", "GND1 already exists");
}

#[test]
fn name_takes_one_segment_unless_it_is_set_to_take_the_net() {
    let apart = "NET MID (0 20) (5 20);";
    agree(pair().run(apart).run("NAME OUT (2 20);").has("<net name='OUT'"), NETS);
    let whole = "SET Cmd.Name.RenameEntireNetByDefault 1; NAME OUT (2 20);";
    agree(pair().run(apart).run(whole), "GND R2.2; IN R1.1; OUT R1.2 R2.1");
}

#[test]
fn attributes_carry_over_both_ways() {
    let mut bench = pair();
    bench
        .run("CHANGE DISPLAY OFF; ATTRIBUTE R1 mpn 'A-1'; ATTRIBUTE R2 MAKER 'Other';")
        .has("value='1k'><attribute name='MPN' value='A-1'/>");
    bench.run("EDIT .brd;").has("<attribute name='MPN' value='A-1' x='10' y='10' size='1.778' layer='27' display='off'/>").has("value='Other'");
    bench.run("ATTRIBUTE R1 MPN DELETE; ATTRIBUTE R2 MAKER DELETE; CHANGE DISPLAY BOTH; ATTRIBUTE R2 NOTE 'hot' R90 (1 2)\nLAYER 48;");
    bench.lacks("MPN").lacks("Other").has("<attribute name='NOTE' value='hot' x='1' y='2' size='1.778' layer='48' rot='R90' display='both'/>");
    bench.run("ATTRIBUTE * REV 'B';").has("<attributes><attribute name='REV' value='B'/>");
    bench
        .run("EDIT .sch;")
        .lacks("MPN")
        .lacks("REV")
        .has("value='2k'><attribute name='NOTE' value='hot'/>");
}

#[test]
fn nothing_carries_over_between_designs_that_differ() {
    let mut bench = Bench::demo(&["demo.brd"]);
    let without = bench.run("DELETE R2;").design().write();
    bench.give("demo.brd", without).editor = eyrie_commands::Editor::new();
    bench.run("EDIT demo.sch; VALUE R1 9k; EDIT .brd;").has("value='1k'").says("different parts");
}

#[test]
fn a_net_that_meets_another_gets_a_junction_and_reaches_the_board() {
    let mut bench = pair();
    bench
        .run("ADD RL@parts R90 (10 -10); NET (10 -5) (10 0);")
        .has("<junction x='10' y='0'/>")
        .has("x1='5' y1='0' x2='10' y2='0'");
    agree(&mut bench, "GND R2.2; IN R1.1; MID R1.2 R2.1 R3.2");
    bench.run("EDIT .brd;").has("<element name='R3' library='parts' package='LARGE' value=''");
}

#[test]
fn gates_come_one_by_one_and_power_pins_join_by_name() {
    let mut bench = pair();
    bench.run("ADD 74LS04@parts (0 50) (0 60) (0 70); EDIT .s2; INVOKE IC2 B R180 (0 0);");
    bench
        .has("<instance part='IC1' gate='B' x='0' y='60'/><instance part='IC2' gate='A'")
        .has("<instance part='IC2' gate='B' x='0' y='0' rot='R180'/>");
    agree(&mut bench, "GND IC1.3 IC2.3 R2.2; IN R1.1; MID R1.2 R2.1; VCC IC1.6 IC2.6");
    bench
        .refuses("INVOKE IC1 A (0 0);", "already placed")
        .refuses("ADD 74*@parts (0 0);", "fits 2 devices");
    bench
        .run("CHANGE TECHNOLOGY IC1 HC; MOVE IC1B (5 60); EDIT .s1; DELETE (S0 70); EDIT .brd;")
        .has("value='74HC04'")
        .lacks("IC2");
}

#[test]
fn deleting_a_wire_parts_the_net() {
    let mut bench = pair();
    bench.run("NET (10 0) (10 5); NET (13 0) (13 5); DELETE (11.5 0);").lacks("<junction");
    agree(&mut bench, "GND R2.2; IN R1.1; MID R1.2; N$1 R2.1");
    agree(bench.run("NET (10 5) (13 5);"), NETS);
    agree(bench.run("DELETE R1;"), "GND R2.2; MID R2.1");
}

#[test]
fn wires_follow_a_part_and_a_dropped_pin_connects() {
    let mut bench = pair();
    bench
        .run("MOVE R1 (0 4);")
        .has("x1='5' y1='4' x2='15' y2='0'")
        .refuses("ROTATE R45 'R1';", "0, 90, 180 or 270");
    agree(
        bench.run("ADD RS R9 (50 50); MOVE R9 (-15 0);"),
        "GND R2.2; IN R1.1 R9.2; MID R1.2 R2.1",
    );
}

#[test]
fn another_package_variant_reaches_the_board() {
    let mut bench = pair();
    bench.run("EDIT .brd; CHANGE PACKAGE R1 L;").has("name='R1' library='parts' package='LARGE'");
    bench
        .run("EDIT .sch; REPLACE R2 RL@parts;")
        .has("<part name='R1' library='parts' deviceset='R' device='L'");
    agree(&mut bench, NETS);
    bench
        .refuses("CHANGE PACKAGE R1 HUGE;", "no package variant HUGE")
        .run("EDIT .brd;")
        .lacks("package='SMALL'");
}

#[test]
fn busses_labels_and_junctions() {
    let mut bench = pair();
    bench.run("BUS D[0..7] (0 30) (20 30); LABEL (10 30) (10 31); LABEL XREF R180 (-8 0) (-10 0);");
    bench.has("<bus name='D[0..7]'><segment><wire x1='0' y1='30' x2='20' y2='30' width='0.762' layer='92'/><label x='10' y='31' size='1.778' layer='95'/>");
    bench.has("<label x='-10' y='0' size='1.778' layer='95' rot='R180' xref='yes'/>");
    bench
        .run("NET (10 -5) (10 5);")
        .has("N$1")
        .run("JUNCTION (10 0);")
        .lacks("N$1")
        .refuses("JUNCTION (99 99);", "no net");
}

#[test]
fn a_pasted_circuit_keeps_only_the_names_that_are_shown() {
    let mut bench = pair();
    agree(
        bench.run("GROUP ALL; CUT (0 0); PASTE (0 40);"),
        "GND R2.2 R4.2; IN R1.1; IN1 R3.1; MID R1.2 R2.1; MID1 R3.2 R4.1",
    );
}

#[test]
fn sheets_are_made_moved_and_removed() {
    let mut bench = pair();
    bench
        .run("EDIT .s2; DESCRIPTION 'new'; EDIT .s2 .s1;")
        .has("<sheets><sheet><description>new</description>");
    agree(bench.run("REMOVE .s2;"), "");
    bench.has("<parts></parts>");
}

#[test]
fn variants_are_kept_in_the_schematic() {
    let mut bench = pair();
    bench.run("EDIT .brd; VARIANT +lite; VARIANT lite R2 NOPOPULATE; VARIANT lite R1 POPULATE 5k; VARIANT lite;").has("<variantdef name='lite'/>");
    let list = bench.run("EXPORT PARTLIST list.txt;").file("list.txt");
    assert!(list.contains("R1       5k") && !list.contains("R2"), "{list}");
    bench
        .refuses("VALUE R1 1;", "lite is active")
        .run("EDIT .sch;")
        .has("<variant name='lite' populate='no'/>");
    bench.run("VARIANT -*; VALUE R1 1;").lacks("lite");
}

#[test]
fn erc_works_from_the_board_and_holds_until_either_design_is_edited() {
    let mut bench = Bench::demo(&["demo.brd", "demo.sch"]);
    let is_checked = |bench: &Bench| bench.editor.findings().map(|found| found.is_some());
    assert_eq!(is_checked(bench.run("ERC;").says("ERC: ")), [false, true]);
    assert_eq!(is_checked(bench.run("DRC;")), [true, true]);
    assert_eq!(is_checked(bench.run("HOLE 1 (90 90);")), [false, false]);
    assert_eq!(is_checked(bench.run("UNDO;")), [true, true]);
    Bench::board().run("ERC;").says("no schematic is open");
}
