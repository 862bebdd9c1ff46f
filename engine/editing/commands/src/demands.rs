//! What a schematic asks of its board.

use eyrie_design::*;
use eyrie_shapes::Kind;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::index::{List, Lookup};
use crate::model::netlist::{each_part, terminals};
use crate::model::{object, parts};

/// A part with a package, as the board should have it.
pub(crate) struct Component {
    /// The index of its library in the schematic.
    pub library: usize,
    /// Without a place.
    pub element: Element,
}

impl Component {
    fn new(schematic: &Schematic, name: &str, part: &Part, found: PartDevice) -> Option<Self> {
        let PartDevice { library, set, device, package } = found;
        let attribute = |it: &Attribute| Attribute {
            name: it.name.clone(),
            value: it.value.clone(),
            ..Attribute::default()
        };
        let element = Element {
            name: name.to_owned(),
            library: library.name.clone(),
            library_urn: library.urn.clone(),
            package: package?.name.clone(),
            value: part.value_in("", set, device).into_owned(),
            populate: true,
            attributes: found.element_attributes(part, "").map(attribute).collect(),
            ..Element::default()
        };
        let library = schematic.libraries.iter().position(|it| std::ptr::eq(it, library))?;
        Some(Self { library, element })
    }
}

/// By the name on the board.
pub(crate) fn components(schematic: &Schematic) -> FxHashMap<String, Component> {
    let mut all = FxHashMap::default();
    each_part(schematic, &mut |PackagedPart { flat, part, device, .. }| {
        let component = Component::new(schematic, &flat.name, part, device);
        all.extend(component.map(|it| (flat.name.clone(), it)));
    });
    all
}

/// Of the whole schematic, or of some parts and nets of one without modules.
#[derive(Default)]
pub(crate) struct Demands {
    /// The parts that have been added one by one, also those that ask for nothing.
    parts: FxHashSet<String>,
    pub components: FxHashMap<String, Component>,
    /// The net and its class, by part and pad.
    pub nets: FxHashMap<(String, String), (String, u8)>,
    /// Of the nets that have been added one by one.
    pub classes: FxHashMap<String, u8>,
}

impl Demands {
    pub fn of_all(design: &Design) -> Self {
        let connected = terminals(design).into_iter().filter(|it| !it.net.is_empty());
        let nets: FxHashMap<_, _> =
            connected.map(|it| ((it.part, it.pad), (it.net, it.class))).collect();
        let components = design.schematic().map(components).unwrap_or_default();
        Self { components, nets, ..Self::default() }
    }

    /// What the same parts and nets ask now.
    pub fn now(&self, lookup: Lookup) -> Self {
        let mut now = Self::default();
        self.parts.iter().for_each(|name| now.add_part(lookup, name));
        self.classes.keys().for_each(|net| now.add_class(lookup, net));
        now
    }

    pub fn add_class(&mut self, lookup: Lookup, net: &str) {
        self.classes.entry(net.to_owned()).or_insert_with(|| class_of(lookup, net));
    }

    pub fn add_part(&mut self, lookup: Lookup, name: &str) {
        let design = lookup.design;
        if self.parts.insert(name.to_owned())
            && let Some((schematic, (_, part))) = design.schematic().zip(lookup.part(None, name))
            && let Some(device) = parts::device_of(design, part)
            && let Some(component) = Component::new(schematic, &part.name, part, device)
        {
            self.components.insert(part.name.clone(), component);
            self.add_pads(lookup, &part.name, device);
        }
    }

    fn add_pads(&mut self, lookup: Lookup, part: &str, found: PartDevice) {
        let mut drawn = FxHashMap::default();
        for sheet in object::sheets(lookup.design, None) {
            for (entry, pin) in lookup.pin_refs(sheet, part) {
                if let Some((Kind::Net, net, _)) = object::segment_at(entry.list.parent()) {
                    let net = &object::nets_of(lookup.design, sheet, Kind::Net)[net];
                    drawn.entry((&pin.gate, &pin.pin)).or_insert(net.name.as_str());
                }
            }
        }
        // A power pin that no net is drawn to joins the net of its name.
        for gate in &found.set.gates {
            let pins =
                parts::symbol_in(found.library, &gate.symbol).into_iter().flat_map(|it| &it.pins);
            for pin in pins.filter(|pin| pin.direction == Direction::Pwr) {
                drawn.entry((&gate.name, &pin.name)).or_insert(pin.shown_name());
            }
        }
        for connect in &found.device.connects {
            let Some(net) = drawn.get(&(&connect.gate, &connect.pin)) else { continue };
            let wanted = ((*net).to_owned(), class_of(lookup, net));
            let pads = connect.pad_names().map(|pad| (part.to_owned(), pad.to_owned()));
            self.nets.extend(pads.map(|pad| (pad, wanted.clone())));
        }
    }
}

/// Where sheets disagree, the last one counts.
fn class_of(lookup: Lookup, net: &str) -> u8 {
    let classes = object::sheets(lookup.design, None).filter_map(|sheet| {
        let index = lookup.called(List::top(sheet, Kind::Net), net).pop()?;
        Some(object::nets_of(lookup.design, sheet, Kind::Net)[index].class)
    });
    classes.last().unwrap_or(0)
}
