//! The pins, segments and nets of the top level or of one module, as the rules read them. What the
//! file refers to but lacks is noted here, once.

use std::borrow::Cow;
use std::fmt;

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use super::report::{Place, Report};

/// A pin of a part, whether its gate is placed or not.
pub(super) struct PartPin<'a> {
    pub id: PinId,
    pub pin: &'a Pin,
    /// The name of its gate as a sheet shows it, such as `IC1B`.
    pub instance: Cow<'a, str>,
    /// How many pins its gate has.
    pub gate_size: usize,
    pub has_pad: bool,
    /// Its connection point.
    pub place: Option<Place>,
    /// The other end of its line.
    pub inner_end: Point,
    /// The segment that is drawn to it.
    pub segment: Option<usize>,
}

impl<'a> PartPin<'a> {
    pub fn name(&self) -> &'a str {
        self.pin.shown_name()
    }

    pub fn is(&self, direction: Direction) -> bool {
        self.pin.direction == direction
    }
}

impl fmt::Display for PartPin<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.instance, self.name())
    }
}

/// A segment of a net or of a bus.
pub(super) struct Stretch<'a> {
    pub name: &'a str,
    pub segment: &'a Segment,
    pub drawing: DrawingId,
    pub parent: Parent,
    pub pins: Vec<usize>,
}

impl Stretch<'_> {
    pub fn is_bus(&self) -> bool {
        matches!(self.parent, Parent::Bus { .. })
    }

    pub fn place(&self, kind: Kind, index: usize, at: Point) -> Place {
        Place { item: ItemId::new(self.drawing, self.parent, kind, index), at }
    }
}

/// A net that is drawn, across all sheets.
#[derive(Default)]
pub(super) struct DrawnNet<'a> {
    pub name: &'a str,
    pub segments: Vec<usize>,
    /// Those that are drawn, then the power pins that join it by their name.
    pub pins: Vec<usize>,
    /// Whether it has a pin that the file lacks.
    pub is_incomplete: bool,
}

pub(super) struct Wiring<'a> {
    pub schematic: &'a Schematic,
    pub module: Option<u32>,
    pub circuit: &'a Circuit,
    pub links: &'a CircuitLinks,
    pub pins: Vec<PartPin<'a>>,
    pub segments: Vec<Stretch<'a>>,
    pub nets: Vec<DrawnNet<'a>>,
    net_names: FxHashMap<&'a str, usize>,
    /// The nets that each bus has, by its whole name.
    pub busses: FxHashMap<&'a str, FxHashSet<String>>,
}

impl<'a> Wiring<'a> {
    pub fn new(
        schematic: &'a Schematic,
        links: &'a SchematicLinks,
        module: Option<u32>,
        report: &mut Report,
    ) -> Option<Self> {
        let mut wiring = Self {
            schematic,
            module,
            circuit: schematic.circuit_of(module)?,
            links: links.circuit(module)?,
            pins: Vec::new(),
            segments: Vec::new(),
            nets: Vec::new(),
            net_names: FxHashMap::default(),
            busses: FxHashMap::default(),
        };
        let note = &mut |text| report.note_in(module, text);
        wiring.add_pins(note);
        wiring.note_stray_instances(note);
        wiring.add_segments();
        wiring.connect(note);
        Some(wiring)
    }

