//! The signals of a board: SIGNAL and VIA, and what other commands need of them.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use super::route::is_airwire;
use crate::context::Context;
use crate::history::{Entity, Handle};
use crate::names::{self, position};
use crate::object::{Listed, distance_to_wire};
use crate::syntax::{Args, Word};
use crate::{Outcome, parts};

/// A pad or smd where it is on the board.
#[derive(Clone, Copy)]
pub(super) struct Land<'a> {
    pub element: &'a Element,
    pub contact: Contact<'a>,
    pub at: Point,
}

impl<'a> Land<'a> {
    fn new(element: &'a Element, contact: Contact<'a>) -> Self {
        Self { element, contact, at: element.placement().point(contact.at()) }
    }

    pub fn named(design: &'a Design, element: &str, pad: &str) -> Option<Self> {
        let elements = &design.board()?.elements;
        let element = &elements[position(elements, element, |it| &it.name)?];
        let contacts =
            || parts::package_of(design, element).into_iter().flat_map(Package::contacts);
        let contact = contacts()
            .find(|it| it.name() == pad)
            .or_else(|| contacts().find(|it| same_name(it.name(), pad)));
        Some(Self::new(element, contact?))
    }

    /// Every one of the board, with its signal.
    pub fn all(design: &'a Design) -> Vec<(Self, Option<usize>)> {
        let Some(board) = design.board() else { return Vec::new() };
        let links = BoardLinks::new(board);
        let mut all = Vec::new();
        for (index, element) in board.elements.iter().enumerate() {
            let contacts =
                links.package(board, index).into_iter().flat_map(Package::contacts).enumerate();
            all.extend(
                contacts
                    .map(|(number, it)| (Self::new(element, it), links.signal_of(index, number))),
            );
        }
        all
    }

    /// `None` for a pad, which is on all of them.
    pub fn layer(&self) -> Option<u8> {
        if let Contact::Smd(smd) = self.contact {
            Some(self.element.placement().layer(smd.layer))
        } else {
            None
        }
    }

    pub fn covers(&self, point: Point) -> bool {
        self.at.distance(point) <= self.reach()
    }

    /// How far its copper surely reaches from its centre.
    pub fn reach(&self) -> f64 {
        let size = match self.contact {
            Contact::Pad(pad) => pad.diameter.max(pad.drill),
            Contact::Smd(smd) => smd.dx.min(smd.dy),
        };
        f64::from(size) / 2.0
    }
}

