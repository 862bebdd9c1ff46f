//! The names in the open designs that a program may want to spell.

use std::collections::BTreeMap;

use eyrie_design::{Attribute, Board, Content, Design, Library, Schematic};
use eyrie_host::Host;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum NameKind {
    Part,
    PartValue,
    Net,
    Layer,
    Attribute,
    Package,
    Variant,
}

/// Each name with a word about it.
#[derive(Default)]
pub(crate) struct DesignNames {
    names: BTreeMap<NameKind, BTreeMap<String, String>>,
    pub layers: BTreeMap<u8, String>,
}

impl DesignNames {
    pub fn read(host: &dyn Host, paths: &[String]) -> Self {
        let mut names = Self::default();
        for design in paths.iter().filter_map(|path| Design::read(&host.read(path).ok()?).ok()) {
            for layer in &design.layers {
                names.add(NameKind::Layer, &layer.name, &format!("layer {}", layer.number));
                names.layers.entry(layer.number).or_insert_with(|| layer.name.clone());
            }
            match &design.content {
                Content::Board(board) => names.add_board(board),
                Content::Schematic(schematic) => names.add_schematic(schematic),
                Content::Library(library) => names.add_library(library),
            }
        }
        names
    }

    /// In the order in which EAGLE lists them.
    pub fn of(&self, kind: NameKind) -> Vec<(&String, &String)> {
        let mut names: Vec<_> = self.names.get(&kind).into_iter().flatten().collect();
        names.sort_by(|a, b| eyrie_text::natural_cmp(a.0, b.0));
        names
    }

    fn add(&mut self, kind: NameKind, name: &str, detail: &str) {
        let names = self.names.entry(kind).or_default();
        if !name.is_empty() && !names.contains_key(name) {
            names.insert(name.to_owned(), detail.to_owned());
        }
    }

    fn add_part(&mut self, name: &str, value: &str, attributes: &[Attribute]) {
        self.add(NameKind::Part, name, value);
        self.add(NameKind::PartValue, value, name);
        self.add_attributes(attributes);
    }

    fn add_attributes(&mut self, attributes: &[Attribute]) {
        // These two only say where a smashed part's texts are.
        for attribute in attributes
            .iter()
            .filter(|attribute| !["NAME", "VALUE"].contains(&attribute.name.as_str()))
        {
            self.add(NameKind::Attribute, &attribute.name, "attribute");
        }
    }

    fn add_board(&mut self, board: &Board) {
        board
            .elements
            .iter()
            .for_each(|element| self.add_part(&element.name, &element.value, &element.attributes));
        board.signals.iter().for_each(|signal| self.add(NameKind::Net, &signal.name, "signal"));
        board
            .variant_defs
            .iter()
            .for_each(|variant| self.add(NameKind::Variant, &variant.name, "assembly variant"));
        board.libraries.iter().for_each(|library| self.add_library(library));
        self.add_attributes(&board.attributes);
    }

    fn add_schematic(&mut self, schematic: &Schematic) {
        for circuit in
            schematic.modules.iter().map(|module| &module.circuit).chain([&schematic.circuit])
        {
            for part in &circuit.parts {
                self.add_part(
                    &part.name,
                    part.value.as_deref().unwrap_or(&part.device_set),
                    &part.attributes,
                );
            }
            circuit
                .sheets
                .iter()
                .flat_map(|sheet| &sheet.nets)
                .for_each(|net| self.add(NameKind::Net, &net.name, "net"));
        }
        schematic
            .variant_defs
            .iter()
            .for_each(|variant| self.add(NameKind::Variant, &variant.name, "assembly variant"));
        schematic.libraries.iter().for_each(|library| self.add_library(library));
        self.add_attributes(&schematic.attributes);
    }

    fn add_library(&mut self, library: &Library) {
        library
            .packages
            .iter()
            .for_each(|package| self.add(NameKind::Package, &package.name, &library.name));
        let devices = library.device_sets.iter().flat_map(|set| &set.devices);
        devices
            .flat_map(|device| &device.technologies)
            .for_each(|technology| self.add_attributes(&technology.attributes));
    }
}
