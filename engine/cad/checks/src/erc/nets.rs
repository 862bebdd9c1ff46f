//! The rules about a whole net.

use eyrie_design::{Direction, Keyword, bus_members};
use rustc_hash::FxHashSet;

use super::report::Report;
use super::rule;
use super::wiring::{DrawnNet, PartPin, Wiring};

/// `on_busses` has the segments that end on a bus.
pub(super) fn check(wiring: &Wiring, on_busses: &FxHashSet<usize>, report: &mut Report) {
    let leaving = leaving_nets(wiring);
    for net in &wiring.nets {
        if !net.is_incomplete && !leaving.contains(net.name) {
            check_reach(wiring, net, report);
        }
        check_drivers(wiring, net, report);
        check_marks(wiring, net, on_busses, report);
    }
}

/// The nets that lead to a port, of this module or of one that it uses, and may have pins beyond.
fn leaving_nets(wiring: &Wiring) -> FxHashSet<String> {
    let module = wiring.module.map(|module| &wiring.schematic.modules[module as usize]);
    let ports = module.iter().flat_map(|module| &module.ports).map(|port| port.name.as_str());
    let to_ports = wiring.segments.iter().filter(|it| !it.segment.port_refs.is_empty());
    let names = FxHashSet::from_iter(ports.chain(to_ports.map(|it| it.name)));
    names.into_iter().flat_map(|name| bus_members(name).into_iter().chain([name.into()])).collect()
}

/// Whether the net leads anywhere.
fn check_reach(wiring: &Wiring, net: &DrawnNet, report: &mut Report) {
    let (name, pins) = (net.name, wiring.pins_of(net));
    let anywhere = || net.segments.iter().find_map(|segment| wiring.middle_of(*segment));
    if net.pins.is_empty() {
        // A net of which nothing is drawn is a leftover, which nobody could find and delete.
        if let Some(place) = anywhere() {
            report.add(rule::NO_PINS, Some(place), &[name], format!("net {name} has no pin"));
        }
        return;
    }
    let mut real = pins.clone().filter(|pin| pin.has_pad || !pin.is(Direction::Sup));
    if let (Some(pin), None) = (real.next(), real.next()) {
        let message = format!("net {name} has only one pin, {pin}");
        report.add(rule::ONE_PIN, pin.place.or_else(anywhere), &[name], message);
    }
    if pins.clone().all(|pin| pin.is(Direction::In)) {
        for pin in pins {
            let message = format!("nothing drives input {pin} on net {name}");
            report.add(rule::ONLY_INPUTS, pin.place, &[name], message);
        }
    }
}

/// Whether its outputs work against each other.
fn check_drivers(wiring: &Wiring, net: &DrawnNet, report: &mut Report) {
    let (name, pins) = (net.name, wiring.pins_of(net));
    let with = |direction| pins.clone().filter(move |pin| pin.is(direction));
    let outputs = with(Direction::Out).count();
    for pin in with(Direction::Out).filter(|_| outputs > 1) {
        let message = format!("output {pin} is one of {outputs} on net {name}");
        report.add(rule::SEVERAL_OUTPUTS, pin.place, &[name], message);
    }
    for (rule, other, what) in [
        (rule::OUTPUT_AND_OC, Direction::Oc, "an open collector"),
        (rule::OUTPUT_AND_SUPPLY, Direction::Sup, "a supply"),
    ] {
        if outputs == 0 || with(other).next().is_none() {
            continue;
        }
        for pin in with(Direction::Out).chain(with(other)) {
            let direction = pin.pin.direction.word();
            let message =
                format!("net {name} joins an output and {what}, at {direction} pin {pin}");
            report.add(rule, pin.place, &[name, direction], message);
        }
    }
}

/// Whether each of several segments shows that the net goes on elsewhere.
fn check_marks(wiring: &Wiring, net: &DrawnNet, on_busses: &FxHashSet<usize>, report: &mut Report) {
    let drawn = net.segments.iter().filter_map(|index| Some((index, wiring.middle_of(*index)?)));
    if drawn.clone().count() < 2 {
        return;
    }
    let is_supply = |pin: &PartPin| pin.is(Direction::Sup);
    for (index, place) in drawn {
        let stretch = &wiring.segments[*index];
        let has_supply = stretch.pins.iter().map(|pin| &wiring.pins[*pin]).any(is_supply);
        if stretch.segment.labels.is_empty() && !has_supply && !on_busses.contains(index) {
            let name = net.name;
            let message =
                format!("no label, supply pin or bus shows that this segment is of net {name}");
            report.add(rule::UNMARKED_SEGMENT, Some(place), &[name], message);
        }
    }
}
