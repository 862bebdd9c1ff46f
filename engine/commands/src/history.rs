//! Every edit of a design goes through here, so that it can be undone and traced to its command.

use std::rc::Rc;
use std::sync::Arc;

use eyrie_design::*;
use rustc_hash::FxHashMap;

use crate::document::Document;
use crate::index::{Entry, Index, List};
use crate::script::Cause;

/// When more than this is removed at once, the index is made anew rather than told.
const MOST_FOLLOWED: usize = 1000;
const EDIT_COST: u64 = 30;

/// Something in a design that has an identity.
pub(crate) trait Entity: Clone + PartialEq + 'static {
    fn span(&self) -> Span;
    fn span_mut(&mut self) -> &mut Span;

    fn identity(&self) -> u64 {
        self.span().identity()
    }
}

macro_rules! entities {
    ($($name:ident)+) => {$(
        impl Entity for $name {
            fn span(&self) -> Span { self.span }
            fn span_mut(&mut self) -> &mut Span { &mut self.span }
        }
    )+};
}

entities! {
    Attribute Circle Class Connect ContactRef Description DesignRules Device DeviceSet Dimension
    Element Frame Gate Grid Hole Instance Junction Label Layer Library Module ModuleInstance Net
    Package Package3d Pad Part Pin PinRef Polygon Rectangle Segment Sheet Signal Smd Spline Symbol
    Technology Text VariantDef Via Wire
}

/// Applying it once more takes an edit back, and a third time makes it again.
type Toggle = Box<dyn FnMut(&mut Design) -> Option<()>>;
type Lens<T> = Rc<dyn Fn(&mut Design) -> Option<&mut T>>;
type Edits = Vec<(usize, Toggle)>;

#[derive(Default)]
pub(crate) struct History {
    /// The edits of the command that is running.
    open: Edits,
    done: Vec<Edits>,
    undone: Vec<Edits>,
    /// Identities that the running command has touched.
    touched: Vec<u64>,
    causes: Vec<Cause>,
    /// Indices into `causes`: by the number of an entity that a command made, and else by identity.
    last_cause_of_made: Vec<Option<u32>>,
    last_cause: FxHashMap<u64, u32>,
    /// How many objects have been made since the last keep.
    pub made: usize,
    made_before_command: usize,
    last_number: u32,
    /// By document.
    indexes: Vec<Index>,
}

impl History {
    /// Ends a command. `UNDO` passes over one that only changes the view.
    pub fn commit(&mut self, cause: &Cause, is_undoable: bool) {
        if !self.touched.is_empty() {
            let index = self.causes.len() as u32;
            self.causes.push(cause.clone());
            self.last_cause_of_made.resize(self.last_number as usize + 1, None);
            for identity in self.touched.drain(..) {
                match usize::try_from(identity)
                    .ok()
                    .and_then(|it| self.last_cause_of_made.get_mut(it))
                {
                    Some(last) => *last = Some(index),
                    None => drop(self.last_cause.insert(identity, index)),
                }
            }
        }
        if is_undoable && !self.open.is_empty() {
            self.done.push(self.open.drain(..).collect());
            self.undone.clear();
        }
        self.open.clear();
        self.made_before_command = self.made;
    }

    /// Ends a command that `UNDO` takes back together with the one before it.
    pub fn commit_to_last(&mut self, cause: &Cause) {
        if !self.open.is_empty() {
            self.undone.clear();
        }
        if let Some(last) = self.done.last_mut() {
            last.append(&mut self.open);
        }
        self.commit(cause, false);
    }

    /// Takes back what a refused command has done so far.
    pub fn roll_back(&mut self, documents: &mut [Document]) {
        self.forget_indexes();
        toggle_all(&mut self.open, documents);
        self.open.clear();
        self.touched.clear();
        self.made = self.made_before_command;
    }

    pub fn undo(&mut self, documents: &mut [Document]) -> bool {
        let Some(mut edits) = self.done.pop() else { return false };
        self.forget_indexes();
        toggle_all(&mut edits, documents);
        self.undone.push(edits);
        true
    }

    pub fn redo(&mut self, documents: &mut [Document]) -> bool {
        let Some(mut edits) = self.undone.pop() else { return false };
        self.forget_indexes();
        toggle_all(&mut edits, documents);
        self.done.push(edits);
        true
    }

    pub fn open_edits(&self) -> usize {
        self.open.len()
    }

    pub fn has_open_edits(&self) -> bool {
        !self.open.is_empty()
    }

    pub fn forget_causes(&mut self) {
        self.causes.clear();
        self.last_cause_of_made.clear();
        self.last_cause.clear();
        (self.made, self.made_before_command) = (0, 0);
    }

    pub fn forget_edits(&mut self) {
        self.done.clear();
        self.undone.clear();
        self.forget_indexes();
    }

    /// Gives each of this many documents an index.
    pub fn cover(&mut self, documents: usize) {
        self.indexes.resize_with(documents, Index::default);
    }

    pub fn index(&self, document: usize) -> &Index {
        &self.indexes[document]
    }

    pub fn forget_indexes(&mut self) {
        self.indexes.iter_mut().for_each(Index::forget);
    }

    /// The fuel that finding and editing has used since the last call.
    pub fn take_cost(&self) -> u64 {
        self.indexes.iter().map(Index::take_cost).sum()
    }

    /// The number of the last command that touched any of these.
    pub fn last_to_touch(&self, identities: &[u64]) -> Option<u32> {
        let last = |identity: &u64| {
            let made =
                usize::try_from(*identity).ok().and_then(|it| self.last_cause_of_made.get(it));
            made.map_or_else(|| self.last_cause.get(identity).copied(), |last| *last)
        };
        identities.iter().filter_map(last).max()
    }

