//! Whether a board is what its schematic asks for.

use std::collections::BTreeMap;

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};
use rustc_hash::{FxHashMap, FxHashSet};

use super::package;
use super::report::{Place, Report};
use super::rule::{self, Rule};
use super::wiring::{part_place, pin_line};

struct Pair<'a> {
    schematic: &'a Schematic,
    hierarchy: &'a Hierarchy,
    board: &'a Board,
    board_links: BoardLinks,
    /// The signal of each contact that has one, and how it is to be routed.
    signals: FxHashMap<ContactId, (&'a str, Route)>,
    /// The assembly variants of the schematic and of the board.
    variants: [&'a str; 2],
    /// By the addresses of two packages, as many parts share them.
    package_differences: FxHashMap<[*const Package; 2], Option<&'static str>>,
}

/// A part and its element.
#[derive(Clone, Copy)]
struct Twins<'a> {
    part: PackagedPart<'a>,
    circuit: &'a Circuit,
    module: Option<u32>,
    place: Option<Place>,
    element: usize,
}

impl Twins<'_> {
    fn report(self, report: &mut Report, rule: Rule, names: &[&str], message: String) {
        report.add(rule, self.place, names, message).push(board_item(Kind::Element, self.element));
    }
}

fn board_item(kind: Kind, index: usize) -> ItemId {
    ItemId::new(DrawingId::Board, Parent::Drawing, kind, index)
}

fn differs(what: &str, ours: &str, theirs: &str) -> String {
    let shown = |text: &str| if text.is_empty() { "none".to_owned() } else { format!("'{text}'") };
    format!("{what} is {} in the schematic and {} on the board", shown(ours), shown(theirs))
}

pub(super) fn check(design: &Design, links: &SchematicLinks, other: &Design, report: &mut Report) {
    let Some((schematic, board)) = design.schematic().zip(other.board()) else { return };
    let board_links = BoardLinks::new(board);
    let mut pair = Pair {
        schematic,
        hierarchy: &Hierarchy::new(schematic, links),
        board,
        signals: signals(board, &board_links, report),
        board_links,
        variants: [design.current_variant(), other.current_variant()],
        package_differences: FxHashMap::default(),
    };
    let [ours, theirs] = pair.variants;
    if ours != theirs {
        let message = differs("the assembly variant", ours, theirs);
        report.add(rule::DIFFERENT_VARIANT, None, &[ours, theirs], message);
    }
    pair.check_parts(links, report);
    pair.check_net_classes(report);
    check_class_rules(&schematic.classes, &board.classes, report);
}

fn signals<'a>(
    board: &'a Board,
    links: &BoardLinks,
    report: &mut Report,
) -> FxHashMap<ContactId, (&'a str, Route)> {
    let mut all = FxHashMap::default();
    for (index, signal) in board.signals.iter().enumerate() {
        for (reference, id) in signal.contact_refs.iter().zip(links.contacts_of(index)) {
            let (ContactRef { element, pad, route, .. }, name) = (reference, signal.name.as_str());
            let Some(id) = id else {
                report.note(format!(
                    "the board lacks pad {pad} of {element}, which signal {name} names"
                ));
                continue;
            };
            let (first, _) = *all.entry(*id).or_insert((name, *route));
            if first != name {
                report.note(format!(
                    "pad {pad} of {element} is on both {first} and {name}; it was compared on {first}"
                ));
            }
        }
    }
    all
}

