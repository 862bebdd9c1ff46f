//! The box around a drawing, for `UL_AREA`.

use eyrie_design::{Contact, Coord, PadShape, Placement, Point, Rotation, Wire, layer};
use eyrie_geometry::{spline_wires, text_corners};

use super::sketch::SketchView;
use super::{
    AttributeList, CircleView, ContactView, Found, FrameView, HoleView, JunctionView, ModuleView,
    PinView, PolygonView, RectangleView, Subject, TextView, ViaView, WireView, contents, missing,
    site,
};
use crate::Object;
use crate::object::{Kind, Site, Sketched};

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
    fn add_sketch(&mut self, it: &Subject, sketched: Sketched) -> Found<()> {
        let sketch = SketchView::of(it, sketched)?.sketch;
        sketch.wires.iter().for_each(|wire| self.add_wire(wire));
        for circle in sketch.circles.iter().filter(|circle| circle.layer != layer::PINS) {
            self.add(circle.center, circle.radius.saturating_add(circle.width / 2));
        }
        for text in sketch.texts.iter().filter(|text| text.lettering.layer != layer::PINS) {
            self.add_all(text_corners(&text.value, &text.lettering, site::reading(it)), 0);
        }
        Ok(())
    }

    fn add_contact(&mut self, view: ContactView) {
        let (contact, placement, rules) =
            (view.contact, view.placement(), view.fabrication().rules());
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
    }

    fn add_object(&mut self, it: &Subject) -> Found<()> {
        let as_kind = |kind| Subject { object: it.object.as_kind(kind), ..*it };
        match it.object.kind {
            Kind::Wire | Kind::Edge => self.add_wire(&WireView::of(it)?.wire),
            Kind::Circle => {
                let circle = CircleView::of(it)?.circle;
                self.add(circle.center, circle.radius.saturating_add(circle.width / 2));
            }
            Kind::Rectangle => self.add_all(RectangleView::of(it)?.rectangle.corners(), 0),
            Kind::Polygon => self.add_each(it.file.visit(PolygonView::of(it)?.edges())),
            Kind::Text | Kind::AttributeText => {
                let text = TextView::of(it)?;
                self.add_all(text_corners(&text.value()?, &text.lettering, site::reading(it)), 0);
            }
            Kind::Hole => {
                let hole = HoleView::of(it)?.hole;
                self.add(hole.at, hole.drill / 2);
            }
            Kind::Frame => {
                let frame = FrameView::of(it)?.frame;
                self.add_all([frame.from, frame.to], 0);
            }
            Kind::Dimension => self.add_sketch(it, Sketched::Dimension)?,
            Kind::Contact => self.add_contact(ContactView::of(it)?),
            Kind::Via => {
                let ViaView { via, fabrication } = ViaView::of(it)?;
                self.add(via.at, fabrication.rules().via_diameter(via, layer::TOP) / 2);
            }
            Kind::Junction => self.add(JunctionView::of(it)?.junction.at, 0),
            Kind::Label => self.add_sketch(it, Sketched::Label)?,
            Kind::Port => self.add_sketch(it, Sketched::Port)?,
            Kind::Pin => {
                self.add(site::placement(it).point(PinView::of(it)?.pin.at), 0);
                self.add_sketch(it, Sketched::Pin)?;
            }
            Kind::ModuleInstance => {
                self.add_sketch(it, Sketched::ModuleInstance)?;
                self.add_each(it.file.visit(ModuleView::of(it)?.ports()));
            }
            Kind::Element => self.add_object(&as_kind(Kind::Package))?,
            Kind::Instance | Kind::Gate => self.add_object(&as_kind(Kind::Symbol))?,
            Kind::Board | Kind::Sheet | Kind::Package | Kind::Symbol => {
                self.add_each(contents(*it));
                for wire in site::figures(it)?.splines.iter().flat_map(spline_wires) {
                    self.add_wire(&site::placement(it).wire(&wire));
                }
                if site::owner(it).is_some() {
                    self.add_each(it.file.visit(AttributeList::of(it)?.texts()));
                }
            }
            _ => self.add_each(contents(*it)),
        }
        Ok(())
    }

    /// What the design refers to but lacks takes no room.
    fn add_each<'w>(&mut self, objects: impl Iterator<Item = Subject<'w>>) {
        for it in objects {
            self.add_object(&it).ok();
        }
    }
}

/// The `UL_AREA` around an object.
pub(super) fn measure(it: &Subject) -> Object {
    let measure = || {
        let mut bounds = Bounds::default();
        bounds.add_each([*it].into_iter());
        bounds.0.unwrap_or_default()
    };
    let is_board = it.object.kind == Kind::Board;
    let (min, max) =
        if is_board { *it.file.data.board_area.get_or_init(measure) } else { measure() };
    it.object.at(Kind::Area, Site::Area(min, max))
}

#[derive(Clone, Copy)]
pub(crate) struct AreaView {
    pub min: Point,
    pub max: Point,
}

impl AreaView {
    pub fn of(it: &Subject) -> Found<Self> {
        let Site::Area(min, max) = it.object.site else { return Err(missing()) };
        Ok(Self { min, max })
    }
}
