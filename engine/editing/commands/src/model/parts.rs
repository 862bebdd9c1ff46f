//! From one element or instance to its definition.

use eyrie_design::*;
use eyrie_shapes::DrawingId;

use crate::names::position;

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
