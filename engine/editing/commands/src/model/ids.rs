//! Between an [`ObjectId`], which lasts, and an [`ItemId`], which holds for one state of a design.

use eyrie_design::{Design, ObjectId};
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::FxHashMap;

use super::entity::Entity;
use super::object;

/// The id of what is at this place in this state of a design.
pub fn object_id(design: &Design, item: ItemId) -> Option<ObjectId> {
    let index = item.index as usize;
    match (item.drawing, item.parent, item.kind) {
        (DrawingId::Board, Parent::Drawing, Kind::Signal) => {
            design.board()?.signals.get(index).map(Entity::id)
        }
        (sheet, Parent::Drawing, kind @ (Kind::Net | Kind::Bus)) => {
            object::nets_of(design, sheet, kind).get(index).map(Entity::id)
        }
        _ => object::get(design, item).map(object::Seen::id),
    }
}

/// Where the objects, signals, nets and busses of a drawing are in one state of a design.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ItemIds(FxHashMap<ObjectId, ItemId>);

impl ItemIds {
    /// Looks at everything in the drawing once.
    pub fn of(design: &Design, drawing: DrawingId) -> Self {
        let mut items = FxHashMap::default();
        object::walk(design, drawing, &mut |item, seen| items.extend([(seen.id(), item)]));
        for kind in [Kind::Signal, Kind::Net, Kind::Bus] {
            let all = (0..).map(|index| ItemId::new(drawing, Parent::Drawing, kind, index));
            items.extend(all.map_while(|item| Some((object_id(design, item)?, item))));
        }
        Self(items)
    }

    /// `None` if the drawing does not have that object in this state.
    pub fn get(&self, id: ObjectId) -> Option<ItemId> {
        self.0.get(&id).copied()
    }
}
