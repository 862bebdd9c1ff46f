//! The editor at one moment, as a program in any language or a picture sees it.

use std::sync::Arc;

use eyrie_design::Design;
use eyrie_geometry::{CopperCache, Pours};
use eyrie_shapes::{DrawingId, ItemId};

use crate::Findings;

/// Clones share the designs. The default has none.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Snapshot {
    /// The design that is being edited, with its absolute path.
    pub edited: Option<(String, Arc<Design>)>,
    /// The board of that schematic, or the schematic of that board.
    pub partner: Option<(String, Arc<Design>)>,
    /// The sheet, package, symbol or device set that is being edited.
    pub drawing: DrawingId,
    /// The board's copper, as RATSNEST has left it.
    pub pours: Option<Arc<Pours>>,
    /// Where to ask for the board's copper without RATSNEST, so that nothing is poured twice.
    pub copper: Option<CopperCache>,
    /// What DRC or ERC has found in the edited design and in its partner, since their last edit.
    pub findings: [Option<Arc<Findings>>; 2],
    /// The assembly variant; empty for the default one.
    pub variant: String,
    /// Each member of the group, with a bit for each of its points that is selected.
    pub group: Vec<(ItemId, u8)>,
    /// The text for `>LAST_DATE_TIME`.
    pub last_change: String,
    /// The text for `>PLOT_DATE_TIME`.
    pub now: String,
}
