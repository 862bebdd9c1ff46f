//! Circular arcs, as a path's segments give them.

use std::f64::consts::{FRAC_PI_2, TAU};

use eyrie_shapes::{Bounds, Point, Segment, Vector};

pub struct Arc {
    pub center: Vector,
    pub radius: f64,
    /// In radians, like `sweep`, which is positive counter-clockwise.
    pub start: f64,
    pub sweep: f64,
}

impl Arc {
    /// `None` if the segment is as good as straight.
    pub fn of(from: Point, segment: Segment) -> Option<Self> {
        let Segment::Arc(to, curve) = segment else { return None };
        if from == to || !(0.01..360.0).contains(&curve.abs()) {
            return None;
        }
        let (from, way) = (Vector::from(from), Vector::from(to) - from.into());
        let sweep = f64::from(curve).to_radians();
        let center = from + way * 0.5 + way.turned() * (0.5 / (sweep / 2.0).tan());
        let spoke = from - center;
        Some(Self { center, radius: spoke.length(), start: spoke.y.atan2(spoke.x), sweep })
    }

    /// The points between the two ends of a polyline that strays at most `tolerance` from the arc.
    pub fn inner_points(&self, tolerance: f64) -> impl Iterator<Item = Vector> + use<> {
        let longest = (8.0 * tolerance / self.radius).sqrt().min(FRAC_PI_2);
        let steps = ((self.sweep.abs() / longest) as usize).min(2000) + 1;
        let (center, turn) = (self.center, direction(self.sweep / steps as f64));
        let mut spoke = center + direction(self.start) * self.radius - center;
        (1..steps).map(move |_| {
            spoke = spoke.rotated_to(turn);
            center + spoke
        })
    }

    /// The box around the places where the arc runs level or upright.
    pub fn extremes(&self) -> Bounds {
        let mut bounds = Bounds::default();
        for (quarter, (x, y)) in
            [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)].iter().enumerate()
        {
            let turn = (quarter as f64 * FRAC_PI_2 - self.start) * self.sweep.signum();
            if turn.rem_euclid(TAU) <= self.sweep.abs() {
                let point = self.center + Vector::new(*x, *y) * self.radius;
                bounds = bounds.with(point.into());
            }
        }
        bounds
    }
}

fn direction(radians: f64) -> Vector {
    let (sin, cos) = radians.sin_cos();
    Vector::new(cos, sin)
}

/// Each step of a path that draws something, with the point that it starts from.
pub fn steps(path: &[Segment]) -> impl Iterator<Item = (Point, Segment)> {
    let pairs = path.iter().zip(path.iter().skip(1));
    pairs
        .filter(|(_, next)| !matches!(next, Segment::Move(_)))
        .map(|(last, next)| (last.end(), *next))
}

/// Calls `edge` for each straight piece of the path, closing its rings if asked.
pub fn flatten(
    path: &[Segment],
    closed: bool,
    tolerance: f64,
    mut edge: impl FnMut(Vector, Vector),
) {
    let Some(first) = path.first() else { return };
    let (mut start, mut last) = (first.end(), first.end());
    for &segment in &path[1..] {
        let to = segment.end();
        if let Segment::Move(_) = segment {
            if closed && last != start {
                edge(last.into(), start.into());
            }
            start = to;
        } else {
            let mut from = last.into();
            if let Some(arc) = Arc::of(last, segment) {
                for point in arc.inner_points(tolerance) {
                    edge(from, point);
                    from = point;
                }
            }
            edge(from, to.into());
        }
        last = to;
    }
    if closed && last != start {
        edge(last.into(), start.into());
    }
}

/// The square of the distance from a point to a straight line between two others.
pub fn distance_squared(point: Vector, from: Vector, to: Vector) -> f64 {
    let (way, offset) = (to - from, point - from);
    let gap = offset - way * (offset.dot(way) / (way.dot(way) + f64::MIN_POSITIVE)).clamp(0.0, 1.0);
    gap.dot(gap)
}

/// The ring around one step of a stroke with this half width.
pub fn outline(from: Point, step: Segment, half: f32, round: bool) -> [Segment; 5] {
    let to = step.end();
    let end = |point| if round { Segment::Arc(point, 180.0) } else { Segment::Line(point) };
    let (curve, right_at_start, right_at_end) = match Arc::of(from, step) {
        Some(arc) => {
            let outward = |point: Point| {
                (point - arc.center.into()) * (half / arc.radius as f32) * arc.sweep.signum() as f32
            };
            (arc.sweep.to_degrees() as f32, outward(from), outward(to))
        }
        None => {
            let along = if from == to { Point::new(1.0, 0.0) } else { to - from };
            let right = along.turned() * (-half / along.length());
            (0.0, right, right)
        }
    };
    [
        Segment::Move(from + right_at_start),
        Segment::curved(to + right_at_end, curve),
        end(to - right_at_end),
        Segment::curved(from - right_at_start, -curve),
        end(from + right_at_start),
    ]
}
