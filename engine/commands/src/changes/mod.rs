//! The difference between a design as it was kept and as it is, in words.

mod drawing;
mod tables;
pub(crate) mod words;

use std::sync::Arc;

use eyrie_design::Design;
use eyrie_shapes::{Bounds, DrawingId, ItemId};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::document::Document;
use crate::history::{Entity, History};
use crate::script::Place;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ChangeKind {
    Added,
    Removed,
    Altered,
}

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
    old: &'a Design,
    new: &'a Design,
    history: &'a History,
    /// Each with the number of its command.
    changes: &'a mut Vec<(u32, Change)>,
    places: FxHashMap<u32, Place>,
}

pub(crate) fn compare(documents: &[Document], history: &History) -> Vec<Change> {
    let mut changes = Vec::new();
    for document in documents.iter().filter(|document| document.is_changed()) {
        let mut comparison = Comparison {
            document: document.path().into(),
            old: &document.before,
            new: &document.design,
            history,
            changes: &mut changes,
            places: FxHashMap::default(),
        };
        comparison.tables();
    }
    changes.sort_by_key(|(command, _)| *command);
    changes.into_iter().map(|(_, change)| change).collect()
}

impl Comparison<'_> {
    /// Adds a change that the last command to touch one of `identities` has made.
    fn add(&mut self, kind: ChangeKind, words: String, identities: &[u64]) -> &mut Change {
        let cause = self.history.cause(identities);
        let command = cause.map(|(index, cause)| {
            self.places.entry(index).or_insert_with(|| cause.place()).clone()
        });
        let change = Change {
            document: self.document.clone(),
            kind,
            words,
            drawing: None,
            before: None,
            after: None,
            bounds: Bounds::default(),
            command,
        };
        let index = self.changes.len();
        self.changes.push((cause.map_or(u32::MAX, |(index, _)| index), change));
        &mut self.changes[index].1
    }
}

type Indexed<'a, T> = Option<(usize, &'a T)>;

/// Each entity with what it has become; then those that are new.
fn pairs<'a, T: Entity>(old: &'a [T], new: &'a [T]) -> Vec<(Indexed<'a, T>, Indexed<'a, T>)> {
    // Entities that were built without an identity are told apart by their position.
    let key = |(index, entity): (usize, &T)| {
        (entity.identity(), if entity.identity() == 0 { index } else { 0 })
    };
    let mut rest: FxHashMap<_, _> =
        new.iter().enumerate().map(|entry| (key(entry), entry)).collect();
    let mut pairs: Vec<_> =
        old.iter().enumerate().map(|entry| (Some(entry), rest.remove(&key(entry)))).collect();
    let added = new.iter().enumerate().filter(|entry| rest.contains_key(&key(*entry)));
    pairs.extend(added.map(|entry| (None, Some(entry))));
    pairs
}
