//! REPLACE, CHANGE PACKAGE and CHANGE TECHNOLOGY.

use eyrie_design::*;
use eyrie_shapes::{ItemId, Kind, Parent};

use super::add::new_part;
use crate::access::{Context, Edit, Files};
use crate::edits::partner::{self, PartAt};
use crate::edits::pick::{self, is_part};
use crate::edits::{annotate, board, drag, fetch, schematic};
use crate::fault::Outcome;
use crate::model::object::{self, Seen};
use crate::model::parts;
use crate::syntax::Args;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Aspect {
    Package,
    Technology,
}

/// Reads `part what`, `'what' part..` or `what P..`, and applies `each` to every part.
fn for_parts(
    cx: &mut Edit,
    args: &mut Args,
    each: &dyn Fn(&mut Edit, ItemId, &str) -> Outcome,
) -> Outcome {
    if cx.design().library().is_some() {
        return Err(cx.only_in("a board or a schematic"));
    }
    cx.need_default_variant()?;
    let Some(first) = args.next_word().filter(|_| !args.is_empty()) else {
        args.take_all();
        return cx.needs_person("a dialog to be filled in");
    };
    let second_is_part = args.peek_word().is_none_or(|word| pick::named(cx, &word.text).is_ok());
    if args.leading_words() == 1
        && !(second_is_part && (first.is_quoted || pick::named(cx, &first.text).is_err()))
    {
        let (id, what) = (pick::named(cx, &first.text)?, args.word("the new name")?);
        return each(cx, id, if what.name().is_empty() { "" } else { &what.text });
    }
    let what = if first.name().is_empty() { "" } else { &first.text };
    pick::targets(cx, args, &is_part, &|cx, ids, _| {
        ids.iter().try_for_each(|id| each(cx, *id, what))
    })
}

pub(crate) fn replace(cx: &mut Edit, files: Files, args: &mut Args) -> Outcome {
    for_parts(cx, args, &|cx, id, spec| {
        let part = partner::part_of(cx, id)?;
        let fetched =
            part.map(|part| (part, cx.within(part.document, |cx| fetch::device(cx, files, spec))));
        match fetched {
            Some((part, Ok((library, name)))) => cx.within(part.document, |cx| {
                let (new, _) = new_part(cx, library, name)?;
                replace_device(cx, part, new)
            }),
            Some((_, Err(cause))) if id.kind != Kind::Element => Err(cause),
            _ => {
                if part.is_some() {
                    partner::warn_if_linked(cx)
                }
                replace_package(cx, files, id, spec)
            }
        }
    })
}

pub(crate) fn change_variant(
    cx: &mut Edit,
    files: Files,
    args: &mut Args,
    aspect: Aspect,
) -> Outcome {
    for_parts(cx, args, &|cx, id, name| match (partner::part_of(cx, id)?, cx.object(id), aspect) {
        (Some(part), ..) => cx.within(part.document, |cx| {
            let own = schematic::parts(cx, part.module).items()[part.index].clone();
            let new = with_variant(cx.design(), &own, aspect, name).ok_or_else(|| {
                fault!(
                    "{} has no {} {name}",
                    own.name,
                    if aspect == Aspect::Package { "package variant" } else { "technology" }
                )
            })?;
            replace_device(cx, part, new)
        }),
        (None, Some(Seen::Element(it)), Aspect::Package) if !name.contains('@') => {
            replace_package(cx, files, id, &format!("{name}@{}", it.library))
        }
        (None, _, Aspect::Package) => replace_package(cx, files, id, name),
        (None, _, Aspect::Technology) => Err("only a part of a schematic has a technology".into()),
    })
}

/// `name` is that of the variant or technology, of the package, or of the whole device.
fn with_variant(design: &Design, part: &Part, aspect: Aspect, name: &str) -> Option<Part> {
    let PartDevice { set, device: own, .. } = parts::device_of(design, part)?;
    let devices = set.devices.iter().filter(|it| aspect == Aspect::Package || it.name == own.name);
    let mut choices: Vec<_> = devices
        .flat_map(|device| {
            let names = device.technologies.iter().map(|it| it.name.as_str());
            names
                .chain(device.technologies.is_empty().then_some(""))
                .map(move |technology| (device, technology))
        })
        .collect();
    choices.sort_by_key(|(_, technology)| *technology != part.technology);
    let names = |(device, technology): (&Device, &str)| match aspect {
        Aspect::Package => [
            set.full_name(&device.name, technology),
            device.name.clone(),
            device.package.clone().unwrap_or_default(),
        ],
        Aspect::Technology => {
            [set.full_name(&device.name, technology), technology.to_owned(), technology.to_owned()]
        }
    };
    let (device, technology) =
        (0..3).find_map(|rank| choices.iter().find(|it| same_name(&names(**it)[rank], name)))?;
    Some(Part { device: device.name.clone(), technology: (*technology).to_owned(), ..part.clone() })
}

/// What a pad or pin is called among the new ones: the same, or else as the one in its place.
fn counterpart<'a>(name: &str, old: &[(&str, Point)], new: &[(&'a str, Point)]) -> Option<&'a str> {
    let at = old.iter().find(|(known, _)| *known == name).map(|(_, at)| *at);
    let in_place = || {
        new.iter().find(|(other, place)| {
            Some(*place) == at && old.iter().all(|(known, _)| known != other)
        })
    };
    new.iter().find(|(other, _)| *other == name).or_else(in_place).map(|(name, _)| *name)
}

