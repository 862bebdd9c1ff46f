//! What is remembered from edit to edit must never change an answer.

use eyrie_host::MemoryHost;
use eyrie_ide::{Ide, Position};
use proptest::prelude::*;

use crate::MAIN;

const INCLUDED: &str = "/ulp/more.inc";

/// Lines that depend on each other in every way that functions can.
const LINES: [&str; 20] = [
    "int total;",
    "string total;",
    "int total[];",
    "enum { ONE = 1 };",
    "enum { ONE = 2 };",
    "#include \"more.inc\"",
    "int get() { return total; }",
    "void set() { total = 1; }",
    "void pick(int n) { switch (n) { case ONE: break; case 2: break; } }",
    "void take(int n) { exit(n); }",
    "void take(string n) { exit(n); }",
    "void give() { take(get()); }",
    "void idle() { int unused; }",
    "void show(UL_WIRE W) { printf(\"%s\", W.x1); }",
    "void printf(string a, int b) { exit(a); }",
    "void name(UL_PAD P) { exit(P.name); }",
    "void borrow() {\n#include \"more.inc\"\n}",
    "void open() {",
    "}",
    "@",
];

fn answers(file: &eyrie_ide::File, line: u32) -> String {
    let at = Position { line, column: 30 };
    let about_line = (file.complete(at), file.hover(at), file.colours_on(line..=line));
    format!("{:?} {about_line:?}", file.problems())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn answers_after_any_edits_are_those_of_a_fresh_start(
        edits in prop::collection::vec((0..8usize, 0..14usize, 0..LINES.len()), 30),
    ) {
        let start = [0, 3, 5, 6, 7, 8, 9, 11, 15].map(|line| LINES[line]);
        let mut files = [Vec::from(start), vec!["int more() { return total; }"]];
        let (mut host, mut ide) = (MemoryHost::default(), Ide::default());
        for (action, place, line) in edits {
            let lines = &mut files[usize::from(action == 0)];
            let place = place.min(lines.len());
            match action {
                0..4 => lines.insert(place, LINES[line]),
                _ => drop(lines.drain(place..lines.len().min(place + usize::from(action < 7)))),
            }
            host.insert(MAIN, files[0].join("\n"));
            host.insert(INCLUDED, files[1].join("\n"));
            let line = place as u32;
            let remembered = answers(&ide.file_around(&host, MAIN, line..=line).unwrap(), line);
            prop_assert_eq!(remembered, answers(&Ide::default().file(&host, MAIN).unwrap(), line));
        }
    }
}

#[test]
fn only_the_whole_file_has_the_uses_in_untouched_functions() {
    let (mut host, mut ide) = (MemoryHost::default(), Ide::default());
    let global = Position { line: 0, column: 4 };
    for (edit, uses) in [("", 2), (" ", 1), (" enum { get2 };", 1)] {
        host.insert(MAIN, format!("int total;{edit}\nint get() {{ return total; }}"));
        let file = ide.file_around(&host, MAIN, 0..=0).unwrap();
        assert_eq!((file.problems().len(), file.occurrences(global).len()), (0, uses));
    }
    assert_eq!(ide.file(&host, MAIN).unwrap().occurrences(global).len(), 2);
}

#[test]
fn a_function_whose_warning_found_no_room_is_not_taken_for_clean() {
    // The parser warns of the first line, and the compiler of the second.
    for filler in ["{ enum { A, }; }\n", "{ return 1; }\n"] {
        let (mut host, mut ide) = (MemoryHost::default(), Ide::default());
        let function = format!("void late() {{ {filler} }}");
        host.insert(MAIN, filler.repeat(600) + &function);
        assert!(ide.file_around(&host, MAIN, 0..=0).unwrap().problems().len() < 600);
        host.insert(MAIN, format!("\n{function}"));
        assert_eq!(ide.file_around(&host, MAIN, 0..=0).unwrap().problems().len(), 1, "{filler}");
    }
}
