//! Which pieces of a signal are joined, and the shortest links between those that are not.

use eyrie_design::{Extent, Point};

use super::result::Airwire;

/// Pairs of points that one step compares.
const STEP_WORK: usize = 1_000_000;

/// Conductors by number, in groups that are joined.
#[derive(Default)]
pub(super) struct Groups(Vec<usize>);

impl Groups {
    pub fn add(&mut self) -> usize {
        self.0.push(self.0.len());
        self.0.len() - 1
    }

    pub fn leader(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    pub fn join(&mut self, one: usize, other: usize) {
        let (one, other) = (self.leader(one), self.leader(other));
        self.0[one] = other;
    }
}

/// Where an airwire may end: the centre of a pad or via, or the end of a wire.
#[derive(Clone, Copy, Debug)]
pub(super) struct Anchor {
    pub at: Point,
    pub layers: Extent,
    pub conductor: usize,
}

/// Prim's shortest spanning tree, which takes in a whole group at a time.
pub(super) struct Spanning {
    /// Taken in, but not yet measured against the rest.
    fresh: Vec<Anchor>,
    /// Each with the square of its distance to the nearest anchor taken in, and that anchor.
    outside: Vec<(Anchor, f64, Anchor)>,
    airwires: Vec<Airwire>,
}

impl Spanning {
    pub fn new(anchors: &[Anchor], groups: &mut Groups) -> Self {
        let mut by_place = anchors.to_vec();
        by_place.sort_unstable_by_key(|anchor| (anchor.at, anchor.layers.top));
        for meeting in by_place.chunk_by(|one, other| one.at == other.at) {
            let mut deepest = meeting[0];
            for anchor in meeting {
                if anchor.layers.top <= deepest.layers.bottom {
                    groups.join(anchor.conductor, deepest.conductor);
                }
                deepest = std::cmp::max_by_key(deepest, *anchor, |anchor| anchor.layers.bottom);
            }
        }
        let grouped =
            anchors.iter().map(|at| Anchor { conductor: groups.leader(at.conductor), ..*at });
        let outside: Vec<_> = grouped.map(|anchor| (anchor, f64::MAX, anchor)).collect();
        let mut spanning = Self { fresh: Vec::new(), outside, airwires: Vec::new() };
        if let Some(first) = spanning.outside.first() {
            spanning.take_in(first.0.conductor);
        }
        spanning
    }

    fn take_in(&mut self, group: usize) {
        let members = self.outside.extract_if(.., |(anchor, ..)| anchor.conductor == group);
        self.fresh.extend(members.map(|(anchor, ..)| anchor));
    }

    /// Gives the airwires once they are complete.
    pub fn step(&mut self) -> Option<Vec<Airwire>> {
        for _ in 0..=STEP_WORK / self.outside.len().max(1) {
            if let Some(inner) = self.fresh.pop() {
                for (anchor, least, nearest) in &mut self.outside {
                    let (x, y) = (anchor.at - inner.at).to_f64();
                    if x * x + y * y < *least {
                        (*least, *nearest) = (x * x + y * y, inner);
                    }
                }
                continue;
            }
            let closest = self.outside.iter().min_by(|one, other| one.1.total_cmp(&other.1));
            let Some(&(to, _, from)) = closest else {
                return Some(std::mem::take(&mut self.airwires));
            };
            let (one, other) = (from.layers, to.layers);
            let (top, bottom) = (one.top.max(other.top), one.bottom.min(other.bottom));
            let ends = [from.at, to.at].map(|at| (at.x, at.y));
            self.airwires.push(Airwire { ends, layers: (top.min(bottom), top.max(bottom)) });
            self.take_in(to.conductor);
        }
        None
    }
}
