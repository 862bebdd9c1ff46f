//! The editor's group, as `ingroup()`, `setgroup()` and `clrgroup()` see it.

use eyrie_shapes::{self as shapes, ItemId};

use crate::object::Kind;
use crate::views::{Subject, selectable, selectable_items};
use crate::{Object, World};

impl World {
    /// 0 if the object is not in the group. A wire has a bit for each end, and a rectangle or
    /// frame one for each corner.
    pub fn in_group(&self, object: Object) -> i32 {
        let Some(it) = Subject::new(self, object).filter(|_| !self.group.is_empty()) else {
            return 0;
        };
        let points =
            |item: &ItemId| self.group.get(item).map_or(0, |bits| bits & all_points(*item));
        match selectable(&it) {
            Some(item) if object.kind == Kind::Edge => 3 * i32::from(points(&item) != 0),
            Some(item) if points(&item) != 0 => points(&item).into(),
            // What is fixed to an element or instance is in the group with it.
            Some(item) => (item.owner().filter(|_| item.kind == shapes::Kind::Attribute))
                .map_or(0, |owner| points(&owner).into()),
            None => selectable_items(it).iter().any(|item| points(item) != 0).into(),
        }
    }

    /// Adds these points of an object to the group; with 0, all of it and all that it holds.
    pub fn set_group(&mut self, object: Object, points: i32) {
        for item in Subject::new(self, object).map(selectable_items).unwrap_or_default() {
            let chosen = points as u8 & all_points(item);
            *self.group.entry(item).or_default() |=
                if chosen == 0 { all_points(item) } else { chosen };
        }
    }

    pub fn clear_group(&mut self, object: Object) {
        for item in Subject::new(self, object).map(selectable_items).unwrap_or_default() {
            self.group.remove(&item);
        }
    }

    /// The group as the program has left it, in the form that `with_group` takes.
    pub fn group(&self) -> Vec<(ItemId, u8)> {
        let mut group: Vec<_> = self.group.iter().map(|(item, points)| (*item, *points)).collect();
        group.sort_unstable();
        group
    }
}

fn all_points(item: ItemId) -> u8 {
    match item.kind {
        shapes::Kind::Wire => 0b11,
        shapes::Kind::Rectangle | shapes::Kind::Frame => 0b1111,
        _ => 1,
    }
}
