//! A straight line or a piece of a circle, and where two of them come closest.

use eyrie_design::{Arc, Wire};
use eyrie_shapes::Vector;

/// An arc runs counter-clockwise and stays in one quadrant, so its ends span its box.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    pub from: Vector,
    pub to: Vector,
    /// The centre and the radius.
    circle: Option<(Vector, f64)>,
}

impl Edge {
    pub fn line(from: impl Into<Vector>, to: impl Into<Vector>) -> Self {
        Self { from: from.into(), to: to.into(), circle: None }
    }

    /// Counter-clockwise between two angles, in degrees from 0 to 720.
    pub fn arc(center: Vector, radius: f64, start: f64, end: f64) -> Vec<Self> {
        let quarters = (1..8).map(|quarter| f64::from(quarter) * 90.0);
        let passed = quarters.filter(|angle| start + 1e-9 < *angle && *angle < end - 1e-9);
        let angles = [start].into_iter().chain(passed).chain([end]);
        let ends =
            Vec::from_iter(angles.map(|angle| center + Vector::polar(radius, angle % 360.0)));
        let circle = Some((center, radius));
        ends.windows(2).map(|ends| Self { from: ends[0], to: ends[1], circle }).collect()
    }

    /// The centre lines of wires.
    pub fn along(wires: impl IntoIterator<Item = Wire>) -> Vec<Self> {
        let wires = wires.into_iter();
        let mut edges = Vec::with_capacity(wires.size_hint().0);
        for wire in wires {
            let Some(arc) = visible_arc(&wire) else {
                edges.push(Self::line(wire.from, wire.to));
                continue;
            };
            let first = edges.len();
            edges.extend(Self::arc(arc.center.into(), arc.radius, arc.start_angle, arc.end_angle));
            // Exact ends keep an outline closed.
            let last = edges.len() - 1;
            (edges[first].from, edges[last].to) = (arc.start.into(), arc.end.into());
        }
        edges
    }

    pub fn is_straight(&self) -> bool {
        self.circle.is_none()
    }

    pub fn nearest(&self, point: Vector) -> Vector {
        let Some((center, radius)) = self.circle else {
            return point.nearest_on(self.from, self.to);
        };
        let (way, from, to) = (point - center, self.from - center, self.to - center);
        if from.cross(way) > 0.0 && way.cross(to) > 0.0 {
            center + way.unit() * radius
        } else if (point - self.from).length() <= (point - self.to).length() {
            self.from
        } else {
            self.to
        }
    }

    /// Where it crosses a height. Its lower end counts and its upper one does not.
    pub fn crossing(&self, y: f64) -> Option<f64> {
        let Self { from, to, circle } = *self;
        ((from.y > y) != (to.y > y)).then(|| match circle {
            None => from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y),
            Some((center, radius)) => center.x + leg(radius, y - center.y).copysign(to.y - from.y),
        })
    }

    /// A point of each, such that no two are closer.
    pub fn closest(&self, other: &Self) -> (Vector, Vector) {
        let ends = [self.from, self.to, other.from, other.to];
        let pairs = ends.into_iter().chain(self.turning_points(other)).map(|seed| {
            let here = self.nearest(seed);
            (here, other.nearest(here))
        });
        let measured = pairs.map(|pair| ((pair.0 - pair.1).length(), pair));
        measured.min_by(|a, b| a.0.total_cmp(&b.0)).map_or((self.from, other.from), |it| it.1)
    }

    /// Away from their ends, the distance is least where the whole lines or circles cross or run
    /// parallel. Any other point does no harm, as it is only a guess that is then measured.
    fn turning_points(&self, other: &Self) -> [Vector; 4] {
        let line_and_circle = |line: &Self, (center, radius): (Vector, f64)| {
            let way = (line.to - line.from).unit();
            let foot = line.from + way * (center - line.from).dot(way);
            let half = way * leg(radius, (foot - center).length());
            let across = way.turned() * radius;
            [foot + half, foot - half, center + across, center - across]
        };
        match (self.circle, other.circle) {
            (None, None) => {
                let (way, across) = (self.to - self.from, other.to - other.from);
                let share = (other.from - self.from).cross(across) / way.cross(across);
                [self.from + way * if share.is_finite() { share } else { 0.0 }; 4]
            }
            (None, Some(circle)) => line_and_circle(self, circle),
            (Some(circle), None) => line_and_circle(other, circle),
            (Some((center, radius)), Some((far, far_radius))) => {
                let (way, apart) = ((far - center).unit(), (far - center).length().max(1e-9));
                let along = (apart + (radius - far_radius) * (radius + far_radius) / apart) / 2.0;
                let (foot, half) = (center + way * along, way.turned() * leg(radius, along));
                [foot + half, foot - half, center + way * radius, center - way * radius]
            }
        }
    }
}

/// `None` also for an arc within a unit of its chord, whose centre is too far to calculate with.
pub(super) fn visible_arc(wire: &Wire) -> Option<Arc> {
    wire.arc().filter(|_| wire.from.distance(wire.to) * wire.curve.abs().to_radians() > 8.0)
}

/// The other short side of a right triangle, or 0 if there is no such triangle.
fn leg(hypotenuse: f64, side: f64) -> f64 {
    ((hypotenuse - side) * (hypotenuse + side)).max(0.0).sqrt()
}