pub(crate) fn member_count(signal: &Signal) -> usize {
    signal.contact_refs.len() + signal.wires.len() + signal.vias.len() + signal.polygons.len()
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
    }

    pub fn touch_signal(&mut self, signal: usize) {
        let identity = self.all_signals().get(signal).map(Entity::identity);
        identity.into_iter().for_each(|identity| self.history.touch(identity));
    }

    pub fn find_signal(&self, name: &str) -> Option<usize> {
        self.charge(self.all_signals().len());
        position(self.all_signals(), name, |it| &it.name)
    }

    /// Makes the signal if there is none.
    pub fn signal_named(&mut self, name: &str) -> usize {
        let class = self.settings().class;
        self.find_signal(name).unwrap_or_else(|| {
            self.signals().add(Signal { name: name.to_owned(), class, ..Signal::default() })
        })
    }

    pub fn new_signal(&mut self) -> usize {
        self.signal_named(&names::unused(
            "S$",
            self.all_signals().iter().map(|it| it.name.as_str()),
        ))
    }

    /// The signal of that name, or else the first that has copper at one of the points, or else a
    /// new one. Layer 0 stands for any.
    pub fn signal_for(&mut self, name: Option<&str>, points: &[Point], layer: u8) -> usize {
        if let Some(name) = name {
            return self.signal_named(name);
        }
        let lands = if points.is_empty() { Vec::new() } else { Land::all(self.design()) };
        let is_on = |own: u8| own == layer || (layer == 0 && layer::is_copper(own));
        let found = points.iter().find_map(|&point| {
            let in_copper = self.all_signals().iter().position(|signal| {
                self.charge(2 * signal.wires.len() + 1);
                signal.wires.iter().any(|it| {
                    is_on(it.layer)
                        && distance_to_wire(point, it) <= f64::from(it.width / 2).max(1.0)
                }) || signal
                    .vias
                    .iter()
                    .any(|via| via.at.distance(point) <= f64::from(via.drill / 2))
            });
            let on_pad = || {
                lands
                    .iter()
                    .find(|(land, _)| land.layer().is_none_or(is_on) && land.covers(point))?
                    .1
            };
            in_copper.or_else(on_pad)
        });
        self.charge(20 * lands.len());
        found.unwrap_or_else(|| self.new_signal())
    }

    /// Merges it into a signal that has the name already. Returns its index afterwards.
    pub fn rename_signal(&mut self, signal: usize, name: &str) -> usize {
        let Some(other) = self.find_signal(name).filter(|other| *other != signal) else {
            self.signals().update(signal, |it| name.clone_into(&mut it.name));
            return signal;
        };
        let ends = [signal, other].map(|index| self.terminals(index));
        let pairs = ends[0].iter().flat_map(|from| ends[1].iter().map(|to| airwire(*from, *to)));
        let link = pairs.min_by(|one, other| one.length().total_cmp(&other.length()));
        let gone = self.signals().remove(signal).unwrap_or_default();
        let other = other - usize::from(other > signal);
        self.signals().update(other, |it| {
            it.contact_refs.extend(gone.contact_refs);
            it.polygons.extend(gone.polygons);
            it.wires.extend(gone.wires);
            it.vias.extend(gone.vias);
        });
        link.filter(|it| it.from != it.to).map(|link| self.in_signal(other).add(link));
        other
    }

    /// The pads and vias of a signal.
    fn terminals(&self, signal: usize) -> Vec<Point> {
        let signal = &self.all_signals()[signal];
        self.charge(200 * signal.contact_refs.len());
        let pads = signal
            .contact_refs
            .iter()
            .filter_map(|it| Land::named(self.design(), &it.element, &it.pad));
        pads.map(|land| land.at).chain(signal.vias.iter().map(|via| via.at)).collect()
    }

    fn signal_of(&self, element: &str, pad: &str) -> Option<usize> {
        let has = |signal: &Signal| {
            signal.contact_refs.iter().any(|it| it.element == element && it.pad == pad)
        };
        self.all_signals().iter().position(has)
    }

    /// Adds a pad to a signal, with an airwire to the nearest of the others.
    pub fn connect(&mut self, signal: usize, element: &str, pad: &str) {
        let Some(at) = Land::named(self.design(), element, pad).map(|land| land.at) else { return };
        if self.signal_of(element, pad).is_some() {
            return;
        }
        let nearest = self
            .terminals(signal)
            .into_iter()
            .min_by(|one, other| at.distance(*one).total_cmp(&at.distance(*other)));
        self.contact_refs(signal).add(ContactRef {
            element: element.to_owned(),
            pad: pad.to_owned(),
            ..ContactRef::default()
        });
        nearest.map(|from| self.in_signal(signal).add(airwire(from, at)));
    }

    /// Takes a pad out of its signal. The airwires that met at it are joined to each other.
    pub fn disconnect(&mut self, element: &str, pad: &str) {
        let Some(signal) = self.signal_of(element, pad) else { return };
        self.contact_refs(signal).remove_all(&|it| it.element == element && it.pad == pad);
        let Some(at) = Land::named(self.design(), element, pad).map(|land| land.at) else { return };
        let is_near = |end: Point| end.distance(at) < super::drag::TOLERANCE;
        let gone = self
            .in_signal(signal)
            .remove_all(&|it| is_airwire(it) && (is_near(it.from) || is_near(it.to)));
        let ends: Vec<_> =
            gone.iter().map(|it| if is_near(it.from) { it.to } else { it.from }).collect();
        for pair in ends.windows(2) {
            self.in_signal(signal).add(airwire(pair[0], pair[1]));
        }
    }

    pub fn remove_empty_signals(&mut self, candidates: &[u64]) {
        if !candidates.is_empty() {
            self.signals()
                .remove_all(&|it| member_count(it) == 0 && candidates.contains(&it.identity()));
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
            let land = Land::named(cx.design(), &element.text, &pad)
                .ok_or_else(|| format!("unknown pad {pad} of {}", element.text))?;
            pads.push((land.element.name.clone(), land.contact.name().to_owned()));
            Ok(())
        };
    cx.clicks(args, &mut pads, by_name, |cx, pads, at, _| {
        let lands =
            Land::all(cx.design()).into_iter().map(|(land, _)| land).filter(|land| land.covers(at));
        let land = lands.min_by(|one, other| one.at.distance(at).total_cmp(&other.at.distance(at)));
        let land =
            land.ok_or_else(|| format!("there is no pad at {}", crate::changes::words::point(at)))?;
        pads.push((land.element.name.clone(), land.contact.name().to_owned()));
        Ok(())
    })?;
    if pads.is_empty() {
        return cx.needs_person("pads to be chosen");
    }
    let first = pads.iter().find_map(|(element, pad)| cx.signal_of(element, pad));
    let mut signal = match (name, first) {
        (Some(name), Some(first)) => cx.rename_signal(first, &name),
        (Some(name), None) => cx.signal_named(&name),
        (None, first) => first.unwrap_or_else(|| cx.new_signal()),
    };
    for (element, pad) in &pads {
        match cx.signal_of(element, pad) {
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
