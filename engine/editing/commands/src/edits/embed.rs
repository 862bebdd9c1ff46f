//! Copies packages, symbols and device sets from a library into a design.

use eyrie_design::*;

use super::library;
use crate::access::Edit;
use crate::model::entity::Gapped;
use crate::model::parts;

/// A library of some design, under the name that it has once it is embedded.
#[derive(Clone, Copy)]
pub(crate) struct Supplier<'a> {
    pub design: &'a Design,
    pub library: &'a Library,
    pub name: &'a str,
}

impl<'a> Supplier<'a> {
    pub fn embedded(design: &'a Design, library: &'a Library) -> Self {
        Self { design, library, name: &library.name }
    }

    /// Only what comes from another drawing keeps its ties to a managed library.
    fn origin(&self, origin: &Origin) -> Origin {
        if self.library.name.is_empty() { Origin::default() } else { origin.clone() }
    }
}

fn embedded_library(cx: &mut Edit, from: Supplier) -> usize {
    let is_file = from.library.name.is_empty();
    let urn = if is_file { String::new() } else { from.library.urn.clone() };
    let is_same = |it: &Library| {
        cx.design().library().is_some() || (same_name(&it.name, from.name) && it.urn == urn)
    };
    let found = cx.design().libraries().iter().position(is_same);
    found.unwrap_or_else(|| {
        library::libraries(cx).add(Library {
            name: from.name.to_owned(),
            urn,
            ..Library::default()
        })
    })
}

pub(crate) fn adopt_layers(cx: &mut Edit, from: &Design, numbers: impl Iterator<Item = u8>) {
    let missing: Vec<_> = numbers.filter(|number| cx.design().layer(*number).is_none()).collect();
    missing
        .into_iter()
        .filter_map(|number| from.layer(number))
        .for_each(|layer| cx.define_layer(layer.clone()));
}

/// Whether the design lacks something. If it has another version of it, that one stays.
fn lacks(cx: &mut Edit, name: &str, is_same: Option<bool>) -> bool {
    if is_same == Some(false) {
        cx.warn(&format!("the design keeps its own version of {name}; UPDATE takes the library's"));
    }
    is_same.is_none()
}

pub(crate) fn package(cx: &mut Edit, from: Supplier, name: &str) -> usize {
    let index = embedded_library(cx, from);
    let Some(new) = parts::package_in(from.library, name) else { return index };
    let own = parts::package_in(&cx.design().libraries()[index], name);
    if lacks(
        cx,
        name,
        own.map(Package::without_gaps).map(|own| {
            (&own.figures, &own.pads, &own.smds) == (&new.figures, &new.pads, &new.smds)
        }),
    ) {
        adopt_layers(cx, from.design, new.figures.layers());
        library::packages(cx, index)
            .add(Package { origin: from.origin(&new.origin), ..new.clone() });
    }
    index
}

pub(crate) fn symbol(cx: &mut Edit, from: Supplier, name: &str) -> usize {
    let index = embedded_library(cx, from);
    let Some(new) = parts::symbol_in(from.library, name) else { return index };
    let own = parts::symbol_in(&cx.design().libraries()[index], name);
    if lacks(
        cx,
        name,
        own.map(Symbol::without_gaps)
            .map(|own| (&own.figures, &own.pins) == (&new.figures, &new.pins)),
    ) {
        adopt_layers(cx, from.design, new.figures.layers());
        library::symbols(cx, index).add(Symbol { origin: from.origin(&new.origin), ..new.clone() });
    }
    index
}

/// The set's symbols and packages are embedded; the set itself is returned.
pub(crate) fn parts_of(cx: &mut Edit, from: Supplier, set: &DeviceSet) -> DeviceSet {
    for gate in &set.gates {
        symbol(cx, from, &gate.symbol);
    }
    for name in set.devices.iter().filter_map(|it| it.package.as_ref()) {
        package(cx, from, name);
    }
    let devices =
        set.devices.iter().map(|it| Device { package_3d_urns: Vec::new(), ..it.clone() }).collect();
    DeviceSet { origin: from.origin(&set.origin), devices, ..set.clone() }
}

pub(crate) fn device_set(cx: &mut Edit, from: Supplier, name: &str) -> usize {
    let index = embedded_library(cx, from);
    let Some(new) = from.library.device_sets.iter().find(|it| it.name == name) else {
        return index;
    };
    let new = parts_of(cx, from, new);
    let mut sets = library::device_sets(cx, index);
    match sets.items().iter().position(|it| it.name == name) {
        Some(own) => sets.update(own, |own| {
            let added: Vec<_> = new
                .devices
                .into_iter()
                .filter(|it| own.devices.iter().all(|known| known.name != it.name))
                .collect();
            own.devices.extend(added);
        }),
        None => drop(sets.add(new)),
    }
    index
}
