//! The rules about two objects: those that must keep apart, and those that must not meet.

use eyrie_design::{Coord, layer};
use eyrie_shapes::Kind;

use super::Check;
use super::body::{Body, Form, Net, Role};
use super::report::Report;
use super::rule::Rule;
use super::shape::{Gap, Index, PLAY, index};

/// Bodies with an index of their places.
struct Crowd<'a> {
    bodies: Vec<&'a Body>,
    index: Index,
}

impl<'a> Crowd<'a> {
    fn new(bodies: impl Iterator<Item = &'a Body>) -> Self {
        let bodies = Vec::from_iter(bodies);
        Self { index: index(bodies.iter().map(|it| it.shape.envelope(0.0)).enumerate()), bodies }
    }

    /// Those that may be within `reach`, each with its number.
    fn near(&self, body: &Body, reach: Coord) -> impl Iterator<Item = (usize, &'a Body)> {
        let area = body.shape.envelope(f64::from(reach.max(0)) + PLAY);
        self.index.locate_in_envelope_intersecting(area).map(|it| (it.data, self.bodies[it.data]))
    }

    /// Each two of its own that may be within `reach`, once.
    fn pairs(&self, reach: Coord) -> impl Iterator<Item = [(usize, &'a Body); 2]> {
        self.bodies.iter().copied().enumerate().flat_map(move |one| {
            let later = self.near(one.1, reach).filter(move |other| other.0 > one.0);
            later.map(move |other| [one, other])
        })
    }
}

fn too_narrow(one: &Body, other: &Body, allowed: Coord) -> Option<Gap> {
    one.shape.gap(&other.shape, f64::from(allowed) - PLAY)
}

fn is_pour(body: &Body) -> bool {
    matches!(body.form, Form::Pour { .. })
}

/// The design rule for two roles, in their order, between different signals and within one.
fn rule_names(one: Role, other: Role) -> (&'static str, Option<&'static str>) {
    match (one.min(other), one.max(other)) {
        (_, Role::Wire) => ("mdWireWire", None),
        (Role::Wire, Role::Via) => ("mdWireVia", None),
        (Role::Wire, _) => ("mdWirePad", None),
        (Role::Via, _) => ("mdViaVia", None),
        (Role::Pad, Role::Via) => ("mdPadVia", None),
        (Role::Pad, _) => ("mdPadPad", None),
        (Role::Smd, Role::Smd) => ("mdPadPad", Some("mdSmdSmd")),
        (Role::Smd, Role::Pad) => ("mdPadPad", Some("mdSmdPad")),
        (Role::Smd, Role::Via) => ("mdPadVia", Some("mdSmdVia")),
    }
}

impl Check<'_> {
    pub fn pairs(&self, report: &mut Report) {
        let holes = self.bodies.drills.iter().map(|drill| &drill.body);
        let holes = holes.filter(|body| body.source.id.kind == Kind::Hole);
        let edges = Crowd::new(self.bodies.on(layer::DIMENSION).chain(holes));
        for number in layer::TOP..=layer::BOTTOM {
            self.clearances(number, report);
            self.dimension(number, &edges, report);
        }
        self.drill_distances(report);
        self.restricted_areas(report);
        self.keepouts(report);
        self.stop_masks(report);
    }

    /// Pours keep away from other copper by construction, except from pours of their own rank.
    fn clearances(&self, number: u8, report: &mut Report) {
        let roles = [Role::Wire, Role::Smd, Role::Pad, Role::Via];
        let table = roles.map(|one| {
            roles.map(|other| {
                let (apart, within) = rule_names(one, other);
                (self.rules.length(apart), within.map_or(0, |name| self.rules.length(name)))
            })
        });
        let by_rule = table.as_flattened().iter().map(|(apart, within)| *apart.max(within));
        let by_class = self.board.classes.iter().flat_map(|it| &it.clearances).map(|it| it.value);
        let widest = by_rule.chain(by_class).max().unwrap_or(0);
        let (pours, fixed): (Vec<_>, Vec<_>) = self.bodies.on(number).partition(|it| is_pour(it));
        let isolate =
            |body: &Body| if let Form::Pour { isolate, .. } = body.form { isolate } else { 0 };
        for bodies in [fixed, pours] {
            let reach = bodies.iter().map(|body| isolate(body)).fold(widest, Coord::max);
            for [(_, one), (_, other)] in Crowd::new(bodies.into_iter()).pairs(reach) {
                let (a, b) = (one.source, other.source);
                let (apart, within) = table[a.role as usize][b.role as usize];
                let allowed = match (one.form, other.form) {
                    (Form::Pour { rank, .. }, Form::Pour { rank: rival, .. }) if rank != rival => {
                        continue;
                    }
                    _ if a.net != b.net => {
                        let class = |body: &Body| self.signal(body.source).map_or(0, |it| it.class);
                        let by_class = self.board.class_clearance(class(one), class(other));
                        apart.max(by_class).max(isolate(one)).max(isolate(other))
                    }
                    _ if within > 0 && !a.shares_package(b) => within,
                    _ => continue,
                };
                let limit = (f64::from(allowed) - PLAY).max(0.5);
                if let Some(gap) = one.shape.gap(&other.shape, limit) {
                    let rule = if gap.width <= 0.5 { Rule::Overlap } else { Rule::Clearance };
                    report.add_pair(
                        rule.at(number, gap.at).lengths(gap.width, allowed),
                        one,
                        other,
                    );
                    if report.is_full(Rule::Overlap) {
                        return;
                    }
                }
            }
        }
    }

