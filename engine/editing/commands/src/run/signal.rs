//! The signals of a board: SIGNAL and VIA, and what other commands need of them.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use super::route::is_airwire;
use crate::context::Context;
use crate::entity::{Entity, live};
use crate::history::Handle;
use crate::index::{Area, List, Topic};
use crate::object::{Listed, Seen, TOLERANCE, distance_to_wire, meets};
use crate::syntax::{Args, Word};
use crate::terminal::Land;
use crate::{Outcome, names};

pub(super) const SIGNALS: List = List::Objects(DrawingId::Board, Parent::Drawing, Kind::Signal);
/// In a signal with more pads and vias, the nearest is first looked for by place.
const FEW_TERMINALS: usize = 64;
/// How far that search goes, step by step, in millimetres.
const SEARCHES: [Coord; 6] = [5, 11, 25, 50, 100, 200];

pub(super) fn member_count(signal: &Signal) -> usize {
    live(&signal.contact_refs).count()
        + live(&signal.wires).count()
        + live(&signal.vias).count()
        + live(&signal.polygons).count()
}

/// Whether it has no track, airwire, via or polygon.
pub(super) fn is_bare(signal: &Signal) -> bool {
    signal.wires.is_empty() && signal.vias.is_empty() && signal.polygons.is_empty()
}

pub(super) fn airwire(from: Point, to: Point) -> Wire {
    Wire { from, to, layer: layer::UNROUTED, extent: Some(Extent::default()), ..Wire::default() }
}

impl Context<'_> {
    pub fn all_signals(&self) -> &[Signal] {
        self.design().board().map_or(&[], |board| &board.signals)
    }

    pub fn in_signal<T: Listed>(&mut self, signal: usize) -> Handle<'_, Vec<T>> {
        self.list(DrawingId::Board, Parent::Signal(signal as u32))
    }

    pub fn contact_refs(&mut self, signal: usize) -> Handle<'_, Vec<ContactRef>> {
        self.touch_signal(signal);
        self.edit(move |design| {
            Some(&mut design.board_mut()?.signals.get_mut(signal)?.contact_refs)
        })
        .indexed_as(List::Contacts(DrawingId::Board, Parent::Signal(signal as u32)))
    }

    pub fn touch_signal(&mut self, signal: usize) {
        let id = self.all_signals().get(signal).map(Entity::id);
        id.into_iter().for_each(|id| self.history.touch(id));
    }

    pub fn find_signal(&self, name: &str) -> Option<usize> {
        self.lookup().position(SIGNALS, name)
    }

    /// Makes the signal if there is none.
    pub fn signal_named(&mut self, name: &str) -> usize {
        let class = self.settings().class;
        self.find_signal(name).unwrap_or_else(|| {
            self.signals().add(Signal { name: name.to_owned(), class, ..Signal::default() })
        })
    }

    pub fn new_signal(&mut self) -> usize {
        self.signal_named(&self.lookup().unused_name(&[SIGNALS], "S$"))
    }

    pub fn set_signal_class(&mut self, signal: usize, class: u8) {
        if self.all_signals()[signal].class != class {
            self.signals().update(signal, |it| it.class = class);
        }
    }

    /// The signal of that name, or else the first that has copper at one of the points, or else a
    /// new one. Layer 0 stands for any.
    pub fn signal_for(&mut self, name: Option<&str>, points: &[Point], layer: u8) -> usize {
        if let Some(name) = name {
            return self.signal_named(name);
        }
        let found = points.iter().find_map(|point| self.signal_at(*point, layer));
        found.unwrap_or_else(|| self.new_signal())
    }

    fn signal_at(&self, point: Point, layer: u8) -> Option<usize> {
        let (lookup, area) = (self.lookup(), Area::at(point).grown(1));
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
    pub fn rename_signal(&mut self, signal: usize, name: &str) -> usize {
        let Some(other) = self.find_signal(name).filter(|other| *other != signal) else {
            if self.all_signals()[signal].name != name {
                self.signals().update(signal, |it| name.clone_into(&mut it.name));
            }
            return signal;
        };
        let links = self
            .terminals(signal)
            .filter_map(|from| Some(airwire(from, self.nearest_terminal(other, from)?)));
        let link = links.min_by(|one, other| one.length().total_cmp(&other.length()));
        let gone = self.signals().remove(signal).unwrap_or_default();

        self.contact_refs(other).put_all(gone.contact_refs);
        self.in_signal(other).put_all(gone.polygons);
        self.in_signal(other).put_all(gone.wires);
        self.in_signal(other).put_all(gone.vias);
        link.filter(|it| it.from != it.to).map(|link| self.in_signal(other).add(link));
        other
    }

    /// Where the pads and the vias of a signal are.
    fn terminals(&self, signal: usize) -> impl Iterator<Item = Point> {
        let signal = &self.all_signals()[signal];
        let pads = self.lookup().lands_in(signal).map(|land| land.at);
        pads.chain(live(&signal.vias).map(|via| via.at))
    }

    /// Of several that are as near, the first of [`Self::terminals`].
    fn nearest_terminal(&self, signal: usize, to: Point) -> Option<Point> {
        let nearer = |one: &Point, other: &Point| to.distance(*one).total_cmp(&to.distance(*other));
        let (lookup, own) = (self.lookup(), &self.all_signals()[signal]);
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
        nearby.or_else(|| self.terminals(signal).min_by(nearer))
    }

    /// Adds a pad to a signal, with an airwire to the nearest of the others.
    pub fn connect(&mut self, signal: usize, element: &str, pad: &str) {
        let Some(at) = self.lookup().land(element, pad).map(|land| land.at) else { return };
        if self.lookup().signal_of(element, pad).is_some() {
            return;
        }
        let nearest = self.nearest_terminal(signal, at);
        self.contact_refs(signal).add(ContactRef {
            element: element.to_owned(),
            pad: pad.to_owned(),
            ..ContactRef::default()
        });
        nearest.map(|from| self.in_signal(signal).add(airwire(from, at)));
    }

    /// Takes a pad out of its signal. The airwires that met at it are joined to each other.
    pub fn disconnect(&mut self, element: &str, pad: &str) {
        let Some((signal, position)) = self.lookup().contact_ref(element, pad) else { return };
        self.contact_refs(signal).remove(position);
        let Some(at) = self.lookup().land(element, pad).map(|land| land.at) else { return };
        let ends_here = |(id, seen): &(ItemId, Seen)| {
            signal_index(*id) == Some(signal)
                && matches!(seen, Seen::Wire(it) if is_airwire(it) && (meets(it.from, at) || meets(it.to, at)))
        };
        let near = self.lookup().ending_in(DrawingId::Board, Area::at(at).grown(TOLERANCE));
        let indices = near.into_iter().filter(ends_here).map(|(id, _)| id.index as usize).collect();
        let gone = self.in_signal::<Wire>(signal).remove_many(indices);
        let ends: Vec<_> =
            gone.iter().map(|it| if meets(it.from, at) { it.to } else { it.from }).collect();
        for pair in ends.windows(2) {
            self.in_signal(signal).add(airwire(pair[0], pair[1]));
        }
    }

    pub fn remove_empty_signals(&mut self, candidates: Vec<usize>) {
        for index in candidates {
            if self
                .all_signals()
                .get(index)
                .is_some_and(|it| is_bare(it) && it.contact_refs.is_empty())
            {
                self.signals().remove(index);
            }
        }
    }
}

