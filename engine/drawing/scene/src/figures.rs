//! Wires, circles, rectangles, polygons, texts, frames and dimensions.

use eyrie_design::{
    self as design, Circle, Figures, Lettering, Placeholders, Placement, Polygon, Pour, Rules,
    Wire, WireStyle, layer,
};
use eyrie_geometry::{self as geometry, Reading, Sketch};
use eyrie_shapes::{Cap, Kind, Parent, Point, Segment, Style};

use crate::painter::{Belonging, Painter, mm, point};

/// Whose figures are being drawn.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// The drawing's own, each an object by itself.
    Plain(&'a Placeholders<'a>),
    /// Those of a package or symbol, as pieces of the current object. Its texts are left out.
    Placed { placement: &'a Placement, populated: bool },
}

/// The layers that a part which is not populated leaves blank.
pub fn is_print(number: u8) -> bool {
    matches!(number, layer::T_PLACE | layer::B_PLACE | layer::T_NAMES..=layer::B_VALUES)
}

/// The strokes of a text as one path.
pub fn text_path(value: &str, lettering: &Lettering, reading: Reading) -> Vec<Segment> {
    let (mut path, mut last) = (Vec::with_capacity(value.len() * 8), None);
    geometry::text_strokes(value, lettering, reading, &mut |from, to| {
        if last.replace(to) != Some(from) {
            path.push(Segment::Move(point(from)));
        }
        path.push(Segment::Line(point(to)));
    });
    path
}

impl Painter {
    pub fn figures(&mut self, figures: &Figures, source: Source, rules: &Rules) {
        let (placement, populated) = match source {
            Source::Plain(_) => (&Placement::IDENTITY, true),
            Source::Placed { placement, populated } => (placement, populated),
        };
        let begin = |painter: &mut Self, kind, index, number| {
            if let Source::Plain(_) = source {
                painter.begin(Parent::Drawing, kind, index, Belonging::default());
            }
            populated || !is_print(number)
        };
        for (index, polygon) in figures.polygons.iter().enumerate() {
            if begin(self, Kind::Polygon, index, polygon.layer) {
                self.polygon(&placement.polygon(polygon));
            }
        }
        for (index, rectangle) in figures.rectangles.iter().enumerate() {
            if begin(self, Kind::Rectangle, index, rectangle.layer) {
                let rectangle = placement.rectangle(rectangle);
                self.pen(rectangle.layer).polygon(rectangle.corners().map(point));
            }
        }
        for (index, wire) in figures.wires.iter().enumerate() {
            if begin(self, Kind::Wire, index, wire.layer) {
                self.wire(&placement.wire(wire));
            }
        }
        for (index, circle) in figures.circles.iter().enumerate() {
            if begin(self, Kind::Circle, index, circle.layer) {
                self.circle(&placement.circle(circle));
            }
        }
        for (index, spline) in figures.splines.iter().enumerate() {
            if begin(self, Kind::Spline, index, spline.layer) {
                geometry::spline_wires(spline)
                    .iter()
                    .for_each(|wire| self.wire(&placement.wire(wire)));
            }
        }
        for (index, frame) in figures.frames.iter().enumerate() {
            if begin(self, Kind::Frame, index, frame.layer) {
                self.sketch(&geometry::frame_sketch(&placement.frame(frame)));
            }
        }
        for (index, dimension) in figures.dimensions.iter().enumerate() {
            if begin(self, Kind::Dimension, index, dimension.layer) {
                self.sketch(&geometry::dimension_sketch(&placement.dimension(dimension)));
            }
        }
        for (index, hole) in figures.holes.iter().enumerate() {
            begin(self, Kind::Hole, index, layer::HOLES);
            self.hole(hole, placement, rules);
        }
        if let Source::Plain(placeholders) = source {
            for (index, text) in figures.texts.iter().enumerate() {
                begin(self, Kind::Text, index, text.lettering.layer);
                self.text(&placeholders.resolve(&text.value, None), &text.lettering);
            }
        }
    }

    pub fn wire(&mut self, wire: &Wire) {
        if wire.style != WireStyle::Continuous {
            return geometry::pieces(wire).iter().for_each(|piece| self.wire(piece));
        }
        let is_flat = wire.cap == design::Cap::Flat && wire.curve != 0.0;
        let style = Style::Stroke(mm(wire.width), if is_flat { Cap::Flat } else { Cap::Round });
        let path =
            [Segment::Move(point(wire.from)), Segment::curved(point(wire.to), wire.curve as f32)];
        self.pen(wire.layer).path(style, path);
    }

    pub fn circle(&mut self, circle: &Circle) {
        let (center, radius) = (point(circle.center), mm(circle.radius).abs());
        match circle.width {
            0 => self.pen(circle.layer).disc(center, 2.0 * radius),
            width => self.pen(circle.layer).circle(center, radius, mm(width)),
        }
    }

    /// A polygon that is not part of a signal, and so needs no pouring.
    fn polygon(&mut self, polygon: &Polygon) {
        match polygon.pour {
            Pour::Cutout => self.dotted_outline(polygon),
            Pour::Hatch => {
                polygon
                    .edges()
                    .chain(geometry::fill_wires(polygon))
                    .for_each(|wire| self.wire(&wire));
            }
            Pour::Solid => {
                let start = polygon.corners().first().map(|corner| Segment::Move(point(corner.at)));
                let edges =
                    polygon.edges().map(|edge| Segment::curved(point(edge.to), edge.curve as f32));
                self.pen(polygon.layer)
                    .path(Style::Fill(mm(polygon.width)), start.into_iter().chain(edges));
            }
        }
    }

    pub fn dotted_outline(&mut self, polygon: &Polygon) {
        polygon.edges().for_each(|edge| self.wire(&Wire { style: WireStyle::ShortDash, ..edge }));
    }

    pub fn text(&mut self, value: &str, lettering: &Lettering) {
        let path = text_path(value, lettering, self.reading);
        self.pen(lettering.layer).path(Style::Text(mm(geometry::stroke_width(lettering))), path);
    }

    pub fn sketch(&mut self, sketch: &Sketch) {
        sketch.wires.iter().for_each(|wire| self.wire(wire));
        sketch.circles.iter().for_each(|circle| self.circle(circle));
        sketch.texts.iter().for_each(|text| self.text(&text.value, &text.lettering));
    }

    /// Two hairlines through a point, one along `arm` and one across it.
    pub fn cross(&mut self, number: u8, center: Point, arm: Point) {
        let line = |arm: Point| [Segment::Move(center - arm), Segment::Line(center + arm)];
        self.pen(number)
            .path(Style::Stroke(0.0, Cap::Round), [line(arm), line(arm.turned())].concat());
    }
}
