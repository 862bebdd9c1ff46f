//! A device set: PACKAGE, TECHNOLOGY, CONNECT, PREFIX, and ATTRIBUTE in a library.

use eyrie_design::*;
use eyrie_shapes::DrawingId;

use crate::access::{Context, Edit, Files};
use crate::edits::attributes::attribute_name;
use crate::edits::{fetch, library, schematic};
use crate::fault::{Fault, Outcome};
use crate::history::Handle;
use crate::model::entity::{Entity, live};
use crate::names::position;
use crate::run::parts::replace;
use crate::syntax::{Args, Word};

/// The device set being edited, and its current package variant.
#[derive(Clone, Copy)]
struct Edited {
    set: usize,
    device: usize,
}

impl Edited {
    fn of(cx: &mut Edit) -> Outcome<Self> {
        let DrawingId::DeviceSet(set) = cx.drawing()? else {
            return Err(cx.only_in("a device set"));
        };
        let mut edited = Self { set: set as usize, device: cx.document().device };
        cx.touch(edited.set(cx).id());
        if edited.set(cx).devices.is_empty() {
            let device = library::new_device(cx, String::new(), None);
            edited.devices(cx).put(device);
        }
        edited.device = edited.device.min(edited.set(cx).devices.len() - 1);
        Ok(edited)
    }

    fn set<'a>(self, cx: &'a Context) -> &'a DeviceSet {
        &cx.design().libraries()[0].device_sets[self.set]
    }

    fn device<'a>(self, cx: &'a Context) -> &'a Device {
        &self.set(cx).devices[self.device]
    }

    fn devices<'a>(self, cx: &'a mut Edit) -> Handle<'a, Vec<Device>> {
        cx.edit(move |design| {
            Some(&mut design.library_mut()?.device_sets.get_mut(self.set)?.devices)
        })
    }

    fn within<'a, T: 'static>(
        self,
        cx: &'a mut Edit,
        part: impl Fn(&mut Device) -> Option<&mut T> + 'static,
    ) -> Handle<'a, T> {
        cx.edit(move |design| {
            part(
                design
                    .library_mut()?
                    .device_sets
                    .get_mut(self.set)?
                    .devices
                    .get_mut(self.device)?,
            )
        })
    }
}

pub(crate) fn prefix(cx: &mut Edit, args: &mut Args) -> Outcome {
    let Some(prefix) = args.next_word().map(|word| word.name()) else {
        return cx.needs_person("a prefix to be typed");
    };
    match cx.drawing()? {
        DrawingId::DeviceSet(index) => {
            library::device_sets(cx, 0).update(index as usize, |set| set.prefix = prefix)
        }
        DrawingId::Sheet { module: Some(index), .. } => {
            schematic::modules(cx).update(index as usize, |module| module.prefix = prefix)
        }
        _ => return Err(cx.only_in("a device set or a module")),
    }
    Ok(())
}

pub(crate) fn package(cx: &mut Edit, files: Files, args: &mut Args) -> Outcome {
    if cx.design().library().is_none() {
        return replace::change_variant(cx, files, args, replace::Aspect::Package);
    }
    let edited = Edited::of(cx)?;
    let Some(first) = args.next_word() else { return cx.needs_person("a package to be chosen") };
    let second = args.next_word().map(|word| word.name());
    let find = |cx: &Context, name: &str| position(&edited.set(cx).devices, name, |it| &it.name);
    let has_packages = edited.set(cx).devices.iter().any(|it| it.package.is_some());
    let chosen = match (first.negated().map(|it| it.name()), second) {
        (None, Some(variant)) => add_variant(cx, files, edited, &first.text, variant)?,
        (None, None) => match find(cx, &first.name()) {
            Some(index) => index,
            None if !has_packages => add_variant(cx, files, edited, &first.text, String::new())?,
            None => return Err(Fault::unknown("package variant", &first.text)),
        },
        (Some(old), new) => {
            let index = find(cx, &old).ok_or_else(|| fault!("unknown package variant '{old}'"))?;
            match new {
                Some(new) if find(cx, &new).is_some_and(|other| other != index) => {
                    return Err(Fault::taken(&new));
                }
                Some(new) => edited.devices(cx).update(index, |it| it.name = new),
                None => drop(edited.devices(cx).remove(index)),
            }
            index
        }
    };
    cx.document_mut().device = chosen;
    Edited::of(cx).map(drop)
}

fn add_variant(
    cx: &mut Edit,
    files: Files,
    edited: Edited,
    package: &str,
    variant: String,
) -> Outcome<usize> {
    let own = cx.lookup().package(package).map(|it| it.name.clone());
    let package = match own {
        Some(name) => name,
        None if package.contains('@') => fetch::package(cx, files, package)?.1,
        None => return Err(fault!("the library has no package {package}")),
    };
    let devices = &edited.set(cx).devices;
    if let [Device { package: None, .. }] = devices[..] {
        edited.devices(cx).update(0, |it| (it.name, it.package) = (variant, Some(package)));
        return Ok(0);
    }
    match position(devices, &variant, |it| &it.name) {
        Some(index) if devices[index].package.as_ref() == Some(&package) => Ok(index),
        Some(_) => Err(fault!("the package variant '{variant}' already exists")),
        None => {
            let device = library::new_device(cx, variant, Some(package));
            Ok(edited.devices(cx).put(device))
        }
    }
}

