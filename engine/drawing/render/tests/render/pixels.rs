use std::f64::consts::PI;

use eyrie_render::{IndexedScene, Ink, Look, Picture};
use eyrie_shapes::{Camera, Cap, Color, Layer, Pen, Scene, Segment, Style, Theme};

use crate::{at, scene_of, square, white_layer};

/// 20 mm each way around the origin, in more than one band.
const CAMERA: Camera =
    Camera { center: (0.0, 0.0), scale: 40.0, width: 800, height: 800, flipped: false };
const WHITE: Ink = Ink::Solid([255; 3]);

fn paint(scene: Scene, look: &Look, ink: Ink) -> Picture {
    let camera = Camera { flipped: look.flipped, ..CAMERA };
    let mut picture = Picture::new(camera, Theme::Dark).expect("a small picture");
    picture.draw(&IndexedScene::new(scene), look, ink, None);
    picture
}

fn color_at(picture: &Picture, x: f64, y: f64) -> [u8; 3] {
    let (x, y) = picture.camera().to_pixel((x, y));
    let pixel = &picture.rgba()[(y as usize * 800 + x as usize) * 4..];
    [pixel[0], pixel[1], pixel[2]]
}

fn area_of(picture: &Picture) -> f64 {
    picture.rgba().chunks(4).map(|pixel| f64::from(pixel[0]) / 255.0).sum::<f64>() / 1600.0
}

#[track_caller]
fn assert_area(expected: f64, draw: impl FnOnce(&mut Pen)) {
    let mut layer = white_layer(1);
    draw(&mut layer.pen());
    let area = area_of(&paint(scene_of([layer]), &Look::default(), WHITE));
    assert!((area - expected).abs() <= 0.004 * expected, "{area} mm², not {expected}");
}

#[test]
fn round_shapes_cover_their_area() {
    assert_area(PI * 9.0, |pen| pen.disc(at(0.3, -6.1), 6.0));
    assert_area(10.0 * 2.0 + PI, |pen| pen.line(at(-3.0, -8.0), at(3.0, 0.0), 2.0));
    assert_area(2.0 * PI * 5.0, |pen| pen.circle(at(0.0, 0.0), 5.0, 1.0));
}

#[test]
fn flat_ends_add_nothing() {
    let flat = Style::Stroke(1.0, Cap::Flat);
    for curve in [90.0, -90.0] {
        let path = [Segment::Move(at(5.0, 0.0)), Segment::Arc(at(0.0, 5.0), curve)];
        assert_area(PI * 5.0 / 2.0, |pen| pen.path(flat, path));
    }
}

#[test]
fn a_positive_curve_runs_counter_clockwise() {
    let mut layer = white_layer(1);
    let path = [Segment::Move(at(5.0, 0.0)), Segment::Arc(at(-5.0, 0.0), 180.0)];
    layer.pen().path(Style::Fill(0.0), path);
    let picture = paint(scene_of([layer]), &Look::default(), WHITE);
    assert_eq!([color_at(&picture, 0.0, 3.0), color_at(&picture, 0.0, -3.0)], [[255; 3], [0; 3]]);
}

#[test]
fn a_ring_inside_a_ring_is_a_hole_whichever_way_it_runs() {
    for reversed in [false, true] {
        let mut hole = square(1.01, 1.01, 2.0);
        if reversed {
            hole.reverse();
        }
        let ring = |[first, rest @ ..]: [_; 4]| {
            [Segment::Move(first)].into_iter().chain(rest.map(Segment::Line))
        };
        let path = ring(square(0.0, 0.0, 5.0)).chain(ring(hole));
        assert_area(21.0, |pen| pen.path(Style::Fill(0.0), path));
    }
}

#[test]
fn shapes_that_leave_the_picture_are_cut_at_its_edge() {
    assert_area(200.0, |pen| {
        pen.polygon([at(-900.0, -900.0), at(900.0, 900.0), at(-900.0, 900.0)])
    });
    assert_area(400.0, |pen| pen.disc(at(0.0, 0.0), 1e30));
    assert_area(20.0, |pen| pen.line(at(-1e6, 0.0), at(1e6, 0.0), 1.0));
}

#[test]
fn strips_thinner_than_a_pixel_join_without_seams() {
    assert_area(16.0, |pen| {
        for strip in 0..400 {
            let (low, high) = (strip as f32 / 100.0, (strip + 1) as f32 / 100.0);
            pen.polygon([at(0.0, low), at(4.0, low), at(4.0, high), at(0.0, high)]);
        }
    });
}

#[test]
fn erasing_affects_only_what_came_before_on_its_layer() {
    let mut layer = white_layer(1);
    layer.pen().polygon(square(0.0, 0.0, 6.0));
    layer.pen().erasing(true).polygon(square(1.0, 1.0, 4.0));
    layer.pen().polygon(square(2.0, 2.0, 1.0));
    let area = area_of(&paint(scene_of([layer]), &Look::default(), WHITE));
    assert!((area - 21.0).abs() < 0.01, "{area}");
}

