//! What follows from a library: contacts, device names, connections, and values of parts.

use std::borrow::Cow;

use crate::{
    AddLevel, Attribute, Connect, Device, DeviceSet, Element, Package, Pad, Part, Pin, Point,
    Polygon, Smd, Variant, layer,
};

/// A pad or an smd.
#[derive(Clone, Copy, Debug)]
pub enum Contact<'a> {
    Pad(&'a Pad),
    Smd(&'a Smd),
}

impl<'a> Contact<'a> {
    pub fn name(self) -> &'a str {
        match self {
            Self::Pad(pad) => &pad.name,
            Self::Smd(smd) => &smd.name,
        }
    }

    pub fn at(self) -> Point {
        match self {
            Self::Pad(pad) => pad.at,
            Self::Smd(smd) => smd.at,
        }
    }

    fn is_on(self, number: u8) -> bool {
        match self {
            Self::Pad(_) => layer::is_copper(number),
            Self::Smd(smd) => smd.layer == number,
        }
    }
}

/// The copper wires and polygons of a package that extend a contact: for each of the package's
/// wires and polygons, the index of that contact.
#[derive(Clone, Debug, Default)]
pub struct PadShapes {
    pub wires: Vec<Option<u32>>,
    pub polygons: Vec<Option<u32>>,
}

impl Package {
    /// Contacts are counted through the pads first, then through the smds.
    pub fn contact(&self, index: usize) -> Option<Contact<'_>> {
        match index.checked_sub(self.pads.len()) {
            None => self.pads.get(index).map(Contact::Pad),
            Some(index) => self.smds.get(index).map(Contact::Smd),
        }
    }

    pub fn contacts(&self) -> impl Iterator<Item = Contact<'_>> {
        self.pads.iter().map(Contact::Pad).chain(self.smds.iter().map(Contact::Smd))
    }

    pub fn contact_count(&self) -> usize {
        self.pads.len() + self.smds.len()
    }

    pub fn find_contact(&self, name: &str) -> Option<usize> {
        self.contacts().position(|contact| contact.name() == name)
    }

    pub fn pad_shapes(&self) -> PadShapes {
        let find = |number: u8, touches: &dyn Fn(Point) -> bool| {
            let fits = |contact: Contact| contact.is_on(number) && touches(contact.at());
            layer::is_copper(number).then(|| self.contacts().position(fits))?.map(|at| at as u32)
        };
        let figures = &self.figures;
        let polygons = (figures.polygons.iter())
            .map(|polygon| find(polygon.layer, &|at| polygon.encloses(at)))
            .collect();
        let mut wires: Vec<_> = (figures.wires.iter())
            .map(|wire| find(wire.layer, &|at| at == wire.from || at == wire.to))
            .collect();
        let mut reached: Vec<usize> = (0..wires.len()).filter(|at| wires[*at].is_some()).collect();
        while let Some(last) = reached.pop() {
            let (known, owner) = (&figures.wires[last], wires[last]);
            for (index, wire) in figures.wires.iter().enumerate() {
                let meets = |end| end == known.from || end == known.to;
                let joins = wire.layer == known.layer && (meets(wire.from) || meets(wire.to));
                if joins && wires[index].is_none() {
                    wires[index] = owner;
                    reached.push(index);
                }
            }
        }
        PadShapes { wires, polygons }
    }
}

impl Polygon {
    /// Whether the point is inside the outline, or on a corner of it.
    pub fn encloses(&self, point: Point) -> bool {
        let (x, y) = point.to_f64();
        let mut is_inside = false;
        for edge in self.edges() {
            let ((x1, y1), (x2, y2)) = (edge.from.to_f64(), edge.to.to_f64());
            // A point on a chord counts as just right of it, here and for the bulge below.
            let left_of_chord = match (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1) {
                0.0 if y1 == y2 => x2 > x1,
                0.0 => y2 < y1,
                side => side > 0.0,
            };
            is_inside ^= (y1 > y) != (y2 > y) && left_of_chord == (y2 > y1);
            is_inside ^= edge.arc().is_some_and(|arc| {
                let is_in_circle = (x - arc.center.0).hypot(y - arc.center.1) < arc.radius;
                is_in_circle && left_of_chord == (edge.curve < 0.0)
            });
        }
        is_inside || self.vertices.iter().any(|vertex| vertex.at == point)
    }
}

