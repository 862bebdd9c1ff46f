//! Numbers that stay the same when a removal shifts the positions in a list.

use rustc_hash::FxHashMap;

use super::{Entry, List};

/// An entry's slot is the position that it would have if nothing had been removed.
#[derive(Default)]
pub(super) struct Slots {
    /// The slots that have been given up, in order, by the list with slots in its own address.
    removed: FxHashMap<List, Vec<u32>>,
}

impl Slots {
    pub fn slot_of(&self, entry: Entry) -> Entry {
        if self.removed.is_empty() {
            return entry;
        }
        let list = self.address_of(entry.list);
        let removed = self.removed_from(list);
        let (mut low, mut high) = (0, removed.len());
        while low < high {
            let middle = low.midpoint(high);
            let remaining_before = removed[middle] - middle as u32;
            if remaining_before <= entry.position { low = middle + 1 } else { high = middle }
        }
        Entry { list, position: entry.position + low as u32 }
    }

    /// `None` if it has been removed, or what held it.
    pub fn entry_of(&self, slot: Entry) -> Option<Entry> {
        if self.removed.is_empty() {
            return Some(slot);
        }
        let before = self.removed_from(slot.list).binary_search(&slot.position).err()?;
        let list = match slot.list.holder() {
            Some(holder) => slot.list.held_by(self.entry_of(holder)?),
            None => slot.list,
        };
        Some(Entry { list, position: slot.position - before as u32 })
    }

    pub fn remove(&mut self, entry: Entry) {
        let Entry { list, position } = self.slot_of(entry);
        let removed = self.removed.entry(list).or_default();
        removed.insert(removed.partition_point(|slot| *slot < position), position);
    }

    /// For a list that has been replaced as a whole.
    pub fn restart(&mut self, list: List) {
        if !self.removed.is_empty() {
            self.removed.remove(&self.address_of(list));
        }
    }

    fn address_of(&self, list: List) -> List {
        list.holder().map_or(list, |holder| list.held_by(self.slot_of(holder)))
    }

    fn removed_from(&self, list: List) -> &[u32] {
        self.removed.get(&list).map_or(&[], Vec::as_slice)
    }
}
