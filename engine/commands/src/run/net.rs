//! The nets and busses of a sheet: NET, BUS, JUNCTION and LABEL.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use super::drag::TOLERANCE;
use super::wire::chain;
use crate::context::Context;
use crate::history::{Entity, Handle};
use crate::names::{self, position};
use crate::object::{self, distance_to_wire};
use crate::syntax::{Args, Word};
use crate::{Outcome, annotate, parts};

/// A pin where it is on a sheet.
#[derive(Clone)]
pub(super) struct SheetPin {
    pub reference: PinRef,
    pub at: Point,
    pub instance: usize,
    /// The name that a supply pin gives its net.
    pub supply: Option<String>,
}

impl SheetPin {
    pub fn position(design: &Design, drawing: DrawingId, pin: &PinRef) -> Option<Point> {
        let instance = object::sheet(design, drawing)?
            .instances
            .iter()
            .find(|it| it.part == pin.part && it.gate == pin.gate)?;
        let own = parts::symbol_of(design, drawing, instance)?
            .pins
            .iter()
            .find(|it| it.name == pin.pin)?;
        Some(instance.placement().point(own.at))
    }

    pub fn all(design: &Design, drawing: DrawingId) -> Vec<Self> {
        let mut all = Vec::new();
        for (index, instance) in
            object::sheet(design, drawing).into_iter().flat_map(|it| &it.instances).enumerate()
        {
            all.extend(
                parts::symbol_of(design, drawing, instance)
                    .into_iter()
                    .flat_map(|it| &it.pins)
                    .map(|pin| Self {
                        reference: PinRef {
                            part: instance.part.clone(),
                            gate: instance.gate.clone(),
                            pin: pin.name.clone(),
                            ..PinRef::default()
                        },
                        at: instance.placement().point(pin.at),
                        instance: index,
                        supply: (pin.direction == Direction::Sup)
                            .then(|| pin.shown_name().to_owned()),
                    }),
            );
        }
        all
    }
}

pub(super) fn meets(one: Point, other: Point) -> bool {
    one.distance(other) < TOLERANCE
}

pub(super) fn lies_on(point: Point, wire: &Wire) -> bool {
    distance_to_wire(point, wire) < TOLERANCE
}

/// Whether it is a net or a bus, its index, and that of the segment.
pub(super) fn segment_of(id: ItemId) -> Option<(Kind, usize, usize)> {
    match id.parent {
        Parent::Net { net, segment } => Some((Kind::Net, net as usize, segment as usize)),
        Parent::Bus { bus, segment } => Some((Kind::Bus, bus as usize, segment as usize)),
        _ => None,
    }
}

pub(super) fn nets_of(design: &Design, drawing: DrawingId, kind: Kind) -> &[Net] {
    object::sheet(design, drawing)
        .map_or(&[], |sheet| if kind == Kind::Bus { &sheet.busses } else { &sheet.nets })
}

