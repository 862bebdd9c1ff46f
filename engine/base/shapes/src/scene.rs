//! A picture as layers of paths, and the pen that adds to it.

use serde::{Deserialize, Serialize};

use crate::{Color, Item, Point, Theme};

/// Everything needed to draw, pick and export one drawing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// In paint order: the last is on top.
    pub layers: Vec<Layer>,
    /// The paint order seen from below, as indices into `layers`. Empty if it is the same.
    pub from_below: Vec<u32>,
    /// The objects that shapes refer to. A scene made from an output file has none.
    pub items: Vec<Item>,
    pub parts: Vec<String>,
    pub nets: Vec<String>,
}

/// Shapes of one colour. Where they overlap they merge, and do not get darker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layer {
    /// EAGLE's layer number. Several layers may share one, and are then switched together.
    pub number: u16,
    pub name: String,
    pub color: Color,
    /// EAGLE's fill style: 0 outlines only, 1 solid, 2 to 15 patterns.
    pub fill: u8,
    pub visible: bool,
    /// Paler than its colour, as poured copper is, so that what lies on and under it shows.
    pub is_pale: bool,
    pub shapes: Vec<Shape>,
    /// The paths of all shapes, end to end.
    pub segments: Vec<Segment>,
}

/// One step of a path.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// An arc to the point, through this many degrees; positive is counter-clockwise.
    Arc(Point, f32),
}

impl Segment {
    /// An arc, or a line if `curve` is 0.
    pub fn curved(to: Point, curve: f32) -> Self {
        if curve == 0.0 { Self::Line(to) } else { Self::Arc(to, curve) }
    }

    pub fn end(self) -> Point {
        let (Self::Move(point) | Self::Line(point) | Self::Arc(point, _)) = self;
        point
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cap {
    Round,
    Flat,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Style {
    /// A line of this width along the path. Width 0 is a hairline at every zoom.
    Stroke(f32, Cap),
    /// The inside of the path's rings by the even-odd rule, plus a round line of this width
    /// along them. Rings close by themselves.
    Fill(f32),
    /// Lettering: a round stroke that is solid on every layer, and is picked by its box.
    Text(f32),
}

impl Style {
    pub fn width(self) -> f32 {
        let (Self::Stroke(width, _) | Self::Fill(width) | Self::Text(width)) = self;
        width
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    pub style: Style,
    /// Rubs out what its layer has drawn so far, like Gerber's clear polarity.
    pub erases: bool,
    /// An index into the scene's `items`.
    pub item: Option<u32>,
    /// For a pad or via, the copper layers on which it has this shape, layer 1 in the lowest
    /// bit. It shows while one of them does. 0 for every other shape.
    pub copper: u16,
    /// Where its path ends in the layer's `segments`; it starts where the one before ends.
    end: u32,
}

impl Layer {
    /// An empty layer, solid and visible.
    pub fn new(number: u16, name: impl Into<String>, color: Color) -> Self {
        Self {
            number,
            name: name.into(),
            color,
            fill: 1,
            visible: true,
            is_pale: false,
            shapes: Vec::new(),
            segments: Vec::new(),
        }
    }

    /// Out of 255.
    pub fn opacity(&self, theme: Theme) -> u8 {
        match (self.is_pale, theme) {
            (false, _) => self.color.opacity(),
            (true, Theme::Dark) => 0x70,
            (true, Theme::Light) => 0x38,
        }
    }

    pub fn pen(&mut self) -> Pen<'_> {
        Pen { layer: self, item: None, erases: false, copper: 0 }
    }

    /// The path of the shape at this index.
    pub fn path(&self, shape: usize) -> &[Segment] {
        let end_of = |index| self.shapes.get(index).map_or(0, |shape: &Shape| shape.end as usize);
        let start = shape.checked_sub(1).map_or(0, end_of);
        self.segments.get(start..end_of(shape)).unwrap_or_default()
    }
}

/// Adds shapes to a layer.
pub struct Pen<'a> {
    layer: &'a mut Layer,
    item: Option<u32>,
    erases: bool,
    copper: u16,
}

impl Pen<'_> {
    pub fn item(self, item: Option<u32>) -> Self {
        Self { item, ..self }
    }

    pub fn erasing(self, erases: bool) -> Self {
        Self { erases, ..self }
    }

    pub fn on_copper(self, copper: u16) -> Self {
        Self { copper, ..self }
    }

    /// Adds a path, which starts with a `Move`. One that is empty or not finite has no picture.
    pub fn path(&mut self, style: Style, path: impl IntoIterator<Item = Segment>) {
        let segments = &mut self.layer.segments;
        let start = segments.len();
        segments.extend(path);
        let finite = |segment: &Segment| (segment.end().x + segment.end().y).is_finite();
        let drawable = style.width().is_finite() && segments[start..].iter().all(finite);
        match segments.get_mut(start) {
            Some(first) if drawable => *first = Segment::Move(first.end()),
            _ => return segments.truncate(start),
        }
        let end = segments.len() as u32;
        let Self { erases, item, copper, .. } = *self;
        self.layer.shapes.push(Shape { style, erases, item, copper, end });
    }

    /// A straight line with round ends.
    pub fn line(&mut self, from: Point, to: Point, width: f32) {
        self.path(Style::Stroke(width, Cap::Round), [Segment::Move(from), Segment::Line(to)]);
    }

    pub fn disc(&mut self, center: Point, diameter: f32) {
        self.line(center, center, diameter);
    }

    /// The outline of a circle.
    pub fn circle(&mut self, center: Point, radius: f32, width: f32) {
        let reach = Point::new(radius, 0.0);
        let (right, left) = (center + reach, center - reach);
        let path = [Segment::Move(right), Segment::Arc(left, 180.0), Segment::Arc(right, 180.0)];
        self.path(Style::Stroke(width, Cap::Round), path);
    }

    /// A filled polygon with straight edges.
    pub fn polygon(&mut self, corners: impl IntoIterator<Item = Point>) {
        self.path(Style::Fill(0.0), corners.into_iter().map(Segment::Line));
    }
}
