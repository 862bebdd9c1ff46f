//! Moving objects so that what is connected stays connected.

use eyrie_design::*;
use eyrie_geometry::port_position;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use super::net::SheetPin;
use super::signal::Land;
use crate::Outcome;
use crate::context::Context;
use crate::names::position;
use crate::object::{self, Motion, Object, Seen};
use crate::pick::Grip;

/// Points this close are the same, as older files round to 0.1 µm: 1 µm.
pub(super) const TOLERANCE: f64 = 320.0;

/// A point of a signal or segment where wires end: a pad, a pin, a via, or another wire's end.
#[derive(Clone, Copy)]
pub(super) struct Joint {
    pub from: Point,
    pub to: Point,
    /// `None` for every layer.
    pub layer: Option<u8>,
}

impl Joint {
    fn holds(&self, end: Point, wire: &Wire) -> bool {
        let is_on = |layer| layer == wire.layer || wire.layer == layer::UNROUTED;
        let offset = end - self.from;
        offset.x.saturating_abs().max(offset.y.saturating_abs()) < TOLERANCE as Coord
            && self.layer.is_none_or(is_on)
    }
}

/// By signal or segment. Where two hold the same end, the first counts.
pub(super) type Joints = FxHashMap<Parent, Vec<Joint>>;

/// A pad, pin or port that is part of a signal or net.
pub(super) struct Anchor {
    pub owner: String,
    /// Its own name; for a pin, after that of its gate.
    pub name: (String, String),
    pub parent: Parent,
    pub at: Point,
    pub layer: Option<u8>,
}