impl Pin {
    /// The name as a schematic shows it: up to any `@`.
    pub fn shown_name(&self) -> &str {
        self.name.split('@').next().unwrap_or("")
    }
}

impl DeviceSet {
    /// The set's name with `*` replaced by the technology and `?` by the package variant.
    pub fn full_name(&self, device: &str, technology: &str) -> String {
        let mut name = self.name.clone();
        for marker in ['*', '?'] {
            if !self.name.contains(marker) {
                name.push(marker);
            }
        }
        let pieces = name.split('*').map(|piece| piece.replace('?', device));
        pieces.collect::<Vec<_>>().join(technology)
    }

    /// The part's name, followed by the gate's if there are several to tell apart.
    pub fn instance_name<'a>(&self, part: &'a str, gate: usize) -> Cow<'a, str> {
        let is_main = |gate: &&crate::Gate| gate.add_level != AddLevel::Request;
        let is_alone = self.gates.len() == 1 || self.gates.iter().filter(is_main).count() == 1;
        match self.gates.get(gate) {
            Some(gate) if !is_alone || (self.gates.len() > 1 && !is_main(&gate)) => {
                format!("{part}{}", gate.name).into()
            }
            _ => part.into(),
        }
    }
}

impl Device {
    pub fn connect(&self, gate: &str, pin: &str) -> Option<&Connect> {
        self.connects.iter().find(|connect| connect.pin == pin && connect.gate == gate)
    }

    pub fn attributes(&self, technology: &str) -> &[Attribute] {
        let found = self.technologies.iter().find(|known| known.name == technology);
        found.map_or(&[], |found| &found.attributes)
    }
}

impl Connect {
    pub fn pad_names(&self) -> impl Iterator<Item = &str> {
        self.pads.split_ascii_whitespace()
    }
}

impl Attribute {
    /// Names of attributes ignore case.
    pub fn find<'a>(attributes: &'a [Self], name: &str) -> Option<&'a Self> {
        attributes.iter().find(|attribute| same_name(&attribute.name, name))
    }

    /// Like `find`, but passes over detached placeholders, which have no value of their own.
    pub fn value_in<'a>(attributes: &'a [Self], name: &str) -> Option<&'a str> {
        let mut named = attributes.iter().filter(|attribute| same_name(&attribute.name, name));
        named.find_map(|attribute| attribute.value.as_deref())
    }
}

/// Whether two names are the same but for case.
pub fn same_name(one: &str, other: &str) -> bool {
    if one.is_ascii() || other.is_ascii() {
        return one.eq_ignore_ascii_case(other);
    }
    one.chars().flat_map(char::to_uppercase).eq(other.chars().flat_map(char::to_uppercase))
}

fn find_variant<'a>(variants: &'a [Variant], name: &str) -> Option<&'a Variant> {
    variants.iter().find(|variant| variant.name == name)
}

/// `variant` names an assembly variant; the default one is empty.
impl Part {
    pub fn is_populated(&self, variant: &str) -> bool {
        find_variant(&self.variants, variant).is_none_or(|variant| variant.populate)
    }

    pub fn technology_in(&self, variant: &str) -> &str {
        let chosen = find_variant(&self.variants, variant).and_then(|v| v.technology.as_deref());
        chosen.unwrap_or(&self.technology)
    }

    pub fn value_in<'a>(
        &'a self,
        variant: &str,
        set: &DeviceSet,
        device: &'a Device,
    ) -> Cow<'a, str> {
        let technology = self.technology_in(variant);
        let chosen = find_variant(&self.variants, variant).and_then(|v| v.value.as_deref());
        let of_library = || Attribute::value_in(device.attributes(technology), "VALUE");
        match chosen.or(self.value.as_deref()) {
            Some(value) => value.into(),
            None if set.user_value => "".into(),
            None => match of_library() {
                Some(value) if !value.is_empty() => value.into(),
                _ => set.full_name(&device.name, technology).into(),
            },
        }
    }
}

/// Only boards of EAGLE 6 record variants; later ones store the state of the current variant.
impl Element {
    pub fn is_populated(&self, variant: &str) -> bool {
        find_variant(&self.variants, variant).map_or(self.populate, |variant| variant.populate)
    }

    pub fn value_in(&self, variant: &str) -> &str {
        let chosen = find_variant(&self.variants, variant).and_then(|v| v.value.as_deref());
        chosen.unwrap_or(&self.value)
    }
}
