//! MOVE, ROTATE, MIRROR and LOCK.

use eyrie_design::*;
use eyrie_shapes::{ItemId, Kind};

use crate::access::{Clicks, Edit};
use crate::edits::pick::{self, Held};
use crate::edits::relocate;
use crate::fault::Outcome;
use crate::model::group::Grip;
use crate::model::object::{Motion, Object, Seen};
use crate::syntax::{Args, Turn, Word};

pub(crate) fn move_to(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.drawing()?;
    let mut held = None;
    let by_name = |cx: &mut Edit, held: &mut Held, word: Word, _: &mut Args| {
        pick::hold_named(cx, &word.text).map(|it| *held = it)
    };
    cx.clicks(args, &mut held, by_name, |cx, held, at, click| match held.take() {
        Some((selection, handle)) => relocate::relocate(cx, &selection, Motion::shift(handle, at)),
        None => {
            *held = Some(pick::hold_at(cx, at, click, true));
            Ok(())
        }
    })?;
    if held.is_some() { cx.needs_person("a point") } else { Ok(()) }
}

fn has_orientation(_: ItemId, seen: Seen) -> bool {
    seen.rotation().is_some()
}

pub(crate) fn rotate(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.drawing()?;
    let turn_one = |cx: &mut Edit, id, turn: Turn| {
        let by = cx.rotation(turn)?;
        reorient(cx, id, &|old| match turn.is_absolute {
            true => by,
            false => Rotation {
                angle: normalized_angle(old.angle + by.angle),
                mirror: old.mirror != by.mirror,
                spin: old.spin != by.spin,
            },
        })
    };
    // The orientation, and whether it still lacks an object. If it does, `R1` is a part.
    let mut state = (Turn { degrees: 90.0, ..Turn::default() }, false);
    let word =
        |cx: &mut Edit, (turn, is_fresh): &mut (Turn, bool), word: Word, _: &mut Args| match word
            .turn()
            .filter(|_| !*is_fresh)
        {
            Some(new) => {
                (*turn, *is_fresh) = (new, true);
                Ok(())
            }
            None => {
                *is_fresh = false;
                pick::named(cx, &word.text).and_then(|id| turn_one(cx, id, *turn))
            }
        };
    cx.clicks(args, &mut state, word, |cx, (turn, is_fresh), at, click| {
        *is_fresh = false;
        if click.keys.right {
            let (group, motion) = (pick::group(cx), Motion::new(at, cx.rotation(*turn)?, at));
            return relocate::relocate(cx, &group, motion);
        }
        pick::nearest(cx, at, &has_orientation).map_or(Ok(()), |id| turn_one(cx, id, *turn))
    })?;
    if state.1 { cx.needs_person("an object to be chosen") } else { Ok(()) }
}

pub(crate) fn mirror(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.drawing()?;
    let flip = |cx: &mut Edit, id| reorient(cx, id, &|old| Rotation { mirror: !old.mirror, ..old });
    cx.clicks(
        args,
        &mut (),
        |cx, _, word, _| pick::named(cx, &word.text).and_then(|id| flip(cx, id)),
        |cx, _, at, click| {
            if click.keys.right {
                let (group, axis) = (pick::group(cx), pick::snapped(cx, at));
                return relocate::relocate(
                    cx,
                    &group,
                    Motion::new(axis, Rotation { mirror: true, ..Rotation::default() }, axis),
                );
            }
            pick::nearest(cx, at, &has_orientation).map_or(Ok(()), |id| flip(cx, id))
        },
    )
}

pub(crate) fn lock(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.need_board()?;
    pick::targets(cx, args, &|id, _| id.kind == Kind::Element, &|cx, ids, click| {
        for id in ids {
            cx.update(*id, |object| {
                if let Object::Element(element) = object {
                    element.locked = !click.is_some_and(|click| click.keys.shift);
                }
            });
        }
        Ok(())
    })
}

/// Gives one object the orientation that `turn` makes of its own.
fn reorient(cx: &mut Edit, id: ItemId, turn: &dyn Fn(Rotation) -> Rotation) -> Outcome {
    let pose = cx.object(id).and_then(|seen| seen.origin().zip(seen.rotation()));
    let (origin, old) = pose.ok_or("this object has no orientation")?;
    relocate::relocate(cx, &[(id, Grip::Whole)], Motion::between(origin, old, turn(old)))
}
