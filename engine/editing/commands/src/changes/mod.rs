//! The difference between a design as it was kept and as it is, in words.

mod board;
mod drawing;
mod library;
mod schematic;
mod tables;
pub(crate) mod words;

use std::sync::Arc;

use eyrie_design::ObjectId;
use eyrie_shapes::{Bounds, ChangeKind, DrawingId, ItemId};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::history::History;
use crate::index::{Index, Lookup};
use crate::model::entity::Entity;
use crate::script::{Cause, Place};
use crate::state::Document;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    /// The path of the design.
    pub document: Arc<str>,
    pub kind: ChangeKind,
    /// Such as "R3 moved 2.54 mm".
    pub words: String,
    /// Where to look in the changed design; `None` for a layer, a net class and the like.
    pub drawing: Option<DrawingId>,
    /// The object in [`Document::before`].
    pub before: Option<ItemId>,
    /// The object in [`Document::design`].
    pub after: Option<ItemId>,
    /// In millimetres, around the object before and after. Empty if it has no place.
    pub bounds: Bounds,
    /// The last command that touched it.
    pub command: Option<Place>,
}

struct Comparison<'a> {
    document: Arc<str>,
    old: Lookup<'a>,
    new: Lookup<'a>,
    history: &'a History,
    /// Each with the number of its command.
    changes: &'a mut Vec<(u32, Change)>,
}

pub(crate) fn compare(documents: &[Document], history: &History) -> Vec<Change> {
    let mut changes = Vec::new();
    for document in documents.iter().filter(|document| document.is_changed()) {
        let indexes = [Index::default(), Index::default()];
        let mut comparison = Comparison {
            document: document.path().into(),
            old: indexes[0].of(&document.before),
            new: indexes[1].of(document.design()),
            history,
            changes: &mut changes,
        };
        comparison.tables();
    }
    changes.sort_by_key(|(command, _)| *command);
    for run in changes.chunk_by_mut(|one, other| one.0 == other.0) {
        let place = history.cause(run[0].0).map(Cause::place);
        run.iter_mut().for_each(|(_, change)| change.command.clone_from(&place));
    }
    changes.into_iter().map(|(_, change)| change).collect()
}

impl Comparison<'_> {
    /// Adds a change that the last command to touch one of `ids` has made.
    fn add(&mut self, kind: ChangeKind, words: String, ids: &[ObjectId]) -> &mut Change {
        let change = Change {
            document: self.document.clone(),
            kind,
            words,
            drawing: None,
            before: None,
            after: None,
            bounds: Bounds::default(),
            command: None,
        };
        let index = self.changes.len();
        self.changes.push((self.history.last_to_touch(ids).unwrap_or(u32::MAX), change));
        &mut self.changes[index].1
    }
}

type Indexed<'a, T> = Option<(usize, &'a T)>;

/// Each entity with what it has become; then those that are new.
fn pairs<'a, T: Entity>(old: &'a [T], new: &'a [T]) -> Vec<(Indexed<'a, T>, Indexed<'a, T>)> {
    // Entities that were built without an id are told apart by their position.
    let key = |(index, entity): (usize, &T)| {
        (entity.id(), if entity.id() == ObjectId::default() { index } else { 0 })
    };
    let mut rest: FxHashMap<_, _> =
        new.iter().enumerate().map(|entry| (key(entry), entry)).collect();
    let mut pairs: Vec<_> =
        old.iter().enumerate().map(|entry| (Some(entry), rest.remove(&key(entry)))).collect();
    let added = new.iter().enumerate().filter(|entry| rest.contains_key(&key(*entry)));
    pairs.extend(added.map(|entry| (None, Some(entry))));
    pairs
}
