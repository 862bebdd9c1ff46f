//! The three kinds of object that a library holds.

use eyrie_design::{DeviceSet, Library};
use eyrie_shapes::DrawingId;

use super::entity::live;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum AssetKind {
    Package,
    Symbol,
    DeviceSet,
}

/// A name without the extension that says what it is.
pub(crate) fn split_asset(name: &str) -> (&str, Option<AssetKind>) {
    let Some((stem, extension)) = name.rsplit_once('.') else { return (name, None) };
    match extension.to_ascii_lowercase().as_str() {
        "pac" | "fpt" => (stem, Some(AssetKind::Package)),
        "sym" => (stem, Some(AssetKind::Symbol)),
        "dev" => (stem, Some(AssetKind::DeviceSet)),
        _ => (name, None),
    }
}

impl AssetKind {
    pub fn of(drawing: DrawingId) -> Option<(Self, usize)> {
        match drawing {
            DrawingId::Package(index) => Some((Self::Package, index as usize)),
            DrawingId::Symbol(index) => Some((Self::Symbol, index as usize)),
            DrawingId::DeviceSet(index) => Some((Self::DeviceSet, index as usize)),
            _ => None,
        }
    }

    pub fn drawing(self, index: usize) -> DrawingId {
        match self {
            Self::Package => DrawingId::Package(index as u32),
            Self::Symbol => DrawingId::Symbol(index as u32),
            Self::DeviceSet => DrawingId::DeviceSet(index as u32),
        }
    }

    pub fn count(self, library: &Library) -> usize {
        match self {
            Self::Package => library.packages.len(),
            Self::Symbol => library.symbols.len(),
            Self::DeviceSet => library.device_sets.len(),
        }
    }

    pub fn name(self, library: &Library, index: usize) -> Option<&str> {
        Some(match self {
            Self::Package => &library.packages.get(index)?.name,
            Self::Symbol => &library.symbols.get(index)?.name,
            Self::DeviceSet => &library.device_sets.get(index)?.name,
        })
    }

    /// Whether a device set is built on the package or symbol of that name.
    pub fn is_used_by(self, name: &str, set: &DeviceSet) -> bool {
        match self {
            Self::Package => set.devices.iter().any(|it| it.package.as_deref() == Some(name)),
            Self::Symbol => live(&set.gates).any(|gate| gate.symbol == name),
            Self::DeviceSet => false,
        }
    }
}
