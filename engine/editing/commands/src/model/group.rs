//! The group: which objects are chosen, and by which of their points.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind};
use rustc_hash::FxHashMap;

use super::object::{self, Seen};

/// Which of a wire's ends or a polygon's corners are chosen.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Grip {
    Whole,
    Points(Vec<bool>),
}

impl Grip {
    /// `None` if no point of the object is inside the outline or on it.
    pub fn within(seen: Seen, outline: &[Point]) -> Option<Self> {
        let mut points = Vec::new();
        seen.grips(&mut |point| points.push(encloses(outline, point)));
        let is_whole = points.iter().all(|inside| *inside);
        points.contains(&true).then_some(if is_whole { Self::Whole } else { Self::Points(points) })
    }

    pub fn union(&self, other: &Self) -> Self {
        match self {
            Self::Points(own) if (0..own.len()).any(|it| !own[it] && !other.holds(it)) => {
                Self::Points((0..own.len()).map(|it| own[it] || other.holds(it)).collect())
            }
            _ => Self::Whole,
        }
    }

    /// As `ingroup` has them: one for each end of a wire and each corner of a rectangle or frame.
    pub fn bits(&self, kind: Kind) -> u8 {
        let count = point_count(kind);
        if count == 1 { 1 } else { (0..count).map(|it| u8::from(self.holds(it)) << it).sum() }
    }

    fn from_bits(kind: Kind, bits: u8) -> Self {
        let points: Vec<_> = (0..point_count(kind)).map(|it| bits >> it & 1 == 1).collect();
        if points.len() > 1 && points.contains(&false) { Self::Points(points) } else { Self::Whole }
    }

    pub fn holds(&self, point: usize) -> bool {
        match self {
            Self::Whole => true,
            Self::Points(points) => points.get(point) == Some(&true),
        }
    }
}

fn point_count(kind: Kind) -> usize {
    match kind {
        Kind::Wire => 2,
        Kind::Rectangle | Kind::Frame => 4,
        _ => 1,
    }
}

fn encloses(outline: &[Point], point: Point) -> bool {
    let mut is_inside = false;
    for (from, to) in outline.iter().zip(outline.iter().cycle().skip(1)) {
        let (along, to_point) = (*to - *from, point - *from);
        let side = i128::from(along.x) * i128::from(to_point.y)
            - i128::from(along.y) * i128::from(to_point.x);
        let is_between = |of: fn(&Point) -> i32| {
            (of(from).min(of(to))..=of(from).max(of(to))).contains(&of(&point))
        };
        if side == 0 && is_between(|it| it.x) && is_between(|it| it.y) {
            return true;
        }
        is_inside ^= (from.y > point.y) != (to.y > point.y) && (side > 0) == (to.y > from.y);
    }
    is_inside
}

/// What `GROUP` takes with this outline, given which layers are shown. The bits of each member
/// are those of `ingroup`.
pub fn group_within(
    design: &Design,
    drawing: DrawingId,
    outline: &[Point],
    shown: &dyn Fn(u8) -> bool,
) -> Vec<(ItemId, u8)> {
    let (visibility, mut members) =
        (Visibility(std::array::from_fn(|number| shown(number as u8))), Vec::new());
    object::walk(design, drawing, &mut |id, seen| {
        let grip = visibility.shows(seen).then(|| Grip::within(seen, outline)).flatten();
        members.extend(grip.map(|grip| (id, grip.bits(id.kind))));
    });
    members
}

pub(crate) type Selection = Vec<(ItemId, Grip)>;

/// By id, so that it outlasts the deletion of other objects, and `UNDO`.
#[derive(Clone, Default)]
pub(crate) struct Group(pub FxHashMap<ObjectId, Grip>);

impl Group {
    pub fn of(design: &Design, members: &[(ItemId, u8)]) -> Self {
        let member = |(id, bits): &(ItemId, u8)| {
            Some((object::get(design, *id)?.id(), Grip::from_bits(id.kind, *bits)))
        };
        Self(members.iter().filter_map(member).collect())
    }

    pub fn members(&self, design: &Design, drawing: DrawingId) -> Vec<(ItemId, u8)> {
        let mut members = Vec::new();
        object::walk(design, drawing, &mut |id, seen| {
            members.extend(self.0.get(&seen.id()).map(|grip| (id, grip.bits(id.kind))));
        });
        members
    }
}

/// Tells what can be picked. A layer that the file does not define counts as shown.
pub(crate) struct Visibility([bool; 256]);

impl Visibility {
    pub fn of(design: &Design) -> Self {
        let mut shown = [true; 256];
        design.layers.iter().for_each(|layer| shown[usize::from(layer.number)] = layer.visible);
        Self(shown)
    }

    pub fn shows(&self, seen: Seen) -> bool {
        let shown = |number: u8| self.0[usize::from(number)];
        match seen {
            Seen::Hole(_) => shown(layer::HOLES) || shown(layer::DIMENSION),
            Seen::Attribute(attribute) if attribute.display == AttributeDisplay::Off => false,
            _ => seen.layer().is_some_and(shown),
        }
    }
}

pub(crate) fn shown_layers(design: &Design) -> Vec<u8> {
    design.layers.iter().filter(|layer| layer.visible).map(|layer| layer.number).collect()
}
