//! One test for each rule of pouring.

use eyrie_geometry::{Poured, Pours, Ratsnest};

use crate::boards::*;

const MIDDLE: Mm = (10.0, 10.0);

fn ground(attributes: &str) -> Board {
    Board::default().signal("GND", &plane(attributes))
}

/// 1 mm wide, through the middle.
fn track() -> String {
    wire((5.0, 10.0), (15.0, 10.0), 1.0, 1)
}

/// Whether there is copper to the right, above, to the left and below, this far from the middle.
fn spokes(poured: &Poured, reach: f64) -> [bool; 4] {
    let places = [(reach, 0.0), (0.0, reach), (-reach, 0.0), (0.0, -reach)];
    places.map(|(x, y)| gap(poured, (10.0 + x, 10.0 + y)) == 0.0)
}

#[test]
fn copper_reaches_half_its_width_beyond_the_outline() {
    let poured = ground("").poured();
    assert_near(gap(&poured, (-1.0, 10.0)), 0.9);
    assert_near(gap(&poured, MIDDLE), 0.0);
}

#[test]
fn wires_pads_and_vias_each_have_their_rule() {
    assert_near(gap(&ground("").signal("A", &track()).poured(), MIDDLE), 0.5 + 0.2);
    assert_near(gap(&ground("").element("P", "PAD", MIDDLE, "R0").poured(), MIDDLE), 1.0 + 0.3);
    assert_near(gap(&ground("").signal("A", &via(MIDDLE, "1-16")).poured(), MIDDLE), 0.6 + 0.4);
}

#[test]
fn what_is_on_other_layers_is_no_obstacle() {
    let others = wire((5.0, 10.0), (15.0, 10.0), 1.0, 16) + &via(MIDDLE, "2-16");
    let board = ground("").signal("A", &others).element("S", "SMD", MIDDLE, "MR0");
    assert_near(gap(&board.poured(), MIDDLE), 0.0);
}