fn replace_package(cx: &mut Edit, files: Files, id: ItemId, spec: &str) -> Outcome {
    let (library, package) = fetch::package(cx, files, spec)?;
    let Some(Seen::Element(own)) = cx.object(id) else {
        return Err("only an element has a package".into());
    };
    let Library { name: library, urn, .. } = &cx.design().libraries()[library];
    let (name, new) = (
        own.name.clone(),
        Element {
            library: library.clone(),
            library_urn: urn.clone(),
            package,
            ..Element::default()
        },
    );
    let contacts = |it| {
        Vec::from_iter(
            parts::package_of(cx.design(), it)
                .into_iter()
                .flat_map(Package::contacts)
                .map(|it| (it.name(), it.at())),
        )
    };
    let (old_pads, new_pads) = (contacts(own), contacts(&new));
    let mut renamed = Vec::new();
    for anchor in cx.lookup().anchors_of(id.drawing, &name) {
        let (old, Parent::Signal(signal)) = (anchor.name, anchor.parent) else { continue };
        let pad = counterpart(&old, &old_pads, &new_pads).ok_or_else(|| {
            fault!("{} has no pad for the connected pad {old} of {name}", new.package)
        })?;
        renamed.push((signal as usize, pad.to_owned(), old));
    }
    drag::repackage(cx, id.index as usize, &new);
    for (signal, new, old) in renamed.into_iter().filter(|(_, new, old)| new != old) {
        board::contact_refs(cx, signal)
            .update_all(&|it| it.element == name && it.pad == old, &|it| it.pad.clone_from(&new));
    }
    Ok(())
}

/// The gate and pin of the new device for each placed gate and each connected pin of the old one.
type Mapping = Vec<((String, String), (String, String))>;

fn mapping(cx: &Context, module: Option<u32>, old: &Part, new: &Part) -> Outcome<Mapping> {
    let devices = parts::device_of(cx.design(), old).zip(parts::device_of(cx.design(), new));
    let (from, to) = devices.ok_or("the device is incomplete")?;
    let pins = |device: PartDevice<'_>, gate: &Gate| -> Vec<(String, Point)> {
        parts::symbol_in(device.library, &gate.symbol)
            .into_iter()
            .flat_map(|it| &it.pins)
            .map(|it| (it.name.clone(), it.at))
            .collect()
    };
    let (lookup, sheets) = (cx.lookup(), object::sheets(cx.design(), module));
    let used = Vec::from_iter(sheets.flat_map(|it| lookup.pin_refs(it, &old.name)).map(|it| it.1));
    let placed = lookup.placed_gates(module, &old.name);
    let mut mapping = Vec::new();
    for (index, gate) in from.set.gates.iter().enumerate() {
        if placed.iter().all(|(_, it)| it.gate != gate.name) {
            continue;
        }
        let in_order = to
            .set
            .gates
            .get(index)
            .filter(|it| from.set.gates.iter().all(|known| known.name != it.name));
        let other = to.set.gates.iter().find(|it| it.name == gate.name).or(in_order);
        let other = other.ok_or_else(|| {
            fault!("{} has no gate for gate {} of {}", to.set.name, gate.name, old.name)
        })?;
        mapping.push(((gate.name.clone(), String::new()), (other.name.clone(), String::new())));
        let owned = [pins(from, gate), pins(to, other)];
        let [old_pins, new_pins] = owned
            .each_ref()
            .map(|all| Vec::from_iter(all.iter().map(|(name, at)| (name.as_str(), *at))));
        for PinRef { pin, .. } in used.iter().filter(|it| it.gate == gate.name) {
            let found = counterpart(pin, &old_pins, &new_pins).ok_or_else(|| {
                fault!("{} has no pin for the connected pin {pin} of {}", to.set.name, old.name)
            })?;
            mapping
                .push(((gate.name.clone(), pin.clone()), (other.name.clone(), found.to_owned())));
        }
    }
    Ok(mapping)
}

fn replace_device(cx: &mut Edit, at: PartAt, new: Part) -> Outcome {
    let old = schematic::parts(cx, at.module).items()[at.index].clone();
    let Part { library, library_urn, device_set, device, technology, .. } = new;
    let mut new = Part { library, library_urn, device_set, device, technology, ..old.clone() };
    if new == old {
        return Ok(());
    }
    new.package_3d_urn.clear();
    let mapping = mapping(cx, at.module, &old, &new)?;
    let find = |gate: &str, pin: &str| {
        mapping
            .iter()
            .find(|(old, _)| (&*old.0, &*old.1) == (gate, pin))
            .map(|(_, new)| new.clone())
    };
    let sheets = object::sheets(cx.design(), at.module);
    let before = Vec::from_iter(sheets.map(|it| (it, cx.lookup().anchors_of(it, &old.name))));
    annotate::forward(cx, |cx| {
        partner::watch_part(cx, &old.name);
        schematic::parts(cx, at.module).replace(at.index, new);
        for (sheet, mut anchors) in before {
            for id in Vec::from_iter(cx.lookup().instances(sheet, &old.name).map(|it| it.0)) {
                cx.list::<Instance>(sheet, id.parent).update(id.index as usize, |it| {
                    it.gate = find(&it.gate, "").map_or_else(|| it.gate.clone(), |(gate, _)| gate);
                });
            }
            let pins = cx.lookup().pin_refs(sheet, &old.name).into_iter();
            let pins = pins.filter_map(|(entry, it)| Some((entry, find(&it.gate, &it.pin)?)));
            for (entry, names) in Vec::from_iter(pins) {
                schematic::pin_refs(cx, sheet, entry.list.parent())
                    .update(entry.index(), |it| (it.gate, it.pin) = names);
            }
            for anchor in &mut anchors {
                (anchor.gate, anchor.name) = find(&anchor.gate, &anchor.name).unwrap_or_default();
            }
            drag::follow(cx, sheet, &old.name, anchors);
        }
        Ok(())
    })
}
