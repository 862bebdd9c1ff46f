use eyrie_render::{Look, svg};
use eyrie_shapes::{Cap, Layer, Segment, Style};

use crate::{at, scene_of, square, white_layer};

#[test]
fn the_file_is_true_to_scale_with_y_down() {
    let mut layer = white_layer(1);
    layer.pen().polygon(square(0.0, 0.0, 100.0));
    let text = svg(&scene_of([layer]), &Look::default());
    assert!(
        text.contains(r#"width="102mm" height="102mm" viewBox="-10000 -1010000 1020000 1020000""#)
    );
    assert!(text.contains(r#"d="m0 0l1000000 0l0-1000000l-1000000 0z""#), "{text}");
}

#[test]
fn flipping_mirrors_points_and_arcs() {
    let mut layer = white_layer(1);
    let path = [Segment::Move(at(1.0, 0.0)), Segment::Arc(at(0.0, 1.0), 90.0)];
    layer.pen().path(Style::Stroke(0.1, Cap::Round), path);
    let scene = scene_of([layer]);
    assert!(svg(&scene, &Look::default()).contains("m10000 0a10000 10000 0 0 0 -10000-10000"));
    let flipped = Look { flipped: true, ..Look::default() };
    assert!(svg(&scene, &flipped).contains("m-10000 0a10000 10000 0 0 1 10000-10000"));
}

#[test]
fn names_stay_text_and_hidden_layers_stay_out() {
    let mut layers = [Layer { name: "<a \"b\" & \u{1}c".into(), ..white_layer(1) }, white_layer(2)];
    layers.iter_mut().for_each(|layer| layer.pen().disc(at(0.0, 0.0), 1.0));
    layers[1].visible = false;
    let text = svg(&scene_of(layers), &Look::default());
    assert!(text.contains(r#"data-layer="1" data-name="&lt;a &quot;b&quot; &amp; c""#));
    assert!(!text.contains(r#"data-layer="2""#));
}

#[test]
fn erasing_masks_only_what_came_before() {
    let mut layer = white_layer(1);
    layer.pen().disc(at(0.0, 0.0), 3.0);
    layer.pen().erasing(true).disc(at(0.0, 0.0), 2.0);
    layer.pen().disc(at(0.0, 0.0), 1.0);
    let text = svg(&scene_of([layer]), &Look::default());
    let marks = ["<g mask=", "\"30000\"", "</g>\n<mask", "\"20000\"", "</mask>", "\"10000\""];
    let places = marks.map(|mark| text.find(mark).expect(mark));
    assert!(places.is_sorted(), "{text}");
}
