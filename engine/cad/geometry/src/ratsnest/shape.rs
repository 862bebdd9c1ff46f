//! Flat shapes with rounded edges: how far they are from a line, and their grown outlines.

use eyrie_design::{Cap, Circle, Point, Polygon, UNITS_PER_MM, Wire};
use eyrie_shapes::Vector;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, Envelope as _};

use super::clip::untangled;
use crate::Land;
use crate::wire::flattened;

/// A closed line with the inside on its left.
pub(super) type Ring = Vec<Point>;
pub(super) type Envelope = AABB<[f64; 2]>;
pub(super) type Indexed<T> = GeomWithData<Rectangle<[f64; 2]>, T>;

/// How far the straight pieces of an arc stray from it.
pub(super) const ARC_TOLERANCE: f64 = 0.002 * UNITS_PER_MM as f64;
/// How far the corners of a polygon that stands for a circle stick out. This is EAGLE's figure.
const CORNER_TOLERANCE: f64 = 0.05 * UNITS_PER_MM as f64;

/// From this far away, fine detail is left out: grown, each of its edges would cross all others.
const FAR: f64 = 5.0 * UNITS_PER_MM as f64;

/// All points within `radius` of an area, which may also be a line or a point.
#[derive(Clone, Debug)]
pub(super) struct Shape {
    pub rings: Vec<Ring>,
    pub radius: f64,
}

impl From<Land> for Shape {
    fn from(land: Land) -> Self {
        Self { rings: vec![land.core], radius: land.radius.into() }
    }
}

impl Shape {
    pub fn line(from: Point, to: Point, width: f64) -> Self {
        let ring = if from == to { vec![from] } else { vec![from, to] };
        Self { rings: vec![ring], radius: width.abs() / 2.0 }
    }

    /// A line through the points. There and back again, it is a ring around nothing.
    pub fn path(mut points: Ring, width: f64) -> Self {
        let back: Ring = points.iter().skip(1).rev().skip(1).copied().collect();
        points.extend(back);
        Self { rings: vec![points], radius: width.abs() / 2.0 }
    }

    pub fn area(corners: Ring, width: f64) -> Self {
        let mut rings = untangled(&corners);
        if rings.is_empty() {
            rings.push(corners);
        }
        Self { rings, radius: width.abs() / 2.0 }
    }

    pub fn polygon(polygon: &Polygon) -> Self {
        let has_arcs = polygon.vertices.iter().any(|vertex| vertex.curve != 0.0);
        let slack = if has_arcs { 2.0 * ARC_TOLERANCE } else { 0.0 };
        Self::area(outline(polygon), f64::from(polygon.width) + slack)
    }

    pub fn wire(wire: &Wire) -> Self {
        let width = f64::from(wire.width).abs();
        let Some(arc) = wire.arc() else { return Self::line(wire.from, wire.to, width) };
        let there: Ring = flattened(wire, ARC_TOLERANCE).collect();
        if wire.cap == Cap::Flat && width > 0.0 {
            let center = Vector::new(arc.center.0, arc.center.1);
            let shifted = |point: &Point, by: f64| {
                let radius = (arc.radius + by).max(0.0);
                (center + (Vector::from(*point) - center).unit() * radius).rounded()
            };
            let outer = there.iter().map(|point| shifted(point, width / 2.0));
            let inner = there.iter().rev().map(|point| shifted(point, -width / 2.0));
            return Self::area(outer.chain(inner).collect(), 2.0 * ARC_TOLERANCE);
        }
        Self::path(there, width + 2.0 * ARC_TOLERANCE)
    }

    pub fn circle(circle: &Circle) -> Self {
        let (radius, width) = (f64::from(circle.radius).abs(), f64::from(circle.width).abs());
        if width == 0.0 || width >= 2.0 * radius {
            return Self::line(circle.center, circle.center, 2.0 * radius + width);
        }
        let reach = Point::new(circle.radius, 0);
        let half = |from, to| {
            flattened(&Wire { from, to, curve: 180.0, ..Wire::default() }, ARC_TOLERANCE).skip(1)
        };
        let (right, left) = (circle.center + reach, circle.center - reach);
        let outside: Ring = half(right, left).chain(half(left, right)).collect();
        let inside = outside.iter().rev().copied().collect();
        Self { rings: vec![outside, inside], radius: width / 2.0 + ARC_TOLERANCE }
    }

    pub fn is_disc(&self) -> bool {
        matches!(&self.rings[..], [ring] if ring.len() == 1)
    }

    pub fn edges(&self) -> impl Iterator<Item = (Vector, Vector)> {
        self.rings.iter().flat_map(|ring| edges(ring))
    }

    pub fn envelope(&self) -> Envelope {
        envelope(self.rings.iter().flatten().map(|point| Vector::from(*point)), self.radius)
    }

    /// Whether the gap to a line is less than `reach`.
    pub fn is_within(&self, reach: f64, from: Vector, to: Vector) -> bool {
        let reach = reach + self.radius;
        let area = envelope([from, to], reach);
        let mut near =
            self.edges().filter(|edge| envelope([edge.0, edge.1], 0.0).intersects(&area));
        near.any(|edge| line_distance(edge, (from, to)) < reach) || winding(self.edges(), from) != 0
    }

    pub fn covers(&self, point: Point) -> bool {
        self.is_within(1.0, point.into(), point.into())
    }

