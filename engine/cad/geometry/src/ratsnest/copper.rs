//! Everything on a board that a pour must keep away from or connect to.

use std::collections::HashMap;
use std::sync::Arc;

use eyrie_design::{
    Board, BoardLinks, Contact, Coord, Design, Extent, Figures, Font, Lettering, Owner, PadShapes,
    Placeholders, Placement, Point, Polygon, Pour, Route, Rules, Wire, layer,
};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::airwire::{Anchor, Groups};
use super::shape::{Envelope, Indexed, Shape};
use crate::{
    Land, Reading, Sketch, dimension_sketch, frame_sketch, spline_wires, text_corners, text_wires,
};

/// How many figures of each kind one step adds, and how many vias and wires of a signal.
const STEP_FIGURES: usize = 100;
const STEP_TRACKS: usize = 2000;

/// Decides which rule sets the clearance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    /// A track, or any other figure in copper.
    Wire,
    Pad,
    Via,
    /// The outline of the board.
    Edge,
    Hole,
    /// A restricted area or a cutout, which copper may touch.
    Keepout,
}

/// How a pour of the same signal joins something.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Joint {
    Solid,
    /// With spokes from this centre along this angle, which would like to be this wide.
    Thermal {
        center: Point,
        angle: f64,
        width: Coord,
    },
    /// Not at all: a figure that belongs to a pad with thermals.
    Gap,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Conductor {
    pub signal: usize,
    /// Its number in the board's [`Groups`].
    pub number: usize,
    pub joint: Joint,
    /// Whether it is a pad or an smd, or a figure that belongs to one.
    pub is_contact: bool,
}

pub(super) struct Body {
    pub shape: Shape,
    pub role: Role,
    pub conductor: Option<Conductor>,
}

/// The bodies of one copper layer.
#[derive(Default)]
pub(super) struct Plane {
    pub bodies: Vec<Body>,
    index: RTree<Indexed<usize>>,
}

impl Plane {
    pub fn build_index(&mut self) {
        let entry = |(index, body): (usize, &Body)| {
            GeomWithData::new(Rectangle::from_aabb(body.shape.envelope()), index)
        };
        self.index = RTree::bulk_load(self.bodies.iter().enumerate().map(entry).collect());
    }

    pub fn near(&self, area: Envelope) -> impl Iterator<Item = &Body> {
        self.indices_near(area).map(|index| &self.bodies[index])
    }

    pub fn indices_near(&self, area: Envelope) -> impl Iterator<Item = usize> {
        self.index.locate_in_envelope_intersecting(area).map(|entry| entry.data)
    }
}

pub(super) struct Copper {
    pub rules: Rules,
    /// The net class of each signal, and those that occur.
    pub classes: Arc<[u8]>,
    pub used_classes: Vec<u8>,
    links: BoardLinks,
    /// By layer number; `None` for a layer that no signal uses.
    pub planes: Vec<Option<Plane>>,
    pub groups: Groups,
    /// By signal.
    pub anchors: Vec<Vec<Anchor>>,
    /// By element and contact, the numbers of the conductors.
    contacts: HashMap<usize, Vec<Option<usize>>>,
}

impl Copper {
    pub fn new(board: &Board) -> Self {
        let mut planes: Vec<Option<Plane>> = (0..=layer::BOTTOM).map(|_| None).collect();
        let used = board.signals.iter().flat_map(|signal| {
            let polygons = signal.polygons.iter().map(|polygon| polygon.layer);
            polygons.chain(signal.wires.iter().map(|wire| wire.layer))
        });
        for number in used.chain([layer::TOP, layer::BOTTOM]).filter(|n| layer::is_copper(*n)) {
            planes[usize::from(number)].get_or_insert_default();
        }
        let mut used_classes = Vec::from_iter(board.signals.iter().map(|signal| signal.class));
        used_classes.sort_unstable();
        used_classes.dedup();
        Self {
            rules: Rules::new(&board.design_rules),
            classes: board.signals.iter().map(|signal| signal.class).collect(),
            used_classes,
            links: BoardLinks::new(board),
            planes,
            groups: Groups::default(),
            anchors: vec![Vec::new(); board.signals.len()],
            contacts: HashMap::new(),
        }
    }

