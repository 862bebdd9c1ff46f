//! Every object of a board that a check looks at: placed, with its shape and its signal.

use std::collections::BTreeMap;

use eyrie_design::{
    Board, BoardLinks, Contact, Coord, Design, Extent, Figures, Font, Lettering, Owner, PadShapes,
    Placeholders, Placement, Point, Polygon, Pour, Rules, Signal, Wire, layer,
};
use eyrie_geometry::{
    Land, Pours, Reading, Sketch, dimension_sketch, frame_sketch, spline_wires, text_wires,
};
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use super::shape::Shape;

/// Each side with its stop layer.
const MASKS: [(u8, u8); 2] = [(layer::TOP, layer::T_STOP), (layer::BOTTOM, layer::B_STOP)];

/// Decides which rule sets the clearance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    /// Also a micro via, and any figure.
    Wire,
    /// This and the next also stand for a polygon that extends one.
    Smd,
    Pad,
    Via,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Net {
    None,
    Signal(usize),
    /// A contact without a signal is one of its own: the element, and the contact in it.
    Lone(usize, usize),
}

/// Whose a body is.
#[derive(Clone, Copy, Debug)]
pub(super) struct Source {
    pub id: ItemId,
    pub net: Net,
    pub role: Role,
}

impl Source {
    pub fn new(parent: Parent, kind: Kind, index: usize) -> Self {
        let net =
            if let Parent::Signal(it) = parent { Net::Signal(it as usize) } else { Net::None };
        Self { id: ItemId::new(DrawingId::Board, parent, kind, index), net, role: Role::Wire }
    }

    pub fn signal(self) -> Option<usize> {
        if let Net::Signal(signal) = self.net { Some(signal) } else { None }
    }

    pub fn shares_package(self, other: Self) -> bool {
        matches!(self.id.parent, Parent::Element(_)) && self.id.parent == other.id.parent
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Form {
    Wire(Wire),
    /// With its first edge.
    Polygon(Wire),
    /// The same for a cutout or a signal's polygon, which is no copper itself.
    Outline(Wire),
    Pour {
        rank: u8,
        isolate: Coord,
    },
    Text(Lettering),
    /// Lines of this width.
    Strokes(Coord),
    /// A pad, smd or via, or its mask, with its origin.
    Land(Point),
    Other,
}

pub(super) struct Body {
    pub source: Source,
    pub form: Form,
    pub shape: Shape,
}

pub(super) struct Drill {
    /// A disc.
    pub body: Body,
    pub diameter: Coord,
    pub extent: Extent,
}

pub(super) struct Bodies {
    pub layers: BTreeMap<u8, Vec<Body>>,
    pub drills: Vec<Drill>,
}

impl Bodies {
    /// Of the layers that are `wanted`.
    pub fn new(
        (design, board): (&Design, &Board),
        (rules, links): (&Rules, &BoardLinks),
        pours: &Pours,
        wanted: &dyn Fn(u8) -> bool,
    ) -> Self {
        let bodies = Self { layers: BTreeMap::new(), drills: Vec::new() };
        let (reading, texts) = (Reading::board(design), Placeholders::new(design));
        let mut all = Collector { bodies, rules, reading, wanted, has_print: true };
        all.figures(
            &board.plain,
            Parent::Drawing,
            &Placement::IDENTITY,
            &PadShapes::default(),
            &[],
        );
        for (index, text) in board.plain.texts.iter().enumerate() {
            let source = Source::new(Parent::Drawing, Kind::Text, index);
            all.text(source, &texts.resolve(&text.value, None), &text.lettering);
        }
        for (index, signal) in board.signals.iter().enumerate() {
            all.signal(index, signal, pours);
        }
        (0..board.elements.len()).for_each(|index| all.element(board, links, &texts, index));
        all.bodies
    }

    /// What is really on a layer.
    pub fn on(&self, layer: u8) -> impl Iterator<Item = &Body> {
        let all = self.layers.get(&layer).into_iter().flatten();
        all.filter(|body| !matches!(body.form, Form::Outline(_)))
    }
}

struct Collector<'a> {
    bodies: Bodies,
    rules: &'a Rules,
    reading: Reading,
    wanted: &'a dyn Fn(u8) -> bool,
    /// False within a part that is not populated.
    has_print: bool,
}

impl Collector<'_> {
    fn add(&mut self, source: Source, number: u8, form: Form, shape: impl FnOnce() -> Shape) {
        let is_print = (layer::T_PLACE..=layer::B_VALUES).contains(&number);
        if (self.wanted)(number) && (self.has_print || !is_print) {
            // What is drawn as the board's edge is a line, even if it would be filled elsewhere.
            let shape = if number == layer::DIMENSION { shape().hollow() } else { shape() };
            if !shape.is_empty() {
                self.bodies.layers.entry(number).or_default().push(Body { source, form, shape });
            }
        }
    }

