//! MOVE, ROTATE, MIRROR and LOCK.

use eyrie_design::*;
use eyrie_shapes::{ItemId, Kind};

use crate::Outcome;
use crate::context::Context;
use crate::object::{Motion, Object, Seen};
use crate::pick::{Filter, Grip, Selection};
use crate::syntax::{Args, Click, Turn, Word};

/// What hangs on the cursor, and the point that it is held by.
pub(super) type Held = Option<(Selection, Point)>;

type ForTargets<'a> = &'a dyn Fn(&mut Context, &[ItemId], Option<Click>) -> Outcome;

impl Context<'_> {
    /// Takes up an object by its name.
    pub(super) fn hold_named(&mut self, name: &str) -> Outcome<Held> {
        let id = self.named(name)?;
        Ok(self.object(id).and_then(Seen::origin).map(|origin| (vec![(id, Grip::Whole)], origin)))
    }

    /// Takes up the group, or the object at a point. With `by_points`, a wire near its end and a
    /// polygon are held by that end or corner alone.
    pub(super) fn hold_at(
        &mut self,
        at: Point,
        click: Click,
        by_points: bool,
    ) -> (Selection, Point) {
        if click.keys.right {
            return (self.group(), at);
        }
        let is_solid = |_, seen: Seen| seen.layer() != Some(layer::UNROUTED);
        let Some((id, seen)) = self.pick(at, &is_solid).and_then(|id| Some((id, self.object(id)?)))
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
    pub fn targets(&mut self, args: &mut Args, suits: Filter, each: ForTargets) -> Outcome {
        if args.is_empty() {
            return self.needs_person("an object to be chosen");
        }
        let by_name = |cx: &mut Self, _: &mut (), word: Word, _: &mut Args| {
            let id = cx.named(&word.text)?;
            if !cx.object(id).is_some_and(|seen| suits(id, seen)) {
                return Err(format!("this does not apply to {}", word.text));
            }
            each(cx, &[id], None)
        };
        self.clicks(args, &mut (), by_name, |cx, _, at, click| {
            let ids = cx.clicked(at, click, suits);
            each(cx, &ids, Some(click))
        })
    }

    /// The grid point nearest to a point.
    pub fn snapped(&self, point: Point) -> Point {
        let grid = self.design().grid;
        let pitch = (grid.distance * grid.distance_unit.editor_units()).max(1.0);
        let (x, y) = point.to_f64();
        Point::rounded((x / pitch).round() * pitch, (y / pitch).round() * pitch)
    }

    /// Gives one object the orientation that `turn` makes of its own.
    fn turn(&mut self, id: ItemId, turn: &dyn Fn(Rotation) -> Rotation) -> Outcome {
        let pose = self.object(id).and_then(|seen| seen.origin().zip(seen.rotation()));
        let (origin, old) = pose.ok_or("this object has no orientation")?;
        self.relocate(&[(id, Grip::Whole)], Motion::between(origin, old, turn(old)))
    }
}

pub(crate) fn move_to(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.drawing()?;
    let mut held = None;
    let by_name = |cx: &mut Context, held: &mut Held, word: Word, _: &mut Args| {
        cx.hold_named(&word.text).map(|it| *held = it)
    };
    cx.clicks(args, &mut held, by_name, |cx, held, at, click| match held.take() {
        Some((selection, handle)) => cx.relocate(&selection, Motion::shift(handle, at)),
        None => {
            *held = Some(cx.hold_at(at, click, true));
            Ok(())
        }
    })?;
    if held.is_some() { cx.needs_person("a point") } else { Ok(()) }
}

fn has_orientation(_: ItemId, seen: Seen) -> bool {
    seen.rotation().is_some()
}

pub(crate) fn rotate(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.drawing()?;
    let turn_one = |cx: &mut Context, id, turn: Turn| {
        let by = cx.rotation(turn)?;
        cx.turn(id, &|old| match turn.is_absolute {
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
    let word = |cx: &mut Context, (turn, is_fresh): &mut (Turn, bool), word: Word, _: &mut Args| {
        match word.turn().filter(|_| !*is_fresh) {
            Some(new) => {
                (*turn, *is_fresh) = (new, true);
                Ok(())
            }
            None => {
                *is_fresh = false;
                cx.named(&word.text).and_then(|id| turn_one(cx, id, *turn))
            }
        }
    };
    cx.clicks(args, &mut state, word, |cx, (turn, is_fresh), at, click| {
        *is_fresh = false;
        if click.keys.right {
            let (group, motion) = (cx.group(), Motion::new(at, cx.rotation(*turn)?, at));
            return cx.relocate(&group, motion);
        }
        cx.pick(at, &has_orientation).map_or(Ok(()), |id| turn_one(cx, id, *turn))
    })?;
    if state.1 { cx.needs_person("an object to be chosen") } else { Ok(()) }
}

pub(crate) fn mirror(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.drawing()?;
    let flip = |cx: &mut Context, id| cx.turn(id, &|old| Rotation { mirror: !old.mirror, ..old });
    cx.clicks(
        args,
        &mut (),
        |cx, _, word, _| cx.named(&word.text).and_then(|id| flip(cx, id)),
        |cx, _, at, click| {
            if click.keys.right {
                let (group, axis) = (cx.group(), cx.snapped(at));
                return cx.relocate(
                    &group,
                    Motion::new(axis, Rotation { mirror: true, ..Rotation::default() }, axis),
                );
            }
            cx.pick(at, &has_orientation).map_or(Ok(()), |id| flip(cx, id))
        },
    )
}

pub(crate) fn lock(cx: &mut Context, args: &mut Args) -> Outcome {
    cx.need_board()?;
    cx.targets(args, &|id, _| id.kind == Kind::Element, &|cx, ids, click| {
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
