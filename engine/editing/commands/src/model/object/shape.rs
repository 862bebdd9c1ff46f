//! Where objects are, and how they move.

use eyrie_design::*;

use super::{Object, Seen};
use crate::model::area::Area;

/// Points this close are the same, as older files round to 0.1 µm: 1 µm.
pub(crate) const TOLERANCE: f64 = 320.0;

pub(crate) fn meets(one: Point, other: Point) -> bool {
    one.distance(other) < TOLERANCE
}

pub(crate) fn lies_on(point: Point, wire: &Wire) -> bool {
    distance_to_wire(point, wire) < TOLERANCE
}

/// A turn or a mirror about one point, which then goes to another.
#[derive(Clone, Copy)]
pub(crate) struct Motion {
    to_origin: Placement,
    onward: Placement,
}

impl Motion {
    pub fn new(from: Point, rotation: Rotation, to: Point) -> Self {
        let to_origin = Placement::new(Point::default() - from, Rotation::default());
        Self { to_origin, onward: Placement::new(to, rotation) }
    }

    pub fn shift(from: Point, to: Point) -> Self {
        Self::new(from, Rotation::default(), to)
    }

    /// What gives an object at `pivot` another orientation.
    pub fn between(pivot: Point, old: Rotation, new: Rotation) -> Self {
        let angle = if old.mirror { old.angle - new.angle } else { new.angle - old.angle };
        let (mirror, spin) = (old.mirror != new.mirror, old.spin != new.spin);
        Self::new(pivot, Rotation { angle: normalized_angle(angle), mirror, spin }, pivot)
    }

    pub fn point(&self, point: Point) -> Point {
        self.onward.point(self.to_origin.point(point))
    }

    pub fn apply(&self, object: &mut Object) {
        object.place(&self.to_origin);
        object.place(&self.onward);
    }
}

impl Object {
    fn place(&mut self, by: &Placement) {
        let pose = |at: &mut Point, rotation: &mut Rotation, attributes: &mut [Attribute]| {
            (*at, *rotation) = (by.point(*at), by.rotation(*rotation));
            for lettering in attributes.iter_mut().filter_map(|it| it.lettering.as_mut()) {
                *lettering = by.lettering(lettering);
            }
        };
        let point = |at: &mut Point, rotation: &mut Rotation| {
            (*at, *rotation) = (by.point(*at), Rotation::degrees(by.direction(rotation.angle)));
        };
        match self {
            Self::Element(it) => pose(&mut it.at, &mut it.rotation, &mut it.attributes),
            Self::Instance(it) => pose(&mut it.at, &mut it.rotation, &mut it.attributes),
            Self::ModuleInstance(it) => pose(&mut it.at, &mut it.rotation, &mut it.attributes),
            Self::Wire(it) => *it = by.wire(it),
            Self::Circle(it) => *it = by.circle(it),
            Self::Rectangle(it) => *it = by.rectangle(it),
            Self::Polygon(it) => *it = by.polygon(it),
            Self::Frame(it) => *it = by.frame(it),
            Self::Dimension(it) => *it = by.dimension(it),
            Self::Spline(it) => it.vertices.iter_mut().for_each(|it| it.at = by.point(it.at)),
            Self::Pad(it) => point(&mut it.at, &mut it.rotation),
            Self::Pin(it) => point(&mut it.at, &mut it.rotation),
            Self::Smd(it) => {
                point(&mut it.at, &mut it.rotation);
                it.layer = by.layer(it.layer);
            }
            Self::Gate(Gate { at, .. })
            | Self::Hole(Hole { at, .. })
            | Self::Via(Via { at, .. })
            | Self::Junction(Junction { at, .. }) => *at = by.point(*at),
            Self::Text(_) | Self::Label(_) | Self::Attribute(_) => {
                if let Some(lettering) = self.lettering_mut() {
                    *lettering = by.lettering(lettering);
                }
            }
        }
    }

    /// Sets what [`Seen::name`] gives.
    pub fn rename(&mut self, new: &str) {
        if let Self::Element(Element { name, .. })
        | Self::Instance(Instance { part: name, .. })
        | Self::Gate(Gate { name, .. })
        | Self::Pad(Pad { name, .. })
        | Self::Smd(Smd { name, .. })
        | Self::Pin(Pin { name, .. }) = self
        {
            new.clone_into(name);
        }
    }

    pub fn lettering_mut(&mut self) -> Option<&mut Lettering> {
        match self {
            Self::Text(Text { lettering, .. }) | Self::Label(Label { lettering, .. }) => {
                Some(lettering)
            }
            Self::Attribute(attribute) => attribute.lettering.as_mut(),
            _ => None,
        }
    }
}

