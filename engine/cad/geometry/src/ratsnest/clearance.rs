//! How far one polygon keeps from each thing near it.

use std::sync::Arc;

use eyrie_design::{Board, Coord, Polygon};

use super::copper::{Body, Copper, Joint, Role};

pub(super) struct Clearances {
    signal: usize,
    to_wire: f64,
    to_pad: f64,
    to_via: f64,
    /// `None` if the outline of the board does not count.
    to_edge: Option<f64>,
    to_hole: f64,
    /// The net class of each signal, and what is asked towards each class that occurs.
    classes: Arc<[u8]>,
    by_class: Vec<f64>,
    to_no_class: f64,
    /// `None` if the polygon has no thermals.
    thermal_gap: Option<f64>,
}

impl Clearances {
    pub fn new(board: &Board, copper: &Copper, signal: usize, polygon: &Polygon) -> Self {
        let (own, rules) = (&board.signals[signal], &copper.rules);
        let has_rules = !own.is_outlines();
        let isolate = polygon.isolate.unwrap_or(0).max(0);
        let at_least = |rule: Coord| f64::from(if has_rules { rule.max(isolate) } else { isolate });
        let to_edge = rules.length("mdCopperDimension");
        let to_class = |class| at_least(board.class_clearance(own.class, class));
        let mut by_class =
            vec![0.0; copper.used_classes.last().map_or(0, |it| usize::from(*it) + 1)];
        copper.used_classes.iter().for_each(|it| by_class[usize::from(*it)] = to_class(*it));
        Self {
            signal,
            to_wire: at_least(rules.length("mdWireWire")),
            to_pad: at_least(rules.length("mdWirePad")),
            to_via: at_least(rules.length("mdWireVia")),
            to_edge: (to_edge > 0).then(|| at_least(to_edge)),
            to_hole: at_least(to_edge),
            classes: copper.classes.clone(),
            by_class,
            to_no_class: to_class(0),
            thermal_gap: polygon.thermals.then(|| rules.length("slThermalIsolate").max(0).into()),
        }
    }

    pub fn widest(&self) -> f64 {
        let all = [self.to_wire, self.to_pad, self.to_via, self.to_hole, self.to_no_class];
        all.iter().chain(&self.by_class).chain(&self.thermal_gap).copied().fold(0.0, f64::max)
    }

    fn to_class_of(&self, signal: usize) -> f64 {
        self.by_class[usize::from(self.classes[signal])]
    }

    /// To a wire or polygon of another signal.
    pub fn to_signal(&self, signal: usize) -> f64 {
        self.to_wire.max(self.to_class_of(signal))
    }

    /// `None` for something that the copper flows over.
    pub fn to(&self, body: &Body) -> Option<f64> {
        let by_class = match body.conductor {
            Some(own) if own.signal == self.signal => {
                return self.thermal_gap.filter(|_| own.joint != Joint::Solid);
            }
            Some(other) => self.to_class_of(other.signal),
            None => self.to_no_class,
        };
        match body.role {
            Role::Wire => Some(self.to_wire.max(by_class)),
            Role::Pad => Some(self.to_pad.max(by_class)),
            Role::Via => Some(self.to_via.max(by_class)),
            Role::Edge => self.to_edge,
            Role::Hole => Some(self.to_hole),
            Role::Keepout => Some(0.0),
        }
    }
}