impl Context<'_> {
    pub fn nets(&mut self, drawing: DrawingId, kind: Kind) -> Handle<'_, Vec<Net>> {
        self.edit(move |design| {
            let sheet = object::sheet_mut(design, drawing)?;
            Some(if kind == Kind::Bus { &mut sheet.busses } else { &mut sheet.nets })
        })
    }

    pub fn sheet(&self) -> Outcome<DrawingId> {
        self.design()
            .schematic()
            .ok_or_else(|| self.only_in("a schematic"))
            .and_then(|_| self.drawing())
    }

    /// The sheets of the same module, or of the top level.
    pub fn siblings(&self, drawing: DrawingId) -> Vec<DrawingId> {
        let mut all = object::drawings(self.design());
        all.retain(|other| parts::module_of(*other) == parts::module_of(drawing));
        all
    }

    pub fn all_nets(&self, drawing: DrawingId, kind: Kind) -> impl Iterator<Item = &Net> {
        self.siblings(drawing)
            .into_iter()
            .flat_map(move |sheet| nets_of(self.design(), sheet, kind))
    }

    pub fn unused_net_name(&self, drawing: DrawingId, kind: Kind) -> String {
        names::unused(
            if kind == Kind::Bus { "B$" } else { "N$" },
            self.all_nets(drawing, kind).map(|it| it.name.as_str()),
        )
    }

    /// The sheet's net of that name, which is made if there is none.
    pub fn net_named(&mut self, drawing: DrawingId, kind: Kind, name: &str) -> usize {
        position(nets_of(self.design(), drawing, kind), name, |it| &it.name).unwrap_or_else(|| {
            let own = if kind == Kind::Bus { 0 } else { self.settings().class };
            let class =
                self.all_nets(drawing, kind).find(|it| it.name == name).map_or(own, |it| it.class);
            self.nets(drawing, kind).add(Net { name: name.to_owned(), class, ..Net::default() })
        })
    }

    /// Moves the chosen segments of a net on one sheet to the net of another name.
    pub fn move_segments(
        &mut self,
        (drawing, kind, net): (DrawingId, Kind, usize),
        only: Option<usize>,
        name: &str,
    ) {
        let nets = nets_of(self.design(), drawing, kind);
        let Some(old) = nets.get(net).filter(|it| it.name != name).cloned() else { return };
        let is_whole = only.is_none() || old.segments.len() == 1;
        if is_whole && position(nets, name, |it| &it.name).is_none_or(|other| other == net) {
            let class = self
                .all_nets(drawing, kind)
                .find(|it| it.name == name)
                .map_or(old.class, |it| it.class);
            return self
                .nets(drawing, kind)
                .update(net, |it| (it.name, it.class) = (name.to_owned(), class));
        }
        let target = self.net_named(drawing, kind, name);
        let moved = old
            .segments
            .into_iter()
            .enumerate()
            .filter(|(index, _)| only.is_none_or(|only| only == *index));
        self.nets(drawing, kind)
            .update(target, |it| it.segments.extend(moved.map(|(_, segment)| segment)));
        match only.filter(|_| !is_whole) {
            Some(index) => {
                self.nets(drawing, kind).update(net, |it| drop(it.segments.remove(index)))
            }
            None => drop(self.nets(drawing, kind).remove(net)),
        }
    }

    /// On every sheet.
    pub fn rename_net(&mut self, drawing: DrawingId, kind: Kind, old: &str, new: &str) {
        for sheet in self.siblings(drawing) {
            if let Some(net) =
                nets_of(self.design(), sheet, kind).iter().position(|it| it.name == old)
            {
                self.move_segments((sheet, kind, net), None, new);
            }
        }
    }

    pub fn lay_net(&mut self, kind: Kind, name: Option<&str>, wires: Vec<Wire>) -> Outcome {
        let (drawing, points) =
            (self.sheet()?, wires.iter().flat_map(|it| [it.from, it.to]).collect());
        let pins =
            if kind == Kind::Net { SheetPin::all(self.design(), drawing) } else { Vec::new() };
        self.charge(100 * pins.len());
        annotate::forward(self, |cx| {
            Joining { drawing, kind, points, pins: &pins }.run(cx, name, wires);
            Ok(())
        })
    }

    /// Connects the free pins of these instances to the nets and pins that they lie on.
    pub fn attach_pins(&mut self, drawing: DrawingId, instances: &[ItemId]) -> Outcome {
        if instances.is_empty() {
            return Ok(());
        }
        let pins = SheetPin::all(self.design(), drawing);
        let segments =
            || nets_of(self.design(), drawing, Kind::Net).iter().flat_map(|it| &it.segments);
        let mut points = Vec::new();
        for pin in
            pins.iter().filter(|pin| instances.iter().any(|id| id.index as usize == pin.instance))
        {
            self.charge(4 * pins.len());
            let is_free = !segments().any(|it| it.pin_refs.contains(&pin.reference));
            let on_pin = || {
                pins.iter().any(|other| other.instance != pin.instance && meets(other.at, pin.at))
            };
            if is_free
                && (on_pin()
                    || segments().flat_map(|it| &it.wires).any(|wire| lies_on(pin.at, wire)))
            {
                points.push(pin.at);
            }
        }
        if points.is_empty() {
            return Ok(());
        }
        annotate::forward(self, |cx| {
            for point in points {
                Joining { drawing, kind: Kind::Net, points: vec![point], pins: &pins }.run(
                    cx,
                    None,
                    Vec::new(),
                );
            }
            Ok(())
        })
    }
}

