//! Pads, pins and ports where they are in a drawing, and what they are connected to.

use eyrie_design::*;
use eyrie_geometry::port_position;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use super::list::{List, ListEntry};
use super::lookup::Lookup;
use super::topic::Topic;
use crate::model::area::Area;
use crate::model::entity::live;
use crate::model::object::{self, Seen, TOLERANCE, meets};
use crate::model::parts;

/// A pad or smd where it is on the board.
#[derive(Clone, Copy)]
pub(crate) struct Land<'a> {
    pub element: &'a Element,
    pub contact: Contact<'a>,
    pub at: Point,
}

impl<'a> Land<'a> {
    fn new(element: &'a Element, contact: Contact<'a>) -> Self {
        Self { element, contact, at: element.placement().point(contact.at()) }
    }

    /// `None` if the board lacks the element's package.
    pub fn all_of(design: &'a Design, element: &'a Element) -> Option<impl Iterator<Item = Self>> {
        Some(parts::package_of(design, element)?.contacts().map(|it| Self::new(element, it)))
    }

    /// `None` for a pad, which is on all of them.
    pub fn layer(&self) -> Option<u8> {
        match self.contact {
            Contact::Smd(smd) => Some(self.element.placement().layer(smd.layer)),
            Contact::Pad(_) => None,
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

/// A pin where it is on a sheet.
#[derive(Clone)]
pub(crate) struct SheetPin {
    pub reference: PinRef,
    pub at: Point,
    /// The index of its instance, and its own in the symbol.
    pub place: (u32, usize),
    /// The name that a supply pin gives its net.
    pub supply: Option<String>,
}

impl SheetPin {
    fn new(instance: &Instance, place: (u32, usize), pin: &Pin) -> Self {
        let (part, gate) = (instance.part.clone(), instance.gate.clone());
        Self {
            reference: PinRef { part, gate, pin: pin.name.clone(), ..PinRef::default() },
            at: instance.placement().point(pin.at),
            place,
            supply: (pin.direction == Direction::Sup).then(|| pin.shown_name().to_owned()),
        }
    }
}

/// A pad, pin or port that is part of a signal or net.
pub(crate) struct Anchor {
    pub owner: String,
    /// Empty but for a pin.
    pub gate: String,
    pub name: String,
    pub parent: Parent,
    pub at: Point,
    pub layer: Option<u8>,
}

impl<'a> Lookup<'a> {
    pub fn land(self, element: &str, pad: &str) -> Option<Land<'a>> {
        let element = &self.design.board()?.elements[self.element(element)?];
        let contacts =
            || parts::package_of(self.design, element).into_iter().flat_map(Package::contacts);
        let exact = contacts().find(|it| it.name() == pad);
        Some(Land::new(element, exact.or_else(|| contacts().find(|it| same_name(it.name(), pad)))?))
    }

    /// The pads and smds of a signal.
    pub fn lands_in(self, signal: &'a Signal) -> impl Iterator<Item = Land<'a>> {
        live(&signal.contact_refs).filter_map(move |it| self.land(&it.element, &it.pad))
    }

    /// Those that reach into an area, and maybe more.
    pub fn lands_near(self, area: Area) -> impl Iterator<Item = Land<'a>> {
        let near = self.near(Topic::Terminals(DrawingId::Board), area).into_iter();
        let lands = near.filter_map(move |(_, seen)| match seen {
            Seen::Element(element) => Land::all_of(self.design, element),
            _ => None,
        });
        lands.flatten()
    }

    /// The signal that a pad is in, and its position there.
    pub fn contact_ref(self, element: &str, pad: &str) -> Option<(usize, usize)> {
        self.connections(DrawingId::Board, element).into_iter().find_map(|entry| {
            let Parent::Signal(signal) = entry.list.parent() else { return None };
            let own = &self.design.board()?.signals[signal as usize].contact_refs[entry.index()];
            (own.pad == pad).then_some((signal as usize, entry.index()))
        })
    }

    pub fn signal_of(self, element: &str, pad: &str) -> Option<usize> {
        self.contact_ref(element, pad).map(|(signal, _)| signal)
    }

    /// The pins of an instance that lie where `is_wanted` says.
    pub fn pins_of(self, id: ItemId, is_wanted: &dyn Fn(Point) -> bool) -> Vec<SheetPin> {
        let Some(Seen::Instance(instance)) = object::get(self.design, id) else {
            return Vec::new();
        };
        let pins = self.symbol_of(id.drawing, instance).into_iter().flat_map(|it| &it.pins);
        let wanted =
            pins.enumerate().filter(|(_, it)| is_wanted(instance.placement().point(it.at)));
        wanted.map(|(index, pin)| SheetPin::new(instance, (id.index, index), pin)).collect()
    }

    pub fn pins_at(self, sheet: DrawingId, point: Point) -> Vec<SheetPin> {
        let near = self.near(Topic::Terminals(sheet), Area::at(point).grown(TOLERANCE));
        near.into_iter().flat_map(|(id, _)| self.pins_of(id, &|at| meets(at, point))).collect()
    }

    pub fn pin(self, sheet: DrawingId, reference: &PinRef) -> Option<SheetPin> {
        let mut instances = self.instances(sheet, &reference.part);
        let (id, instance) = instances.find(|(_, it)| it.gate == reference.gate)?;
        let mut pins = self.symbol_of(sheet, instance)?.pins.iter().enumerate();
        let (index, pin) = pins.find(|(_, it)| it.name == reference.pin)?;
        Some(SheetPin::new(instance, (id.index, index), pin))
    }

    /// The pins of a part that are connected on a sheet.
    pub fn pin_refs(self, sheet: DrawingId, part: &str) -> Vec<(ListEntry, &'a PinRef)> {
        let pin = |entry: ListEntry| match entry.list {
            List::Contacts(..) => {
                Some((entry, &entry.list.segment(self.design)?.pin_refs[entry.index()]))
            }
            _ => None,
        };
        self.connections(sheet, part).into_iter().filter_map(pin).collect()
    }

    /// The segments that a pin is connected to.
    pub fn segments_of(self, sheet: DrawingId, pin: &PinRef) -> Vec<Parent> {
        let own = self.pin_refs(sheet, &pin.part).into_iter().filter(|(_, it)| *it == pin);
        own.map(|(entry, _)| entry.list.parent()).collect()
    }

    /// Of an element, a part or a module instance.
    pub fn anchors_of(self, drawing: DrawingId, owner: &str) -> Vec<Anchor> {
        self.connections(drawing, owner).into_iter().filter_map(|it| self.anchor(it)).collect()
    }

    /// Of a signal or a segment.
    pub fn anchors_in(self, drawing: DrawingId, parent: Parent) -> Vec<Anchor> {
        let lists = [List::Contacts(drawing, parent), List::Ports(drawing, parent)];
        let entries = lists.into_iter().flat_map(|list| list.entries(self.design));
        entries.filter_map(|entry| self.anchor(entry)).collect()
    }

    /// For an entry of a list of contacts or ports.
    pub fn anchor(self, entry: ListEntry) -> Option<Anchor> {
        let (design, index) = (self.design, entry.index());
        let (gate, name, at, layer) = match entry.list {
            List::Contacts(_, Parent::Signal(signal)) => {
                let it = &design.board()?.signals[signal as usize].contact_refs[index];
                let land = self.land(&it.element, &it.pad)?;
                ("", &it.pad, land.at, land.layer())
            }
            List::Contacts(sheet, _) => {
                let it = &entry.list.segment(design)?.pin_refs[index];
                (it.gate.as_str(), &it.pin, self.pin(sheet, it)?.at, None)
            }
            List::Ports(sheet, _) => {
                let it = &entry.list.segment(design)?.port_refs[index];
                ("", &it.port, self.port(sheet, it)?, None)
            }
            _ => return None,
        };
        let (owner, parent) = (entry.name(design)?.to_owned(), entry.list.parent());
        Some(Anchor { owner, gate: gate.to_owned(), name: name.clone(), parent, at, layer })
    }

    fn port(self, sheet: DrawingId, reference: &PortRef) -> Option<Point> {
        let list = List::top(sheet, Kind::ModuleInstance);
        let index = *self.called(list, &reference.module_instance).first()?;
        let instance = &object::sheet(self.design, sheet)?.module_instances[index];
        let module = parts::module_for(self.design, instance)?;
        let port = module.ports.iter().find(|port| port.name == reference.port)?;
        Some(instance.placement().point(port_position(module, port)))
    }
}