impl Context<'_> {
    pub(super) fn anchors(
        &self,
        drawing: DrawingId,
        is_wanted: &dyn Fn(&str, Parent) -> bool,
    ) -> Vec<Anchor> {
        let (design, mut anchors) = (self.design(), Vec::new());
        let mut add = |owner: &str, name: (&str, &str), parent, at, layer| {
            anchors.push(Anchor {
                owner: owner.to_owned(),
                name: (name.0.to_owned(), name.1.to_owned()),
                parent,
                at,
                layer,
            });
        };
        for (index, signal) in (0..).zip(self.all_signals()) {
            let parent = Parent::Signal(index);
            self.charge(signal.contact_refs.len());
            for it in signal.contact_refs.iter().filter(|it| is_wanted(&it.element, parent)) {
                if let Some(land) = Land::named(design, &it.element, &it.pad) {
                    add(&it.element, ("", &it.pad), parent, land.at, land.layer())
                }
            }
        }
        let Some((sheet, schematic)) = object::sheet(design, drawing).zip(design.schematic())
        else {
            return anchors;
        };
        let nets = object::segments(&sheet.nets).map(|(net, segment)| {
            (Parent::Net { net, segment }, &sheet.nets[net as usize], segment)
        });
        let busses = object::segments(&sheet.busses).map(|(bus, segment)| {
            (Parent::Bus { bus, segment }, &sheet.busses[bus as usize], segment)
        });
        for (parent, net, segment) in nets.chain(busses) {
            let segment = &net.segments[segment as usize];
            self.charge(segment.pin_refs.len());
            for it in segment.pin_refs.iter().filter(|it| is_wanted(&it.part, parent)) {
                if let Some(at) = SheetPin::position(design, drawing, it) {
                    add(&it.part, (&it.gate, &it.pin), parent, at, None)
                }
            }
            for it in segment.port_refs.iter().filter(|it| is_wanted(&it.module_instance, parent)) {
                let port = || {
                    let instance = sheet
                        .module_instances
                        .iter()
                        .find(|known| known.name == it.module_instance)?;
                    let module = &schematic.modules
                        [position(&schematic.modules, &instance.module, |it| &it.name)?];
                    Some(instance.placement().point(port_position(
                        module,
                        module.ports.iter().find(|port| port.name == it.port)?,
                    )))
                };
                if let Some(at) = port() {
                    add(&it.module_instance, ("", &it.port), parent, at, None)
                }
            }
        }
        anchors
    }

    /// Moves the ends of the wires, and the junctions, that lie on the joints.
    pub(super) fn drag(
        &mut self,
        drawing: DrawingId,
        joints: &Joints,
        skipped: &FxHashSet<ItemId>,
    ) {
        let mut parents: Vec<_> = joints.iter().collect();
        parents.sort_by_key(|(parent, _)| **parent);
        for (&parent, joints) in parents {
            let follow = |end: Point, wire: &Wire| {
                joints
                    .iter()
                    .find(|joint| joint.holds(end, wire))
                    .filter(|it| it.to != it.from)
                    .map_or(end, |it| it.to)
            };
            for kind in [Kind::Wire, Kind::Junction] {
                for id in (0..).map(|index| ItemId::new(drawing, parent, kind, index)) {
                    let moved = match self.object(id) {
                        Some(_) if skipped.contains(&id) => continue,
                        Some(Seen::Wire(it)) => Object::Wire(Wire {
                            from: follow(it.from, it),
                            to: follow(it.to, it),
                            ..*it
                        }),
                        Some(Seen::Junction(it)) => Object::Junction(Junction {
                            at: follow(it.at, &Wire::default()),
                            ..*it
                        }),
                        _ => break,
                    };
                    self.charge(joints.len());
                    if self.object(id) != Some(moved.seen()) {
                        self.replace(id, moved);
                    }
                }
            }
        }
    }

    /// Runs an edit that may move the pads or pins of a part, and drags their wires along.
    pub fn reshape(&mut self, drawing: DrawingId, owner: &str, edit: &dyn Fn(&mut Self)) {
        let before = self.anchors(drawing, &|name, _| name == owner);
        edit(self);
        self.follow(drawing, owner, before);
    }

    /// Drags the wires from where the pads or pins of a part were to where they are.
    pub(super) fn follow(&mut self, drawing: DrawingId, owner: &str, before: Vec<Anchor>) {
        let after = self.anchors(drawing, &|name, _| name == owner);
        let mut joints = Joints::default();
        for old in before {
            let new = after.iter().find(|new| new.name == old.name && new.parent == old.parent);
            joints.entry(old.parent).or_default().extend(new.map(|new| Joint {
                from: old.at,
                to: new.at,
                layer: old.layer,
            }));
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
            let pinned =
                joints.get(&id.parent).into_iter().flatten().filter(|joint| joint.from == joint.to);
            let is_free = |end: Point, wire: &Wire| {
                motion.point(end) == end || !pinned.clone().any(|joint| joint.holds(end, wire))
            };
            self.update(*id, |object| match object {
                Object::Wire(wire) => match [(0, wire.from), (1, wire.to)]
                    .map(|(index, end)| grip.holds(index) && is_free(end, wire))
                {
                    [true, true] => {
                        motion.apply(object);
                        done.insert(*id);
                    }
                    _ if joints.contains_key(&id.parent) => {}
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
        let (mut moving, mut loose) = (FxHashSet::default(), Joints::default());
        let moved = |from, layer| Joint { from, to: motion.point(from), layer };
        for (id, grip) in selection {
            match self.object(*id) {
                Some(Seen::Instance(it)) => {
                    moving.insert((it.part.as_str(), it.gate.as_str()));
                }
                Some(seen @ (Seen::Element(_) | Seen::ModuleInstance(_))) => {
                    moving.extend(seen.name().map(|name| (name, "")))
                }
                Some(Seen::Via(Via { at, .. }) | Seen::Junction(Junction { at, .. })) => {
                    loose.entry(id.parent).or_default().push(moved(*at, None))
                }
                Some(Seen::Wire(it)) if id.parent != Parent::Drawing || selection.len() == 1 => {
                    let ends = [it.from, it.to]
                        .into_iter()
                        .enumerate()
                        .filter(|(index, _)| grip.holds(*index));
                    loose
                        .entry(id.parent)
                        .or_default()
                        .extend(ends.map(|(_, end)| moved(end, Some(it.layer))));
                }
                _ => {}
            }
        }
        let owners: FxHashSet<_> = moving.iter().map(|(name, _)| *name).collect();
        let mut joints = Joints::default();
        if !moving.is_empty() || loose.keys().any(|parent| *parent != Parent::Drawing) {
            for anchor in self.anchors(drawing, &|name, parent| {
                owners.contains(name) || loose.contains_key(&parent)
            }) {
                let joint = moved(anchor.at, anchor.layer);
                let stays = !moving.contains(&(&*anchor.owner, &*anchor.name.0));
                joints.entry(anchor.parent).or_default().push(if stays {
                    Joint { to: anchor.at, ..joint }
                } else {
                    joint
                });
            }
        }
        loose.into_iter().for_each(|(parent, more)| joints.entry(parent).or_default().extend(more));
        joints
    }
}
