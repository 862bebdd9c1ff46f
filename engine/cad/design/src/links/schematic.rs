use eyrie_text::natural_cmp;
use rustc_hash::FxHashMap;

use super::{Asset, LibraryIndex, positions};
use crate::{
    Circuit, Device, DeviceSet, Direction, Library, Package, Part, PinRef, PortRef, Schematic,
    Symbol,
};

/// A gate of a part, by indices into the circuit's parts and the device set's gates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GateId {
    pub part: u32,
    pub gate: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PinId {
    pub part: u32,
    pub gate: u32,
    pub pin: u32,
}

/// A port of a module instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PortId {
    pub sheet: u32,
    pub instance: u32,
    pub port: u32,
}

#[derive(Clone, Debug, Default)]
pub struct GateLink {
    pub symbol: Option<Asset>,
    /// The sheet, and the instance on it; `None` for a gate that is not placed.
    pub instance: Option<(u32, u32)>,
    /// By pin, an index into the circuit's `nets`.
    pub nets: Vec<Option<u32>>,
}

#[derive(Clone, Debug, Default)]
pub struct PartLink {
    pub device_set: Asset,
    pub device: u32,
    pub package: Option<Asset>,
    pub gates: Vec<GateLink>,
}

/// What the library has for a part.
#[derive(Clone, Copy, Debug)]
pub struct PartDevice<'a> {
    pub library: &'a Library,
    pub set: &'a DeviceSet,
    pub device: &'a Device,
    pub package: Option<&'a Package>,
}

/// A net across all the sheets of a circuit.
#[derive(Clone, Debug, Default)]
pub struct CircuitNet {
    pub name: String,
    pub class: u8,
    /// Those that are drawn, in file order, then the power pins that join it by their name alone.
    pub pins: Vec<PinId>,
    pub ports: Vec<PortId>,
}

/// The links within the top level of a schematic, or within one module.
#[derive(Clone, Debug, Default)]
pub struct CircuitLinks {
    /// By part; `None` if the schematic lacks its device.
    pub parts: Vec<Option<PartLink>>,
    /// By sheet, then by instance.
    pub instances: Vec<Vec<Option<GateId>>>,
    /// By sheet, then by module instance: the module.
    pub modules: Vec<Vec<Option<u32>>>,
    /// In the order of their names.
    pub nets: Vec<CircuitNet>,
    part_names: FxHashMap<String, u32>,
}

#[derive(Clone, Debug, Default)]
pub struct SchematicLinks {
    top: CircuitLinks,
    modules: Vec<CircuitLinks>,
}

impl SchematicLinks {
    pub fn new(schematic: &Schematic) -> Self {
        let libraries = LibraryIndex::new(&schematic.libraries);
        let link = |circuit| CircuitLinks::new(schematic, &libraries, circuit);
        let modules = schematic.modules.iter().map(|module| link(&module.circuit)).collect();
        Self { top: link(&schematic.circuit), modules }
    }

    /// The links of a module, or with `None` of the top level.
    pub fn circuit(&self, module: Option<u32>) -> Option<&CircuitLinks> {
        module.map_or(Some(&self.top), |index| self.modules.get(index as usize))
    }
}

impl PartLink {
    fn new(schematic: &Schematic, libraries: &LibraryIndex, part: &Part) -> Option<Self> {
        let device_set =
            libraries.device_set(&part.library, &part.library_urn, &part.device_set)?;
        let set = device_set.device_set(&schematic.libraries)?;
        let device = set.devices.iter().position(|device| device.name == part.device)?;
        let package = set.devices[device].package.as_deref();
        let gates = set.gates.iter().map(|gate| {
            let symbol = libraries.symbol_in(device_set.library, &gate.symbol);
            let pins = symbol.and_then(|symbol| symbol.symbol(&schematic.libraries));
            let nets = vec![None; pins.map_or(0, |symbol| symbol.pins.len())];
            GateLink { symbol, instance: None, nets }
        });
        Some(Self {
            device_set,
            device: device as u32,
            package: package.and_then(|name| libraries.package_in(device_set.library, name)),
            gates: gates.collect(),
        })
    }
}

impl CircuitLinks {
    fn new(schematic: &Schematic, libraries: &LibraryIndex, circuit: &Circuit) -> Self {
        let part_names = positions(circuit.parts.iter().map(|part| &part.name));
        let modules = positions(schematic.modules.iter().map(|module| &module.name));
        let parts = circuit.parts.iter().map(|part| PartLink::new(schematic, libraries, part));
        let mut links = Self {
            parts: parts.collect(),
            part_names: part_names.into_iter().map(|(name, at)| (name.to_owned(), at)).collect(),
            ..Self::default()
        };
        for (number, sheet) in (0..).zip(&circuit.sheets) {
            let gates = (0..).zip(&sheet.instances).map(|(index, instance)| {
                let id = links.find_gate(schematic, &instance.part, &instance.gate)?;
                links.gate_mut(id.part, id.gate)?.instance = Some((number, index));
                Some(id)
            });
            let gates = gates.collect();
            links.instances.push(gates);
            let used = sheet.module_instances.iter().map(|one| modules.get(&*one.module).copied());
            links.modules.push(used.collect());
        }
        links.join_nets(schematic, circuit);
        links
    }

