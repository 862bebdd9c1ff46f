use crate::support::Bench;

fn drawn(commands: &str) -> String {
    let xml = Bench::board().run(commands).xml();
    xml.split_once("<plain>").unwrap().1.split_once("</plain>").unwrap().0.to_owned()
}

fn wire(x1: f64, y1: f64, x2: f64, y2: f64, rest: &str) -> String {
    format!("<wire x1='{x1}' y1='{y1}' x2='{x2}' y2='{y2}' width='0.2' layer='21'{rest}/>")
}

#[test]
fn numbers_take_the_grid_unit_unless_they_have_their_own() {
    assert_eq!(
        drawn("GRID mil; WIRE (100 1mm) (0.5in 20mic); GRID LAST; WIRE (1 1) (2 2)"),
        wire(2.54, 1.0, 12.7, 0.02, "") + &wire(1.0, 1.0, 2.0, 2.0, "")
    );
}

#[test]
fn relative_and_polar_points_start_from_the_mark() {
    assert_eq!(
        drawn("MARK (10 10); WIRE (R 1 -1) (P 2 90); MARK; WIRE (R 1 1) (P 2 180);"),
        wire(11.0, 9.0, 10.0, 12.0, "") + &wire(1.0, 1.0, -2.0, 0.0, "")
    );
}

#[test]
fn wires_bend_as_set() {
    for (bend, (x, y), curves) in [
        (0, (5.0, 0.0), ["", ""]),
        (1, (3.0, 0.0), ["", ""]),
        (3, (2.0, 2.0), ["", ""]),
        (4, (0.0, 2.0), ["", ""]),
        (5, (2.0, 2.0), [" curve='-90'", ""]),
        (6, (3.0, 0.0), ["", " curve='90'"]),
    ] {
        let expected = wire(0.0, 0.0, x, y, curves[0]) + &wire(x, y, 5.0, 2.0, curves[1]);
        assert_eq!(drawn(&format!("SET WIRE_BEND {bend}; WIRE (0 0) (5 2);")), expected);
    }
}

#[test]
fn a_signed_number_is_a_curve_and_a_repeated_point_ends_the_chain() {
    let expected = wire(0.0, 0.0, 2.0, 0.0, " curve='-45'")
        + &wire(5.0, 0.0, 7.0, 0.0, " curve='60' cap='flat'");
    assert_eq!(drawn("WIRE (0 0) -45 (2 0) (2 0) FLAT (5 0) @+2 (7 0);"), expected);
}

#[test]
fn an_arc_takes_its_diameter_and_the_direction_of_its_end() {
    assert_eq!(drawn("ARC CCW (1 0) (-1 0) (0 5);"), wire(1.0, 0.0, 0.0, 1.0, " curve='90'"));
    assert_eq!(drawn("ARC CW (1 0) (-1 0) (0 5);"), wire(1.0, 0.0, 0.0, 1.0, " curve='-270'"));
    Bench::board().refuses("ARC (1 0) (-1 0) (1 0);", "CIRCLE");
}

#[test]
fn draws_each_figure() {
    for (commands, xml) in [
        ("CIRCLE 0 (1 1) (4 5)", "<circle x='1' y='1' radius='5' width='0' layer='21'/>"),
        ("RECT R45 (3 1) (1 2)", "<rectangle x1='1' y1='1' x2='3' y2='2' layer='21' rot='R45'/>"),
        ("HOLE 3.2 (1 2)", "<hole x='1' y='2' drill='3.2'/>"),
        (
            "FRAME 4 -3 LEFT TOP RIGHT (0 0) (9 9)",
            "<frame x1='0' y1='0' x2='9' y2='9' columns='4' rows='-3' layer='21' border-bottom='no'/>",
        ),
        (
            "CHANGE DUNIT mil ON 1; DIMENSION HORIZONTAL (C0 0) (8 0) (4 2)",
            "<dimension x1='0' y1='0' x2='8' y2='0' x3='4' y3='2' textsize='1.778' layer='21' dtype='horizontal' width='0.13' unit='mil' precision='1' visible='yes'/>",
        ),
        (
            "CHANGE POUR HATCH; POLYGON (0 0) +90 (4 0) (4 4) (0 0)",
            "<polygon width='0.2' layer='21' pour='hatch'><vertex x='0' y='0' curve='90'/><vertex x='4' y='0'/><vertex x='4' y='4'/></polygon>",
        ),
    ] {
        assert_eq!(drawn(commands), xml);
    }
}

