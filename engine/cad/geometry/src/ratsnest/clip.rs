//! The difference of two sets of rings, worked out cell by cell so that no step takes long.

use eyrie_design::{Coord, Point};
use eyrie_shapes::Vector;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::{Overlay, ShapeType};
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::i_float::int::point::IntPoint;
use rstar::Envelope as _;

use super::shape::edges;
use super::shape::{Envelope, Ring, envelope, signed_area, winding};

/// A cell with more corners than this is halved.
const CELL_CORNERS: usize = 1500;
const MAX_HALVINGS: u32 = 12;
/// The range of the polygon library: 3.3 m each way.
const LIMIT: Coord = (1 << 30) - 1;

/// An outer ring followed by its holes.
pub(super) type Island = Vec<Ring>;

/// The area that a ring encloses, as rings that do not cross.
pub(super) fn untangled(ring: &Ring) -> Vec<Ring> {
    overlay(std::slice::from_ref(ring), &[], FillRule::EvenOdd)
}

fn overlay(kept: &[Ring], removed: &[Ring], rule: FillRule) -> Vec<Ring> {
    let mut overlay = Overlay::new(kept.iter().chain(removed).map(Vec::len).sum());
    let inside = |at: &Point| IntPoint::new(at.x.clamp(-LIMIT, LIMIT), at.y.clamp(-LIMIT, LIMIT));
    for (rings, role) in [(kept, ShapeType::Subject), (removed, ShapeType::Clip)] {
        rings.iter().for_each(|ring| overlay.add_path_iter(ring.iter().map(inside), role));
    }
    let rings = overlay.overlay(OverlayRule::Difference, rule).into_iter().flatten();
    rings.map(|ring| ring.into_iter().map(|at| Point::new(at.x, at.y)).collect()).collect()
}

/// The part of a ring on one side of a straight line, where `side` is not negative.
pub(super) fn clipped(ring: &Ring, side: &dyn Fn(Point) -> f64) -> Ring {
    let mut part = Ring::new();
    for (from, to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
        if side(*from) >= 0.0 {
            part.push(*from);
        }
        if side(*from) * side(*to) < 0.0 {
            // In one order, so that both sides of a cut get the same point.
            let (from, to) = (*from.min(to), *from.max(to));
            let share = side(from) / (side(from) - side(to));
            let (from, to) = (Vector::from(from), Vector::from(to));
            part.push((from + (to - from) * share).rounded());
        }
    }
    part
}

/// An upright or level line between two cells.
#[derive(Clone, Copy)]
struct Seam {
    upright: bool,
    at: Coord,
}

impl Seam {
    /// Negative on one side, positive on the other.
    fn side(self, point: Point) -> i64 {
        i64::from(if self.upright { point.x } else { point.y }) - i64::from(self.at)
    }

    /// The rings' parts on each side. Winding numbers stay as they are.
    fn cut(self, rings: Vec<Ring>) -> [Vec<Ring>; 2] {
        let mut halves = [Vec::new(), Vec::new()];
        for ring in rings {
            match [-1, 1].map(|sign| ring.iter().any(|point| self.side(*point) * sign > 0)) {
                [true, true] => {
                    halves[0].push(clipped(&ring, &|point| -self.side(point) as f64));
                    halves[1].push(clipped(&ring, &|point| self.side(point) as f64));
                }
                [_, beyond] => halves[usize::from(beyond)].push(ring),
            }
        }
        halves
    }

    /// Drops the corners that cutting put into straight edges.
    fn heal(self, ring: Ring) -> Ring {
        let mut healed = Ring::with_capacity(ring.len());
        for (index, corner) in ring.iter().enumerate() {
            let before = healed.last().unwrap_or(&ring[ring.len() - 1]);
            let after = ring.get(index + 1).or(healed.first()).unwrap_or(corner);
            let [before, at, after] = [before, corner, after].map(|point| Vector::from(*point));
            if self.side(*corner) != 0 || (at - at.nearest_on(before, after)).length() > 1.5 {
                healed.push(*corner);
            }
        }
        healed
    }
}

