//! What RATSNEST leaves behind: poured copper and airwires.

use eyrie_design::{Coord, Design, Extent, Point, Polygon, Pour, Wire, layer};
use serde::{Deserialize, Serialize};

use super::clip::Island;
use super::fill::solid_lines;
use super::shape::{Ring, signed_area};

/// For one state of a board, whose signals and polygons it counts in file order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pours {
    pub(super) polygons: Vec<Vec<Option<Poured>>>,
    pub(super) airwires: Vec<Vec<Airwire>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Airwire {
    pub ends: [(Coord, Coord); 2],
    pub layers: (u8, u8),
}

impl Pours {
    pub fn compute(design: &Design) -> Self {
        let mut ratsnest = super::Ratsnest::new(design);
        while !ratsnest.step(design) {}
        ratsnest.finish()
    }

    /// `None` for a cutout, and for a polygon that is not poured.
    pub fn polygon(&self, signal: usize, polygon: usize) -> Option<&Poured> {
        self.polygons.get(signal)?.get(polygon)?.as_ref()
    }

    /// Takes the polygons of a signal back to their outlines.
    pub fn unpour(&mut self, signal: usize) {
        self.polygons.get_mut(signal).into_iter().for_each(Vec::clear);
    }

    /// The shortest links that complete a signal. They replace its wires on layer 19.
    pub fn airwires(&self, signal: usize) -> Vec<Wire> {
        let wire = |airwire: &Airwire| {
            let [from, to] = airwire.ends.map(|(x, y)| Point::new(x, y));
            let extent = Some(Extent { top: airwire.layers.0, bottom: airwire.layers.1 });
            Wire { from, to, extent, layer: layer::UNROUTED, ..Wire::default() }
        };
        self.airwires.get(signal).into_iter().flatten().map(wire).collect()
    }
}

/// The copper of one polygon: what a round pen covers when its centre stays inside the rings.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Poured {
    pub layer: u8,
    pub width: Coord,
    /// Whether the inside has only the lines of [`Self::strokes`].
    pub hatched: bool,
    /// Each island, clockwise, followed by its holes, counter-clockwise.
    rings: Vec<Vec<(Coord, Coord)>>,
    /// The indices of the islands, and of the holes.
    positive: Vec<u32>,
    negative: Vec<u32>,
    strokes: Vec<[(Coord, Coord); 2]>,
}

impl Poured {
    pub(super) fn new(polygon: &Polygon, islands: &[Island], strokes: &[(Point, Point)]) -> Self {
        let pair = |point: Point| (point.x, point.y);
        let mut poured = Self {
            layer: polygon.layer,
            width: polygon.width,
            hatched: polygon.pour == Pour::Hatch,
            rings: Vec::new(),
            positive: Vec::new(),
            negative: Vec::new(),
            strokes: strokes.iter().map(|(from, to)| [pair(*from), pair(*to)]).collect(),
        };
        for ring in islands.iter().flatten() {
            let list =
                if signed_area(ring) > 0.0 { &mut poured.positive } else { &mut poured.negative };
            list.push(poured.rings.len() as u32);
            let mut ring: Vec<_> = ring.iter().rev().copied().map(pair).collect();
            // Programs find the end of a ring by its first point, which must not come twice.
            let is_single = |point| ring.iter().filter(|other| *other == point).count() == 1;
            let start = ring.iter().position(is_single).unwrap_or(0);
            ring.rotate_left(start);
            poured.rings.push(ring);
        }
        poured
    }

    /// Whether nothing is left, in which case EAGLE shows the outline and plots nothing.
    pub fn is_empty(&self) -> bool {
        self.rings.is_empty()
    }

    /// The corners of each island, followed by those of its holes. The inside is on the right.
    pub fn rings(&self) -> impl Iterator<Item = impl Iterator<Item = Point>> {
        self.rings.iter().map(|ring| ring.iter().map(|(x, y)| Point::new(*x, *y)))
    }

    /// The edges of all rings for 0, of the nth island for n, and of the nth hole for -n.
    pub fn contours(&self, index: i32) -> impl Iterator<Item = Wire> {
        let list = if index > 0 { &self.positive } else { &self.negative };
        let rings = match (index.unsigned_abs() as usize).checked_sub(1) {
            None => 0..self.rings.len(),
            Some(nth) => list.get(nth).map_or(0..0, |ring| *ring as usize..*ring as usize + 1),
        };
        self.rings.get(rings).into_iter().flatten().flat_map(|ring| {
            let ends = ring.iter().zip(ring.iter().cycle().skip(1));
            ends.map(|(from, to)| self.wire([*from, *to]))
        })
    }

    /// The lines of a hatch.
    pub fn strokes(&self) -> impl Iterator<Item = Wire> {
        self.strokes.iter().map(|ends| self.wire(*ends))
    }

    /// The wires that, together with the contours, draw all the copper.
    pub fn fillings(&self) -> Vec<Wire> {
        let rings: Vec<Ring> =
            self.rings().filter(|_| !self.hatched).map(Iterator::collect).collect();
        let lines = solid_lines(&rings, self.width).into_iter();
        let wire = |(from, to): (Point, Point)| self.wire([(from.x, from.y), (to.x, to.y)]);
        lines.map(wire).chain(self.strokes()).collect()
    }

    fn wire(&self, ends: [(Coord, Coord); 2]) -> Wire {
        let [from, to] = ends.map(|(x, y)| Point::new(x, y));
        Wire { from, to, width: self.width, layer: self.layer, ..Wire::default() }
    }
}
