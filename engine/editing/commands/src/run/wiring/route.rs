//! RATSNEST, RIPUP and ROUTE: between airwires and tracks.

use std::sync::Arc;

use eyrie_design::*;
use eyrie_geometry::{Pours, Ratsnest};
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use eyrie_text::{has_wildcards, wildcard_match};
use rustc_hash::FxHashSet;

use crate::access::{Clicks, Context, Edit};
use crate::edits::board::{self, SIGNALS, airwire, is_airwire, signal_index};
use crate::edits::pen::{self, Pen};
use crate::edits::pick;
use crate::fault::{Fault, Outcome};
use crate::index::Land;
use crate::model::area::Area;
use crate::model::entity::{Entity, live, live_places};
use crate::model::group::Visibility;
use crate::model::object::{self, Object, Seen, TOLERANCE, meets};
use crate::syntax::{Args, Word};

/// The indices of the signals whose names fit.
fn signals_named(cx: &Context, pattern: &str) -> Vec<usize> {
    if pattern.is_ascii() && !has_wildcards(pattern) {
        return cx.lookup().named(SIGNALS, pattern);
    }
    let signals = board::all_signals(cx);
    cx.charge(4 * signals.len());
    let fits = |name: &str| same_name(pattern, name) || wildcard_match(pattern, name);
    live_places(signals).filter(|(_, it)| fits(&it.name)).map(|(index, _)| index).collect()
}

pub(crate) fn ratsnest(cx: &mut Edit, args: &mut Args) -> Outcome<Option<Pouring>> {
    if cx.design().board().is_none() {
        args.take_all();
        cx.note("RATSNEST is skipped: only a board has airwires");
        return Ok(None);
    }
    let mut hides = false;
    while let Some(word) = args.next_word() {
        let pattern = word.bare().and_then(|text| text.strip_prefix('!')).inspect(|_| hides = true);
        let pattern = pattern.unwrap_or(&word.text);
        for signal in signals_named(cx, pattern) {
            board::signals(cx).update(signal, |signal| signal.airwires_hidden = hides);
        }
    }
    cx.document_mut().copper().restore();
    let outlines = || Box::new(Ratsnest::new(cx.document().design()).without_pours());
    Ok(Some(Pouring((!cx.settings().pours_on_ratsnest).then(outlines))))
}

/// RATSNEST under way. It holds its own work only if it leaves the polygons as outlines.
pub(crate) struct Pouring(Option<Box<Ratsnest>>);

impl Pouring {
    /// Returns whether it is done.
    pub fn step(&mut self, cx: &mut Edit) -> bool {
        let pours = match &mut self.0 {
            None => cx.copper().step(),
            Some(own) => {
                let is_done = own.step(cx.document().design());
                self.0.take_if(|_| is_done).map(|own| Arc::new(own.finish()))
            }
        };
        pours.map(|pours| take_ratsnest(cx, pours)).is_some()
    }
}

/// Replaces the airwires, except where the old ones are just as good.
fn take_ratsnest(cx: &mut Edit, pours: Arc<Pours>) {
    let places = Vec::from_iter(live_places(board::all_signals(cx)).map(|(index, _)| index));
    for (number, index) in places.into_iter().enumerate() {
        let signal = &board::all_signals(cx)[index];
        let (old, new) = (live(&signal.wires).filter(|it| is_airwire(it)), pours.airwires(number));
        let gain =
            old.clone().map(Wire::length).sum::<f64>() - new.iter().map(Wire::length).sum::<f64>();
        // Files round coordinates, so the length of each airwire may differ a little.
        if old.count() != new.len() || gain.abs() > TOLERANCE * new.len() as f64 {
            cx.touch(signal.id());
            let mut wires = cx.list::<Wire>(DrawingId::Board, Parent::Signal(index as u32));
            wires.remove_all(&is_airwire);
            for wire in new {
                wires.add(wire);
            }
        }
    }
    let is_poured = cx.settings().pours_on_ratsnest;
    let document = cx.document_mut();
    document.is_poured = is_poured;
    // The new airwires make no difference to the pours.
    if is_poured { document.copper().accept(pours) } else { document.copper().restore() }
}

fn is_track(id: ItemId, seen: Seen) -> bool {
    signal_index(id).is_some() && !matches!(seen, Seen::Wire(wire) if is_airwire(wire))
}

