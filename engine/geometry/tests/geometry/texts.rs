//! Text at EAGLE's metrics: a capital is as high as the size, and advances by 0.921 of it.

use eyrie_design::{Align, Keyword, Lettering, Rotation, VerticalText, from_mm};
use eyrie_geometry::{Reading, text_corners, text_wires};

use crate::boards::{assert_near, mm};

const SHEET: Reading = Reading::Schematic(VerticalText::Up);

fn lettering(rotation: &str, align: Align) -> Lettering {
    let rotation = Rotation::parse(rotation).unwrap();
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
    assert_ink("W", "R0", Reading::Board, [0.5, 0.5, 6.5, 9.5]);
    assert_ink("WW", "R0", Reading::Board, [0.5, 0.5, 6.5 + 9.21, 9.5]);
    let wires = text_wires("W", &lettering("R0", Align::BottomLeft), Reading::Board);
    assert!(wires.iter().all(|wire| wire.width == from_mm(1.0)));
}

#[test]
fn nine_alignments_move_the_box_by_halves() {
    for (align, _) in Align::WORDS {
        let [left, bottom, ..] = ink("W", lettering("R0", *align), Reading::Board);
        assert_near(left, 0.5 - 9.21 * f64::from(align.column()) / 2.0);
        assert_near(bottom, 0.5 - 10.0 * f64::from(align.row()) / 2.0);
    }
}

#[test]
fn lines_stack_upwards_from_a_bottom_anchor() {
    assert_ink("W\nW", "R0", Reading::Board, [0.5, 0.5, 6.5, 9.5 + 15.0]);
    assert_ink("W\n", "R0", Reading::Board, [0.5, 15.5, 6.5, 24.5]);
    let corners = text_corners("W\nWW", &lettering("R0", Align::BottomLeft), Reading::Board);
    assert_near(mm(corners[2]).0, 2.0 * 9.21);
    assert_near(mm(corners[2]).1, 25.0);
}

#[test]
fn only_spin_lets_a_text_stand_on_its_head() {
    assert_ink("W", "R180", Reading::Board, [0.5 - 9.21, -9.5, 6.5 - 9.21, -0.5]);
    assert_ink("W", "SR180", Reading::Board, [-6.5, -9.5, -0.5, -0.5]);
    assert_ink("W", "R90", Reading::Board, [-9.5, 0.5, -0.5, 6.5]);
}

#[test]
fn mirroring_reflects_on_a_board_and_only_moves_on_a_sheet() {
    assert_ink("W", "MR0", Reading::Board, [-6.5, 0.5, -0.5, 9.5]);
    assert_ink("W", "MR0", SHEET, [0.5 - 9.21, 0.5, 6.5 - 9.21, 9.5]);
    assert_ink("W", "MR90", SHEET, [0.5, 0.5, 9.5, 6.5]);
}

#[test]
fn vertical_text_may_read_downwards() {
    let down = Reading::Schematic(VerticalText::Down);
    assert_ink("W", "R90", down, [-9.5, 9.21 - 6.5, -0.5, 9.21 - 0.5]);
}

#[test]
fn an_overbar_is_one_line_above_its_letters() {
    let strokes = |value| text_wires(value, &lettering("R0", Align::BottomLeft), Reading::Board);
    let (plain, barred) = (strokes("WWW"), strokes("!WW!W"));
    let extra: Vec<_> = barred.iter().filter(|wire| !plain.contains(wire)).collect();
    let [bar] = extra[..] else { panic!("{extra:?}") };
    assert!(bar.from.y == bar.to.y && mm(bar.from).1 > 10.0);
    assert_near(mm(bar.to).0 - mm(bar.from).0, 6.0 + 9.21);
}
