//! Pours one polygon: cuts out what is in its way, adds thermals, and drops orphans.

use std::ops::Range;

use eyrie_design::{Board, Coord, Point, Polygon, Pour};
use eyrie_shapes::Vector;
use rstar::Envelope as _;

use super::clearance::Clearances;
use super::clip::{Difference, Island, ring_envelope, untangled};
use super::copper::{Body, Copper, Joint, Plane, Role};
use super::fill::hatch_lines;
use super::region::Region;
use super::result::Poured;
use super::shape::{Envelope, Ring, Shape, edges, envelope, outline, widened, winding};
use super::thermal::Thermal;

/// A pen passes a gap that is exactly wide enough, so obstacles shrink by these six nanometres.
const PLAY: f64 = 2.0;
/// The bodies that one step deals with.
const STEP_BODIES: usize = 500;

/// The copper of a polygon that is poured already.
pub(super) struct FinishedPour {
    pub signal: usize,
    pub layer: u8,
    pub rank: u8,
    pub area: Envelope,
    /// Each island with the number of its conductor.
    pub islands: Vec<(Shape, usize)>,
    /// The index of all its islands, and which of them are not orphans.
    pub region: Region,
    pub stays: Vec<bool>,
}

/// Ranks start at 1, which is also what a polygon without one has.
pub(super) fn rank(polygon: &Polygon) -> u8 {
    polygon.rank.max(1)
}

enum Stage {
    Growing(Vec<Ring>),
    Cutting(Difference),
    Connecting(Box<Region>),
}

pub(super) struct Pouring {
    signal: usize,
    polygon: Polygon,
    clearances: Clearances,
    outline: Vec<Ring>,
    area: Envelope,
    /// The bodies within reach, and how many of them this stage has dealt with.
    bodies: Vec<usize>,
    done: usize,
    stage: Stage,
    islands: Vec<Island>,
    hatch: Vec<Vec<(Point, Point)>>,
    /// An island and a conductor that it meets.
    contacts: Vec<(usize, usize)>,
}

impl Pouring {
    pub fn new(board: &Board, copper: &Copper, signal: usize, index: usize) -> Self {
        let polygon = board.signals[signal].polygons[index].clone();
        let clearances = Clearances::new(board, copper, signal, &polygon);
        let outline = untangled(&outline(&polygon));
        let reach = clearances.widest() + f64::from(polygon.width).abs();
        let area = widened(ring_envelope(outline.iter().flatten()), reach);
        let mut bodies: Vec<_> = copper
            .plane(polygon.layer)
            .into_iter()
            .flat_map(|plane| plane.indices_near(area))
            .collect();
        bodies.sort_unstable();
        Self {
            signal,
            polygon,
            clearances,
            outline,
            area,
            bodies,
            done: 0,
            stage: Stage::Growing(Vec::new()),
            islands: Vec::new(),
            hatch: Vec::new(),
            contacts: Vec::new(),
        }
    }

    pub fn progress(&self) -> f32 {
        match &self.stage {
            Stage::Growing(_) => 0.0,
            Stage::Cutting(difference) => 0.9 * difference.progress,
            Stage::Connecting(_) => 0.9,
        }
    }

    fn half_width(&self) -> f64 {
        f64::from(self.polygon.width).abs() / 2.0
    }

    /// Returns whether all is ready for `finish`.
    pub fn step(&mut self, copper: &Copper, finished: &[FinishedPour]) -> bool {
        let Some(plane) = copper.plane(self.polygon.layer) else { return true };
        let batch = self.done..self.bodies.len().min(self.done + STEP_BODIES);
        self.done = batch.end;
        let is_last = self.done == self.bodies.len();
        self.stage = match std::mem::replace(&mut self.stage, Stage::Growing(Vec::new())) {
            Stage::Growing(mut obstacles) => {
                self.grow_bodies(plane, finished, batch, &mut obstacles);
                if is_last {
                    for (other, clearance) in self.outranking(finished) {
                        let margin = clearance + self.half_width() - PLAY;
                        obstacles.extend(
                            other.islands.iter().flat_map(|island| island.0.grown(margin, 16)),
                        );
                    }
                    Stage::Cutting(Difference::new(std::mem::take(&mut self.outline), obstacles))
                } else {
                    Stage::Growing(obstacles)
                }
            }
            Stage::Cutting(mut difference) => match difference.step() {
                Some(islands) => Stage::Connecting(Box::new(self.take_islands(islands))),
                None => Stage::Cutting(difference),
            },
            Stage::Connecting(region) => {
                for body in self.bodies[batch].iter().map(|index| &plane.bodies[*index]) {
                    if let Some(own) = body.conductor.filter(|own| own.signal == self.signal) {
                        let islands = region.islands_touching(&body.shape).into_iter();
                        self.contacts.extend(islands.map(|island| (island, own.number)));
                    }
                }
                self.stage = Stage::Connecting(region);
                return is_last;
            }
        };
        false
    }