impl<'a> Pair<'a> {
    fn check_parts(&mut self, links: &'a SchematicLinks, report: &mut Report) {
        let Self { schematic, hierarchy, board, .. } = *self;
        let elements = board.elements.iter().enumerate().rev();
        let elements = FxHashMap::from_iter(elements.map(|(index, it)| (it.name.as_str(), index)));
        let mut wanted = FxHashSet::default();
        for part in hierarchy.packaged_parts(schematic, links) {
            let (name, module) =
                (&part.flat.name, hierarchy.scopes[part.flat.scope as usize].module);
            let Some(circuit) = schematic.circuit_of(module) else { continue };
            let place = part_place(circuit, part.links, module, part.flat.part);
            // Of two parts with one name, only one can have an element.
            let is_first = wanted.insert(name.as_str());
            let Some(&element) = elements.get(name.as_str()).filter(|_| is_first) else {
                let which = if is_first { "part" } else { "a second part" };
                let message = format!("{which} {name} is not on the board");
                report.add(rule::NOT_ON_BOARD, place, &[name], message);
                continue;
            };
            let twins = Twins { part, circuit, module, place, element };
            self.check_properties(twins, report);
            match self.board_links.package(board, element) {
                Some(package) => {
                    self.check_package(twins, package, report);
                    self.check_pads(twins, package, report);
                }
                None => report.note(format!(
                    "the board lacks the package of {name}, so its pads were not compared"
                )),
            }
        }

        for flat in &hierarchy.parts {
            let links = links.circuit(hierarchy.scopes[flat.scope as usize].module);
            let device = links.and_then(|links| links.device(schematic, flat.part));
            if device.is_none_or(|it| it.package.is_none() && it.device.package.is_some()) {
                let name = flat.name.as_str();
                report.note(format!(
                    "the schematic lacks the package of {name}, which was not compared"
                ));
                wanted.insert(name);
            }
        }
        for (index, Element { name, at, .. }) in board.elements.iter().enumerate() {
            // A logo or a mounting hole, which has no pads, needs no part.
            let package = self.board_links.package(board, index);
            let is_first = elements[name.as_str()] == index;
            if !(is_first && wanted.contains(name.as_str()))
                && package.is_none_or(|it| it.contact_count() > 0)
            {
                let place = Place { item: board_item(Kind::Element, index), at: *at };
                let which = if is_first { "element" } else { "a second element" };
                let message = format!("{which} {name} is not in the schematic");
                report.add(rule::NOT_IN_SCHEMATIC, Some(place), &[name], message);
            }
        }
    }

    fn check_properties(&self, twins: Twins, report: &mut Report) {
        let PackagedPart { flat, part, device, .. } = twins.part;
        let (name, element) = (flat.name.as_str(), &self.board.elements[twins.element]);
        let variant = match twins.module {
            Some(_) => &self.hierarchy.scopes[flat.scope as usize].variant,
            None => self.variants[0],
        };
        let ours = part.value_in(variant, device.set, device.device);
        let theirs = element.value_in(self.variants[1]);
        if ours != theirs {
            let message = differs(&format!("the value of {name}"), &ours, theirs);
            twins.report(report, rule::DIFFERENT_VALUE, &[name, &ours, theirs], message);
        }
        let populated = [part.is_populated(variant), element.is_populated(self.variants[1])];
        let [ours, theirs] = populated.map(|is| if is { "yes" } else { "no" });
        if ours != theirs {
            let message = differs(&format!("populate of {name}"), ours, theirs);
            twins.report(report, rule::DIFFERENT_POPULATE, &[name, ours, theirs], message);
        }
        for Attribute { name: key, value, .. } in device.element_attributes(part, variant) {
            let ours = value.as_deref().unwrap_or_default();
            let theirs = Attribute::value_in(&element.attributes, key).unwrap_or_default();
            if Attribute::find(&element.attributes, key).is_none() {
                let message = format!("attribute {key} of {name} is not on the board");
                twins.report(report, rule::MISSING_ATTRIBUTE, &[key, name], message);
            } else if ours != theirs {
                let message = differs(&format!("attribute {key} of {name}"), ours, theirs);
                twins.report(
                    report,
                    rule::DIFFERENT_ATTRIBUTE,
                    &[key, name, ours, theirs],
                    message,
                );
            }
        }
    }

    fn check_package(&mut self, twins: Twins, theirs: &Package, report: &mut Report) {
        let PackagedPart { flat, package: ours, device, .. } = twins.part;
        let (name, libraries) =
            (&flat.name, [&device.library.name, &self.board.elements[twins.element].library]);
        let message = if package::have_one_name(ours, theirs) {
            let known = self.package_differences.entry([ours, theirs]);
            let Some(kind) = known.or_insert_with(|| package::difference(ours, theirs)) else {
                return;
            };
            format!("package {} of {name} has other {kind} on the board", ours.name)
        } else {
            differs(&format!("the package of {name}"), &ours.name, &theirs.name)
        };
        let names =
            [name, &ours.name, libraries[0], &theirs.name, libraries[1]].map(String::as_str);
        twins.report(report, rule::DIFFERENT_PACKAGE, &names, message);
    }

