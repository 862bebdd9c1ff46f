use crate::support::*;

fn is_approved(sketch: &Sketch, version: &str, hash: &str) -> bool {
    let findings = check(&sketch.clone().approved(hash).xml().replace("9.6.2", version), None);
    let is_unused = findings.notes.iter().any(|note| note.ends_with("fit no finding: 1 of 1"));
    let is_used =
        findings.list.iter().any(|it| it.approved && it.signature.as_deref() == Some(hash));
    assert_ne!(is_used, is_unused, "{hash}");
    is_used
}

fn valueless() -> Sketch {
    sketch().part("R1", "1:nc").with("<deviceset ", r#"<deviceset uservalue="yes" "#)
}

#[test]
fn an_approval_holds_for_one_place_to_six_digits() {
    let open = sketch()
        .part("U1", "EN:in")
        .with(r#"A" x="0" y="0"/>"#, r#"A" x="123.45678" y="-0.0254"/>"#);
    assert!(is_approved(&open, "9.6.2", "202,1,123.457,-0.0254,U1,EN,,,,"));
    for other in ["202,1,123.458,-0.0254,U1,EN,,,,", "202,2,123.457,-0.0254,U1,EN,,,,", "junk"] {
        assert!(!is_approved(&open, "9.6.2", other));
    }
}

#[test]
fn what_concerns_a_whole_part_is_approved_by_its_name() {
    assert_eq!(valueless().check().list[0].signature, None);
    assert!(is_approved(&valueless(), "9.6.2", "113,1,1.234,5.678,R1,,,,,"));
    for other in ["113,1,0,0,R2,,,,,", "113,1@MOD,0,0,R1,,,,,", "106,1,0,0,R1,,,,,"] {
        assert!(!is_approved(&valueless(), "9.6.2", other));
    }
}

#[test]
fn a_rule_of_unknown_code_takes_no_other_rules_approval() {
    let apart = sketch().segment("A", &[&wires("0 0, 1 0"), &wires("0 5, 1 5")]);
    assert!(is_approved(&apart, "9.6.2", "211,1,7,7,A,,,,,"));
    assert!(!is_approved(&apart, "9.6.2", "106,1,7,7,A,,,,,"));
}

#[test]
fn two_nets_may_be_named_in_either_order() {
    let close = sketch().segment("A", &[&wires("0 0, 10 0")]).segment("B", &[&wires("5 0, 5 5")]);
    assert!(is_approved(&close, "9.6.2", "110,1,5,0,A,B,,,,"));
    assert!(is_approved(&close, "9.6.2", "110,1,5,0,B,A,,,,"));
}

#[test]
fn older_files_have_older_codes() {
    let old = "115,1,0,0,R1,,,,,";
    assert!(is_approved(&valueless(), "6.4", old) && !is_approved(&valueless(), "6.5.0", old));
    let outputs = sketch().part("U1", "1:out 2:out").net("N", "U1.1 U1.2");
    let old = "205,1,0,0,N,,,,,";
    assert!(is_approved(&outputs, "6.1", old) && !is_approved(&outputs, "6.4", old));
}
