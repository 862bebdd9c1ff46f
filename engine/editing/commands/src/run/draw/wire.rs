//! WIRE, ARC and POLYGON.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, Parent};

use super::figures::Sketch;
use crate::access::{Clicks, Edit};
use crate::edits::board;
use crate::edits::pen::{self, Pen, chain, rounded_angle};
use crate::fault::Outcome;
use crate::syntax::{Args, Word};

/// A polygon with more corners is not checked for crossing itself, which takes quadratic time.
const MOST_CHECKED_CORNERS: usize = 2000;

pub(crate) fn wire(cx: &mut Edit, args: &mut Args) -> Outcome {
    chain(cx, args, |_, wire| wire)
}

#[derive(Default)]
struct Outline {
    pen: Pen,
    vertices: Vec<Vertex>,
}

pub(crate) fn polygon(cx: &mut Edit, args: &mut Args) -> Outcome {
    let mut outline = Outline::default();
    cx.clicks(
        args,
        &mut outline,
        |cx, outline, word, _| outline.pen.option(cx, &word),
        |cx, outline, at, _| {
            let is_repeated = outline.pen.last == Some(at);
            let path = outline.pen.path_to(at, cx.settings().wire_bend);
            outline.vertices.extend(path.into_iter().map(|(at, _, curve)| Vertex {
                at,
                curve,
                ..Vertex::default()
            }));
            match outline.vertices.first() {
                Some(first) if is_repeated || first.at == at => outline.close(cx),
                _ => Ok(()),
            }
        },
    )?;
    if outline.vertices.is_empty() { Ok(()) } else { outline.close(cx) }
}

impl Outline {
    fn close(&mut self, cx: &mut Edit) -> Outcome {
        let mut vertices = std::mem::take(&mut self.vertices);
        let last = self
            .pen
            .last
            .take()
            .filter(|last| vertices.first().is_some_and(|first| first.at != *last));
        vertices.extend(last.map(|at| Vertex { at, ..Vertex::default() }));
        if vertices.len() < 3 && vertices.iter().all(|vertex| vertex.curve == 0.0) {
            return Err("a polygon needs at least three different corners".into());
        }
        let (layer, style) = (cx.document().layer, cx.settings().polygon.clone());
        let polygon = Polygon { vertices, layer, width: cx.settings().wire.width, ..style };
        let drawing = cx.canvas()?;
        if drawing != DrawingId::Board || !layer::is_copper(layer) {
            let isolate = polygon.isolate.filter(|_| layer::is_copper(layer));
            let rank = if polygon.rank == 7 && drawing != DrawingId::Board { 7 } else { 0 };
            return cx.draw(Polygon { isolate, rank, orphans: false, thermals: true, ..polygon });
        }
        cx.charge(polygon.vertices.len().min(MOST_CHECKED_CORNERS).pow(2) / 4);
        if crosses_itself(&polygon) {
            cx.warn("the outline crosses itself, so EAGLE would not pour it");
        }
        let signal = board::signal_for(cx, self.pen.name.as_deref(), &[], layer);
        cx.list(drawing, Parent::Signal(signal as u32))
            .add(Polygon { rank: polygon.rank.min(6), ..polygon });
        Ok(())
    }
}

fn crosses_itself(polygon: &Polygon) -> bool {
    let side = |edge: &Wire, point: Point| {
        let (along, to_point) = (edge.to - edge.from, point - edge.from);
        (i64::from(along.x) * i64::from(to_point.y) - i64::from(along.y) * i64::from(to_point.x))
            .signum()
    };
    let straddles = |one: &Wire, other: &Wire| side(one, other.from) * side(one, other.to) < 0;
    let edges: Vec<_> = polygon.edges().filter(|edge| edge.curve == 0.0).collect();
    edges.len() <= MOST_CHECKED_CORNERS
        && edges.iter().enumerate().any(|(index, one)| {
            edges[..index].iter().any(|other| straddles(one, other) && straddles(other, one))
        })
}

pub(crate) fn arc(cx: &mut Edit, args: &mut Args) -> Outcome {
    let mut sketch = Sketch::<Pen>::default();
    let option = |cx: &mut Edit, sketch: &mut Sketch<Pen>, word: Word, _: &mut Args| {
        if word.is("cw") || word.is("ccw") {
            cx.set().is_clockwise = word.is("cw");
            return Ok(());
        }
        sketch.options.option(cx, &word)
    };
    cx.clicks(args, &mut sketch, option, |cx, sketch, at, _| {
        let Some([from, opposite, towards]) = sketch.complete(at) else { return Ok(()) };
        let ((x1, y1), (x2, y2)) = (from.to_f64(), opposite.to_f64());
        let (x, y, radius) = (x1.midpoint(x2), y1.midpoint(y2), from.distance(opposite) / 2.0);
        let direction = |point: Point| (f64::from(point.y) - y).atan2(f64::from(point.x) - x);
        let end = direction(towards);
        let to = Point::rounded(x + radius * end.cos(), y + radius * end.sin());
        let sweep = rounded_angle((end - direction(from)).to_degrees().rem_euclid(360.0));
        if to == from || sweep % 360.0 == 0.0 {
            return Err(
                "the radius or the angle of the arc is 0; a full circle needs CIRCLE".into()
            );
        }
        let curve = if cx.settings().is_clockwise { rounded_angle(sweep - 360.0) } else { sweep };
        let wire = pen::wire(cx, from, to, curve);
        sketch.options.lay(cx, wire)?;
        sketch.options.lift(cx)
    })?;
    sketch.end(cx)
}
