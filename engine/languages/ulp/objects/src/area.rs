//! The box around a drawing, for `UL_AREA`.

use eyrie_design::{Contact, Coord, PadShape, Placement, Point, Rotation, Wire, layer};
use eyrie_geometry::{Sketch, spline_wires, text_corners};

use crate::Object;
use crate::object::{Kind, Site, Sketched};
use crate::subject::{Found, Subject};

#[derive(Default)]
struct Bounds(Option<(Point, Point)>);

impl Bounds {
    /// Adds a square that reaches this far from a point.
    fn add(&mut self, at: Point, reach: Coord) {
        let (low, high) = (at - Point::new(reach, reach), at + Point::new(reach, reach));
        let (min, max) = self.0.unwrap_or((low, high));
        let min = Point::new(min.x.min(low.x), min.y.min(low.y));
        self.0 = Some((min, Point::new(max.x.max(high.x), max.y.max(high.y))));
    }

    fn add_all(&mut self, points: impl IntoIterator<Item = Point>, reach: Coord) {
        points.into_iter().for_each(|at| self.add(at, reach));
    }

    fn add_wire(&mut self, wire: &Wire) {
        match wire.arc() {
            Some(arc) => self.add_all(arc.extremes(), wire.width / 2),
            None => self.add_all([wire.from, wire.to], wire.width / 2),
        }
    }

    /// The hints on the Pins layer are no part of a drawing.
    fn add_sketch(&mut self, sketch: &Sketch, it: Subject) {
        sketch.wires.iter().for_each(|wire| self.add_wire(wire));
        for circle in sketch.circles.iter().filter(|circle| circle.layer != layer::PINS) {
            self.add(circle.center, circle.radius.saturating_add(circle.width / 2));
        }
        for text in sketch.texts.iter().filter(|text| text.lettering.layer != layer::PINS) {
            self.add_all(text_corners(&text.value, &text.lettering, it.reading()), 0);
        }
    }

    fn add_contact(&mut self, it: Subject) -> Found<()> {
        let (contact, placement, rules) = (it.contact()?, it.placement(), it.rules());
        let turned = |rotation: Rotation| {
            let rotation = Rotation::degrees(placement.direction(rotation.angle));
            Placement::new(placement.point(contact.at()), rotation)
        };
        match contact {
            Contact::Smd(smd) => {
                let (x, y, turned) = (smd.dx / 2, smd.dy / 2, turned(smd.rotation));
                let corners = [(-x, -y), (x, -y), (x, y), (-x, y)];
                self.add_all(corners.map(|(x, y)| turned.point(Point::new(x, y))), 0);
            }
            Contact::Pad(pad) => {
                let diameter = rules.pad_diameter(pad, layer::TOP);
                let extra =
                    f64::from(diameter) * f64::from(rules.pad_elongation(pad.shape)) / 100.0;
                let start = if pad.shape == PadShape::Offset { 0.0 } else { -extra / 2.0 };
                let ends = [start, start + extra].map(|x| Point::rounded(x, 0.0));
                self.add_all(ends.map(|end| turned(pad.rotation).point(end)), diameter / 2);
            }
        }
        Ok(())
    }

    fn add_object(&mut self, it: Subject) -> Found<()> {
        match it.object.kind {
            Kind::Wire | Kind::Edge => self.add_wire(&it.wire()?),
            Kind::Circle => {
                let circle = it.circle()?;
                self.add(circle.center, circle.radius.saturating_add(circle.width / 2));
            }
            Kind::Rectangle => self.add_all(it.rectangle()?.corners(), 0),
            Kind::Polygon => self.add_each(it.visit(it.edges()?)),
            Kind::Text | Kind::AttributeText => {
                self.add_all(text_corners(&it.text_value()?, &it.lettering()?, it.reading()), 0);
            }
            Kind::Hole => self.add(it.hole()?.at, it.hole()?.drill / 2),
            Kind::Frame => self.add_all([it.frame()?.from, it.frame()?.to], 0),
            Kind::Dimension => self.add_sketch(&it.sketch(Sketched::Dimension)?, it),
            Kind::Contact => self.add_contact(it)?,
            Kind::Via => self.add(it.via()?.at, it.rules().via_diameter(it.via()?, layer::TOP) / 2),
            Kind::Junction => self.add(it.junction()?.at, 0),
            Kind::Label => self.add_sketch(&it.sketch(Sketched::Label)?, it),
            Kind::Port => self.add_sketch(&it.sketch(Sketched::Port)?, it),
            Kind::Pin => {
                self.add(it.place(it.pin()?.at), 0);
                self.add_sketch(&it.sketch(Sketched::Pin)?, it);
            }
            Kind::ModuleInstance => {
                self.add_sketch(&it.sketch(Sketched::ModuleInstance)?, it);
                self.add_each(it.visit(it.ports()?));
            }
            Kind::Element => self.add_object(it.to(it.as_kind(Kind::Package)))?,
            Kind::Instance | Kind::Gate => self.add_object(it.to(it.as_kind(Kind::Symbol)))?,
            Kind::Board | Kind::Sheet | Kind::Package | Kind::Symbol => {
                self.add_each(it.contents());
                for wire in it.figures()?.splines.iter().flat_map(spline_wires) {
                    self.add_wire(&it.placement().wire(&wire));
                }
                if it.owner().is_some() {
                    self.add_each(it.visit(it.own_texts()?));
                }
            }
            _ => self.add_each(it.contents()),
        }
        Ok(())
    }

    /// What the design refers to but lacks takes no room.
    fn add_each<'w>(&mut self, objects: impl Iterator<Item = Subject<'w>>) {
        for it in objects {
            self.add_object(it).ok();
        }
    }
}

impl Subject<'_> {
    pub(crate) fn measured_area(self) -> Object {
        let measure = || {
            let mut bounds = Bounds::default();
            bounds.add_each([self].into_iter());
            bounds.0.unwrap_or_default()
        };
        let is_board = self.object.kind == Kind::Board;
        let (min, max) =
            if is_board { *self.file.board_area.get_or_init(measure) } else { measure() };
        self.object.at(Kind::Area, Site::Area(min, max))
    }
}
