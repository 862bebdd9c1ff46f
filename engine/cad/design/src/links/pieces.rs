//! Which wires and points hang together.

use rustc_hash::FxHashMap;

use crate::{Point, Wire};

/// Points, joined into pieces by the wires between them.
#[derive(Default)]
pub struct Pieces {
    numbers: FxHashMap<Point, usize>,
    leaders: Vec<usize>,
}

impl Pieces {
    /// The pieces that wires form by their ends.
    pub fn of<'a>(wires: impl IntoIterator<Item = &'a Wire>) -> Self {
        let mut pieces = Self::default();
        wires.into_iter().for_each(|wire| pieces.join(wire.from, wire.to));
        pieces
    }

    /// Makes one piece of those that the two points are in.
    pub fn join(&mut self, one: Point, other: Point) {
        let (one, other) = (self.at(one), self.at(other));
        self.leaders[one.max(other)] = one.min(other);
    }

    /// A number that all points of one piece share.
    pub fn at(&mut self, point: Point) -> usize {
        let next = self.leaders.len();
        let mut number = *self.numbers.entry(point).or_insert(next);
        if number == next {
            self.leaders.push(next);
        }
        while self.leaders[number] != number {
            self.leaders[number] = self.leaders[self.leaders[number]];
            number = self.leaders[number];
        }
        number
    }
}
