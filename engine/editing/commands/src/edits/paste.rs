//! Puts copies of objects into a drawing, with the definitions and connections that they need.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use super::board::{self, SIGNALS, signal_index};
use super::embed::{self, Supplier};
use super::{annotate, join, naming, partner, schematic, tables};
use crate::access::{Context, Edit};
use crate::fault::{Fault, Outcome};
use crate::index::{List, Lookup};
use crate::model::entity::live;
use crate::model::object::{self, Motion, Object, Seen, lies_on, nets_of, segment_at};
use crate::model::parts;
use crate::names;
use crate::state::Clipboard;

/// What the parts, and what the signals and nets, are called in their copies.
#[derive(Default)]
pub(crate) struct Renamed {
    parts: FxHashMap<String, String>,
    nets: FxHashMap<String, String>,
}

pub(crate) struct Pasting<'a> {
    source: &'a Design,
    lookup: Lookup<'a>,
    members: &'a [ItemId],
    drawing: DrawingId,
    motion: Motion,
    /// Added to the numbers in names.
    offset: u64,
    /// Whether a copy stays in the signal or net of its original.
    keeps_nets: bool,
    pub renamed: Renamed,
}

impl<'a> Pasting<'a> {
    pub fn new(
        clipboard: &'a Clipboard,
        drawing: DrawingId,
        motion: Motion,
        offset: u64,
        keeps_nets: bool,
    ) -> Self {
        Self {
            source: &clipboard.design,
            lookup: clipboard.index.of(&clipboard.design),
            members: &clipboard.members,
            drawing,
            motion,
            offset,
            keeps_nets,
            renamed: Renamed::default(),
        }
    }

    pub fn run(&mut self, cx: &mut Edit) -> Outcome {
        cx.check_room(self.members.len())?;
        cx.charge(50 * self.members.len());
        let instances = annotate::forward(cx, |cx| {
            let mut instances = Vec::new();
            let loose = self.members.iter().filter(|id| id.parent == Parent::Drawing);
            for (id, seen) in loose.filter_map(|id| Some((*id, object::get(self.source, *id)?))) {
                let new = self.paste(cx, id, seen)?;
                instances.extend((new.kind == Kind::Instance).then_some(new));
            }
            if self
                .members
                .iter()
                .any(|id| signal_index(*id).is_some() || segment_at(id.parent).is_some())
            {
                self.check_fit(cx, Kind::Signal)?;
            }
            self.paste_signals(cx);
            self.paste_nets(cx, Kind::Net);
            self.paste_nets(cx, Kind::Bus);
            Ok(instances)
        })?;
        join::attach_pins(cx, self.drawing, &instances)
    }

    fn check_fit(&self, cx: &Context, kind: Kind) -> Outcome {
        let is_same = self.members.first().is_none_or(|id| {
            std::mem::discriminant(&id.drawing) == std::mem::discriminant(&self.drawing)
        });
        let fits = match kind {
            Kind::ModuleInstance => return Err("copying a module instance is not supported".into()),
            Kind::Hole => matches!(self.drawing, DrawingId::Board | DrawingId::Package(_)),
            Kind::Spline => matches!(self.drawing, DrawingId::Board | DrawingId::Sheet { .. }),
            Kind::Element
            | Kind::Instance
            | Kind::Pad
            | Kind::Smd
            | Kind::Pin
            | Kind::Gate
            | Kind::Signal => is_same,
            _ => true,
        };
        fits.then_some(())
            .ok_or_else(|| cx.only_in("the kind of drawing that the objects come from"))
    }

    /// A moved copy with an id of its own.
    fn copy(&self, cx: &mut Edit, seen: Seen) -> Object {
        let mut object = seen.owned();
        self.motion.apply(&mut object);
        *object.span_mut() = cx.new_span();
        if let Object::Element(Element { attributes, .. })
        | Object::Instance(Instance { attributes, .. }) = &mut object
        {
            attributes.iter_mut().for_each(|it| it.span = cx.new_span());
        }
        embed::adopt_layers(cx, self.source, object.seen().layer().into_iter());
        object
    }