/// Makes one segment of all that meets at some points.
struct Joining<'a> {
    drawing: DrawingId,
    kind: Kind,
    points: Vec<Point>,
    pins: &'a [SheetPin],
}

impl Joining<'_> {
    fn pins_met(&self) -> impl Iterator<Item = &SheetPin> {
        self.pins.iter().filter(|pin| self.points.iter().any(|point| meets(*point, pin.at)))
    }

    fn touches(&self, segment: &Segment, pins: &[&SheetPin]) -> bool {
        segment.wires.iter().any(|wire| self.points.iter().any(|point| lies_on(*point, wire)))
            || pins.iter().any(|pin| segment.pin_refs.contains(&pin.reference))
    }

    fn run(&self, cx: &mut Context, name: Option<&str>, wires: Vec<Wire>) {
        let (drawing, kind, pins) = (self.drawing, self.kind, Vec::from_iter(self.pins_met()));
        let nets = nets_of(cx.design(), drawing, kind).iter();
        let met: Vec<_> = nets
            .filter(|net| net.segments.iter().any(|it| self.touches(it, &pins)))
            .map(|it| it.name.clone())
            .collect();
        let is_chosen = |name: &&String| !name.starts_with("N$") && !name.starts_with("B$");
        let inherited = pins
            .iter()
            .find_map(|pin| pin.supply.as_ref())
            .or(met.iter().find(is_chosen))
            .or(met.first());
        let name = name
            .or(inherited.map(String::as_str))
            .map_or_else(|| cx.unused_net_name(drawing, kind), str::to_owned);
        for old in met.iter().filter(|old| **old != name) {
            if is_chosen(&old) {
                cx.warn(&format!("{old} becomes part of {name}"));
            }
            cx.rename_net(drawing, kind, old, &name);
        }
        let index = cx.net_named(drawing, kind, &name);
        let mut net = nets_of(cx.design(), drawing, kind)[index].clone();
        let first = net
            .segments
            .iter()
            .position(|it| self.touches(it, &pins))
            .unwrap_or(net.segments.len());
        let mut touched =
            Vec::from_iter(net.segments.extract_if(.., |it| self.touches(it, &pins))).into_iter();
        let mut segment = touched
            .next()
            .unwrap_or_else(|| Segment { span: cx.history.new_span(), ..Segment::default() });
        touched.for_each(|other| absorb(&mut segment, other));
        segment
            .wires
            .extend(wires.into_iter().map(|wire| Wire { span: cx.history.new_span(), ..wire }));
        for pin in &pins {
            if !segment.pin_refs.contains(&pin.reference) {
                segment
                    .pin_refs
                    .push(PinRef { span: cx.history.new_span(), ..pin.reference.clone() });
            }
        }
        self.points.iter().for_each(|point| self.branch(cx, &mut segment, *point));
        net.segments.insert(first, segment);
        cx.nets(drawing, kind).replace(index, net);
    }

    /// Splits the wires that pass through a point, and marks it if three things meet there.
    fn branch(&self, cx: &mut Context, segment: &mut Segment, at: Point) {
        let passes = |it: &&mut Wire| {
            it.curve == 0.0 && !meets(at, it.from) && !meets(at, it.to) && lies_on(at, it)
        };
        let mut rests = Vec::new();
        for wire in segment.wires.iter_mut().filter(passes) {
            cx.history.touch(wire.identity());
            rests.push(Wire { span: cx.history.new_span(), from: at, ..*wire });
            wire.to = at;
        }
        segment.wires.extend(rests);
        let ends = segment
            .wires
            .iter()
            .flat_map(|it| [it.from, it.to])
            .chain(self.pins.iter().map(|pin| pin.at));
        let is_branch =
            cx.settings().auto_junction && ends.filter(|end| meets(*end, at)).count() > 2;
        let is_wanted = self.kind == Kind::Net && (is_branch || cx.command == "JUNCTION");
        if is_wanted && !segment.junctions.iter().any(|it| meets(it.at, at)) {
            segment.junctions.push(Junction { span: cx.history.new_span(), at });
        }
    }
}

