//! The questions that an index answers.

use eyrie_design::{Design, ObjectId, Point};
use eyrie_shapes::{DrawingId, ItemId, Kind};

use super::topic::{id_key, name_key};
use super::{Index, List, ListEntry, Topic};
use crate::model::area::Area;
use crate::model::object::{self, Seen};

/// A design with its index.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<'a> {
    pub design: &'a Design,
    pub(super) index: &'a Index,
}

impl<'a> Lookup<'a> {
    /// In order, and each once.
    fn under(self, topic: Topic, keys: &[u64]) -> Vec<ListEntry> {
        self.index.fetch(self.design, topic, Some(keys), Area::EVERYWHERE)
    }

    /// The positions of what has this name in any letter case.
    pub fn named(self, list: List, name: &str) -> Vec<usize> {
        if list.len(self.design) == 0 {
            return Vec::new();
        }
        let fits =
            |it: &ListEntry| it.name(self.design).is_some_and(|it| it.eq_ignore_ascii_case(name));
        let found = self.under(Topic::Names(list), &[name_key(name)]);
        found.into_iter().filter(fits).map(ListEntry::index).collect()
    }

    /// The positions of what has exactly this name.
    pub fn called(self, list: List, name: &str) -> Vec<usize> {
        let mut found = self.named(list, name);
        found.retain(|index| list.entry(*index).name(self.design) == Some(name));
        found
    }

    /// An exact match, or else one in another letter case.
    pub fn position(self, list: List, name: &str) -> Option<usize> {
        let is_inexact = |index: &usize| list.entry(*index).name(self.design) != Some(name);
        self.named(list, name).into_iter().min_by_key(is_inexact)
    }

    pub fn is_taken(self, lists: &[List], name: &str) -> bool {
        lists.iter().any(|list| !self.named(*list, name).is_empty())
    }

    /// The prefix with the lowest number that none of the lists has.
    pub fn unused_name(self, lists: &[List], prefix: &str) -> String {
        let list = lists.first().copied().unwrap_or(List::Containers);
        self.index.vacancies.borrow_mut().name(list, prefix, &|name| self.is_taken(lists, name))
    }

    /// The first free place for a new element.
    pub fn parking_place(self) -> Point {
        self.index.vacancies.borrow_mut().parking_place(&|at| {
            let mut found = self.near(Topic::Places(DrawingId::Board), Area::at(at)).into_iter();
            found.any(|(id, seen)| id.kind == Kind::Element && seen.origin() == Some(at))
        })
    }

    /// The references of signals and segments to an element, a part or a module instance.
    pub fn connections(self, drawing: DrawingId, owner: &str) -> Vec<ListEntry> {
        let mut found = self.under(Topic::Connections(drawing), &[name_key(owner)]);
        found.retain(|entry| entry.name(self.design) == Some(owner));
        found
    }

    /// The objects with these ids, and maybe more, in the order of a walk.
    pub fn identified(
        self,
        drawing: DrawingId,
        ids: impl Iterator<Item = ObjectId>,
    ) -> Vec<(ItemId, Seen<'a>)> {
        self.objects(self.under(Topic::Ids(drawing), &Vec::from_iter(ids.map(id_key))))
    }

    /// All that a table has in an area, and maybe more, in the order of a walk.
    pub fn near(self, topic: Topic, area: Area) -> Vec<(ItemId, Seen<'a>)> {
        self.objects(self.index.fetch(self.design, topic, None, area))
    }

    /// The wires that may end in an area and the junctions that may lie in it, each once.
    pub fn ending_in(self, drawing: DrawingId, area: Area) -> Vec<(ItemId, Seen<'a>)> {
        let mut found = self.near(Topic::Starts(drawing), area);
        found.extend(self.near(Topic::Ends(drawing), area));
        found.sort_unstable_by_key(|(id, _)| *id);
        found.dedup_by_key(|(id, _)| *id);
        found
    }

    fn objects(self, entries: Vec<ListEntry>) -> Vec<(ItemId, Seen<'a>)> {
        let ids = entries.into_iter().filter_map(ListEntry::id);
        let mut found =
            Vec::from_iter(ids.filter_map(|id| Some((id, object::get(self.design, id)?))));
        found.sort_by_key(|(id, _)| object::walk_order(*id));
        found
    }
}
