//! Restricted areas, keepouts and print on the stop mask.

use eyrie_checks::{Scope, Severity};

use crate::boards::{Board, via, wire};
use crate::{NOTHING, board, check, design, findings, found, limit, rectangle, track};

#[test]
fn copper_may_touch_a_restricted_area_but_not_enter_it() {
    let area = |layer| board().plain(&rectangle((-1.0, -1.0), (1.0, 0.0), layer));
    limit(0.1, &["restrict 1"], |y| area(41).signal("A", &track(y)));
    limit(0.5, &["restrict 1"], |y| area(41).element("P", "SMD", (0.0, y), "R0"));
    limit(0.6, &["restrict 43"], |y| area(43).signal("A", &via((0.0, y), "1-16")));
    assert_eq!(found(area(42).signal("A", &track(0.0))), NOTHING);
    assert_eq!(found(area(41).signal("A", &track(0.0)).rule("checkRestrict", "0")), NOTHING);
    let own = rectangle((-1.0, -1.0), (1.0, 1.0), 41) + &track(0.0);
    assert_eq!(found(board().package("OWN", &own).element("P", "OWN", (0.0, 0.0), "R0")), NOTHING);
}

fn two_parts(figures: &str, x: f64) -> Board {
    let board = board().package("K", figures);
    board.element("P", "K", (0.0, 0.0), "R0").element("Q", "K", (x, 0.0), "R0")
}

#[test]
fn keepouts_of_different_parts_must_not_overlap() {
    let square = rectangle((-1.0, -1.0), (1.0, 1.0), 39);
    limit(2.0, &["keepout 39"], |x| two_parts(&square, x));
    assert_eq!(found(two_parts(&square, 0.0)), ["keepout 39"]);
    assert_eq!(found(two_parts(&square.repeat(2), 5.0)), NOTHING);
    limit(0.2, &["keepout 40"], |x| two_parts(&wire((0.0, 0.0), (0.0, 1.0), 0.2, 40), x));
    // This board shows no layer at all.
    assert_eq!(findings(&design(two_parts(&square, 0.0)), Scope::AsShown).list, []);
}

#[test]
fn print_keeps_off_the_openings_of_the_mask() {
    let printed = |layer, y| {
        board().plain(&wire((-3.0, y), (3.0, y), 0.2, layer)).element("P", "SMD", (0.0, 0.0), "R0")
    };
    limit(0.5 + 0.1016 + 0.1, &["stop-mask 29"], |y| printed(21, y));
    assert_eq!(found(printed(22, 0.0)), NOTHING);
    assert_eq!(found(printed(21, 0.0).rule("checkStop", "0")), NOTHING);
    assert_eq!(found(printed(27, 0.0).rule("checkValues", "0")), NOTHING);
    assert_eq!(check(printed(25, 0.0)).list[0].severity, Severity::Warning);
    assert_eq!(check(printed(25, 0.0).rule("checkStop", "1")).list[0].severity, Severity::Error);
}
