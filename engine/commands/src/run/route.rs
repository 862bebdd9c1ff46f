//! RATSNEST, RIPUP and ROUTE: between airwires and tracks.

use std::sync::Arc;

use eyrie_design::*;
use eyrie_geometry::Pours;
use eyrie_shapes::{DrawingId, Parent};
use eyrie_text::wildcard_match;

use crate::Outcome;
use crate::context::{Context, Request};
use crate::history::Entity;
use crate::syntax::Args;

pub(super) fn is_airwire(wire: &Wire) -> bool {
    wire.layer == layer::UNROUTED
}

fn fits(pattern: &str, name: &str) -> bool {
    same_name(pattern, name) || wildcard_match(pattern, name)
}

pub(crate) fn ratsnest(cx: &mut Context, args: &mut Args) -> Outcome {
    if cx.design().board().is_none() {
        args.take_all();
        cx.note("RATSNEST is skipped: only a board has airwires");
        return Ok(());
    }
    let mut hides = false;
    while let Some(word) = args.next_word() {
        let pattern = word.bare().and_then(|text| text.strip_prefix('!')).inspect(|_| hides = true);
        let pattern = pattern.unwrap_or(&word.text);
        let differs = |it: &Signal| it.airwires_hidden != hides && fits(pattern, &it.name);
        cx.signals().update_all(&differs, &|signal| signal.airwires_hidden = hides);
    }
    cx.request = Some(Request::Ratsnest);
    Ok(())
}

/// Replaces the airwires, except where the old ones are just as good.
pub(crate) fn take_ratsnest(cx: &mut Context, pours: Pours) {
    /// Files round coordinates, so each airwire's length may differ by this much: 1 µm.
    const TOLERANCE: f64 = 320.0;
    let count = cx.design().board().map_or(0, |board| board.signals.len());
    for index in 0..count {
        let Some(signal) = cx.design().board().map(|board| &board.signals[index]) else { break };
        let (old, new) = (signal.wires.iter().filter(|it| is_airwire(it)), pours.airwires(index));
        let gain =
            old.clone().map(Wire::length).sum::<f64>() - new.iter().map(Wire::length).sum::<f64>();
        if old.count() != new.len() || gain.abs() > TOLERANCE * new.len() as f64 {
            cx.history.touch(signal.identity());
            let mut wires = cx.list::<Wire>(DrawingId::Board, Parent::Signal(index as u32));
            wires.remove_all(&is_airwire);
            new.into_iter().for_each(|wire| drop(wires.add(wire)));
        }
    }
    let is_poured = cx.settings().pours_on_ratsnest;
    let document = cx.document_mut();
    (document.is_poured, document.pours) = (is_poured, is_poured.then(|| Arc::new(pours)));
}
