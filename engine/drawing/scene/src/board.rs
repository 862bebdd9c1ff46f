//! A board: its own drawing, its elements and its signals.

use eyrie_design::{Board, BoardLinks, Owner, Rules, Signal, Wire, layer};
use eyrie_geometry::Poured;
use eyrie_shapes::{Cap, Kind, Parent, Point, Scene, Segment, Style};

use crate::Subject;
use crate::figures::{Source, is_print};
use crate::painter::{Belonging, Painter, mm, point};

/// Half the width of the cross at an element's origin, and of the X of an airwire without length.
const MARK: f32 = 0.3;

pub fn scene(subject: &Subject, board: &Board) -> Scene {
    let (links, rules) = (BoardLinks::new(board), Rules::new(&board.design_rules));
    let mut painter = Painter::new(subject.texts.design, subject.drawing);
    painter.figures(&board.plain, Source::Plain(&subject.texts), &rules);
    for (index, signal) in board.signals.iter().enumerate() {
        draw_signal(&mut painter, subject, index, signal, &rules);
    }
    for (index, (element, fitting)) in board.elements.iter().zip(subject.fittings()).enumerate() {
        let (parent, placement) = (Parent::Element(index as u32), element.placement());
        let part = Belonging { part: Some(index), net: None };
        let (mut owner, populated) =
            (Owner::element(element, subject.texts.variant), fitting.populated);
        owner.value = fitting.value.into();
        painter.begin(Parent::Drawing, Kind::Element, index, part);
        painter.cross(placement.layer(layer::T_ORIGINS), point(element.at), Point::new(MARK, 0.0));
        let Some(package) = links.package(board, index) else { continue };
        painter.figures(
            &package.figures,
            Source::Placed { placement: &placement, populated },
            &rules,
        );
        for text in subject.texts.texts(&owner, &package.figures) {
            if populated || !is_print(text.lettering.layer) {
                if let Some(attribute) = text.attribute {
                    painter.begin(parent, Kind::Attribute, attribute, part);
                }
                painter.text(&text.value, &text.lettering);
            }
        }
        let on_signal = |contact| Belonging { net: links.signal_of(index, contact), ..part };
        painter.contacts(package, parent, &placement, &rules, &on_signal);
    }
    let parts = board.elements.iter().map(|element| element.name.clone()).collect();
    let nets = board.signals.iter().map(|signal| signal.name.clone()).collect();
    painter.finish(rules.copper_layers(), parts, nets)
}

fn draw_signal(
    painter: &mut Painter,
    subject: &Subject,
    index: usize,
    signal: &Signal,
    rules: &Rules,
) {
    let (parent, net) = (Parent::Signal(index as u32), Belonging { part: None, net: Some(index) });
    painter.begin(Parent::Drawing, Kind::Signal, index, net);
    if let Some(pours) = subject.pours.filter(|_| !signal.airwires_hidden) {
        pours.airwires(index).iter().for_each(|wire| draw_airwire(painter, wire));
    }
    for (position, polygon) in signal.polygons.iter().enumerate() {
        painter.begin(parent, Kind::Polygon, position, net);
        match subject.pours.and_then(|pours| pours.polygon(index, position)) {
            Some(poured) if !poured.is_empty() => draw_copper(painter, poured),
            _ => painter.dotted_outline(polygon),
        }
    }
    for (position, wire) in signal.wires.iter().enumerate() {
        painter.begin(parent, Kind::Wire, position, net);
        if wire.layer != layer::UNROUTED {
            painter.wire(wire);
        } else if subject.pours.is_none() && !signal.airwires_hidden {
            draw_airwire(painter, wire);
        }
    }
    for (position, via) in signal.vias.iter().enumerate() {
        painter.begin(parent, Kind::Via, position, net);
        painter.via(via, rules);
    }
}

fn draw_airwire(painter: &mut Painter, wire: &Wire) {
    if wire.from == wire.to {
        painter.cross(layer::UNROUTED, point(wire.from), Point::new(MARK, MARK));
    } else {
        painter.pen(layer::UNROUTED).line(point(wire.from), point(wire.to), 0.0);
    }
}

fn draw_copper(painter: &mut Painter, poured: &Poured) {
    let mut path = Vec::new();
    for mut ring in poured.rings() {
        let Some(start) = ring.next().map(point) else { continue };
        path.push(Segment::Move(start));
        path.extend(ring.map(point).chain([start]).map(Segment::Line));
    }
    let width = mm(poured.width);
    let style = if poured.hatched { Style::Stroke(width, Cap::Round) } else { Style::Fill(width) };
    let mut pen = painter.pour_pen(poured.layer);
    pen.path(style, path);
    poured
        .strokes()
        .for_each(|stroke| pen.line(point(stroke.from), point(stroke.to), mm(stroke.width)));
}
