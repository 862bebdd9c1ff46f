//! The rules about one object: its size, its layer and its form.

use eyrie_design::{Class, Coord, Font, Point, Wire, WireStyle, layer};
use eyrie_geometry::stroke_width;
use eyrie_shapes::{Kind, Parent};

use super::Check;
use super::body::{Body, Drill, Form, Source};
use super::report::Report;
use super::rule::Rule;
use super::settings::Drilling;
use super::signature;

/// Files before version 8 round lengths to a tenth of a micrometre.
const FILE_PRECISION: f64 = 32.0;
/// In degrees.
const ANGLE_TOLERANCE: f64 = 0.1;

impl Check<'_> {
    pub fn singles(&self, report: &mut Report) {
        for (&number, bodies) in &self.bodies.layers {
            for body in bodies.iter().filter(|body| !matches!(body.form, Form::Pour { .. })) {
                self.layer_and_outline(number, body, report);
                if layer::is_copper(number) {
                    self.width(number, body, report);
                    self.manner(number, body, report);
                }
            }
        }
        self.bodies.drills.iter().for_each(|drill| self.drill(drill, report));
    }

    /// The larger of a design rule and what the object's net class asks.
    fn least(&self, rule: Coord, source: Source, of_class: fn(&Class) -> Coord) -> Coord {
        let number = self.signal(source).map(|signal| signal.class);
        let class = self.board.classes.iter().find(|class| Some(class.number) == number);
        class.map_or(0, of_class).max(rule)
    }

    fn layer_and_outline(&self, number: u8, body: &Body, report: &mut Report) {
        let mut add = |breach| report.add(breach, &[body.source]);
        if matches!(number, layer::PADS | layer::VIAS) {
            add(Rule::LayerAbuse.at(number, body.shape.center()));
        } else if layer::is_copper(number) && !self.rules.copper_layers().contains(&number) {
            // A package may provide for inner layers that a board does not need.
            let is_spare = matches!(body.source.id.parent, Parent::Element(_))
                && body.source.id.kind != Kind::Smd;
            add(Rule::LayerSetup.at(number, body.shape.center()).warning_if(is_spare));
        }
        if matches!(body.form, Form::Polygon(_) | Form::Outline(_))
            && matches!(number, 1..=16 | layer::DIMENSION | layer::T_KEEPOUT..=layer::B_RESTRICT)
            && let Some(at) = body.shape.self_crossing()
        {
            add(Rule::InvalidPolygon.at(number, at));
        }
    }

    fn width(&self, number: u8, body: &Body, report: &mut Report) {
        let (width, wire) = match &body.form {
            Form::Wire(wire) => (wire.width, Some(wire)),
            Form::Polygon(edge) | Form::Outline(edge) if self.settings.polygon_width => {
                (edge.width, Some(edge))
            }
            Form::Strokes(width) => (*width, None),
            Form::Text(lettering) => (stroke_width(lettering), None),
            _ => return,
        };
        let allowed = self.least(self.least_width, body.source, |class| class.width);
        if width < allowed {
            let at = wire.map_or(body.shape.center(), |wire| wire.from.midpoint(wire.to).into());
            let at =
                if wire.is_some_and(|wire| wire.curve != 0.0) { body.shape.start() } else { at };
            let breach = Rule::Width.at(number, at).lengths(width, allowed);
            report.add(breach.hash(wire.and_then(signature::of_wire)), &[body.source]);
        }
    }

    /// How copper is drawn: font, style, angle and grid.
    fn manner(&self, number: u8, body: &Body, report: &mut Report) {
        let (source, settings) = (body.source, &self.settings);
        let mut add =
            |rule: Rule, at: Point, hash| report.add(rule.at(number, at).hash(hash), &[source]);
        let is_off_grid = |at: &Point| settings.grid && self.is_off_grid(*at);
        match body.form {
            Form::Text(text)
                if settings.font
                    && text.font != Font::Vector
                    && !self.design.settings.always_vector_font =>
            {
                add(Rule::NoVectorFont, text.at, None);
            }
            Form::Land(at) if is_off_grid(&at) => add(Rule::OffGrid, at, None),
            Form::Wire(wire) => {
                let middle = wire.from.midpoint(wire.to);
                let has_contacts =
                    self.signal(source).is_some_and(|it| !it.contact_refs.is_empty());
                if wire.style != WireStyle::Continuous && has_contacts {
                    add(Rule::WireStyle, middle, None);
                }
                if settings.angle
                    && matches!(source.id.parent, Parent::Signal(_))
                    && is_askew(&wire)
                {
                    add(Rule::Angle, middle, signature::of_wire(&wire));
                }
                if let Some(end) = [wire.from, wire.to].into_iter().find(is_off_grid) {
                    add(Rule::OffGrid, end, None);
                }
            }
            _ => {}
        }
    }

    fn is_off_grid(&self, at: Point) -> bool {
        let pitch = self.design.grid.distance * self.design.grid.distance_unit.editor_units();
        let is_off = |it: f64| (it - (it / pitch).round() * pitch).abs() > FILE_PRECISION / 2.0;
        is_off(at.x.into()) || is_off(at.y.into())
    }

    fn drill(&self, Drill { body, diameter, extent }: &Drill, report: &mut Report) {
        let (source, at) = (body.source, body.shape.start());
        let is_via = source.id.kind == Kind::Via;
        let drilling = if is_via { self.settings.drilling(*extent) } else { Drilling::Through };
        if drilling == Drilling::Impossible {
            report.add(Rule::LayerSetup.at(layer::VIAS, at), &[source]);
        }
        let size = match self.via(source).filter(|via| self.rules.is_micro_via(via)) {
            Some(_) => (Rule::MicroViaSize, self.rules.length("msMicroVia")),
            None => (Rule::DrillSize, self.least(self.least_drill, source, |class| class.drill)),
        };
        let ratio = match drilling {
            Drilling::Blind { depth: Some(depth) } => {
                (depth * self.settings.blind_via_ratio).round()
            }
            _ => 0.0,
        };
        let mut limits = [size, (Rule::BlindViaRatio, ratio as Coord)].into_iter();
        if let Some((rule, allowed)) = limits.find(|(_, allowed)| diameter < allowed) {
            let breach = rule.at(layer::DIMENSION, at).lengths(*diameter, allowed);
            report.add(breach.hash(Some(signature::of_drill(&body.shape))), &[source]);
        }
    }
}

fn is_askew(wire: &Wire) -> bool {
    let (x, y) = (wire.to - wire.from).to_f64();
    let turn = y.atan2(x).to_degrees().rem_euclid(45.0);
    let strays = x.abs().min(y.abs()).min((x.abs() - y.abs()).abs());
    wire.curve == 0.0 && turn.min(45.0 - turn) > ANGLE_TOLERANCE && strays > FILE_PRECISION
}
