//! From one element or instance to its definition.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::asset::AssetKind;
use crate::index::{List, Lookup};
use crate::names::position;
use crate::object;

/// The libraries of that name, the one with that URN first.
fn libraries<'a>(
    design: &'a Design,
    name: &'a str,
    urn: &'a str,
) -> impl Iterator<Item = &'a Library> {
    let named = move || design.libraries().iter().filter(move |it| same_name(&it.name, name));
    named().filter(move |it| it.urn == urn).chain(named())
}

pub(crate) fn package_of<'a>(design: &'a Design, element: &'a Element) -> Option<&'a Package> {
    libraries(design, &element.library, &element.library_urn)
        .find_map(|it| package_in(it, &element.package))
}

pub(crate) fn package_in<'a>(library: &'a Library, name: &str) -> Option<&'a Package> {
    library.packages.get(position(&library.packages, name, |it| &it.name)?)
}

pub(crate) fn symbol_in<'a>(library: &'a Library, name: &str) -> Option<&'a Symbol> {
    library.symbols.get(position(&library.symbols, name, |it| &it.name)?)
}

pub(crate) fn device_of<'a>(design: &'a Design, part: &'a Part) -> Option<PartDevice<'a>> {
    libraries(design, &part.library, &part.library_urn).find_map(|library| {
        let set =
            &library.device_sets[position(&library.device_sets, &part.device_set, |it| &it.name)?];
        let device = set.devices.iter().find(|device| device.name == part.device)?;
        let package = device.package.as_deref().and_then(|name| package_in(library, name));
        Some(PartDevice { library, set, device, package })
    })
}

/// The module that a drawing is a sheet of.
pub(crate) fn module_of(drawing: DrawingId) -> Option<u32> {
    if let DrawingId::Sheet { module, .. } = drawing { module } else { None }
}

pub(crate) fn circuit(design: &Design, module: Option<u32>) -> Option<&Circuit> {
    design.schematic()?.circuit_of(module)
}

pub(crate) fn module_for<'a>(design: &'a Design, instance: &ModuleInstance) -> Option<&'a Module> {
    let modules = &design.schematic()?.modules;
    modules.get(position(modules, &instance.module, |it| &it.name)?)
}

impl<'a> Lookup<'a> {
    pub fn element(self, name: &str) -> Option<usize> {
        self.position(List::top(DrawingId::Board, Kind::Element), name)
    }

    pub fn part(self, module: Option<u32>, name: &str) -> Option<(usize, &'a Part)> {
        let index = self.position(List::Parts(module), name)?;
        Some((index, &circuit(self.design, module)?.parts[index]))
    }

    /// The gates of a part on one sheet.
    pub fn instances(
        self,
        sheet: DrawingId,
        part: &str,
    ) -> impl Iterator<Item = (ItemId, &'a Instance)> + use<'a> {
        self.called(List::top(sheet, Kind::Instance), part).into_iter().filter_map(move |index| {
            let id = ItemId::new(sheet, Parent::Drawing, Kind::Instance, index);
            Some((id, &object::sheet(self.design, sheet)?.instances[index]))
        })
    }

    /// The gates of a part on all sheets.
    pub fn placed_gates(self, module: Option<u32>, part: &str) -> Vec<(ItemId, &'a Instance)> {
        object::sheets(self.design, module).flat_map(|sheet| self.instances(sheet, part)).collect()
    }

    /// The device of an instance, and the index of its gate.
    fn gate_of(self, sheet: DrawingId, instance: &Instance) -> Option<(PartDevice<'a>, usize)> {
        let device = device_of(self.design, self.part(module_of(sheet), &instance.part)?.1)?;
        Some((device, position(&device.set.gates, &instance.gate, |it| &it.name)?))
    }

    pub fn symbol_of(self, sheet: DrawingId, instance: &Instance) -> Option<&'a Symbol> {
        let (device, gate) = self.gate_of(sheet, instance)?;
        symbol_in(device.library, &device.set.gates[gate].symbol)
    }

    pub fn instance_name(self, sheet: DrawingId, instance: &Instance) -> String {
        let name = |(device, gate): (PartDevice, usize)| {
            device.set.instance_name(&instance.part, gate).into_owned()
        };
        self.gate_of(sheet, instance).map_or_else(|| instance.part.clone(), name)
    }

    /// In a library file.
    pub fn asset(self, kind: AssetKind, name: &str) -> Option<usize> {
        self.position(List::Assets(kind), name)
    }

    /// In a library file.
    pub fn package(self, name: &str) -> Option<&'a Package> {
        self.design.library()?.packages.get(self.asset(AssetKind::Package, name)?)
    }

    /// In a library file.
    pub fn symbol(self, name: &str) -> Option<&'a Symbol> {
        self.design.library()?.symbols.get(self.asset(AssetKind::Symbol, name)?)
    }
}