impl<'a> Seen<'a> {
    pub fn lettering(self) -> Option<&'a Lettering> {
        match self {
            Self::Text(Text { lettering, .. }) | Self::Label(Label { lettering, .. }) => {
                Some(lettering)
            }
            Self::Attribute(attribute) => attribute.lettering.as_ref(),
            _ => None,
        }
    }

    /// The layer that must be shown for the object to be picked.
    pub fn layer(self) -> Option<u8> {
        Some(match self {
            Self::Element(it) if it.rotation.mirror => layer::B_ORIGINS,
            Self::Element(_) => layer::T_ORIGINS,
            Self::Instance(_) | Self::Gate(_) | Self::Pin(_) => layer::SYMBOLS,
            Self::ModuleInstance(_) => layer::MODULES,
            Self::Wire(Wire { layer, .. })
            | Self::Circle(Circle { layer, .. })
            | Self::Rectangle(Rectangle { layer, .. })
            | Self::Polygon(Polygon { layer, .. })
            | Self::Frame(Frame { layer, .. })
            | Self::Dimension(Dimension { layer, .. })
            | Self::Spline(Spline { layer, .. })
            | Self::Smd(Smd { layer, .. }) => *layer,
            Self::Hole(_) => layer::HOLES,
            Self::Via(_) => layer::VIAS,
            Self::Pad(_) => layer::PADS,
            Self::Junction(_) => layer::NETS,
            Self::Text(_) | Self::Label(_) | Self::Attribute(_) => self.lettering()?.layer,
        })
    }

    /// The origin, of an object that has one.
    pub fn origin(self) -> Option<Point> {
        Some(match self {
            Self::Element(Element { at, .. })
            | Self::Instance(Instance { at, .. })
            | Self::ModuleInstance(ModuleInstance { at, .. })
            | Self::Gate(Gate { at, .. })
            | Self::Hole(Hole { at, .. })
            | Self::Via(Via { at, .. })
            | Self::Pad(Pad { at, .. })
            | Self::Smd(Smd { at, .. })
            | Self::Pin(Pin { at, .. })
            | Self::Junction(Junction { at, .. })
            | Self::Circle(Circle { center: at, .. }) => *at,
            Self::Rectangle(it) => it.from.midpoint(it.to),
            _ => self.lettering()?.at,
        })
    }

    pub fn rotation(self) -> Option<Rotation> {
        Some(match self {
            Self::Element(Element { rotation, .. })
            | Self::Instance(Instance { rotation, .. })
            | Self::ModuleInstance(ModuleInstance { rotation, .. })
            | Self::Rectangle(Rectangle { rotation, .. })
            | Self::Pad(Pad { rotation, .. })
            | Self::Smd(Smd { rotation, .. })
            | Self::Pin(Pin { rotation, .. }) => *rotation,
            _ => self.lettering()?.rotation,
        })
    }

    /// The name that commands can pick it by; a gate on a sheet has its part's.
    pub fn name(self) -> Option<&'a str> {
        match self {
            Self::Element(Element { name, .. })
            | Self::Instance(Instance { part: name, .. })
            | Self::ModuleInstance(ModuleInstance { name, .. })
            | Self::Gate(Gate { name, .. })
            | Self::Pad(Pad { name, .. })
            | Self::Smd(Smd { name, .. })
            | Self::Pin(Pin { name, .. }) => Some(name),
            _ => None,
        }
    }

    /// The points that bring it into a group: its ends, its corners or its origin.
    pub fn grips(self, visit: &mut dyn FnMut(Point)) {
        match self {
            Self::Wire(Wire { from, to, .. }) => [*from, *to].into_iter().for_each(visit),
            Self::Rectangle(it) => it.corners().into_iter().for_each(visit),
            Self::Frame(it) => outline(it).corners().into_iter().for_each(visit),
            Self::Dimension(it) => [it.from, it.to, it.guide].into_iter().for_each(visit),
            Self::Polygon(Polygon { vertices, .. }) | Self::Spline(Spline { vertices, .. }) => {
                vertices.iter().for_each(|vertex| visit(vertex.at));
            }
            _ => self.origin().into_iter().for_each(visit),
        }
    }

    /// Around its grips.
    pub fn extent(self) -> Option<Area> {
        let mut extent: Option<Area> = None;
        self.grips(&mut |grip| {
            extent = Some(Area::at(grip).union(extent.unwrap_or(Area::at(grip))))
        });
        extent
    }

    /// How far a click is from it, in editor units.
    pub fn distance(self, point: Point) -> f64 {
        let mut nearest = f64::INFINITY;
        let mut edge = |wire: &Wire| nearest = nearest.min(distance_to_wire(point, wire));
        match self {
            Self::Wire(wire) => edge(wire),
            Self::Polygon(polygon) => polygon.edges().for_each(|wire| edge(&wire)),
            Self::Circle(it) => {
                let from_center = point.distance(it.center);
                return from_center.min((from_center - f64::from(it.radius)).abs());
            }
            Self::Rectangle(it) => {
                sides(it).iter().for_each(edge);
                return nearest.min(point.distance(it.from.midpoint(it.to)));
            }
            Self::Frame(frame) => sides(&outline(frame)).iter().for_each(edge),
            _ => self.grips(&mut |grip| nearest = nearest.min(point.distance(grip))),
        }
        nearest
    }
}

fn outline(frame: &Frame) -> Rectangle {
    Rectangle { from: frame.from, to: frame.to, ..Rectangle::default() }
}

fn sides(rectangle: &Rectangle) -> [Wire; 4] {
    let corners = rectangle.corners();
    [0, 1, 2, 3].map(|at| Wire { from: corners[at], to: corners[(at + 1) % 4], ..Wire::default() })
}

/// From a point to a wire's centre line.
pub(crate) fn distance_to_wire(point: Point, wire: &Wire) -> f64 {
    let ((x, y), (x1, y1), (x2, y2)) = (point.to_f64(), wire.from.to_f64(), wire.to.to_f64());
    if let Some(arc) = wire.arc() {
        let (dx, dy) = (x - arc.center.0, y - arc.center.1);
        let swept = (dy.atan2(dx).to_degrees() - arc.start_angle).rem_euclid(360.0);
        let to_ends = point.distance(wire.from).min(point.distance(wire.to));
        let to_curve = (dx.hypot(dy) - arc.radius).abs();
        return if swept <= wire.curve.abs() { to_curve.min(to_ends) } else { to_ends };
    }
    let (dx, dy) = (x2 - x1, y2 - y1);
    let along = (((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy).max(1.0)).clamp(0.0, 1.0);
    let (off_x, off_y) = (x - x1 - along * dx, y - y1 - along * dy);
    (off_x * off_x + off_y * off_y).sqrt()
}