fn absorb(segment: &mut Segment, other: Segment) {
    segment.pin_refs.extend(other.pin_refs);
    segment.port_refs.extend(other.port_refs);
    segment.wires.extend(other.wires);
    segment.junctions.extend(other.junctions);
    segment.labels.extend(other.labels);
    segment.probes.extend(other.probes);
}

pub(crate) fn net(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.sheet()?;
    chain(cx, args, |cx, it| Wire {
        layer: layer::NETS,
        width: cx.settings().net_width,
        style: WireStyle::Continuous,
        ..it
    })
}

pub(crate) fn bus(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.sheet()?;
    chain(cx, args, |cx, it| Wire {
        layer: layer::BUSSES,
        width: cx.settings().bus_width,
        style: WireStyle::Continuous,
        ..it
    })
}

pub(crate) fn junction(cx: &mut Context, args: &mut Args) -> Outcome {
    let drawing = cx.sheet()?;
    let pins = SheetPin::all(cx.design(), drawing);
    cx.clicks(
        args,
        &mut (),
        |_, _, word, _| Err(word.unexpected()),
        |cx, _, at, _| {
            let joining = Joining { drawing, kind: Kind::Net, points: vec![at], pins: &pins };
            let met = Vec::from_iter(joining.pins_met());
            if !nets_of(cx.design(), drawing, Kind::Net)
                .iter()
                .flat_map(|it| &it.segments)
                .any(|it| joining.touches(it, &met))
            {
                return Err(format!("there is no net at {}", crate::changes::words::point(at)));
            }
            annotate::forward(cx, |cx| {
                joining.run(cx, None, Vec::new());
                Ok(())
            })
        },
    )
}

#[derive(Default)]
struct Labelling {
    rotation: Rotation,
    xref: bool,
    /// After the first point: the wire, if one was found.
    picked: Option<Option<ItemId>>,
}

pub(crate) fn label(cx: &mut Context, args: &mut Args) -> Outcome {
    let drawing = cx.sheet()?;
    let mut state = Labelling { xref: cx.settings().xref, ..Labelling::default() };
    let option = |cx: &mut Context, state: &mut Labelling, word: Word, _: &mut Args| {
        match word.is("xref") {
            true => state.xref = true,
            false => state.rotation = cx.orientation(&word)?,
        }
        Ok(())
    };
    cx.clicks(args, &mut state, option, |cx, state, at, _| {
        match state.picked.take() {
            None => {
                state.picked =
                    Some(cx.pick(at, &|id, _| id.kind == Kind::Wire && segment_of(id).is_some()))
            }
            Some(None) => {}
            Some(Some(ItemId { parent, .. })) => {
                let lettering = Lettering {
                    at,
                    layer: cx.settings().label_layer,
                    rotation: state.rotation,
                    ..cx.plain_lettering()
                };
                let xref = state.xref && matches!(parent, Parent::Net { .. });
                cx.list(drawing, parent).add(Label { lettering, xref, ..Label::default() });
            }
        }
        Ok(())
    })?;
    if state.picked.is_some() { cx.needs_person("another point") } else { Ok(()) }
}