#[test]
fn the_largest_of_rule_class_and_isolate_counts() {
    let classes = r#"<class number="1" name="a"><clearance class="1" value="0.6"/></class>
        <class number="2" name="b"><clearance class="0" value="0.9"/></class>"#;
    for (isolate, class, expected) in [(0.1, 0, 0.2), (0.4, 0, 0.4), (0.4, 1, 0.6), (0.4, 2, 0.9)] {
        let board = ground(&format!(r#"isolate="{isolate}""#)).classes(classes);
        let poured = board.signal_of_class("A", class, &track()).poured();
        assert_near(gap(&poured, MIDDLE), 0.5 + expected);
    }
}

#[test]
fn the_edge_counts_unless_its_rule_is_zero_and_holes_always_do() {
    let figures = wire((2.0, -5.0), (2.0, 25.0), 0.0, 20) + r#"<hole x="10" y="10" drill="3"/>"#;
    let board = ground("").plain(&figures);
    let poured = board.clone().poured();
    assert_near(gap(&poured, (2.0, 10.0)), 1.0);
    assert_near(gap(&poured, MIDDLE), 1.5 + 1.0);
    let poured = board.rule("mdCopperDimension", "0mm").poured();
    assert_near(gap(&poured, (2.0, 10.0)), 0.0);
    assert_near(gap(&poured, MIDDLE), 1.5);
}

#[test]
fn only_the_restrict_layer_of_the_same_side_is_cut_out() {
    for (layer, expected) in [(41, 2.0), (42, 0.0), (43, 0.0)] {
        let area = format!(r#"<rectangle x1="8" y1="7" x2="12" y2="13" layer="{layer}"/>"#);
        assert_near(gap(&ground("").plain(&area).poured(), MIDDLE), expected);
    }
}

#[test]
fn a_ring_is_an_obstacle_only_along_its_line() {
    let poured =
        ground("").plain(r#"<circle x="10" y="10" radius="4" width="1" layer="41"/>"#).poured();
    assert_near(gap(&poured, MIDDLE), 0.0);
    assert_near(gap(&poured, (14.0, 10.0)), 0.5);
}

#[test]
fn vector_text_is_cut_by_its_strokes_and_other_text_by_its_box() {
    let inside_the_o = |font: &str| {
        let text = format!(r#"<text x="7" y="5" size="10" layer="1" font="{font}">O</text>"#);
        gap(&ground("").plain(&text).poured(), (10.0, 10.0))
    };
    assert_near(inside_the_o("vector"), 0.0);
    assert!(inside_the_o("proportional") > 3.0);
}

#[test]
fn a_lower_rank_is_cut_out_of_a_higher_one_but_not_of_an_equal_one() {
    let patch = polygon((8.0, 8.0), (12.0, 12.0), r#"rank="2""#);
    for (rank, expected) in [(3, 2.0 + 0.1 + 0.2), (2, 0.0), (1, 0.0)] {
        let board = ground(&format!(r#"rank="{rank}""#)).signal("A", &patch);
        assert_near(gap(&board.poured(), MIDDLE), expected);
    }
}

#[test]
fn a_cutout_is_taken_from_every_signal_with_its_width() {
    let cutout = polygon((8.0, 8.0), (12.0, 12.0), r#"pour="cutout" rank="6""#);
    let pours = ground("").signal("A", &cutout).pours();
    assert_near(gap(pours.polygon(0, 0).unwrap(), MIDDLE), 2.1);
    assert_eq!(pours.polygon(1, 0), None);
}

#[test]
fn thermals_have_a_gap_and_four_spokes_of_limited_width() {
    let board = |package, attributes| {
        let signal = plane(attributes) + &contact("P");
        Board::default().element("P", package, MIDDLE, "R0").signal("GND", &signal)
    };
    let poured = board("PAD", "").poured();
    // Half the drill is 0.5 mm, but twice the pen is 0.4.
    assert_near(gap(&poured, (11.2, 10.3)), 0.3 - 0.2);
    assert_eq!(spokes(&poured, 1.25), [true; 4]);
    let diagonal = 10.0 + 1.25 / 2_f64.sqrt();
    assert_near(gap(&poured, (diagonal, diagonal)), 0.25);
    assert_eq!(board("SMD", "").poured().contours(-4).count(), 7);
    assert_eq!(board("PAD", r#"thermals="no""#).poured().contours(-1).count(), 0);
}

#[test]
fn a_spoke_that_would_lead_nowhere_is_left_out() {
    let board = Board::default()
        .element("P", "PAD", MIDDLE, "R0")
        .signal("GND", &(plane("") + &contact("P")))
        .signal("A", &wire((11.7, 5.0), (11.7, 15.0), 0.1, 1));
    assert_eq!(spokes(&board.poured(), 1.25), [false, true, true, true]);
}

#[test]
fn vias_have_thermals_only_if_the_rules_say_so() {
    let board = Board::default().signal("GND", &(plane("") + &via(MIDDLE, "1-16")));
    assert_near(gap(&board.clone().poured(), (10.6, 10.6)), 0.0);
    let poured = board.rule("slThermalsForVias", "1").poured();
    assert!(gap(&poured, (10.6, 10.6)) > 0.2);
    assert_eq!(spokes(&poured, 0.85), [true; 4]);
}

#[test]
fn orphans_vanish_unless_they_are_wanted_or_the_signal_has_only_polygons() {
    let anchor = via((5.0, 5.0), "1-16");
    let keeps_the_right = |signal: String| {
        let board = Board::default().signal("GND", &signal);
        let poured = board.signal("A", &wire((10.0, -1.0), (10.0, 21.0), 1.0, 1)).poured();
        assert_near(gap(&poured, (3.0, 3.0)), 0.0);
        gap(&poured, (15.0, 10.0)) == 0.0
    };
    assert!(!keeps_the_right(plane("") + &anchor));
    assert!(keeps_the_right(plane(r#"orphans="yes""#) + &anchor));
    assert!(keeps_the_right(plane("")));
}

#[test]
fn a_polygon_that_meets_nothing_of_its_signal_is_empty() {
    assert!(
        Board::default()
            .signal("GND", &(plane("") + &via((30.0, 5.0), "1-16")))
            .poured()
            .is_empty()
    );
}

#[test]
fn copper_does_not_enter_a_gap_narrower_than_its_pen() {
    let between = |space: f64| {
        let offset = space / 2.0 + 0.2 + 0.5;
        let tracks = [-offset, offset].map(|y| wire((5.0, 10.0 + y), (15.0, 10.0 + y), 1.0, 1));
        gap(&ground("").signal("A", &tracks.concat()).poured(), MIDDLE)
    };
    assert_near(between(0.2), 0.0);
    assert!(between(0.19) > 1.0);
}

#[test]
fn hatching_leaves_a_mesh() {
    let poured = ground(r#"pour="hatch" spacing="2""#).poured();
    assert_near(gap(&poured, (11.0, 10.0)), 0.0);
    assert_near(gap(&poured, (10.0, 11.0)), 0.0);
    assert_near(gap(&poured, (11.0, 11.0)), 0.9);
}

#[test]
fn outlines_ignore_the_rules_and_keep_only_their_isolate() {
    let milled = |name, attributes| {
        let board = Board::default().signal(name, &plane(attributes));
        gap(&board.signal("A", &track()).poured(), MIDDLE)
    };
    assert_near(milled("_OUTLINES_", r#"rank="6""#), 0.5);
    assert_near(milled("_OUTLINES_", r#"rank="6" isolate="0.05""#), 0.55);
    assert_near(milled("_OUTLINES_", r#"rank="5""#), 0.7);
    assert_near(milled("OUTLINES", r#"rank="6""#), 0.7);
}

#[test]
fn outlines_that_cross_themselves_or_enclose_nothing_are_poured_as_far_as_they_go() {
    let poured = |corners: &[Mm]| {
        let vertices: String =
            corners.iter().map(|(x, y)| format!(r#"<vertex x="{x}" y="{y}"/>"#)).collect();
        Board::default()
            .signal("GND", &format!(r#"<polygon width="0.2" layer="1">{vertices}</polygon>"#))
            .poured()
    };
    let bow = poured(&[(0.0, 0.0), (20.0, 20.0), (20.0, 0.0), (0.0, 20.0)]);
    assert_near(gap(&bow, (2.0, 10.0)) + gap(&bow, (18.0, 10.0)), 0.0);
    assert!(gap(&bow, (10.0, 18.0)) > 5.0);
    assert!(poured(&[(0.0, 0.0), (2.0, 0.0), (0.0, 0.0)]).is_empty());
    assert!(poured(&[]).is_empty());
}

#[test]
fn the_result_survives_serialising_and_progress_only_grows() {
    let design = ground("").signal("A", &(track() + &via((3.0, 3.0), "1-16"))).design();
    let (mut ratsnest, mut progress) = (Ratsnest::new(&design), vec![0.0]);
    while !ratsnest.step(&design) {
        progress.push(ratsnest.progress());
    }
    assert!(progress.is_sorted());
    assert_eq!(ratsnest.progress(), 1.0);
    let pours = ratsnest.finish();
    assert_eq!(
        postcard::from_bytes::<Pours>(&postcard::to_stdvec(&pours).unwrap()).unwrap(),
        pours
    );
}

#[test]
fn the_last_of_more_figures_than_one_step_takes_is_an_obstacle_too() {
    let elsewhere = wire((1.0, 1.0), (2.0, 1.0), 0.1, 21).repeat(250);
    assert_near(gap(&ground("").plain(&(elsewhere + &track())).poured(), MIDDLE), 0.5 + 0.2);
}
