//! What a site does to all that lies in it, whichever kind of site it is.

use eyrie_design::{Figures, Owner, Placeholders, Placement};
use eyrie_geometry::Reading;

use super::{
    BoardView, CircuitView, ElementView, Found, GateView, InstanceView, ModuleInstanceView,
    PackageView, SheetView, Subject, SymbolView,
};
use crate::object::{Pose, SheetId, Site};

pub(super) fn figures<'w>(it: &Subject<'w>) -> Found<&'w Figures> {
    Ok(match it.object.site {
        Site::Drawing => &BoardView::of(it)?.board.plain,
        Site::Sheet(_) => &SheetView::of(it)?.sheet.plain,
        Site::Element(_) | Site::Package(_) => &PackageView::of(it)?.package.figures,
        _ => &SymbolView::of(it)?.symbol.figures,
    })
}

/// From the site's coordinates to those of the drawing that it is seen in.
pub(super) fn placement(it: &Subject) -> Placement {
    let placement = match it.object.site {
        Site::Element(_) => ElementView::of(it).ok().map(|it| it.element.placement()),
        Site::Gate(..) | Site::PartGate(.., Pose::Library) => {
            GateView::of(it).ok().map(|it| it.gate.placement())
        }
        Site::PartGate(..) => InstanceView::of(it).ok().and_then(|it| it.placement()),
        Site::ModuleInstance(..) => {
            ModuleInstanceView::of(it).ok().map(|it| it.instance.placement())
        }
        _ => None,
    };
    placement.unwrap_or(Placement::IDENTITY)
}

/// The sheet that the site is drawn on.
pub(super) fn sheet(it: &Subject) -> Option<SheetId> {
    match it.object.site {
        Site::Sheet(id) | Site::ModuleInstance(id, _) => Some(id),
        Site::Segment(id) => Some(id.sheet),
        Site::PartGate(part, _, Pose::CrossReference(gate)) | Site::PartGate(part, gate, _) => {
            CircuitView::of(it).ok()?.sheet_of(part.part, gate)
        }
        _ => None,
    }
}

/// The element or instance whose name and value the site's texts show.
pub(super) fn owner<'w>(it: &Subject<'w>) -> Option<Owner<'w>> {
    match it.object.site {
        Site::Element(_) => ElementView::of(it).ok()?.owner(),
        Site::PartGate(.., pose) if pose != Pose::Library => InstanceView::of(it).ok()?.owner(),
        Site::ModuleInstance(..) => Some(ModuleInstanceView::of(it).ok()?.owner()),
        _ => None,
    }
}

pub(super) fn placeholders<'w>(it: &Subject<'w>) -> Placeholders<'w> {
    let file = it.file.data;
    Placeholders {
        sheet: sheet(it).map(|id| (file.schematic_links(), id.level.get(), id.sheet)),
        ..it.file.world.placeholders_in(file)
    }
}

/// How the site's texts are kept readable.
pub(super) fn reading(it: &Subject) -> Reading {
    match it.object.site {
        Site::Drawing | Site::Element(_) | Site::Package(_) => Reading::board(it.file.design()),
        _ => Reading::sheet(it.file.design()),
    }
}
