//! GROUP.

use eyrie_design::*;
use eyrie_shapes::Parent;

use crate::access::{Clicks, View};
use crate::edits::pick;
use crate::fault::Outcome;
use crate::index::Topic;
use crate::model::area::{Area, corners};
use crate::model::group::{Grip, Group, Visibility};
use crate::model::object::{self, Seen};
use crate::syntax::{Args, Word};

/// The outline so far, and whether it adds to the group.
type Outline = (Vec<Point>, bool);

pub(crate) fn group(cx: &mut View, args: &mut Args) -> Outcome {
    cx.drawing()?;
    if args.is_empty() {
        *cx.group_mut() = Group::default();
    }
    let mut outline = Outline::default();
    let word = |cx: &mut View, _: &mut Outline, word: Word, _: &mut Args| {
        if word.keyword(&[((), "all")]).is_some() {
            return choose(cx, None, false);
        }
        let id = pick::named(cx, &word.text)?;
        let id = cx.object(id).map(|seen| (seen.id(), Grip::Whole));
        cx.group_mut().0.extend(id);
        Ok(())
    };
    cx.clicks(args, &mut outline, word, |cx, outline, at, click| {
        if click.keys.ctrl && !click.keys.right && outline.0.is_empty() {
            toggle(cx, at, click.keys.shift);
            return Ok(());
        }
        let is_closed =
            outline.0.len() > 2 && [outline.0.first(), outline.0.last()].contains(&Some(&at));
        outline.0.push(at);
        outline.1 |= click.keys.shift;
        if is_closed || click.keys.right { close(cx, outline) } else { Ok(()) }
    })?;
    close(cx, &mut outline)
}

fn close(cx: &mut View, outline: &mut Outline) -> Outcome {
    let (mut points, adds) = std::mem::take(outline);
    points.dedup();
    match points[..] {
        [] | [_] => return Ok(()),
        [one, other] => {
            let (low, high) = corners([one, other]);
            points = vec![low, Point::new(high.x, low.y), high, Point::new(low.x, high.y)];
        }
        _ => {}
    }
    choose(cx, Some(&points), adds)
}

fn choose(cx: &mut View, outline: Option<&[Point]>, adds: bool) -> Outcome {
    let visibility = Visibility::of(cx.design());
    let mut members = Vec::new();
    let mut consider = |seen: Seen| {
        let grip = outline.map_or(Some(Grip::Whole), |outline| Grip::within(seen, outline));
        members.extend(grip.filter(|_| visibility.shows(seen)).map(|grip| (seen.id(), grip)));
    };
    match outline.and_then(|outline| Area::around(outline.iter().copied())) {
        Some(area) => {
            let near = cx.lookup().near(Topic::Places(cx.drawing()?), area);
            near.into_iter().for_each(|(_, seen)| consider(seen));
        }
        None => cx.walk(&mut |_, seen| consider(seen)),
    }
    cx.charge(members.len() * outline.map_or(0, <[Point]>::len));
    let group = &mut cx.group_mut().0;
    if !adds {
        *group = Default::default();
    }
    for (id, grip) in members {
        let both = group.get(&id).map(|old| old.union(&grip));
        group.insert(id, both.unwrap_or(grip));
    }
    Ok(())
}

/// With `whole`, the object's signal or segment.
fn toggle(cx: &mut View, at: Point, whole: bool) {
    let Some(picked) = pick::nearest(cx, at, &|_, seen| seen.layer() != Some(layer::UNROUTED))
    else {
        return;
    };
    let was_member =
        cx.object(picked).is_some_and(|seen| cx.document().group.0.contains_key(&seen.id()));
    let mut ids = Vec::from_iter(cx.object(picked).map(Seen::id));
    if whole && picked.parent != Parent::Drawing {
        object::walk_in(cx.design(), picked.drawing, picked.parent, &mut |_, seen| {
            ids.push(seen.id())
        });
    }
    let group = &mut cx.group_mut().0;
    for id in ids {
        if was_member {
            group.remove(&id)
        } else {
            group.insert(id, Grip::Whole)
        };
    }
}