#[test]
fn a_text_keeps_its_case_and_stays_text() {
    let mut bench = Bench::board();
    bench.run(r"CHANGE SIZE 1; CHANGE ALIGN TOP CENTER; TEXT SMR90 'a<b> & \\n\nc' (1 2);");
    bench.has(r"<text x='1' y='2' size='1' layer='21' rot='SMR90' align='top-center'>a&lt;b&gt; &amp; \nc</text>");
    bench.run("LAYER bPlace; TEXT R1 (0 0); TEXT R2 R90 (0 0); TEXT two words R0 (0 0);");
    bench
        .has("rot='MR0' align='top-center'>R1<")
        .has("rot='R90' align='top-center'>R2<")
        .has("layer='22' align='top-center'>two words<");
}

#[test]
fn a_degenerate_polygon_is_refused_and_what_came_before_stays() {
    for polygon in ["(0 0) (2 0) (0 0)", "(0 0) (2 0) (2 0) (2 2) (0 0)"] {
        let mut bench = Bench::board();
        let refusal = bench.refusal(&format!("HOLE (1 1);\nPOLYGON 0.1 {polygon};\nHOLE (2 2);"));
        assert_eq!((refusal.place.line, refusal.applied), (2, 1));
        assert_eq!(refusal.cause, "POLYGON: a polygon needs at least three different corners");
        assert_eq!(bench.words(), ["Hole of 0.6 mm added"]);
    }
}

#[test]
fn an_outline_that_crosses_itself_is_a_fault_on_copper_only() {
    let (mut bench, bow) = (Bench::board(), "POLYGON (0 0) (4 4) (4 0) (0 4) (0 0);");
    assert_eq!(bench.run(bow).host.shown, []);
    bench.run("LAYER 1;").run(bow).run("RATSNEST;").says("crosses itself");
}

#[test]
fn a_point_picks_the_nearest_object_that_is_shown() {
    let mut bench = Bench::board();
    bench.run("WIRE (0 0) (9 0); LAYER 51; WIRE (0 1) (9 1); DISPLAY -51; CHANGE WIDTH 1 (5 0.9);");
    bench.has("y2='0' width='1'").has("y2='1' width='0.2'");
    bench.run("DELETE (500 500);").says("nothing suitable").has("y2='0'");
}

#[test]
fn a_group_moves_whole_objects_and_stretches_wires() {
    let commands = "WIRE (0 0) (9 0); HOLE (1 1) (8 1); GROUP (-1 -1) (2 -1) (2 2) (>-1 2); MOVE (>0 0) (0 5);";
    assert_eq!(
        drawn(commands),
        wire(0.0, 5.0, 9.0, 0.0, "")
            + "<hole x='1' y='6' drill='0.6'/><hole x='8' y='1' drill='0.6'/>"
    );
}

#[test]
fn a_group_turns_and_mirrors_about_the_point() {
    assert_eq!(
        drawn("WIRE (1 0) (3 0); GROUP ALL; ROTATE R90 (>1 0);"),
        wire(1.0, 0.0, 1.0, 2.0, "")
    );
    let mirrored = wire(-1.0, 0.0, -3.0, 0.0, " curve='-90'").replace("'21'", "'22'");
    assert_eq!(drawn("WIRE (1 0) +90 (3 0); GROUP ALL; MIRROR (>0 0);"), mirrored);
}

#[test]
fn cut_copies_and_paste_places_the_handle() {
    let holes = |points: &[(i32, i32)]| {
        points
            .iter()
            .map(|(x, y)| format!("<hole x='{x}' y='{y}' drill='0.6'/>"))
            .collect::<String>()
    };
    assert_eq!(
        drawn("HOLE (1 0); GROUP ALL; CUT (0 0); PASTE (10 0) R90 (20 0); COPY (1 0) (5 5);"),
        holes(&[(1, 0), (11, 0), (20, 1), (5, 5)])
    );
}

