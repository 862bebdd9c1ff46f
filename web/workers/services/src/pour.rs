//! Pours a board for the canvas and for runs.

use std::sync::Arc;

use eyrie_design::Design;
use eyrie_geometry::CopperCache;
use eyrie_protocol::view::{Blob, PourService};

use crate::{Handler, Worker};

/// Works in one go: the page cancels by ending the worker.
#[derive(Default)]
pub struct Pourer;

impl Handler for Pourer {
    type Service = PourService;

    fn handle(&mut self, worker: &mut Worker<PourService>, board: Blob) -> Option<Blob> {
        let design = Design::read(&board.0).ok()?;
        let (mut copper, mut reported) = (CopperCache::new(Arc::new(design)), 0.0);
        while copper.step().is_none() {
            if let Some(done) = copper.progress().filter(|done| *done >= reported + 0.01) {
                reported = done;
                worker.page.emit(&reported);
            }
        }
        let bytes = postcard::to_stdvec(copper.complete()).expect("pours are plain data");
        Some(Blob(Arc::new(bytes)))
    }
}
