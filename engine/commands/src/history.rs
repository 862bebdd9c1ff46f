//! Every edit of a design goes through here, so that it can be undone and traced to its command.

use std::rc::Rc;
use std::sync::Arc;

use eyrie_design::*;
use rustc_hash::FxHashMap;

use crate::document::Document;
use crate::script::Cause;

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
    last_cause: FxHashMap<u64, u32>,
    /// How many objects have been made since the last keep.
    pub made: usize,
    made_before_command: usize,
    last_number: u32,
}

impl History {
    /// Ends a command. `UNDO` passes over one that only changes the view.
    pub fn commit(&mut self, cause: &Cause, is_undoable: bool) {
        if !self.touched.is_empty() {
            let index = self.causes.len() as u32;
            self.causes.push(cause.clone());
            self.last_cause.extend(self.touched.drain(..).map(|identity| (identity, index)));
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
        toggle_all(&mut self.open, documents);
        self.open.clear();
        self.touched.clear();
        self.made = self.made_before_command;
    }

    pub fn undo(&mut self, documents: &mut [Document]) -> bool {
        let Some(mut edits) = self.done.pop() else { return false };
        toggle_all(&mut edits, documents);
        self.undone.push(edits);
        true
    }

    pub fn redo(&mut self, documents: &mut [Document]) -> bool {
        let Some(mut edits) = self.undone.pop() else { return false };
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
        self.last_cause.clear();
        (self.made, self.made_before_command) = (0, 0);
    }

    pub fn forget_edits(&mut self) {
        self.done.clear();
        self.undone.clear();
    }

    /// The last command that touched any of these.
    pub fn cause(&self, identities: &[u64]) -> Option<(u32, &Cause)> {
        let index =
            *identities.iter().filter_map(|identity| self.last_cause.get(identity)).max()?;
        Some((index, &self.causes[index as usize]))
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
}

impl<'a, T: 'static> Handle<'a, T> {
    pub fn new(
        design: &'a mut Arc<Design>,
        document: usize,
        history: &'a mut History,
        lens: Lens<T>,
    ) -> Self {
        Self { design: Arc::make_mut(design), document, history, lens }
    }

    fn apply(&mut self, mut change: impl FnMut(&mut T) -> Option<()> + 'static) {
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

    pub fn insert(&mut self, index: usize, entity: T) {
        self.history.touched.push(entity.identity());
        self.toggle_presence(index, Some(entity));
    }

    pub fn remove(&mut self, index: usize) -> Option<T> {
        let entity = self.items().get(index)?.clone();
        self.history.touched.push(entity.identity());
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

    /// Removes what fits, and returns it in its order.
    pub fn remove_all(&mut self, fits: &dyn Fn(&T) -> bool) -> Vec<T> {
        let indices = self.positions(fits);
        let mut removed: Vec<_> =
            indices.into_iter().rev().filter_map(|at| self.remove(at)).collect();
        removed.reverse();
        removed
    }

    pub fn replace(&mut self, index: usize, mut entity: T) {
        if self.items().get(index).is_some_and(|old| *old != entity) {
            self.history.touched.push(entity.identity());
            self.apply(move |list| list.get_mut(index).map(|old| std::mem::swap(old, &mut entity)));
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
        (0..items.len()).filter(|index| fits(&items[*index])).collect()
    }
}