    /// Rings that wind around every point within `margin` of the shape, and around none much
    /// further out. They may cross themselves, but no winding number is negative.
    pub fn grown(&self, margin: f64, least_corners: u32) -> impl Iterator<Item = Ring> {
        let reach = (self.radius + margin).max(0.0);
        let sticks_out =
            |corners: u32| reach * (1.0 / (std::f64::consts::PI / f64::from(corners)).cos() - 1.0);
        let mut corners = least_corners;
        while corners < 256 && sticks_out(corners) > CORNER_TOLERANCE {
            corners *= 2;
        }
        let step = 360.0 / f64::from(corners);
        self.rings.iter().map(move |ring| {
            if reach < FAR || ring.len() <= 16 {
                return grown_ring(ring, reach, step);
            }
            let (mut coarse, detail) = (ring.clone(), reach / 16.0);
            coarse.dedup_by(|next, kept| next.distance(*kept) < detail);
            grown_ring(&coarse, reach + detail, step)
        })
    }
}

/// Moves each edge outwards. Around a convex corner the line follows tangents of a circle; at a
/// concave one it goes back through the corner, so the result is a sum of rectangles and wedges.
fn grown_ring(ring: &[Point], reach: f64, step: f64) -> Ring {
    let mut result = Ring::new();
    let round = |corner: Vector, start: f64, turn: f64, result: &mut Ring| {
        let count = (turn / step - 1e-3).ceil().max(1.0);
        let radius = reach / (turn / count / 2.0).to_radians().cos();
        let angles = (0..count as u32).map(|index| start + turn * (f64::from(index) + 0.5) / count);
        result.extend(angles.map(|angle| (corner + Vector::polar(radius, angle)).rounded()));
    };
    let sides: Vec<_> = edges(ring).filter(|(from, to)| from != to).collect();
    let Some(&(from, to)) = sides.last() else {
        ring.first().into_iter().for_each(|only| round((*only).into(), 0.0, 360.0, &mut result));
        return result;
    };
    let mut before = to - from;
    for (corner, to) in sides {
        let after = to - corner;
        let outwards = |way: Vector| -way.unit().turned();
        match before.cross(after) {
            bend if bend < 0.0 => {
                let [end, start] = [before, after].map(|way| corner + outwards(way) * reach);
                let (one, other) = (outwards(before), outwards(after));
                let overlap = 2.0 * reach * one.cross(other).abs();
                // Where both rectangles cover the notch, their edges may simply meet.
                if one.dot(other) > 0.0 && overlap <= before.length().min(after.length()) {
                    result.push(
                        (corner + (one + other) * (reach / (1.0 + one.dot(other)))).rounded(),
                    );
                } else {
                    result.extend([end, corner, start].map(Vector::rounded));
                }
            }
            bend => {
                let turn = bend.abs().atan2(before.dot(after)).to_degrees();
                round(corner, outwards(before).degrees(), turn, &mut result);
            }
        }
        before = after;
    }
    result
}

/// The corners of a polygon as drawn, with its arcs in straight pieces.
pub(super) fn outline(polygon: &Polygon) -> Ring {
    polygon.edges().flat_map(|edge| flattened(&edge, ARC_TOLERANCE).skip(1)).collect()
}

pub(super) fn edges(ring: &[Point]) -> impl Iterator<Item = (Vector, Vector)> {
    let next = ring.iter().cycle().skip(1);
    ring.iter().zip(next).map(|(from, to)| ((*from).into(), (*to).into()))
}

pub(super) fn envelope(points: impl IntoIterator<Item = Vector>, margin: f64) -> Envelope {
    let mut points = points.into_iter();
    let first = points.next().unwrap_or_default();
    let (low, high) = points.fold((first, first), |(low, high), Vector { x, y }| {
        (Vector::new(low.x.min(x), low.y.min(y)), Vector::new(high.x.max(x), high.y.max(y)))
    });
    AABB::from_corners([low.x - margin, low.y - margin], [high.x + margin, high.y + margin])
}

pub(super) fn widened(area: Envelope, margin: f64) -> Envelope {
    envelope([area.lower(), area.upper()].map(|[x, y]| Vector::new(x, y)), margin)
}

/// Positive for a counter-clockwise ring.
pub(super) fn signed_area(ring: &[Point]) -> f64 {
    let origin = ring.first().map(|first| Vector::from(*first)).unwrap_or_default();
    edges(ring).map(|(from, to)| (from - origin).cross(to - origin)).sum::<f64>() / 2.0
}

/// Where an edge crosses a height. Its lower end counts and its upper one does not.
pub(super) fn crossing((from, to): (Vector, Vector), y: f64) -> Option<f64> {
    // From the lower end, so that the same edge in the other direction gives the same answer.
    let (low, high) = if from.y < to.y { (from, to) } else { (to, from) };
    (low.y <= y && y < high.y).then(|| low.x + (high.x - low.x) * (y - low.y) / (high.y - low.y))
}

pub(super) fn winding(edges: impl Iterator<Item = (Vector, Vector)>, point: Vector) -> i32 {
    let passed = edges.filter(|edge| crossing(*edge, point.y).is_some_and(|x| x > point.x));
    passed.map(|(from, to)| if to.y > from.y { 1 } else { -1 }).sum()
}

pub(super) fn line_distance((a, b): (Vector, Vector), (c, d): (Vector, Vector)) -> f64 {
    let parts = |from: Vector, to: Vector, one: Vector, other: Vector| {
        (to - from).cross(one - from) * (to - from).cross(other - from) < 0.0
    };
    if parts(a, b, c, d) && parts(c, d, a, b) {
        return 0.0;
    }
    let gap = |(point, from, to): (Vector, _, _)| (point - point.nearest_on(from, to)).length();
    [(a, c, d), (b, c, d), (c, a, b), (d, a, b)].map(gap).into_iter().fold(f64::MAX, f64::min)
}
