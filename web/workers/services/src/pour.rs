//! Pours a board for the canvas and for runs.

use std::sync::Arc;

use eyrie_design::Design;
use eyrie_geometry::Ratsnest;
use eyrie_protocol::view::{Blob, PourService};

use crate::{Handler, Worker};

/// Works in one go: the page cancels by ending the worker.
#[derive(Default)]
pub struct Pourer;

impl Handler for Pourer {
    type Service = PourService;

    fn handle(&mut self, worker: &mut Worker<PourService>, board: Blob) -> Option<Blob> {
        let design = Design::read(&board.0).ok()?;
        let (mut ratsnest, mut reported) = (Ratsnest::new(&design), 0.0);
        while !ratsnest.step(&design) {
            if ratsnest.progress() >= reported + 0.01 {
                reported = ratsnest.progress();
                worker.page.emit(&reported);
            }
        }
        let bytes = postcard::to_stdvec(&ratsnest.finish()).expect("pours are plain data");
        Some(Blob(Arc::new(bytes)))
    }
}