enum Task {
    Cell {
        kept: Vec<Ring>,
        removed: Vec<Ring>,
        halvings: u32,
    },
    /// Joins the last two results.
    Join(Seam),
}

pub(super) struct Difference {
    tasks: Vec<Task>,
    results: Vec<Vec<Ring>>,
    /// The share of the area that is done.
    pub progress: f32,
}

impl Difference {
    pub fn new(kept: Vec<Ring>, removed: Vec<Ring>) -> Self {
        let tasks = vec![Task::Cell { kept, removed, halvings: 0 }];
        Self { tasks, results: Vec::new(), progress: 0.0 }
    }

    /// Gives the islands once they are complete.
    pub fn step(&mut self) -> Option<Vec<Island>> {
        match self.tasks.pop() {
            Some(Task::Cell { kept, removed, halvings }) => self.cell(kept, removed, halvings),
            Some(Task::Join(seam)) => {
                let halves = self.results.split_off(self.results.len() - 2).into_iter().flatten();
                let meets_seam = |ring: &Ring| {
                    ring.iter().any(|point| seam.side(*point) == 0) && signed_area(ring) > 0.0
                };
                let (meeting, mut rings): (Vec<_>, Vec<_>) = halves.partition(meets_seam);
                let joined = overlay(&meeting, &[], FillRule::NonZero);
                rings.extend(joined.into_iter().map(|ring| seam.heal(ring)));
                self.results.push(rings);
            }
            None => return Some(islands(self.results.pop().unwrap_or_default())),
        }
        None
    }

    fn cell(&mut self, kept: Vec<Ring>, mut removed: Vec<Ring>, halvings: u32) {
        let area = ring_envelope(kept.iter().flatten());
        removed.retain(|ring| ring_envelope(ring).intersects(&area));
        let corners: usize = kept.iter().chain(&removed).map(Vec::len).sum();
        if corners <= CELL_CORNERS || halvings == MAX_HALVINGS {
            self.progress += 0.5_f32.powi(halvings as i32);
            return self.results.push(overlay(&kept, &removed, FillRule::NonZero));
        }
        let ([left, bottom], [right, top]) = (area.lower(), area.upper());
        let upright = right - left > top - bottom;
        let middle = if upright { left.midpoint(right) } else { bottom.midpoint(top) };
        let seam = Seam { upright, at: middle as Coord };
        self.tasks.push(Task::Join(seam));
        for (kept, removed) in seam.cut(kept).into_iter().zip(seam.cut(removed)) {
            self.tasks.push(Task::Cell { kept, removed, halvings: halvings + 1 });
        }
    }
}

pub(super) fn ring_envelope<'a>(points: impl IntoIterator<Item = &'a Point>) -> Envelope {
    envelope(points.into_iter().map(|point| Vector::from(*point)), 0.0)
}

/// Gives each hole to the smallest outer ring around it. The largest island comes first.
fn islands(rings: Vec<Ring>) -> Vec<Island> {
    let measured = rings.into_iter().map(|ring| (signed_area(&ring), ring_envelope(&ring), ring));
    let (mut outers, mut holes): (Vec<_>, Vec<_>) =
        measured.filter(|ring| ring.0 != 0.0).partition(|ring| ring.0 > 0.0);
    outers.sort_by(|one, other| other.0.total_cmp(&one.0));
    holes.sort_by_key(|hole| hole.2.iter().min().copied());
    let (areas, mut islands): (Vec<_>, Vec<Island>) =
        outers.into_iter().map(|(_, area, ring)| (area, vec![ring])).unzip();
    for (_, area, hole) in holes {
        // The middle of an edge, since a corner may touch another ring.
        let Some(probe) = edges(&hole).next().map(|(from, to)| (from + to) * 0.5) else { continue };
        let mut around = (0..areas.len()).filter(|index| areas[*index].contains_envelope(&area));
        let largest = around.next();
        let smaller = around.rfind(|index| winding(edges(&islands[*index][0]), probe) != 0);
        if let Some(index) = smaller.or(largest) {
            islands[index].push(hole);
        }
    }
    islands
}
