//! The one owner of a board's poured copper.

use std::sync::{Arc, OnceLock};

use eyrie_design::Design;

use crate::{Pours, Ratsnest};

/// The pours of a board, worked out when they are first asked for, and kept for as long as
/// nothing changes that they depend on. Clones share what is worked out for the same board.
#[non_exhaustive]
pub struct CopperCache {
    /// The state of the board that everything here is for.
    basis: Arc<Design>,
    pours: Arc<OnceLock<Arc<Pours>>>,
    /// The same, less the polygons that were ripped up since.
    ripped_up: Option<Arc<Pours>>,
    pouring: Option<Box<Ratsnest>>,
}

impl CopperCache {
    /// Nothing is poured yet.
    pub fn new(design: Arc<Design>) -> Self {
        Self { basis: design, pours: Arc::default(), ripped_up: None, pouring: None }
    }

    /// Turns to the design as it is now, and drops what no longer holds for it.
    pub fn follow(&mut self, design: &Arc<Design>) -> &mut Self {
        let has_work = self.pours.get().is_some() || self.pouring.is_some();
        if Arc::ptr_eq(&self.basis, design) || (has_work && pours_alike(&self.basis, design)) {
            self.basis = Arc::clone(design);
        } else {
            *self = Self::new(Arc::clone(design));
        }
        self
    }

    /// The pours of this design, if they are at hand.
    pub fn pours_of(&self, design: &Arc<Design>) -> Option<&Arc<Pours>> {
        self.pours()
            .filter(|_| Arc::ptr_eq(&self.basis, design) || pours_alike(&self.basis, design))
    }

    fn pours(&self) -> Option<&Arc<Pours>> {
        self.ripped_up.as_ref().or(self.pours.get())
    }

    /// Pours for a few hundredths of a second, if that is needed. `None` asks for another call.
    pub fn step(&mut self) -> Option<Arc<Pours>> {
        let begun = self.pouring.take();
        if self.pours.get().is_none() {
            let mut ratsnest = begun.unwrap_or_else(|| Box::new(Ratsnest::new(&self.basis)));
            if ratsnest.step(&self.basis) {
                self.pours.get_or_init(|| Arc::new(ratsnest.finish()));
            } else {
                self.pouring = Some(ratsnest);
            }
        }
        self.pours().cloned()
    }

    /// From 0 to 1, between the first step and the last.
    pub fn progress(&self) -> Option<f32> {
        self.pouring.as_deref().map(Ratsnest::progress)
    }

    /// The pours of all polygons, in one go, for a caller that cannot come back.
    pub fn complete(&self) -> &Pours {
        self.pours.get_or_init(|| Arc::new(Pours::compute(&self.basis)))
    }

    /// Takes what was poured elsewhere for this board, such as in another worker.
    pub fn accept(&mut self, pours: Arc<Pours>) {
        (self.pours, self.ripped_up, self.pouring) = (Arc::new(pours.into()), None, None);
    }

    /// Takes the polygons of a signal back to their outlines, until the board changes.
    pub fn rip_up(&mut self, signal: usize) {
        self.ripped_up = self.ripped_up.take().or_else(|| self.pours.get().cloned());
        self.ripped_up.iter_mut().for_each(|pours| Arc::make_mut(pours).unpour(signal));
    }

    /// Brings back all that was ripped up.
    pub fn restore(&mut self) {
        self.ripped_up = None;
    }
}

/// A pour that is under way stays with the original.
impl Clone for CopperCache {
    fn clone(&self) -> Self {
        let (pours, ripped_up) = (Arc::clone(&self.pours), self.ripped_up.clone());
        Self { basis: Arc::clone(&self.basis), pours, ripped_up, pouring: None }
    }
}

/// The version and the settings choose the font of texts, which pours keep clear of.
fn pours_alike(one: &Design, other: &Design) -> bool {
    let Design { version, settings, content, source: _, grid: _, layers: _ } = one;
    (version, settings, content) == (&other.version, &other.settings, &other.content)
}