    fn dimension(&self, number: u8, edges: &Crowd, report: &mut Report) {
        let allowed = self.rules.length("mdCopperDimension");
        let counts = |body: &&Body| match body.source.net {
            Net::None => false,
            Net::Lone(..) => true,
            Net::Signal(signal) => !self.board.signals[signal].contact_refs.is_empty(),
        };
        for body in self.bodies.on(number).filter(|it| allowed > 0 && !is_pour(it)).filter(counts) {
            for (_, edge) in edges.near(body, allowed) {
                if let Some(gap) = too_narrow(body, edge, allowed) {
                    let breach = Rule::Dimension.at(number, gap.at).lengths(gap.width, allowed);
                    report.add_pair(breach, body, edge);
                }
            }
        }
    }

    fn drill_distances(&self, report: &mut Report) {
        let (drills, allowed) = (&self.bodies.drills, self.rules.length("mdDrill"));
        for [(a, one), (b, other)] in Crowd::new(drills.iter().map(|it| &it.body)).pairs(allowed) {
            let are_vias = [one, other].iter().all(|body| body.source.id.kind == Kind::Via);
            let shared =
                self.settings.reached(drills[a].extent).filter(|it| drills[b].extent.contains(*it));
            if are_vias && shared.count() <= 1 {
                continue;
            } else if report.is_full(Rule::DrillDistance) {
                return;
            } else if let Some(gap) = too_narrow(one, other, allowed) {
                let breach = Rule::DrillDistance.at(layer::DIMENSION, gap.at);
                report.add_pair(breach.lengths(gap.width, allowed), one, other);
            }
        }
    }

    fn restricted_areas(&self, report: &mut Report) {
        if !self.settings.restrict {
            return;
        }
        for (side, number) in [(layer::TOP, layer::T_RESTRICT), (layer::BOTTOM, layer::B_RESTRICT)]
        {
            let areas = Crowd::new(self.bodies.on(number));
            for body in self.bodies.on(side).filter(|body| !is_pour(body)) {
                let others =
                    areas.near(body, 0).filter(|it| !it.1.source.shares_package(body.source));
                self.meetings(Rule::Restrict, side, others.map(|it| (body, it.1)), report);
            }
        }
        let areas = Crowd::new(self.bodies.on(layer::V_RESTRICT));
        for &side in self.rules.copper_layers() {
            // Each via once, on the topmost layer that it has.
            let starts_here = |body: &&Body| {
                self.via(body.source)
                    .is_some_and(|via| self.settings.reached(via.extent).next() == Some(side))
            };
            for via in self.bodies.on(side).filter(starts_here) {
                let pairs = areas.near(via, 0).map(|it| (via, it.1));
                self.meetings(Rule::Restrict, layer::V_RESTRICT, pairs, report);
            }
        }
    }

    fn keepouts(&self, report: &mut Report) {
        for number in [layer::T_KEEPOUT, layer::B_KEEPOUT] {
            let areas = Crowd::new(self.bodies.on(number));
            let pairs = areas.pairs(0).map(|[one, other]| (one.1, other.1));
            let foreign = pairs.filter(|(a, b)| a.source.id.parent != b.source.id.parent);
            self.meetings(Rule::Keepout, number, foreign, report);
        }
    }

    fn stop_masks(&self, report: &mut Report) {
        for (number, print) in [
            (layer::T_STOP, [layer::T_PLACE, layer::T_NAMES, layer::T_VALUES]),
            (layer::B_STOP, [layer::B_PLACE, layer::B_NAMES, layer::B_VALUES]),
        ] {
            let openings = Crowd::new(self.bodies.on(number));
            for body in print.into_iter().flat_map(|print| self.bodies.on(print)) {
                self.meetings(
                    Rule::StopMask,
                    number,
                    openings.near(body, 0).map(|it| (body, it.1)),
                    report,
                );
            }
        }
    }

    fn meetings<'a>(
        &self,
        rule: Rule,
        number: u8,
        pairs: impl Iterator<Item = (&'a Body, &'a Body)>,
        report: &mut Report,
    ) {
        for (one, other) in pairs {
            if report.is_full(rule) {
                return;
            } else if let Some(at) = one.shape.overlap(&other.shape) {
                let is_unasked = rule == Rule::StopMask && self.settings.stop.is_none();
                report.add_pair(rule.at(number, at).warning_if(is_unasked), one, other);
            }
        }
    }
}
