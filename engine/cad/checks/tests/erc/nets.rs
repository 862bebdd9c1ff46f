use crate::support::*;

fn joined(directions: [&str; 2]) -> Vec<String> {
    let [one, other] = directions.map(|direction| format!("N:{direction}"));
    sketch().part("U1", &one).part("U2", &other).net("N", "U1.N U2.N").found()
}

#[test]
fn a_net_needs_a_pin() {
    assert_eq!(sketch().segment("N", &[&wires("0 0, 10 0")]).found(), ["105,1,5,0,N"]);
    assert_eq!(sketch().segment("N", &[]).found(), NOTHING);
}

#[test]
fn a_supply_symbol_is_no_second_pin() {
    assert_eq!(joined(["pas", "pas"]), NOTHING);
    assert_eq!(joined(["pas", "sup"]), ["106,1,0,0,N"]);
    let regulator = sketch().part("U1", "1:pas N:sup");
    assert_eq!(regulator.net("N", "U1.1 U1.N").found(), NOTHING);
}

#[test]
fn a_power_pin_that_joins_by_name_is_a_second_pin() {
    let parts = sketch().part("U1", "1:pas | V:pwr").part("P1", "V:sup");
    assert_eq!(parts.net("V", "U1.1 P1.V").found(), NOTHING);
}

#[test]
fn outputs_may_not_meet() {
    assert_eq!(joined(["out", "out"]), ["206,1,0,0,N", "206,1,100,0,N"]);
    assert_eq!(joined(["out", "oc"]), ["207,1,0,0,N,out", "207,1,100,0,N,oc"]);
    assert_eq!(joined(["out", "sup"]), ["208,1,0,0,N,out", "208,1,100,0,N,sup", "106,1,0,0,N"]);
    for pair in [["oc", "oc"], ["out", "hiz"], ["out", "io"], ["out", "in"]] {
        assert_eq!(joined(pair), NOTHING, "{pair:?}");
    }
}

#[test]
fn inputs_need_something_else() {
    assert_eq!(joined(["in", "in"]), ["209,1,0,0,N", "209,1,100,0,N"]);
    assert_eq!(joined(["in", "pas"]), NOTHING);
}

#[test]
fn each_of_several_segments_shows_its_net() {
    let parts = sketch().part("U1", "1:io").part("U2", "1:io");
    let bare = parts.segment("N", &[&pin("U1.1"), &wires("0 0, -10 0, -10 5")]);
    let two = bare.clone().net("N", "U2.1");
    assert_eq!(two.found(), ["115,1,-5,0,N"]);
    assert_eq!(two.bus("N,M", &[&wires("-20 5, 0 5")]).found(), NOTHING);
    assert_eq!(bare.segment("N", &[]).drawn(), ["101,1,100,0,U2,1"]);

    let supplies = sketch().part("P1", "N:sup").part("P2", "N:sup").net("N", "P2.N");
    assert_eq!(supplies.segment("N", &[&pin("P1.N"), &wires("0 0, -5 0")]).found(), NOTHING);
}

#[test]
fn a_net_goes_on_across_sheets() {
    let parts = sketch().part("U1", "1:out").part("U2", "1:out").net("N", "U1.1").xml();
    let instance = r#"<instance part="U2" gate="A" x="100" y="0"/>"#;
    let segment = [&pin("U2.1"), &wires("100 0, 95 0"), LABEL].concat();
    let sheet = format!(
        r#"<sheet><instances>{instance}</instances><nets><net name="N"><segment>{segment}</segment></net></nets></sheet></sheets>"#
    );
    let xml = parts.replace(instance, "").replace("</sheets>", &sheet);
    assert_eq!(listed(&check(&xml, None)), ["206,1,0,0,N", "206,2,100,0,N"]);
}
