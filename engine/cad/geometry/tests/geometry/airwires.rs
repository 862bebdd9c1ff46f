use eyrie_design::{Extent, to_mm};
use eyrie_geometry::Ratsnest;

use crate::boards::*;

/// Pads at x = 2, 18 and 8.
fn three_pads(xml: &str) -> Board {
    let pads = [("A", 2.0), ("B", 18.0), ("C", 8.0)];
    let board = pads
        .iter()
        .fold(Board::default(), |board, (name, x)| board.element(name, "PAD", (*x, 10.0), "R0"));
    board.signal("S", &(pads.map(|pad| contact(pad.0)).concat() + xml))
}

fn lengths(board: Board) -> Vec<f64> {
    let length = |airwire: &eyrie_design::Wire| to_mm(airwire.length() as i32).round();
    board.pours().airwires(0).iter().map(length).collect()
}

#[test]
fn airwires_are_the_shortest_tree() {
    assert_eq!(lengths(three_pads("")), [6.0, 10.0]);
}

#[test]
fn a_track_joins_what_it_ends_on_and_its_loose_end_takes_the_airwire() {
    let tracks = wire((2.5, 10.0), (8.0, 10.0), 0.2, 1) + &wire((8.0, 10.0), (15.0, 10.0), 0.2, 16);
    assert_eq!(lengths(three_pads(&tracks)), [3.0]);
}

#[test]
fn stored_airwires_connect_nothing() {
    assert_eq!(lengths(three_pads(&wire((2.0, 10.0), (8.0, 10.0), 0.0, 19))), [6.0, 10.0]);
}

#[test]
fn a_change_of_layer_without_a_via_is_an_airwire_of_no_length() {
    let tracks = wire((0.0, 0.0), (5.0, 0.0), 0.2, 1) + &wire((5.0, 0.0), (9.0, 0.0), 0.2, 16);
    let airwires = Board::default().signal("S", &tracks).pours().airwires(0);
    let found: Vec<_> =
        airwires.iter().map(|wire| (wire.from, wire.to, wire.layer, wire.extent)).collect();
    let at = point((5.0, 0.0));
    assert_eq!(found, [(at, at, 19, Some(Extent { top: 1, bottom: 16 }))]);
    assert_eq!(lengths(Board::default().signal("S", &(tracks + &via((5.0, 0.0), "1-16")))), []);
}

#[test]
fn a_pour_joins_only_what_one_island_reaches() {
    let board = three_pads(&plane(""));
    assert_eq!(lengths(board.clone()), []);
    assert_eq!(lengths(board.signal("T", &wire((13.0, -1.0), (13.0, 21.0), 0.2, 1))), [10.0]);
}

#[test]
fn polygons_of_one_signal_join_where_they_overlap() {
    let halves = polygon((0.0, 0.0), (13.0, 20.0), "") + &polygon((12.0, 5.0), (20.0, 15.0), "");
    assert_eq!(lengths(three_pads(&halves)), []);
}

#[test]
fn without_pours_polygons_join_nothing() {
    let design = three_pads(&plane("")).design();
    let mut ratsnest = Ratsnest::new(&design).without_pours();
    while !ratsnest.step(&design) {}
    let pours = ratsnest.finish();
    assert_eq!((pours.airwires(0).len(), pours.polygon(0, 0)), (2, None));
}

#[test]
fn a_via_can_fall_through_a_hatch() {
    let hatch = plane(r#"pour="hatch" spacing="4""#) + &via((4.0, 4.0), "1-16");
    let with_via = |at| lengths(Board::default().signal("S", &(hatch.clone() + &via(at, "1-16"))));
    assert_eq!(with_via((12.0, 14.0)), []);
    assert_eq!(with_via((10.0, 6.0)), [6.0]);
}

#[test]
fn pads_that_may_be_routed_in_any_order_are_joined_inside_the_part() {
    let pads = r#"<pad name="1" x="0" y="0" drill="1"/><pad name="2" x="5" y="0" drill="1"/>"#;
    for (route, expected) in [("all", 1), ("any", 0)] {
        let contacts = ["1", "2"].map(|pad| {
            format!(r#"<contactref element="A" pad="{pad}" route="{route}" routetag="G"/>"#)
        });
        let board = Board::default().package("TWO", pads).element("A", "TWO", (0.0, 0.0), "R0");
        assert_eq!(lengths(board.signal("S", &contacts.concat())).len(), expected);
    }
}

#[test]
fn a_pour_passes_a_gap_that_is_exactly_wide_enough() {
    let walls = wire((13.0, -1.0), (13.0, 4.6), 0.2, 1) + &wire((13.0, 5.4), (13.0, 21.0), 0.2, 1);
    assert_eq!(lengths(three_pads(&plane("")).signal("T", &walls)), []);
}

#[test]
fn a_signal_too_large_for_one_step_loses_nothing() {
    let at = |index: u32| (0.1 * f64::from(index), 0.0);
    let vias: String = (0..2500).map(|index| via(at(index), "1-16")).collect();
    let joined = (0..2500).filter(|index| *index != 2222);
    let tracks: String = joined.map(|index| wire(at(index), at(index + 1), 0.05, 1)).collect();
    let airwires = Board::default().signal("S", &(vias + &tracks)).pours().airwires(0);
    let ends = Vec::from_iter(airwires.iter().map(|wire| (wire.from, wire.to)));
    assert_eq!(ends, [(point(at(2222)), point(at(2223)))]);
}
