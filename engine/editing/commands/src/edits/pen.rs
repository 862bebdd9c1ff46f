//! The chains of points that WIRE, POLYGON, NET, BUS and ROUTE share.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, Kind, Parent};

use super::{board, join};
use crate::access::{Clicks, Context, Edit};
use crate::fault::Outcome;
use crate::names;
use crate::syntax::{Args, Number, Word};

#[derive(Clone, Copy)]
enum Curve {
    Angle(f64),
    /// In editor units; negative turns clockwise.
    Radius(f64),
}

/// Draws a chain of wires.
#[derive(Default)]
pub(crate) struct Pen {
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
    pub fn option(&mut self, cx: &mut Edit, word: &Word) -> Outcome {
        let radius = word.bare().and_then(|text| Number::parse(text.strip_prefix('@')?));
        if let Some(radius) = radius {
            self.curve = Some(Curve::Radius(cx.offset(radius)?.into()));
        } else if let Some(number) = word.number() {
            if !number.is_signed || number.scale.is_some() || self.last.is_none() {
                return set_width(cx, word);
            } else if number.value.abs() >= 360.0 {
                return Err(fault!(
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
    pub fn go(&mut self, cx: &mut Edit, to: Point, style: fn(&Context, Wire) -> Wire) -> Outcome {
        if self.last == Some(to) {
            return self.lift(cx);
        }
        for (from, to, curve) in self.path_to(to, cx.settings().wire_bend) {
            let wire = style(cx, wire(cx, from, to, curve));
            self.lay(cx, wire)?;
        }
        Ok(())
    }

    /// Puts a wire where its layer says: in a signal, a net, a bus or the drawing itself.
    pub fn lay(&mut self, cx: &mut Edit, wire: Wire) -> Outcome {
        let is_airwire = wire.layer == layer::UNROUTED && self.name.is_some();
        match (cx.canvas()?, wire.layer) {
            (DrawingId::Board, number) if layer::is_copper(number) || is_airwire => {
                let signal = *self.signal.get_or_insert_with(|| {
                    board::signal_for(cx, self.name.as_deref(), &[wire.from, wire.to], number)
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
    pub fn lift(&mut self, cx: &mut Edit) -> Outcome {
        (self.last, self.signal) = (None, None);
        let wires = std::mem::take(&mut self.pending);
        let Some(first) = wires.first() else { return Ok(()) };
        let kind = if first.layer == layer::BUSSES { Kind::Bus } else { Kind::Net };
        join::lay_net(cx, kind, self.name.as_deref(), wires)
    }
}

pub(crate) fn chain(cx: &mut Edit, args: &mut Args, style: fn(&Context, Wire) -> Wire) -> Outcome {
    let mut pen = Pen::default();
    cx.clicks(
        args,
        &mut pen,
        |cx, pen, word, _| pen.option(cx, &word),
        |cx, pen, at, _| pen.go(cx, at, style),
    )?;
    pen.lift(cx)
}

/// A wire in the current style.
pub(crate) fn wire(cx: &Context, from: Point, to: Point, curve: f64) -> Wire {
    let style = cx.settings().wire;
    let cap = if curve == 0.0 { Cap::Round } else { style.cap };
    Wire { from, to, curve, cap, layer: cx.document().layer, ..style }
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

/// To the six decimals that EAGLE writes.
pub(crate) fn rounded_angle(degrees: f64) -> f64 {
    (degrees * 1e6).round() / 1e6
}

/// Takes a word as the new width of wires.
pub(crate) fn set_width(cx: &mut Context, word: &Word) -> Outcome {
    let width = cx.length(word.number().ok_or_else(|| word.unexpected())?)?;
    cx.set().wire.width = width;
    Ok(())
}
