//! Puts copies of objects into a drawing, with the definitions and connections that they need.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use super::clipboard::Clipboard;
use super::fetch::Supplier;
use super::net::{SheetPin, lies_on, nets_of, segment_of};
use super::signal::signal_index;
use crate::context::Context;
use crate::object::{self, Motion, Object, Seen};
use crate::{Outcome, annotate, names, parts};

/// What the parts, and what the signals and nets, are called in their copies.
#[derive(Default)]
pub(super) struct Renamed {
    parts: FxHashMap<String, String>,
    nets: FxHashMap<String, String>,
}

pub(super) struct Pasting<'a> {
    source: &'a Design,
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
            members: &clipboard.members,
            drawing,
            motion,
            offset,
            keeps_nets,
            renamed: Renamed::default(),
        }
    }

    pub fn run(&mut self, cx: &mut Context) -> Outcome {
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
                .any(|id| signal_index(*id).is_some() || segment_of(*id).is_some())
            {
                self.check_fit(cx, Kind::Signal)?;
            }
            self.paste_signals(cx);
            self.paste_nets(cx, Kind::Net);
            self.paste_nets(cx, Kind::Bus);
            Ok(instances)
        })?;
        cx.attach_pins(self.drawing, &instances)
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

    /// A moved copy with an identity of its own.
    fn copy(&self, cx: &mut Context, seen: Seen) -> Object {
        let mut object = seen.owned();
        self.motion.apply(&mut object);
        *object.span_mut() = cx.history.new_span();
        if let Object::Element(Element { attributes, .. })
        | Object::Instance(Instance { attributes, .. }) = &mut object
        {
            attributes.iter_mut().for_each(|it| it.span = cx.history.new_span());
        }
        cx.adopt_layers(self.source, object.seen().layer().into_iter());
        object
    }

    fn free_name<'n>(&self, name: &str, taken: impl Iterator<Item = &'n str> + Clone) -> String {
        let (stem, number) = names::split(name);
        let name = number.filter(|_| self.offset > 0).map_or_else(
            || name.to_owned(),
            |it| format!("{stem}{}", it.saturating_add(self.offset)),
        );
        if taken.clone().any(|other| other.eq_ignore_ascii_case(&name)) {
            names::unused(stem, taken)
        } else {
            name
        }
    }

    fn paste(&mut self, cx: &mut Context, id: ItemId, seen: Seen) -> Outcome<ItemId> {
        self.check_fit(cx, id.kind)?;
        let mut object = self.copy(cx, seen);
        if let Some(old) = seen.name() {
            let known = self.renamed.parts.get(old).filter(|_| id.kind == Kind::Instance).cloned();
            let name = known
                .clone()
                .unwrap_or_else(|| self.free_name(old, cx.taken_names().iter().copied()));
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
                Parent::Signal(cx.signal_for(None, &[it.from, it.to], it.layer) as u32)
            }
            _ => Parent::Drawing,
        };
        Ok(cx.put(self.drawing, parent, object))
    }

    fn embed_package(&self, cx: &mut Context, element: &Element) {
        let Some(package) = parts::package_of(self.source, element) else { return };
        let library = self
            .source
            .libraries()
            .iter()
            .find(|it| it.packages.iter().any(|own| std::ptr::eq(own, package)));
        library.map(|library| {
            cx.embed_package(Supplier::embedded(self.source, library), &package.name)
        });
        (package.contact_count() > 0).then(|| cx.warn_if_linked());
    }

    fn paste_part(&self, cx: &mut Context, from: DrawingId, old: &str, name: String) -> Outcome {
        let (_, part) = parts::find(self.source, parts::module_of(from), old)
            .ok_or_else(|| format!("unknown part {old}"))?;
        let PartDevice { library, set, .. } =
            parts::device_of(self.source, part).ok_or("the device is incomplete")?;
        if parts::device_of(cx.design(), part).is_none() {
            cx.embed_device_set(Supplier::embedded(self.source, library), &set.name);
        }
        cx.parts(parts::module_of(self.drawing)).add(Part {
            name,
            variants: Vec::new(),
            ..part.clone()
        });
        Ok(())
    }

    fn class(cx: &Context, number: u8) -> u8 {
        cx.class(&number.to_string()).unwrap_or(0)
    }

    fn paste_signals(&mut self, cx: &mut Context) {
        let Some(board) = self.source.board().filter(|_| self.drawing == DrawingId::Board) else {
            return;
        };
        let mut pieces = FxHashMap::<usize, Vec<ItemId>>::default();
        self.members
            .iter()
            .filter_map(|id| Some((signal_index(*id)?, *id)))
            .for_each(|(signal, id)| pieces.entry(signal).or_default().push(id));
        for (index, signal) in board.signals.iter().enumerate() {
            let copied = |it: &ContactRef| {
                Some(ContactRef {
                    element: self.renamed.parts.get(&it.element)?.clone(),
                    ..it.clone()
                })
            };
            let pads: Vec<_> = signal.contact_refs.iter().filter_map(copied).collect();
            let pieces = pieces.remove(&index).unwrap_or_default();
            if pieces.is_empty() && pads.len() < 2 {
                continue;
            }
            let name = if self.keeps_nets {
                signal.name.clone()
            } else {
                self.free_name(&signal.name, cx.all_signals().iter().map(|it| it.name.as_str()))
            };
            let class = Self::class(cx, signal.class);
            let target = cx
                .find_signal(&name)
                .unwrap_or_else(|| cx.signals().add(Signal { name, class, ..Signal::default() }));
            for pad in pads {
                cx.contact_refs(target).add(pad);
            }
            for seen in pieces.into_iter().filter_map(|id| object::get(self.source, id)) {
                let object = self.copy(cx, seen);
                cx.put(self.drawing, Parent::Signal(target as u32), object);
            }
        }
    }

    fn paste_nets(&mut self, cx: &mut Context, kind: Kind) {
        let Some(from) =
            self.members.first().map(|id| id.drawing).filter(|_| cx.design().schematic().is_some())
        else {
            return;
        };
        let (pins, nets) = (SheetPin::all(self.source, from), nets_of(self.source, from, kind));
        let members: FxHashSet<_> = self.members.iter().copied().collect();
        let is_copied = |pin: &&SheetPin| {
            members.contains(&ItemId::new(from, Parent::Drawing, Kind::Instance, pin.instance))
        };
        let everywhere = || {
            object::drawings(self.source)
                .into_iter()
                .flat_map(|sheet| nets_of(self.source, sheet, kind))
        };
        for (net, number) in object::segments(nets) {
            let (old, mut segment) = (&nets[net as usize], Segment::default());
            for id in self
                .members
                .iter()
                .filter(|id| segment_of(**id) == Some((kind, net as usize, number as usize)))
            {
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
            let own = &old.segments[number as usize].pin_refs;
            let is_reached = |pin: &&SheetPin| {
                own.contains(&pin.reference)
                    && segment.wires.iter().any(|it| lies_on(self.motion.point(pin.at), it))
            };
            let reached: Vec<_> = pins.iter().filter(is_copied).filter(is_reached).collect();
            segment.pin_refs.extend(reached.iter().filter_map(|pin| {
                Some(PinRef {
                    span: cx.history.new_span(),
                    part: self.renamed.parts.get(&pin.reference.part)?.clone(),
                    ..pin.reference.clone()
                })
            }));
            let segments =
                everywhere().filter(|it| it.name == old.name).flat_map(|it| &it.segments);
            let is_named = |it: &Segment| {
                !it.labels.is_empty()
                    || pins
                        .iter()
                        .any(|pin| pin.supply.is_some() && it.pin_refs.contains(&pin.reference))
            };
            let keeps_name =
                self.keeps_nets || kind == Kind::Bus || segments.into_iter().any(is_named);
            let taken: Vec<_> =
                cx.all_nets(self.drawing, kind).map(|it| it.name.as_str()).collect();
            let free = if keeps_name {
                old.name.clone()
            } else {
                self.free_name(&old.name, taken.into_iter())
            };
            let name = self.renamed.nets.entry(old.name.clone()).or_insert(free).clone();
            let is_new = cx.all_nets(self.drawing, kind).all(|it| it.name != name);
            let (target, class) =
                (cx.net_named(self.drawing, kind, &name), Self::class(cx, old.class));
            segment.span = cx.history.new_span();
            cx.nets(self.drawing, kind).update(target, |it| {
                it.class = if is_new { class } else { it.class };
                it.segments.push(segment);
            });
        }
    }
}
