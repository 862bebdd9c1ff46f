//! Text at EAGLE's metrics: a capital is as high as the size, and advances by 0.921 of it.

use eyrie_design::{Align, Design, Keyword, Lettering, Rotation, VerticalText, from_mm};
use eyrie_geometry::{Metrics, Reading, text_corners, text_wires};

use crate::boards::{assert_near, mm};

const BOARD: Reading = Reading { sheet: None, metrics: Metrics::Old };
const SHEET: Reading = Reading { sheet: Some(VerticalText::Up), ..BOARD };

fn lettering(rotation: &str, align: Align) -> Lettering {
    let rotation = Rotation::parse(rotation).expect("an orientation");
    Lettering { size: from_mm(10.0), ratio: 10, rotation, align, ..Lettering::default() }
}

/// Left, bottom, right and top of the strokes' centre lines.
fn ink(value: &str, lettering: Lettering, reading: Reading) -> [f64; 4] {
    let wires = text_wires(value, &lettering, reading);
    let points = wires.iter().flat_map(|wire| [mm(wire.from), mm(wire.to)]);
    points.fold([f64::MAX, f64::MAX, f64::MIN, f64::MIN], |[left, bottom, right, top], (x, y)| {
        [left.min(x), bottom.min(y), right.max(x), top.max(y)]
    })
}

#[track_caller]
fn assert_ink(value: &str, rotation: &str, reading: Reading, expected: [f64; 4]) {
    let actual = ink(value, lettering(rotation, Align::BottomLeft), reading);
    actual.into_iter().zip(expected).for_each(|(actual, expected)| assert_near(actual, expected));
}

#[test]
fn capitals_fill_four_by_six_units_inside_the_stroke() {
    assert_ink("W", "R0", BOARD, [0.5, 0.5, 6.5, 9.5]);
    assert_ink("WW", "R0", BOARD, [0.5, 0.5, 6.5 + 9.21, 9.5]);
    let wires = text_wires("W", &lettering("R0", Align::BottomLeft), BOARD);
    assert!(wires.iter().all(|wire| wire.width == from_mm(1.0)));
}

#[test]
fn nine_alignments_move_the_box_by_halves() {
    for (align, _) in Align::WORDS {
        let [left, bottom, ..] = ink("W", lettering("R0", *align), BOARD);
        assert_near(left, 0.5 - 9.21 * f64::from(align.column()) / 2.0);
        assert_near(bottom, 0.5 - 10.0 * f64::from(align.row()) / 2.0);
    }
}

#[test]
fn lines_stack_upwards_from_a_bottom_anchor() {
    assert_ink("W\nW", "R0", BOARD, [0.5, 0.5, 6.5, 9.5 + 15.0]);
    assert_ink("W\n", "R0", BOARD, [0.5, 15.5, 6.5, 24.5]);
    let corners = text_corners("W\nWW", &lettering("R0", Align::BottomLeft), BOARD);
    assert_near(mm(corners[2]).0, 2.0 * 9.21);
    assert_near(mm(corners[2]).1, 25.0);
}

#[test]
fn only_spin_lets_a_text_stand_on_its_head() {
    assert_ink("W", "R180", BOARD, [0.5 - 9.21, -9.5, 6.5 - 9.21, -0.5]);
    assert_ink("W", "SR180", BOARD, [-6.5, -9.5, -0.5, -0.5]);
    assert_ink("W", "R90", BOARD, [-9.5, 0.5, -0.5, 6.5]);
}

#[test]
fn mirroring_reflects_on_a_board_and_only_moves_on_a_sheet() {
    assert_ink("W", "MR0", BOARD, [-6.5, 0.5, -0.5, 9.5]);
    assert_ink("W", "MR0", SHEET, [0.5 - 9.21, 0.5, 6.5 - 9.21, 9.5]);
    assert_ink("W", "MR90", SHEET, [0.5, 0.5, 9.5, 6.5]);
}

#[test]
fn vertical_text_may_read_downwards() {
    let down = Reading { sheet: Some(VerticalText::Down), ..Reading::default() };
    assert_ink("W", "R90", down, [-9.5, 9.21 - 6.5, -0.5, 9.21 - 0.5]);
}

#[test]
fn an_overbar_is_one_line_above_its_letters() {
    let strokes = |value| text_wires(value, &lettering("R0", Align::BottomLeft), BOARD);
    let (plain, barred) = (strokes("WWW"), strokes("!WW!W"));
    let extra: Vec<_> = barred.iter().filter(|wire| !plain.contains(wire)).collect();
    let [bar] = extra[..] else { panic!("{extra:?}") };
    assert!(bar.from.y == bar.to.y && mm(bar.from).1 > 10.0);
    assert_near(mm(bar.to).0 - mm(bar.from).0, 6.0 + 9.21);
}

#[test]
fn files_since_version_8_3_have_the_new_font_unless_they_keep_the_old() {
    let cases = [
        ("7.7.0", false, Metrics::Old),
        ("9.6.2", false, Metrics::New),
        ("9.6.2", true, Metrics::Old),
    ];
    for (version, keeps, expected) in cases {
        let mut design = Design { version: version.into(), ..Design::default() };
        design.settings.keep_old_vector_font = keeps;
        assert_eq!(Reading::of(&design).metrics, expected);
    }
}

/// EAGLE 9.6.2 plots this word from -3.493 to 3.493 times its size.
#[test]
fn the_new_font_is_narrower_and_is_aligned_by_its_ink() {
    let centered = Lettering { ratio: 8, ..lettering("R0", Align::Center) };
    let [left, _, right, _] =
        ink("EXTENSION", centered, Reading { metrics: Metrics::New, ..BOARD });
    assert!((right - 34.93).abs() < 3.5, "{right}");
    assert!((left + right).abs() < 0.1, "{left} {right}");
}