    pub fn cause(&self, command: u32) -> Option<&Cause> {
        self.causes.get(command as usize)
    }

    /// Records that the running command has changed something inside this entity.
    pub fn touch(&mut self, identity: u64) {
        self.touched.push(identity);
    }

    /// An identity for something that the running command makes.
    pub fn new_span(&mut self) -> Span {
        self.last_number = self.last_number.wrapping_add(1);
        self.made += 1;
        let span = Span::numbered(self.last_number);
        self.touched.push(span.identity());
        span
    }
}

/// Toggles the last edit first, and leaves them in the order for the way back.
fn toggle_all(edits: &mut Edits, documents: &mut [Document]) {
    edits.reverse();
    for (document, toggle) in edits {
        toggle(Arc::make_mut(&mut documents[*document].design));
    }
}

/// Write access to one value in a design. Where the lens finds nothing, nothing happens.
pub(crate) struct Handle<'a, T> {
    design: &'a mut Design,
    document: usize,
    history: &'a mut History,
    lens: Lens<T>,
    /// Its address, if it is a list that the index must be told about.
    list: Option<List>,
}

impl<'a, T: 'static> Handle<'a, T> {
    pub fn new(
        design: &'a mut Arc<Design>,
        document: usize,
        history: &'a mut History,
        lens: Lens<T>,
    ) -> Self {
        Self { design: Arc::make_mut(design), document, history, lens, list: None }
    }

    pub fn indexed_as(self, list: impl Into<Option<List>>) -> Self {
        Self { list: list.into(), ..self }
    }

    fn tell(&mut self, position: usize, event: fn(&mut Index, &Design, Entry)) {
        if let Some(list) = self.list {
            event(&mut self.history.indexes[self.document], self.design, list.entry(position));
        }
    }

    fn apply(&mut self, mut change: impl FnMut(&mut T) -> Option<()> + 'static) {
        self.history.indexes[self.document].charge(EDIT_COST);
        let lens = self.lens.clone();
        let mut toggle: Toggle = Box::new(move |design| change(lens(design)?));
        if toggle(self.design).is_some() {
            self.history.open.push((self.document, toggle));
        }
    }

    pub fn get(&mut self) -> Option<&T> {
        (self.lens)(self.design).map(|value| &*value)
    }

    /// Replaces a value that belongs to the entity with the given identity.
    pub fn set(&mut self, owner: u64, mut value: T)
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
    pub fn items(&mut self) -> &[T] {
        self.get().map_or(&[], Vec::as_slice)
    }

    /// Appends a new entity, and returns its index.
    pub fn add(&mut self, mut entity: T) -> usize {
        *entity.span_mut() = self.history.new_span();
        self.put(entity)
    }

    /// Appends an entity that keeps its identity, as it comes from elsewhere in the design.
    pub fn put(&mut self, entity: T) -> usize {
        let index = self.items().len();
        self.insert(index, entity);
        index
    }

    pub fn put_all(&mut self, entities: Vec<T>) {
        for entity in entities {
            self.put(entity);
        }
    }

    pub fn insert(&mut self, index: usize, entity: T) {
        let is_last = index >= self.items().len();
        self.history.touched.push(entity.identity());
        self.toggle_presence(index, Some(entity));
        self.tell(index, if is_last { Index::arrived } else { |index, _, _| index.forget() });
    }

    pub fn remove(&mut self, index: usize) -> Option<T> {
        let entity = self.items().get(index)?.clone();
        let shifted = size_of_val(&self.items()[index..]);
        self.history.indexes[self.document].charge(shifted as u64 / 100);
        self.history.touched.push(entity.identity());
        self.tell(index, Index::removing);
        self.toggle_presence(index, None);
        Some(entity)
    }

    fn toggle_presence(&mut self, index: usize, mut absent: Option<T>) {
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
        if indices.len() <= MOST_FOLLOWED {
            let mut removed =
                Vec::from_iter(indices.into_iter().rev().filter_map(|at| self.remove(at)));
            removed.reverse();
            return removed;
        }
        let (mut kept, mut removed) = (Vec::new(), Vec::new());
        for (index, entity) in self.items().iter().enumerate() {
            let is_doomed = indices.get(removed.len()) == Some(&index);
            if is_doomed { &mut removed } else { &mut kept }.push(entity.clone());
        }
        self.history.touched.extend(removed.iter().map(T::identity));
        self.history.indexes[self.document].charge(EDIT_COST * (kept.len() + removed.len()) as u64);
        self.tell(0, |index, _, _| index.forget());
        self.apply(move |list| {
            std::mem::swap(list, &mut kept);
            Some(())
        });
        removed
    }

    /// Removes what fits, and returns it in its order.
    pub fn remove_all(&mut self, fits: &dyn Fn(&T) -> bool) -> Vec<T> {
        let indices = self.positions(fits);
        self.remove_many(indices)
    }

    pub fn replace(&mut self, index: usize, mut entity: T) {
        if self.items().get(index).is_some_and(|old| *old != entity) {
            self.history.touched.push(entity.identity());
            self.tell(index, Index::replacing);
            self.apply(move |list| list.get_mut(index).map(|old| std::mem::swap(old, &mut entity)));
            self.tell(index, Index::arrived);
        }
    }

    pub fn update(&mut self, index: usize, change: impl FnOnce(&mut T)) {
        if let Some(mut entity) = self.items().get(index).cloned() {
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
        let (count, found) =
            (items.len(), (0..items.len()).filter(|at| fits(&items[*at])).collect());
        self.history.indexes[self.document].charge(count as u64);
        found
    }
}
