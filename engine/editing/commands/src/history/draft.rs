//! A design that is being edited.

use std::sync::{Arc, OnceLock};

use eyrie_design::Design;

use crate::model::entity::Gapped;

/// Only the history can change it.
#[derive(Clone)]
pub(crate) struct Draft {
    working: Arc<Design>,
    pub(super) has_gaps: bool,
    /// Made when it is asked for, so that a script pays for it once and not after each slice.
    closed: OnceLock<Arc<Design>>,
}

impl Draft {
    pub fn new(design: Arc<Design>) -> Self {
        Self { working: design, has_gaps: false, closed: OnceLock::new() }
    }

    pub fn has_gaps(&self) -> bool {
        self.has_gaps
    }

    /// With a gap where something has been deleted. The positions that commands hold are in this.
    pub fn working(&self) -> &Arc<Design> {
        &self.working
    }

    /// Without gaps, as everyone but the commands sees it. After an edit this may cost a copy.
    pub fn closed(&self) -> &Arc<Design> {
        match self.has_gaps {
            true => self.closed.get_or_init(|| Arc::new(Design::without_gaps(&self.working))),
            false => &self.working,
        }
    }

    pub(super) fn working_mut(&mut self) -> &mut Design {
        self.closed.take();
        Arc::make_mut(&mut self.working)
    }
}
