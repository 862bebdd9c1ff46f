//! From the coordinates of a package or symbol to those of the drawing, and arcs.

use crate::{
    Circle, Dimension, DimensionType, Element, Frame, Gate, Instance, Lettering, ModuleInstance,
    Point, Polygon, Rectangle, Rotation, Wire, layer,
};

/// Fusion's flattened outline has a corner every so many degrees of an arc.
const FLATTENING_STEP: f64 = 5.0;

/// The same direction from 0 up to 360 degrees, without the noise that sums of decimals gather.
pub fn normalized_angle(degrees: f64) -> f64 {
    let angle = (degrees.rem_euclid(360.0) * 1e9).round() / 1e9;
    if angle > 0.0 && angle < 360.0 { angle } else { 0.0 }
}

/// The layer that mirroring moves an object to.
pub fn mirrored_layer(number: u8) -> u8 {
    match number {
        layer::TOP => layer::BOTTOM,
        layer::BOTTOM => layer::TOP,
        21..=42 | 51 | 52 if number % 2 == 1 => number + 1,
        21..=42 | 51 | 52 => number - 1,
        _ => number,
    }
}

/// Turns counter-clockwise, then mirrors left to right, then moves to `origin`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    origin: Point,
    rotation: Rotation,
    sin: f64,
    cos: f64,
}

impl Default for Placement {
    fn default() -> Self {
        Self::IDENTITY
    }
}

impl Placement {
    pub const IDENTITY: Self =
        Self { origin: Point::new(0, 0), rotation: Rotation::degrees(0.0), sin: 0.0, cos: 1.0 };

    pub fn new(origin: Point, rotation: Rotation) -> Self {
        let (sin, cos) = match rotation.angle {
            0.0 => (0.0, 1.0),
            90.0 => (1.0, 0.0),
            180.0 => (0.0, -1.0),
            270.0 => (-1.0, 0.0),
            angle => angle.to_radians().sin_cos(),
        };
        Self { origin, rotation, sin, cos }
    }

    pub fn origin(&self) -> Point {
        self.origin
    }

    pub fn is_mirrored(&self) -> bool {
        self.rotation.mirror
    }

    pub fn point(&self, point: Point) -> Point {
        let (x, y) = point.to_f64();
        let (x, y) = (x * self.cos - y * self.sin, x * self.sin + y * self.cos);
        Point::rounded(if self.rotation.mirror { -x } else { x }, y) + self.origin
    }

    /// The point that `point` would place here.
    pub fn unplaced(&self, point: Point) -> Point {
        let (x, y) = (point - self.origin).to_f64();
        let x = if self.rotation.mirror { -x } else { x };
        Point::rounded(x * self.cos + y * self.sin, y * self.cos - x * self.sin)
    }

    pub fn layer(&self, number: u8) -> u8 {
        if self.rotation.mirror { mirrored_layer(number) } else { number }
    }

    pub fn curve(&self, curve: f64) -> f64 {
        if self.rotation.mirror && curve != 0.0 { -curve } else { curve }
    }

    /// Where something points that pointed to `degrees`: the angle of a placed pad, smd or pin.
    pub fn direction(&self, degrees: f64) -> f64 {
        let turned = self.rotation.angle + degrees;
        normalized_angle(if self.rotation.mirror { 180.0 - turned } else { turned })
    }

    /// An inner orientation followed by this one. Two mirrors cancel, and so do two spins.
    pub fn rotation(&self, inner: Rotation) -> Rotation {
        let outer = self.rotation;
        let turn = if inner.mirror { -outer.angle } else { outer.angle };
        Rotation {
            angle: normalized_angle(inner.angle + turn),
            mirror: inner.mirror != outer.mirror,
            spin: inner.spin != outer.spin,
        }
    }

    pub fn wire(&self, wire: &Wire) -> Wire {
        let (from, to) = (self.point(wire.from), self.point(wire.to));
        Wire { from, to, layer: self.layer(wire.layer), curve: self.curve(wire.curve), ..*wire }
    }

    pub fn circle(&self, circle: &Circle) -> Circle {
        Circle { center: self.point(circle.center), layer: self.layer(circle.layer), ..*circle }
    }

    /// The centre moves and the angle changes; the sides keep their lengths.
    pub fn rectangle(&self, rectangle: &Rectangle) -> Rectangle {
        let center = rectangle.from.midpoint(rectangle.to);
        let shift = self.point(center) - center;
        let turned = self.rotation(rectangle.rotation);
        let angle = if turned.mirror { -turned.angle } else { turned.angle };
        Rectangle {
            span: rectangle.span,
            from: rectangle.from + shift,
            to: rectangle.to + shift,
            layer: self.layer(rectangle.layer),
            rotation: Rotation::degrees(normalized_angle(angle)),
        }
    }

    pub fn polygon(&self, polygon: &Polygon) -> Polygon {
        let mut placed = polygon.clone();
        placed.layer = self.layer(polygon.layer);
        for vertex in &mut placed.vertices {
            (vertex.at, vertex.curve) = (self.point(vertex.at), self.curve(vertex.curve));
        }
        for island in &mut placed.stored_fill {
            for point in island.outline.iter_mut().chain(island.holes.iter_mut().flatten()) {
                *point = self.point(*point);
            }
        }
        placed
    }

