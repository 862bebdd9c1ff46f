//! Connecting what meets on a sheet: wires, pins, and the segments that they are part of.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use super::{annotate, partner, schematic};
use crate::access::{Context, Edit};
use crate::fault::Outcome;
use crate::index::{SheetPin, Topic};
use crate::model::area::Area;
use crate::model::object::{Seen, TOLERANCE, lies_on, meets, nets_of, segment_at, segment_parent};

/// Makes one segment of all that meets at some points.
pub(crate) struct Joining {
    drawing: DrawingId,
    kind: Kind,
    points: Vec<Point>,
    /// Those at the points.
    pins: Vec<SheetPin>,
}

impl Joining {
    pub fn new(cx: &Context, drawing: DrawingId, kind: Kind, mut points: Vec<Point>) -> Self {
        points.dedup();
        let wired = points.iter().filter(|_| kind == Kind::Net);
        let mut pins = Vec::from_iter(wired.flat_map(|at| cx.lookup().pins_at(drawing, *at)));
        pins.sort_by_key(|pin| pin.place);
        pins.dedup_by_key(|pin| pin.place);
        Self { drawing, kind, points, pins }
    }

    /// The segments at the points and the pins, in order, each after the index of its net.
    pub fn touched(&self, cx: &Context) -> Vec<(usize, usize)> {
        let wires =
            self.points.iter().flat_map(|at| wires_through(cx, self.drawing, self.kind, *at));
        let pins =
            self.pins.iter().flat_map(|it| cx.lookup().segments_of(self.drawing, &it.reference));
        let all = wires.map(|(id, _)| id.parent).chain(pins).filter_map(segment_at);
        let mut touched =
            Vec::from_iter(all.filter(|it| it.0 == self.kind).map(|(_, net, at)| (net, at)));
        touched.sort_unstable();
        touched.dedup();
        touched
    }

    pub fn run(&self, cx: &mut Edit, name: Option<&str>, wires: Vec<Wire>) {
        let (drawing, kind) = (self.drawing, self.kind);
        self.pins.iter().for_each(|pin| partner::watch_part(cx, &pin.reference.part));
        let net = self.merge_nets(cx, name);
        let parent = segment_parent(kind, net, self.merge_segments(cx, net));
        schematic::touch_net(cx, drawing, kind, net);
        for wire in wires {
            cx.list(drawing, parent).add(wire);
        }
        for SheetPin { reference, .. } in &self.pins {
            if !cx.lookup().segments_of(drawing, reference).contains(&parent) {
                schematic::pin_refs(cx, drawing, parent).add(reference.clone());
            }
        }
        self.points.iter().for_each(|point| self.branch(cx, parent, *point));
    }

    /// Gives the nets that meet one name, and returns the index of that net.
    fn merge_nets(&self, cx: &mut Edit, name: Option<&str>) -> usize {
        let (drawing, kind) = (self.drawing, self.kind);
        let nets = nets_of(cx.design(), drawing, kind);
        let mut met =
            Vec::from_iter(self.touched(cx).iter().map(|(net, _)| nets[*net].name.clone()));
        met.dedup();
        let is_chosen = |name: &&String| !name.starts_with("N$") && !name.starts_with("B$");
        let supply = self.pins.iter().find_map(|pin| pin.supply.as_ref());
        let inherited = supply.or(met.iter().find(is_chosen)).or(met.first());
        let name = name
            .or(inherited.map(String::as_str))
            .map_or_else(|| schematic::unused_net_name(cx, drawing, kind), str::to_owned);
        for old in met.iter().filter(|old| **old != name) {
            if is_chosen(&old) {
                cx.warn(&format!("{old} becomes part of {name}"));
            }
            schematic::rename_net(cx, drawing, kind, old, &name);
        }
        schematic::net_named(cx, drawing, kind, &name)
    }

