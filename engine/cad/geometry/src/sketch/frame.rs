//! The border of a drawing frame, and the names of its columns and rows.

use eyrie_design::{Align, Coord, Font, Frame, Lettering, Point};

use super::{MIL, Sketch};

/// The width of the band that holds the names.
const BAND: Coord = 150 * MIL;
const LINE: Coord = 4 * MIL;

/// The columns or the rows of a frame, from the low coordinate to the high one.
struct Fields {
    low: f64,
    high: f64,
    count: u32,
    /// Whether the first name is at the high end.
    reversed: bool,
    lettered: bool,
}

impl Fields {
    fn of(frame: &Frame) -> [Self; 2] {
        let fields = |one: Coord, other: Coord, count, reversed, lettered| Self {
            low: one.min(other).into(),
            high: one.max(other).into(),
            count,
            reversed,
            lettered,
        };
        let Frame { from, to, columns, rows, .. } = *frame;
        [
            fields(from.x, to.x, columns.unsigned_abs().min(127), columns < 0, false),
            fields(from.y, to.y, rows.unsigned_abs().min(26), rows > 0, true),
        ]
    }

    /// The coordinate that lies this many fields from the low end.
    fn at(&self, fields: f64) -> Coord {
        (self.low + (self.high - self.low) * fields / f64::from(self.count)).round() as Coord
    }

    fn name(&self, index: u32) -> String {
        let index = if self.reversed { self.count - 1 - index } else { index };
        if self.lettered { char::from(b'A' + index as u8).into() } else { (index + 1).to_string() }
    }
}

pub fn frame_sketch(frame: &Frame) -> Sketch {
    let [columns, rows] = Fields::of(frame);
    let low = Point::rounded(columns.low, rows.low);
    let high = Point::rounded(columns.high, rows.high);
    let band = |shown| if shown { BAND } else { 0 };
    let inner_low = low + Point::new(band(frame.border_left), band(frame.border_bottom));
    let inner_high = high - Point::new(band(frame.border_right), band(frame.border_top));
    let mut sketch = Sketch::default();
    for (low, high) in [(low, high), (inner_low, inner_high)] {
        let corners = [low, Point::new(high.x, low.y), high, Point::new(low.x, high.y), low];
        sketch.path(&corners, LINE, frame.layer);
    }
    let bands = [
        (frame.border_bottom, &columns, low.y, inner_low.y),
        (frame.border_right, &rows, high.x, inner_high.x),
        (frame.border_top, &columns, high.y, inner_high.y),
        (frame.border_left, &rows, low.x, inner_low.x),
    ];
    let lettering = Lettering {
        size: 100 * MIL,
        layer: frame.layer,
        font: Font::Vector,
        align: Align::Center,
        ..Lettering::default()
    };
    for (_, fields, outer, inner) in bands.into_iter().filter(|band| band.0) {
        let point = |along: f64, across| match fields.lettered {
            true => Point::new(across, fields.at(along)),
            false => Point::new(fields.at(along), across),
        };
        for index in 0..fields.count {
            let start = f64::from(index);
            if index > 0 {
                sketch.path(&[point(start, outer), point(start, inner)], LINE, frame.layer);
            }
            let at = point(start + 0.5, outer.midpoint(inner));
            sketch.text(fields.name(index), Lettering { at, ..lettering });
        }
    }
    sketch
}
