use rustc_hash::FxHashMap;

use super::{Asset, LibraryIndex, positions};
use crate::{Board, Package};

/// A pad or smd of an element. `contact` counts as `Package::contact` does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ContactId {
    pub element: u32,
    pub contact: u32,
}

/// Elements to packages, and contacts to signals.
#[derive(Clone, Debug, Default)]
pub struct BoardLinks {
    packages: Vec<Option<Asset>>,
    signals: FxHashMap<ContactId, u32>,
    /// By signal, then by contact reference.
    contacts: Vec<Vec<Option<ContactId>>>,
}

impl BoardLinks {
    pub fn new(board: &Board) -> Self {
        let libraries = LibraryIndex::new(&board.libraries);
        let packages: Vec<_> = (board.elements.iter())
            .map(|element| {
                libraries.package(&element.library, &element.library_urn, &element.package)
            })
            .collect();
        let mut contact_names = FxHashMap::default();
        for asset in &packages {
            let Some(package) = asset.and_then(|asset| asset.package(&board.libraries)) else {
                continue;
            };
            contact_names.entry(*asset).or_insert_with(|| {
                let pads = package.pads.iter().map(|pad| &pad.name);
                positions(pads.chain(package.smds.iter().map(|smd| &smd.name)))
            });
        }
        let elements = positions(board.elements.iter().map(|element| &element.name));
        let mut signals = FxHashMap::default();
        let mut contacts = Vec::with_capacity(board.signals.len());
        for (index, signal) in (0..).zip(&board.signals) {
            let resolved = signal.contact_refs.iter().map(|reference| {
                let element = *elements.get(reference.element.as_str())?;
                let names = contact_names.get(&packages[element as usize])?;
                let contact = *names.get(reference.pad.as_str())?;
                signals.insert(ContactId { element, contact }, index);
                Some(ContactId { element, contact })
            });
            contacts.push(resolved.collect());
        }
        Self { packages, signals, contacts }
    }

    /// `None` if the board lacks the element's package.
    pub fn package_id(&self, element: usize) -> Option<Asset> {
        *self.packages.get(element)?
    }

    pub fn package<'a>(&self, board: &'a Board, element: usize) -> Option<&'a Package> {
        self.package_id(element)?.package(&board.libraries)
    }

    /// The index of the signal that a contact is on.
    pub fn signal_of(&self, element: usize, contact: usize) -> Option<usize> {
        let id = ContactId { element: element as u32, contact: contact as u32 };
        self.signals.get(&id).map(|signal| *signal as usize)
    }

    /// What each of a signal's contact references refers to.
    pub fn contacts_of(&self, signal: usize) -> &[Option<ContactId>] {
        self.contacts.get(signal).map_or(&[], Vec::as_slice)
    }
}
