//! Choosing objects: by a point, by name, or as the group.

use eyrie_design::{AttributeDisplay, Design, ObjectId, Point, layer};
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::FxHashMap;

use crate::Outcome;
use crate::changes::words;
use crate::context::Context;
use crate::document::Document;

use crate::index::{Area, List, Topic};
use crate::object::{self, Seen, as_parent};
use crate::syntax::Click;

/// A point reaches at least this far, so that it works in a drawing that is nearly empty: 2 mm.
const LEAST_REACH: f64 = 640_000.0;
/// How far a point is searched before the whole drawing is: 1 µm, 0.25 mm, and the least reach.
const SEARCHES: [f64; 3] = [320.0, 80_000.0, LEAST_REACH];
/// Of a name such as `IC1A`, at most so many characters are tried as the part's.
const LONGEST_PART_NAME: usize = 256;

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
pub(crate) type Filter<'a> = &'a dyn Fn(ItemId, Seen) -> bool;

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

    pub fn members(document: &Document) -> Selection {
        let mut members = Vec::new();
        if let Some(drawing) = document.drawing.filter(|_| !document.group.0.is_empty()) {
            object::walk(document.design(), drawing, &mut |id, seen| {
                members.extend(document.group.0.get(&seen.id()).map(|grip| (id, grip.clone())));
            });
        }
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

impl Context<'_> {
    /// The nearest suitable object on a visible layer. Warns if there is none.
    pub fn pick(&mut self, at: Point, suits: Filter) -> Option<ItemId> {
        let visibility = Visibility::of(self.design());
        let drawing = self.document().drawing?;
        let nearest = |objects: &[(ItemId, Seen)]| {
            let suitable =
                objects.iter().filter(|(id, it)| visibility.shows(*it) && suits(*id, *it));
            let distances = suitable.map(|(id, seen)| (seen.distance(at), *id));
            distances.reduce(|least, next| if next.0 < least.0 - 0.5 { next } else { least })
        };
        let nearby = SEARCHES.into_iter().find_map(|reach| {
            let objects =
                self.lookup().near(Topic::Places(drawing), Area::at(at).grown(reach + 1.0));
            nearest(&objects).filter(|(distance, _)| *distance <= reach)
        });
        let found = nearby.or_else(|| {
            let mut all = Vec::new();
            self.walk(&mut |id, seen| all.push((id, seen)));
            let extent = all.iter().filter_map(|(_, seen)| seen.extent()).reduce(Area::union)?;
            let factor = self.settings().catch_factor;
            nearest(&all)
                .filter(|(distance, _)| factor == 0.0 || *distance <= extent.diagonal() * factor)
        });
        if found.is_none() {
            self.warn(&format!("nothing suitable is on a visible layer near {}", words::point(at)));
        }
        found.map(|(_, id)| id)
    }

    pub fn group(&mut self) -> Selection {
        let Document { group: Group(grips), drawing, .. } = self.document();

        let found =
            drawing.iter().flat_map(|it| self.lookup().identified(*it, grips.keys().copied()));
        let members: Selection =
            found.filter_map(|(id, it)| Some((id, grips.get(&it.id())?.clone()))).collect();
        if members.is_empty() {
            self.warn("the group is empty");
        }
        members
    }

    /// The group for a right click, or else the object at the point.
    pub fn clicked(&mut self, at: Point, click: Click, suits: Filter) -> Vec<ItemId> {
        if !click.keys.right {
            return self.pick(at, suits).into_iter().collect();
        }
        let ids = self.group().into_iter().map(|(id, _)| id);
        ids.filter(|id| self.object(*id).is_some_and(|seen| suits(*id, seen))).collect()
    }

    /// An element, gate, pad, smd or pin, or a text such as `R5>VALUE`. A gate on another sheet
    /// is found too.
    pub fn named(&self, name: &str) -> Outcome<ItemId> {
        let drawing = self.drawing()?;
        let others = || self.siblings(drawing).filter(move |other| *other != drawing);
        let find =
            |name| [drawing].into_iter().chain(others()).find_map(|it| self.named_in(it, name));
        if let Some(id) = find(name) {
            return Ok(id);
        }
        if let Some((owner, text)) = name.rsplit_once('>')
            && let Some(owner) = find(owner)
        {
            let missing = format!("{name} is not a detached text; use SMASH first");
            return self.text_of(owner, text).ok_or(missing);
        }
        let what = match drawing {
            DrawingId::Board => "element",
            DrawingId::Sheet { .. } => "part",
            DrawingId::Package(_) => "pad",
            DrawingId::Symbol(_) => "pin",
            DrawingId::DeviceSet(_) => "gate",
        };
        Err(format!("unknown {what} {name}"))
    }

    fn named_in(&self, drawing: DrawingId, name: &str) -> Option<ItemId> {
        use Kind::*;
        let lookup = self.lookup();
        let named = |kind, name| {
            let found = lookup.named(List::top(drawing, kind), name).into_iter();
            found.map(move |index| ItemId::new(drawing, Parent::Drawing, kind, index))
        };
        let kinds = [Element, Instance, ModuleInstance, Gate, Pad, Smd, Pin].into_iter();
        let is_inexact = |id: &ItemId| self.object(*id).and_then(Seen::name) != Some(name);
        kinds.flat_map(|kind| named(kind, name)).min_by_key(is_inexact).or_else(|| {
            let splits = name.char_indices().take(LONGEST_PART_NAME).map(|(at, _)| name.split_at(at));
            let gates = splits.flat_map(|(part, gate)| {
                named(Instance, part).filter(move |id| {
                    matches!(self.object(*id), Some(Seen::Instance(it)) if it.gate.eq_ignore_ascii_case(gate))
                })
            });
            gates.min()
        })
    }

    /// An attribute of an element or instance.
    pub fn text_of(&self, owner: ItemId, name: &str) -> Option<ItemId> {
        let parent = as_parent(owner)?;
        let ids = (0..).map(|index| ItemId::new(owner.drawing, parent, Kind::Attribute, index));
        let found = ids.map_while(|id| Some((id, self.object(id)?))).find(
            |(_, seen)| matches!(seen, Seen::Attribute(it) if it.name.eq_ignore_ascii_case(name)),
        );
        found.map(|(id, _)| id)
    }
}
