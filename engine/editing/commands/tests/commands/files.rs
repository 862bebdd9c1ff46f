use eyrie_commands::{MAX_RUNS, Step};
use eyrie_host::Host;
use eyrie_text::{Charset, Encoding, LineEnd};

use crate::support::Bench;

#[test]
fn a_script_reads_the_same_in_every_encoding() {
    let script = "# µ\nTEXT '10 µF' \\\n (1 2);\nTEXT 'a\\\nb' (0 0)\n";
    for charset in [Charset::Utf8, Charset::Utf16Le, Charset::Utf16Be, Charset::Windows1252] {
        for line_end in [LineEnd::Lf, LineEnd::CrLf, LineEnd::Cr] {
            let encoding = Encoding {
                charset,
                line_end,
                has_mark: charset != Charset::Windows1252,
                ends_with_ctrl_z: true,
            };
            Bench::board()
                .give("My Logo.SCR", encoding.encode(script))
                .run("SCRIPT 'my logo';")
                .has(">10 µF<")
                .has(">ab<");
        }
    }
}

#[test]
fn a_refusal_names_the_script_and_its_line() {
    let mut bench = Bench::board();
    let refusal = bench
        .give("lib/a.scr", "SCRIPT b")
        .give("lib/b.scr", "HOLE (0 0);\n\nMOVE Q9 (1 1);")
        .refusal("SCRIPT lib/a; HOLE (5 5);");
    assert_eq!(
        refusal.to_string(),
        format!("{}, line 3: MOVE: unknown element Q9", bench.path("lib/b.scr"))
    );
    assert_eq!(bench.words().len(), 1);
}

#[test]
fn a_script_that_cannot_be_run_is_refused_with_the_cause() {
    let mut bench = Bench::board();
    bench
        .give("a.scr", "SCRIPT b;")
        .give("b.scr", "SCRIPT a;")
        .give("page.scr", "<!DOCTYPE html><html>")
        .give("old.brd", b"\x10\x80\0\0");
    bench.refuses("SCRIPT a;", "recursive call of a.scr").refuses("SCRIPT page;", "saved web page");
    bench.refuses("SCRIPT a SCRIPT b;", "unexpected parameter SCRIPT");
    bench.refuses("SCRIPT none;", "cannot find the script none").refuses("EDIT old.brd;", "binary");
}

#[test]
fn run_is_handed_back_and_its_exit_string_comes_first() {
    let mut bench = Bench::board();
    let Step::Run(launch) = bench.give("tool.ulp", "").step("RUN tool 'a b' -1; HOLE (2 2);")
    else {
        panic!()
    };
    assert_eq!(
        (launch.program, launch.args),
        (bench.path("tool.ulp"), vec!["a b".to_owned(), "-1".to_owned()])
    );
    bench.run("HOLE (1 1);").has("<hole x='1' y='1' drill='0.6'/><hole x='2'");
}

#[test]
fn a_program_that_runs_itself_for_ever_is_stopped() {
    let mut bench = Bench::board();
    bench.give("again.ulp", "");
    assert!((0..MAX_RUNS).all(|_| matches!(bench.step("RUN again;"), Step::Run(_))));
    bench.refuses("RUN again;", "limit of 1000 programs");
    assert!(matches!(bench.step("RUN again;"), Step::Run(_)));
}

#[test]
fn fuel_slices_the_work() {
    let mut bench = Bench::board();
    bench.editor.submit("test", "HOLE (0 0); HOLE (1 1); HOLE (2 2);");
    assert_eq!(bench.editor.step(&mut bench.host, 1), Step::OutOfFuel);
    bench.editor.cancel();
    assert_eq!(bench.run("").words().len(), 1);
}

#[test]
fn a_design_that_exists_is_never_overwritten_or_deleted() {
    let mut bench = Bench::demo(&["demo.brd", "demo.sch"]);
    let before = bench.file("demo.brd");
    bench
        .run("VALUE R1 9k; WRITE; WRITE copy; VALUE R1 8k; WRITE copy; REMOVE demo.brd;")
        .says("never overwrites")
        .says("never deletes");
    assert_eq!(bench.file("demo.brd"), before);
    assert_eq!(bench.file("copy.brd"), before.replace("value=\"1k\"", "value=\"8k\""));
    assert!(bench.file("copy.sch").contains("value=\"8k\""));
    assert!(bench.run("REMOVE copy.brd;").host.entry("copy.brd").is_none());
    bench.run("REMOVE parts.lbr; OPEN parts;").has("<packages></packages>");
}

