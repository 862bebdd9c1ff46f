//! A schematic with its modules unfolded: the parts and nets that the board has.

use eyrie_text::natural_cmp;
use rustc_hash::FxHashMap;

use super::{LibraryIndex, PinId, SchematicLinks, positions};
use crate::{Circuit, Gate, ModuleInstance, Part, Schematic, Sheet};

const MAX_DEPTH: usize = 32;
/// How many parts, pins, nets and module instances the unfolded schematic may have.
const MAX_SIZE: usize = 1_000_000;
/// EAGLE numbers the members of a bus from 0 to 511.
const MAX_BUS_INDEX: u32 = 511;

/// The top level, or one use of a module.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub module: Option<u32>,
    /// The names of the module instances that lead here, joined by `:`.
    pub path: String,
    /// The module's assembly variant that its instance has chosen.
    pub variant: String,
    /// Where its parts start in the hierarchy's `parts`.
    pub first_part: u32,
    /// By net of the circuit, an index into the hierarchy's `nets`.
    pub nets: Vec<u32>,
}

#[derive(Clone, Debug)]
pub struct FlatPart {
    pub scope: u32,
    /// An index into the parts of the scope's circuit.
    pub part: u32,
    /// As on the board: `R1`, `M1:R1`, or `R101`.
    pub name: String,
}

#[derive(Clone, Debug, Default)]
pub struct FlatNet {
    pub name: String,
    pub class: u8,
    /// Each with its scope.
    pub pins: Vec<(u32, PinId)>,
}

#[derive(Clone, Debug, Default)]
pub struct Hierarchy {
    /// The top level comes first.
    pub scopes: Vec<Scope>,
    pub parts: Vec<FlatPart>,
    /// In the order of their names.
    pub nets: Vec<FlatNet>,
}

/// How one scope names its parts and nets.
#[derive(Default)]
struct Naming {
    prefix: String,
    offset: i32,
    /// The full names of the nets that leave through ports.
    exported: FxHashMap<String, String>,
}

impl Naming {
    fn net(&self, name: &str) -> String {
        self.exported.get(name).cloned().unwrap_or_else(|| format!("{}{name}", self.prefix))
    }

    fn part(&self, name: &str) -> String {
        let letters = name.trim_end_matches(|c: char| c.is_ascii_digit());
        match name[letters.len()..].parse::<i32>() {
            Ok(number) if self.offset != 0 => {
                format!("{letters}{}", i64::from(number) + i64::from(self.offset))
            }
            _ => format!("{}{name}", self.prefix),
        }
    }

    fn inner(&self, drawn: &[PortUse], instance: &ModuleInstance) -> Self {
        let mut exported = FxHashMap::default();
        for PortUse { port, outer, is_bus } in drawn {
            if !is_bus {
                exported.insert((*port).to_owned(), self.net(outer));
                continue;
            }
            let outside = bus_members(outer);
            for (index, inside) in bus_members(port).into_iter().enumerate() {
                let namesake = outside.iter().find(|name| **name == inside);
                if let Some(name) = namesake.or(outside.get(index)) {
                    exported.insert(inside, self.net(name));
                }
            }
        }
        let offset = if self.prefix.is_empty() { instance.offset } else { 0 };
        Self { prefix: format!("{}{}:", self.prefix, instance.name), offset, exported }
    }
}

/// A port, and the net or bus that is drawn to it.
struct PortUse<'a> {
    port: &'a str,
    outer: &'a str,
    is_bus: bool,
}

/// By the name of the module instance.
fn port_uses(sheet: &Sheet) -> FxHashMap<&str, Vec<PortUse<'_>>> {
    let mut all = FxHashMap::<_, Vec<_>>::default();
    let nets = sheet.nets.iter().map(|net| (net, false));
    for (outer, is_bus) in nets.chain(sheet.busses.iter().map(|bus| (bus, true))) {
        for reference in outer.segments.iter().flat_map(|segment| &segment.port_refs) {
            let used = PortUse { port: &reference.port, outer: &outer.name, is_bus };
            all.entry(reference.module_instance.as_str()).or_default().push(used);
        }
    }
    all
}