    pub fn plane(&self, number: u8) -> Option<&Plane> {
        self.planes.get(usize::from(number))?.as_ref()
    }

    /// Adds a body to each of these layers, where `shape` gives it one.
    fn add(
        &mut self,
        layers: Extent,
        role: Role,
        conductor: Option<Conductor>,
        shape: &dyn Fn(&Rules, u8) -> Option<Shape>,
    ) {
        for (number, plane) in (0..).zip(&mut self.planes) {
            if let Some(plane) = plane.as_mut().filter(|_| layers.contains(number)) {
                let shape = shape(&self.rules, number);
                plane.bodies.extend(shape.map(|shape| Body { shape, role, conductor }));
            }
        }
    }

    /// Adds something that is drawn on a layer, if that layer matters to copper.
    fn add_figure(&mut self, number: u8, conductor: Option<Conductor>, shape: &dyn Fn() -> Shape) {
        if let Some((layers, role)) = effect(number) {
            let conductor = conductor.filter(|_| role == Role::Wire);
            self.add(layers, role, conductor, &|_, _| Some(shape()));
        }
    }

    fn add_wire(&mut self, wire: &Wire, conductor: Option<Conductor>) {
        self.add_figure(wire.layer, conductor, &|| Shape::wire(wire));
    }

    fn add_polygon(&mut self, polygon: &Polygon, conductor: Option<Conductor>) {
        match polygon.pour {
            Pour::Cutout if layer::is_copper(polygon.layer) => {
                let shape = Shape::polygon(polygon);
                self.add(only(polygon.layer), Role::Keepout, None, &|_, _| Some(shape.clone()));
            }
            _ => self.add_figure(polygon.layer, conductor, &|| Shape::polygon(polygon)),
        }
    }

    fn add_text(&mut self, design: &Design, value: &str, lettering: &Lettering) {
        if effect(lettering.layer).is_none() || value.is_empty() {
            return;
        }
        if lettering.font == Font::Vector || design.settings.always_vector_font {
            let strokes = text_wires(value, lettering, Reading::board(design));
            for joined in strokes.chunk_by(|one, next| one.to == next.from) {
                let points = || joined.iter().map(|stroke| stroke.to);
                let path = || {
                    Shape::path(
                        [joined[0].from].into_iter().chain(points()).collect(),
                        joined[0].width.into(),
                    )
                };
                self.add_figure(lettering.layer, None, &path);
            }
        } else {
            // Manufacturing output writes every text in the vector font, so that must fit too.
            let corners = text_corners(value, lettering, Reading::board(design));
            self.add_figure(lettering.layer, None, &|| Shape::area(corners.into(), 0.0));
            self.add_text(design, value, &Lettering { font: Font::Vector, ..*lettering });
        }
    }

    fn add_sketch(&mut self, design: &Design, sketch: &Sketch) {
        sketch.wires.iter().for_each(|wire| self.add_wire(wire, None));
        sketch.texts.iter().for_each(|text| self.add_text(design, &text.value, &text.lettering));
    }