    fn free_name(&self, cx: &Context, name: &str, lists: &[List]) -> String {
        let (stem, number) = names::split(name);
        let name = number.filter(|_| self.offset > 0).map_or_else(
            || name.to_owned(),
            |it| format!("{stem}{}", it.saturating_add(self.offset)),
        );
        if cx.lookup().is_taken(lists, &name) { cx.lookup().unused_name(lists, stem) } else { name }
    }

    fn paste(&mut self, cx: &mut Edit, id: ItemId, seen: Seen) -> Outcome<ItemId> {
        self.check_fit(cx, id.kind)?;
        let mut object = self.copy(cx, seen);
        if let Some(old) = seen.name() {
            let known = self.renamed.parts.get(old).filter(|_| id.kind == Kind::Instance).cloned();
            let name =
                known.clone().unwrap_or_else(|| self.free_name(cx, old, &naming::name_lists(cx)));
            object.rename(&name);
            self.renamed.parts.insert(old.to_owned(), name.clone());
            match seen {
                Seen::Element(element) => self.embed_package(cx, element),
                Seen::Instance(_) if known.is_none() => {
                    self.paste_part(cx, id.drawing, old, name)?
                }
                _ => {}
            }
        }
        let parent = match (&object, self.drawing) {
            (Object::Wire(it), DrawingId::Board) if layer::is_copper(it.layer) => {
                Parent::Signal(board::signal_for(cx, None, &[it.from, it.to], it.layer) as u32)
            }
            _ => Parent::Drawing,
        };
        Ok(cx.put(self.drawing, parent, object))
    }

    fn embed_package(&self, cx: &mut Edit, element: &Element) {
        let Some(package) = parts::package_of(self.source, element) else { return };
        let library = self
            .source
            .libraries()
            .iter()
            .find(|it| it.packages.iter().any(|own| std::ptr::eq(own, package)));
        library.map(|library| {
            embed::package(cx, Supplier::embedded(self.source, library), &package.name)
        });
        (package.contact_count() > 0).then(|| partner::warn_if_linked(cx));
    }

    fn paste_part(&self, cx: &mut Edit, from: DrawingId, old: &str, name: String) -> Outcome {
        let (_, part) = self
            .lookup
            .part(parts::module_of(from), old)
            .ok_or_else(|| Fault::unknown("part", old))?;
        let PartDevice { library, set, .. } =
            parts::device_of(self.source, part).ok_or("the device is incomplete")?;
        if parts::device_of(cx.design(), part).is_none() {
            embed::device_set(cx, Supplier::embedded(self.source, library), &set.name);
        }
        partner::watch_part(cx, &name);
        schematic::parts(cx, parts::module_of(self.drawing)).add(Part {
            name,
            variants: Vec::new(),
            ..part.clone()
        });
        Ok(())
    }

    fn class(cx: &Context, number: u8) -> u8 {
        tables::class(cx, &number.to_string()).unwrap_or(0)
    }

    fn paste_signals(&mut self, cx: &mut Edit) {
        let Some(board) = self.source.board().filter(|_| self.drawing == DrawingId::Board) else {
            return;
        };
        let mut pieces = FxHashMap::<usize, Vec<ItemId>>::default();
        self.members
            .iter()
            .filter_map(|id| Some((signal_index(*id)?, *id)))
            .for_each(|(signal, id)| pieces.entry(signal).or_default().push(id));
        let connected =
            self.renamed.parts.keys().flat_map(|it| self.lookup.connections(self.drawing, it));
        let connected = connected.filter_map(|entry| match entry.list.parent() {
            Parent::Signal(signal) => Some(signal as usize),
            _ => None,
        });
        let mut signals = Vec::from_iter(connected.chain(pieces.keys().copied()));
        signals.sort_unstable();
        signals.dedup();
        for (index, signal) in signals.into_iter().map(|index| (index, &board.signals[index])) {
            let copied = |it: &ContactRef| {
                Some(ContactRef {
                    element: self.renamed.parts.get(&it.element)?.clone(),
                    ..it.clone()
                })
            };
            let pads: Vec<_> = live(&signal.contact_refs).filter_map(copied).collect();
            let pieces = pieces.remove(&index).unwrap_or_default();
            if pieces.is_empty() && pads.len() < 2 {
                continue;
            }
            let name = if self.keeps_nets {
                signal.name.clone()
            } else {
                self.free_name(cx, &signal.name, &[SIGNALS])
            };
            let class = Self::class(cx, signal.class);
            let target = board::find_signal(cx, &name).unwrap_or_else(|| {
                board::signals(cx).add(Signal { name, class, ..Signal::default() })
            });
            for pad in pads {
                board::contact_refs(cx, target).add(pad);
            }
            for seen in pieces.into_iter().filter_map(|id| object::get(self.source, id)) {
                let object = self.copy(cx, seen);
                cx.put(self.drawing, Parent::Signal(target as u32), object);
            }
        }
    }

