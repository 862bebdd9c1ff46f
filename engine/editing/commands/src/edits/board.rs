//! The elements and signals of a board.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::access::{Context, Edit};
use crate::history::Handle;
use crate::index::{Land, List, Topic};
use crate::model::area::Area;
use crate::model::entity::{Entity, live};
use crate::model::object::{Listed, Seen, TOLERANCE, distance_to_wire, meets};

pub(crate) const SIGNALS: List = List::Objects(DrawingId::Board, Parent::Drawing, Kind::Signal);

/// In a signal with more pads and vias, the nearest is first looked for by place.
const FEW_TERMINALS: usize = 64;

/// How far that search goes, step by step, in millimetres.
const SEARCHES: [Coord; 6] = [5, 11, 25, 50, 100, 200];

pub(crate) fn member_count(signal: &Signal) -> usize {
    live(&signal.contact_refs).count()
        + live(&signal.wires).count()
        + live(&signal.vias).count()
        + live(&signal.polygons).count()
}

/// Whether it has no track, airwire, via or polygon.
pub(crate) fn is_bare(signal: &Signal) -> bool {
    signal.wires.is_empty() && signal.vias.is_empty() && signal.polygons.is_empty()
}

pub(crate) fn airwire(from: Point, to: Point) -> Wire {
    Wire { from, to, layer: layer::UNROUTED, extent: Some(Extent::default()), ..Wire::default() }
}

pub(crate) fn is_airwire(wire: &Wire) -> bool {
    wire.layer == layer::UNROUTED
}

/// The index of the signal that an object is part of.
pub(crate) fn signal_index(id: ItemId) -> Option<usize> {
    id.owner().filter(|owner| owner.kind == Kind::Signal).map(|owner| owner.index as usize)
}

pub(crate) fn element_id(index: usize) -> ItemId {
    ItemId::new(DrawingId::Board, Parent::Drawing, Kind::Element, index)
}

pub(crate) fn elements<'a>(cx: &'a mut Edit) -> Handle<'a, Vec<Element>> {
    cx.list(DrawingId::Board, Parent::Drawing)
}

pub(crate) fn signals<'a>(cx: &'a mut Edit) -> Handle<'a, Vec<Signal>> {
    cx.edit(|design| Some(&mut design.board_mut()?.signals))
        .indexed_as(List::top(DrawingId::Board, Kind::Signal))
}

pub(crate) fn all_signals<'a>(cx: &'a Context) -> &'a [Signal] {
    cx.design().board().map_or(&[], |board| &board.signals)
}

pub(crate) fn in_signal<'a, T: Listed>(cx: &'a mut Edit, signal: usize) -> Handle<'a, Vec<T>> {
    cx.list(DrawingId::Board, Parent::Signal(signal as u32))
}

pub(crate) fn contact_refs<'a>(cx: &'a mut Edit, signal: usize) -> Handle<'a, Vec<ContactRef>> {
    touch_signal(cx, signal);
    cx.edit(move |design| Some(&mut design.board_mut()?.signals.get_mut(signal)?.contact_refs))
        .indexed_as(List::Contacts(DrawingId::Board, Parent::Signal(signal as u32)))
}

pub(crate) fn touch_signal(cx: &mut Edit, signal: usize) {
    let id = all_signals(cx).get(signal).map(Entity::id);
    id.into_iter().for_each(|id| cx.touch(id));
}

pub(crate) fn find_signal(cx: &Context, name: &str) -> Option<usize> {
    cx.lookup().position(SIGNALS, name)
}

/// Makes the signal if there is none.
pub(crate) fn signal_named(cx: &mut Edit, name: &str) -> usize {
    let class = cx.settings().class;
    find_signal(cx, name).unwrap_or_else(|| {
        signals(cx).add(Signal { name: name.to_owned(), class, ..Signal::default() })
    })
}

pub(crate) fn new_signal(cx: &mut Edit) -> usize {
    signal_named(cx, &cx.lookup().unused_name(&[SIGNALS], "S$"))
}

pub(crate) fn set_signal_class(cx: &mut Edit, signal: usize, class: u8) {
    if all_signals(cx)[signal].class != class {
        signals(cx).update(signal, |it| it.class = class);
    }
}

/// The signal of that name, or else the first that has copper at one of the points, or else a
/// new one. Layer 0 stands for any.
pub(crate) fn signal_for(cx: &mut Edit, name: Option<&str>, points: &[Point], layer: u8) -> usize {
    if let Some(name) = name {
        return signal_named(cx, name);
    }
    let found = points.iter().find_map(|point| signal_at(cx, *point, layer));
    found.unwrap_or_else(|| new_signal(cx))
}

fn signal_at(cx: &Context, point: Point, layer: u8) -> Option<usize> {
    let (lookup, area) = (cx.lookup(), Area::at(point).grown(1));
    let is_on = |own: u8| own == layer || (layer == 0 && layer::is_copper(own));
    let in_copper = lookup.near(Topic::Copper, area).into_iter().find(|(_, seen)| match seen {
        Seen::Wire(it) => {
            is_on(it.layer) && distance_to_wire(point, it) <= f64::from(it.width / 2).max(1.0)
        }
        Seen::Via(it) => it.at.distance(point) <= f64::from(it.drill / 2),
        _ => false,
    });
    in_copper.and_then(|(id, _)| signal_index(id)).or_else(|| {
        let fits = |land: &Land| land.layer().is_none_or(is_on) && land.covers(point);
        let land = lookup.lands_near(area).find(fits)?;
        lookup.signal_of(&land.element.name, land.contact.name())
    })
}

