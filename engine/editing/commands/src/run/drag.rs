//! Moving objects so that what is connected stays connected.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Outcome;
use crate::context::Context;
use crate::index::{Area, Topic};
use crate::object::{Motion, Object, Seen, TOLERANCE};
use crate::pick::Grip;
use crate::terminal::Anchor;

/// A point of a signal or segment where wires end: a pad, a pin, a via, or another wire's end.
#[derive(Clone, Copy)]
struct Joint {
    parent: Parent,
    from: Point,
    to: Point,
    /// `None` for every layer.
    layer: Option<u8>,
}

impl Joint {
    fn holds(&self, end: Point, wire: &Wire) -> bool {
        let is_on = |layer| layer == wire.layer || wire.layer == layer::UNROUTED;
        let offset = end - self.from;
        offset.x.saturating_abs().max(offset.y.saturating_abs()) < TOLERANCE as Coord
            && self.layer.is_none_or(is_on)
    }

    fn reach(&self) -> Area {
        Area::at(self.from).grown(TOLERANCE)
    }
}

/// Where two hold the same end, the first counts.
#[derive(Default)]
struct Joints {
    all: Vec<Joint>,
    /// Indices into `all`, in each cell that the joint reaches into.
    cells: FxHashMap<(Parent, Point), Vec<usize>>,
    parents: FxHashSet<Parent>,
}

impl Joints {
    /// Cells are much wider than a joint, so most joints are in one.
    fn cell(point: Point) -> Point {
        let number = |at: Coord| at.saturating_add(1 << 13) >> 14;
        Point::new(number(point.x), number(point.y))
    }

    fn add(&mut self, joint: Joint) {
        let reach = Point::rounded(TOLERANCE, TOLERANCE);
        let (low, high) = (Self::cell(joint.from - reach), Self::cell(joint.from + reach));
        for cell in (low.x..=high.x).flat_map(|x| (low.y..=high.y).map(move |y| Point::new(x, y))) {
            self.cells.entry((joint.parent, cell)).or_default().push(self.all.len());
        }
        self.parents.insert(joint.parent);
        self.all.push(joint);
    }

    fn holding(&self, parent: Parent, end: Point, wire: &Wire) -> impl Iterator<Item = &Joint> {
        let near = self.cells.get(&(parent, Self::cell(end))).into_iter().flatten();
        near.map(|index| &self.all[*index]).filter(move |joint| joint.holds(end, wire))
    }
}

impl Context<'_> {
    /// Moves the ends of the wires, and the junctions, that lie on the joints.
    fn drag(&mut self, drawing: DrawingId, joints: &Joints, skipped: &FxHashSet<ItemId>) {
        let mut ids = Vec::new();
        for joint in joints.all.iter().filter(|joint| joint.to != joint.from) {
            let near = self.lookup().ending_in(drawing, joint.reach()).into_iter().map(|it| it.0);
            ids.extend(near.filter(|id| id.parent == joint.parent && !skipped.contains(id)));
        }
        ids.sort_unstable();
        ids.dedup();
        for id in ids {
            let follow = |end: Point, wire: &Wire| {
                let joint = joints.holding(id.parent, end, wire).next();
                joint.filter(|it| it.to != it.from).map_or(end, |it| it.to)
            };
            self.update(id, |object| match object {
                Object::Wire(it) => (it.from, it.to) = (follow(it.from, it), follow(it.to, it)),
                Object::Junction(it) => it.at = follow(it.at, &Wire::default()),
                _ => {}
            });
        }
    }

    /// Drags the wires from where the pads or pins of a part were to where they are.
    pub(super) fn follow(&mut self, drawing: DrawingId, owner: &str, before: Vec<Anchor>) {
        let after = self.lookup().anchors_of(drawing, owner);
        let mut joints = Joints::default();
        for Anchor { gate, name, parent, at: from, layer, .. } in before {
            let is_same = |it: &&Anchor| it.parent == parent && it.name == name && it.gate == gate;
            if let Some(new) = after.iter().find(is_same) {
                joints.add(Joint { parent, from, to: new.at, layer });
            }
        }
        self.drag(drawing, &joints, &FxHashSet::default());
    }

    /// Moves, turns or mirrors objects of one drawing.
    pub fn relocate(&mut self, selection: &[(ItemId, Grip)], motion: Motion) -> Outcome {
        let Some(drawing) = selection.first().map(|(id, _)| id.drawing) else { return Ok(()) };
        let selection = self.movable(selection);
        let joints = self.joints(drawing, &selection, motion);
        let mut done = FxHashSet::default();
        for (id, grip) in &selection {
            let is_free = |end: Point, wire: &Wire| {
                motion.point(end) == end
                    || joints.holding(id.parent, end, wire).all(|it| it.from != it.to)
            };
            self.update(*id, |object| match object {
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
                Object::Polygon(Polygon { vertices, .. })
                | Object::Spline(Spline { vertices, .. })
                    if *grip != Grip::Whole =>
                {
                    let held =
                        vertices.iter_mut().enumerate().filter(|(index, _)| grip.holds(*index));
                    held.for_each(|(_, vertex)| vertex.at = motion.point(vertex.at));
                }
                _ => {
                    motion.apply(object);
                    done.insert(*id);
                }
            });
        }
        self.drag(drawing, &joints, &done);
        let instances: Vec<_> =
            selection.iter().map(|(id, _)| *id).filter(|id| id.kind == Kind::Instance).collect();
        self.attach_pins(drawing, &instances)
    }

    /// Without locked elements, and without the texts of parts that move anyway.
    fn movable(&mut self, selection: &[(ItemId, Grip)]) -> Vec<(ItemId, Grip)> {
        let ids: FxHashSet<_> = selection.iter().map(|(id, _)| *id).collect();
        let mut movable = Vec::new();
        for (id, grip) in selection {
            match self.object(*id) {
                Some(Seen::Element(it)) if it.locked => {
                    self.warn(&format!("{} is locked and stays", it.name))
                }
                Some(Seen::Attribute(_))
                    if id.owner().is_some_and(|owner| ids.contains(&owner)) => {}
                _ => movable.push((*id, grip.clone())),
            }
        }
        movable
    }

    fn joints(&self, drawing: DrawingId, selection: &[(ItemId, Grip)], motion: Motion) -> Joints {
        let (mut moving, mut loose) = (FxHashSet::default(), Vec::new());
        let moved = |parent, from, layer| Joint { parent, from, to: motion.point(from), layer };
        for (id, grip) in selection {
            match self.object(*id) {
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
        let lookup = self.lookup();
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
            entries.extend(
                own.filter(|it| movers.contains(owner) || parents.contains(&it.list.parent())),
            );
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
}