    fn wire(&mut self, source: Source, wire: &Wire) {
        self.add(source, wire.layer, Form::Wire(*wire), || Shape::wire(wire));
    }

    fn polygon(&mut self, source: Source, polygon: &Polygon) {
        let Some(edge) = polygon.edge(0) else { return };
        let is_outline =
            polygon.pour == Pour::Cutout || matches!(source.id.parent, Parent::Signal(_));
        let is_outline = is_outline && layer::is_copper(polygon.layer);
        let form = if is_outline { Form::Outline(edge) } else { Form::Polygon(edge) };
        self.add(source, polygon.layer, form, || Shape::polygon(polygon));
    }

    /// Manufacturing output writes every text in the vector font.
    fn text(&mut self, source: Source, value: &str, lettering: &Lettering) {
        let reading = self.reading;
        let shape = || Shape::strokes(&text_wires(value, lettering, reading));
        self.add(source, lettering.layer, Form::Text(*lettering), shape);
    }

    /// The lines of one object make one body for each pen.
    fn strokes(&mut self, source: Source, wires: &[Wire]) {
        for run in wires.chunk_by(|one, next| one.width == next.width) {
            self.add(source, run[0].layer, Form::Strokes(run[0].width), || Shape::strokes(run));
        }
    }

    fn sketch(&mut self, source: Source, sketch: &Sketch) {
        self.strokes(source, &sketch.wires);
        for text in &sketch.texts {
            let lettering = Lettering { font: Font::Vector, ..text.lettering };
            self.text(source, &text.value, &lettering);
        }
    }

    /// On the copper layers that it reaches, and on the stop layers of those.
    fn land(
        &mut self,
        source: Source,
        at: Point,
        extent: Extent,
        land: &dyn Fn(u8) -> Option<Land>,
    ) {
        let copper = self.rules.copper_layers().iter().map(|number| (*number, *number));
        for (_, number) in copper.chain(MASKS).filter(|(side, _)| extent.contains(*side)) {
            if let Some(land) = (self.wanted)(number).then(|| land(number)).flatten() {
                self.add(source, number, Form::Land(at), || land.into());
            }
        }
    }

    fn drill(&mut self, source: Source, at: Point, diameter: Coord, extent: Extent) {
        let body = Body { source, form: Form::Other, shape: Shape::disc(at, diameter) };
        self.bodies.drills.push(Drill { body, diameter, extent });
    }

    /// All but the texts. `contacts` has those that `shapes` refers to.
    fn figures(
        &mut self,
        figures: &Figures,
        parent: Parent,
        placement: &Placement,
        shapes: &PadShapes,
        contacts: &[Source],
    ) {
        let source = |kind, index| Source::new(parent, kind, index);
        let extension = |kind, index: usize, owners: &[Option<u32>]| {
            let owner = owners.get(index).and_then(|owner| contacts.get((*owner)? as usize));
            let own = source(kind, index);
            owner.map_or(own, |owner| Source { id: own.id, ..*owner })
        };
        for (index, wire) in figures.wires.iter().enumerate() {
            let source = Source { role: Role::Wire, ..extension(Kind::Wire, index, &shapes.wires) };
            self.wire(source, &placement.wire(wire));
        }
        for (index, polygon) in figures.polygons.iter().enumerate() {
            let source = extension(Kind::Polygon, index, &shapes.polygons);
            self.polygon(source, &placement.polygon(polygon));
        }
        for (index, circle) in figures.circles.iter().map(|it| placement.circle(it)).enumerate() {
            self.add(source(Kind::Circle, index), circle.layer, Form::Other, || {
                Shape::circle(&circle)
            });
        }
        for (index, it) in figures.rectangles.iter().map(|it| placement.rectangle(it)).enumerate() {
            let shape = || Shape::area(&it.corners(), 0.0);
            self.add(source(Kind::Rectangle, index), it.layer, Form::Other, shape);
        }
        for (index, spline) in figures.splines.iter().enumerate() {
            let placed = Vec::from_iter(spline_wires(spline).iter().map(|it| placement.wire(it)));
            self.strokes(source(Kind::Spline, index), &placed);
        }
        for (index, frame) in figures.frames.iter().enumerate() {
            self.sketch(source(Kind::Frame, index), &frame_sketch(&placement.frame(frame)));
        }
        for (index, it) in figures.dimensions.iter().enumerate() {
            self.sketch(
                source(Kind::Dimension, index),
                &dimension_sketch(&placement.dimension(it)),
            );
        }
        for (index, hole) in figures.holes.iter().enumerate() {
            let (source, at) = (source(Kind::Hole, index), placement.point(hole.at));
            self.drill(source, at, hole.drill, Extent::default());
            let opening = self.rules.hole_stop_diameter(hole);
            for number in [layer::T_STOP, layer::B_STOP] {
                self.add(source, number, Form::Land(at), || Shape::disc(at, opening));
            }
        }
    }

