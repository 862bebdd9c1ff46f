#![cfg(test)]

mod picking;
mod pixels;
mod vectors;

use eyrie_shapes::{Color, Layer, Point, Scene};

fn at(x: f32, y: f32) -> Point {
    Point::new(x, y)
}

fn square(left: f32, bottom: f32, side: f32) -> [Point; 4] {
    [
        at(left, bottom),
        at(left + side, bottom),
        at(left + side, bottom + side),
        at(left, bottom + side),
    ]
}

fn white_layer(number: u16) -> Layer {
    Layer::new(number, "White", Color::Palette(15))
}

fn scene_of(layers: impl Into<Vec<Layer>>) -> Scene {
    Scene { layers: layers.into(), ..Scene::default() }
}