pub(crate) fn ripup(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.need_board()?;
    if args.has_click() {
        return cx.clicks(
            args,
            &mut (),
            |_, _, word, _| Err(word.unexpected()),
            |cx, _, at, click| {
                let ids = pick::clicked(cx, at, click, &is_track);
                rip_up(cx, &ids);
                Ok(())
            },
        );
    }
    let (mut only_pours, mut all_but, mut patterns) = (false, false, Vec::new());
    while let Some(word) = args.next_word() {
        match word.bare() {
            Some("@") => only_pours = true,
            Some("!") => all_but = true,
            _ => patterns.push(word.text),
        }
    }
    let mut chosen = Vec::new();
    for pattern in &patterns {
        let named = signals_named(cx, pattern);
        if named.is_empty() {
            cx.warn(&format!("no signal is called {pattern}"));
        }
        chosen.extend(named);
    }
    chosen.sort_unstable();
    chosen.dedup();
    let all = 0..board::all_signals(cx).len();
    if patterns.is_empty() {
        chosen.extend(
            all.filter(|it| only_pours || !board::all_signals(cx)[*it].contact_refs.is_empty()),
        );
    } else if all_but {
        chosen = all.filter(|it| chosen.binary_search(it).is_err()).collect();
    }
    let (visibility, mut ids) = (Visibility::of(cx.design()), Vec::new());
    for parent in chosen.into_iter().map(|signal| Parent::Signal(signal as u32)) {
        object::walk_in(cx.design(), DrawingId::Board, parent, &mut |id, seen| {
            cx.charge(4);
            let is_wanted = !only_pours || id.kind == Kind::Polygon;
            ids.extend((is_wanted && is_track(id, seen) && visibility.shows(seen)).then_some(id));
        });
    }
    rip_up(cx, &ids);
    Ok(())
}

/// `ids` are in the order of a walk.
fn rip_up(cx: &mut Edit, ids: &[ItemId]) {
    let mut unpoured = Vec::new();
    for run in ids.chunk_by(|one, other| one.parent == other.parent) {
        let Some(signal) = signal_index(run[0]) else { continue };
        let (polygons, tracks): (Vec<ItemId>, Vec<_>) =
            run.iter().partition(|id| id.kind == Kind::Polygon);
        unpoured.extend(polygons.first().map(|_| signal));
        let removed = Vec::from_iter(tracks.into_iter().filter_map(|id| cx.remove(id)));
        if !removed.is_empty() {
            bridge(cx, signal, &removed);
        }
    }
    if unpoured.is_empty() {
        return;
    }
    let has_polygons = |(index, it): (usize, &Signal)| {
        !it.polygons.is_empty() && unpoured.binary_search(&index).is_err()
    };
    let keeps_some = board::all_signals(cx).iter().enumerate().any(has_polygons);
    // Poured copper counts the signals without their gaps.
    let numbered = live_places(board::all_signals(cx)).enumerate();
    let numbered = numbered.filter(|(_, (index, _))| unpoured.binary_search(index).is_ok());
    let unpoured = Vec::from_iter(numbered.map(|(number, _)| number));
    let document = cx.document_mut();
    document.is_poured &= keeps_some;
    match document.is_poured {
        true => unpoured.into_iter().for_each(|signal| document.copper().rip_up(signal)),
        false => document.copper().restore(),
    }
}

/// Replaces what was ripped up by the shortest airwires between what it connected.
fn bridge(cx: &mut Edit, signal: usize, removed: &[Object]) {
    board::touch_signal(cx, signal);
    let mut gaps: Vec<_> = removed
        .iter()
        .rev()
        .filter_map(|it| if let Object::Wire(wire) = it { Some(*wire) } else { None })
        .collect();
    for object in removed.iter().rev() {
        // Tracks on two layers stay connected through an airwire without length.
        let Object::Via(Via { at, .. }) = *object else { continue };
        let near = cx.lookup().ending_in(DrawingId::Board, Area::at(at)).into_iter();
        let mut layers = near.filter_map(|(id, seen)| match seen {
            Seen::Wire(it) if is_track(id, seen) && signal_index(id) == Some(signal) => {
                (it.from == at || it.to == at).then_some(it.layer)
            }
            _ => None,
        });
        if layers.next().is_some_and(|first| layers.any(|other| other != first)) {
            board::in_signal(cx, signal).add(airwire(at, at));
        }
    }
    let ends: FxHashSet<_> = gaps.iter().flat_map(|it| [it.from, it.to]).collect();
    gaps.extend(
        board::in_signal(cx, signal)
            .remove_all(&|it| is_airwire(it) && (ends.contains(&it.from) || ends.contains(&it.to))),
    );
    let Signal { wires, vias, .. } = &board::all_signals(cx)[signal];
    let solid: FxHashSet<_> =
        live(wires).flat_map(|it| [it.from, it.to]).chain(live(vias).map(|via| via.at)).collect();
    let mut pieces = Pieces::of(&gaps);
    let mut terminals = Vec::new();
    for end in gaps.iter().flat_map(|it| [it.from, it.to]) {
        let is_own =
            |it: &Land| cx.lookup().signal_of(&it.element.name, it.contact.name()) == Some(signal);
        let pad = cx.lookup().lands_near(Area::at(end)).find(|it| it.covers(end) && is_own(it));
        let pad = pad.map(|land| land.at);
        terminals
            .extend(pad.or(solid.contains(&end).then_some(end)).map(|at| (pieces.at(end), at)));
    }
    cx.charge(20 * (gaps.len() + solid.len()));
    terminals.sort();
    terminals.dedup();
    for piece in terminals.chunk_by(|one, other| one.0 == other.0) {
        cx.charge(piece.len().pow(2));
        for link in shortest_tree(piece.iter().map(|(_, at)| *at).collect()) {
            board::in_signal(cx, signal).add(link);
        }
    }
}

