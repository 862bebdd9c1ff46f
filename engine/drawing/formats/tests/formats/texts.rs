use eyrie_formats::{Change, LineDiff, indent_json};

#[test]
fn a_difference_has_three_lines_of_context_and_counts_the_rest() {
    let before: String = (0..20).map(|line| format!("{line}\n")).collect();
    let diff = LineDiff::new(&before, &before.replace("\n9\n", "\nnine\nIX\n"));
    let lines: Vec<_> =
        diff.lines.iter().map(|line| (line.change, line.before, line.after)).collect();
    let same = |before, after| (Change::Same, before, after);
    let expected = [
        (Change::Skipped(6), 0, 0),
        same(6, 6),
        same(7, 7),
        same(8, 8),
        (Change::Removed, 9, 9),
        (Change::Added, 10, 9),
        (Change::Added, 10, 10),
        same(10, 11),
        same(11, 12),
        same(12, 13),
        (Change::Skipped(7), 13, 14),
    ];
    assert_eq!((&lines[..], diff.added, diff.removed), (&expected[..], 2, 1));
    assert_eq!(LineDiff::new(&before, &before).lines, []);
}

#[test]
fn json_is_indented_without_touching_strings_or_numbers() {
    let expected = "{\n  \"a\": [\n    1.50,\n    \"x, \\\"{\"\n  ],\n  \"b\": {}\n}";
    assert_eq!(indent_json(r#"{"a" :[1.50,"x, \"{"], "b":{ }}"#), expected);
    assert_eq!(indent_json("[1 2]]"), "[\n  1 2\n]\n]");
}
