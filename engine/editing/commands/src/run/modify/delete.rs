//! DELETE.

use std::collections::BTreeMap;

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::access::{Clicks, Edit};
use crate::edits::board::{self, signal_index};
use crate::edits::split::{split_segment, split_signal};
use crate::edits::{annotate, library, partner, pick, schematic};
use crate::fault::{Fault, Outcome};
use crate::model::entity::live_places;
use crate::model::object::{self, Object, Seen, segment_at};
use crate::model::parts;
use crate::syntax::{Args, Click, Word};

pub(crate) fn delete(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.drawing()?;
    if args.is_empty() {
        return cx.needs_person("an object to be chosen");
    }
    let by_name =
        |cx: &mut Edit, _: &mut (), word: Word, _: &mut Args| match pick::named(cx, &word.text) {
            Err(Fault::Unknown(..)) if word.is("signals") && cx.design().board().is_some() => {
                partner::warn_if_linked(cx);
                board::signals(cx).remove_all(&|signal| !signal.contact_refs.is_empty());
                Ok(())
            }
            found => delete_all(cx, vec![found?]),
        };
    cx.clicks(args, &mut (), by_name, |cx, _, at, click| {
        let ids = pick::clicked(cx, at, click, &|_, _| true);
        match ids[..] {
            [id] if !click.keys.right => delete_picked(cx, id, at, click),
            _ => delete_all(cx, ids),
        }
    })
}

fn delete_picked(cx: &mut Edit, id: ItemId, at: Point, click: Click) -> Outcome {
    let mut ids = vec![id];
    match cx.object(id) {
        Some(Seen::Polygon(polygon)) if !click.keys.shift && polygon.corners().len() > 3 => {
            let (mut polygon, distance) = (
                Polygon { vertices: polygon.corners().to_vec(), ..polygon.clone() },
                |it: &Vertex| it.at.distance(at),
            );
            let nearest = (0..polygon.vertices.len()).min_by(|a, b| {
                distance(&polygon.vertices[*a]).total_cmp(&distance(&polygon.vertices[*b]))
            });
            nearest.map(|index| polygon.vertices.remove(index));
            cx.replace(id, Object::Polygon(polygon));
            return Ok(());
        }
        Some(Seen::Wire(wire)) if click.keys.ctrl => return straighten(cx, id, *wire, at),
        Some(Seen::Instance(instance)) if click.keys.shift => {
            let gates = cx.lookup().placed_gates(parts::module_of(id.drawing), &instance.part);
            let ids = Vec::from_iter(gates.into_iter().map(|(id, _)| id));
            let mut sheets = ids.chunk_by(|one, other| one.drawing == other.drawing);
            return sheets.try_for_each(|ids| delete_all(cx, ids.to_vec()));
        }
        Some(Seen::Wire(_) | Seen::Via(_)) if click.keys.shift && id.parent != Parent::Drawing => {
            if let Some(signal) = signal_index(id) {
                if board::signals(cx).remove(signal).is_some_and(|it| !it.contact_refs.is_empty()) {
                    partner::warn_if_linked(cx);
                }
                return Ok(());
            }
            ids.clear();
            object::walk_in(cx.design(), id.drawing, id.parent, &mut |member, _| ids.push(member));
        }
        _ => {}
    }
    delete_all(cx, ids)
}

/// Makes one straight wire of the two that meet at the end nearest to the point.
fn straighten(cx: &mut Edit, id: ItemId, wire: Wire, at: Point) -> Outcome {
    let (joint, kept) = if at.distance(wire.from) <= at.distance(wire.to) {
        (wire.from, wire.to)
    } else {
        (wire.to, wire.from)
    };
    let mut wires = cx.list::<Wire>(id.drawing, id.parent);
    let fits = |(index, it): &(usize, &Wire)| {
        *index != id.index as usize
            && it.layer == wire.layer
            && (it.from == joint || it.to == joint)
    };
    let others: Vec<_> =
        live_places(wires.items()).filter(fits).map(|(index, it)| (index, *it)).collect();
    let [(index, other)] = others[..] else {
        return Err("there is no joint of two wires at this point".into());
    };
    let to = if other.from == joint { other.to } else { other.from };
    wires.replace(id.index as usize, Wire { from: kept, to, curve: 0.0, cap: Cap::Round, ..wire });
    wires.remove(index);
    Ok(())
}

