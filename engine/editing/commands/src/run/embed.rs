//! Copies packages, symbols and device sets from a library into a design.

use eyrie_design::*;

use crate::context::Context;
use crate::entity::Gapped;
use crate::history::Handle;
use crate::index::List;
use crate::parts;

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

impl Context<'_> {
    pub fn libraries(&mut self) -> Handle<'_, Vec<Library>> {
        self.edit(|design| match &mut design.content {
            Content::Board(board) => Some(&mut board.libraries),
            Content::Schematic(schematic) => Some(&mut schematic.libraries),
            Content::Library(_) => None,
        })
        .indexed_as(List::Containers)
    }

    fn embedded_library(&mut self, from: Supplier) -> usize {
        let is_file = from.library.name.is_empty();
        let urn = if is_file { String::new() } else { from.library.urn.clone() };
        let is_same = |it: &Library| {
            self.design().library().is_some() || (same_name(&it.name, from.name) && it.urn == urn)
        };
        let found = self.design().libraries().iter().position(is_same);
        found.unwrap_or_else(|| {
            self.libraries().add(Library { name: from.name.to_owned(), urn, ..Library::default() })
        })
    }

    pub fn adopt_layers(&mut self, from: &Design, numbers: impl Iterator<Item = u8>) {
        let missing: Vec<_> =
            numbers.filter(|number| self.design().layer(*number).is_none()).collect();
        missing
            .into_iter()
            .filter_map(|number| from.layer(number))
            .for_each(|layer| self.define_layer(layer.clone()));
    }

    /// Whether the design lacks something. If it has another version of it, that one stays.
    fn lacks(&mut self, name: &str, is_same: Option<bool>) -> bool {
        if is_same == Some(false) {
            self.warn(&format!(
                "the design keeps its own version of {name}; UPDATE takes the library's"
            ));
        }
        is_same.is_none()
    }

    pub fn embed_package(&mut self, from: Supplier, name: &str) -> usize {
        let index = self.embedded_library(from);
        let Some(new) = parts::package_in(from.library, name) else { return index };
        let own = parts::package_in(&self.design().libraries()[index], name);
        if self.lacks(
            name,
            own.map(Package::without_gaps).map(|own| {
                (&own.figures, &own.pads, &own.smds) == (&new.figures, &new.pads, &new.smds)
            }),
        ) {
            self.adopt_layers(from.design, new.figures.layers());
            self.packages(index).add(Package { origin: from.origin(&new.origin), ..new.clone() });
        }
        index
    }

    pub fn embed_symbol(&mut self, from: Supplier, name: &str) -> usize {
        let index = self.embedded_library(from);
        let Some(new) = parts::symbol_in(from.library, name) else { return index };
        let own = parts::symbol_in(&self.design().libraries()[index], name);
        if self.lacks(
            name,
            own.map(Symbol::without_gaps)
                .map(|own| (&own.figures, &own.pins) == (&new.figures, &new.pins)),
        ) {
            self.adopt_layers(from.design, new.figures.layers());
            self.symbols(index).add(Symbol { origin: from.origin(&new.origin), ..new.clone() });
        }
        index
    }

    /// The set's symbols and packages are embedded; the set itself is returned.
    pub fn embed_parts_of(&mut self, from: Supplier, set: &DeviceSet) -> DeviceSet {
        for gate in &set.gates {
            self.embed_symbol(from, &gate.symbol);
        }
        for package in set.devices.iter().filter_map(|it| it.package.as_ref()) {
            self.embed_package(from, package);
        }
        let devices = set
            .devices
            .iter()
            .map(|it| Device { package_3d_urns: Vec::new(), ..it.clone() })
            .collect();
        DeviceSet { origin: from.origin(&set.origin), devices, ..set.clone() }
    }

    pub fn embed_device_set(&mut self, from: Supplier, name: &str) -> usize {
        let index = self.embedded_library(from);
        let Some(new) = from.library.device_sets.iter().find(|it| it.name == name) else {
            return index;
        };
        let new = self.embed_parts_of(from, new);
        let mut sets = self.device_sets(index);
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
}
