//! WIRE and POLYGON, and the chains of points that NET, BUS and ROUTE share with them.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, Kind, Parent};

use super::draw::rounded_angle;
use crate::context::Context;
use crate::syntax::{Args, Number, Word};
use crate::{Outcome, names};

/// A polygon with more corners is not checked for crossing itself, which takes quadratic time.
const MOST_CHECKED_CORNERS: usize = 2000;

#[derive(Clone, Copy)]
enum Curve {
    Angle(f64),
    /// In editor units; negative turns clockwise.
    Radius(f64),
}

/// Draws a chain of wires.
#[derive(Default)]
pub(super) struct Pen {
    pub name: Option<String>,
    pub last: Option<Point>,
    curve: Option<Curve>,
    /// The signal that the chain is part of.
    pub signal: Option<usize>,
    /// The wires of a net or bus, which are connected together when the chain ends.
    pub pending: Vec<Wire>,
}

impl Pen {
    /// Takes a name, a width, a cap, a curve or a radius.
    pub fn option(&mut self, cx: &mut Context, word: &Word) -> Outcome {
        let radius = word.bare().and_then(|text| Number::parse(text.strip_prefix('@')?));
        if let Some(radius) = radius {
            self.curve = Some(Curve::Radius(cx.offset(radius)?.into()));
        } else if let Some(number) = word.number() {
            if !number.is_signed || number.scale.is_some() || self.last.is_none() {
                return cx.set_width(word);
            } else if number.value.abs() >= 360.0 {
                return Err(format!(
                    "a curve must be between -360 and 360 degrees, not {}",
                    word.text
                ));
            }
            self.curve = Some(Curve::Angle(number.value + 0.0));
        } else if let Some(cap) = word.option(Cap::WORDS) {
            cx.set().wire.cap = cap;
        } else if !word.text.is_empty() {
            self.lift(cx)?;
            names::check(&word.text)?;
            self.name = Some(word.name());
        }
        Ok(())
    }

    /// The corners on the way to a point, each with the curve that leads to it.
    pub fn path_to(&mut self, to: Point, bend: u8) -> Vec<(Point, Point, f64)> {
        let curve = self.curve.take();
        let Some(from) = self.last.replace(to).filter(|from| *from != to) else {
            return Vec::new();
        };
        let curve = match curve {
            None => return bent(from, to, bend),
            Some(Curve::Angle(angle)) => angle,
            Some(Curve::Radius(radius)) => {
                // Half a unit of rounding must not turn a half circle into a line.
                let sine = from.distance(to) / (2.0 * radius);
                let fits = from.distance(to) <= 2.0 * radius.abs() + 2.0;
                if fits {
                    rounded_angle(2.0 * sine.clamp(-1.0, 1.0).asin().to_degrees())
                } else {
                    0.0
                }
            }
        };
        vec![(from, to, curve)]
    }

    /// Draws on to a point; a repeated point ends the chain.
    pub fn go(
        &mut self,
        cx: &mut Context,
        to: Point,
        style: fn(&Context, Wire) -> Wire,
    ) -> Outcome {
        if self.last == Some(to) {
            return self.lift(cx);
        }
        for (from, to, curve) in self.path_to(to, cx.settings().wire_bend) {
            let wire = style(cx, cx.wire(from, to, curve));
            self.lay(cx, wire)?;
        }
        Ok(())
    }

    /// Puts a wire where its layer says: in a signal, a net, a bus or the drawing itself.
    pub fn lay(&mut self, cx: &mut Context, wire: Wire) -> Outcome {
        let is_airwire = wire.layer == layer::UNROUTED && self.name.is_some();
        match (cx.canvas()?, wire.layer) {
            (DrawingId::Board, number) if layer::is_copper(number) || is_airwire => {
                let signal = *self.signal.get_or_insert_with(|| {
                    cx.signal_for(self.name.as_deref(), &[wire.from, wire.to], number)
                });
                let wire = if is_airwire {
                    Wire { width: 0, extent: Some(Extent::default()), ..wire }
                } else {
                    wire
                };
                cx.list(DrawingId::Board, Parent::Signal(signal as u32)).add(wire);
            }
            (DrawingId::Sheet { .. }, layer::NETS | layer::BUSSES) => self.pending.push(wire),
            _ => cx.draw(wire)?,
        }
        Ok(())
    }

    /// Ends the chain.
    pub fn lift(&mut self, cx: &mut Context) -> Outcome {
        (self.last, self.signal) = (None, None);
        let wires = std::mem::take(&mut self.pending);
        let Some(first) = wires.first() else { return Ok(()) };
        let kind = if first.layer == layer::BUSSES { Kind::Bus } else { Kind::Net };
        cx.lay_net(kind, self.name.as_deref(), wires)
    }
}

impl Context<'_> {
    /// A wire in the current style.
    pub fn wire(&self, from: Point, to: Point, curve: f64) -> Wire {
        let style = self.settings().wire;
        let cap = if curve == 0.0 { Cap::Round } else { style.cap };
        Wire { from, to, curve, cap, layer: self.document().layer, ..style }
    }
}

/// The way between two points in one of the styles of `SET WIRE_BEND`.
fn bent(from: Point, to: Point, bend: u8) -> Vec<(Point, Point, f64)> {
    let Point { x: dx, y: dy } = to - from;
    let side = dx.abs().min(dy.abs());
    let diagonal = Point::new(side * dx.signum(), side * dy.signum());
    let turns_left = (dx.signum() == dy.signum()) == (dx.abs() >= dy.abs());
    let quarter = if side == 0 {
        0.0
    } else if turns_left {
        90.0
    } else {
        -90.0
    };
    let (corner, curves) = match bend {
        0 => (Point::new(to.x, from.y), [0.0; 2]),
        1 => (to - diagonal, [0.0; 2]),
        3 => (from + diagonal, [0.0; 2]),
        4 => (Point::new(from.x, to.y), [0.0; 2]),
        5 => (from + diagonal, [-quarter + 0.0, 0.0]),
        6 => (to - diagonal, [0.0, quarter]),
        _ => (to, [0.0; 2]),
    };
    [(from, corner, curves[0]), (corner, to, curves[1])]
        .into_iter()
        .filter(|(from, to, _)| from != to)
        .collect()
}

pub(crate) fn wire(cx: &mut Context, args: &mut Args) -> Outcome {
    chain(cx, args, |_, wire| wire)
}

pub(super) fn chain(
    cx: &mut Context,
    args: &mut Args,
    style: fn(&Context, Wire) -> Wire,
) -> Outcome {
    let mut pen = Pen::default();
    cx.clicks(
        args,
        &mut pen,
        |cx, pen, word, _| pen.option(cx, &word),
        |cx, pen, at, _| pen.go(cx, at, style),
    )?;
    pen.lift(cx)
}

#[derive(Default)]
struct Outline {
    pen: Pen,
    vertices: Vec<Vertex>,
}

pub(crate) fn polygon(cx: &mut Context, args: &mut Args) -> Outcome {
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
    fn close(&mut self, cx: &mut Context) -> Outcome {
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
        let signal = cx.signal_for(self.pen.name.as_deref(), &[], layer);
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
