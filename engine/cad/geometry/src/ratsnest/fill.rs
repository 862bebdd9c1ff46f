//! Parallel lines across an area, with which a pen fills or hatches it.

use eyrie_design::{Coord, Point, Polygon, Pour, UNITS_PER_MM, Wire};
use eyrie_shapes::Vector;

use super::shape::{Ring, crossing, edges, outline};

/// EAGLE's fill lines overlap by this much.
const OVERLAP: Coord = 128;
/// A thinner pen leaves gaps, rather than drawing millions of lines.
const MIN_PITCH: Coord = UNITS_PER_MM / 100;
const MAX_LINES: f64 = 20_000.0;

/// The lines that fill a polygon which is not poured: one outside signals, or in a package.
pub fn fill_wires(polygon: &Polygon) -> Vec<Wire> {
    let rings = [outline(polygon)];
    let lines = match polygon.pour {
        Pour::Solid => solid_lines(&rings, polygon.width),
        Pour::Hatch => hatch_lines(&rings, polygon.hatch_spacing()),
        Pour::Cutout => Vec::new(),
    };
    let pen = Wire { width: polygon.width, layer: polygon.layer, ..Wire::default() };
    lines.into_iter().map(|(from, to)| Wire { from, to, ..pen }).collect()
}

pub(super) fn solid_lines(rings: &[Ring], width: Coord) -> Vec<(Point, Point)> {
    level_lines(rings, width.saturating_sub(OVERLAP))
}

/// Level and upright lines on a grid through the origin.
pub(super) fn hatch_lines(rings: &[Ring], spacing: Coord) -> Vec<(Point, Point)> {
    let swap = |point: &Point| Point::new(point.y, point.x);
    let swapped: Vec<Ring> = rings.iter().map(|ring| ring.iter().map(swap).collect()).collect();
    let upright = level_lines(&swapped, spacing);
    let mut lines = level_lines(rings, spacing);
    lines.extend(upright.iter().map(|(from, to)| (swap(from), swap(to))));
    lines
}

/// From the bottom up, and from left to right.
fn level_lines(rings: &[Ring], pitch: Coord) -> Vec<(Point, Point)> {
    let heights = || rings.iter().flatten().map(|point| f64::from(point.y));
    let height = heights().fold(f64::MIN, f64::max) - heights().fold(f64::MAX, f64::min);
    let pitch = f64::from(pitch.max(MIN_PITCH)).max((height / MAX_LINES).ceil());
    let mut crossings = Vec::new();
    for edge @ (from, to) in rings.iter().flat_map(|ring| edges(ring)) {
        let [first, last] = [from.y.min(to.y), from.y.max(to.y)].map(|y| (y / pitch).ceil() as i64);
        let levels = (first..last).map(|level| level as f64 * pitch);
        crossings.extend(levels.filter_map(|y| Some(Vector::new(crossing(edge, y)?, y).rounded())));
    }
    crossings.sort_unstable_by_key(|point| (point.y, point.x));
    crossings
        .chunks_exact(2)
        .map(|ends| (ends[0], ends[1]))
        .filter(|(from, to)| from != to)
        .collect()
}