    pub fn net(&self, name: &str) -> Option<&DrawnNet<'a>> {
        self.net_names.get(name).map(|index| &self.nets[*index])
    }

    /// The name of the net that is drawn to a pin.
    pub fn net_on(&self, pin: &PartPin) -> Option<&'a str> {
        pin.segment.map(|segment| self.segments[segment].name)
    }

    pub fn pins_of(&self, net: &DrawnNet) -> impl Iterator<Item = &PartPin<'a>> + Clone {
        net.pins.iter().map(|pin| &self.pins[*pin])
    }

    /// The middle of a segment's first wire, or else its first pin.
    pub fn middle_of(&self, segment: usize) -> Option<Place> {
        let stretch = &self.segments[segment];
        match stretch.segment.wires.first() {
            Some(wire) => Some(stretch.place(Kind::Wire, 0, wire.from.midpoint(wire.to))),
            None => stretch.pins.iter().find_map(|pin| self.pins[*pin].place),
        }
    }

    pub fn drawing(&self, sheet: usize) -> DrawingId {
        DrawingId::Sheet { module: self.module, sheet: sheet as u32 }
    }

    fn add_pins(&mut self, note: &mut dyn FnMut(String)) {
        for (index, part) in (0..).zip(&self.circuit.parts) {
            let name = &part.name;
            if self.links.find_part(name) != Some(index) {
                note(format!("several parts are called {name}; only the first was checked"));
                continue;
            }
            let Some(PartDevice { set, device, .. }) = self.links.device(self.schematic, index)
            else {
                note(format!("the file lacks the device of {name}, which was not checked"));
                continue;
            };
            if part_place(self.circuit, self.links, self.module, index).is_none() {
                note(format!("{name} is on no sheet, so only its power pins were checked"));
            }
            let with_pads =
                FxHashSet::from_iter(device.connects.iter().map(|it| (&it.gate, &it.pin)));
            for (number, gate) in (0..).zip(&set.gates) {
                let id = GateId { part: index, gate: number };
                let instance = set.instance_name(name, number as usize);
                let Some(symbol) = self.links.symbol(self.schematic, id) else {
                    note(format!("the file lacks the symbol of {instance}, which was not checked"));
                    continue;
                };
                for (position, pin) in (0..).zip(&symbol.pins) {
                    let id = PinId { part: index, gate: number, pin: position };
                    let line = pin_line(self.circuit, self.links, self.module, id, pin);
                    self.pins.push(PartPin {
                        id,
                        pin,
                        instance: instance.clone(),
                        gate_size: symbol.pins.len(),
                        has_pad: with_pads.contains(&(&gate.name, &pin.name)),
                        place: line.map(|(place, _)| place),
                        inner_end: line.map(|(_, end)| end).unwrap_or_default(),
                        segment: None,
                    });
                }
            }
        }
    }

    fn note_stray_instances(&self, note: &mut dyn FnMut(String)) {
        for (number, sheet) in (0..).zip(&self.circuit.sheets) {
            for (index, Instance { part, gate, .. }) in (0..).zip(&sheet.instances) {
                let id = self.links.gate_of(number as usize, index as usize);
                let why = match id.and_then(|id| self.links.gate(id)) {
                    Some(link) if link.instance == Some((number, index)) => continue,
                    Some(_) => "is placed twice; only the last was checked",
                    None if self.lacks_device(part) => continue,
                    None => "is on a sheet but not among the parts, and was not checked",
                };
                note(format!("gate {gate} of {part} {why}"));
            }
        }
    }

    fn lacks_device(&self, part: &str) -> bool {
        self.links.find_part(part).is_some_and(|part| self.links.part(part).is_none())
    }

    fn add_segments(&mut self) {
        for (number, sheet) in self.circuit.sheets.iter().enumerate() {
            let drawing = self.drawing(number);
            let nets = (0..).zip(&sheet.nets).map(|net| (net, false));
            for ((index, net), is_bus) in nets.chain((0..).zip(&sheet.busses).map(|it| (it, true)))
            {
                let (name, first) = (net.name.as_str(), self.segments.len());
                for (segment, drawn) in (0..).zip(&net.segments) {
                    let parent = match is_bus {
                        true => Parent::Bus { bus: index, segment },
                        false => Parent::Net { net: index, segment },
                    };
                    self.segments.push(Stretch {
                        name,
                        segment: drawn,
                        drawing,
                        parent,
                        pins: vec![],
                    });
                }
                if is_bus {
                    self.busses
                        .entry(name)
                        .or_insert_with(|| bus_members(name).into_iter().collect());
                    continue;
                }
                let index = *self.net_names.entry(name).or_insert_with(|| {
                    self.nets.push(DrawnNet { name, ..DrawnNet::default() });
                    self.nets.len() - 1
                });
                self.nets[index].segments.extend(first..self.segments.len());
            }
        }
    }

    fn connect(&mut self, note: &mut dyn FnMut(String)) {
        let mut by_name = FxHashMap::default();
        for (index, PartPin { id, pin, .. }) in self.pins.iter().enumerate() {
            let Some(device) = self.links.device(self.schematic, id.part) else { continue };
            let (part, gate) =
                (&self.circuit.parts[id.part as usize], &device.set.gates[id.gate as usize]);
            by_name.entry((&part.name, &gate.name, &pin.name)).or_insert(index);
        }
        for segment in 0..self.segments.len() {
            let Stretch { name, segment: drawn, .. } = self.segments[segment];
            if self.segments[segment].is_bus() {
                if !drawn.pin_refs.is_empty() {
                    note(format!("bus {name} is drawn to a pin, which counts as open"));
                }
                continue;
            }
            let net = self.net_names[name];
            for PinRef { part, gate, pin, .. } in &drawn.pin_refs {
                let Some(&index) = by_name.get(&(part, gate, pin)) else {
                    self.nets[net].is_incomplete = true;
                    note(format!(
                        "the file lacks pin {pin} of {part} {gate}, so net {name} was checked without it"
                    ));
                    continue;
                };
                let pin = &self.pins[index];
                match self.net_on(pin) {
                    Some(first) if first != name => {
                        self.nets[net].is_incomplete = true;
                        note(format!(
                            "pin {pin} is on both {first} and {name}; it was checked on {first}"
                        ));
                        continue;
                    }
                    Some(_) => {}
                    None => {
                        if pin.place.is_none() {
                            note(format!("net {name} is drawn to pin {pin}, which is on no sheet"));
                        }
                        self.nets[net].pins.push(index);
                        self.pins[index].segment = Some(segment);
                    }
                }
                self.segments[segment].pins.push(index);
            }
        }
        for (index, pin) in self.pins.iter().enumerate().filter(|(_, pin)| pin.segment.is_none()) {
            let gate = self.links.gate(GateId { part: pin.id.part, gate: pin.id.gate });
            let net = gate.and_then(|gate| gate.nets[pin.id.pin as usize]);
            let name = net.map(|net| self.links.nets[net as usize].name.as_str());
            if let Some(&net) = name.and_then(|name| self.net_names.get(name)) {
                self.nets[net].pins.push(index);
            }
        }
    }
}

