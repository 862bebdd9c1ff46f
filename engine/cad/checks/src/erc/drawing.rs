//! The rules about what looks connected and is not, or is connected and does not look it.

use std::cell::Cell;

use eyrie_design::{Pieces, Point, Polygon, UNITS_PER_MIL, Vertex, Wire};
use eyrie_shapes::{DrawingId, Kind, Vector};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};
use rustc_hash::{FxHashMap, FxHashSet};

use super::report::{Place, Report};
use super::rule;
use super::wiring::Wiring;

/// Points this near are one: files round their lengths. 1 µm.
const SAME: f64 = 320.0;
/// Wires of the usual width touch when their centre lines are this near.
const CLOSE: f64 = (6 * UNITS_PER_MIL) as f64;
/// The radius of a junction's dot.
const DOT: f64 = (20 * UNITS_PER_MIL) as f64;
/// With more lines than this around one place, comparing them all would take quadratic time.
const CROWD: usize = 1000;

/// A straight line of a wire, of a pin, or the point of a junction.
#[derive(Clone, Copy)]
struct Line {
    from: Point,
    to: Point,
    /// The index of the segment, or of the pin.
    owner: usize,
    /// Of the wire or junction in its segment.
    index: usize,
}

impl Line {
    fn distance(self, at: Point) -> f64 {
        let at = Vector::from(at);
        at.distance(at.nearest_on(self.from.into(), self.to.into()))
    }

    /// The ends of what two lines have in common, which are equal where they only cross or touch.
    fn meeting(self, other: Self) -> Option<(Point, Point)> {
        let on = |line: Self, ends: Self| {
            [ends.from, ends.to].into_iter().filter(move |end| line.distance(*end) <= SAME)
        };
        let shared = on(self, other).chain(on(other, self));
        if let Some(ends) = shared.clone().min().zip(shared.max()) {
            return Some(ends);
        }
        let [from, to, start, end] = [self.from, self.to, other.from, other.to].map(Vector::from);
        let turn = (to - from).cross(end - start);
        let parts = [end - start, to - from].map(|way| (start - from).cross(way) / turn);
        let at = (from + (to - from) * parts[0]).rounded();
        parts.iter().all(|part| (0.0..=1.0).contains(part)).then_some((at, at))
    }
}

/// Lines by their place.
struct Lines {
    tree: RTree<GeomWithData<Rectangle<[f64; 2]>, Line>>,
    is_crowded: Cell<bool>,
}

impl Lines {
    fn new(lines: impl Iterator<Item = Line>) -> Self {
        let corners = |it: Line| [it.from, it.to].map(|end| end.to_f64().into());
        let boxed = |it| Rectangle::from_corners(corners(it)[0], corners(it)[1]);
        let tree = RTree::bulk_load(lines.map(|it| GeomWithData::new(boxed(it), it)).collect());
        Self { tree, is_crowded: Cell::new(false) }
    }

    /// Those whose box comes this near to that of two points, in the order of the file.
    fn around(&self, one: Point, other: Point, reach: f64) -> Vec<Line> {
        let low = [one.x.min(other.x), one.y.min(other.y)].map(|it| f64::from(it) - reach);
        let high = [one.x.max(other.x), one.y.max(other.y)].map(|it| f64::from(it) + reach);
        let found = self.tree.locate_in_envelope_intersecting(AABB::from_corners(low, high));
        let mut lines = Vec::from_iter(found.take(CROWD + 1).map(|it| it.data));
        self.is_crowded.set(self.is_crowded.get() || lines.len() > CROWD);
        lines.sort_by_key(|line| (line.owner, line.index));
        lines
    }

    fn near(&self, at: Point, reach: f64) -> Vec<Line> {
        let mut lines = self.around(at, at, reach);
        lines.retain(|line| line.distance(at) <= reach);
        lines
    }
}

