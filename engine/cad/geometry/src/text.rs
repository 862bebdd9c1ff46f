//! A text of a design as strokes: alignment, spin and mirroring.

use eyrie_design::{
    Coord, Design, Lettering, Placement, Point, Rotation, VerticalText, Wire, normalized_angle,
};

use crate::{Metrics, StrokeFont};

/// How a drawing sets its texts. The default is a board with the old font.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Reading {
    /// On a sheet or in a symbol, which way vertical text runs. There a mirrored text only moves
    /// to the other side of its anchor; on a board or in a package it is seen from behind.
    pub sheet: Option<VerticalText>,
    pub metrics: Metrics,
}

impl Reading {
    /// A library counts as a board: for its symbols use [`Reading::sheet`].
    pub fn of(design: &Design) -> Self {
        if design.schematic().is_some() { Self::sheet(design) } else { Self::board(design) }
    }

    pub fn board(design: &Design) -> Self {
        let mut numbers = design.version.split('.').map(|number| number.parse().unwrap_or(0));
        let version: (u32, u32) = (numbers.next().unwrap_or(0), numbers.next().unwrap_or(0));
        let is_old = version < (8, 3) || design.settings.keep_old_vector_font;
        Self { sheet: None, metrics: if is_old { Metrics::Old } else { Metrics::New } }
    }

    pub fn sheet(design: &Design) -> Self {
        Self { sheet: Some(design.settings.vertical_text), ..Self::board(design) }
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

pub(crate) fn text_width(value: &str, lettering: &Lettering, reading: Reading) -> f64 {
    setting(lettering, reading).0.extent(value).0
}

fn setting(lettering: &Lettering, reading: Reading) -> (StrokeFont, Placement) {
    let Rotation { mut angle, mut mirror, spin } = lettering.rotation;
    let align = lettering.align;
    let (mut across, mut up) = (f64::from(align.column()) / 2.0, f64::from(align.row()) / 2.0);
    if mirror && reading.sheet.is_some() {
        (angle, up, mirror) = (180.0 - angle, 1.0 - up, false);
    }
    angle = normalized_angle(angle);
    let is_upside_down = match reading.sheet {
        Some(VerticalText::Down) => (90.0..270.0).contains(&angle),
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
        metrics: reading.metrics,
    };
    (font, Placement::new(lettering.at, Rotation { angle, mirror, spin }))
}
