//! The parts that a schematic asks of its board, and the nets on their pads.

use rustc_hash::FxHashMap;

use super::{
    CircuitLinks, FlatNet, FlatPart, GateId, Hierarchy, PartDevice, PinId, SchematicLinks,
};
use crate::{Attribute, Connect, Package, Part, Pin, Schematic, same_name};

/// A part with a package, in one use of its circuit.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct PackagedPart<'a> {
    pub flat: &'a FlatPart,
    pub part: &'a Part,
    pub device: PartDevice<'a>,
    pub package: &'a Package,
    /// Those of its circuit.
    pub links: &'a CircuitLinks,
    schematic: &'a Schematic,
    hierarchy: &'a Hierarchy,
}

impl Hierarchy {
    /// The parts for which the board has an element.
    pub fn packaged_parts<'a>(
        &'a self,
        schematic: &'a Schematic,
        links: &'a SchematicLinks,
    ) -> impl Iterator<Item = PackagedPart<'a>> {
        self.parts.iter().filter_map(move |flat| {
            let module = self.scopes[flat.scope as usize].module;
            let part = schematic.circuit_of(module)?.parts.get(flat.part as usize)?;
            let links = links.circuit(module)?;
            let device = links.device(schematic, flat.part)?;
            let package = device.package?;
            Some(PackagedPart { flat, part, device, package, links, schematic, hierarchy: self })
        })
    }
}

impl<'a> PackagedPart<'a> {
    /// Each pin that has pads, with the net that it is on.
    pub fn pins(self) -> Vec<(PinId, &'a Pin, &'a Connect, Option<&'a FlatNet>)> {
        let Self { flat, device, links, schematic, hierarchy, .. } = self;
        let connects = device.device.connects.iter().rev();
        let connects = FxHashMap::from_iter(connects.map(|it| ((&it.gate, &it.pin), it)));
        let nets = &hierarchy.scopes[flat.scope as usize].nets;
        let mut all = Vec::new();
        for (gate, known) in (0..).zip(&device.set.gates) {
            let id = GateId { part: flat.part, gate };
            let Some((link, symbol)) = links.gate(id).zip(links.symbol(schematic, id)) else {
                continue;
            };
            for (index, (pin, net)) in (0..).zip(symbol.pins.iter().zip(&link.nets)) {
                let id = PinId { part: flat.part, gate, pin: index };
                let net = net.map(|net| &hierarchy.nets[nets[net as usize] as usize]);
                all.extend(connects.get(&(&known.name, &pin.name)).map(|it| (id, pin, *it, net)));
            }
        }
        all
    }
}

impl<'a> PartDevice<'a> {
    /// The attributes that a part of this device hands to its element, in an assembly variant.
    pub fn element_attributes(
        self,
        part: &'a Part,
        variant: &str,
    ) -> impl Iterator<Item = &'a Attribute> + use<'a> {
        let inherited = self.device.attributes(part.technology_in(variant)).iter();
        inherited
            .filter(|it| Attribute::find(&part.attributes, &it.name).is_none())
            .chain(&part.attributes)
            .filter(|it| !same_name(&it.name, "VALUE"))
    }
}
