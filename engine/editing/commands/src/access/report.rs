//! What a command tells the editor besides its result.

use std::cell::{Cell, RefCell};

use eyrie_host::Channel;

pub(crate) struct Report {
    pub(super) command: &'static str,
    cost: Cell<u64>,
    notes: RefCell<Vec<(Channel, String)>>,
}

impl Report {
    pub fn new(command: &'static str) -> Self {
        Self { command, cost: Cell::default(), notes: RefCell::default() }
    }

    pub(super) fn charge(&self, objects: usize) {
        self.cost.set(self.cost.get() + objects as u64);
    }

    pub(super) fn say(&self, channel: Channel, text: String) {
        self.notes.borrow_mut().push((channel, text));
    }

    /// The fuel that the command has used, and its notes.
    pub fn finish(self) -> (u64, Vec<(Channel, String)>) {
        (self.cost.get(), self.notes.into_inner())
    }
}
