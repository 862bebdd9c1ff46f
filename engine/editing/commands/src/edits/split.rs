//! What becomes of a signal or a segment when something is deleted from it.

use std::cell::RefCell;

use eyrie_design::*;
use eyrie_shapes::{DrawingId, Kind, Parent};
use rustc_hash::FxHashSet;

use super::board::{self, SIGNALS, is_bare, member_count};
use super::pieces::Pieces;
use super::{partner, schematic};
use crate::access::Edit;
use crate::model::entity::{Gapped, has_several, live};
use crate::model::object::{distance_to_wire, lies_on, meets, nets_of, segment_at};

/// What is cut off becomes a signal of its own, unless a polygon or the schematic holds it.
pub(crate) fn split_signal(cx: &mut Edit, index: usize, cuts: &[Point]) {
    let has_pads = !board::all_signals(cx)[index].contact_refs.is_empty();
    board::touch_signal(cx, index);
    if !cuts.is_empty() && has_pads && partner::partner(cx).is_some() {
        cx.warn("EAGLE wants RIPUP for this while the schematic is open");
    } else if !cuts.is_empty() && board::all_signals(cx)[index].polygons.is_empty() {
        let signal = &board::all_signals(cx)[index];
        cx.charge(20 * member_count(signal));
        let (class, pads) =
            (signal.class, cx.lookup().anchors_in(DrawingId::Board, Parent::Signal(index as u32)));
        let mut pieces = Pieces::of(live(&signal.wires));
        let members =
            live(&signal.wires).map(|it| it.from).chain(live(&signal.vias).map(|it| it.at));
        for piece in pieces.cut_off(cuts, members.chain(pads.iter().map(|pad| pad.at))) {
            let held = pads.iter().filter(|pad| pieces.at(pad.at) == piece);
            let held: FxHashSet<_> = held.map(|pad| (&pad.owner, &pad.name)).collect();
            let pieces = RefCell::new(&mut pieces);
            let is_in = |at: Point| pieces.borrow_mut().at(at) == piece;
            let contact_refs = board::contact_refs(cx, index)
                .remove_all(&|it| held.contains(&(&it.element, &it.pad)));
            let wires = board::in_signal::<Wire>(cx, index).remove_all(&|it| is_in(it.from));
            let vias = board::in_signal::<Via>(cx, index).remove_all(&|it| is_in(it.at));
            if contact_refs.len() > 1 || !wires.is_empty() || !vias.is_empty() {
                let name = cx.lookup().unused_name(&[SIGNALS], "S$");
                board::signals(cx).add(Signal {
                    name,
                    class,
                    contact_refs,
                    wires,
                    vias,
                    ..Signal::default()
                });
            }
        }
    }
    let rest = &board::all_signals(cx)[index];
    if is_bare(rest)
        && (rest.contact_refs.is_empty()
            || (!has_several(&rest.contact_refs) && partner::partner(cx).is_none()))
    {
        board::signals(cx).remove(index);
    }
}

/// What is cut off becomes a net of its own; of a bus, another segment.
pub(crate) fn split_segment(cx: &mut Edit, drawing: DrawingId, parent: Parent, cuts: &[Point]) {
    let Some((kind, index, number)) = segment_at(parent) else { return };
    partner::watch_segment(cx, drawing, parent);
    let net = &nets_of(cx.design(), drawing, kind)[index];
    let (name, class, mut segment) =
        (net.name.clone(), net.class, net.segments[number].without_gaps());
    let anchors = cx.lookup().anchors_in(drawing, parent);
    cx.charge((segment.wires.len() + anchors.len() + cuts.len()).pow(2));
    let place = |owner: &str, gate: &str, name: &str| {
        anchors
            .iter()
            .find(|it| (&*it.owner, &*it.gate, &*it.name) == (owner, gate, name))
            .map(|it| it.at)
    };
    let wires = segment.wires.clone();
    let is_held = |at: Point| {
        wires.iter().any(|wire| lies_on(at, wire))
            || anchors.iter().filter(|it| meets(it.at, at)).count() > 1
    };
    segment.pin_refs.retain(|it| place(&it.part, &it.gate, &it.pin).is_none_or(is_held));
    segment.port_refs.retain(|it| place(&it.module_instance, "", &it.port).is_none_or(is_held));
    let ends =
        || wires.iter().flat_map(|it| [it.from, it.to]).chain(anchors.iter().map(|it| it.at));
    segment.junctions.retain(|it| {
        !cuts.iter().any(|cut| meets(*cut, it.at))
            || ends().filter(|end| meets(*end, it.at)).count() > 2
    });

    let mut pieces = Pieces::of(&wires);
    for point in ends().chain(cuts.iter().copied()) {
        wires
            .iter()
            .filter(|wire| lies_on(point, wire))
            .for_each(|wire| pieces.join(point, wire.from));
    }
    let nearest = |at: Point| {
        wires
            .iter()
            .min_by(|a, b| distance_to_wire(at, a).total_cmp(&distance_to_wire(at, b)))
            .map(|it| it.from)
    };
    let mut others = Vec::new();
    for piece in pieces.cut_off(cuts, ends().filter(|at| is_held(*at))) {
        let mut has = |at: Option<Point>| at.is_some_and(|at| pieces.at(at) == piece);
        others.push(Segment {
            span: cx.new_span(),
            pin_refs: segment
                .pin_refs
                .extract_if(.., |it| has(place(&it.part, &it.gate, &it.pin)))
                .collect(),
            port_refs: segment
                .port_refs
                .extract_if(.., |it| has(place(&it.module_instance, "", &it.port)))
                .collect(),
            wires: segment.wires.extract_if(.., |it| has(Some(it.from))).collect(),
            junctions: segment.junctions.extract_if(.., |it| has(nearest(it.at))).collect(),
            labels: segment.labels.extract_if(.., |it| has(nearest(it.lettering.at))).collect(),
            probes: segment.probes.extract_if(.., |it| has(nearest(it.lettering.at))).collect(),
        });
    }
    let is_supplied = |it: &Segment| {
        let mut pins = it.pin_refs.iter().filter_map(|pin| cx.lookup().pin(drawing, pin));
        pins.any(|pin| pin.supply.as_ref() == Some(&name))
    };
    let keeping = others.extract_if(.., |it| kind == Kind::Bus || is_supplied(it)).collect();
    let mut segments = schematic::segments(cx, drawing, kind, index);
    if !segment.wires.is_empty() || segment.pin_refs.len() + segment.port_refs.len() > 1 {
        segments.replace(number, segment);
    } else {
        segments.remove(number);
    }
    segments.put_all(keeping);
    let is_empty = segments.items().is_empty();
    for segment in others {
        let (name, segments) = (schematic::unused_net_name(cx, drawing, kind), vec![segment]);
        schematic::nets(cx, drawing, kind).add(Net { name, class, segments, ..Net::default() });
    }
    if is_empty {
        schematic::nets(cx, drawing, kind).remove(index);
    }
}