#[test]
fn shapes_of_a_layer_merge_and_layers_shine_through() {
    let (mut bottom, mut top) =
        (Layer::new(16, "", Color::Palette(1)), Layer::new(1, "", Color::Palette(4)));
    bottom.pen().polygon(square(0.0, 0.0, 2.0));
    top.pen().polygon(square(1.0, 0.0, 3.0));
    top.pen().polygon(square(3.0, 0.0, 3.0));
    let scene = Scene { from_below: vec![1, 0], ..scene_of([bottom, top]) };
    let above = paint(scene.clone(), &Look::default(), Ink::Plain);
    // 0xB4 / 256 of C8 32 32.
    assert_eq!(color_at(&above, 3.5, 1.0), [140, 35, 35]);
    assert_eq!(color_at(&above, 5.0, 1.0), [140, 35, 35]);
    assert_eq!(color_at(&above, 1.5, 1.0), [151, 45, 76]);
    let below = paint(scene, &Look { flipped: true, ..Look::default() }, Ink::Plain);
    assert_eq!(color_at(&below, 1.5, 1.0), [76, 45, 151]);
}

#[test]
fn a_pad_shows_the_shapes_of_the_copper_layers_that_show() {
    let mut pads = white_layer(17);
    pads.pen().on_copper(1).polygon(square(0.0, 0.0, 3.0));
    pads.pen().on_copper(2).polygon(square(-2.0, -2.0, 1.0));
    let scene = scene_of([white_layer(1), white_layer(2), pads]);
    for (layers, expected) in
        [(vec![1, 17], 9.0), (vec![2, 17], 1.0), (vec![17], 9.0), (vec![1], 0.0)]
    {
        let look = Look { layers: Some(layers), ..Look::default() };
        assert!((area_of(&paint(scene.clone(), &look, WHITE)) - expected).abs() < 0.01);
    }
}

#[test]
fn an_empty_fill_leaves_the_outline() {
    let mut layer = Layer { fill: 0, ..white_layer(1) };
    layer.pen().polygon(square(-8.0, -8.0, 16.0));
    let picture = paint(scene_of([layer]), &Look::default(), Ink::Plain);
    let lit = picture.rgba().chunks(4).filter(|pixel| pixel[0] > 0).count();
    assert_eq!(lit, 4 * 640 - 4);
}

#[test]
fn a_png_holds_the_pixels_and_the_resolution() {
    let mut layer = white_layer(1);
    layer.pen().polygon(square(0.0, 0.0, 25.4));
    let png = Picture::of(scene_of([layer]), &Look::default(), 100.0, true).expect("small").png();
    assert_eq!(png[12..24], *b"IHDR\0\0\0\x66\0\0\0\x66");
    assert_eq!(png[37..45], [b"pHYs".as_slice(), &3937u32.to_be_bytes()].concat());
    assert!(png.ends_with(b"IEND\xAE\x42\x60\x82"));
    let rows =
        miniz_oxide::inflate::decompress_to_vec_zlib(&png[62..png.len() - 16]).expect("zlib");
    assert_eq!(rows.iter().filter(|byte| **byte == 255).count(), 100 * 100 * 3);
}

#[test]
fn a_huge_picture_is_refused() {
    let mut layer = white_layer(1);
    layer.pen().polygon(square(0.0, 0.0, 1000.0));
    let error = Picture::of(scene_of([layer]), &Look::default(), 2400.0, false).err();
    assert!(error.is_some_and(|error| error.to_string().contains("94490 by 94490")));
}

#[test]
fn absurd_shapes_leave_the_others_alone() {
    let extremes = [0.0, 1e-40, -1.0, 3e38, f32::NAN];
    let mut absurd = Layer { fill: 3, ..white_layer(1) };
    for (x, curve, width) in
        (0..125).map(|n| (extremes[n % 5], extremes[n / 5 % 5], extremes[n / 25]))
    {
        let path = [
            Segment::Move(at(0.0, 0.0)),
            Segment::Arc(at(x, 0.0), curve),
            Segment::Arc(at(0.0, x), 359.99),
        ];
        for style in [Style::Fill(width), Style::Stroke(width, Cap::Flat), Style::Text(width)] {
            absurd.pen().path(style, path);
        }
    }
    let mut cover = Layer::new(2, "", Color::BACKGROUND);
    cover.pen().disc(at(0.0, 0.0), 100.0);
    let scene = scene_of([absurd, cover]);
    assert!(eyrie_render::svg(&scene, &Look::default()).ends_with("</svg>\n"));
    let mut picture = Picture::new(Camera::sized(40, 40), Theme::Dark).expect("a small picture");
    picture.draw(&IndexedScene::new(scene), &Look::default(), Ink::Plain, None);
    assert!(picture.rgba().chunks(4).all(|pixel| pixel == [0, 0, 0, 255]));
}
