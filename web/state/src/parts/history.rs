//! The states of files that Undo and Redo lead to.

use eyrie_host::{Change, path};

const MAX_STEPS: usize = 30;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Undo,
    Redo,
}

/// Each step is the changes that would put its files back.
#[derive(Default)]
pub(crate) struct History {
    pub undo: Vec<Vec<Change>>,
    pub redo: Vec<Vec<Change>>,
}

impl History {
    pub fn record(&mut self, way_back: Vec<Change>) {
        if self.undo.len() == MAX_STEPS {
            self.undo.remove(0);
        }
        self.undo.push(way_back);
        self.redo.clear();
    }

    /// The changes to make. `way_back` says how a file is now, which the other direction leads to.
    pub fn step(
        &mut self,
        direction: Direction,
        way_back: impl Fn(&str) -> Change,
    ) -> Option<Vec<Change>> {
        let (from, to) = match direction {
            Direction::Undo => (&mut self.undo, &mut self.redo),
            Direction::Redo => (&mut self.redo, &mut self.undo),
        };
        let step = from.pop()?;
        to.push(step.iter().map(|change| way_back(change.path())).collect());
        Some(step)
    }

    /// No step may overwrite a file that has been replaced since.
    pub fn notice(&mut self, changed: &str) {
        let is_concerned = |change: &Change| path::is_within(change.path(), changed);
        if self.undo.iter().chain(&self.redo).flatten().any(is_concerned) {
            *self = Self::default();
        }
    }
}
