use eyrie_ide::{Colour, Heading};

use crate::program;

const TEXT: &str = "// Two lines
// of comment
enum { A }; string names[];
void list(int n) {
  /* 😀 */ board(B) {
    B.elements(E) n = A;
  }
}
dlgDialog(\"T\") {
  dlgLabel(\"a\"
    \"b\");
";

fn written(headings: &[Heading]) -> String {
    let each = headings.iter().map(|heading| {
        format!("{}: {} [{}]", heading.name, heading.detail, written(&heading.children))
    });
    each.collect::<Vec<_>>().join(", ")
}

#[test]
fn the_outline_nests_and_survives_a_missing_brace() {
    let expected =
        "A: enum [], names: string[] [], list: void (int) [board(B):  []], dlgDialog(\"T\"):  []";
    assert_eq!(written(&program(TEXT).ask(|file, _| file.outline())), expected);
}

#[test]
fn blocks_comments_and_long_strings_fold() {
    let folds = program(TEXT).ask(|file, _| file.folds());
    let lines: Vec<_> = folds.iter().map(|fold| (fold.first, fold.last, fold.is_comment)).collect();
    assert_eq!(lines, [(0, 1, true), (3, 6, false), (4, 5, false), (9, 10, false)]);
}

#[test]
fn loop_variables_show_their_types() {
    let hints = program(TEXT).ask(|file, _| file.hints());
    let shown: Vec<_> =
        hints.iter().map(|hint| (hint.position.line, hint.position.column, hint.text)).collect();
    assert_eq!(shown, [(4, 17, "UL_BOARD"), (5, 15, "UL_ELEMENT")]);
}

#[test]
fn colours_are_split_at_line_ends_and_count_utf16_units() {
    let data = program("/* a\n😀 */ exit(PI);").ask(|file, _| file.colours(true));
    let (comment, builtin, constant) =
        (Colour::Comment as u32, Colour::Builtin as u32, Colour::Constant as u32);
    assert_eq!(
        data,
        [
            [0, 0, 4, comment, 0],
            [1, 0, 5, comment, 0],
            [0, 6, 4, builtin, 0],
            [0, 5, 2, constant, 0]
        ]
        .concat()
    );
}

#[test]
fn hints_and_colours_can_be_had_for_some_lines_only() {
    let hints = program(TEXT).ask(|file, _| file.hints_on(5..=5));
    assert_eq!(hints.iter().map(|hint| hint.text).collect::<Vec<_>>(), ["UL_ELEMENT"]);
    let colours = program("exit(0);\n exit(0);\nexit(0);").ask(|file, _| file.colours_on(1..=1));
    assert_eq!(colours, [1, 1, 4, Colour::Builtin as u32, 0]);
}
