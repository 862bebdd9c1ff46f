//! What a drawing, or an object that holds others, is made of.

use eyrie_shapes::{self as shapes, ItemId, Parent};

use super::{
    BoardView, DeviceSetView, DrawnNetView, FigureLists, Found, ModuleView, NetView, PackageView,
    PartView, SegmentView, SheetView, SignalView, Subject, SymbolView, item, site,
};
use crate::Cursor;
use crate::object::{Kind, Site};

/// What is selected to select this object; `None` if it only holds others.
pub(crate) fn selectable(it: &Subject) -> Option<ItemId> {
    if matches!(it.object.kind, Kind::Signal | Kind::Net | Kind::Bus | Kind::Segment | Kind::Part) {
        return None;
    }
    let item = item::item_of(it)?;
    let is_fixed = matches!(
        item.parent,
        Parent::Element(_) | Parent::Instance(_) | Parent::Gate(_) | Parent::ModuleInstance(_)
    );
    if is_fixed && item.kind != shapes::Kind::Attribute { item.owner() } else { Some(item) }
}

/// The object itself if it can be selected, or else all that it holds.
pub(crate) fn selectable_items(it: Subject) -> Vec<ItemId> {
    match selectable(&it) {
        Some(item) => vec![item],
        None => contents(it).flat_map(selectable_items).collect(),
    }
}

pub(super) fn contents(it: Subject<'_>) -> impl Iterator<Item = Subject<'_>> {
    loops(&it).unwrap_or_default().into_iter().flat_map(move |all| it.file.visit(all))
}

fn loops(it: &Subject) -> Found<Vec<Cursor>> {
    let mut loops = match it.object.kind {
        Kind::Board => BoardView::of(it).map(|board| vec![board.elements(), board.signals()])?,
        Kind::Package => vec![PackageView::of(it)?.contacts()],
        Kind::Symbol => vec![SymbolView::of(it)?.pins()],
        Kind::Sheet => {
            let view = SheetView::of(it)?;
            let (nets, busses) =
                (it.each(Kind::Net, &view.sheet.nets), it.each(Kind::Bus, &view.sheet.busses));
            vec![view.instances()?, view.module_instances(), nets, busses]
        }
        Kind::Signal => {
            let signal = SignalView::of(it)?;
            return Ok(vec![signal.wires(), signal.vias(), signal.polygons(Kind::Polygon)]);
        }
        Kind::Segment => {
            let segment = SegmentView::of(it)?;
            return Ok(vec![segment.wires(), segment.junctions(), segment.labels()]);
        }
        Kind::Net if matches!(it.object.site, Site::Circuit(_)) => {
            return Ok(vec![NetView::of(it)?.on_each_sheet()?]);
        }
        Kind::Net | Kind::Bus => return Ok(vec![DrawnNetView::of(it)?.segments()]),
        Kind::Part => return Ok(vec![PartView::of(it)?.instances()]),
        Kind::Device | Kind::DeviceSet => return Ok(vec![DeviceSetView::of(it)?.gates()]),
        Kind::Module => return Ok(vec![ModuleView::of(it)?.inside.sheets()]),
        _ => return Ok(Vec::new()),
    };
    let figures = site::figures(it)?;
    let lists = FigureLists::new(*it, figures);
    loops.extend([
        it.each(Kind::Wire, &figures.wires),
        lists.circles(),
        lists.rectangles(),
        it.each(Kind::Polygon, &figures.polygons),
        lists.holes(),
        lists.frames(),
        lists.dimensions(),
        lists.texts(),
    ]);
    Ok(loops)
}
