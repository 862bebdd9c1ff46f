//! Moving objects so that what is connected stays connected.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::FxHashSet;

use super::drag::{self, Joint, Joints};
use super::join;
use crate::access::{Context, Edit};
use crate::fault::Outcome;
use crate::index::Topic;
use crate::model::group::Grip;
use crate::model::object::{Motion, Object, Seen};

/// Moves, turns or mirrors objects of one drawing.
pub(crate) fn relocate(cx: &mut Edit, selection: &[(ItemId, Grip)], motion: Motion) -> Outcome {
    let Some(drawing) = selection.first().map(|(id, _)| id.drawing) else { return Ok(()) };
    let selection = movable(cx, selection);
    let joints = joints_of(cx, drawing, &selection, motion);
    let mut done = FxHashSet::default();
    for (id, grip) in &selection {
        let is_free = |end: Point, wire: &Wire| {
            motion.point(end) == end
                || joints.holding(id.parent, end, wire).all(|it| it.from != it.to)
        };
        cx.update(*id, |object| match object {
            Object::Wire(wire) => match [(0, wire.from), (1, wire.to)]
                .map(|(index, end)| grip.holds(index) && is_free(end, wire))
            {
                [true, true] => {
                    motion.apply(object);
                    done.insert(*id);
                }
                _ if joints.parents.contains(&id.parent) => {}
                [true, false] => wire.from = motion.point(wire.from),
                [false, true] => wire.to = motion.point(wire.to),
                [false, false] => {}
            },
            Object::Polygon(Polygon { vertices, .. }) | Object::Spline(Spline { vertices, .. })
                if *grip != Grip::Whole =>
            {
                let held = vertices.iter_mut().enumerate().filter(|(index, _)| grip.holds(*index));
                held.for_each(|(_, vertex)| vertex.at = motion.point(vertex.at));
            }
            _ => {
                motion.apply(object);
                done.insert(*id);
            }
        });
    }
    drag::along(cx, drawing, &joints, &done);
    let instances: Vec<_> =
        selection.iter().map(|(id, _)| *id).filter(|id| id.kind == Kind::Instance).collect();
    join::attach_pins(cx, drawing, &instances)
}

/// Without locked elements, and without the texts of parts that move anyway.
fn movable(cx: &Context, selection: &[(ItemId, Grip)]) -> Vec<(ItemId, Grip)> {
    let ids: FxHashSet<_> = selection.iter().map(|(id, _)| *id).collect();
    let mut movable = Vec::new();
    for (id, grip) in selection {
        match cx.object(*id) {
            Some(Seen::Element(it)) if it.locked => {
                cx.warn(&format!("{} is locked and stays", it.name))
            }
            Some(Seen::Attribute(_)) if id.owner().is_some_and(|owner| ids.contains(&owner)) => {}
            _ => movable.push((*id, grip.clone())),
        }
    }
    movable
}

fn joints_of(
    cx: &Context,
    drawing: DrawingId,
    selection: &[(ItemId, Grip)],
    motion: Motion,
) -> Joints {
    let (mut moving, mut loose) = (FxHashSet::default(), Vec::new());
    let moved = |parent, from, layer| Joint { parent, from, to: motion.point(from), layer };
    for (id, grip) in selection {
        match cx.object(*id) {
            Some(Seen::Instance(it)) => {
                moving.insert((it.part.as_str(), it.gate.as_str()));
            }
            Some(seen @ (Seen::Element(_) | Seen::ModuleInstance(_))) => {
                moving.extend(seen.name().map(|name| (name, "")))
            }
            Some(Seen::Via(Via { at, .. }) | Seen::Junction(Junction { at, .. })) => {
                loose.push(moved(id.parent, *at, None))
            }
            Some(Seen::Wire(it)) if id.parent != Parent::Drawing || selection.len() == 1 => {
                let ends = (0..).zip([it.from, it.to]).filter(|(index, _)| grip.holds(*index));
                loose.extend(ends.map(|(_, end)| moved(id.parent, end, Some(it.layer))));
            }
            _ => {}
        }
    }
    // What stays holds on to the wires that end at it, so it counts wherever one is taken.
    let lookup = cx.lookup();
    let parents: FxHashSet<_> = loose.iter().map(|joint| joint.parent).collect();
    let movers: FxHashSet<_> = moving.iter().map(|(name, _)| *name).collect();
    let mut owners = movers.clone();
    for joint in loose.iter().filter(|joint| joint.parent != Parent::Drawing) {
        let near = lookup.near(Topic::Terminals(drawing), joint.reach());
        owners.extend(near.into_iter().filter_map(|(_, seen)| seen.name()));
    }
    let mut entries = Vec::new();
    for owner in owners {
        let own = lookup.connections(drawing, owner).into_iter();
        entries
            .extend(own.filter(|it| movers.contains(owner) || parents.contains(&it.list.parent())));
    }
    entries.sort_unstable();
    let mut joints = Joints::default();
    for anchor in entries.into_iter().filter_map(|entry| lookup.anchor(entry)) {
        let joint = moved(anchor.parent, anchor.at, anchor.layer);
        let moves = moving.contains(&(&*anchor.owner, &*anchor.gate));
        joints.add(if moves { joint } else { Joint { to: anchor.at, ..joint } });
    }
    loose.into_iter().for_each(|joint| joints.add(joint));
    joints
}
