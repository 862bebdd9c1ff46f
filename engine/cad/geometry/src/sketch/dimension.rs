//! The lines, arrows and figure of a dimension. Their proportions follow the line's width.

use eyrie_design::{
    Align, Coord, Dimension, DimensionType, Font, Keyword, Lettering, Rotation, Wire,
    normalized_angle,
};
use eyrie_shapes::Vector;

use super::{MIL, Sketch};
use crate::text::{Reading, text_width};

/// In line widths.
const ARROW_LENGTH: f64 = 20.0;
const ARROW_SPREAD: f64 = 2.5;
const OVERSHOOT: f64 = 15.0;

pub fn dimension_sketch(dimension: &Dimension) -> Sketch {
    let width = f64::from(dimension.width.max(MIL));
    let mut drafter = Drafter { dimension, width, sketch: Sketch::default() };
    let [from, to, guide] = [dimension.from, dimension.to, dimension.guide].map(Vector::from);
    match dimension.kind {
        DimensionType::Parallel => drafter.linear((to - from).unit(), ""),
        DimensionType::Horizontal => drafter.linear(Vector::new(1.0, 0.0), ""),
        DimensionType::Vertical => drafter.linear(Vector::new(0.0, 1.0), ""),
        DimensionType::Diameter => {
            drafter.linear((to - from).unit(), "Ø");
            drafter.cross((from + to) * 0.5);
        }
        DimensionType::Radius => drafter.radius(from, to, guide),
        DimensionType::Angle => drafter.angle(from, to, guide),
        DimensionType::Leader => {
            drafter.line(from, to, dimension.width);
            drafter.line(to, guide, dimension.width);
            drafter.arrow(from, (to - from).unit());
        }
    }
    drafter.sketch
}

struct Drafter<'a> {
    dimension: &'a Dimension,
    width: f64,
    sketch: Sketch,
}

