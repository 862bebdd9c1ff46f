use rustc_hash::FxHashMap;

use super::positions;
use crate::{DeviceSet, Library, Package, Symbol, same_name};

/// A package, symbol or device set, by its place among a design's libraries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Asset {
    pub library: u32,
    pub index: u32,
}

impl Asset {
    pub fn package(self, libraries: &[Library]) -> Option<&Package> {
        libraries.get(self.library as usize)?.packages.get(self.index as usize)
    }

    pub fn symbol(self, libraries: &[Library]) -> Option<&Symbol> {
        libraries.get(self.library as usize)?.symbols.get(self.index as usize)
    }

    pub fn device_set(self, libraries: &[Library]) -> Option<&DeviceSet> {
        libraries.get(self.library as usize)?.device_sets.get(self.index as usize)
    }
}

type Names<'a> = FxHashMap<&'a str, u32>;

/// Finds what the libraries of a design hold, by name.
pub struct LibraryIndex<'a> {
    libraries: &'a [Library],
    packages: Vec<Names<'a>>,
    symbols: Vec<Names<'a>>,
    device_sets: Vec<Names<'a>>,
}

impl<'a> LibraryIndex<'a> {
    pub fn new(libraries: &'a [Library]) -> Self {
        let each = |names: fn(&'a Library) -> Names<'a>| libraries.iter().map(names).collect();
        Self {
            libraries,
            packages: each(|library| positions(library.packages.iter().map(|one| &one.name))),
            symbols: each(|library| positions(library.symbols.iter().map(|one| &one.name))),
            device_sets: each(|library| positions(library.device_sets.iter().map(|one| &one.name))),
        }
    }

    pub fn package(&self, library: &str, urn: &str, name: &str) -> Option<Asset> {
        self.find(&self.packages, library, urn, name)
    }

    pub fn device_set(&self, library: &str, urn: &str, name: &str) -> Option<Asset> {
        self.find(&self.device_sets, library, urn, name)
    }

    pub fn package_in(&self, library: u32, name: &str) -> Option<Asset> {
        find_in(&self.packages, library, name)
    }

    pub fn symbol_in(&self, library: u32, name: &str) -> Option<Asset> {
        find_in(&self.symbols, library, name)
    }

    /// Libraries may share a name: the one with the same URN comes first.
    fn find(&self, names: &[Names], library: &str, urn: &str, name: &str) -> Option<Asset> {
        let search = |fits: &dyn Fn(&Library) -> bool| {
            let mut fitting = (0..).zip(self.libraries).filter(|(_, library)| fits(library));
            fitting.find_map(|(library, _)| find_in(names, library, name))
        };
        search(&|known| known.name == library && known.urn == urn)
            .or_else(|| search(&|known| same_name(&known.name, library)))
    }
}

fn find_in(names: &[Names], library: u32, name: &str) -> Option<Asset> {
    let names = names.get(library as usize)?;
    let in_any_case = || names.iter().find(|(known, _)| same_name(known, name)).map(|(_, at)| at);
    names.get(name).or_else(in_any_case).map(|&index| Asset { library, index })
}
