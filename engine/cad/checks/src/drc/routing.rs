//! The rules about how a signal hangs together: air wires and stubs.

use std::collections::HashMap;

use eyrie_design::{Point, Wire, layer};
use eyrie_geometry::Pours;
use eyrie_shapes::{Kind, Parent};

use super::body::{Form, Net, Source};
use super::report::Report;
use super::rule::Rule;
use super::{Check, Scope, signature};

impl Check<'_> {
    pub fn air_wires(&self, pours: &Pours, scope: Scope, report: &mut Report) {
        for (index, signal) in self.board.signals.iter().enumerate() {
            let source = Source {
                net: Net::Signal(index),
                ..Source::new(Parent::Drawing, Kind::Signal, index)
            };
            let wires = match scope {
                Scope::Whole => &pours.airwires(index),
                Scope::AsShown => &signal.wires,
            };
            for wire in wires.iter().filter(|wire| wire.layer == layer::UNROUTED) {
                let breach = Rule::AirWire.at(wire.layer, wire.from.midpoint(wire.to));
                report.add(breach.hash(signature::of_wire(wire)), &[source]);
            }
        }
    }

    /// An end is loose unless it is on another end, or on the origin of a via, pad or smd.
    pub fn stubs(&self, report: &mut Report) {
        for number in (layer::TOP..=layer::BOTTOM).filter(|_| self.settings.stubs) {
            let mut anchors = HashMap::<(usize, Point), u32>::new();
            let mut tracks = Vec::<(Source, usize, &Wire)>::new();
            for body in self.bodies.on(number) {
                let Some(signal) = body.source.signal() else { continue };
                let mut add = |at| *anchors.entry((signal, at)).or_default() += 1;
                match (&body.form, body.source.id.parent) {
                    (Form::Wire(wire), Parent::Signal(_)) => {
                        [wire.from, wire.to].into_iter().for_each(add);
                        tracks.push((body.source, signal, wire));
                    }
                    // EAGLE rounds the origin of a turned pad in another way.
                    (Form::Land(at), Parent::Element(_)) => {
                        (0..9).for_each(|near| add(*at + Point::new(near % 3 - 1, near / 3 - 1)));
                    }
                    (Form::Land(at), _) => add(*at),
                    _ => {}
                }
            }
            for (source, signal, wire) in tracks {
                let is_loose = |end: &Point| anchors.get(&(signal, *end)) == Some(&1);
                if let Some(end) = [wire.from, wire.to].into_iter().find(is_loose) {
                    report.add(
                        Rule::WireStub.at(number, end).hash(signature::of_wire(wire)),
                        &[source],
                    );
                }
            }
        }
    }
}