fn placed<'a>(
    circuit: &'a Circuit,
    module: Option<u32>,
    gate: &GateLink,
) -> Option<(DrawingId, u32, &'a Instance)> {
    let (sheet, index) = gate.instance?;
    let instance = circuit.sheets.get(sheet as usize)?.instances.get(index as usize)?;
    Some((DrawingId::Sheet { module, sheet }, index, instance))
}

/// The origin of a part's first gate that is placed.
pub(super) fn part_place(
    circuit: &Circuit,
    links: &CircuitLinks,
    module: Option<u32>,
    part: u32,
) -> Option<Place> {
    let mut gates = links.part(part)?.gates.iter();
    let (drawing, index, instance) = gates.find_map(|gate| placed(circuit, module, gate))?;
    let item = ItemId::new(drawing, Parent::Drawing, Kind::Instance, index as usize);
    Some(Place { item, at: instance.at })
}

/// The connection point of a placed pin, and the other end of its line.
pub(super) fn pin_line(
    circuit: &Circuit,
    links: &CircuitLinks,
    module: Option<u32>,
    id: PinId,
    pin: &Pin,
) -> Option<(Place, Point)> {
    let gate = links.gate(GateId { part: id.part, gate: id.gate })?;
    let (drawing, index, instance) = placed(circuit, module, gate)?;
    let item = ItemId::new(drawing, Parent::Instance(index), Kind::Pin, id.pin as usize);
    let end = Placement::new(pin.at, pin.rotation).point(Point::new(pin.length.editor_units(), 0));
    let placement = instance.placement();
    Some((Place { item, at: placement.point(pin.at) }, placement.point(end)))
}
