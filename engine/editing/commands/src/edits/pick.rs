//! Choosing objects: by a point, by name, or as the group.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::access::{Clicks, Context, Edit};
use crate::changes::words;
use crate::fault::{Fault, Outcome};
use crate::index::{List, Topic};
use crate::model::area::Area;
use crate::model::group::{Grip, Group, Selection, Visibility};
use crate::model::object::{self, Seen, as_parent};
use crate::model::parts;
use crate::state::Document;
use crate::syntax::{Args, Click, Word};

/// A point reaches at least this far, so that it works in a drawing that is nearly empty: 2 mm.
const LEAST_REACH: f64 = 640_000.0;

/// How far a point is searched before the whole drawing is: 1 µm, 0.25 mm, and the least reach.
const SEARCHES: [f64; 3] = [320.0, 80_000.0, LEAST_REACH];

/// Of a name such as `IC1A`, at most so many characters are tried as the part's.
const LONGEST_PART_NAME: usize = 256;

pub(crate) type Filter<'a> = &'a dyn Fn(ItemId, Seen) -> bool;

/// What hangs on the cursor, and the point that it is held by.
pub(crate) type Held = Option<(Selection, Point)>;

type ForTargets<'a> = &'a dyn Fn(&mut Edit, &[ItemId], Option<Click>) -> Outcome;

pub(crate) fn is_part(id: ItemId, _: Seen) -> bool {
    matches!(id.kind, Kind::Element | Kind::Instance)
}

/// The nearest suitable object on a visible layer. Warns if there is none.
pub(crate) fn nearest(cx: &Context, at: Point, suits: Filter) -> Option<ItemId> {
    let visibility = Visibility::of(cx.design());
    let drawing = cx.document().drawing?;
    let closest = |objects: &[(ItemId, Seen)]| {
        let suitable = objects.iter().filter(|(id, it)| visibility.shows(*it) && suits(*id, *it));
        let distances = suitable.map(|(id, seen)| (seen.distance(at), *id));
        distances.reduce(|least, next| if next.0 < least.0 - 0.5 { next } else { least })
    };
    let nearby = SEARCHES.into_iter().find_map(|reach| {
        let objects = cx.lookup().near(Topic::Places(drawing), Area::at(at).grown(reach + 1.0));
        closest(&objects).filter(|(distance, _)| *distance <= reach)
    });
    let found = nearby.or_else(|| {
        let mut all = Vec::new();
        cx.walk(&mut |id, seen| all.push((id, seen)));
        let extent = all.iter().filter_map(|(_, seen)| seen.extent()).reduce(Area::union)?;
        let factor = cx.settings().catch_factor;
        closest(&all)
            .filter(|(distance, _)| factor == 0.0 || *distance <= extent.diagonal() * factor)
    });
    if found.is_none() {
        cx.warn(&format!("nothing suitable is on a visible layer near {}", words::point(at)));
    }
    found.map(|(_, id)| id)
}

pub(crate) fn group(cx: &Context) -> Selection {
    let Document { group: Group(grips), drawing, .. } = cx.document();
    let found = drawing.iter().flat_map(|it| cx.lookup().identified(*it, grips.keys().copied()));
    let members: Selection =
        found.filter_map(|(id, it)| Some((id, grips.get(&it.id())?.clone()))).collect();
    if members.is_empty() {
        cx.warn("the group is empty");
    }
    members
}

/// The group for a right click, or else the object at the point.
pub(crate) fn clicked(cx: &Context, at: Point, click: Click, suits: Filter) -> Vec<ItemId> {
    if !click.keys.right {
        return nearest(cx, at, suits).into_iter().collect();
    }
    let ids = group(cx).into_iter().map(|(id, _)| id);
    ids.filter(|id| cx.object(*id).is_some_and(|seen| suits(*id, seen))).collect()
}

/// An element, gate, pad, smd or pin, or a text such as `R5>VALUE`. A gate on another sheet
/// is found too.
pub(crate) fn named(cx: &Context, name: &str) -> Outcome<ItemId> {
    let drawing = cx.drawing()?;
    let others = || {
        object::sheets(cx.design(), parts::module_of(drawing))
            .filter(move |other| *other != drawing)
    };
    let find = |name| [drawing].into_iter().chain(others()).find_map(|it| named_in(cx, it, name));
    if let Some(id) = find(name) {
        return Ok(id);
    }
    if let Some((owner, text)) = name.rsplit_once('>')
        && let Some(owner) = find(owner)
    {
        let missing = fault!("{name} is not a detached text; use SMASH first");
        return text_of(cx, owner, text).ok_or(missing);
    }
    let what = match drawing {
        DrawingId::Board => "element",
        DrawingId::Sheet { .. } => "part",
        DrawingId::Package(_) => "pad",
        DrawingId::Symbol(_) => "pin",
        DrawingId::DeviceSet(_) => "gate",
    };
    Err(Fault::unknown(what, name))
}

