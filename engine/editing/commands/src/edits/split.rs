//! What becomes of a signal or a segment when something is deleted from it.

use std::collections::{BTreeMap, VecDeque};

use eyrie_design::*;
use eyrie_shapes::{DrawingId, Kind, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use super::board::{self, SIGNALS, is_bare};
use super::{partner, schematic};
use crate::access::{Context, Edit};
use crate::index::{List, Topic};
use crate::model::area::Area;
use crate::model::entity::{Gapped, has_several, live_places};
use crate::model::object::{Seen, distance_to_wire, lies_on, meets, nets_of, segment_at};

/// Finding a member of a signal by its place costs as much as looking through this many.
const SEARCH_COST: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Member {
    Wire,
    Via,
    Pad,
}

/// The two ends of each, by its position in the signal.
type Members = BTreeMap<(Member, usize), [Point; 2]>;

fn pieces_of(members: &Members) -> Pieces {
    let mut pieces = Pieces::default();
    members.values().for_each(|[from, to]| pieces.join(*from, *to));
    pieces
}

fn all_members(cx: &Context, signal: usize) -> Members {
    let Signal { wires, vias, .. } = &board::all_signals(cx)[signal];
    let wires = live_places(wires).map(|(index, it)| ((Member::Wire, index), [it.from, it.to]));
    let vias = live_places(vias).map(|(index, it)| ((Member::Via, index), [it.at; 2]));
    let pads = List::Contacts(DrawingId::Board, Parent::Signal(signal as u32)).entries(cx.design());
    let pads =
        pads.filter_map(|it| Some(((Member::Pad, it.index()), [cx.lookup().anchor(it)?.at; 2])));
    wires.chain(vias).chain(pads).collect()
}

/// What hangs together with a point, nearest first, until there is more than `most`.
fn members_near(cx: &Context, signal: usize, start: Point, most: usize) -> Members {
    let (lookup, parent) = (cx.lookup(), Parent::Signal(signal as u32));
    let (mut found, mut reached, mut waiting) =
        (Members::new(), FxHashSet::default(), VecDeque::from([start]));
    while let Some(at) = waiting.pop_front().filter(|_| found.len() <= most) {
        if !reached.insert(at) {
            continue;
        }
        let vias = lookup.near(Topic::Terminals(DrawingId::Board), Area::at(at));
        for (id, seen) in lookup.ending_in(DrawingId::Board, Area::at(at)).into_iter().chain(vias) {
            let (member, ends) = match seen {
                Seen::Wire(it) => (Member::Wire, [it.from, it.to]),
                Seen::Via(it) => (Member::Via, [it.at; 2]),
                _ => continue,
            };
            if id.parent == parent && ends.contains(&at) {
                found.insert((member, id.index as usize), ends);
                waiting.extend(ends);
            }
        }
        let lands = lookup.lands_near(Area::at(at)).filter(|land| land.at == at);
        for pad in lands.flat_map(|land| lookup.connections(DrawingId::Board, &land.element.name)) {
            if pad.list.parent() == parent && lookup.anchor(pad).is_some_and(|it| it.at == at) {
                found.insert((Member::Pad, pad.index()), [at; 2]);
            }
        }
    }
    found
}

/// All of each piece at the cuts, except that of the largest only enough to show that it is.
fn members_at(cx: &Context, signal: usize, cuts: &[Point]) -> Members {
    let Signal { wires, vias, contact_refs, .. } = &board::all_signals(cx)[signal];
    let (count, mut most) = (wires.len() + vias.len() + contact_refs.len(), 2);
    while SEARCH_COST * most * cuts.len() < count {
        let (mut members, mut unfinished) = (Members::new(), Vec::new());
        for cut in cuts {
            let near = members_near(cx, signal, *cut, most);
            unfinished.extend((near.len() > most).then_some(*cut));
            members.extend(near);
        }
        let mut pieces = pieces_of(&members);
        if unfinished.windows(2).all(|pair| pieces.at(pair[0]) == pieces.at(pair[1])) {
            return members;
        }
        most *= 4;
    }
    cx.charge(20 * count);
    all_members(cx, signal)
}

/// What is cut off becomes a signal of its own, unless a polygon or the schematic holds it.
pub(crate) fn split_signal(cx: &mut Edit, index: usize, cuts: &[Point]) {
    let has_pads = !board::all_signals(cx)[index].contact_refs.is_empty();
    board::touch_signal(cx, index);
    if !cuts.is_empty() && has_pads && partner::partner(cx).is_some() {
        cx.warn("EAGLE wants RIPUP for this while the schematic is open");
    } else if !cuts.is_empty() && board::all_signals(cx)[index].polygons.is_empty() {
        let (class, members) = (board::all_signals(cx)[index].class, members_at(cx, index, cuts));
        let mut pieces = pieces_of(&members);
        for piece in cut_off(&mut pieces, cuts, members.values().map(|[at, _]| *at)) {
            let mut positions = |wanted| {
                let own = members
                    .iter()
                    .filter(|(it, [at, _])| it.0 == wanted && pieces.at(*at) == piece);
                own.map(|((_, position), _)| *position).collect()
            };
            let contact_refs = board::contact_refs(cx, index).remove_many(positions(Member::Pad));
            let wires = board::in_signal::<Wire>(cx, index).remove_many(positions(Member::Wire));
            let vias = board::in_signal::<Via>(cx, index).remove_many(positions(Member::Via));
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
    for piece in cut_off(&mut pieces, cuts, ends().filter(|at| is_held(*at))) {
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

/// The pieces that deleting something at the `cuts` has parted from the largest one there.
/// `members` has a point of each thing that is left.
fn cut_off(all: &mut Pieces, cuts: &[Point], members: impl Iterator<Item = Point>) -> Vec<usize> {
    let mut sizes = FxHashMap::<usize, usize>::default();
    members.for_each(|point| *sizes.entry(all.at(point)).or_default() += 1);
    let mut pieces: Vec<_> =
        cuts.iter().map(|cut| all.at(*cut)).filter(|it| sizes.contains_key(it)).collect();
    pieces.sort_by_key(|piece| (std::cmp::Reverse(sizes[piece]), *piece));
    pieces.dedup();
    pieces.into_iter().skip(1).collect()
}
