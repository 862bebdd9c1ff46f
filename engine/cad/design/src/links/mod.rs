//! The references of a design, resolved from names to indices. Links hold for one state of it.

mod board;
mod hierarchy;
mod library;
mod packaged;
mod pieces;
mod schematic;

pub use board::{BoardLinks, ContactId};
pub(crate) use hierarchy::check_hierarchy;
pub use hierarchy::{FlatNet, FlatPart, Hierarchy, Scope, bus_members};
pub use library::{Asset, LibraryIndex};
pub use packaged::PackagedPart;
pub use pieces::Pieces;
pub use schematic::{
    CircuitLinks, CircuitNet, GateId, GateLink, PartDevice, PartLink, PinId, PortId, SchematicLinks,
};

use rustc_hash::FxHashMap;

/// The position of each name; of the first, where one repeats.
fn positions<'a>(names: impl Iterator<Item = &'a String>) -> FxHashMap<&'a str, u32> {
    let mut found = FxHashMap::default();
    for (index, name) in (0..).zip(names) {
        found.entry(name.as_str()).or_insert(index);
    }
    found
}
