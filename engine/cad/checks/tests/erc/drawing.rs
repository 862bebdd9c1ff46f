use crate::support::*;

fn level() -> Sketch {
    sketch().segment("A", &[&wires("0 0, 10 0"), LABEL])
}

#[test]
fn nets_may_cross_but_not_under_a_junction() {
    let upright = wires("5 -5, 5 5");
    assert_eq!(level().segment("B", &[&upright]).drawn(), NOTHING);
    assert_eq!(level().segment("B", &[&upright, &junction(5.0, 0.0)]).drawn(), ["107,1,5,0,B,A"]);
}

#[test]
fn a_wire_may_not_end_at_another_net() {
    let ending = |y| level().segment("B", &[&wires(&format!("5 5, 5 {y}"))]);
    assert_eq!(ending(0.0).drawn(), ["110,1,5,0,A,B"]);
    assert_eq!(ending(0.1).drawn(), ["110,1,5,0.1,A,B"]);
    assert_eq!(ending(0.2).drawn(), NOTHING);
    assert_eq!(ending(0.0).bus("A,B", &[&wires("0 -5, 10 5")]).drawn(), NOTHING);
}

#[test]
fn an_arc_is_where_it_is_drawn() {
    let arc = wires("0 0, 10 0").replace("/>", r#" curve="180"/>"#);
    let ending = |y| {
        let probe = wires(&format!("5 -2, 5 {y}"));
        sketch().segment("A", &[&arc]).segment("B", &[&probe]).drawn()
    };
    assert_eq!(ending(0), NOTHING);
    assert_eq!(ending(-5), ["110,1,5,-5,A,B"]);
}

#[test]
fn segments_of_one_net_may_not_seem_joined() {
    let ending = |y| level().segment("A", &[&wires(&format!("5 5, 5 {y}")), LABEL]).drawn();
    assert_eq!(ending(0.1), ["109,1,5,0.1,A"]);
    assert_eq!(ending(1.0), NOTHING);
    let end_to_end = level().segment("A", &[&wires("10 0, 20 0"), LABEL]);
    assert_eq!(end_to_end.drawn(), ["109,1,10,0,A"]);
    let step = sketch().segment("A", &[&wires("0 0, 5 0, 5 0.05, 10 0.05")]);
    assert_eq!(step.drawn(), NOTHING);
}

#[test]
fn a_branch_needs_a_junction() {
    let branch = wires("5 0, 5 5");
    for trunk in [wires("0 0, 10 0"), wires("0 0, 5 0, 10 0")] {
        assert_eq!(sketch().segment("A", &[&trunk, &branch]).drawn(), ["108,1,5,0,A"]);
        assert_eq!(sketch().segment("A", &[&trunk, &branch, &junction(5.0, 0.0)]).drawn(), NOTHING);
    }
    assert_eq!(sketch().segment("A", &[&wires("0 0, 5 0, 5 5, 5 2")]).drawn(), NOTHING);
}

#[test]
fn a_pin_between_two_wires_is_a_branch() {
    let through =
        |points| sketch().part("U1", "1:io").segment("A", &[&pin("U1.1"), &wires(points)]);
    assert_eq!(through("0 -5, 0 0, 0 5").drawn(), ["108,1,0,0,A"]);
    assert_eq!(through("0 -5, 0 0, 1 0").drawn(), NOTHING);
}

#[test]
fn the_wires_of_a_segment_hang_together() {
    let (one, other) = (wires("0 0, 10 0"), wires("5 -5, 5 5"));
    assert_eq!(sketch().segment("A", &[&one, &other]).drawn(), ["segment-apart A"]);
    assert_eq!(sketch().segment("A", &[&one, &other, &junction(5.0, 0.0)]).drawn(), NOTHING);
}

#[test]
fn a_net_may_cross_only_its_own_pins() {
    let crossed = |points| sketch().part("U1", "1:nc").segment("A", &[&wires(points)]).drawn();
    assert_eq!(crossed("1 -5, 1 5"), ["111,1,1,0,A"]);
    assert_eq!(crossed("0 0, -5 0"), ["111,1,0,0,A"]);
    assert_eq!(crossed("3 -5, 3 5"), NOTHING);
    let own = sketch().part("U1", "1:io").segment("A", &[&pin("U1.1"), &wires("0 0, 2 0, 2 5")]);
    assert_eq!(own.drawn(), NOTHING);
}

#[test]
fn pins_meet_only_at_their_connection_points() {
    let facing = |x: f64| {
        let parts = sketch().part("U1", "1:nc").part("U2", "1:nc");
        parts.with(r#"x="100" y="0""#, &format!(r#"x="{x}" y="0" rot="R180""#)).found()
    };
    assert_eq!(facing(0.0), NOTHING);
    assert_eq!(facing(2.0), ["112,1,1,0"]);
    assert_eq!(sketch().part("U1", "1:nc 2:nc").with(r#"y="10""#, r#"y="0""#).found(), NOTHING);
}

#[test]
fn a_connection_must_be_seen() {
    let one = sketch().part("U1", "1:io");
    let short = one.clone().segment("A", &[&pin("U1.1"), &wires("-1 0, -5 0")]);
    assert_eq!(short.drawn(), ["116,1,0,0,U1,1,A"]);
    assert_eq!(one.clone().segment("A", &[&pin("U1.1"), &junction(0.0, 0.0)]).drawn(), NOTHING);
    let touching = one.part("U2", "1:io").with(r#"x="100" y="0""#, r#"x="0" y="0" rot="R180""#);
    assert_eq!(touching.segment("A", &[&pin("U1.1"), &pin("U2.1")]).found(), NOTHING);
}

#[test]
fn a_net_ends_only_on_a_bus_that_has_it() {
    let entry = |net, points| {
        sketch().bus("DATA:D[0..3]", &[&wires("0 -9, 0 9")]).segment(net, &[&wires(points)]).drawn()
    };
    assert_eq!(entry("D3", "0 0, 5 0"), NOTHING);
    assert_eq!(entry("D4", "0 0, 5 0"), ["net-not-in-bus D4/DATA:D[0..3]"]);
    assert_eq!(entry("D4", "-5 0, 0 0, 5 0"), NOTHING);
}
