//! For commands that choose among the open designs, or go back and forth in the history.

use eyrie_text::Role;

use super::context::Context;
use super::edit::Edit;
use crate::state::{Document, State};

pub(crate) struct Desk<'a> {
    inner: Edit<'a>,
}

reads_as_context!(Desk);

impl<'a> Desk<'a> {
    pub fn new(context: Context<'a>) -> Self {
        Self { inner: Edit::new(context) }
    }

    /// Only while a design is open.
    pub fn editing(&mut self) -> &mut Edit<'a> {
        &mut self.inner
    }

    pub fn state_mut(&mut self) -> &mut State {
        self.state
    }

    /// Puts it in the place of the one with its path, if there is one. Returns its index.
    pub fn open(&mut self, document: Document) -> usize {
        let Context { state, history, .. } = &mut *self.inner;
        if document.is_new {
            history.forget_edits();
        }
        let index = state.open(document);
        history.cover(state.documents.len());
        index
    }

    /// Goes to the nearest open design of a kind: this one, its partner, or one visited before.
    pub fn go_to(&mut self, role: Role) -> bool {
        let state = self.state_mut();
        let partner = state.current.and_then(|current| state.partner_of(current));
        let visited = state.visited.iter().rev().copied();
        let mut nearest = state.current.into_iter().chain(partner).chain(visited);
        let found = nearest.find(|index| state.documents[*index].role() == role);
        found.inspect(|index| state.switch_to(*index)).is_some()
    }

    /// False if there is nothing to undo.
    pub fn undo(&mut self) -> bool {
        let Context { state, history, .. } = &mut *self.inner;
        history.undo(&mut state.documents)
    }

    pub fn redo(&mut self) -> bool {
        let Context { state, history, .. } = &mut *self.inner;
        history.redo(&mut state.documents)
    }
}