    fn check_pads(&self, twins: Twins, package: &Package, report: &mut Report) {
        let (name, element) = (twins.part.flat.name.as_str(), twins.element as u32);
        let mut on_board = BTreeMap::new();
        for (contact, pad) in (0..).zip(package.contacts()) {
            let signal = self.signals.get(&ContactId { element, contact });
            on_board.entry(pad.name()).or_insert(signal.copied());
        }
        let mut compare =
            |twins: Twins, connect: Option<&Connect>, pad: &str, ours: &str, signal| {
                let (theirs, route): (&str, Route) = Option::unwrap_or_default(signal);
                let (gate, pin) = connect.map_or(("", ""), |it| (&it.gate, &it.pin));
                if ours != theirs {
                    let message = differs(&format!("the net on pad {pad} of {name}"), ours, theirs);
                    let names = [name, gate, pin, pad, ours, theirs];
                    twins.report(report, rule::DIFFERENT_CONNECTION, &names, message);
                } else if let Some(connect) =
                    connect.filter(|it| it.route != route && !ours.is_empty())
                    && connect.pad_names().nth(1).is_some()
                {
                    let (ours, theirs) = (connect.route.word(), route.word());
                    let message =
                        differs(&format!("the route of pad {pad} of {name}"), ours, theirs);
                    let names = [name, gate, pin, pad, ours, theirs];
                    twins.report(report, rule::DIFFERENT_ROUTE, &names, message);
                }
            };
        for (id, pin, connect, net) in twins.part.pins() {
            let line = pin_line(twins.circuit, twins.part.links, twins.module, id, pin);
            let twins = Twins { place: line.map(|(place, _)| place).or(twins.place), ..twins };
            for pad in connect.pad_names() {
                let net = net.map_or("", |net| &net.name);
                compare(twins, Some(connect), pad, net, on_board.remove(pad).flatten());
            }
        }
        on_board.into_iter().for_each(|(pad, signal)| compare(twins, None, pad, "", signal));
    }

    fn check_net_classes(&self, report: &mut Report) {
        let nets = self.hierarchy.nets.iter();
        let classes = FxHashMap::from_iter(nets.map(|net| (&net.name, net.class)));
        for (index, Signal { name, class, .. }) in self.board.signals.iter().enumerate() {
            if let Some(ours) = classes.get(name).filter(|ours| *ours != class) {
                let (ours, theirs) = (ours.to_string(), class.to_string());
                let message = differs(&format!("the class of net {name}"), &ours, &theirs);
                let objects =
                    report.add(rule::DIFFERENT_CLASS, None, &[name, &ours, &theirs], message);
                objects.push(board_item(Kind::Signal, index));
            }
        }
    }
}

/// By class and property, the schematic's value and the board's. A length of 0 sets nothing.
fn check_class_rules(ours: &[Class], theirs: &[Class], report: &mut Report) {
    let mut all = BTreeMap::<(u8, String), [String; 2]>::new();
    for (side, class) in ours.iter().map(|it| (0, it)).chain(theirs.iter().map(|it| (1, it))) {
        let mut set =
            |property, value| all.entry((class.number, property)).or_default()[side] = value;
        // Class 0 is there, and called `default`, even in a file that does not list it.
        if (class.number, class.name.as_str()) != (0, "default") {
            set("name".to_owned(), class.name.clone());
        }
        let gaps = class
            .clearances
            .iter()
            .map(|it| (format!("clearance to class {}", it.class), it.value));
        let sizes = [("width".to_owned(), class.width), ("drill".to_owned(), class.drill)];
        for (property, length) in sizes.into_iter().chain(gaps).filter(|(_, length)| *length != 0) {
            set(property, format!("{} mm", f64::from(length) / f64::from(UNITS_PER_MM)));
        }
    }
    for ((class, property), [ours, theirs]) in
        all.iter().filter(|(_, [ours, theirs])| ours != theirs)
    {
        let message = differs(&format!("the {property} of class {class}"), ours, theirs);
        let names: [&str; 4] = [&class.to_string(), property, ours, theirs];
        report.add(rule::DIFFERENT_CLASS_RULE, None, &names, message);
    }
}