fn named_in(cx: &Context, drawing: DrawingId, name: &str) -> Option<ItemId> {
    use Kind::*;
    let lookup = cx.lookup();
    let named = |kind, name| {
        let found = lookup.named(List::top(drawing, kind), name).into_iter();
        found.map(move |index| ItemId::new(drawing, Parent::Drawing, kind, index))
    };
    let kinds = [Element, Instance, ModuleInstance, Gate, Pad, Smd, Pin].into_iter();
    let is_inexact = |id: &ItemId| cx.object(*id).and_then(Seen::name) != Some(name);
    kinds.flat_map(|kind| named(kind, name)).min_by_key(is_inexact).or_else(|| {
        let splits = name.char_indices().take(LONGEST_PART_NAME).map(|(at, _)| name.split_at(at));
        let gates = splits.flat_map(|(part, gate)| {
            named(Instance, part).filter(move |id| {
                matches!(cx.object(*id), Some(Seen::Instance(it)) if it.gate.eq_ignore_ascii_case(gate))
            })
        });
        gates.min()
    })
}

/// An attribute of an element or instance.
pub(crate) fn text_of(cx: &Context, owner: ItemId, name: &str) -> Option<ItemId> {
    let parent = as_parent(owner)?;
    let ids = (0..).map(|index| ItemId::new(owner.drawing, parent, Kind::Attribute, index));
    let found = ids.map_while(|id| Some((id, cx.object(id)?))).find(
        |(_, seen)| matches!(seen, Seen::Attribute(it) if it.name.eq_ignore_ascii_case(name)),
    );
    found.map(|(id, _)| id)
}

/// Takes up an object by its name.
pub(crate) fn hold_named(cx: &Context, name: &str) -> Outcome<Held> {
    let id = named(cx, name)?;
    Ok(cx.object(id).and_then(Seen::origin).map(|origin| (vec![(id, Grip::Whole)], origin)))
}

/// Takes up the group, or the object at a point. With `by_points`, a wire near its end and a
/// polygon are held by that end or corner alone.
pub(crate) fn hold_at(
    cx: &Context,
    at: Point,
    click: Click,
    by_points: bool,
) -> (Selection, Point) {
    if click.keys.right {
        return (group(cx), at);
    }
    let is_solid = |_, seen: Seen| seen.layer() != Some(layer::UNROUTED);
    let Some((id, seen)) = nearest(cx, at, &is_solid).and_then(|id| Some((id, cx.object(id)?)))
    else {
        return (Vec::new(), at);
    };
    let mut points = Vec::new();
    seen.grips(&mut |point| points.push(point));
    let nearest = points
        .iter()
        .copied()
        .min_by(|one, other| at.distance(*one).total_cmp(&at.distance(*other)))
        .unwrap_or(at);
    let one_point = Grip::Points(points.iter().map(|point| *point == nearest).collect());
    let (grip, handle) = match seen {
        Seen::Wire(wire) if by_points && at.distance(nearest) < wire.length() / 4.0 => {
            (one_point, nearest)
        }
        Seen::Polygon(_) | Seen::Spline(_) if by_points => (one_point, nearest),
        Seen::Circle(_) | Seen::Rectangle(_) => (Grip::Whole, at),
        _ => (Grip::Whole, seen.origin().unwrap_or(at)),
    };
    (vec![(id, grip)], handle)
}

/// Applies `each` to the objects named and clicked, with the click if there was one.
pub(crate) fn targets(cx: &mut Edit, args: &mut Args, suits: Filter, each: ForTargets) -> Outcome {
    if args.is_empty() {
        return cx.needs_person("an object to be chosen");
    }
    let by_name = |cx: &mut Edit, _: &mut (), word: Word, _: &mut Args| {
        let id = named(cx, &word.text)?;
        if !cx.object(id).is_some_and(|seen| suits(id, seen)) {
            return Err(fault!("this does not apply to {}", word.text));
        }
        each(cx, &[id], None)
    };
    cx.clicks(args, &mut (), by_name, |cx, _, at, click| {
        let ids = clicked(cx, at, click, suits);
        each(cx, &ids, Some(click))
    })
}

/// The grid point nearest to a point.
pub(crate) fn snapped(cx: &Context, point: Point) -> Point {
    let grid = cx.design().grid;
    let pitch = (grid.distance * grid.distance_unit.editor_units()).max(1.0);
    let (x, y) = point.to_f64();
    Point::rounded((x / pitch).round() * pitch, (y / pitch).round() * pitch)
}
