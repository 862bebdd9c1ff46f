//! The rules, with EAGLE's numbers for them.

use crate::Severity;

#[derive(Clone, Copy)]
pub(super) struct Rule {
    pub kind: &'static str,
    pub code: Option<u16>,
    pub severity: Severity,
    /// Whether its findings lie where EAGLE puts them, as a signature needs. EAGLE places those of
    /// a whole part by a box that depends on the computer's fonts.
    pub has_known_place: bool,
}

impl Rule {
    const fn numbered(code: u16, kind: &'static str) -> Self {
        let severity = if code < 200 { Severity::Warning } else { Severity::Error };
        Self { kind, code: Some(code), severity, has_known_place: true }
    }

    const fn placed_elsewhere(self) -> Self {
        Self { has_known_place: false, ..self }
    }

    const fn unnumbered(severity: Severity, kind: &'static str) -> Self {
        Self { kind, code: None, severity, has_known_place: false }
    }

    const fn warning(kind: &'static str) -> Self {
        Self::unnumbered(Severity::Warning, kind)
    }

    const fn error(kind: &'static str) -> Self {
        Self::unnumbered(Severity::Error, kind)
    }

    const fn difference(kind: &'static str) -> Self {
        Self::unnumbered(Severity::Consistency, kind)
    }
}

pub(super) const OPEN_PIN: Rule = Rule::numbered(101, "open-pin");
pub(super) const SUPPLY_PIN_NAME: Rule = Rule::numbered(102, "supply-pin-name");
pub(super) const NC_PIN_CONNECTED: Rule = Rule::numbered(103, "nc-pin-connected");
pub(super) const POWER_PIN_NAME: Rule = Rule::numbered(104, "power-pin-name");
pub(super) const NO_PINS: Rule = Rule::numbered(105, "no-pins");
pub(super) const ONE_PIN: Rule = Rule::numbered(106, "one-pin");
pub(super) const JUNCTION_ON_OTHER_NET: Rule = Rule::numbered(107, "junction-on-other-net");
pub(super) const MISSING_JUNCTION: Rule = Rule::numbered(108, "missing-junction");
pub(super) const CLOSE_WIRES: Rule = Rule::numbered(109, "close-wires");
pub(super) const CLOSE_NETS: Rule = Rule::numbered(110, "close-nets");
pub(super) const NET_OVER_PIN: Rule = Rule::numbered(111, "net-over-pin");
pub(super) const PINS_OVERLAP: Rule = Rule::numbered(112, "pins-overlap");
pub(super) const NO_VALUE: Rule = Rule::numbered(113, "no-value").placed_elsewhere();
pub(super) const UNPLACED_INPUT: Rule = Rule::numbered(114, "unplaced-input").placed_elsewhere();
pub(super) const UNMARKED_SEGMENT: Rule = Rule::numbered(115, "unmarked-segment");
pub(super) const HIDDEN_CONNECTION: Rule = Rule::numbered(116, "hidden-connection");
pub(super) const OPEN_SUPPLY_PIN: Rule = Rule::numbered(117, "open-supply-pin");
pub(super) const PORT_WITHOUT_LABEL: Rule = Rule::numbered(118, "port-without-label");

pub(super) const SUPPLY_ON_SEVERAL_NETS: Rule = Rule::numbered(201, "supply-on-several-nets");
pub(super) const OPEN_INPUT: Rule = Rule::numbered(202, "open-input");
pub(super) const OPEN_EXTERNAL_OUTPUT: Rule = Rule::numbered(203, "open-external-output");
pub(super) const OPEN_POWER_PIN: Rule = Rule::numbered(204, "open-power-pin");
pub(super) const NO_SUPPLY: Rule = Rule::numbered(205, "no-supply").placed_elsewhere();
pub(super) const SEVERAL_OUTPUTS: Rule = Rule::numbered(206, "several-outputs");
pub(super) const OUTPUT_AND_OC: Rule = Rule::numbered(207, "output-and-oc");
pub(super) const OUTPUT_AND_SUPPLY: Rule = Rule::numbered(208, "output-and-supply");
pub(super) const ONLY_INPUTS: Rule = Rule::numbered(209, "only-inputs");
pub(super) const PORT_DIRECTION: Rule = Rule::numbered(213, "port-direction");

pub(super) const UNPLACED_MUST_GATE: Rule = Rule::error("unplaced-must-gate");
pub(super) const NET_NOT_IN_BUS: Rule = Rule::warning("net-not-in-bus");
pub(super) const SEGMENT_APART: Rule = Rule::warning("segment-apart");
pub(super) const OPEN_INPUT_PORT: Rule = Rule::error("open-input-port");
pub(super) const PORT_WITHOUT_NET: Rule = Rule::error("port-without-net");
pub(super) const PORT_NAME: Rule = Rule::error("port-name");
pub(super) const PORT_BUS: Rule = Rule::error("port-bus");

pub(super) const NOT_ON_BOARD: Rule = Rule::difference("not-on-board");
pub(super) const NOT_IN_SCHEMATIC: Rule = Rule::difference("not-in-schematic");
pub(super) const DIFFERENT_VALUE: Rule = Rule::difference("different-value");
pub(super) const DIFFERENT_POPULATE: Rule = Rule::difference("different-populate");
pub(super) const DIFFERENT_PACKAGE: Rule = Rule::difference("different-package");
pub(super) const DIFFERENT_CONNECTION: Rule = Rule::difference("different-connection");
pub(super) const DIFFERENT_ROUTE: Rule = Rule::difference("different-route");
pub(super) const MISSING_ATTRIBUTE: Rule = Rule::difference("missing-attribute");
pub(super) const DIFFERENT_ATTRIBUTE: Rule = Rule::difference("different-attribute");
pub(super) const DIFFERENT_CLASS: Rule = Rule::difference("different-class");
pub(super) const DIFFERENT_CLASS_RULE: Rule = Rule::difference("different-class-rule");
pub(super) const DIFFERENT_VARIANT: Rule = Rule::difference("different-variant");