/// An arc gives several lines.
fn lines_of(wire: &Wire, owner: usize, index: usize) -> Vec<Line> {
    if wire.arc().is_none() {
        return vec![Line { from: wire.from, to: wire.to, owner, index }];
    }
    let corner = |at, curve| Vertex { at, curve, ..Vertex::default() };
    let vertices = vec![corner(wire.from, wire.curve), corner(wire.to, 0.0)];
    let points = Polygon { vertices, ..Polygon::default() }.flattened();
    points.windows(2).map(|ends| Line { from: ends[0], to: ends[1], owner, index }).collect()
}

struct Sheet<'a> {
    wiring: &'a Wiring<'a>,
    wires: Lines,
    busses: Lines,
    junctions: Lines,
    pins: Lines,
}

/// Gives the segments that end on a bus.
pub(super) fn check(wiring: &Wiring, report: &mut Report) -> FxHashSet<usize> {
    let mut members = FxHashMap::<DrawingId, (Vec<usize>, Vec<usize>)>::default();
    for (index, segment) in wiring.segments.iter().enumerate() {
        members.entry(segment.drawing).or_default().0.push(index);
    }
    for (index, pin) in wiring.pins.iter().enumerate() {
        if let Some(place) = pin.place {
            members.entry(place.item.drawing).or_default().1.push(index);
        }
    }
    let mut on_busses = FxHashSet::default();
    for number in 0..wiring.circuit.sheets.len() {
        let (segments, pins) = members.remove(&wiring.drawing(number)).unwrap_or_default();
        let (busses, nets): (Vec<_>, Vec<_>) =
            segments.into_iter().partition(|it| wiring.segments[*it].is_bus());
        let sheet = Sheet::new(wiring, &nets, &busses, &pins);
        for segment in nets {
            sheet.check_junctions(segment, report);
            if sheet.check_ends(segment, report) {
                on_busses.insert(segment);
            }
        }
        pins.into_iter().for_each(|pin| sheet.check_pin(pin, report));
        let all = [&sheet.wires, &sheet.busses, &sheet.junctions, &sheet.pins];
        if all.iter().any(|lines| lines.is_crowded.get()) {
            let text = format!(
                "sheet {} has more than {CROWD} lines at one place, which were not all compared",
                number + 1
            );
            report.note_in(wiring.module, text);
        }
    }
    on_busses
}

impl<'a> Sheet<'a> {
    fn new(wiring: &'a Wiring, nets: &[usize], busses: &[usize], pins: &[usize]) -> Self {
        let wires = |owner: &usize| {
            let (owner, wires) = (*owner, wiring.segments[*owner].segment.wires.iter());
            wires.enumerate().flat_map(move |(index, wire)| lines_of(wire, owner, index))
        };
        let junctions = |owner: &usize| {
            let (owner, all) = (*owner, wiring.segments[*owner].segment.junctions.iter());
            all.enumerate().map(move |(index, it)| Line { from: it.at, to: it.at, owner, index })
        };
        Self {
            wiring,
            wires: Lines::new(nets.iter().flat_map(wires)),
            busses: Lines::new(busses.iter().flat_map(wires)),
            junctions: Lines::new(nets.iter().flat_map(junctions)),
            pins: Lines::new(pins.iter().filter_map(|pin| Some(pin_line(wiring, *pin)?.1))),
        }
    }