pub(crate) fn technology(cx: &mut Edit, files: Files, args: &mut Args) -> Outcome {
    if cx.design().library().is_none() {
        return replace::change_variant(cx, files, args, replace::Aspect::Technology);
    }
    let edited = Edited::of(cx)?;
    while let Some(word) = args.next_word() {
        let implied = cx.document_mut().implied_technology.take();
        let name = word.negated().unwrap_or_else(|| word.clone()).name();
        let mut list = edited.within(cx, |device| Some(&mut device.technologies));
        if word.negated().is_some() {
            list.remove_all(&|it| name == "*" || same_name(&it.name, &name));
            continue;
        }
        if !list.items().iter().any(|it| same_name(&it.name, &name)) {
            list.remove_all(&|it| Some(it.id()) == implied && it.attributes.is_empty());
            list.add(Technology { name: name.clone(), ..Technology::default() });
        }
        cx.document_mut().technology = name;
    }
    if edited.device(cx).technologies.is_empty() {
        let [technology] = &library::new_device(cx, String::new(), None).technologies[..] else {
            return Ok(());
        };
        edited.within(cx, |device| Some(&mut device.technologies)).put(technology.clone());
    }
    Ok(())
}

pub(crate) fn attribute(cx: &mut Edit, args: &mut Args) -> Outcome {
    #[derive(Clone, Copy, PartialEq)]
    enum Mode {
        Constant,
        Variable,
        Delete,
    }
    let modes =
        [(Mode::Constant, "constant"), (Mode::Variable, "variable"), (Mode::Delete, "delete")];
    let edited = Edited::of(cx)?;
    let Some(name) = args.next_word() else { return cx.needs_person("a dialog to be filled in") };
    let name = attribute_name(&name)?;
    let value = args.next_if(|word| word.keyword(&modes).is_none().then(|| word.text.clone()));
    let mode = args.next_if(|word| word.keyword(&modes));
    if edited.device(cx).technologies.is_empty() {
        edited.within(cx, |device| Some(&mut device.technologies)).add(Technology::default());
    }
    let technologies = &edited.device(cx).technologies;
    let (count, current) = (
        technologies.len(),
        position(technologies, &cx.document().technology, |it| &it.name).unwrap_or(0),
    );
    for index in (0..count).filter(|index| *index == current || mode == Some(Mode::Delete)) {
        let mut list = edited
            .within(cx, move |device| Some(&mut device.technologies.get_mut(index)?.attributes));
        let old = Attribute::value_in(list.items(), &name).unwrap_or_default().to_owned();
        list.assign(
            &name,
            (mode != Some(Mode::Delete)).then(|| value.as_deref().unwrap_or(&old)),
            Attribute::default(),
        );
        list.update_all(&|it| mode.is_some() && same_name(&it.name, &name), &|it| {
            it.constant = mode == Some(Mode::Constant)
        });
    }
    Ok(())
}

pub(crate) fn connect(cx: &mut Edit, args: &mut Args) -> Outcome {
    let edited = Edited::of(cx)?;
    if args.is_empty() {
        return cx.needs_person("a dialog to be filled in");
    }
    let mut route = Route::All;
    while let Some(word) = args.next_word() {
        if word.is("all") || word.is("any") {
            route = if word.is("any") { Route::Any } else { Route::All };
            continue;
        }
        let (gate, pin) = find_pin(cx, edited.set(cx), &word)?;
        let pads = find_pads(cx, edited, &args.word("the pad")?)?;
        let route = if pads.len() > 1 { route } else { Route::All };
        let new = Connect { span: cx.new_span(), gate, pin, pads: pads.join(" "), route };
        let mut list = edited.within(cx, |device| Some(&mut device.connects));
        if list.items().contains(&new) {
            continue;
        }
        let is_taken = |pad: &str| pads.iter().any(|own| own == pad);
        list.update_all(&|it| it.pad_names().any(is_taken), &|it| {
            it.pads = it.pad_names().filter(|pad| !is_taken(pad)).collect::<Vec<_>>().join(" ")
        });
        list.remove_all(&|it| it.pads.is_empty() || (it.gate == new.gate && it.pin == new.pin));
        let index = list
            .items()
            .iter()
            .take_while(|it| (&it.gate, &it.pin) < (&new.gate, &new.pin))
            .count();
        list.insert(index, new);
    }
    Ok(())
}

/// Names of gates and pins may hold dots themselves.
fn find_pin(cx: &Context, set: &DeviceSet, word: &Word) -> Outcome<(String, String)> {
    let pin_of = |gate: &Gate, name: &str| {
        let pins = &Vec::from_iter(live(&cx.lookup().symbol(&gate.symbol)?.pins));
        Some((gate.name.clone(), pins[position(pins, name, |it| &it.name)?].name.clone()))
    };
    let qualified = live(&set.gates).find_map(|gate| {
        let (start, rest) = word.text.split_at_checked(gate.name.len())?;
        pin_of(gate, rest.strip_prefix('.').filter(|_| start.eq_ignore_ascii_case(&gate.name))?)
    });
    let alone = || {
        if let [gate] = Vec::from_iter(live(&set.gates))[..] {
            pin_of(gate, &word.text)
        } else {
            None
        }
    };
    qualified.or_else(alone).ok_or_else(|| Fault::unknown("gate or pin", &word.text))
}

fn find_pads(cx: &Context, edited: Edited, word: &Word) -> Outcome<Vec<String>> {
    let package = edited.device(cx).package.as_deref().and_then(|name| cx.lookup().package(name));
    let package = package.ok_or("the device has no package; use PACKAGE first")?;
    let find = |name: &str| {
        let found = package
            .contacts()
            .find(|it| it.name() == name)
            .or_else(|| package.contacts().find(|it| same_name(it.name(), name)));
        found
            .map(|it| it.name().to_owned())
            .ok_or_else(|| fault!("unknown pad {name} in {}", package.name))
    };
    let pads: Vec<_> = word.text.split_whitespace().map(find).collect::<Outcome<_>>()?;
    if pads.is_empty() { Err("the pad is missing".into()) } else { Ok(pads) }
}
