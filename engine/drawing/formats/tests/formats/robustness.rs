//! Damaged and hostile files end in a picture or a note, never a panic or a hang.

use eyrie_formats::{Format, LineDiff, Separator, Table, detect, indent_json};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use crate::detection::samples;
use crate::drawings::dxf;
use crate::pictures::drawn;

const SPLINTERS: [&str; 14] = [
    "",
    "\n",
    "%",
    "*",
    "-",
    ".",
    "\"",
    ",",
    "(",
    "é",
    "1e999",
    "NaN",
    "9999",
    "4294967296999999999999",
];

proptest! {
    #![proptest_config(Config {
        cases: 600,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn damage_gives_only_finite_shapes(
        (_, original) in select(samples()),
        edits in prop::collection::vec((any::<Index>(), 0..4_usize, select(&SPLINTERS[..])), 1..6),
    ) {
        let mut text = original.clone();
        for (at, length, splinter) in edits {
            let start = text.floor_char_boundary(at.index(text.len() + 1));
            text.replace_range(start..text.floor_char_boundary(start + length), splinter);
        }
        detect("a.csv", text.as_bytes());
        indent_json(&text);
        Table::parse(&text, Separator::guess(&text)).sort(Some((1, true)));
        prop_assert_eq!(LineDiff::new(&original, &text).lines.is_empty(), original == text);
        for format in [Format::Gerber, Format::Excellon, Format::Dxf, Format::Gcode, Format::Placement] {
            let plot = drawn(format, &text);
            let mut segments = plot.scene.layers.iter().flat_map(|layer| &layer.segments);
            prop_assert!(segments.all(|segment| segment.end().length() < 2e6));
        }
    }
}

#[test]
fn a_small_file_cannot_ask_for_endless_shapes() {
    let nested = "0 BLOCK 2 B 0 INSERT 2 B 70 9999 71 9999 0 ENDBLK";
    let files = [
        (
            Format::Gerber,
            "%FSLAX24Y24*%%ADD10R,1X1*%%SRX4000000000Y4000000000I0J0*%D10*D03*M02*".into(),
        ),
        (Format::Excellon, "M48\nT1C1\n%\nR4000000000X0".into()),
        (Format::Dxf, dxf(nested, "0 INSERT 2 B")),
    ];
    for (format, text) in files {
        assert!(drawn(format, &text).notes.iter().any(|note| note.contains("too many shapes")));
    }
}

#[test]
fn a_deeply_nested_formula_is_refused() {
    let plot = drawn(Format::Gerber, &format!("%AMA*1,1,{}*%%ADD10A*%M02*", "(".repeat(100_000)));
    assert_eq!(plot.notes, ["Not understood, and left out: %ADD10A%"]);
}

#[test]
fn reading_a_long_value_again_and_again_counts_as_work() {
    let block = format!("0 BLOCK 2 B 0 POINT 10 0.{} 0 ENDBLK", "1".repeat(200_000));
    let plot = drawn(Format::Dxf, &dxf(&block, "0 INSERT 2 B 70 999"));
    assert!(plot.notes.iter().any(|note| note.contains("too many shapes")));
}
