//! The rules about one object or one signal, and what cannot be judged.

use eyrie_checks::Scope;

use crate::boards::{Board, contact, plane, polygon, via, wire};
use crate::{HAIR, NOTHING, board, check, design, findings, found, limit, rectangle, track};

fn drilled(x: f64, extent: &str, drill: f64) -> String {
    format!(r#"<via x="{x}" y="0" extent="{extent}" drill="{drill}"/>"#)
}

fn stacked(setup: &str, vias: &str) -> Board {
    board().rule("layerSetup", setup).signal("A", vias)
}

fn text(attributes: &str) -> Board {
    board().plain(&format!(r#"<text x="0" y="0" layer="1" {attributes}>T</text>"#))
}

#[test]
fn widths_and_drills_keep_to_the_rule_and_the_class() {
    let line = |width| wire((0.0, 0.0), (1.0, 0.0), width, 16);
    let classed = |xml: &str| {
        let class = r#"<class number="1" name="power" width="0.5" drill="0.8"/>"#;
        board().classes(class).signal_of_class("A", 1, xml)
    };
    limit(0.2, &["width 16"], |width| board().signal("A", &line(width)));
    limit(0.5, &["width 16"], |width| classed(&line(width)));
    limit(2.0, &["width 1"], |size| text(&format!(r#"size="{size}" ratio="10" font="vector""#)));
    assert_eq!(found(classed(&plane(""))), ["width 1"]);
    assert_eq!(found(classed(&plane("")).rule("checkPolygonWidth", "0")), NOTHING);
    limit(0.4, &["drill-size 20"], |it| {
        board().plain(&format!(r#"<hole x="0" y="0" drill="{it}"/>"#))
    });
    limit(0.8, &["drill-size 20"], |drill| classed(&drilled(0.0, "1-16", drill)));
}

#[test]
fn drills_keep_apart_unless_they_are_stacked() {
    let pair = |extents: [&str; 2], x| {
        let vias = drilled(0.0, extents[0], 0.5) + &drilled(x, extents[1], 0.7);
        stacked("((1*2)+(15*16))", &vias).rule("mdDrill", "0.3mm")
    };
    limit(0.25 + 0.3 + 0.35, &["drill-distance 20"], |x| pair(["1-16", "1-2"], x));
    assert_eq!(found(pair(["15-16", "1-2"], 0.0)), NOTHING);
}

#[test]
fn vias_and_copper_fit_the_layer_setup() {
    for (setup, good, bad) in [
        ("(1*2+15*16)", &["1-16"][..], &["1-2", "2-15", "1-1"][..]),
        ("(1+(2*15)+16)", &["2-15"], &["1-15"]),
        ("[3:(1+2*3+14*15+16):15]", &["1-2", "1-3", "15-16"], &["1-14", "14-16", "2-3"]),
        ("[(1+2*15+16):15]", &["15-16"], &["1-2"]),
        ("[2:1+[3:2+(3*14)+15]+16]", &["1-2", "2-3", "3-14"], &["1-3", "14-15"]),
    ] {
        let with = |extent: &&str| found(stacked(setup, &via((0.0, 0.0), extent)));
        good.iter().for_each(|it| assert_eq!(with(it), NOTHING, "{it} in {setup}"));
        bad.iter().for_each(|it| assert_eq!(with(it), ["layer-setup 18"], "{it} in {setup}"));
    }
    assert_eq!(
        found(board().signal("A", &wire((0.0, 0.0), (1.0, 0.0), 0.2, 2))),
        ["layer-setup 2"]
    );
    assert_eq!(found(board().plain(&rectangle((0.0, 0.0), (1.0, 1.0), 17))), ["layer-abuse 17"]);
}

#[test]
fn a_figure_of_a_package_on_a_missing_layer_is_a_warning() {
    let inner = board().package("INNER", &rectangle((0.0, 0.0), (1.0, 1.0), 2));
    let list = check(inner.element("P", "INNER", (0.0, 0.0), "R0")).list;
    assert_eq!((list[0].kind, list[0].is_open_error()), ("layer-setup", false));
}

#[test]
fn blind_and_micro_vias_have_their_own_limits() {
    let blind = |drill| stacked("[2:(1+2*15+16)]", &drilled(0.0, "1-2", drill));
    limit(0.1, &["micro-via-size 20"], |drill| blind(drill).rule("msMicroVia", "0.1mm"));
    limit(0.4, &["drill-size 20"], blind);
    limit(0.8 * (0.05 + 0.95), &["blind-via-ratio 20"], |drill| {
        let board = blind(drill).rule("msBlindViaRatio", "0.8");
        board.rule("mtCopper", "0.05mm 0.02mm").rule("mtIsolate", "0.95mm 0.3mm")
    });
}

#[test]
fn a_polygon_must_not_cross_itself() {
    let through = |corners: &[(i32, i32)]| {
        let vertices = corners.iter().map(|(x, y)| format!(r#"<vertex x="{x}" y="{y}"/>"#));
        found(board().plain(&format!(
            r#"<polygon width="0.2" layer="41">{}</polygon>"#,
            String::from_iter(vertices)
        )))
    };
    assert_eq!(through(&[(0, 0), (4, 4), (4, 0), (0, 4)]), ["invalid-polygon 41"]);
    assert_eq!(through(&[(0, 0), (4, 0), (4, 4), (2, 0), (0, 4)]), NOTHING);
}

#[test]
fn font_style_angle_and_grid() {
    assert_eq!(found(text(r#"size="5""#)), ["no-vector-font 1"]);
    assert_eq!(found(text(r#"size="5""#).rule("checkFont", "0")), NOTHING);
    let dashed = track(0.0).replace("/>", r#" style="shortdash"/>"#);
    let part = board().element("P", "SMD", (5.0, 0.0), "R0");
    assert_eq!(found(part.signal("A", &(contact("P") + &dashed))), ["wire-style 1"]);
    assert_eq!(found(board().signal("A", &dashed)), NOTHING);
    let to = |rule, end| found(board().rule(rule, "1").signal("A", &wire((0.0, 0.0), end, 0.2, 1)));
    assert_eq!(to("checkAngle", (-3.0, 3.0)), NOTHING);
    assert_eq!(to("checkAngle", (-3.0, 3.02)), ["angle 1"]);
    assert_eq!(to("checkGrid", (2.54, -5.08)), NOTHING);
    assert_eq!(to("checkGrid", (2.54 + HAIR, -5.08)), ["off-grid 1"]);
}

#[test]
fn a_wire_ends_on_an_origin_or_is_a_stub() {
    let ending = |x, layer| {
        let signal =
            contact("P") + &via((5.0, 0.0), "1-16") + &wire((5.0, 0.0), (x, 0.0), 0.2, layer);
        board()
            .rule("checkWireStubs", "1")
            .element("P", "SMD", (0.0, 0.0), "R0")
            .signal("A", &signal)
    };
    limit(0.0, &["wire-stub 1"], |x| ending(x, 1));
    assert_eq!(found(ending(0.0, 16)), ["wire-stub 16"]);
}

#[test]
fn air_wires_are_worked_out_or_taken_as_stored() {
    let count = |xml: &str, scope| {
        let vias = via((1.0, 1.0), "1-16") + &via((9.0, 1.0), "1-16");
        findings(&design(board().signal("A", &(vias + xml))), scope).list.len()
    };
    let poured = plane("") + &wire((1.0, 1.0), (9.0, 1.0), 0.0, 19);
    assert_eq!([count("", Scope::Whole), count("", Scope::AsShown)], [1, 0]);
    assert_eq!([count(&poured, Scope::Whole), count(&poured, Scope::AsShown)], [0, 1]);
}

#[test]
fn what_cannot_be_judged_gets_a_note() {
    let outlined = || board().plain(&wire((-50.0, -50.0), (50.0, -50.0), 0.0, 20));
    assert_eq!(check(outlined()).notes, NOTHING);
    let orphan = polygon((5.0, 5.0), (9.0, 9.0), "") + &track(0.0);
    let blind = via((0.0, 0.0), "1-2");
    for (board, said) in [
        (board(), "no outline"),
        (outlined().element("P", "GONE", (0.0, 0.0), "R0"), "lacks their package: P"),
        (outlined().signal("A", &contact("P")), "pad that the board lacks"),
        (outlined().signal_of_class("A", 3, ""), "class is not defined"),
        (outlined().signal("A", &orphan), "no poured copper"),
        (outlined().signal("_OUTLINES_", &plane(r#"rank="6""#)), "milling paths"),
        (outlined().plain(&wire((0.0, 0.0), (1.0, 0.0), 1.0, 46)), "layer 46"),
        (outlined().rule("layerSetup", "(1*16"), "layerSetup"),
        (outlined().rule("checkAngle", "maybe"), "checkAngle"),
        (outlined().rule("layerSetup", "[2:(1+2*16)]").signal("A", &blind), "depth"),
        (text(r#"size="5""#), "texts are estimates: layer 1"),
    ] {
        let notes = check(board).notes;
        assert!(notes.iter().any(|note| note.contains(said)), "{said} in {notes:?}");
    }
}
