//! What `CUT` has taken.

use std::sync::Arc;

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId};

use crate::index::Index;
use crate::model::group::Selection;
use crate::model::object;

/// Objects of a design as it was when they were copied.
pub(crate) struct Clipboard {
    pub design: Arc<Design>,
    pub index: Index,
    /// In the order of a walk.
    pub members: Vec<ItemId>,
    /// The point that `PASTE` puts where it is told.
    pub handle: Point,
}

impl Clipboard {
    pub fn new(design: Arc<Design>, selection: Selection, handle: Point) -> Self {
        let members = selection.into_iter().map(|(id, _)| id).collect();
        Self { design, index: Index::default(), members, handle }
    }

    pub fn whole(design: &Arc<Design>, drawing: DrawingId) -> Self {
        let mut members = Vec::new();
        object::walk(design, drawing, &mut |id, _| members.push(id));
        Self { design: design.clone(), index: Index::default(), members, handle: Point::default() }
    }
}