/// The objects are of one drawing.
fn delete_all(cx: &mut Edit, mut ids: Vec<ItemId>) -> Outcome {
    // Pieces go before their owners, and later ones first, as the texts of a part close up.
    ids.sort_by(|one, other| other.cmp(one));
    let is_wired = |id: &ItemId| {
        id.kind == Kind::Instance
            || id.kind == Kind::ModuleInstance
            || matches!(id.parent, Parent::Net { .. })
    };
    if ids.iter().any(is_wired) {
        annotate::forward(cx, |cx| remove_all(cx, &ids))
    } else {
        remove_all(cx, &ids)
    }
}

fn remove_all(cx: &mut Edit, ids: &[ItemId]) -> Outcome {
    let Some(drawing) = ids.first().map(|id| id.drawing) else { return Ok(()) };
    let mut cuts = BTreeMap::<Parent, Vec<Point>>::new();
    for &id in ids {
        let Some(object) = cx.object(id).map(Seen::owned) else { continue };
        match &object {
            Object::Attribute(it) if it.value.is_some() => {
                cx.replace(
                    id,
                    Object::Attribute(Attribute { display: AttributeDisplay::Off, ..it.clone() }),
                );
                continue;
            }
            Object::Element(element) => {
                let has_part = partner::part_of(cx, id)?.is_some();
                has_part.then(|| partner::warn_if_linked(cx));
                for anchor in cx.lookup().anchors_of(drawing, &element.name) {
                    board::disconnect(cx, &element.name, &anchor.name);
                    cuts.entry(anchor.parent).or_default();
                }
            }
            Object::Instance(Instance { part: name, .. })
            | Object::ModuleInstance(ModuleInstance { name, .. }) => {
                let gate = if let Object::Instance(it) = &object { it.gate.as_str() } else { "" };
                partner::watch_part(cx, name);
                let anchors = cx.lookup().anchors_of(drawing, name);
                for anchor in anchors.into_iter().filter(|it| it.gate == gate) {
                    update_segment(cx, drawing, anchor.parent, &|segment| {
                        segment.pin_refs.retain(|it| it.part != *name || it.gate != gate);
                        segment.port_refs.retain(|it| it.module_instance != *name);
                    });
                    cuts.entry(anchor.parent).or_default();
                }
            }
            Object::Pad(_) | Object::Smd(_) | Object::Pin(_) | Object::Gate(_) => {
                library::release(cx, id)?
            }
            Object::Wire(wire) if id.parent != Parent::Drawing => {
                cuts.entry(id.parent).or_default().extend([wire.from, wire.to])
            }
            _ if signal_index(id).is_some() || segment_at(id.parent).is_some() => {
                cuts.entry(id.parent).or_default();
            }
            _ => {}
        }
        cx.remove(id);
        if let Object::Instance(instance) = &object {
            schematic::remove_part_if_unplaced(cx, parts::module_of(drawing), &instance.part);
        }
    }
    for (parent, points) in cuts.into_iter().rev() {
        match parent {
            Parent::Signal(signal) => split_signal(cx, signal as usize, &points),
            _ => split_segment(cx, drawing, parent, &points),
        }
    }
    Ok(())
}

fn update_segment(
    cx: &mut Edit,
    drawing: DrawingId,
    parent: Parent,
    change: &dyn Fn(&mut Segment),
) {
    if let Some((kind, net, segment)) = segment_at(parent) {
        schematic::segments(cx, drawing, kind, net).update(segment, change);
    }
}
