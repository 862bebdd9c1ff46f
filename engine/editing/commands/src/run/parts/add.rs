//! ADD and INVOKE.

use eyrie_design::*;
use eyrie_shapes::{DrawingId, ItemId, Kind, Parent};

use crate::access::{Clicks, Context, Edit, Files};
use crate::edits::fetch::{self, DeviceName};
use crate::edits::naming::Naming;
use crate::edits::{annotate, join, partner, schematic};
use crate::fault::{Fault, Outcome};
use crate::model::parts;
use crate::names::position;
use crate::syntax::{Args, Word};

#[derive(Default)]
struct Adding {
    naming: Naming,
    rotation: Rotation,
    gate: Option<String>,
    /// The part whose next gate the next point places.
    part: Option<String>,
}

impl Adding {
    fn option(&mut self, cx: &Context, word: &Word) -> Outcome {
        // On a sheet, R9 cannot be an angle.
        if let Ok(rotation) = cx.orientation(word) {
            self.rotation = rotation;
        } else if self.naming.is_given() && self.gate.is_none() && cx.design().schematic().is_some()
        {
            self.gate = Some(word.text.clone());
        } else {
            (self.part, self.gate) = (None, None);
            self.naming.give(word)?;
        }
        Ok(())
    }
}

pub(crate) fn add(cx: &mut Edit, files: Files, args: &mut Args) -> Outcome {
    let drawing = cx.drawing()?;
    let Some(what) = args.next_word().filter(|_| args.has_click()) else {
        args.take_all();
        return cx.needs_person("a point");
    };
    match drawing {
        DrawingId::Board => add_elements(cx, files, args, &what.text),
        DrawingId::Sheet { .. } => add_parts(cx, files, args, drawing, &what.text),
        DrawingId::DeviceSet(_) => add_gates(cx, args, drawing, &what.text),
        _ => Err(cx.only_in("a board, a schematic or a device set")),
    }
}

fn add_elements(cx: &mut Edit, files: Files, args: &mut Args, spec: &str) -> Outcome {
    cx.need_default_variant()?;
    let (index, package) = fetch::package(cx, files, spec)?;
    let library = &cx.design().libraries()[index];
    let has_contacts =
        parts::package_in(library, &package).is_some_and(|it| it.contact_count() > 0);
    let element = Element {
        library: library.name.clone(),
        library_urn: library.urn.clone(),
        package,
        populate: true,
        ..Element::default()
    };
    has_contacts.then(|| partner::warn_if_linked(cx));
    cx.clicks(
        args,
        &mut Adding::default(),
        |cx, adding, word, _| adding.option(cx, &word),
        |cx, adding, at, _| {
            let name = adding.naming.take(cx, "E$")?;
            cx.draw(Element { name, at, rotation: adding.rotation, ..element.clone() })
        },
    )
}

fn add_gates(cx: &mut Edit, args: &mut Args, drawing: DrawingId, symbol: &str) -> Outcome {
    let found = cx.lookup().symbol(symbol).map(|it| it.name.clone());
    let symbol = found.ok_or_else(|| fault!("the library has no symbol {symbol}"))?;
    let option = |cx: &mut Edit, naming: &mut Naming, word: Word, _: &mut Args| {
        if let Some(level) = word.number() {
            cx.set().gate.swap_level = level.integer("the swap level", 0, 255)? as u8;
        } else if let Some(level) = word.option(AddLevel::WORDS) {
            cx.set().gate.add_level = level;
        } else if word.turn().is_none_or(|turn| turn.degrees != 0.0) {
            naming.give(&word)?;
        }
        Ok(())
    };
    cx.clicks(args, &mut Naming::default(), option, |cx, naming, at, _| {
        let gate = Gate {
            name: naming.take(cx, "G$")?,
            symbol: symbol.clone(),
            at,
            ..cx.settings().gate.clone()
        };
        cx.list(drawing, Parent::Drawing).add(gate);
        Ok(())
    })
}

/// A part of a device that the design has, and its device set.
pub(super) fn new_part(
    cx: &Context,
    library: usize,
    name: DeviceName,
) -> Outcome<(Part, DeviceSet)> {
    let Library { name: library, urn, .. } = &cx.design().libraries()[library];
    let DeviceName { set: device_set, device, technology } = name;
    let part = Part {
        library: library.clone(),
        library_urn: urn.clone(),
        device_set,
        device,
        technology,
        ..Part::default()
    };
    let PartDevice { set, device, .. } =
        parts::device_of(cx.design(), &part).ok_or("the device is incomplete")?;
    let value = Attribute::value_in(device.attributes(&part.technology), "VALUE")
        .filter(|it| set.user_value && !it.is_empty());
    let (value, set) = (value.map(str::to_owned), set.clone());
    Ok((Part { value, ..part }, set))
}

