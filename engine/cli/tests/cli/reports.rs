//! What users of EAGLE and of other readers of its files have reported, each with a small input.

use crate::support::{Folder, Ran, run};

/// Two libraries share a name. The elements are mirrored, turned, and oddly named.
const BOARD: &str = r#"<eagle version="9.7.0"><drawing>
<layers><layer number="1" name="Top" color="4" fill="1" locked="no" blackcolor="ff0000"/>
<layer number="304" name="Bottom" color="1" fill="1"/></layers>
<board><plain><wire x1="1" y1="0" x2="-1" y2="0" width="0" layer="20" curve="180"/>TEXTS</plain>
<libraries>
<library name="rcl" urn="urn:a"><packages><package name="P">
<smd name="A" x="2" y="0" dx="2" dy="1" layer="1" rot="R90"/>
<wire x1="0" y1="0" x2="1" y2="0" width="0" layer="21"/></package></packages></library>
<library name="rcl" urn="urn:b"><packages><package name="P">
<smd name="B" x="2" y="0" dx="2" dy="1" layer="1"/></package></packages></library>
</libraries>
<elements>
<element name="ON&lt;--&gt;OFF" library="rcl" library_urn="urn:a" package="P" value="" x="0" y="0" rot="R90">
<attribute name="MPN" value="X1"/></element>
<element name="R2" library="rcl" library_urn="urn:b" package="P" value="" x="0" y="0" rot="SMR90"/>
</elements>
<signals><signal name="GND"><wire x1="0" y1="0" x2="1" y2="1" width="0.2" layer="304"/>
<polygon width="0.2" layer="1"><vertex x="0" y="0"/><vertex x="5" y="0"/><vertex x="5" y="5"/></polygon>
</signal></signals>
<errors><approved hash="4,1,0123456789abcdef"/></errors>
</board></drawing></eagle>"#;

const SCHEMATIC: &str = "<eagle version='6.1'><drawing><schematic><libraries><library name='l'>
<symbols><symbol name='S'><pin name='A\u{1}B' x='0' y='0'/><text x='0' y='0' size='1' layer='94'>\u{7}!</text></symbol></symbols>
<devicesets><deviceset name='LOGO'><gates><gate name='G' symbol='S' x='0' y='0'/></gates>
<devices><device name=''/></devices></deviceset></devicesets></library></libraries>
<parts><part name='U1' library='l' deviceset='LOGO' device=''/></parts>
<sheets><sheet><instances><instance part='U1' gate='G' x='0' y='0'/></instances></sheet></sheets>
</schematic></drawing></eagle>";

fn on(name: &str, design: &str, program: &str) -> Ran {
    Folder::with(&[(name, design), ("a.ulp", program)]).eyrie(&["run", "a.ulp", name])
}

#[track_caller]
fn on_board(body: &str) -> String {
    on("a.brd", &BOARD.replace("TEXTS", ""), &format!("board(B) {body}")).ends(0, "").to_owned()
}

#[test]
fn a_missing_brace_is_reported_where_it_opened() {
    run("int f() {\n  if (1) {\n    return 1;\n}\nint g() { return 2; }\n", &[]).ends(3, "}");
}

#[test]
fn a_fault_three_includes_deep_names_its_own_file_and_line() {
    let files = [
        ("a.ulp", "#include \"b.inc\""),
        ("b.inc", "#include \"c.inc\""),
        ("c.inc", "#include \"d.inc\""),
        ("d.inc", "\nint x = @;"),
    ];
    Folder::with(&files).eyrie(&["check", "a.ulp"]).ends(3, "d.inc:2:");
}

#[test]
fn a_message_in_an_endless_loop_comes_to_an_end() {
    run("while (1) dlgMessageBox(\"Run RATSNEST first\");", &[]).ends(3, "100");
}

#[test]
fn errors_are_listed_without_a_window() {
    assert_eq!(on_board("B.errors(E) printf(\"%d %d\", E.code, E.layer);"), "4 1");
}

#[test]
fn asking_an_smd_for_the_wrong_side_names_the_right_one() {
    let sizes = "B.elements(E) if (E.mirror) E.package.contacts(C) printf(\"%d\", C.smd.dx[1]);";
    on("a.brd", &BOARD.replace("TEXTS", ""), &format!("board(B) {sizes}"))
        .ends(3, "only on layers 16");
}

#[test]
fn a_curved_outline_is_an_arc() {
    assert_eq!(
        on_board("B.wires(W) if (W.arc) printf(\"%g %g\", W.curve, u2mm(W.arc.radius));"),
        "180 1"
    );
}

#[test]
fn a_missing_attribute_is_empty_and_not_the_last_one_seen() {
    assert_eq!(on_board("B.elements(E) printf(\"[%s]\", E.attribute[\"MPN\"]);"), "[X1][]");
}