#[test]
fn delete_takes_a_corner_a_joint_or_the_whole() {
    let square = "POLYGON (0 0) (4 0) (4 4) (0 4) (0 0);";
    assert_eq!(drawn(&format!("{square} DELETE (4 4);")).matches("<vertex").count(), 3);
    assert_eq!(drawn(&format!("{square} DELETE (S4 4);")), "");
    assert_eq!(drawn("WIRE (0 0) (2 2) (4 0); DELETE (C2 2);"), wire(0.0, 0.0, 4.0, 0.0, ""));
}

#[test]
fn optimize_joins_wires_in_a_line_but_not_at_a_branch() {
    let line = "WIRE (0 0) (1 1) (2 2) (3 3) (3 5); WIRE (5 5) (3 5); WIRE (3 5) (3 7); OPTIMIZE;";
    let wires =
        [(0.0, 0.0, 3.0, 3.0), (3.0, 3.0, 3.0, 5.0), (5.0, 5.0, 3.0, 5.0), (3.0, 5.0, 3.0, 7.0)];
    assert_eq!(drawn(line), wires.map(|(x1, y1, x2, y2)| wire(x1, y1, x2, y2, "")).concat());
}

#[test]
fn layers_are_defined_painted_and_deleted() {
    let mut bench = Bench::board();
    bench.run("LAYER 'Old' 200; LAYER 200 Logo; SET COLOR_LAYER logo red; SET FILL_LAYER 200 10; RECT (0 0) (1 1);");
    let layer = bench.design().layer(200).unwrap();
    assert_eq!((layer.name.as_str(), layer.color, layer.fill), ("Logo", 4, 10));
    bench.refuses("LAYER -200;", "not empty").run("LAYER '??' -200; DELETE (0 0); LAYER -200;");
    bench
        .refuses("LAYER 200;", "unknown layer 200")
        .refuses("DISPLAY Logo;", "unknown layer")
        .run("DISPLAY ?? Logo;");
}

#[test]
fn display_remembers_and_takes_aliases() {
    let mut bench = Bench::board();
    let shown = |bench: &Bench| {
        Vec::from_iter(bench.design().layers.iter().filter(|it| it.visible).map(|it| it.number))
    };
    assert_eq!(
        shown(bench.run("DISPLAY NONE top 20; DISPLAY = mine @; DISPLAY ALL; DISPLAY LAST;")),
        [1, 20]
    );
    assert_eq!(shown(bench.run("DISPLAY ALL; DISPLAY mine -1;")), [20]);
}

#[test]
fn what_is_unsupported_or_wrong_is_refused_by_name() {
    let mut bench = Bench::board();
    bench
        .refuses("AUTO;", "AUTO: this command is not supported")
        .refuses("PIN (0 0);", "only in a symbol, not in a board");
    bench
        .refuses("HOLE (3000 0);", "2000 mm")
        .refuses("CHANGE FONT bold;", "VECTOR, PROPORTIONAL, FIXED");
    bench
        .run("WINDOW FIT; MENU 'a'; SET BEEP OFF; TEXT 'loose';")
        .says("WINDOW is skipped")
        .says("SET BEEP is skipped")
        .says("wait for a point");
    bench
        .run("(1 1) (2 2); SCRIPT ''; EDIT .pac;")
        .says("no command is waiting")
        .says("a file to be chosen");
    assert_eq!(bench.words(), [""; 0]);
}

#[test]
fn labels_limit_lines_to_an_editor_and_a_full_command_needs_no_semicolon() {
    assert_eq!(
        drawn("SCH:\nHOLE (9 9);\nBRD:\nSET WIRE_BEND 2 CHANGE DRILL 1 CHANGE SIZE 2\nHOLE (1 1)"),
        "<hole x='1' y='1' drill='1'/>"
    );
}