impl Hierarchy {
    pub fn new(schematic: &Schematic, links: &SchematicLinks) -> Self {
        let mut all = Self::default();
        let mut net_indices: FxHashMap<String, u32> = FxHashMap::default();
        let mut waiting =
            std::collections::VecDeque::from([(Scope::default(), Naming::default(), 0)]);
        while let Some((mut scope, naming, depth)) = waiting.pop_front() {
            let circuit = schematic.circuit_of(scope.module);
            let Some((circuit, links)) = circuit.zip(links.circuit(scope.module)) else { continue };
            let index = all.scopes.len() as u32;
            scope.first_part = all.parts.len() as u32;
            for (part, known) in (0..).zip(&circuit.parts) {
                all.parts.push(FlatPart { scope: index, part, name: naming.part(&known.name) });
            }
            for net in &links.nets {
                let flat = *net_indices.entry(naming.net(&net.name)).or_insert_with_key(|name| {
                    all.nets.push(FlatNet { name: name.clone(), class: net.class, pins: vec![] });
                    all.nets.len() as u32 - 1
                });
                all.nets[flat as usize].pins.extend(net.pins.iter().map(|pin| (index, *pin)));
                scope.nets.push(flat);
            }
            all.scopes.push(scope);
            // The reader refuses what passes these limits; they hold here for a model made in code.
            if depth == MAX_DEPTH || all.scopes.len() + waiting.len() > MAX_SIZE {
                continue;
            }
            for (sheet, modules) in circuit.sheets.iter().zip(&links.modules) {
                let uses = port_uses(sheet);
                for (instance, module) in sheet.module_instances.iter().zip(modules) {
                    let inner = naming
                        .inner(uses.get(&*instance.name).map_or(&[], Vec::as_slice), instance);
                    let path = inner.prefix.trim_end_matches(':').to_owned();
                    let variant = instance.module_variant.clone();
                    let scope = Scope { module: *module, path, variant, ..Scope::default() };
                    waiting.extend(module.map(|_| (scope, inner, depth + 1)));
                }
            }
        }
        all.sort_nets();
        all
    }

    fn sort_nets(&mut self) {
        let mut numbered: Vec<_> = std::mem::take(&mut self.nets).into_iter().enumerate().collect();
        numbered.sort_by(|(_, one), (_, other)| natural_cmp(&one.name, &other.name));
        let mut new_index = vec![0; numbered.len()];
        for (new, (old, net)) in (0..).zip(numbered) {
            new_index[old] = new;
            self.nets.push(net);
        }
        for net in self.scopes.iter_mut().flat_map(|scope| &mut scope.nets) {
            *net = new_index[*net as usize];
        }
    }
}

/// The nets of a bus named like `ALIAS:A[0..3],CLK`.
pub fn bus_members(name: &str) -> Vec<String> {
    let list = name.split_once(':').map_or(name, |(_, list)| list);
    let range = |item: &str| {
        let (stem, range) = item.strip_suffix(']')?.split_once('[')?;
        let (low, high) = range.split_once("..")?;
        let (low, high): (u32, u32) = (low.parse().ok()?, high.parse().ok()?);
        let numbers = low.min(high)..=low.max(high).min(MAX_BUS_INDEX);
        Some(numbers.map(|number| format!("{stem}{number}")).collect::<Vec<_>>())
    };
    list.split(',').flat_map(|item| range(item).unwrap_or_else(|| vec![item.to_owned()])).collect()
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum UnfoldError {
    #[error("the parts, pins and nets unfold to more than {MAX_SIZE}")]
    TooLarge,
    #[error("a module contains itself, or modules are nested more than {MAX_DEPTH} deep")]
    TooDeep,
}

/// Refuses modules that contain themselves, or that unfold to too much.
pub(crate) fn check_hierarchy(schematic: &Schematic) -> Result<(), UnfoldError> {
    let names = positions(schematic.modules.iter().map(|module| &module.name));
    let libraries = LibraryIndex::new(&schematic.libraries);
    let mut pin_counts = FxHashMap::default();
    let mut pins_of = |part: &Part| {
        let asset = libraries.device_set(&part.library, &part.library_urn, &part.device_set)?;
        let pins = |gate: &Gate| {
            let symbol = libraries.symbol_in(asset.library, &gate.symbol);
            1 + symbol.and_then(|it| it.symbol(&schematic.libraries)).map_or(0, |it| it.pins.len())
        };
        let gates = &asset.device_set(&schematic.libraries)?.gates;
        Some(
            *pin_counts
                .entry(asset)
                .or_insert_with(|| gates.iter().map(pins).fold(0, usize::saturating_add)),
        )
    };
    let mut size = |circuit: &Circuit, sizes: &[usize]| {
        let instances = circuit.sheets.iter().flat_map(|sheet| &sheet.module_instances);
        let inner = instances.filter_map(|one| Some(sizes[*names.get(&*one.module)? as usize]));
        let nets: usize = circuit.sheets.iter().map(|sheet| sheet.nets.len()).sum();
        let pins = circuit.parts.iter().filter_map(&mut pins_of);
        inner.chain(pins).fold(1 + circuit.parts.len() + nets, usize::saturating_add)
    };
    // Each round unfolds one more level, so the sizes stop growing at the deepest.
    let none = vec![0; schematic.modules.len()];
    let mut sizes = none.clone();
    for _ in 0..=MAX_DEPTH {
        let next: Vec<_> = schematic.modules.iter().map(|one| size(&one.circuit, &sizes)).collect();
        if next == sizes {
            // Modules that no sheet uses are linked too.
            let folded = schematic.modules.iter().map(|one| size(&one.circuit, &none));
            if folded.fold(0, usize::saturating_add).max(size(&schematic.circuit, &sizes))
                > MAX_SIZE
            {
                return Err(UnfoldError::TooLarge);
            }
            return Ok(());
        }
        sizes = next;
    }
    Err(UnfoldError::TooDeep)
}