    fn join_nets(&mut self, schematic: &Schematic, circuit: &Circuit) {
        let mut nets: FxHashMap<&str, CircuitNet> = FxHashMap::default();
        let mut drawn = rustc_hash::FxHashSet::default();
        for (number, sheet) in (0..).zip(&circuit.sheets) {
            let instances = positions(sheet.module_instances.iter().map(|one| &one.name));
            for net in &sheet.nets {
                let joined = nets.entry(&net.name).or_default();
                joined.class = net.class;
                for segment in &net.segments {
                    let pins = segment.pin_refs.iter().filter_map(|pin| self.pin(schematic, pin));
                    joined.pins.extend(pins.filter(|pin| drawn.insert(*pin)));
                    let port = |to: &PortRef| {
                        self.port_of(
                            schematic,
                            number,
                            *instances.get(&*to.module_instance)?,
                            &to.port,
                        )
                    };
                    joined.ports.extend(segment.port_refs.iter().filter_map(port));
                }
            }
        }
        for (part, link) in (0..).zip(&self.parts) {
            for (gate, link) in (0..).zip(link.iter().flat_map(|link| &link.gates)) {
                let symbol = link.symbol.and_then(|symbol| symbol.symbol(&schematic.libraries));
                for (index, pin) in (0..).zip(symbol.iter().flat_map(|symbol| &symbol.pins)) {
                    let id = PinId { part, gate, pin: index };
                    if pin.direction == Direction::Pwr && !drawn.contains(&id) {
                        nets.entry(pin.shown_name()).or_default().pins.push(id);
                    }
                }
            }
        }
        let named = nets.into_iter().map(|(name, net)| CircuitNet { name: name.into(), ..net });
        let mut nets: Vec<_> = named.collect();
        nets.sort_by(|one, other| natural_cmp(&one.name, &other.name));
        for (index, net) in (0..).zip(&nets) {
            for pin in &net.pins {
                if let Some(gate) = self.gate_mut(pin.part, pin.gate) {
                    gate.nets[pin.pin as usize] = Some(index);
                }
            }
        }
        self.nets = nets;
    }

    fn gate_mut(&mut self, part: u32, gate: u32) -> Option<&mut GateLink> {
        self.parts.get_mut(part as usize)?.as_mut()?.gates.get_mut(gate as usize)
    }

    pub fn find_part(&self, name: &str) -> Option<u32> {
        self.part_names.get(name).copied()
    }

    pub fn find_net(&self, name: &str) -> Option<u32> {
        let found = self.nets.binary_search_by(|net| natural_cmp(&net.name, name));
        found.ok().map(|index| index as u32)
    }

    fn find_gate(&self, schematic: &Schematic, part: &str, gate: &str) -> Option<GateId> {
        let part = self.find_part(part)?;
        let gates = &self.device(schematic, part)?.set.gates;
        Some(GateId { part, gate: gates.iter().position(|known| known.name == gate)? as u32 })
    }

    pub fn part(&self, part: u32) -> Option<&PartLink> {
        self.parts.get(part as usize)?.as_ref()
    }

    pub fn device<'a>(&self, schematic: &'a Schematic, part: u32) -> Option<PartDevice<'a>> {
        let (link, libraries) = (self.part(part)?, &schematic.libraries);
        let set = link.device_set.device_set(libraries)?;
        Some(PartDevice {
            library: libraries.get(link.device_set.library as usize)?,
            set,
            device: set.devices.get(link.device as usize)?,
            package: link.package.and_then(|package| package.package(libraries)),
        })
    }

    /// The part and gate of an instance.
    pub fn gate_of(&self, sheet: usize, instance: usize) -> Option<GateId> {
        *self.instances.get(sheet)?.get(instance)?
    }

    pub fn gate(&self, id: GateId) -> Option<&GateLink> {
        self.part(id.part)?.gates.get(id.gate as usize)
    }

    pub fn symbol<'a>(&self, schematic: &'a Schematic, id: GateId) -> Option<&'a Symbol> {
        self.gate(id)?.symbol?.symbol(&schematic.libraries)
    }

    pub fn pin(&self, schematic: &Schematic, reference: &PinRef) -> Option<PinId> {
        let id = self.find_gate(schematic, &reference.part, &reference.gate)?;
        let pins = &self.symbol(schematic, id)?.pins;
        let pin = pins.iter().position(|pin| pin.name == reference.pin)? as u32;
        Some(PinId { part: id.part, gate: id.gate, pin })
    }

    /// The module of a module instance.
    pub fn module_of(&self, sheet: u32, instance: u32) -> Option<u32> {
        *self.modules.get(sheet as usize)?.get(instance as usize)?
    }

    pub fn port(
        &self,
        schematic: &Schematic,
        circuit: &Circuit,
        sheet: u32,
        reference: &PortRef,
    ) -> Option<PortId> {
        let instances = &circuit.sheets.get(sheet as usize)?.module_instances;
        let instance =
            instances.iter().position(|one| one.name == reference.module_instance)? as u32;
        self.port_of(schematic, sheet, instance, &reference.port)
    }

    fn port_of(
        &self,
        schematic: &Schematic,
        sheet: u32,
        instance: u32,
        name: &str,
    ) -> Option<PortId> {
        let ports = &schematic.modules.get(self.module_of(sheet, instance)? as usize)?.ports;
        let port = ports.iter().position(|port| port.name == name)? as u32;
        Some(PortId { sheet, instance, port })
    }
}