#[test]
fn the_names_of_every_version_work_in_one_program() {
    let program = "int one(UL_POLYSHAPE P) { return 1; }
        board(B) { int n;
          B.signals(S) S.polygons(P) n++;
          B.elements(E) { E.footprint.wires(W) n += 10; E.package.wires(W) n += 100; }
          printf(\"%d %d\", n, EAGLE_HOME != \"\"); }";
    assert_eq!(on("a.brd", &BOARD.replace("TEXTS", ""), program).ends(0, ""), "111 1");
}

#[test]
fn copper_on_fusions_bottom_layer_is_not_dropped() {
    assert_eq!(on_board("B.signals(S) S.wires(W) printf(\"%d\", W.layer);"), "16");
}

#[test]
fn libraries_of_one_name_are_told_apart_and_a_turn_counts_once() {
    let contacts = "B.elements(E) E.package.contacts(C) printf(\"%s %g %g %g;\", C.name, u2mm(C.x), u2mm(C.y), C.smd.angle);";
    assert_eq!(on_board(contacts), "A 0 2 180;B 0 2 90;");
}

#[test]
fn spin_and_mirror_are_read_together() {
    assert_eq!(
        on_board("B.elements(E) printf(\"%s %d%d %g;\", E.name, E.spin, E.mirror, E.angle);"),
        "ON<-->OFF 00 90;R2 11 90;"
    );
}

#[test]
fn all_nine_alignments_are_told_apart() {
    let words = "bottom-left bottom-center bottom-right center-left center center-right top-left top-center top-right";
    let texts: String = words
        .split(' ')
        .map(|align| format!("<text x='0' y='0' size='1' layer='1' align='{align}'>a</text>"))
        .collect();
    let constants = words.to_uppercase().replace('-', "_").replace(' ', ", ALIGN_");
    let program = format!(
        "int all[] = {{ ALIGN_{constants} }}, n; board(B) B.texts(T) printf(\"%d\", T.align == all[n++]);"
    );
    assert_eq!(on("a.brd", &BOARD.replace("TEXTS", &texts), &program).ends(0, ""), "111111111");
}

#[test]
fn an_edit_keeps_odd_names_and_unknown_attributes() {
    let board = BOARD.replace("TEXTS", "");
    let folder = Folder::with(&[
        ("a.brd", &board),
        ("a.scr", "NAME R2 'A<\"&>'; LAYER 16; CHANGE WIDTH 1mm (0.5mm 0.5mm);"),
    ]);
    folder.eyrie(&["apply", "a.brd", "a.scr", "-o", "b.brd"]).ends(0, "");
    let expected = board
        .replace("\"R2\"", "\"A&lt;&quot;&amp;&gt;\"")
        .replace("width=\"0.2\" layer=\"304\"", "width=\"1\" layer=\"304\"");
    assert_eq!(folder.read("b.brd"), Some(expected));
}

#[test]
fn a_part_without_a_package_is_seen_with_its_control_bytes() {
    let program = "schematic(S) S.parts(P) P.instances(I) {
        printf(\"%s %d\", P.name, P.device.package ? 1 : 0);
        I.gate.symbol.pins(N) printf(\" %d\", N.name[1]);
        I.gate.symbol.texts(T) printf(\" %d\", T.value[0]); }";
    assert_eq!(on("a.sch", SCHEMATIC, program).ends(0, ""), "U1 0 1 7");
}

#[test]
fn a_program_builds_a_library_and_adds_from_it() {
    let program =
        "exit(\"OPEN own; EDIT PIN.pac; PAD (0 0); WRITE; CLOSE; ADD PIN@own J1 (1mm 2mm);\");";
    let count = "library(L) L.packages(P) printf(\"%s\", P.name);";
    let folder = Folder::with(&[
        ("a.brd", &BOARD.replace("TEXTS", "")),
        ("a.ulp", program),
        ("list.ulp", count),
    ]);
    folder.eyrie(&["run", "a.ulp", "a.brd", "--apply", "-o", "b.brd"]).ends(0, "");
    assert!(
        folder
            .read("b.brd")
            .unwrap()
            .contains(r#"<element name="J1" library="own" package="PIN" value="" x="1" y="2"/>"#)
    );
    assert_eq!(folder.eyrie(&["run", "list.ulp", "own.lbr"]).ends(0, ""), "PIN");
}

#[test]
fn a_program_that_fails_on_a_board_says_where_and_keeps_what_it_printed() {
    let program = "int drill(UL_CONTACT C) {\n  return C.pad.drill;\n}\n\
        board(B) B.elements(E) E.package.contacts(C) {\n  printf(\"%s\", C.name);\n  drill(C);\n}";
    let ran = on("a.brd", &BOARD.replace("TEXTS", ""), program);
    assert_eq!(ran.ends(3, "a.ulp:2:"), "A");
    assert!(ran.err.contains("a.ulp:6"), "{ran:?}");
}

#[test]
fn a_required_version_with_four_decimals_is_no_faulty_constant() {
    assert_eq!(run("#require 6.0000\nprintf(\"ran\");", &[]).ends(0, ""), "ran");
}
