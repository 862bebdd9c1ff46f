use eyrie_render::{IndexedScene, Look};
use eyrie_shapes::{DrawingId, Item, ItemId, Kind, Parent, Scene, Segment, Style};

use crate::{at, scene_of, square, white_layer};

const POUR: u32 = 0;
const TRACK: u32 = 1;
const PAD: u32 = 2;
const PART: u32 = 3;

fn board() -> IndexedScene {
    let (mut copper, mut print) = (white_layer(1), white_layer(21));
    copper.pen().item(Some(POUR)).polygon(square(-20.0, -20.0, 40.0));
    copper.pen().item(Some(TRACK)).line(at(0.0, 0.0), at(10.0, 0.0), 0.2);
    copper.pen().item(Some(PAD)).disc(at(0.0, 0.0), 1.0);
    print
        .pen()
        .item(Some(PART))
        .path(Style::Text(0.1), [at(15.0, 15.0), at(16.0, 16.0)].map(Segment::Line));
    print.pen().item(Some(PART)).circle(at(0.0, 0.0), 3.0, 0.1);
    let item = |kind| Item {
        id: ItemId::new(DrawingId::Board, Parent::Drawing, kind, 0),
        part: None,
        net: None,
    };
    let items = [Kind::Polygon, Kind::Wire, Kind::Pad, Kind::Element].map(item).to_vec();
    IndexedScene::new(Scene { items, ..scene_of([copper, print]) })
}

#[test]
fn the_small_comes_before_the_large_and_a_pour_last() {
    let pick = |x, y| board().pick(&Look::default(), at(x, y), 0.2);
    assert_eq!(pick(0.0, 0.0), [PAD, TRACK, PART, POUR]);
    assert_eq!(pick(0.6, 0.0), [TRACK, PAD, PART, POUR]);
    assert_eq!(pick(8.0, 0.25), [TRACK, POUR]);
    assert_eq!(pick(8.0, 0.35), [POUR]);
    assert_eq!(pick(15.9, 15.1), [PART, POUR]);
    assert_eq!(pick(30.0, 0.0), []);
}

#[test]
fn hidden_layers_are_not_picked_or_measured() {
    let look = Look { layers: Some(vec![21]), ..Look::default() };
    assert_eq!(board().pick(&look, at(0.0, 0.0), 0.2), [PART]);
    assert_eq!(board().bounds(&look).min, at(-3.05, -3.05));
    assert!(board().bounds_of(&look, &[true, true, true, false]).is_empty());
}

#[test]
fn a_ruler_snaps_to_ends_and_centres() {
    let snap = |x, y| board().snap(&Look::default(), at(x, y), 0.3);
    assert_eq!(snap(9.9, 0.2), Some(at(10.0, 0.0)));
    assert_eq!(snap(0.1, 0.1), Some(at(0.0, 0.0)));
    assert_eq!(snap(8.0, 0.0), None);
}