    fn grow_bodies(
        &self,
        plane: &Plane,
        finished: &[FinishedPour],
        batch: Range<usize>,
        obstacles: &mut Vec<Ring>,
    ) {
        for body in self.bodies[batch].iter().map(|index| &plane.bodies[*index]) {
            let Some(clearance) = self.clearances.to(body) else { continue };
            let is_round_land = matches!(body.role, Role::Pad | Role::Via) && body.shape.is_disc();
            let margin = clearance + self.half_width() - PLAY;
            let rings = body.shape.grown(margin, if is_round_land { 8 } else { 16 });
            match body.conductor.filter(|own| own.signal == self.signal).map(|own| own.joint) {
                Some(Joint::Thermal { center, angle, width }) => {
                    let thermal =
                        Thermal { center: center.into(), angle, half_slit: self.half_slit(width) };
                    let leads_on = |end| self.leads_on(end, plane, finished);
                    obstacles.extend(rings.flat_map(|ring| thermal.gaps(ring, &leads_on)));
                }
                _ => obstacles.extend(rings),
            }
        }
    }

    /// Whether a spoke that ends at a point meets the pour there, or other copper of its signal.
    fn leads_on(&self, at: Vector, plane: &Plane, finished: &[FinishedPour]) -> bool {
        let radius = self.half_width() - PLAY;
        let near = || plane.near(envelope([at], self.clearances.widest() + radius));
        let is_own = |body: &&Body| body.conductor.is_some_and(|own| own.signal == self.signal);
        let is_in_the_way = |body: &Body| {
            self.clearances.to(body).is_some_and(|gap| body.shape.is_within(gap + radius, at, at))
        };
        let has_right_of_way = |(other, gap): (&FinishedPour, f64)| {
            let pen = Shape::line(at.rounded(), at.rounded(), 2.0 * (gap + radius));
            other.region.islands_touching(&pen).iter().any(|island| other.stays[*island])
        };
        near().filter(is_own).any(|body| body.shape.is_within(radius, at, at))
            || winding(self.outline.iter().flat_map(|ring| edges(ring)), at) != 0
                && !near().filter(|body| !is_own(body)).any(is_in_the_way)
                && !self.outranking(finished).any(has_right_of_way)
    }

    /// How far the pen's centre may stray from the middle of a spoke that would be this wide.
    fn half_slit(&self, wanted: Coord) -> f64 {
        let pen = self.polygon.width.saturating_abs();
        let spoke = self.polygon.thermal_width.unwrap_or(wanted.clamp(pen, pen.saturating_mul(2)));
        (f64::from(spoke) / 2.0 - self.half_width()).max(2.0 * PLAY)
    }

    /// The copper of other signals that has right of way, with its clearance.
    fn outranking<'a>(
        &self,
        finished: &'a [FinishedPour],
    ) -> impl Iterator<Item = (&'a FinishedPour, f64)> {
        let others = finished.iter().filter(|other| {
            other.signal != self.signal && other.rank < rank(&self.polygon) && self.overlaps(other)
        });
        others.map(|other| (other, self.clearances.to_signal(other.signal)))
    }

    fn take_islands(&mut self, mut islands: Vec<Island>) -> Region {
        if self.polygon.pour == Pour::Hatch {
            let spacing = self.polygon.hatch_spacing();
            for island in &mut islands {
                self.hatch.push(hatch_lines(island, spacing));
                // A ring that falls between the lines would hang in the air.
                let holes = island.split_off(1).into_iter();
                island.extend(holes.filter(|hole| meets_grid(hole, spacing)));
            }
        }
        (self.islands, self.done) = (islands, 0);
        Region::new(&self.islands, &self.hatch, self.half_width() * 2.0)
    }

    /// Drops the orphans, and joins the conductors that the rest connects.
    pub fn finish(
        mut self,
        copper: &mut Copper,
        finished: &mut Vec<FinishedPour>,
    ) -> Option<Poured> {
        let Stage::Connecting(region) =
            std::mem::replace(&mut self.stage, Stage::Growing(Vec::new()))
        else {
            return None;
        };
        let numbers: Vec<usize> = self.islands.iter().map(|_| copper.groups.add()).collect();
        let keeps_all = self.polygon.orphans || copper.anchors[self.signal].is_empty();
        let mut stays = vec![keeps_all; self.islands.len()];
        for (island, conductor) in &self.contacts {
            stays[*island] = true;
            copper.groups.join(numbers[*island], *conductor);
        }
        let siblings =
            finished.iter().filter(|other| other.signal == self.signal && self.overlaps(other));
        for (shape, number) in siblings.flat_map(|other| &other.islands) {
            for island in region.islands_meeting(shape, &self.islands) {
                copper.groups.join(numbers[island], *number);
            }
        }
        let radius = self.half_width();
        let (islands, numbers) = (kept(self.islands, &stays), kept(numbers, &stays));
        let poured = Poured::new(&self.polygon, &islands, &kept(self.hatch, &stays).concat());
        finished.push(FinishedPour {
            signal: self.signal,
            layer: self.polygon.layer,
            rank: rank(&self.polygon),
            area: self.area,
            islands: islands
                .into_iter()
                .map(|rings| Shape { rings, radius })
                .zip(numbers)
                .collect(),
            region: *region,
            stays,
        });
        Some(poured)
    }

    fn overlaps(&self, other: &FinishedPour) -> bool {
        other.layer == self.polygon.layer && other.area.intersects(&self.area)
    }
}

fn kept<T>(all: Vec<T>, stays: &[bool]) -> Vec<T> {
    all.into_iter().zip(stays).filter_map(|(one, stays)| stays.then_some(one)).collect()
}

fn meets_grid(ring: &Ring, spacing: Coord) -> bool {
    let (area, spacing) = (ring_envelope(ring), f64::from(spacing.max(1)));
    (0..2).any(|axis| (area.lower()[axis] / spacing).ceil() < area.upper()[axis] / spacing)
}