/// Merges it into a signal that has the name already. Returns the one that is left.
pub(crate) fn rename_signal(cx: &mut Edit, signal: usize, name: &str) -> usize {
    let Some(other) = find_signal(cx, name).filter(|other| *other != signal) else {
        if all_signals(cx)[signal].name != name {
            signals(cx).update(signal, |it| name.clone_into(&mut it.name));
        }
        return signal;
    };
    let links = terminals(cx, signal)
        .filter_map(|from| Some(airwire(from, nearest_terminal(cx, other, from)?)));
    let link = links.min_by(|one, other| one.length().total_cmp(&other.length()));
    let gone = signals(cx).remove(signal).unwrap_or_default();
    contact_refs(cx, other).put_all(gone.contact_refs);
    in_signal(cx, other).put_all(gone.polygons);
    in_signal(cx, other).put_all(gone.wires);
    in_signal(cx, other).put_all(gone.vias);
    link.filter(|it| it.from != it.to).map(|link| in_signal(cx, other).add(link));
    other
}

/// Where the pads and the vias of a signal are.
fn terminals(cx: &Context, signal: usize) -> impl Iterator<Item = Point> {
    let signal = &all_signals(cx)[signal];
    let pads = cx.lookup().lands_in(signal).map(|land| land.at);
    pads.chain(live(&signal.vias).map(|via| via.at))
}

/// Of several that are as near, the first of [`terminals`].
fn nearest_terminal(cx: &Context, signal: usize, to: Point) -> Option<Point> {
    let nearer = |one: &Point, other: &Point| to.distance(*one).total_cmp(&to.distance(*other));
    let (lookup, own) = (cx.lookup(), &all_signals(cx)[signal]);
    let within = |millimetres: Coord| {
        let reach = f64::from(millimetres * UNITS_PER_MM);
        let area = Area::at(to).grown(reach);
        let lands = lookup.lands_near(area).map(|land| (to.distance(land.at), land));
        let mut lands = Vec::from_iter(lands.filter(|(distance, _)| *distance <= reach));
        lands.sort_by(|one, other| one.0.total_cmp(&other.0));
        let in_signal = |(_, land): &(f64, Land)| {
            let place = lookup.contact_ref(&land.element.name, land.contact.name());
            place.filter(|it| it.0 == signal).map(|(_, position)| (position, land.at))
        };
        let mut rings = lands.chunk_by(|one, other| one.0 == other.0);
        let pad = rings.find_map(|ring| ring.iter().filter_map(in_signal).min());
        let vias = lookup.near(Topic::Terminals(DrawingId::Board), area).into_iter();
        let vias = vias.filter(|(id, _)| signal_index(*id) == Some(signal));
        let all = pad.into_iter().map(|it| it.1).chain(vias.filter_map(|it| it.1.origin()));
        all.min_by(nearer).filter(|at| to.distance(*at) <= reach)
    };
    let is_large = own.contact_refs.len() + own.vias.len() > FEW_TERMINALS;
    let nearby = SEARCHES.into_iter().filter(|_| is_large).find_map(within);
    nearby.or_else(|| terminals(cx, signal).min_by(nearer))
}

/// Adds a pad to a signal, with an airwire to the nearest of the others.
pub(crate) fn connect(cx: &mut Edit, signal: usize, element: &str, pad: &str) {
    let Some(at) = cx.lookup().land(element, pad).map(|land| land.at) else { return };
    if cx.lookup().signal_of(element, pad).is_some() {
        return;
    }
    let nearest = nearest_terminal(cx, signal, at);
    contact_refs(cx, signal).add(ContactRef {
        element: element.to_owned(),
        pad: pad.to_owned(),
        ..ContactRef::default()
    });
    nearest.map(|from| in_signal(cx, signal).add(airwire(from, at)));
}

/// Takes a pad out of its signal. The airwires that met at it are joined to each other.
pub(crate) fn disconnect(cx: &mut Edit, element: &str, pad: &str) {
    let Some((signal, position)) = cx.lookup().contact_ref(element, pad) else { return };
    contact_refs(cx, signal).remove(position);
    let Some(at) = cx.lookup().land(element, pad).map(|land| land.at) else { return };
    let ends_here = |(id, seen): &(ItemId, Seen)| {
        signal_index(*id) == Some(signal)
            && matches!(seen, Seen::Wire(it) if is_airwire(it) && (meets(it.from, at) || meets(it.to, at)))
    };
    let near = cx.lookup().ending_in(DrawingId::Board, Area::at(at).grown(TOLERANCE));
    let indices = near.into_iter().filter(ends_here).map(|(id, _)| id.index as usize).collect();
    let gone = in_signal::<Wire>(cx, signal).remove_many(indices);
    let ends: Vec<_> =
        gone.iter().map(|it| if meets(it.from, at) { it.to } else { it.from }).collect();
    for pair in ends.windows(2) {
        in_signal(cx, signal).add(airwire(pair[0], pair[1]));
    }
}

pub(crate) fn remove_empty_signals(cx: &mut Edit, candidates: Vec<usize>) {
    for index in candidates {
        if all_signals(cx).get(index).is_some_and(|it| is_bare(it) && it.contact_refs.is_empty()) {
            signals(cx).remove(index);
        }
    }
}