    fn element(&mut self, board: &Board, links: &BoardLinks, texts: &Placeholders, index: usize) {
        let Some(package) = links.package(board, index) else { return };
        let (element, parent) = (&board.elements[index], Parent::Element(index as u32));
        let (placement, rules) = (element.placement(), self.rules);
        self.has_print = element.is_populated(texts.variant);
        let mut contacts = Vec::new();
        for (number, contact) in package.contacts().enumerate() {
            let net = links.signal_of(index, number).map_or(Net::Lone(index, number), Net::Signal);
            let source = |kind, at, role| Source { net, role, ..Source::new(parent, kind, at) };
            let at = placement.point(contact.at());
            contacts.push(match contact {
                Contact::Pad(pad) => {
                    let (source, all) = (source(Kind::Pad, number, Role::Pad), Extent::default());
                    self.land(source, at, all, &|on| Land::of_pad(rules, pad, &placement, on));
                    self.drill(source, at, pad.drill, all);
                    source
                }
                Contact::Smd(smd) => {
                    let source = source(Kind::Smd, number - package.pads.len(), Role::Smd);
                    let land = |on| Land::of_smd(rules, smd, &placement, on);
                    let side = placement.layer(smd.layer);
                    // It is there even if the setup lacks its layer.
                    let mask = MASKS.into_iter().filter(|it| it.0 == side).map(|it| it.1);
                    for (on, land) in mask.chain([side]).filter_map(|on| Some((on, land(on)?))) {
                        self.add(source, on, Form::Land(at), || land.into());
                    }
                    source
                }
            });
        }
        let figures = &package.figures;
        self.figures(figures, parent, &placement, &package.pad_shapes(), &contacts);
        let owner = Owner::element(element, texts.variant);
        let mut attached =
            (0..figures.texts.len()).filter(|at| !texts.is_detached(&figures.texts[*at], &owner));
        for text in texts.texts(&owner, figures) {
            let source = match text.attribute {
                Some(attribute) => Source::new(parent, Kind::Attribute, attribute),
                None => Source::new(parent, Kind::Text, attached.next().unwrap_or(0)),
            };
            self.text(source, &text.value, &text.lettering);
        }
    }

    fn signal(&mut self, index: usize, signal: &Signal, pours: &Pours) {
        let (parent, rules) = (Parent::Signal(index as u32), self.rules);
        for (at, wire) in signal.wires.iter().enumerate() {
            self.wire(Source::new(parent, Kind::Wire, at), wire);
        }
        for (at, via) in signal.vias.iter().enumerate() {
            let role = if rules.is_micro_via(via) { Role::Wire } else { Role::Via };
            let source = Source { role, ..Source::new(parent, Kind::Via, at) };
            self.land(source, via.at, via.extent, &|on| Land::of_via(rules, via, on));
            self.drill(source, via.at, via.drill, via.extent);
        }
        for (at, polygon) in signal.polygons.iter().enumerate().filter(|_| !signal.is_outlines()) {
            let source = Source::new(parent, Kind::Polygon, at);
            self.polygon(source, polygon);
            if let Some(poured) = pours.polygon(index, at) {
                let (rank, isolate) = (polygon.rank.max(1), polygon.isolate.unwrap_or(0));
                self.add(source, poured.layer, Form::Pour { rank, isolate }, || {
                    Shape::pour(poured)
                });
            }
        }
    }
}
