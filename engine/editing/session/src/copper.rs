//! The poured copper that programs see after `RATSNEST`. It is poured when one is about to run.

use std::sync::Arc;

use eyrie_commands::Document;
use eyrie_design::Design;
use eyrie_geometry::{Pours, Ratsnest};

#[derive(Default)]
pub(crate) struct Copper {
    /// With the board that they were made for.
    poured: Option<(Arc<Design>, Arc<Pours>)>,
    pouring: Option<(Arc<Design>, Ratsnest)>,
    /// The board whose pours came from outside, and so are wanted without a command.
    given_for: Option<String>,
}

impl Copper {
    pub fn give(&mut self, board: &Document, pours: Arc<Pours>) {
        self.poured = Some((board.design().clone(), pours));
        self.given_for = Some(board.path().to_owned());
    }

    fn is_wanted(&self, board: &Document) -> bool {
        board.is_poured() || self.given_for.as_deref() == Some(board.path())
    }

    pub fn pours<'a>(&'a self, board: &'a Document) -> Option<&'a Arc<Pours>> {
        if let Some(pours) = board.pours() {
            return Some(pours);
        }
        let (design, pours) = self.poured.as_ref().filter(|_| self.is_wanted(board))?;
        Arc::ptr_eq(design, board.design()).then_some(pours)
    }

    /// Pours for a moment if that is needed. True when the board is ready.
    pub fn step(&mut self, board: &Document) -> bool {
        if !self.is_wanted(board) || self.pours(board).is_some() {
            return true;
        }
        let design = board.design();
        let begun = self.pouring.take().filter(|(earlier, _)| Arc::ptr_eq(earlier, design));
        let mut ratsnest = begun.map_or_else(|| Ratsnest::new(design), |(_, ratsnest)| ratsnest);
        let is_done = ratsnest.step(design);
        if is_done {
            self.poured = Some((design.clone(), Arc::new(ratsnest.finish())));
        } else {
            self.pouring = Some((design.clone(), ratsnest));
        }
        is_done
    }

    /// From 0 to 1, while it pours.
    pub fn progress(&self) -> Option<f32> {
        self.pouring.as_ref().map(|(_, ratsnest)| ratsnest.progress())
    }
}
