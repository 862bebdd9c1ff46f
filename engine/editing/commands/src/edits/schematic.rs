//! The sheets, parts, nets and busses of a schematic.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, Kind, Parent};

use super::partner;
use crate::access::{Context, Edit};
use crate::history::Handle;
use crate::index::List;
use crate::model::entity::{Entity, has_several};
use crate::model::object::{self, nets_of, segment_at, segment_parent};
use crate::model::parts;

pub(crate) fn sheets<'a>(cx: &'a mut Edit, module: Option<u32>) -> Handle<'a, Vec<Sheet>> {
    cx.edit(move |design| Some(&mut design.schematic_mut()?.circuit_of_mut(module)?.sheets))
        .indexed_as(List::Containers)
}

pub(crate) fn modules<'a>(cx: &'a mut Edit) -> Handle<'a, Vec<Module>> {
    cx.edit(|design| Some(&mut design.schematic_mut()?.modules)).indexed_as(List::Containers)
}

pub(crate) fn parts<'a>(cx: &'a mut Edit, module: Option<u32>) -> Handle<'a, Vec<Part>> {
    cx.edit(move |design| Some(&mut design.schematic_mut()?.circuit_of_mut(module)?.parts))
        .indexed_as(List::Parts(module))
}

pub(crate) fn remove_part_if_unplaced(cx: &mut Edit, module: Option<u32>, name: &str) {
    if cx.lookup().placed_gates(module, name).is_empty() {
        let doomed = cx.lookup().called(List::Parts(module), name);
        parts(cx, module).remove_many(doomed);
    }
}

fn nets_mut(design: &mut Design, drawing: DrawingId, kind: Kind) -> Option<&mut Vec<Net>> {
    let sheet = object::sheet_mut(design, drawing)?;
    Some(if kind == Kind::Bus { &mut sheet.busses } else { &mut sheet.nets })
}

pub(crate) fn nets<'a>(cx: &'a mut Edit, drawing: DrawingId, kind: Kind) -> Handle<'a, Vec<Net>> {
    cx.edit(move |design| nets_mut(design, drawing, kind)).indexed_as(List::top(drawing, kind))
}

pub(crate) fn segments<'a>(
    cx: &'a mut Edit,
    drawing: DrawingId,
    kind: Kind,
    net: usize,
) -> Handle<'a, Vec<Segment>> {
    touch_net(cx, drawing, kind, net);
    cx.edit(move |design| Some(&mut nets_mut(design, drawing, kind)?.get_mut(net)?.segments))
        .indexed_as(List::Segments(drawing, kind, net as u32))
}

pub(crate) fn pin_refs<'a>(
    cx: &'a mut Edit,
    drawing: DrawingId,
    parent: Parent,
) -> Handle<'a, Vec<PinRef>> {
    segment_at(parent).into_iter().for_each(|(kind, net, _)| touch_net(cx, drawing, kind, net));
    cx.edit(move |design| {
        let (kind, net, segment) = segment_at(parent)?;
        Some(
            &mut nets_mut(design, drawing, kind)?.get_mut(net)?.segments.get_mut(segment)?.pin_refs,
        )
    })
    .indexed_as(List::Contacts(drawing, parent))
}

pub(crate) fn touch_net(cx: &mut Edit, drawing: DrawingId, kind: Kind, net: usize) {
    let id = nets_of(cx.design(), drawing, kind).get(net).map(Entity::id);
    id.into_iter().for_each(|id| cx.touch(id));
}

/// The sheets of the same module, or of the top level.
pub(crate) fn siblings(
    cx: &Context,
    drawing: DrawingId,
) -> impl Iterator<Item = DrawingId> + use<> {
    object::sheets(cx.design(), parts::module_of(drawing))
}

/// The lists whose names a new net or bus on this sheet must not repeat.
pub(crate) fn net_lists(cx: &Context, drawing: DrawingId, kind: Kind) -> Vec<List> {
    siblings(cx, drawing).map(|sheet| List::top(sheet, kind)).collect()
}