    /// Returns the index of the segment that has taken the others, or of a new one.
    fn merge_segments(&self, cx: &mut Edit, net: usize) -> usize {
        let touched = self.touched(cx).into_iter().filter(|it| it.0 == net).map(|it| it.1);
        let (mut touched, mut segments) =
            (Vec::from_iter(touched), schematic::segments(cx, self.drawing, self.kind, net));
        if touched.is_empty() {
            return segments.add(Segment::default());
        }
        let first = touched.remove(0);
        if !touched.is_empty() {
            let others = segments.remove_many(touched);
            segments.update(first, |own| others.into_iter().for_each(|other| absorb(own, other)));
        }
        first
    }

    /// Splits the wires that pass through a point, and marks it if three things meet there.
    fn branch(&self, cx: &mut Edit, parent: Parent, at: Point) {
        let drawing = self.drawing;
        for (id, wire) in wires_through(cx, drawing, self.kind, at) {
            if id.parent == parent
                && wire.curve == 0.0
                && !meets(at, wire.from)
                && !meets(at, wire.to)
            {
                let mut wires = cx.list(drawing, parent);
                wires.replace(id.index as usize, Wire { to: at, ..wire });
                wires.add(Wire { from: at, ..wire });
            }
        }
        let (mut ends, mut is_marked) = (cx.lookup().pins_at(drawing, at).len(), false);
        for (id, seen) in cx.lookup().ending_in(drawing, Area::at(at).grown(TOLERANCE)) {
            match seen {
                _ if id.parent != parent => {}
                Seen::Junction(it) => is_marked |= meets(it.at, at),
                _ => seen.grips(&mut |end| ends += usize::from(meets(end, at))),
            }
        }
        let is_wanted = (cx.settings().auto_junction && ends > 2) || cx.command() == "JUNCTION";
        if self.kind == Kind::Net && is_wanted && !is_marked {
            cx.list(drawing, parent).add(Junction { at, ..Junction::default() });
        }
    }
}

fn absorb(segment: &mut Segment, other: Segment) {
    segment.pin_refs.extend(other.pin_refs);
    segment.port_refs.extend(other.port_refs);
    segment.wires.extend(other.wires);
    segment.junctions.extend(other.junctions);
    segment.labels.extend(other.labels);
    segment.probes.extend(other.probes);
}

pub(crate) fn lay_net(cx: &mut Edit, kind: Kind, name: Option<&str>, wires: Vec<Wire>) -> Outcome {
    let points = wires.iter().flat_map(|it| [it.from, it.to]).collect();
    let joining = Joining::new(cx, cx.sheet()?, kind, points);
    annotate::forward(cx, |cx| {
        joining.run(cx, name, wires);
        Ok(())
    })
}

/// Connects the free pins of these instances to the nets and pins that they lie on.
pub(crate) fn attach_pins(cx: &mut Edit, drawing: DrawingId, instances: &[ItemId]) -> Outcome {
    let lookup = cx.lookup();
    let is_met = |pin: &SheetPin| {
        let is_foreign = |other: &SheetPin| other.place.0 != pin.place.0;
        lookup.segments_of(drawing, &pin.reference).is_empty()
            && (lookup.pins_at(drawing, pin.at).iter().any(is_foreign)
                || !wires_through(cx, drawing, Kind::Net, pin.at).is_empty())
    };
    let pins = instances.iter().flat_map(|id| lookup.pins_of(*id, &|_| true));
    let points = Vec::from_iter(pins.filter(is_met).map(|pin| pin.at));
    if points.is_empty() {
        return Ok(());
    }
    annotate::forward(cx, |cx| {
        for point in points {
            Joining::new(cx, drawing, Kind::Net, vec![point]).run(cx, None, Vec::new());
        }
        Ok(())
    })
}

/// The wires of nets, or of busses, that a point lies on.
fn wires_through(cx: &Context, drawing: DrawingId, kind: Kind, at: Point) -> Vec<(ItemId, Wire)> {
    let near = cx.lookup().near(Topic::Places(drawing), Area::at(at).grown(TOLERANCE));
    let through = near.into_iter().filter_map(|(id, seen)| match seen {
        Seen::Wire(wire) if segment_at(id.parent)?.0 == kind && lies_on(at, wire) => {
            Some((id, *wire))
        }
        _ => None,
    });
    through.collect()
}
