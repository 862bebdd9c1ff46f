//! Every edit of a design goes through here, so that it can be undone and traced to its command.

mod draft;
mod handle;

use eyrie_design::{Design, ObjectId, Span};
use rustc_hash::FxHashMap;

use crate::fault::Outcome;
use crate::index::Index;
use crate::script::Cause;

pub(crate) use draft::Draft;
pub(crate) use handle::Handle;

/// How many objects commands may make before the result is kept.
const MAX_MADE: usize = 2_000_000;

/// Applying it once more takes an edit back, and a third time makes it again.
type Toggle = Box<dyn FnMut(&mut Design) -> Option<()>>;
type Edits = Vec<(usize, Toggle)>;

#[derive(Default)]
pub(crate) struct History {
    /// The edits of the command that is running.
    open: Edits,
    done: Vec<Edits>,
    undone: Vec<Edits>,
    /// What the running command has touched.
    touched: Vec<ObjectId>,
    causes: Vec<Cause>,
    /// Indices into `causes`.
    last_cause: FxHashMap<ObjectId, u32>,
    /// How many objects have been made since the last keep.
    made: usize,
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
            self.last_cause.extend(self.touched.drain(..).map(|id| (id, index)));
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
    pub fn roll_back(&mut self, documents: &mut [impl AsMut<Draft>]) {
        self.forget_indexes();
        toggle_all(&mut self.open, documents);
        self.open.clear();
        self.touched.clear();
        self.made = self.made_before_command;
    }

    pub fn undo(&mut self, documents: &mut [impl AsMut<Draft>]) -> bool {
        let Some(mut edits) = self.done.pop() else { return false };
        self.forget_indexes();
        toggle_all(&mut edits, documents);
        self.undone.push(edits);
        true
    }

    pub fn redo(&mut self, documents: &mut [impl AsMut<Draft>]) -> bool {
        let Some(mut edits) = self.undone.pop() else { return false };
        self.forget_indexes();
        toggle_all(&mut edits, documents);
        self.done.push(edits);
        true
    }

    pub fn open_edits(&self) -> usize {
        self.open.len()
    }

    /// Refuses to make this many more objects if that passes the limit.
    pub fn check_room(&self, more: usize) -> Outcome {
        if self.made.saturating_add(more) > MAX_MADE {
            return Err(fault!("the limit of {MAX_MADE} new objects is reached"));
        }
        Ok(())
    }

    pub fn forget_causes(&mut self) {
        self.causes.clear();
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
    pub fn last_to_touch(&self, ids: &[ObjectId]) -> Option<u32> {
        ids.iter().filter_map(|id| self.last_cause.get(id).copied()).max()
    }

    pub fn cause(&self, command: u32) -> Option<&Cause> {
        self.causes.get(command as usize)
    }

    /// Records that the running command has changed something inside this entity.
    pub fn touch(&mut self, id: ObjectId) {
        self.touched.push(id);
    }

    /// An id for something that the running command makes.
    pub fn new_span(&mut self) -> Span {
        self.last_number = self.last_number.wrapping_add(1);
        self.made += 1;
        let span = Span::numbered(self.last_number);
        self.touched.push(span.id());
        span
    }
}

/// Toggles the last edit first, and leaves them in the order for the way back.
fn toggle_all(edits: &mut Edits, documents: &mut [impl AsMut<Draft>]) {
    edits.reverse();
    for (document, toggle) in edits {
        toggle(documents[*document].as_mut().working_mut());
    }
}
