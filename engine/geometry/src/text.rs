//! A text of a design as strokes: alignment, spin and mirroring.

use eyrie_design::{
    Content, Coord, Design, Lettering, Placement, Point, Rotation, VerticalText, Wire,
    normalized_angle,
};

use crate::StrokeFont;

/// How the kind of drawing keeps its texts readable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// On a board or in a package, a mirrored text is seen from behind.
    Board,
    /// On a sheet or in a symbol, it only moves to the other side of its anchor.
    Schematic(VerticalText),
}

impl Reading {
    /// A library counts as a board: for its symbols use `Schematic`.
    pub fn of(design: &Design) -> Self {
        match design.content {
            Content::Schematic(_) => Self::Schematic(design.settings.vertical_text),
            _ => Self::Board,
        }
    }
}

pub fn stroke_width(lettering: &Lettering) -> Coord {
    (f64::from(lettering.size) * f64::from(lettering.ratio) / 100.0).round() as Coord
}

/// Calls `draw` with the ends of each stroke. A stroke often starts where the last one ended.
pub fn text_strokes(
    value: &str,
    lettering: &Lettering,
    reading: Reading,
    draw: &mut dyn FnMut(Point, Point),
) {
    let (font, placement) = setting(lettering, reading);
    let place = |(x, y)| placement.point(Point::rounded(x, y));
    font.strokes(value, &mut |from, to| draw(place(from), place(to)));
}

pub fn text_wires(value: &str, lettering: &Lettering, reading: Reading) -> Vec<Wire> {
    let pen = Wire { width: stroke_width(lettering), layer: lettering.layer, ..Wire::default() };
    let mut wires = Vec::new();
    text_strokes(value, lettering, reading, &mut |from, to| wires.push(Wire { from, to, ..pen }));
    wires
}

/// The box that is aligned to the anchor, in order around its edge.
pub fn text_corners(value: &str, lettering: &Lettering, reading: Reading) -> [Point; 4] {
    let (font, placement) = setting(lettering, reading);
    let (width, height) = font.extent(value);
    [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(|(x, y)| {
        placement.point(Point::rounded((x - font.anchor.0) * width, (y - font.anchor.1) * height))
    })
}

pub(crate) fn text_width(value: &str, lettering: &Lettering) -> f64 {
    setting(lettering, Reading::Board).0.extent(value).0
}

fn setting(lettering: &Lettering, reading: Reading) -> (StrokeFont, Placement) {
    let Rotation { mut angle, mut mirror, spin } = lettering.rotation;
    let align = lettering.align;
    let (mut across, mut up) = (f64::from(align.column()) / 2.0, f64::from(align.row()) / 2.0);
    if mirror && reading != Reading::Board {
        (angle, up, mirror) = (180.0 - angle, 1.0 - up, false);
    }
    angle = normalized_angle(angle);
    let is_upside_down = match reading {
        Reading::Schematic(VerticalText::Down) => (90.0..270.0).contains(&angle),
        _ => angle > 90.0 && angle <= 270.0,
    };
    if is_upside_down && !spin {
        (angle, across, up) = (normalized_angle(angle - 180.0), 1.0 - across, 1.0 - up);
    }
    let size = f64::from(lettering.size);
    let font = StrokeFont {
        size,
        stroke: stroke_width(lettering).into(),
        pitch: size * (1.0 + f64::from(lettering.distance) / 100.0),
        anchor: (across, up),
        overbars: true,
    };
    (font, Placement::new(lettering.at, Rotation { angle, mirror, spin }))
}
