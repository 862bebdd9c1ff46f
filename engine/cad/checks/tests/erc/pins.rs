use eyrie_checks::Severity;
use eyrie_design::{Point, from_mm};
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::support::*;

#[test]
fn an_open_pin_counts_only_on_a_small_gate() {
    assert_eq!(sketch().part("R1", "1:pas 2:nc").found(), ["101,1,0,0,R1,1"]);
    assert_eq!(sketch().part("U1", "1:pas 2:out 3:io").found(), NOTHING);
}

#[test]
fn an_open_input_is_an_error_at_its_pin() {
    let two = sketch().part("J1", "X:nc").part("U1", "1:io 2:io EN@2:in");
    let turned = two.with(r#"x="100" y="0""#, r#"x="100" y="0" rot="MR90""#);
    assert_eq!(turned.found(), ["202,1,120,0,U1,EN"]);
    let finding = &turned.check().list[0];
    let sheet = DrawingId::Sheet { module: None, sheet: 0 };
    assert_eq!(finding.objects, [ItemId::new(sheet, Parent::Instance(1), Kind::Pin, 2)]);
    assert_eq!((finding.sheet, finding.at), (Some(1), Some(Point::new(from_mm(120.0), 0))));
    assert_eq!(finding.severity, Severity::Error);
}

#[test]
fn supply_and_power_pins_want_nets_of_their_names() {
    let parts = sketch().part("P1", "VCC:sup").part("U1", "VCC@1:pwr VCC@2:pwr");
    let all = "P1.VCC U1.VCC@1 U1.VCC@2";
    assert_eq!(parts.clone().net("VCC", all).found(), NOTHING);
    assert_eq!(
        parts.net("5V", all).found(),
        ["102,1,0,0,VCC,5V", "104,1,100,0,U1,VCC,5V", "104,1,100,10,U1,VCC,5V"]
    );
}

#[test]
fn one_supply_may_not_be_renamed_twice() {
    let first = sketch().part("P1", "V:sup").part("P2", "V:sup").net("B", "P1.V");
    assert_eq!(first.clone().net("V", "P2.V").found(), ["102,1,0,0,V,B"]);
    assert_eq!(
        first.net("A", "P2.V").found(),
        [r"201,1,0,0,V,A\, B", r"201,1,100,0,V,A\, B", "102,1,0,0,V,B", "102,1,100,0,V,A"]
    );
}

#[test]
fn a_pin_that_is_to_stay_open_does() {
    let part = sketch().part("U1", "1:nc 2:io 3:io");
    assert_eq!(part.clone().net("N", "U1.1 U1.2").found(), ["103,1,0,0,U1,1,N"]);
    assert_eq!(part.net("N", "U1.2 U1.3").found(), NOTHING);
}

#[test]
fn a_supply_pin_needs_a_net() {
    assert_eq!(sketch().part("P1", "GND:sup").found(), ["117,1,0,0,GND"]);
}

#[test]
fn a_power_pin_without_a_net_needs_a_supply_pin() {
    let part = sketch().part("U1", "VCC:pwr | VCC@2:pwr");
    assert_eq!(part.found(), ["204,1,0,0,U1A,VCC", "205 U1B/VCC"]);
    assert_eq!(part.part("P1", "VCC:sup").net("VCC", "P1.VCC").found(), NOTHING);
}

#[test]
fn the_outputs_of_an_external_device_need_nets() {
    let part = sketch().part("M1", "1:out 2:oc 3:io");
    assert_eq!(part.found(), NOTHING);
    let external =
        part.with("</technology>", r#"<attribute name="_EXTERNAL_" value=""/></technology>"#);
    assert_eq!(external.found(), ["203,1,0,0,M1,1", "203,1,0,10,M1,2"]);
}

#[test]
fn a_value_is_needed_where_the_user_is_to_give_one() {
    let part = sketch().part("R1", "1:nc").with("<deviceset ", r#"<deviceset uservalue="yes" "#);
    assert_eq!(part.found(), ["113 R1"]);
    assert_eq!(part.clone().with("<part ", r#"<part value="" "#).found(), ["113 R1"]);
    assert_eq!(part.clone().with("<part ", r#"<part value="1k" "#).found(), NOTHING);
    let preset = r#"<attribute name="VALUE" value="1k"/></technology>"#;
    assert_eq!(part.with("</technology>", preset).found(), NOTHING);
}

#[test]
fn a_gate_may_stay_unplaced_unless_it_has_inputs_or_must_be_placed() {
    assert_eq!(sketch().part("U1", "1:nc | I:in O:out").found(), ["114 U1/B/I"]);
    let spare = sketch().part("K1", "1:nc | 2:pas");
    assert_eq!(spare.found(), NOTHING);
    assert_eq!(
        spare.with("<gate ", r#"<gate addlevel="must" "#).found(),
        ["unplaced-must-gate B/K1/K1"]
    );
}
