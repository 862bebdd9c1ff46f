use eyrie_design::{Design, Placeholders};
use eyrie_geometry::Pours;
use eyrie_scene::Subject;
use eyrie_shapes::{Color, Kind, Scene, Style};

use crate::{LAYERS, boxes, design, shapes, with_library};

const FOUR_LAYERS: &str =
    r#"<designrules><param name="layerSetup" value="[2:(1+2*15+16)]"/></designrules>"#;

fn board(content: &str) -> Design {
    design(LAYERS, &with_library("board", content))
}

fn element(attributes: &str) -> String {
    format!(
        r#"<elements><element name="R1" library="L" package="P" value="" x="10" y="20" {attributes}/></elements>"#
    )
}

fn scene(design: &Design) -> Scene {
    Subject::new(design).scene().expect("a board")
}

#[test]
fn contacts_get_their_masks_from_the_rules() {
    let scene = scene(&board(&element("")));
    assert_eq!(boxes(&scene, 17, Kind::Pad), [[8000, 19000, 12000, 21000]]);
    assert_eq!(boxes(&scene, 1, Kind::Smd), [[14000, 19500, 16000, 20500]]);
    // 4 mil all round.
    assert_eq!(boxes(&scene, 29, Kind::Smd), [[13898, 19398, 16102, 20602]]);
    assert_eq!(boxes(&scene, 30, Kind::Pad), [[7898, 18898, 12102, 21102]]);
    assert_eq!(boxes(&scene, 31, Kind::Smd), boxes(&scene, 1, Kind::Smd));
    assert_eq!(boxes(&scene, 44, Kind::Pad), [[9500, 19500, 10500, 20500]]);
}

#[test]
fn a_mirrored_element_turns_first_and_changes_sides() {
    let scene = scene(&board(&element(r#"rot="MR90""#)));
    assert_eq!(boxes(&scene, 16, Kind::Smd), [[9500, 24000, 10500, 26000]]);
    assert_eq!(boxes(&scene, 22, Kind::Element), [[11900, 19900, 12100, 21100]]);
    assert_eq!([1, 29, 31].map(|layer| boxes(&scene, layer, Kind::Smd).len()), [0; 3]);
    assert_eq!([25, 26].map(|layer| boxes(&scene, layer, Kind::Element).len()), [0, 1]);
}

#[test]
fn layers_keep_the_files_look_and_eagles_order() {
    let scene = scene(&board(&element("")));
    let numbers: Vec<_> = scene.layers.iter().map(|layer| layer.number).collect();
    assert_eq!(numbers, [30, 16, 1, 17, 17, 29, 31, 44, 21, 25, 23]);
    assert_eq!(scene.layers[4].color, Color::BACKGROUND);
    assert_eq!((scene.layers[5].fill, scene.layers[5].visible), (3, false));
    let below: Vec<_> = scene.from_below.iter().map(|index| numbers[*index as usize]).collect();
    assert_eq!(below, [23, 25, 21, 31, 29, 1, 16, 17, 17, 30, 44]);
}

#[test]
fn inner_pads_are_round_and_blind_vias_stay_on_their_layers() {
    let via = r#"<signals><signal name="A"><via x="0" y="0" extent="1-2" drill="0.6" diameter="2"/></signal></signals>"#;
    let scene = scene(&board(&format!("{FOUR_LAYERS}{}{via}", element(""))));
    let copper = |layer, kind| {
        shapes(&scene, layer, kind).iter().map(|(shape, _)| shape.copper).collect::<Vec<_>>()
    };
    assert_eq!(copper(17, Kind::Pad), [0x8001, 0x4002]);
    assert_eq!(boxes(&scene, 17, Kind::Pad)[1], [9246, 19246, 10754, 20754]);
    assert_eq!(copper(18, Kind::Via), [0b01, 0b10]);
    assert_eq!([29, 30].map(|layer| boxes(&scene, layer, Kind::Via).len()), [1, 0]);
}

#[test]
fn colourless_pads_are_drawn_on_the_copper_layers() {
    let layers = LAYERS.replace(r#"name="Pads" color="2""#, r#"name="Pads" color="0""#);
    let scene = scene(&design(&layers, &with_library("board", &element(""))));
    assert_eq!(
        [1, 16].map(|layer| boxes(&scene, layer, Kind::Pad)),
        [[[8000, 19000, 12000, 21000]]; 2]
    );
}

#[test]
fn a_variant_that_only_the_schematic_knows_removes_the_print() {
    let board = board(&element(""));
    let part = r#"<parts><part name="R1" library="L" deviceset="D" device=""><variant name="LITE" populate="no"/></part></parts>"#;
    let schematic = design(LAYERS, &with_library("schematic", part));
    let texts = Placeholders { variant: "LITE", ..Placeholders::new(&board) };
    let lite = Subject { texts, partner: Some(&schematic), ..Subject::new(&board) }
        .scene()
        .expect("a board");
    let counts = |scene: &Scene| {
        [
            boxes(scene, 21, Kind::Element),
            boxes(scene, 25, Kind::Element),
            boxes(scene, 1, Kind::Smd),
        ]
        .map(|all| all.len())
    };
    assert_eq!([counts(&scene(&board)), counts(&lite)], [[1, 1, 1], [0, 0, 1]]);
}

#[test]
fn pouring_fills_the_outline_and_replaces_the_airwires() {
    let design = board(&format!(
        r#"{}<signals><signal name="GND"><contactref element="R1" pad="1"/><contactref element="R1" pad="2"/>
        <polygon width="0.2" layer="1"><vertex x="0" y="0"/><vertex x="30" y="0"/><vertex x="30" y="30"/><vertex x="0" y="30"/></polygon>
        <wire x1="10" y1="20" x2="15" y2="20" width="0" layer="19"/></signal></signals>"#,
        element("")
    ));
    let is_filled = |scene: &Scene| {
        shapes(scene, 1, Kind::Polygon)
            .iter()
            .any(|(shape, _)| matches!(shape.style, Style::Fill(_)))
    };
    let has_airwires = |scene: &Scene| scene.layers.iter().any(|layer| layer.number == 19);
    let pours = Pours::compute(&design);
    let (plain, poured) = (
        scene(&design),
        Subject { pours: Some(&pours), ..Subject::new(&design) }.scene().expect("a board"),
    );
    assert_eq!((is_filled(&plain), has_airwires(&plain)), (false, true));
    assert_eq!((is_filled(&poured), has_airwires(&poured)), (true, false));
    assert_eq!(boxes(&poured, 1, Kind::Polygon)[0], [-100, -100, 30100, 30100]);
    let pad = poured.items.iter().find(|item| item.id.kind == Kind::Pad).expect("a pad");
    assert_eq!((pad.part, pad.net), (Some(0), Some(0)));
}
