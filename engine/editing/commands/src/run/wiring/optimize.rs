//! OPTIMIZE.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::access::{Clicks, Edit};
use crate::edits::board::{self, is_airwire, signal_index};
use crate::edits::pick;
use crate::fault::{Fault, Outcome};
use crate::index::Land;
use crate::model::entity::{Entity, live, live_places};
use crate::model::object::distance_to_wire;
use crate::syntax::{Args, Word};

pub(crate) fn optimize(cx: &mut Edit, args: &mut Args) -> Outcome {
    if cx.design().board().is_none() {
        args.take_all();
        cx.note("OPTIMIZE is skipped: it only joins the wires of a board");
        return Ok(());
    }
    let mut signals = Vec::new();
    if args.is_empty() {
        join_wires(cx, Parent::Drawing, &FxHashSet::default());
        signals.extend(0..board::all_signals(cx).len());
    }
    let by_name = |cx: &mut Edit, signals: &mut Vec<usize>, word: Word, _: &mut Args| {
        signals
            .push(board::find_signal(cx, &word.text).ok_or(Fault::unknown("signal", &word.text))?);
        Ok(())
    };
    cx.clicks(args, &mut signals, by_name, |cx, signals, at, click| {
        let ids = pick::clicked(cx, at, click, &|id, _| signal_index(id).is_some());
        signals.extend(ids.into_iter().filter_map(signal_index));
        Ok(())
    })?;
    signals.dedup();
    let elements = cx.design().board().into_iter().flat_map(|board| live(&board.elements));
    let pads =
        elements.filter_map(|it| Land::all_of(cx.design(), it)).flatten().map(|land| land.at);
    let vias =
        board::all_signals(cx).iter().flat_map(|signal| live(&signal.vias)).map(|via| via.at);
    let fixed: FxHashSet<_> = pads.chain(vias).collect();
    cx.charge(20 * fixed.len());
    for signal in signals {
        join_wires(cx, Parent::Signal(signal as u32), &fixed);
    }
    Ok(())
}

/// Makes one wire of two alike that lie in a line, unless something else needs their joint.
fn join_wires(cx: &mut Edit, parent: Parent, fixed: &FxHashSet<Point>) {
    let mut list = cx.list::<Wire>(DrawingId::Board, parent);
    let mut wires: Vec<_> = list.items().iter().map(|it| (!it.is_gap()).then_some(*it)).collect();
    let mut ends = FxHashMap::<Point, Vec<usize>>::default();
    for (index, wire) in live_places(list.items()) {
        for end in [wire.from, wire.to] {
            ends.entry(end).or_default().push(index);
        }
    }
    for index in 0..wires.len() {
        while let Some((other, far, joined)) = next_join(&wires, index, &ends, fixed) {
            (wires[index], wires[other]) = (Some(joined), None);
            let at_far = ends.entry(far).or_default().iter_mut();
            at_far.filter(|known| **known == other).for_each(|known| *known = index);
        }
    }
    let mut absorbed = Vec::new();
    for (index, wire) in wires.into_iter().enumerate() {
        match wire {
            Some(wire) => list.replace(index, wire),
            None => absorbed.push(index),
        }
    }
    list.remove_many(absorbed);
}

/// The wire that continues this one, its far end, and the two as one.
fn next_join(
    wires: &[Option<Wire>],
    index: usize,
    ends: &FxHashMap<Point, Vec<usize>>,
    fixed: &FxHashSet<Point>,
) -> Option<(usize, Point, Wire)> {
    let own = wires[index].filter(|wire| wire.curve == 0.0 && !is_airwire(wire))?;
    [own.from, own.to].into_iter().filter(|joint| !fixed.contains(joint)).find_map(|joint| {
        let [first, second] = ends.get(&joint)?[..] else { return None };
        let other = if first == index { second } else { first };
        let next = wires[other].filter(|_| other != index)?;
        let far = if next.from == joint { next.to } else { next.from };
        let joined =
            if joint == own.to { Wire { to: far, ..own } } else { Wire { from: far, ..own } };
        let is_alike = Wire { from: own.from, to: own.to, ..next } == own;
        (is_alike && distance_to_wire(joint, &joined) < 1.0).then_some((other, far, joined))
    })
}
