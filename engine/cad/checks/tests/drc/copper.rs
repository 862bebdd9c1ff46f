//! Clearances and overlaps.

use eyrie_design::from_mm;
use eyrie_shapes::{Kind, Parent};

use crate::boards::{Board, contact, point, polygon, via, wire};
use crate::{HAIR, NOTHING, board, check, found, limit, rectangle, track};

const CLEARANCE: &[&str] = &["clearance 1"];
const BOTH_SIDES: &[&str] = &["clearance 1", "clearance 16"];

fn two(one: &str, other: &str) -> Board {
    board().signal("A", one).signal("B", other)
}

/// The upper half of a circle about (0, y), 0.2 mm wide.
fn arch(y: f64, radius: f64, attributes: &str) -> String {
    format!(
        r#"<wire x1="{radius}" y1="{y}" x2="-{radius}" y2="{y}" width="0.2" layer="1" curve="180" {attributes}/>"#
    )
}

#[test]
fn each_pair_of_kinds_has_its_rule() {
    let at = |y| via((0.0, y), "1-16");
    let part = |board: Board, package, y| board.element("P", package, (0.0, y), "R0");
    limit(0.1 + 0.2 + 0.1, CLEARANCE, |y| two(&track(0.0), &track(y)));
    limit(0.1 + 0.4 + 0.6, CLEARANCE, |y| two(&track(0.0), &at(y)));
    limit(0.1 + 0.3 + 1.0, CLEARANCE, |y| part(two(&track(0.0), ""), "PAD", y));
    limit(0.1 + 0.3 + 0.5, CLEARANCE, |y| part(two(&track(0.0), ""), "SMD", y));
    limit(0.6 + 0.5 + 0.6, BOTH_SIDES, |y| two(&at(0.0), &at(y)).rule("mdViaVia", "0.5mm"));
    limit(0.6 + 0.7 + 1.0, BOTH_SIDES, |y| {
        part(two(&at(0.0), ""), "PAD", y).rule("mdPadVia", "0.7mm")
    });
    limit(0.5 + 0.6 + 1.0, CLEARANCE, |y| {
        part(board(), "PAD", y).element("Q", "SMD", (0.0, 0.0), "R0").rule("mdPadPad", "0.6mm")
    });
}

#[test]
fn a_finding_has_its_objects_place_and_lengths() {
    let board = two(&wire((0.0, 0.35), (0.0, 4.0), 0.2, 1), &track(0.0));
    let [finding] = &check(board).list[..] else { panic!("one finding") };
    assert_eq!((finding.code, finding.at), (Some(5), Some(point((0.0, 0.175)))));
    assert_eq!((finding.measured, finding.allowed), (Some(from_mm(0.15)), Some(from_mm(0.2))));
    assert_eq!(finding.names, ["A", "B"]);
    let objects = Vec::from_iter(finding.objects.iter().map(|id| (id.parent, id.kind)));
    assert_eq!(objects, [(Parent::Signal(0), Kind::Wire), (Parent::Signal(1), Kind::Wire)]);
}

#[test]
fn touching_crossing_and_lying_within_are_overlaps() {
    assert_eq!(found(two(&track(0.0), &track(0.2 + HAIR))), CLEARANCE);
    assert_eq!(found(two(&track(0.0), &track(0.2))), ["overlap 1"]);
    assert_eq!(found(two(&track(0.0), &wire((1.0, -3.0), (2.0, 3.0), 0.2, 1))), ["overlap 1"]);
    assert_eq!(found(two(&track(0.0), &wire((1.0, -3.0), (2.0, 3.0), 0.2, 16))), NOTHING);
    let around = rectangle((-9.0, -9.0), (9.0, 9.0), 1);
    assert_eq!(found(two(&track(0.0), "").plain(&around)), ["overlap 1"]);
    assert_eq!(found(board().plain(&(around + &track(0.0)))), NOTHING);
}

