//! The ends of wires follow the pads, pins and vias that they lie on.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use super::board;
use crate::access::Edit;
use crate::index::Anchor;
use crate::model::area::Area;
use crate::model::object::{Object, TOLERANCE};

/// A point of a signal or segment where wires end: a pad, a pin, a via, or another wire's end.
#[derive(Clone, Copy)]
pub(super) struct Joint {
    pub parent: Parent,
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

    pub fn reach(&self) -> Area {
        Area::at(self.from).grown(TOLERANCE)
    }
}

/// Where two hold the same end, the first counts.
#[derive(Default)]
pub(super) struct Joints {
    all: Vec<Joint>,
    /// Indices into `all`, in each cell that the joint reaches into.
    cells: FxHashMap<(Parent, Point), Vec<usize>>,
    pub parents: FxHashSet<Parent>,
}

impl Joints {
    /// Cells are much wider than a joint, so most joints are in one.
    fn cell(point: Point) -> Point {
        let number = |at: Coord| at.saturating_add(1 << 13) >> 14;
        Point::new(number(point.x), number(point.y))
    }

    pub fn add(&mut self, joint: Joint) {
        let reach = Point::rounded(TOLERANCE, TOLERANCE);
        let (low, high) = (Self::cell(joint.from - reach), Self::cell(joint.from + reach));
        for cell in (low.x..=high.x).flat_map(|x| (low.y..=high.y).map(move |y| Point::new(x, y))) {
            self.cells.entry((joint.parent, cell)).or_default().push(self.all.len());
        }
        self.parents.insert(joint.parent);
        self.all.push(joint);
    }

    pub fn holding(&self, parent: Parent, end: Point, wire: &Wire) -> impl Iterator<Item = &Joint> {
        let near = self.cells.get(&(parent, Self::cell(end))).into_iter().flatten();
        near.map(|index| &self.all[*index]).filter(move |joint| joint.holds(end, wire))
    }
}

/// Moves the ends of the wires, and the junctions, that lie on the joints.
pub(super) fn along(
    cx: &mut Edit,
    drawing: DrawingId,
    joints: &Joints,
    skipped: &FxHashSet<ItemId>,
) {
    let mut ids = Vec::new();
    for joint in joints.all.iter().filter(|joint| joint.to != joint.from) {
        let near = cx.lookup().ending_in(drawing, joint.reach()).into_iter().map(|it| it.0);
        ids.extend(near.filter(|id| id.parent == joint.parent && !skipped.contains(id)));
    }
    ids.sort_unstable();
    ids.dedup();
    for id in ids {
        let follow = |end: Point, wire: &Wire| {
            let joint = joints.holding(id.parent, end, wire).next();
            joint.filter(|it| it.to != it.from).map_or(end, |it| it.to)
        };
        cx.update(id, |object| match object {
            Object::Wire(it) => (it.from, it.to) = (follow(it.from, it), follow(it.to, it)),
            Object::Junction(it) => it.at = follow(it.at, &Wire::default()),
            _ => {}
        });
    }
}

/// Drags the wires from where the pads or pins of a part were to where they are.
pub(crate) fn follow(cx: &mut Edit, drawing: DrawingId, owner: &str, before: Vec<Anchor>) {
    let after = cx.lookup().anchors_of(drawing, owner);
    let mut joints = Joints::default();
    for Anchor { gate, name, parent, at: from, layer, .. } in before {
        let is_same = |it: &&Anchor| it.parent == parent && it.name == name && it.gate == gate;
        if let Some(new) = after.iter().find(is_same) {
            joints.add(Joint { parent, from, to: new.at, layer });
        }
    }
    along(cx, drawing, &joints, &FxHashSet::default());
}

/// Gives an element the package of `like`. Tracks follow the pads of the same name.
pub(crate) fn repackage(cx: &mut Edit, index: usize, like: &Element) {
    let own = board::elements(cx).items()[index].clone();
    if (&own.library, &own.library_urn, &own.package)
        == (&like.library, &like.library_urn, &like.package)
    {
        return;
    }
    let Element { library, library_urn, package, .. } = like.clone();
    let new = Element { library, library_urn, package, package_3d_urn: String::new(), ..own };
    let (name, before) = (new.name.clone(), cx.lookup().anchors_of(DrawingId::Board, &new.name));
    board::elements(cx).replace(index, new);
    follow(cx, DrawingId::Board, &name, before);
}