    /// Adds all but the texts. `contacts` has the conductors that `shapes` refers to.
    fn add_figures(
        &mut self,
        design: &Design,
        figures: &Figures,
        placement: &Placement,
        (shapes, contacts): (&PadShapes, &[Option<Conductor>]),
    ) {
        let conductor = |owners: &[Option<u32>], index: usize| {
            let contact = (*contacts.get((*owners.get(index)?)? as usize)?)?;
            let joint = if contact.joint == Joint::Solid { Joint::Solid } else { Joint::Gap };
            Some(Conductor { joint, ..contact })
        };
        let matters = |number| effect(placement.layer(number)).is_some();
        for (index, wire) in figures.wires.iter().enumerate().filter(|(_, w)| matters(w.layer)) {
            self.add_wire(&placement.wire(wire), conductor(&shapes.wires, index));
        }
        for (index, polygon) in figures.polygons.iter().enumerate() {
            if matters(polygon.layer) {
                self.add_polygon(&placement.polygon(polygon), conductor(&shapes.polygons, index));
            }
        }
        for circle in figures.circles.iter().map(|circle| placement.circle(circle)) {
            self.add_figure(circle.layer, None, &|| Shape::circle(&circle));
        }
        for rectangle in figures.rectangles.iter().map(|found| placement.rectangle(found)) {
            self.add_figure(rectangle.layer, None, &|| {
                Shape::area(rectangle.corners().into(), 0.0)
            });
        }
        for wire in figures.splines.iter().flat_map(spline_wires) {
            self.add_wire(&placement.wire(&wire), None);
        }
        for frame in figures.frames.iter().filter(|frame| matters(frame.layer)) {
            self.add_sketch(design, &frame_sketch(&placement.frame(frame)));
        }
        for dimension in figures.dimensions.iter().filter(|found| matters(found.layer)) {
            self.add_sketch(design, &dimension_sketch(&placement.dimension(dimension)));
        }
        for hole in &figures.holes {
            let at = placement.point(hole.at);
            let shape = |_: &Rules, _| Some(Shape::line(at, at, hole.drill.into()));
            self.add(Extent::default(), Role::Hole, None, &shape);
        }
    }

    /// Adds a batch of the board's own figures. Returns where the next one starts, if any is left.
    pub fn add_plain(&mut self, design: &Design, board: &Board, start: usize) -> Option<usize> {
        fn batch<T: Clone>(all: &[T], start: usize) -> Vec<T> {
            all.iter().skip(start).take(STEP_FIGURES).cloned().collect()
        }
        let plain = &board.plain;
        let figures = Figures {
            wires: batch(&plain.wires, start),
            circles: batch(&plain.circles, start),
            rectangles: batch(&plain.rectangles, start),
            polygons: batch(&plain.polygons, start),
            texts: batch(&plain.texts, start),
            holes: batch(&plain.holes, start),
            frames: batch(&plain.frames, start),
            dimensions: batch(&plain.dimensions, start),
            splines: batch(&plain.splines, start),
        };
        self.add_figures(design, &figures, &Placement::IDENTITY, (&PadShapes::default(), &[]));
        for text in &figures.texts {
            let value = Placeholders::new(design).resolve(&text.value, None);
            self.add_text(design, &value, &text.lettering);
        }
        (figures != Figures::default()).then_some(start + STEP_FIGURES)
    }

    pub fn add_element(&mut self, design: &Design, board: &Board, index: usize) {
        let Some(package) = self.links.package(board, index) else { return };
        let element = &board.elements[index];
        let placement = element.placement();
        let contacts = package.contacts().enumerate().map(|(number, contact)| {
            let signal = self.links.signal_of(index, number);
            self.add_contact(contact, &placement, signal)
        });
        let contacts: Vec<_> = contacts.collect();
        self.add_figures(design, &package.figures, &placement, (&package.pad_shapes(), &contacts));
        let placeholders = Placeholders::new(design);
        let owner = Owner::element(element, placeholders.variant);
        for text in placeholders.texts(&owner, &package.figures) {
            self.add_text(design, &text.value, &text.lettering);
        }
        self.contacts
            .insert(index, contacts.iter().map(|found| found.map(|one| one.number)).collect());
    }

    fn add_contact(
        &mut self,
        contact: Contact,
        placement: &Placement,
        signal: Option<usize>,
    ) -> Option<Conductor> {
        let center = placement.point(contact.at());
        let (layers, has_thermals, rotation, width) = match contact {
            Contact::Pad(pad) => (Extent::default(), pad.thermals, pad.rotation, pad.drill / 2),
            Contact::Smd(smd) => {
                let layers = only(placement.layer(smd.layer));
                (layers, smd.thermals, smd.rotation, smd.dx.min(smd.dy) / 2)
            }
        };
        let angle = placement.direction(rotation.angle);
        let joint =
            if has_thermals { Joint::Thermal { center, angle, width } } else { Joint::Solid };
        let conductor = signal.map(|signal| Conductor {
            is_contact: true,
            ..self.conductor(signal, joint, layers, &[center])
        });
        self.add(layers, Role::Pad, conductor, &|rules, number| {
            let land = match contact {
                Contact::Pad(pad) => Land::of_pad(rules, pad, placement, number),
                Contact::Smd(smd) => Land::of_smd(rules, smd, placement, number),
            };
            land.map(Shape::from)
        });
        conductor
    }

