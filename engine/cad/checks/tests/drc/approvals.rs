//! Signatures, stored approvals, and which findings are new.

use eyrie_checks::{Findings, Scope};
use eyrie_design::ApprovedError;

use crate::boards::{Board, contact, via, wire};
use crate::{board, check, design, findings, track};

fn approving(board: Board, hash: &str) -> Findings {
    let mut design = design(board);
    let stored = ApprovedError { hash: hash.to_owned(), ..ApprovedError::default() };
    design.board_mut().unwrap().errors.push(stored);
    findings(&design, Scope::AsShown)
}

/// Each hash is one that EAGLE stored for such a wire.
#[test]
fn wires_have_the_signatures_that_eagle_gives_them() {
    for (rule, from, to, width, layer, expected) in [
        ("", (117.0, 77.82), (127.16, 77.82), 0.0, 19, "21,19,53a851aa51aa53a8"),
        ("", (110.5, 65.0), (117.0, 77.82), 0.0, 19, "21,19,7e447dba7e458046"),
        ("", (30.967, 12.43), (32.11, 12.43), 0.1778, 1, "3,1,3bd305eb042b3a13"),
        ("checkAngle", (57.42, 42.926), (58.69, 42.964), 0.4064, 1, "8,1,5d884437e482479c"),
        ("checkWireStubs", (31.3, 10.97), (31.3, 9.5), 1.0, 1, "23,1,61cdc00bcdf96c3f"),
        ("checkWireStubs", (-38.85, -18.0), (-35.8, -18.0), 0.2, 1, "23,1,7f4b82b78d957069"),
    ] {
        let board = board().rule(rule, "1").signal("A", &wire(from, to, width, layer));
        for stored in [expected.to_owned(), expected.replace(',', " ")] {
            let [finding] = &approving(board.clone(), &stored).list[..] else {
                panic!("{expected}")
            };
            assert_eq!((finding.signature.as_deref(), finding.approved), (Some(expected), true));
        }
        let stale = approving(board, &expected.replacen(',', ",1", 1));
        assert!(stale.list[0].is_open_error());
        assert!(stale.notes.iter().any(|note| note.starts_with("1 of the 1 stored approvals")));
    }
}

/// So is each of these.
#[test]
fn the_approvals_of_drills_and_of_pairs_are_recognised() {
    let ruled = || {
        let rules =
            ["mdWireWire", "mdSmdVia"].iter().fold(board(), |it, rule| it.rule(rule, "6mil"));
        rules.rule("rlMinViaOuter", "4mil")
    };
    let via = r#"<via x="13.97" y="10.922" extent="1-16" drill="0.2"/>"#;
    let in_smd = ruled().element("P", "SMD", (14.0, 11.0), "R0").signal("A", &(contact("P") + via));
    let tracks = ruled()
        .signal("A", &wire((16.726, 51.092), (16.726, 51.767), 0.2032, 1))
        .signal("B", &wire((17.1054, 51.7876), (17.1054, 52.23273125), 0.254, 1));
    for (board, hash, expected) in [
        (&in_smd, "1,20,fd0041fc40bcfc40", &["drill-size"][..]),
        (&in_smd, "19,1,6e230caf08ab6a27", &["overlap"]),
        (&tracks, "5,1,d60af253072de334", &["clearance"]),
        (&tracks, "5,1,d60af253072de335", &[]),
    ] {
        let approved = approving(board.clone(), hash).list.into_iter().filter(|it| it.approved);
        assert_eq!(Vec::from_iter(approved.map(|finding| finding.kind)), expected);
    }
}

#[test]
fn only_what_the_old_board_lacked_is_new() {
    let close = |name| board().signal(name, &track(0.0)).signal("B", &track(0.3));
    let old = check(close("A"));
    let new = |board| check(board).since(&old).summary_of_new();
    assert_eq!(new(close("RENAMED")), "nothing new is wrong");
    assert_eq!(
        new(board().signal("B", &track(0.3)).signal("A", &track(0.0))),
        "nothing new is wrong"
    );
    assert_eq!(
        new(board().signal("A", &track(0.01)).signal("B", &track(0.3))),
        "1 new clearance error"
    );
    let worse = close("A")
        .signal("C", &(track(0.0) + &via((20.0, 0.0), "1-16") + &via((30.0, 0.0), "1-16")));
    assert_eq!(new(worse), "1 new short, 2 new air wires, 1 new clearance error");
}

#[test]
fn an_overlap_that_becomes_a_short_is_new() {
    let (part, via) = (board().element("P", "SMD", (0.0, 0.0), "R0"), via((0.0, 0.0), "1-16"));
    let old = check(part.clone().signal("A", &(contact("P") + &via)));
    assert_eq!(old.summary_of_new(), "1 new overlap error");
    let now = check(part.signal("A", &contact("P")).signal("B", &via));
    assert_eq!(now.since(&old).summary_of_new(), "1 new short");
}