#[test]
fn arcs_are_exact() {
    limit(3.4, CLEARANCE, |y| two(&arch(0.0, 3.0, ""), &track(y)));
    limit(3.4, CLEARANCE, |radius| two(&arch(0.0, 3.0, ""), &arch(0.0, radius, "")));
    // 3-4-5: the via's centre is 3 + 0.1 + 0.4 + 0.6 from the arc's.
    limit(4.1, CLEARANCE, |far| two(&arch(0.0, 3.0, ""), &via((0.6 * far, 0.8 * far), "1-16")));
    limit(0.4, CLEARANCE, |below| two(&arch(0.0, 3.0, ""), &track(-below)));
    limit(0.3, CLEARANCE, |below| two(&arch(0.0, 3.0, r#"cap="flat""#), &track(-below)));
    let bowl = |y| arch(y, 2.0, "").replace("180", "-180");
    limit(5.4, CLEARANCE, |y| two(&arch(0.0, 3.0, ""), &bowl(y)));
    assert_eq!(found(two(&arch(0.0, 3.0, ""), &bowl(4.0))), ["overlap 1"]);
    assert_eq!(found(two(&arch(0.0, 3.0, ""), &track(1.0))), ["overlap 1"]);
}

#[test]
fn a_circle_is_filled_only_without_a_width() {
    let inside = |width| {
        two(&track(0.0), "")
            .plain(&format!(r#"<circle x="0" y="0" radius="8" width="{width}" layer="1"/>"#))
    };
    assert_eq!(found(inside(0.0)), ["overlap 1"]);
    assert_eq!(found(inside(0.2)), NOTHING);
}

#[test]
fn a_turned_or_mirrored_smd_is_where_it_is_placed() {
    let near = |y, rotation| two(&track(0.0), "").element("P", "SMD", (0.0, y), rotation);
    limit(0.4 + 1.0, CLEARANCE, |y| near(y, "R90"));
    limit(0.4 + 1.5 * 0.5_f64.sqrt(), CLEARANCE, |y| near(y, "R45"));
    assert_eq!(found(near(0.0, "MR0")), NOTHING);
}

#[test]
fn a_fusion_polygon_ends_on_its_outline() {
    let square = polygon((-1.0, -2.0), (1.0, 0.0), "");
    limit(0.4, CLEARANCE, |y| two(&track(y), "").plain(&square));
    limit(0.3, CLEARANCE, |y| two(&track(y), "").plain(&square.replace("polygon", "polygonshape")));
}

#[test]
fn net_classes_raise_the_clearance() {
    let classed = |entry: &str, y| {
        let own = r#"<clearance class="1" value="0.7"/>"#;
        let classes = format!(r#"<class number="1" name="hv">{own}{entry}</class>"#);
        board().classes(&classes).signal("A", &track(0.0)).signal_of_class("B", 1, &track(y))
    };
    limit(0.9, CLEARANCE, |y| classed("", y));
    limit(0.7, CLEARANCE, |y| classed(r#"<clearance class="0" value="0.5"/>"#, y));
}

#[test]
fn within_a_signal_only_smds_keep_a_distance() {
    let near = |rule, y| {
        let signal = contact("P") + &via((0.0, y), "1-16") + &track(0.0);
        board().rule("mdSmdVia", rule).element("P", "SMD", (0.0, 0.0), "R0").signal("A", &signal)
    };
    limit(0.5 + 0.25 + 0.6, CLEARANCE, |y| near("0.25mm", y));
    assert_eq!(found(near("0.25mm", 0.0)), ["overlap 1"]);
    assert_eq!(found(near("0mm", 0.0)), NOTHING);
}

#[test]
fn pads_of_one_package_may_meet_only_on_one_signal() {
    let smds = ["1", "2"]
        .map(|name| format!(r#"<smd name="{name}" x="0" y="0" dx="1" dy="1" layer="1"/>"#));
    let part = board().package("TWO", &smds.concat()).element("P", "TWO", (0.0, 0.0), "R0");
    assert_eq!(found(part.clone()), ["overlap 1"]);
    let both = contact("P") + r#"<contactref element="P" pad="2"/>"#;
    assert_eq!(found(part.signal("A", &both)), NOTHING);
}

#[test]
fn a_polygon_that_extends_a_pad_has_its_signal() {
    let smd = r#"<smd name="1" x="0" y="0" dx="1" dy="1" layer="1"/>"#;
    let package = smd.to_owned() + &polygon((-1.0, -1.0), (1.0, 3.0), "");
    let part = board().package("BIG", &package).element("P", "BIG", (0.0, 0.0), "R0");
    assert_eq!(found(part.clone().signal("A", &(contact("P") + &track(2.5)))), NOTHING);
    assert_eq!(found(part.signal("A", &contact("P")).signal("B", &track(2.5))), ["overlap 1"]);
}

#[test]
fn pours_of_one_rank_are_compared() {
    let pours = |x, attributes| {
        two(&polygon((-5.0, 0.0), (0.0, 5.0), ""), &polygon((x, 0.0), (5.0, 5.0), attributes))
    };
    limit(0.4, CLEARANCE, |x| pours(x, ""));
    limit(0.7, CLEARANCE, |x| pours(x, r#"isolate="0.5""#));
    assert_eq!(found(pours(-1.0, "")), ["overlap 1"]);
    assert_eq!(found(pours(-1.0, r#"rank="2""#)), NOTHING);
    let within = polygon((-1.0, -1.0), (1.0, 1.0), "");
    assert_eq!(found(two(&polygon((-5.0, -5.0), (5.0, 5.0), ""), &within)), ["overlap 1"]);
}

#[test]
fn connected_copper_keeps_from_the_outline_and_from_holes() {
    let edge = |figure: &str, contacts: &str, y| {
        let board = board().plain(figure).element("P", "SMD", (0.0, 5.0), "R0");
        board.signal("A", &(track(y) + contacts))
    };
    let line = wire((-9.0, 0.0), (9.0, 0.0), 0.0, 20);
    limit(1.1, &["dimension 1"], |y| edge(&line, &contact("P"), y));
    limit(2.1, &["dimension 1"], |y| edge(r#"<hole x="0" y="0" drill="2"/>"#, &contact("P"), y));
    assert_eq!(found(edge(&line, "", 0.0)), NOTHING);
    assert_eq!(found(edge(&line, &contact("P"), 0.0).rule("mdCopperDimension", "0mm")), NOTHING);
    let round = |radius| format!(r#"<circle x="0" y="0" radius="{radius}" width="0" layer="20"/>"#);
    limit(2.0, &["dimension 1", "dimension 16"], |radius| {
        board().plain(&round(radius)).element("P", "PAD", (0.0, 0.0), "R0")
    });
}