/// The index of the signal that an object is part of.
pub(super) fn signal_index(id: ItemId) -> Option<usize> {
    id.owner().filter(|owner| owner.kind == Kind::Signal).map(|owner| owner.index as usize)
}

pub(crate) fn signal(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.need_board()?;
    let name = (args.leading_words() % 2 == 1)
        .then(|| args.word("the name"))
        .transpose()?
        .map(|word| word.name());
    name.as_deref().map(names::check).transpose()?;
    let mut pads = Vec::new();
    let by_name =
        |cx: &mut Context, pads: &mut Vec<(String, String)>, element: Word, args: &mut Args| {
            let pad = args.word("a pad")?.text;
            cx.named(&element.text)?;
            let land = cx
                .lookup()
                .land(&element.text, &pad)
                .ok_or_else(|| format!("unknown pad {pad} of {}", element.text))?;
            pads.push((land.element.name.clone(), land.contact.name().to_owned()));
            Ok(())
        };
    cx.clicks(args, &mut pads, by_name, |cx, pads, at, _| {
        let lands = cx.lookup().lands_near(Area::at(at)).filter(|land| land.covers(at));
        let land = lands.min_by(|one, other| one.at.distance(at).total_cmp(&other.at.distance(at)));
        let land =
            land.ok_or_else(|| format!("there is no pad at {}", crate::changes::words::point(at)))?;
        pads.push((land.element.name.clone(), land.contact.name().to_owned()));
        Ok(())
    })?;
    if pads.is_empty() {
        return cx.needs_person("pads to be chosen");
    }
    let first = pads.iter().find_map(|(element, pad)| cx.lookup().signal_of(element, pad));
    let mut signal = match (name, first) {
        (Some(name), Some(first)) => cx.rename_signal(first, &name),
        (Some(name), None) => cx.signal_named(&name),
        (None, first) => first.unwrap_or_else(|| cx.new_signal()),
    };
    for (element, pad) in &pads {
        match cx.lookup().signal_of(element, pad) {
            Some(other) => signal = cx.rename_signal(other, &cx.all_signals()[signal].name.clone()),
            None => cx.connect(signal, element, pad),
        }
    }
    if cx.history.has_open_edits() {
        cx.warn_if_linked();
    }
    Ok(())
}

/// The layers of a via, as in `1-16`.
pub(super) fn extent(word: &Word) -> Option<Outcome<Extent>> {
    let (one, other) = word.bare()?.split_once('-')?;
    let (one, other): (u8, u8) = (one.parse().ok()?, other.parse().ok()?);
    let is_valid = layer::is_copper(one) && layer::is_copper(other) && one != other;
    let extent = Extent { top: one.min(other), bottom: one.max(other) };
    Some(
        is_valid
            .then_some(extent)
            .ok_or_else(|| format!("a via spans two of the layers 1 to 16, not {}", word.text)),
    )
}

pub(crate) fn via(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.need_board()?;
    let mut options = (None, false);
    let option = |cx: &mut Context,
                  (name, has_stop): &mut (Option<String>, bool),
                  word: Word,
                  _: &mut Args| {
        if let Some(diameter) = word.number() {
            cx.set().via.diameter = cx.length(diameter)?;
        } else if let Some(extent) = extent(&word) {
            cx.set().via.extent = extent?;
        } else if let Some(shape) = word.option(&PadShape::WORDS[..3]) {
            cx.set().via.shape = shape;
        } else if word.is("auto") {
            cx.set().via.diameter = 0;
        } else if word.is("stop") {
            *has_stop = true;
        } else if !word.text.is_empty() {
            names::check(&word.text)?;
            *name = Some(word.name());
        }
        Ok(())
    };
    cx.clicks(args, &mut options, option, |cx, (name, always_stop), at, _| {
        let signal = cx.signal_for(name.as_deref(), &[at], 0);
        let via =
            Via { at, drill: cx.settings().drill, always_stop: *always_stop, ..cx.settings().via };
        cx.in_signal(signal).add(via);
        Ok(())
    })
}