    fn paste_nets(&mut self, cx: &mut Edit, kind: Kind) {
        let members: FxHashSet<_> = self.members.iter().copied().collect();
        let mut named = FxHashMap::default();
        for ids in self.members.chunk_by(|one, other| one.parent == other.parent) {
            let ItemId { drawing: from, parent, .. } = ids[0];
            let Some((_, net, number)) = segment_at(parent).filter(|it| it.0 == kind) else {
                continue;
            };
            let (old, mut segment) = (&nets_of(self.source, from, kind)[net], Segment::default());
            for id in ids {
                match object::get(self.source, *id).map(|seen| self.copy(cx, seen)) {
                    Some(Object::Wire(it)) => segment.wires.push(it),
                    Some(Object::Junction(it)) => segment.junctions.push(it),
                    Some(Object::Label(it)) => segment.labels.push(it),
                    _ => {}
                }
            }
            if segment.wires.is_empty() {
                continue;
            }
            let pins =
                old.segments[number].pin_refs.iter().filter_map(|it| self.lookup.pin(from, it));
            let mut reached = Vec::from_iter(pins.filter(|pin| {
                members.contains(&ItemId::new(
                    from,
                    Parent::Drawing,
                    Kind::Instance,
                    pin.place.0 as usize,
                )) && segment.wires.iter().any(|it| lies_on(self.motion.point(pin.at), it))
            }));
            reached.sort_by_key(|pin| pin.place);
            segment.pin_refs.extend(reached.into_iter().filter_map(|pin| {
                let part = self.renamed.parts.get(&pin.reference.part)?.clone();
                Some(PinRef { span: cx.new_span(), part, ..pin.reference })
            }));
            let keeps_name = self.keeps_nets
                || kind == Kind::Bus
                || *named.entry(net).or_insert_with(|| self.shows_name(from, &old.name));
            let lists = schematic::net_lists(cx, self.drawing, kind);
            let free =
                if keeps_name { old.name.clone() } else { self.free_name(cx, &old.name, &lists) };
            let name = self.renamed.nets.entry(old.name.clone()).or_insert(free).clone();
            let is_new = schematic::nets_called(cx, self.drawing, kind, &name).is_empty();
            let (target, class) =
                (schematic::net_named(cx, self.drawing, kind, &name), Self::class(cx, old.class));
            if is_new {
                schematic::nets(cx, self.drawing, kind).update(target, |it| it.class = class);
            }
            schematic::segments(cx, self.drawing, kind, target).add(segment);
        }
    }

    /// Whether a net of the source has a label or a supply pin, on any sheet.
    fn shows_name(&self, from: DrawingId, name: &str) -> bool {
        object::sheets(self.source, parts::module_of(from)).any(|sheet| {
            let nets = self.lookup.called(List::top(sheet, Kind::Net), name).into_iter();
            let mut segments =
                nets.flat_map(|net| &nets_of(self.source, sheet, Kind::Net)[net].segments);
            let is_supply = |pin| self.lookup.pin(sheet, pin).is_some_and(|it| it.supply.is_some());
            segments.any(|it| !it.labels.is_empty() || it.pin_refs.iter().any(is_supply))
        })
    }
}