impl Drafter<'_> {
    fn linear(&mut self, along: Vector, prefix: &str) {
        let Dimension { from, to, guide, .. } = *self.dimension;
        let guide = Vector::from(guide);
        let [start, end] = [from, to].map(|point| {
            let foot = guide + along * (Vector::from(point) - guide).dot(along);
            self.extension(point.into(), foot);
            foot
        });
        let (length, along) = ((end - start).length(), (end - start).unit());
        let value = format!("{prefix}{}", self.figure(length));
        let (text, arrow) = (self.text_width(&value), ARROW_LENGTH * self.width);
        let fits = length >= text.max(arrow) + 2.0 * arrow;
        if fits {
            self.line(start, end, self.dimension.width);
            self.write(value, (start + end) * 0.5, along);
        } else {
            self.line(start, start - along * (2.0 * arrow), self.dimension.width);
            self.write_outside(value, end, along);
        }
        let inwards = if fits { along } else { -along };
        self.arrow(start, inwards);
        self.arrow(end, -inwards);
    }

    fn radius(&mut self, center: Vector, rim: Vector, guide: Vector) {
        let (length, outwards) = ((rim - center).length(), (rim - center).unit());
        let value = format!("R{}", self.figure(length));
        let fits = length >= self.text_width(&value) + ARROW_LENGTH * self.width;
        if fits && (0.0..=length).contains(&(guide - center).dot(outwards)) {
            self.line(center, rim, self.dimension.width);
            self.arrow(rim, -outwards);
            self.write(value, (center + rim) * 0.5, outwards);
        } else {
            self.arrow(rim, outwards);
            self.write_outside(value, rim, outwards);
        }
        self.cross(center);
    }

    fn angle(&mut self, center: Vector, first: Vector, second: Vector) {
        let (radius, start) = ((second - center).length(), (first - center).degrees());
        let curve = normalized_angle((second - center).degrees() - start);
        let on_arc = |degrees| center + Vector::polar(radius, start + degrees);
        let tangent = |degrees| Vector::polar(1.0, start + degrees).turned();
        self.extension(center, on_arc(0.0));
        self.extension(center, second);
        let Dimension { width, layer, precision, .. } = *self.dimension;
        let (from, to) = (on_arc(0.0).rounded(), second.rounded());
        self.sketch.wires.push(Wire { from, to, curve, width, layer, ..Wire::default() });
        self.arrow(on_arc(0.0), tangent(0.0));
        self.arrow(second, -tangent(curve));
        let value = format!("{}°", rounded_figure(curve, precision));
        self.write(value, on_arc(curve / 2.0), tangent(curve / 2.0));
    }

    fn line(&mut self, from: Vector, to: Vector, width: Coord) {
        self.sketch.path(&[from.rounded(), to.rounded()], width, self.dimension.layer);
    }

    /// From a measured point to a little beyond its foot on the dimension line.
    fn extension(&mut self, point: Vector, foot: Vector) {
        let Dimension { width, extension_width, extension_length, extension_offset, .. } =
            *self.dimension;
        if (foot - point).length() < 1.0 {
            return;
        }
        let outwards = (foot - point).unit();
        let beyond =
            if extension_length > 0 { extension_length.into() } else { OVERSHOOT * self.width };
        let width = if extension_width > 0 { extension_width } else { width };
        self.line(point + outwards * extension_offset.into(), foot + outwards * beyond, width);
    }

    /// A filled arrowhead whose round tip touches `target`.
    fn arrow(&mut self, target: Vector, backwards: Vector) {
        let tip = target + backwards * (self.width / 2.0);
        let base = target + backwards * (ARROW_LENGTH * self.width);
        let side = backwards.turned() * (ARROW_SPREAD * self.width);
        self.line(base + side, base - side, self.dimension.width);
        for share in [-1.0, -0.6, -0.2, 0.2, 0.6, 1.0] {
            self.line(tip, base + side * share, self.dimension.width);
        }
    }

    fn cross(&mut self, center: Vector) {
        for arm in [Vector::new(0.0, 1.0), Vector::new(1.0, 0.0)] {
            let arm = arm * (ARROW_SPREAD * self.width);
            self.line(center - arm, center + arm, self.dimension.width);
        }
    }

    fn figure(&self, length: f64) -> String {
        let Dimension { unit, precision, shows_unit, .. } = *self.dimension;
        let figure = rounded_figure(length / unit.editor_units(), precision);
        if shows_unit { figure + unit.word() } else { figure }
    }

    fn lettering(&self) -> Lettering {
        let Dimension { text_size: size, text_ratio: ratio, layer, .. } = *self.dimension;
        let (font, align) = (Font::Vector, Align::BottomCenter);
        Lettering { size, ratio, layer, font, align, ..Lettering::default() }
    }

    fn text_width(&self, value: &str) -> f64 {
        // The wider of the two fonts, so that either fits.
        text_width(value, &self.lettering(), Reading::default())
    }

    /// Writes the right way up, above the line that runs through `middle`.
    fn write(&mut self, value: String, middle: Vector, along: Vector) {
        let angle = normalized_angle(along.degrees());
        let angle =
            if angle > 90.0 && angle <= 270.0 { normalized_angle(angle + 180.0) } else { angle };
        let at =
            (middle + Vector::polar((ARROW_SPREAD + 1.0) * self.width, angle + 90.0)).rounded();
        let lettering = Lettering { at, rotation: Rotation::degrees(angle), ..self.lettering() };
        self.sketch.text(value, lettering);
    }

    /// Draws the line on past an arrowhead at `end`, and writes above that part of it.
    fn write_outside(&mut self, value: String, end: Vector, along: Vector) {
        let (text, arrow) = (self.text_width(&value), ARROW_LENGTH * self.width);
        self.line(end, end + along * (arrow + text), self.dimension.width);
        self.write(value, end + along * (arrow + text / 2.0), along);
    }
}

/// Without zeros at the end of the decimals.
fn rounded_figure(value: f64, precision: u8) -> String {
    let figure = format!("{value:.*}", usize::from(precision.min(9)));
    if precision == 0 { figure } else { figure.trim_end_matches('0').trim_end_matches('.').into() }
}