    fn conductor(
        &mut self,
        signal: usize,
        joint: Joint,
        layers: Extent,
        ends: &[Point],
    ) -> Conductor {
        let number = self.groups.add();
        self.anchors[signal].extend(ends.iter().map(|at| Anchor {
            at: *at,
            layers,
            conductor: number,
        }));
        Conductor { signal, number, joint, is_contact: false }
    }

    /// Adds a batch of the vias and then the wires. Returns where the next one starts, if any is
    /// left. Comes after all elements.
    pub fn add_signal(&mut self, board: &Board, index: usize, start: usize) -> Option<usize> {
        let (signal, end) = (&board.signals[index], start + STEP_TRACKS);
        let vias_have_thermals = self.rules.number("slThermalsForVias") != 0.0;
        for via in signal.vias.iter().take(end).skip(start) {
            let thermal = Joint::Thermal { center: via.at, angle: 0.0, width: via.drill / 2 };
            let joint = if vias_have_thermals { thermal } else { Joint::Solid };
            let conductor = self.conductor(index, joint, via.extent, &[via.at]);
            let shape = |rules: &Rules, number| Land::of_via(rules, via, number).map(Shape::from);
            self.add(via.extent, Role::Via, Some(conductor), &shape);
        }
        let [first, last] = [start, end].map(|at| at.saturating_sub(signal.vias.len()));
        for wire in signal.wires.iter().take(last).skip(first) {
            let conductor = layer::is_copper(wire.layer).then(|| {
                self.conductor(index, Joint::Solid, only(wire.layer), &[wire.from, wire.to])
            });
            self.add_wire(wire, conductor);
        }
        if last < signal.wires.len() || end < signal.vias.len() {
            return Some(end);
        }
        for cutout in signal.polygons.iter().filter(|polygon| polygon.pour == Pour::Cutout) {
            self.add_polygon(cutout, None);
        }
        // Pads that may be routed in any order are joined inside their part.
        let mut firsts = HashMap::new();
        for (reference, id) in signal.contact_refs.iter().zip(self.links.contacts_of(index)) {
            let Some(id) = id.filter(|_| reference.route == Route::Any) else { continue };
            let numbers = self.contacts.get(&(id.element as usize));
            if let Some(&Some(number)) = numbers.and_then(|all| all.get(id.contact as usize)) {
                let first = firsts.entry((id.element, &reference.route_tag)).or_insert(number);
                self.groups.join(*first, number);
            }
        }
        None
    }

    /// Joins the pads that an anchor lies on. Tracks and vias join only where their anchors meet.
    pub fn join_at(&mut self, signal: usize, anchor: Anchor) {
        let spot = Envelope::from_point([anchor.at.x.into(), anchor.at.y.into()]);
        let planes = (0..).zip(&self.planes).filter(|(number, _)| anchor.layers.contains(*number));
        for body in
            planes.filter_map(|(_, plane)| plane.as_ref()).flat_map(|plane| plane.near(spot))
        {
            let own = body
                .conductor
                .filter(|conductor| conductor.signal == signal && conductor.is_contact);
            if let Some(conductor) = own.filter(|_| body.shape.covers(anchor.at)) {
                self.groups.join(conductor.number, anchor.conductor);
            }
        }
    }
}

fn only(number: u8) -> Extent {
    Extent { top: number, bottom: number }
}

/// The copper layers that a figure on a layer affects, and how.
fn effect(number: u8) -> Option<(Extent, Role)> {
    match number {
        layer::TOP..=layer::BOTTOM => Some((only(number), Role::Wire)),
        layer::DIMENSION => Some((Extent::default(), Role::Edge)),
        layer::T_RESTRICT => Some((only(layer::TOP), Role::Keepout)),
        layer::B_RESTRICT => Some((only(layer::BOTTOM), Role::Keepout)),
        _ => None,
    }
}
