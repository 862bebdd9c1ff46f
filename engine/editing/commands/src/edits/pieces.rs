//! Which wires and points hang together.

use eyrie_design::*;
use rustc_hash::FxHashMap;

/// Points, joined into pieces by the wires between them.
#[derive(Default)]
pub(crate) struct Pieces {
    numbers: FxHashMap<Point, usize>,
    leaders: Vec<usize>,
}

impl Pieces {
    pub fn of<'a>(wires: impl IntoIterator<Item = &'a Wire>) -> Self {
        let mut pieces = Self::default();
        wires.into_iter().for_each(|wire| pieces.join(wire.from, wire.to));
        pieces
    }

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

    /// The pieces that deleting something at the `cuts` has parted from the largest one there.
    /// `members` has a point of each thing that is left.
    pub fn cut_off(&mut self, cuts: &[Point], members: impl Iterator<Item = Point>) -> Vec<usize> {
        let mut sizes = FxHashMap::<usize, usize>::default();
        members.for_each(|point| *sizes.entry(self.at(point)).or_default() += 1);
        let mut pieces: Vec<_> =
            cuts.iter().map(|cut| self.at(*cut)).filter(|it| sizes.contains_key(it)).collect();
        pieces.sort_by_key(|piece| (std::cmp::Reverse(sizes[piece]), *piece));
        pieces.dedup();
        pieces.into_iter().skip(1).collect()
    }
}
