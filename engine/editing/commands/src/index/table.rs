//! Entries by key, in two allocations however many there are.

use rustc_hash::FxHashMap;

use super::ListEntry;
use crate::model::area::{self, Area};

/// Where an entry is filed: under a key, and in a table of places with the area that it covers.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Filing {
    pub key: u64,
    pub area: Area,
}

impl From<u64> for Filing {
    fn from(key: u64) -> Self {
        Self { key, area: Area::EVERYWHERE }
    }
}

impl From<Area> for Filing {
    fn from(area: Area) -> Self {
        Self { key: area.key(), area }
    }
}

struct Card {
    entry: ListEntry,
    area: Area,
    /// The card that was filed under the same key before it.
    older: Option<u32>,
    /// It is taken out of its chain when that is next followed.
    is_void: bool,
}

#[derive(Default)]
pub(super) struct Table {
    newest: FxHashMap<u64, u32>,
    cards: Vec<Card>,
    /// For a table of places: the grids that hold any.
    grids: u64,
}

impl Table {
    pub fn file(&mut self, entry: ListEntry, Filing { key, area }: Filing) {
        let newest = self.newest.get(&key).map(|card| &self.cards[*card as usize]);
        if newest.is_none_or(|it| it.is_void || it.entry != entry || it.area != area) {
            self.grids |= area::grid_bit(key);
            let older = self.newest.insert(key, self.cards.len() as u32);
            self.cards.push(Card { entry, area, older, is_void: false });
        }
    }

    /// The keys of all that may overlap an area.
    pub fn keys_near(&self, area: Area) -> Vec<u64> {
        /// So many cells are looked at even in a small table: four in each grid.
        const FEW_CELLS: usize = 256;
        let nearby = area.keys_nearby(self.grids, FEW_CELLS + 8 * self.newest.len());
        nearby.unwrap_or_else(|| self.newest.keys().copied().collect())
    }

    /// Shows `check` each entry under the keys that overlaps an area. It says how that should be
    /// filed by now, if at all. Returns how many cards were looked at.
    pub fn review(
        &mut self,
        keys: &[u64],
        within: Area,
        check: &mut dyn FnMut(ListEntry) -> Option<Filing>,
    ) -> usize {
        let (mut hits, mut count) = (Vec::new(), 0);
        for &key in keys {
            let (mut next, mut newer) = (self.newest.get(&key).copied(), None);
            while let Some(number) = next.map(|number| number as usize) {
                let card = &self.cards[number];
                (next, count) = (card.older, count + 1);
                match (card.is_void, newer, next) {
                    (false, ..) => {
                        hits.extend(
                            card.area.overlaps(within).then_some((card.entry, number, key)),
                        );
                        newer = Some(number);
                    }
                    (true, Some(newer), _) => self.cards[newer].older = next,
                    (true, None, Some(older)) => drop(self.newest.insert(key, older)),
                    (true, None, None) => drop(self.newest.remove(&key)),
                }
            }
        }
        hits.sort_unstable();
        for cards in hits.chunk_by(|one, other| one.0 == other.0) {
            let entry = cards[0].0;
            let mut missing = check(entry);
            for &(_, number, key) in cards {
                let card = &mut self.cards[number];
                card.is_void =
                    missing.take_if(|it| *it == Filing { key, area: card.area }).is_none();
            }
            missing.into_iter().for_each(|filing| self.file(entry, filing));
        }
        count
    }
}
