use eyrie_checks::Severity;
use eyrie_shapes::{DrawingId, Kind};

use crate::support::*;

fn schematic() -> Sketch {
    sketch().part("R1", "1:pas 2:pas").part("P1", "V:sup").net("V", "R1.1 P1.V")
}

fn board() -> String {
    schematic().board("R1", "V=R1.1")
}

fn differences(schematic: &str, board: &str) -> Vec<String> {
    let mut findings = check(schematic, Some(board));
    findings.list.retain(|finding| finding.severity == Severity::Consistency);
    listed(&findings)
}

/// Replaces a piece of the schematic's text and one of the board's.
fn changed(ours: [&str; 2], theirs: [&str; 2]) -> Vec<String> {
    let [schematic, board] =
        [(schematic().xml(), ours), (board(), theirs)].map(|(xml, [old, new])| {
            assert!(xml.contains(old), "{old}");
            xml.replacen(old, new, 1)
        });
    differences(&schematic, &board)
}

const SAME: [&str; 2] = ["", ""];

#[test]
fn a_pair_that_agrees_has_no_difference_and_no_note() {
    assert_eq!(changed(SAME, SAME), NOTHING);
    assert_eq!(check(&schematic().xml(), Some(&board())).notes, NOTHING);
}

#[test]
fn each_part_has_one_element() {
    let ours = schematic();
    assert_eq!(differences(&ours.xml(), &ours.board("", "")), ["not-on-board R1"]);
    assert_eq!(
        differences(&ours.xml(), &ours.board("R1 X:R1", "V=R1.1")),
        ["not-in-schematic X:R1"]
    );
    assert_eq!(differences(&ours.xml(), &ours.board("R1 R1", "V=R1.1")), ["not-in-schematic R1"]);
    let with_logo = ours.clone().part("LOGO", "").board("R1 LOGO", "V=R1.1");
    assert_eq!(differences(&ours.xml(), &with_logo), NOTHING);
}