fn shortest_tree(mut points: Vec<Point>) -> Vec<Wire> {
    let Some(first) = points.pop() else { return Vec::new() };
    let mut candidates =
        Vec::from_iter(points.into_iter().map(|to| (first.distance(to), first, to)));
    let mut tree = Vec::new();
    while let Some(index) =
        (0..candidates.len()).min_by(|a, b| candidates[*a].0.total_cmp(&candidates[*b].0))
    {
        let (_, from, reached) = candidates.swap_remove(index);
        for (least, nearest, to) in &mut candidates {
            let (x, y) = (*to - reached).to_f64();
            if x.abs().max(y.abs()) < *least && reached.distance(*to) < *least {
                (*least, *nearest) = (reached.distance(*to), reached);
            }
        }
        tree.push(airwire(from, reached));
    }
    tree
}

#[derive(Default)]
struct Routing {
    pen: Pen,
    /// The signal, and the far end of the airwire.
    goal: Option<(usize, Point)>,
    /// The layer of the last piece of track.
    layer: Option<u8>,
}

impl Routing {
    fn start(&mut self, cx: &mut Edit, at: Point, only: Option<usize>) {
        let suits = |id, seen: Seen| {
            matches!(seen, Seen::Wire(it) if is_airwire(it))
                && signal_index(id).is_some_and(|it| only.is_none_or(|only| only == it))
        };
        let Some((id, signal)) =
            pick::nearest(cx, at, &suits).and_then(|id| Some((id, signal_index(id)?)))
        else {
            return;
        };
        board::touch_signal(cx, signal);
        let Some(Object::Wire(Wire { from, to, .. })) = cx.remove(id) else { return };
        let (near, far) =
            if at.distance(from) <= at.distance(to) { (from, to) } else { (to, from) };
        (self.pen.last, self.goal, self.layer) = (Some(near), Some((signal, far)), None);
    }

    fn go(
        &mut self,
        cx: &mut Edit,
        (signal, goal): (usize, Point),
        at: Point,
        forces_via: bool,
    ) -> Outcome {
        let layer = cx.document().layer;
        if !layer::is_copper(layer) {
            return Err(fault!("a track needs a copper layer, not {layer}"));
        }
        let via = |cx: &mut Edit, at| {
            let via = Via { at, drill: cx.settings().drill, ..cx.settings().via };
            board::in_signal::<Via>(cx, signal).remove_all(&|it| it.at == at);
            board::in_signal(cx, signal).add(via);
        };
        let is_repeated = self.pen.last == Some(at);
        if let Some(last) = self
            .pen
            .last
            .filter(|_| self.layer.replace(layer).is_some_and(|before| before != layer))
        {
            via(cx, last);
        }
        let at = if meets(at, goal) { goal } else { at };
        for (from, to, curve) in self.pen.path_to(at, cx.settings().wire_bend) {
            let wire = pen::wire(cx, from, to, curve);
            board::in_signal(cx, signal).add(wire);
        }
        if forces_via {
            via(cx, at);
        }
        if at == goal || is_repeated {
            self.end(cx);
        }
        Ok(())
    }

    /// Leaves an airwire for what is not routed.
    fn end(&mut self, cx: &mut Edit) {
        if let Some(((signal, goal), last)) = self.goal.take().zip(self.pen.last.take())
            && goal != last
        {
            board::in_signal(cx, signal).add(airwire(last, goal));
        }
    }
}

pub(crate) fn route(cx: &mut Edit, args: &mut Args) -> Outcome {
    cx.need_board()?;
    if !args.has_click() {
        args.take_all();
        return cx.needs_person("a point");
    }
    let mut routing = Routing::default();
    let option = |cx: &mut Edit, routing: &mut Routing, word: Word, _: &mut Args| {
        let before = routing.pen.last;
        routing.pen.option(cx, &word).map(|()| routing.pen.last = before)
    };
    cx.clicks(args, &mut routing, option, |cx, routing, at, click| {
        if let Some(goal) = routing.goal {
            return routing.go(cx, goal, at, click.keys.shift);
        }
        let named =
            routing.pen.name.as_ref().map(|name| {
                board::find_signal(cx, name).ok_or_else(|| Fault::unknown("signal", name))
            });
        routing.start(cx, at, named.transpose()?);
        Ok(())
    })?;
    routing.end(cx);
    Ok(())
}
