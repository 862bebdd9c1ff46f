use crate::support::*;

#[track_caller]
fn assert_noted(schematic: &str, board: Option<&str>, words: &str) {
    let notes = check(schematic, board).notes;
    assert!(notes.iter().any(|note| note.contains(words)), "{notes:?}");
}

fn wired() -> Sketch {
    sketch().part("R1", "1:pas").part("R2", "1:pas").net("N", "R1.1 R2.1")
}

#[test]
fn what_the_schematic_lacks_or_repeats_is_named() {
    let instance = r#"<instance part="R1" gate="A" x="0" y="0"/>"#;
    for (old, new, words) in [
        (r#"deviceset="R1""#, r#"deviceset="X""#, "lacks the device of R1"),
        (r#"symbol="R1A""#, r#"symbol="X""#, "lacks the symbol of R1"),
        (r#"<pin name="1""#, r#"<pin name="9""#, "lacks pin 1 of R1"),
        (r#"<part name="R2""#, r#"<part name="R1""#, "several parts are called R1"),
        (r#"<instance part="R2""#, r#"<instance part="R3""#, "R3 is on a sheet but not among"),
        (instance, "", "R1 is on no sheet"),
        (instance, &instance.repeat(2), "R1 is placed twice"),
    ] {
        assert_noted(&wired().with(old, new).xml(), None, words);
    }
    assert_noted(&wired().net("M", "R1.1").xml(), None, "on both N and M");
    assert_noted(&wired().bus("B", &[&pin("R1.1")]).xml(), None, "bus B is drawn to a pin");
    assert_noted(&wired().using("M1").xml(), None, "lacks the module of M1");
    assert_noted(&wired().ported("N", "M1.P").xml(), None, "lacks port P of M1");
    assert_noted(&wired().module(&sketch(), "P:io").xml(), None, "MOD is not used");
}

#[test]
fn a_net_with_an_unknown_pin_is_not_said_to_lead_nowhere() {
    assert_eq!(wired().with(r#"deviceset="R1""#, r#"deviceset="X""#).found(), NOTHING);
}

#[test]
fn a_power_pin_whose_supply_is_renamed_is_named() {
    let parts = sketch().part("U1", "1:nc | V:pwr").part("P1", "V:sup");
    assert_noted(&parts.net("5V", "P1.V").xml(), None, "U1B V was taken to be on net V");
}

#[test]
fn what_cannot_be_compared_is_named() {
    let (ours, board) = (wired().xml(), wired().board("R1 R2", "N=R1.1,R2.1"));
    let without = |xml: &str| xml.replace(r#"<package name="R1""#, r#"<package name="X""#);
    assert_noted(&ours, None, "no board is loaded");
    assert_noted(&board, None, "not a schematic");
    assert_noted(&ours, Some(&without(&board)), "board lacks the package of R1");
    assert_noted(&without(&ours), Some(&board), "schematic lacks the package of R1");
    assert_noted(&ours, Some(&wired().board("R1 R2", "N=R1.7")), "lacks pad 7 of R1");
    assert_noted(&ours, Some(&wired().board("R1 R2", "N=R1.1 M=R1.1")), "on both N and M");
}

#[test]
fn a_heap_of_wires_is_not_compared_pair_by_pair() {
    let heap = sketch().segment("N", &[&wires("0 0, 1 0").repeat(1001)]);
    assert_noted(&heap.xml(), None, "more than 1000 lines at one place");
}
