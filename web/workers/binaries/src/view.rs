//! The canvas's two services: pictures and answers, and pouring.

use std::sync::Arc;

use eyrie_design::Design;
use eyrie_geometry::Ratsnest;
use eyrie_host::MemoryHost;
use eyrie_protocol::view::{Blob, PourService, Request, ViewService};
use eyrie_services::View;
use js_sys::Uint8ClampedArray;

use crate::{Handler, Responder, emit};

impl Handler for View {
    type Service = ViewService;

    fn handle(&mut self, _: &mut MemoryHost, request: Request, responder: Responder<ViewService>) {
        match self.answer(request) {
            (reply, Some(picture)) => {
                responder.reply_with(&reply, &Uint8ClampedArray::from(picture.rgba()))
            }
            (reply, None) => responder.reply(&reply),
        }
    }
}

/// Works in one go: the page cancels by ending the worker.
#[derive(Default)]
pub struct Pourer;

impl Handler for Pourer {
    type Service = PourService;

    fn handle(&mut self, _: &mut MemoryHost, board: Blob, responder: Responder<PourService>) {
        responder.reply(&pour(&board.0));
    }
}

fn pour(board: &[u8]) -> Result<Blob, String> {
    let design = Design::read(board).map_err(|error| error.to_string())?;
    let (mut ratsnest, mut reported) = (Ratsnest::new(&design), 0.0);
    while !ratsnest.step(&design) {
        if ratsnest.progress() >= reported + 0.01 {
            reported = ratsnest.progress();
            emit::<PourService>(&reported);
        }
    }
    let bytes = postcard::to_stdvec(&ratsnest.finish()).map_err(|error| error.to_string())?;
    Ok(Blob(Arc::new(bytes)))
}
