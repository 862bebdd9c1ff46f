//! The rules about one pin or one part.

use std::collections::BTreeSet;

use eyrie_design::{AddLevel, Attribute, Direction, GateId, PartDevice};
use rustc_hash::FxHashMap;

use super::report::{Place, Report};
use super::rule;
use super::wiring::{PartPin, Wiring, part_place};

/// By the name of each supply pin that is placed, the nets of other names that such pins are on.
type Supplies<'a> = FxHashMap<&'a str, BTreeSet<&'a str>>;

/// EAGLE lets the pins of larger gates stay open, unless they are inputs or need power.
const SMALL_GATE: usize = 2;

pub(super) fn check(wiring: &Wiring, report: &mut Report) {
    let mut supplies = Supplies::default();
    for pin in wiring.pins.iter().filter(|pin| pin.is(Direction::Sup) && pin.place.is_some()) {
        let other = wiring.net_on(pin).filter(|net| *net != pin.name());
        supplies.entry(pin.name()).or_default().extend(other);
    }
    let parts = 0..wiring.circuit.parts.len() as u32;
    let places = parts.map(|part| part_place(wiring.circuit, wiring.links, wiring.module, part));
    let places = Vec::from_iter(places);
    for pin in &wiring.pins {
        if pin.is(Direction::Pwr)
            && pin.segment.is_none()
            && let Some(other) = supplies.get(pin.name()).and_then(BTreeSet::first)
        {
            let name = pin.name();
            let text = format!(
                "power pin {pin} was taken to be on net {name}, though a supply pin {name} is on {other}"
            );
            report.note_in(wiring.module, text);
        }
        match wiring.net_on(pin) {
            Some(net) => check_connected(pin, net, &supplies, report),
            None if pin.place.is_some() => check_open(wiring, pin, &supplies, report),
            None => check_unplaced(wiring, pin, places[pin.id.part as usize], &supplies, report),
        }
    }
    for (part, place) in (0..).zip(places).filter(|(_, place)| place.is_some()) {
        check_part(wiring, part, place, report);
    }
}

fn check_connected(pin: &PartPin, net: &str, supplies: &Supplies, report: &mut Report) {
    let (name, place) = (pin.name(), pin.place);
    match pin.pin.direction {
        Direction::Nc => {
            let message = format!("pin {pin} is to stay open, but is on net {net}");
            report.add(rule::NC_PIN_CONNECTED, place, &[&pin.instance, name, net], message);
        }
        Direction::Pwr if name != net => {
            let message = format!("power pin {pin} is on net {net}");
            report.add(rule::POWER_PIN_NAME, place, &[&pin.instance, name, net], message);
        }
        Direction::Sup if name != net => {
            let message = format!("supply pin {name} is on net {net}");
            report.add(rule::SUPPLY_PIN_NAME, place, &[name, net], message);
            if let Some(nets) = supplies.get(name).filter(|nets| nets.len() > 1) {
                let nets = Vec::from_iter(nets.iter().copied()).join(", ");
                let message = format!("supply pins {name} are on several nets: {nets}");
                report.add(rule::SUPPLY_ON_SEVERAL_NETS, place, &[name, &nets], message);
            }
        }
        _ => {}
    }
}

fn check_open(wiring: &Wiring, pin: &PartPin, supplies: &Supplies, report: &mut Report) {
    let (rule, what) = match pin.pin.direction {
        Direction::Nc => return,
        Direction::Sup => {
            let message = format!("supply pin {} has no net", pin.name());
            report.add(rule::OPEN_SUPPLY_PIN, pin.place, &[pin.name()], message);
            return;
        }
        Direction::In => (rule::OPEN_INPUT, "input pin"),
        Direction::Pwr if supplies.contains_key(pin.name()) => return,
        Direction::Pwr => (rule::OPEN_POWER_PIN, "power pin"),
        Direction::Out | Direction::Oc if is_external(wiring, pin.id.part) => {
            (rule::OPEN_EXTERNAL_OUTPUT, "the external device's output")
        }
        _ if pin.gate_size <= SMALL_GATE => (rule::OPEN_PIN, "pin"),
        _ => return,
    };
    report.add(rule, pin.place, &[&pin.instance, pin.name()], format!("{what} {pin} has no net"));
}

fn is_external(wiring: &Wiring, index: u32) -> bool {
    let part = &wiring.circuit.parts[index as usize];
    wiring.links.device(wiring.schematic, index).is_some_and(|device| {
        let lists = [&part.attributes, device.device.attributes(&part.technology)];
        lists.iter().any(|list| Attribute::find(list, "_EXTERNAL_").is_some())
    })
}

fn check_unplaced(
    wiring: &Wiring,
    pin: &PartPin,
    place: Option<Place>,
    supplies: &Supplies,
    report: &mut Report,
) {
    let name = pin.name();
    if pin.is(Direction::Pwr) && !supplies.contains_key(name) {
        let message = format!("no supply pin feeds power pin {pin}, whose gate is not placed");
        report.add(rule::NO_SUPPLY, place, &[&pin.instance, name], message);
    } else if pin.is(Direction::In)
        && place.is_some()
        && let Some(device) = wiring.links.device(wiring.schematic, pin.id.part)
    {
        let part = &wiring.circuit.parts[pin.id.part as usize].name;
        let gate = &device.set.gates[pin.id.gate as usize].name;
        let message = format!("gate {gate} of {part} is not placed, so its input {name} is open");
        report.add(rule::UNPLACED_INPUT, place, &[part, gate, name], message);
    }
}

fn check_part(wiring: &Wiring, index: u32, place: Option<Place>, report: &mut Report) {
    let Some(PartDevice { set, device, .. }) = wiring.links.device(wiring.schematic, index) else {
        return;
    };
    let part = &wiring.circuit.parts[index as usize];
    let name = &part.name;
    let of_library = || Attribute::value_in(device.attributes(&part.technology), "VALUE");
    if set.user_value && part.value.as_deref().or_else(of_library).is_none_or(str::is_empty) {
        report.add(rule::NO_VALUE, place, &[name], format!("part {name} has no value"));
    }
    for (number, gate) in (0..).zip(&set.gates).filter(|(_, it)| it.add_level == AddLevel::Must) {
        let link = wiring.links.gate(GateId { part: index, gate: number });
        if link.is_some_and(|link| link.instance.is_none()) {
            let (gate, device) = (&gate.name, set.full_name(&device.name, &part.technology));
            let message = format!("gate {gate} of {name} ({device}) must be placed");
            report.add(rule::UNPLACED_MUST_GATE, place, &[gate, name, &device], message);
        }
    }
}