#[test]
fn pads_are_on_the_nets_of_their_pins() {
    let wired = |signals| differences(&schematic().xml(), &schematic().board("R1", signals));
    assert_eq!(wired(""), ["different-connection R1/A/1/1/V/"]);
    assert_eq!(wired("W=R1.1"), ["different-connection R1/A/1/1/V/W"]);
    assert_eq!(wired("V=R1.1,R1.2"), ["different-connection R1/A/2/2//V"]);

    let no_pin = schematic().with(r#"<connect gate="A" pin="2" pad="2"/>"#, "");
    let found = differences(&no_pin.xml(), &no_pin.board("R1", "V=R1.1,R1.2"));
    assert_eq!(found, ["different-connection R1///2//V"]);
}

#[test]
fn a_difference_leads_to_both_files_and_cannot_be_approved() {
    let ours = schematic().approved("301,1,0,0,R1,A,1,1,V,");
    let findings = check(&ours.xml(), Some(&ours.board("R1", "")));
    let finding = &findings.list[0];
    let objects = Vec::from_iter(finding.objects.iter().map(|it| (it.drawing, it.kind)));
    let sheet = DrawingId::Sheet { module: None, sheet: 0 };
    assert_eq!(objects, [(sheet, Kind::Pin), (DrawingId::Board, Kind::Element)]);
    assert!(finding.is_open_error());
}

#[test]
fn the_power_pin_of_an_unplaced_gate_is_on_the_board_too() {
    let ours = sketch().part("U1", "1:nc | V:pwr");
    assert_eq!(differences(&ours.xml(), &ours.board("U1", "V=U1.V")), NOTHING);
    assert_eq!(
        differences(&ours.xml(), &ours.board("U1", "")),
        ["different-connection U1/B/V/V/V/"]
    );
}

#[test]
fn several_pads_of_a_pin_are_routed_alike() {
    let ours = schematic()
        .with(r#"<connect gate="A" pin="2" pad="2"/>"#, "")
        .with(r#"pad="1""#, r#"pad="1 2" route="any""#);
    let all = ours.board("R1", "V=R1.1,R1.2");
    let any = all.replace("<contactref ", r#"<contactref route="any" "#);
    assert_eq!(differences(&ours.xml(), &any), NOTHING);
    assert_eq!(
        differences(&ours.xml(), &all),
        ["different-route R1/A/1/1/any/all", "different-route R1/A/1/2/any/all"]
    );
}

#[test]
fn values_and_attributes_agree() {
    assert_eq!(changed(SAME, [r#"value="R1""#, r#"value="1k""#]), ["different-value R1/R1/1k"]);
    let ours = ["</part>", r#"<attribute name="MPN" value="A"/></part>"#];
    let inherited = ["</technology>", r#"<attribute name="MPN" value="B"/></technology>"#];
    let theirs = ["</element>", r#"<attribute name="MPN" value="B"/></element>"#];
    assert_eq!(changed(ours, SAME), ["missing-attribute MPN/R1"]);
    assert_eq!(changed(ours, theirs), ["different-attribute MPN/R1/A/B"]);
    assert_eq!(changed(inherited, theirs), NOTHING);
    assert_eq!(changed(SAME, theirs), NOTHING);
}

#[test]
fn the_current_variant_counts() {
    let unfitted = ["<element ", r#"<element populate="no" "#];
    assert_eq!(changed(SAME, unfitted), ["different-populate R1/yes/no"]);
    let lite = r#"<variantdefs><variantdef name="LITE" current="yes"/></variantdefs><libraries>"#;
    assert_eq!(changed(["<libraries>", lite], SAME), ["different-variant LITE/"]);

    let ours = schematic().with("</part>", r#"<variant name="LITE" populate="no"/></part>"#).xml();
    assert_eq!(differences(&ours, &board()), NOTHING);
    let [ours, theirs] = [ours, board()].map(|xml| xml.replace("<libraries>", lite));
    assert_eq!(differences(&ours, &theirs), ["different-populate R1/no/yes"]);
    assert_eq!(differences(&ours, &theirs.replace(unfitted[0], unfitted[1])), NOTHING);
}

#[test]
fn packages_are_compared_by_content() {
    assert_eq!(changed(SAME, [r#"dx="1""#, r#"dx="1.1""#]), ["different-package R1/R1/own/R1/own"]);
    assert_eq!(changed(SAME, [&(smd("1") + &smd("2")), &(smd("2") + &smd("1"))]), NOTHING);
    let renamed = |name: &str| {
        let board = board().replace(r#"package="R1""#, &format!(r#"package="{name}""#));
        let board = board.replace(r#"package name="R1""#, &format!(r#"package name="{name}""#));
        differences(&schematic().xml(), &board)
    };
    assert_eq!(renamed("R1@2"), NOTHING);
    assert_eq!(renamed("R2"), ["different-package R1/R1/own/R2/own"]);
}

#[test]
fn classes_agree() {
    assert_eq!(changed(SAME, ["<signal ", r#"<signal class="1" "#]), ["different-class V/0/1"]);
    let class = |width| {
        format!(
            r#"<classes><class number="0" name="default" width="{width}"/></classes><libraries>"#
        )
    };
    assert_eq!(changed(["<libraries>", &class(0.0)], SAME), NOTHING);
    assert_eq!(
        changed(["<libraries>", &class(0.2)], ["<libraries>", &class(0.3)]),
        ["different-class-rule 0/width/0.2 mm/0.3 mm"]
    );
}

#[test]
fn modules_are_compared_under_their_full_names() {
    let inner = sketch().part("R1", "1:pas 2:pas").net("P", "R1.1").net("Q", "R1.2");
    let ours = sketch().module(&inner, "P:pas").using("M1").using("M2").ported("N", "M1.P");
    let board =
        |last| ours.board("M1:R1 M2:R1", &format!("N=M1:R1.1 M1:Q=M1:R1.2 M2:P=M2:R1.1 {last}"));
    assert_eq!(differences(&ours.xml(), &board("M2:Q=M2:R1.2")), NOTHING);
    assert_eq!(
        differences(&ours.xml(), &board("Q=M2:R1.2")),
        ["different-connection M2:R1/A/2/2/M2:Q/Q"]
    );
}
