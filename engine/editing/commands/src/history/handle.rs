//! The edits that can be made, each recorded in the history and told to the index.

use std::rc::Rc;

use eyrie_design::{Design, ObjectId};

use super::{Draft, History, Toggle};
use crate::index::{Index, List, ListEntry};
use crate::model::entity::{Entity, live_at, live_places};

const EDIT_COST: u64 = 30;

type Lens<T> = Rc<dyn Fn(&mut Design) -> Option<&mut T>>;

/// Write access to one value in a design. Where the lens finds nothing, nothing happens.
pub(crate) struct Handle<'a, T> {
    draft: &'a mut Draft,
    document: usize,
    history: &'a mut History,
    lens: Lens<T>,
    /// Its address, if it is a list that the index must be told about.
    list: Option<List>,
}

impl<'a, T: 'static> Handle<'a, T> {
    pub fn new(
        draft: &'a mut Draft,
        document: usize,
        history: &'a mut History,
        lens: Lens<T>,
    ) -> Self {
        Self { draft, document, history, lens, list: None }
    }

    pub fn indexed_as(self, list: impl Into<Option<List>>) -> Self {
        Self { list: list.into(), ..self }
    }

    fn tell(&mut self, position: usize, event: fn(&mut Index, &Design, ListEntry)) {
        if let Some(list) = self.list {
            event(
                &mut self.history.indexes[self.document],
                self.draft.working(),
                list.entry(position),
            );
        }
    }

    fn apply(&mut self, mut change: impl FnMut(&mut T) -> Option<()> + 'static) {
        self.history.indexes[self.document].charge(EDIT_COST);
        let lens = self.lens.clone();
        let mut toggle: Toggle = Box::new(move |design| change(lens(design)?));
        if toggle(self.draft.working_mut()).is_some() {
            self.history.open.push((self.document, toggle));
        }
    }

    pub fn get(&mut self) -> Option<&T> {
        (self.lens)(self.draft.working_mut()).map(|value| &*value)
    }

    /// Replaces a value that belongs to the entity with the given id.
    pub fn set(&mut self, owner: ObjectId, mut value: T)
    where
        T: PartialEq,
    {
        if self.get().is_some_and(|old| *old != value) {
            self.history.touched.push(owner);
            self.apply(move |old| {
                std::mem::swap(old, &mut value);
                Some(())
            });
        }
    }
}

impl<T: Entity> Handle<'_, Vec<T>> {
    /// With its gaps.
    pub fn items(&mut self) -> &[T] {
        self.get().map_or(&[], Vec::as_slice)
    }

    /// Appends a new entity, and returns its index.
    pub fn add(&mut self, mut entity: T) -> usize {
        *entity.span_mut() = self.history.new_span();
        self.put(entity)
    }

    /// Appends an entity that keeps its id, as it comes from elsewhere in the design.
    pub fn put(&mut self, entity: T) -> usize {
        let index = self.items().len();
        self.insert(index, entity);
        index
    }

    pub fn put_all(&mut self, entities: Vec<T>) {
        for entity in entities.into_iter().filter(|it| !it.is_gap()) {
            self.put(entity);
        }
    }

    /// Where entities leave gaps, only at the end.
    pub fn insert(&mut self, index: usize, entity: T) {
        let is_last = index >= self.items().len();
        self.history.touched.push(entity.id());
        self.toggle_presence(index, Some(entity));
        self.tell(index, if is_last { Index::arrived } else { |index, _, _| index.forget() });
    }

    pub fn remove(&mut self, index: usize) -> Option<T> {
        let entity = live_at(self.items(), index)?.clone();
        let count = self.items().len();
        self.history.touched.push(entity.id());
        self.tell(index, Index::removing);
        self.toggle_presence(index, None);
        if T::LEAVES_GAP {
            self.draft.has_gaps |= index + 1 < count;
        } else {
            (index..count - 1).for_each(|moved| self.tell(moved, Index::arrived));
        }
        Some(entity)
    }

    fn toggle_presence(&mut self, index: usize, mut absent: Option<T>) {
        if T::LEAVES_GAP {
            let mut other = absent.unwrap_or_else(T::gap);
            return self.apply(move |list| {
                list.resize_with(list.len().max(index + 1), T::gap);
                std::mem::swap(&mut list[index], &mut other);
                while list.pop_if(|last| last.is_gap()).is_some() {}
                Some(())
            });
        }
        self.apply(move |list| {
            match absent.take() {
                Some(entity) => list.insert(index.min(list.len()), entity),
                None => absent = Some((index < list.len()).then(|| list.remove(index))?),
            }
            Some(())
        });
    }

    /// Removes what is at these ascending indices, and returns it in its order.
    pub fn remove_many(&mut self, indices: Vec<usize>) -> Vec<T> {
        let mut removed =
            Vec::from_iter(indices.into_iter().rev().filter_map(|at| self.remove(at)));
        removed.reverse();
        removed
    }

    /// Removes what fits, and returns it in its order.
    pub fn remove_all(&mut self, fits: &dyn Fn(&T) -> bool) -> Vec<T> {
        let indices = self.positions(fits);
        self.remove_many(indices)
    }

    pub fn replace(&mut self, index: usize, mut entity: T) {
        if live_at(self.items(), index).is_some_and(|old| *old != entity) {
            self.history.touched.push(entity.id());
            self.tell(index, Index::replacing);
            self.apply(move |list| list.get_mut(index).map(|old| std::mem::swap(old, &mut entity)));
            self.tell(index, Index::arrived);
        }
    }

    pub fn update(&mut self, index: usize, change: impl FnOnce(&mut T)) {
        if let Some(mut entity) = live_at(self.items(), index).cloned() {
            change(&mut entity);
            self.replace(index, entity);
        }
    }

    pub fn update_all(&mut self, fits: &dyn Fn(&T) -> bool, change: &dyn Fn(&mut T)) {
        for index in self.positions(fits) {
            self.update(index, change);
        }
    }

    fn positions(&mut self, fits: &dyn Fn(&T) -> bool) -> Vec<usize> {
        let items = self.items();
        let (count, found) = (
            items.len(),
            live_places(items).filter(|(_, it)| fits(it)).map(|(at, _)| at).collect(),
        );
        self.history.indexes[self.document].charge(count as u64);
        found
    }
}