fn add_parts(
    cx: &mut Edit,
    files: Files,
    args: &mut Args,
    drawing: DrawingId,
    spec: &str,
) -> Outcome {
    cx.need_default_variant()?;
    let (library, name) = fetch::device(cx, files, spec)?;
    let (part, set) = new_part(cx, library, name)?;
    let of_level = |level| set.gates.iter().find(|gate| gate.add_level == level);
    let first = of_level(AddLevel::Next)
        .or(of_level(AddLevel::Can))
        .or(set.gates.first())
        .ok_or("the device has no gates")?;
    cx.clicks(
        args,
        &mut Adding::default(),
        |cx, adding, word, _| adding.option(cx, &word),
        |cx, adding, at, _| {
            let by = Placement::new(at, adding.rotation);
            let is_left = |name: &str, gate: &Gate| {
                gate.add_level == AddLevel::Next && !is_placed(cx, drawing, name, &gate.name)
            };
            if let Some((name, gate)) = adding
                .part
                .as_ref()
                .and_then(|name| Some((name, set.gates.iter().find(|gate| is_left(name, gate))?)))
            {
                return place(cx, drawing, name, &[gate], (by, adding.rotation), None);
            }
            let name =
                adding.naming.take(cx, if set.prefix.is_empty() { "U$" } else { &set.prefix })?;
            let comes_along = |gate: &&Gate| {
                matches!(gate.add_level, AddLevel::Must | AddLevel::Always)
                    && gate.name != first.name
            };
            let gates = match adding.gate.take() {
                Some(gate) => vec![find_gate(&set, &gate)?],
                None => [first].into_iter().chain(set.gates.iter().filter(comes_along)).collect(),
            };
            adding.part = Some(name.clone());
            place(
                cx,
                drawing,
                &name,
                &gates,
                (by, adding.rotation),
                Some(Part { name: name.clone(), ..part.clone() }),
            )
        },
    )
}

fn find_gate<'a>(set: &'a DeviceSet, name: &str) -> Outcome<&'a Gate> {
    position(&set.gates, name, |it| &it.name)
        .map(|index| &set.gates[index])
        .ok_or_else(|| fault!("{} has no gate {name}", set.name))
}

fn is_placed(cx: &Context, drawing: DrawingId, part: &str, gate: &str) -> bool {
    cx.lookup().placed_gates(parts::module_of(drawing), part).iter().any(|(_, it)| it.gate == gate)
}

/// The first gate goes to the placement's origin; the others lie around it as in the device set.
fn place(
    cx: &mut Edit,
    drawing: DrawingId,
    part: &str,
    gates: &[&Gate],
    (by, rotation): (Placement, Rotation),
    new: Option<Part>,
) -> Outcome {
    let ids = annotate::forward(cx, |cx| {
        partner::watch_part(cx, part);
        new.map(|part| schematic::parts(cx, parts::module_of(drawing)).add(part));
        let mut add = |gate: &&Gate| {
            let instance = Instance {
                part: part.to_owned(),
                gate: gate.name.clone(),
                at: by.point(gate.at - gates[0].at),
                rotation,
                ..Instance::default()
            };
            ItemId::new(
                drawing,
                Parent::Drawing,
                Kind::Instance,
                cx.list(drawing, Parent::Drawing).add(instance),
            )
        };
        Ok(gates.iter().map(&mut add).collect::<Vec<_>>())
    })?;
    join::attach_pins(cx, drawing, &ids)
}

pub(crate) fn invoke(cx: &mut Edit, args: &mut Args) -> Outcome {
    let drawing = cx.sheet()?;
    while args.leading_words() >= 2 && args.has_click() {
        let (name, gate) = (args.word("the part")?.text, args.word("the gate")?.text);
        let (_, part) = cx
            .lookup()
            .part(parts::module_of(drawing), &name)
            .ok_or_else(|| Fault::unknown("part", &name))?;
        let set = parts::device_of(cx.design(), part).ok_or("the device is incomplete")?.set;
        let (name, gate) = (part.name.clone(), find_gate(set, &gate)?.clone());
        if is_placed(cx, drawing, &name, &gate.name) {
            return Err(fault!("gate {} of {name} is already placed", gate.name));
        }
        let rotation =
            args.next_word().map(|word| cx.orientation(&word)).transpose()?.unwrap_or_default();
        let at = cx.point(args.next_click().ok_or("the point is missing")?)?;
        place(cx, drawing, &name, &[&gate], (Placement::new(at, rotation), rotation), None)?;
    }
    if args.take_all().is_empty() { Ok(()) } else { cx.needs_person("a gate and a point") }
}