/// The sheets that have a net or bus of exactly this name, each with its index there.
pub(crate) fn nets_called(
    cx: &Context,
    drawing: DrawingId,
    kind: Kind,
    name: &str,
) -> Vec<(DrawingId, usize)> {
    let on = |sheet| Some((sheet, *cx.lookup().called(List::top(sheet, kind), name).first()?));
    siblings(cx, drawing).filter_map(on).collect()
}

fn class_of_net(cx: &Context, drawing: DrawingId, kind: Kind, name: &str) -> Option<u8> {
    let (sheet, net) = *nets_called(cx, drawing, kind, name).first()?;
    Some(nets_of(cx.design(), sheet, kind)[net].class)
}

/// On every sheet.
pub(crate) fn set_net_class(cx: &mut Edit, drawing: DrawingId, name: &str, class: u8) {
    partner::watch_class(cx, name);
    for (sheet, net) in nets_called(cx, drawing, Kind::Net, name) {
        if nets_of(cx.design(), sheet, Kind::Net)[net].class != class {
            nets(cx, sheet, Kind::Net).update(net, |it| it.class = class);
        }
    }
}

pub(crate) fn unused_net_name(cx: &Context, drawing: DrawingId, kind: Kind) -> String {
    let prefix = if kind == Kind::Bus { "B$" } else { "N$" };
    cx.lookup().unused_name(&net_lists(cx, drawing, kind), prefix)
}

/// The sheet's net of that name, which is made if there is none.
pub(crate) fn net_named(cx: &mut Edit, drawing: DrawingId, kind: Kind, name: &str) -> usize {
    cx.lookup().position(List::top(drawing, kind), name).unwrap_or_else(|| {
        partner::watch_class(cx, name);
        let own = if kind == Kind::Bus { 0 } else { cx.settings().class };
        let class = class_of_net(cx, drawing, kind, name).unwrap_or(own);
        nets(cx, drawing, kind).add(Net { name: name.to_owned(), class, ..Net::default() })
    })
}

/// Moves one segment of a net on one sheet, or all, to the net of another name.
pub(crate) fn move_segments(
    cx: &mut Edit,
    (drawing, kind, net): (DrawingId, Kind, usize),
    only: Option<usize>,
    name: &str,
) {
    let old = nets_of(cx.design(), drawing, kind).get(net).filter(|it| it.name != name);
    let Some((count, class)) = old.map(|it| (it.segments.len(), it.class)) else { return };
    let only = only.filter(|_| old.is_some_and(|it| has_several(&it.segments)));
    for segment in only.map_or(0..count, |only| only..only + 1) {
        partner::watch_segment(cx, drawing, segment_parent(kind, net, segment));
    }
    match cx.lookup().position(List::top(drawing, kind), name) {
        Some(other) if other != net => {}
        None if only.is_some() => {}
        // The name is free, or is the net's own in another letter case.
        _ => {
            (0..count)
                .for_each(|it| partner::watch_segment(cx, drawing, segment_parent(kind, net, it)));
            partner::watch_class(cx, name);
            let class = class_of_net(cx, drawing, kind, name).unwrap_or(class);
            return nets(cx, drawing, kind)
                .update(net, |it| (it.name, it.class) = (name.to_owned(), class));
        }
    }
    let target = net_named(cx, drawing, kind, name);
    let moved = match only {
        Some(segment) => Vec::from_iter(segments(cx, drawing, kind, net).remove(segment)),
        None => nets(cx, drawing, kind).remove(net).unwrap_or_default().segments,
    };
    segments(cx, drawing, kind, target).put_all(moved);
}

/// On every sheet.
pub(crate) fn rename_net(cx: &mut Edit, drawing: DrawingId, kind: Kind, old: &str, new: &str) {
    for (sheet, net) in nets_called(cx, drawing, kind, old) {
        move_segments(cx, (sheet, kind, net), None, new);
    }
}
