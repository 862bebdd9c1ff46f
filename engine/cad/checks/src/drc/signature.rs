//! The hash by which EAGLE approves a finding on a board: that of its error polygon's corners.

use std::f64::consts::PI;

use eyrie_design::{Point, Wire, layer};
use eyrie_shapes::Vector;

use super::shape::Shape;

/// How far the corners of a polygon that stands for a circle stick out at most: a micrometre.
const CORNER_TOLERANCE: f64 = 320.0;
/// Enough for a radius of 850 mm.
const MOST_CORNERS: u32 = 2048;

fn hash(corners: impl IntoIterator<Item = Point>) -> u64 {
    let numbers = corners.into_iter().flat_map(|corner| [corner.x, corner.y]);
    let turned =
        |(index, number): (u32, i32)| u64::from(number as u32).rotate_left(8 * (index % 8));
    (0..).zip(numbers).map(turned).fold(0, |all, one| all ^ one)
}

/// The polygon around all points within `radius` of a convex core, which runs counter-clockwise.
fn rounded(core: &[Vector], radius: f64) -> Vec<Point> {
    let reach = |corners: u32| radius / (PI / f64::from(corners)).cos();
    let is_fine = |corners: &u32| reach(*corners) - radius <= CORNER_TOLERANCE;
    let corners = (8..MOST_CORNERS).step_by(8).find(is_fine).unwrap_or(MOST_CORNERS);
    let step = 360.0 / f64::from(corners);
    let mut polygon = Vec::new();
    for (index, before) in core.iter().enumerate() {
        let [corner, after] = [1, 2].map(|ahead| core[(index + ahead) % core.len()]);
        let (arriving, leaving) = ((corner - *before).degrees(), (after - corner).degrees());
        let (start, turn) = match core.len() {
            1 => (0.0, 360.0),
            _ => (arriving - 90.0, (leaving - arriving).rem_euclid(360.0)),
        };
        let angles =
            (0..(turn / step).round() as u32).map(|at| start + (f64::from(at) + 0.5) * step);
        polygon.extend(
            angles.map(|it| corner.rounded() + Vector::polar(reach(corners), it).rounded()),
        );
    }
    polygon.dedup();
    polygon
}

/// `None` for an arc, whose polygon is not known.
pub(super) fn of_wire(wire: &Wire) -> Option<u64> {
    let radius = if wire.layer == layer::UNROUTED { 2.0 } else { f64::from(wire.width) / 2.0 };
    let ends = [wire.from.into(), wire.to.into()];
    let core = if wire.from == wire.to { &ends[..1] } else { &ends[..] };
    (wire.curve == 0.0).then(|| hash(rounded(core, radius)))
}

pub(super) fn of_drill(drill: &Shape) -> u64 {
    hash(rounded(&[drill.start()], drill.radius))
}

/// The polygon of two shapes is what they share once each has grown by `margin`. Which corner
/// EAGLE starts at, and which way it goes, is not known, so this gives the hash for each choice.
pub(super) fn of_pair(shapes: [&Shape; 2], margin: f64) -> Vec<u64> {
    let [Some(one), Some(other)] = shapes.map(|shape| {
        let mut core = shape.corners()?;
        if matches!(core[..], [a, b, c, ..] if (b - a).cross(c - b) < 0.0) {
            core.reverse();
        }
        Some(rounded(&core, shape.radius + margin))
    }) else {
        return Vec::new();
    };
    let mut shared = intersection(&one, &other);
    let mut hashes = Vec::new();
    for _ in 0..2 {
        for _ in 0..shared.len() {
            hashes.push(hash(shared.iter().copied()));
            shared.rotate_left(1);
        }
        shared.reverse();
    }
    hashes
}

/// Of two convex polygons that run counter-clockwise.
fn intersection(one: &[Point], other: &[Point]) -> Vec<Point> {
    let mut kept = Vec::from_iter(one.iter().map(|corner| Vector::from(*corner)));
    for (from, to) in other.iter().zip(other.iter().cycle().skip(1)) {
        let (from, to) = (Vector::from(*from), Vector::from(*to));
        let side = |point: Vector| (to - from).cross(point - from);
        let before = std::mem::take(&mut kept);
        for (&here, &next) in before.iter().zip(before.iter().cycle().skip(1)) {
            kept.extend((side(here) >= 0.0).then_some(here));
            if side(here) * side(next) < 0.0 {
                kept.push(here + (next - here) * (side(here) / (side(here) - side(next))));
            }
        }
    }
    let mut corners = Vec::from_iter(kept.into_iter().map(Vector::rounded));
    corners.dedup();
    corners
}
