//! The rules about the ports of modules.

use eyrie_design::{Direction, Keyword, Module, ModuleInstance, Port, PortRef, bus_members};
use eyrie_geometry::port_position;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use super::report::{Place, Report};
use super::rule;
use super::wiring::{DrawnNet, Stretch, Wiring};

/// A module instance.
#[derive(Clone, Copy)]
struct Use<'a> {
    module: &'a Module,
    instance: &'a ModuleInstance,
    drawing: DrawingId,
    index: u32,
}

impl Use<'_> {
    fn place(self, port: usize) -> Option<Place> {
        let at = port_position(self.module, self.module.ports.get(port)?);
        let item = ItemId::new(self.drawing, Parent::ModuleInstance(self.index), Kind::Port, port);
        Some(Place { item, at: self.instance.placement().point(at) })
    }
}

pub(super) fn check(wirings: &[Wiring], report: &mut Report) {
    let mut first_uses = FxHashMap::default();
    for wiring in wirings {
        for (module, used) in check_outside(wiring, report) {
            first_uses.entry(module).or_insert(used);
        }
    }
    for wiring in wirings {
        let Some(module) = wiring.module else { continue };
        match first_uses.get(&module) {
            Some(used) => check_inside(wiring, *used, report),
            None => {
                let name = &wiring.schematic.modules[module as usize].name;
                report.note(format!("module {name} is not used, so its ports were not checked"));
            }
        }
    }
}

/// Checks what a circuit draws to the modules that it uses, and gives those.
fn check_outside<'a>(wiring: &Wiring<'a>, report: &mut Report) -> Vec<(u32, Use<'a>)> {
    let references = || {
        let segments = wiring.segments.iter();
        segments.flat_map(|it| it.segment.port_refs.iter().map(move |port| (it, port)))
    };
    let key = |stretch: &Stretch, to: &'a PortRef| (stretch.drawing, &to.module_instance, &to.port);
    let mut drawn = FxHashMap::from_iter(references().map(|(it, port)| (key(it, port), it)));
    let mut uses = Vec::new();
    for (number, sheet) in wiring.circuit.sheets.iter().enumerate() {
        for (index, instance) in (0..).zip(&sheet.module_instances) {
            let (name, drawing) = (&instance.name, wiring.drawing(number));
            let Some(module) = wiring.links.module_of(number as u32, index) else {
                let text = format!("the file lacks the module of {name}, which was not checked");
                report.note_in(wiring.module, text);
                continue;
            };
            let used = Use {
                module: &wiring.schematic.modules[module as usize],
                instance,
                drawing,
                index,
            };
            uses.push((module, used));
            for (position, Port { name: port, direction, .. }) in
                used.module.ports.iter().enumerate()
            {
                match drawn.remove(&(drawing, name, port)) {
                    Some(outer) if !fits(wiring, outer, port) => {
                        let (kind, outer) = (kind_of(outer.is_bus()).to_lowercase(), outer.name);
                        let message = format!("{kind} {outer} does not fit port {port} of {name}");
                        report.add(rule::PORT_BUS, used.place(position), &[outer, port], message);
                    }
                    None if *direction == Direction::In => {
                        let message = format!("input port {port} of {name} has no net");
                        report.add(
                            rule::OPEN_INPUT_PORT,
                            used.place(position),
                            &[name, port],
                            message,
                        );
                    }
                    _ => {}
                }
            }
        }
    }
    for (stretch, to) in references().filter(|(it, port)| drawn.contains_key(&key(it, port))) {
        let (PortRef { module_instance, port, .. }, net) = (to, stretch.name);
        let text = format!(
            "the file lacks port {port} of {module_instance}, so {net} was checked without it"
        );
        report.note_in(wiring.module, text);
    }
    uses
}

fn kind_of(is_bus: bool) -> &'static str {
    if is_bus { "Bus" } else { "Net" }
}

fn is_bus(port: &str) -> bool {
    bus_members(port) != [port]
}

/// A bus fits if it has the port's nets, or as many of other names.
fn fits(wiring: &Wiring, outer: &Stretch, port: &str) -> bool {
    let inside = bus_members(port);
    match wiring.busses.get(outer.name).filter(|_| outer.is_bus()) {
        Some(nets) => nets.len() == inside.len() || inside.iter().all(|net| nets.contains(net)),
        None => !is_bus(port),
    }
}

/// Checks a module's ports against its own nets. What has no place inside is shown at `used`.
fn check_inside(wiring: &Wiring, used: Use, report: &mut Report) {
    let module = &used.module.name;
    let busses =
        Vec::from_iter((0..wiring.segments.len()).filter(|it| wiring.segments[*it].is_bus()));
    for (index, Port { name, direction, .. }) in used.module.ports.iter().enumerate() {
        let (place, members) = (used.place(index), bus_members(name));
        if members
            .iter()
            .any(|it| it.is_empty() || it.contains("..") || it.contains(char::is_whitespace))
        {
            let message = format!("'{name}' in module {module} is no name for a port");
            report.add(rule::PORT_NAME, place, &[name], message);
            continue;
        }
        let kind = kind_of(is_bus(name));
        let word = kind.to_lowercase();
        let segments = if is_bus(name) {
            let has_all = |nets: &FxHashSet<String>| members.iter().all(|it| nets.contains(it));
            let carries = |it: &usize| has_all(&wiring.busses[wiring.segments[*it].name]);
            busses.iter().copied().filter(carries).collect()
        } else {
            wiring.net(name).map(|net| net.segments.clone()).unwrap_or_default()
        };
        if segments.is_empty() {
            let message = format!("module {module} has no {word} for its port {name}");
            report.add(rule::PORT_WITHOUT_NET, place, &[&word, name], message);
        } else if segments.iter().all(|it| wiring.segments[*it].segment.labels.is_empty()) {
            let place = segments.iter().find_map(|segment| wiring.middle_of(*segment));
            let message = format!("{word} {name} leads to a port, but has no label");
            report.add(rule::PORT_WITHOUT_LABEL, place, &[kind, name], message);
        }
        let mut nets = members.iter().filter_map(|name| wiring.net(name));
        if nets.any(|net| contradicts(wiring, net, *direction)) {
            let direction = direction.word();
            let message =
                format!("the pins in module {module} do not suit its {direction} port {name}");
            report.add(rule::PORT_DIRECTION, place, &[name, direction], message);
        }
    }
}

/// Of EAGLE's rule only the case of `io` is known. The others are plain contradictions.
fn contradicts(wiring: &Wiring, net: &DrawnNet, port: Direction) -> bool {
    let pins = || wiring.pins_of(net);
    let has = |direction| pins().any(|pin| pin.is(direction));
    match port {
        Direction::Io => has(Direction::Pwr),
        Direction::In | Direction::Oc | Direction::Hiz => has(Direction::Out),
        Direction::Out => has(Direction::In) && pins().all(|pin| pin.is(Direction::In)),
        Direction::Nc => pins().any(|pin| !pin.is(Direction::Nc)),
        Direction::Pas | Direction::Pwr | Direction::Sup => false,
    }
}