#[test]
fn lists_are_laid_out_in_columns() {
    let mut bench = Bench::demo(&["demo.brd", "demo.sch"]);
    bench.run("DELETE (S15 10); EXPORT PARTLIST a; EXPORT NETLIST b; EXPORT PINLIST c; EDIT .sch; EXPORT PARTLIST d;");
    let lines = |name| bench.file(name).lines().skip(6).map(str::to_owned).collect::<Vec<_>>();
    assert_eq!(
        lines("a")[2],
        "Part     Value          Package  Library  Position (mm)         Orientation"
    );
    assert_eq!(lines("a")[4], "R1       1k             SMALL    parts    (10 10)               R0");
    assert_eq!(
        lines("b"),
        ["Net      Part     Pad", "", "GND      R2       2", "", "IN       R1       1", ""]
    );
    assert_eq!(
        lines("c")[2..4],
        ["R1       1        IN", "         2                 *** unconnected ***"]
    );
    assert_eq!(lines("d")[4], "R1       1k             RS       SMALL    parts    1");
}

#[test]
fn a_pin_list_orders_pads_as_text_and_names_an_element_without_any() {
    let mut bench = Bench::board();
    bench.run("OPEN own; EDIT LOGO.pac; EDIT ROW.pac; PAD '9' (0 0) (1 0); CLOSE;");
    bench.run("ADD LOGO@own A (0 0); ADD ROW@own B (0 0); EXPORT PINLIST pins;");
    let list = bench.file("pins");
    let starts: Vec<_> = list.lines().skip(8).map(|line| line.get(..11).unwrap_or(line)).collect();
    assert_eq!(starts, ["A       ", "B        10", "         9 ", ""]);
}

#[test]
fn a_picture_has_the_size_that_its_resolution_gives() {
    let mut bench = Bench::board();
    bench.run("RECT (0 0) (25.4 12.7); EXPORT IMAGE a.png 100; EXPORT IMAGE a.bmp MONOCHROME 100;");
    let (png, bmp) = (bench.host.read("a.png").unwrap(), bench.host.read("a.bmp").unwrap());
    let [width, height] =
        [16, 20].map(|at| u32::from_be_bytes(png[at..at + 4].try_into().unwrap()) as usize);
    assert!((100..=103).contains(&width) && (50..=53).contains(&height), "{width} by {height}");
    let stride = (width * 3).next_multiple_of(4);
    assert_eq!((bmp.len(), bmp[54], bmp[54 + 25 * stride + 150]), (54 + stride * height, 0, 255));
    bench.refuses("EXPORT IMAGE a.tif 100;", "use .png or .bmp");
}

#[test]
fn design_rules_are_loaded_merged_and_saved() {
    let mut bench = Bench::board();
    bench
        .give("fine.dru", "description[en] = a\\nb\r\nmdWireWire = 4mil\r\nmsDrill = 0.2mm\r\n")
        .give("more.dru", "msDrill = 0.3mm")
        .give("bad.dru", "\nmsDrill = wide");
    bench
        .run("DRC LOAD fine; DRC MERGE more; DRC SAVE out; DRC;")
        .has("</classes><designrules name='fine'>")
        .says("DRC: 0 errors");
    assert_eq!(
        bench.file("out.dru"),
        "description[en] = a\\nb\nmdWireWire = 4mil\nmsDrill = 0.3mm\n"
    );
    bench.refuses("DRC LOAD bad;", "line 2: msDrill must be a number");
}

#[test]
fn copies_of_copies_meet_a_limit() {
    let mut bench = Bench::board();
    let row: String = (0..2000).map(|x| format!("({} 0)", f64::from(x) / 10.0)).collect();
    bench
        .run(&format!("HOLE {row}; GROUP ALL; CUT (0 0);"))
        .refuses(&format!("PASTE {row};"), "limit of 2000000 new objects");
    assert_eq!(bench.run("HOLE (0 1);").design().board().unwrap().plain.holes.len(), 2001);
}