    fn name(&self, line: Line) -> &'a str {
        self.wiring.segments[line.owner].name
    }

    fn wire_place(&self, line: Line, at: Point) -> Place {
        self.wiring.segments[line.owner].place(Kind::Wire, line.index, at)
    }

    /// The pins whose connection point this is.
    fn pins_at(&self, at: Point) -> impl Iterator<Item = usize> {
        let lines = self.pins.around(at, at, SAME).into_iter();
        lines.filter(move |line| line.from.distance(at) <= SAME).map(|line| line.owner)
    }

    fn has_junction(&self, at: Point, net: &str) -> bool {
        self.junctions.near(at, DOT).into_iter().any(|line| self.name(line) == net)
    }

    /// The first wire of each other net near a point.
    fn strangers(&self, at: Point, net: &'a str) -> Vec<Line> {
        let (mut lines, mut seen) = (self.wires.near(at, CLOSE), FxHashSet::from_iter([net]));
        lines.retain(|line| seen.insert(self.name(*line)));
        lines
    }

    fn check_junctions(&self, segment: usize, report: &mut Report) {
        let stretch = &self.wiring.segments[segment];
        for (index, junction) in stretch.segment.junctions.iter().enumerate() {
            for line in self.strangers(junction.at, stretch.name) {
                let (net, other) = (stretch.name, self.name(line));
                let place = stretch.place(Kind::Junction, index, junction.at);
                let message =
                    format!("a junction of net {net} lies on net {other}, but does not join it");
                let objects =
                    report.add(rule::JUNCTION_ON_OTHER_NET, Some(place), &[net, other], message);
                objects.push(self.wire_place(line, junction.at).item);
            }
        }
    }

    /// What hangs together in a segment: wires by their ends, and where an end or a junction lies.
    fn pieces(&self, segment: usize) -> Pieces {
        let drawn = self.wiring.segments[segment].segment;
        let mut pieces = Pieces::of(&drawn.wires);
        let ends = drawn.wires.iter().flat_map(|wire| [wire.from, wire.to]);
        for at in ends.chain(drawn.junctions.iter().map(|junction| junction.at)) {
            for line in self.wires.near(at, SAME).iter().filter(|line| line.owner == segment) {
                pieces.join(at, drawn.wires[line.index].from);
            }
        }
        pieces
    }

    /// Checks the ends of a segment's wires, and tells whether one lies on a bus.
    fn check_ends(&self, segment: usize, report: &mut Report) -> bool {
        let stretch = &self.wiring.segments[segment];
        let (net, wires) = (stretch.name, &stretch.segment.wires);
        let mut pieces = self.pieces(segment);
        let mut apart = wires.iter().enumerate();
        if let Some((index, wire)) =
            apart.find(|(_, it)| pieces.at(it.from) != pieces.at(wires[0].from))
        {
            let place = stretch.place(Kind::Wire, index, wire.from.midpoint(wire.to));
            let message = format!("the wires of a segment of net {net} do not hang together");
            report.add(rule::SEGMENT_APART, Some(place), &[net], message);
        }

        let (mut seen, mut is_on_bus) = (FxHashSet::default(), false);
        let ends =
            wires.iter().enumerate().flat_map(|(index, it)| [(index, it.from), (index, it.to)]);
        for (index, at) in ends.filter(|(_, at)| seen.insert(*at)) {
            let place = stretch.place(Kind::Wire, index, at);
            let ways = self.ways_from(at, segment);
            let busses = self.busses.near(at, CLOSE);
            if !busses.is_empty() {
                is_on_bus = true;
                if ways == 1 {
                    self.check_bus_entry(place, net, &busses, report);
                }
                continue;
            }
            if ways > 2 && !self.has_junction(at, net) {
                let message = format!("wires of net {net} meet without a junction");
                report.add(rule::MISSING_JUNCTION, Some(place), &[net], message);
            }
            let mut own = self.wires.near(at, CLOSE).into_iter().filter(|it| self.name(*it) == net);
            if let Some(line) = own
                .find(|it| it.owner != segment || pieces.at(wires[it.index].from) != pieces.at(at))
// Where two segments end at one point, the first has said so.
&& !(line.owner < segment && [line.from, line.to].contains(&at))
            {
                let message = format!("wires of net {net} are close, but not joined");
                let objects = report.add(rule::CLOSE_WIRES, Some(place), &[net], message);
                objects.push(self.wire_place(line, at).item);
            }
            for line in self.strangers(at, net) {
                let other = self.name(line);
                let message =
                    format!("a wire of net {net} ends at net {other}, but does not join it");
                let objects = report.add(rule::CLOSE_NETS, Some(place), &[other, net], message);
                objects.push(self.wire_place(line, at).item);
            }
        }
        is_on_bus
    }

    /// In how many directions the wires and pins of a segment leave a point.
    fn ways_from(&self, at: Point, segment: usize) -> usize {
        let lines = self.wires.near(at, SAME).into_iter().filter(|line| line.owner == segment);
        let pins = self.pins_at(at).map(|pin| &self.wiring.pins[pin]);
        let pins = pins.filter(|pin| pin.segment == Some(segment)).map(|pin| pin.inner_end);
        let ends = lines.flat_map(|line| [line.from, line.to]).chain(pins);
        let ends = ends.filter(|end| end.distance(at) > SAME);
        let degrees =
            |end: Point| (Vector::from(end - at).degrees().round() as i32).rem_euclid(360);
        FxHashSet::from_iter(ends.map(degrees)).len()
    }

    fn check_bus_entry(&self, place: Place, net: &str, busses: &[Line], report: &mut Report) {
        if !busses.iter().any(|line| self.wiring.busses[self.name(*line)].contains(net)) {
            let bus = self.name(busses[0]);
            let message = format!("net {net} ends on bus {bus}, which does not have it");
            let objects = report.add(rule::NET_NOT_IN_BUS, Some(place), &[net, bus], message);
            objects.push(self.wire_place(busses[0], place.at).item);
        }
    }

    fn check_pin(&self, index: usize, report: &mut Report) {
        let Some((place, line)) = pin_line(self.wiring, index) else { return };
        let pin = &self.wiring.pins[index];
        let own = self.wiring.net_on(pin);
        if let Some(net) = own.filter(|net| !self.shows_connection(index, place.at, net)) {
            let message = format!("pin {pin} is on net {net}, but nothing drawn shows that");
            report.add(
                rule::HIDDEN_CONNECTION,
                Some(place),
                &[&pin.instance, pin.name(), net],
                message,
            );
        }

        let mut seen = FxHashSet::default();
        for wire in self.wires.around(line.from, line.to, SAME) {
            let net = self.name(wire);
            let Some((one, other)) = line.meeting(wire).filter(|_| own != Some(net)) else {
                continue;
            };
            let at = one.midpoint(other);
            if seen.insert((net, at)) {
                let message = format!("net {net} runs over pin {pin}, but does not join it");
                report
                    .add(rule::NET_OVER_PIN, Some(self.wire_place(wire, at)), &[net], message)
                    .push(place.item);
            }
        }

        let mut overlaps = FxHashSet::default();
        for earlier in
            self.pins.around(line.from, line.to, SAME).into_iter().filter(|it| it.owner < index)
        {
            let other = &self.wiring.pins[earlier.owner];
            let is_same_gate = (other.id.part, other.id.gate) == (pin.id.part, pin.id.gate);
            let Some((one, end)) = line.meeting(earlier).filter(|_| !is_same_gate) else {
                continue;
            };
            let at = one.midpoint(end);
            let is_joint = at.distance(line.from) <= SAME && at.distance(earlier.from) <= SAME;
            if !is_joint && overlaps.insert(at) {
                let message = format!("pins {other} and {pin} overlap");
                let objects =
                    report.add(rule::PINS_OVERLAP, Some(Place { at, ..place }), &[], message);
                objects.extend(other.place.map(|place| place.item));
            }
        }
    }

    fn shows_connection(&self, pin: usize, at: Point, net: &str) -> bool {
        let segment = self.wiring.pins[pin].segment.map(|it| self.wiring.segments[it].segment);
        self.wires.near(at, CLOSE).into_iter().any(|line| self.name(line) == net)
            || self.has_junction(at, net)
            || self.pins_at(at).any(|other| other != pin)
            // A pin that is put straight onto a port.
            || segment.is_some_and(|it| it.wires.is_empty() && !it.port_refs.is_empty())
    }
}

fn pin_line(wiring: &Wiring, owner: usize) -> Option<(Place, Line)> {
    let pin = &wiring.pins[owner];
    pin.place.map(|place| (place, Line { from: place.at, to: pin.inner_end, owner, index: 0 }))
}