    pub fn lettering(&self, lettering: &Lettering) -> Lettering {
        Lettering {
            at: self.point(lettering.at),
            layer: self.layer(lettering.layer),
            rotation: self.rotation(lettering.rotation),
            ..*lettering
        }
    }

    /// Frames stay upright: `from` is the lower left of the two placed corners.
    pub fn frame(&self, frame: &Frame) -> Frame {
        let (one, other) = (self.point(frame.from), self.point(frame.to));
        Frame {
            from: Point::new(one.x.min(other.x), one.y.min(other.y)),
            to: Point::new(one.x.max(other.x), one.y.max(other.y)),
            layer: self.layer(frame.layer),
            ..*frame
        }
    }

    pub fn dimension(&self, dimension: &Dimension) -> Dimension {
        let kind = match dimension.kind {
            DimensionType::Horizontal if self.cos == 0.0 => DimensionType::Vertical,
            DimensionType::Vertical if self.cos == 0.0 => DimensionType::Horizontal,
            kind => kind,
        };
        Dimension {
            from: self.point(dimension.from),
            to: self.point(dimension.to),
            guide: self.point(dimension.guide),
            layer: self.layer(dimension.layer),
            kind,
            ..*dimension
        }
    }
}

impl Element {
    pub fn placement(&self) -> Placement {
        Placement::new(self.at, self.rotation)
    }
}

impl Instance {
    pub fn placement(&self) -> Placement {
        Placement::new(self.at, self.rotation)
    }
}

impl ModuleInstance {
    pub fn placement(&self) -> Placement {
        Placement::new(self.at, self.rotation)
    }
}

impl Gate {
    pub fn placement(&self) -> Placement {
        Placement::new(self.at, Rotation::default())
    }
}

impl Rectangle {
    /// The four corners after the rotation, in order around the edge.
    pub fn corners(&self) -> [Point; 4] {
        let center = self.from.midpoint(self.to);
        let turn = Placement::new(center, self.rotation);
        let (from, to) = (self.from - center, self.to - center);
        [from, Point::new(to.x, from.y), to, Point::new(from.x, to.y)].map(|at| turn.point(at))
    }
}

/// A curved wire as part of a circle, always counter-clockwise. Lengths are in editor units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arc {
    pub center: (f64, f64),
    pub radius: f64,
    pub start: Point,
    pub end: Point,
    /// Degrees, from 0 up to 360.
    pub start_angle: f64,
    /// Degrees; larger than `start_angle`, so it may exceed 360.
    pub end_angle: f64,
}

impl Arc {
    /// `None` for a straight line or a single point.
    pub fn between(from: Point, to: Point, curve: f64) -> Option<Self> {
        let sweep = curve.abs();
        if from == to || !(1e-9..360.0).contains(&sweep) {
            return None;
        }
        let (start, end) = if curve > 0.0 { (from, to) } else { (to, from) };
        let ((x1, y1), (x2, y2)) = (start.to_f64(), end.to_f64());
        let half = (sweep / 2.0).to_radians();
        let reach = if sweep == 180.0 { 0.0 } else { 0.5 / half.tan() };
        let center = (x1.midpoint(x2) - (y2 - y1) * reach, y1.midpoint(y2) + (x2 - x1) * reach);
        let start_angle = normalized_angle((y1 - center.1).atan2(x1 - center.0).to_degrees());
        let radius = start.distance(end) / (2.0 * half.sin());
        Some(Self { center, radius, start, end, start_angle, end_angle: start_angle + sweep })
    }

    pub fn point_at(&self, degrees: f64) -> Point {
        let (sin, cos) = degrees.to_radians().sin_cos();
        Point::rounded(self.center.0 + self.radius * cos, self.center.1 + self.radius * sin)
    }

    /// The ends, and the points where it reaches furthest left, right, up and down.
    pub fn extremes(self) -> impl Iterator<Item = Point> {
        let angles = (1..8).map(|quarter| f64::from(quarter) * 90.0);
        let passed = angles.filter(move |angle| (self.start_angle..self.end_angle).contains(angle));
        [self.start, self.end].into_iter().chain(passed.map(move |angle| self.point_at(angle)))
    }
}

impl Wire {
    pub fn arc(&self) -> Option<Arc> {
        Arc::between(self.from, self.to, self.curve)
    }

    pub fn length(&self) -> f64 {
        let curved = |arc: Arc| arc.radius * self.curve.abs().to_radians();
        self.arc().map_or_else(|| self.from.distance(self.to), curved)
    }
}

impl Polygon {
    /// The corners of the outline, with its arcs cut into straight pieces as Fusion does.
    pub fn flattened(&self) -> Vec<Point> {
        let mut points = Vec::new();
        for edge in self.edges() {
            points.push(edge.from);
            let Some(arc) = edge.arc() else { continue };
            let start = if edge.curve > 0.0 { arc.start_angle } else { arc.end_angle };
            let steps = (edge.curve.abs() / FLATTENING_STEP).ceil();
            let angle = |step| start + edge.curve * f64::from(step) / steps;
            points.extend((1..steps as u32).map(|step| arc.point_at(angle(step))));
        }
        points
    }
}
