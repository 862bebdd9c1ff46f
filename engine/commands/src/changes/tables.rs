//! The difference in everything that holds drawings or has no place in one.

use eyrie_design::*;
use eyrie_shapes::{Bounds, DrawingId, ItemId, Kind, Parent};

use super::words::{self, Differences};
use super::{Change, ChangeKind, Comparison, drawing, pairs};
use crate::history::Entity;
use crate::object::Seen;

/// The position of something before and after, where it exists.
type Places = [Option<usize>; 2];

impl Comparison<'_> {
    pub(super) fn tables(&mut self) {
        let (old, new) = (self.old, self.new);
        self.view();
        self.each(
            &old.layers,
            &new.layers,
            &|it| format!("Layer {} {}", it.number, it.name),
            &|found, old, new| {
                found.name(&old.name, &new.name);
                found.count("colour", old.color, new.color);
                found.count("fill", old.fill, new.fill);
            },
            &mut |_, _| {},
        );
        self.each(
            old.classes(),
            new.classes(),
            &|it| format!("Net class {}", it.name),
            &|found, old, new| {
                found.name(&old.name, &new.name);
                found.size("width", old.width, new.width);
                found.size("drill", old.drill, new.drill);
                found.say(old.clearances != new.clearances, || "clearance changed".into());
            },
            &mut |_, _| {},
        );
        let variant = |it: &VariantDef| format!("Assembly variant {}", it.name);
        self.each(old.variant_defs(), new.variant_defs(), &variant, &|_, _, _| {}, &mut |_, _| {});
        self.each(
            old.attributes(),
            new.attributes(),
            &|it| format!("Global attribute {}", it.name),
            &|found, old, new| {
                found.text(
                    "value",
                    old.value.as_deref().unwrap_or(""),
                    new.value.as_deref().unwrap_or(""),
                );
            },
            &mut |_, _| {},
        );
        match (&old.content, &new.content) {
            (Content::Board(old), Content::Board(new)) => self.board(old, new),
            (Content::Schematic(old), Content::Schematic(new)) => self.schematic(old, new),
            (Content::Library(old), Content::Library(new)) => self.library(old, new),
            _ => {}
        }
    }

    /// Reports what is added to a list, removed from it or altered. `locate` completes each change.
    fn each<T: Entity>(
        &mut self,
        old: &[T],
        new: &[T],
        subject: &dyn Fn(&T) -> String,
        differ: &dyn Fn(&mut Differences, &T, &T),
        locate: &mut dyn FnMut(&mut Change, Places),
    ) {
        for (before, after) in pairs(old, new) {
            let Some((_, entity)) = before.or(after) else { continue };
            let mut found = Differences::default();
            let (kind, words) = match before.zip(after) {
                Some(((_, old), (_, new))) if old == new => continue,
                Some(((_, old), (_, new))) => {
                    differ(&mut found, old, new);
                    (ChangeKind::Altered, found.0.join(", "))
                }
                None if after.is_some() => (ChangeKind::Added, "added".into()),
                None => (ChangeKind::Removed, "removed".into()),
            };
            if !words.is_empty() {
                let change =
                    self.add(kind, format!("{} {words}", subject(entity)), &[entity.identity()]);
                locate(change, [before.map(|it| it.0), after.map(|it| it.0)]);
            }
        }
    }

    fn altered(&mut self, differs: bool, words: &str, identities: &[u64]) {
        if differs {
            self.add(ChangeKind::Altered, words.to_owned(), identities);
        }
    }

    fn descriptions(&mut self, old: &[Description], new: &[Description]) {
        let identities: Vec<_> = old.iter().chain(new).map(Entity::identity).collect();
        self.altered(old != new, "Description changed", &identities);
    }

    fn view(&mut self) {
        let (old, new) = (self.old, self.new);
        let grid = format!("Grid set to {} {}", new.grid.distance, new.grid.distance_unit.word());
        let unit = format!("{grid}, shown in {}", new.grid.unit.word());
        let words = if new.grid.unit == new.grid.distance_unit { grid } else { unit };
        self.altered(old.grid != new.grid, &words, &[new.grid.identity()]);
        self.altered(
            old.settings != new.settings,
            "Text settings changed",
            &[new.settings.span.identity()],
        );
        for (visible, verb) in [(true, "shown"), (false, "hidden")] {
            let turned = |it: &&Layer| {
                it.visible == visible
                    && old.layer(it.number).is_some_and(|old| old.visible != visible)
            };
            let layers: Vec<_> = new.layers.iter().filter(turned).collect();
            let words = match layers.as_slice() {
                [layer] => format!("Layer {} {verb}", layer.name),
                _ => format!("{} layers {verb}", layers.len()),
            };
            let identities: Vec<_> = layers.iter().map(|layer| layer.identity()).collect();
            self.altered(!layers.is_empty(), &words, &identities);
        }
    }

    fn embedded(&mut self, old: &[Library], new: &[Library]) {
        self.each(
            old,
            new,
            &|it| format!("Library {}", it.name),
            &|found, old, new| {
                found.name(&old.name, &new.name);
                let mut count = |what: &str, old: usize, new: usize, differs: bool| {
                    found.say(differs, || match new.saturating_sub(old) {
                        0 => format!("{what}s updated"),
                        1 => format!("gained 1 {what}"),
                        more => format!("gained {more} {what}s"),
                    });
                };
                count(
                    "package",
                    old.packages.len(),
                    new.packages.len(),
                    old.packages != new.packages,
                );
                count("symbol", old.symbols.len(), new.symbols.len(), old.symbols != new.symbols);
                count(
                    "device set",
                    old.device_sets.len(),
                    new.device_sets.len(),
                    old.device_sets != new.device_sets,
                );
            },
            &mut |_, _| {},
        );
    }

    fn board(&mut self, old: &Board, new: &Board) {
        let board = DrawingId::Board;
        self.descriptions(&old.descriptions, &new.descriptions);
        self.altered(
            old.design_rules != new.design_rules,
            "Design rules changed",
            &[new.design_rules.identity()],
        );
        self.embedded(&old.libraries, &new.libraries);
        self.drawing(Some(board), Some(board), "");
        let designs = [(self.old, old), (self.new, new)];
        self.each(
            &old.signals,
            &new.signals,
            &|it| format!("Signal {}", it.name),
            &|found, old, new| {
                found.name(&old.name, &new.name);
                found.count("class", old.class, new.class);
                found.state(
                    old.airwires_hidden,
                    new.airwires_hidden,
                    "airwires hidden",
                    "airwires shown",
                );
                members(found, &old.contact_refs, &new.contact_refs, |it| {
                    format!("{}.{}", it.element, it.pad)
                });
                // Airwires that have only followed a pad keep their identity.
                let airwires = |it: &Signal| {
                    Vec::from_iter(
                        it.wires
                            .iter()
                            .filter(|it| it.layer == layer::UNROUTED)
                            .map(Entity::identity),
                    )
                };
                let is_same = airwires(old) == airwires(new);
                found.say(!is_same && found.0.is_empty(), || "airwires updated".into());
            },
            &mut |change, places| {
                place(change, [Some(board); 2], Kind::Signal, places);
                for ((design, content), index) in designs.into_iter().zip(places) {
                    let wires = index.iter().flat_map(|index| &content.signals[*index].wires);
                    change.bounds = around(change.bounds, design, board, wires);
                }
            },
        );
    }

    fn schematic(&mut self, old: &Schematic, new: &Schematic) {
        self.descriptions(&old.descriptions, &new.descriptions);
        let formats = (&old.xref_label, &old.xref_part) != (&new.xref_label, &new.xref_part);
        self.altered(formats, "Format of cross-references changed", &[new.span.identity()]);
        self.embedded(&old.libraries, &new.libraries);
        self.circuit([&old.circuit, &new.circuit], [None, None]);
        self.each(
            &old.modules,
            &new.modules,
            &|it| format!("Module {}", it.name),
            &|found, old, new| {
                found.name(&old.name, &new.name);
                found.text("prefix", &old.prefix, &new.prefix);
                found.descriptions(&old.descriptions, &new.descriptions);
            },
            &mut |_, _| {},
        );
        let empty = Circuit::default();
        for (before, after) in pairs(&old.modules, &new.modules) {
            let Some((index, module)) = after else { continue };
            let circuit = before.map_or(&empty, |(_, module)| &module.circuit);
            self.circuit(
                [circuit, &module.circuit],
                [before.map(|it| it.0 as u32), Some(index as u32)],
            );
        }
    }

    fn circuit(&mut self, [old, new]: [&Circuit; 2], modules: [Option<u32>; 2]) {
        let id = |side: usize, sheet: usize| DrawingId::Sheet {
            module: modules[side],
            sheet: sheet as u32,
        };
        for (before, after) in pairs(&old.sheets, &new.sheets) {
            let Some((number, sheet)) = after.or(before) else { continue };
            let drawings = [before.map(|it| id(0, it.0)), after.map(|it| id(1, it.0))];
            let mut say = |kind, words: &str| {
                self.add(kind, format!("Sheet {} {words}", number + 1), &[sheet.identity()])
                    .drawing = drawings[1];
            };
            match before.zip(after) {
                None if after.is_some() => say(ChangeKind::Added, "added"),
                None => say(ChangeKind::Removed, "removed"),
                Some(((was, _), _)) if was != number => {
                    say(ChangeKind::Altered, &format!("was sheet {}", was + 1))
                }
                Some(((_, old), _)) if old.descriptions != sheet.descriptions => {
                    say(ChangeKind::Altered, "description changed")
                }
                Some(_) => {}
            }
            let empty = Sheet::default();
            let old = before.map_or(&empty, |(_, sheet)| sheet);
            if after.is_some() && old != sheet {
                self.drawing(drawings[0], drawings[1], "");
                self.nets([&old.nets, &sheet.nets], drawings, Kind::Net);
                self.nets([&old.busses, &sheet.busses], drawings, Kind::Bus);
            }
        }
        for (before, after) in pairs(&old.parts, &new.parts) {
            let Some(((_, was), (_, part))) = before.zip(after).filter(|(old, new)| old.1 != new.1)
            else {
                continue;
            };
            let words = part_differences(was, part).0.join(", ");
            if words.is_empty() {
                continue;
            }
            let design = self.new;
            let change =
                self.add(ChangeKind::Altered, format!("{} {words}", was.name), &[part.identity()]);
            let first = |side: usize, circuit: &Circuit, name: &str| {
                circuit.sheets.iter().enumerate().find_map(|(sheet, content)| {
                    let index = content.instances.iter().position(|it| it.part == name)?;
                    Some(ItemId::new(id(side, sheet), Parent::Drawing, Kind::Instance, index))
                })
            };
            (change.before, change.after) = (first(0, old, &was.name), first(1, new, &part.name));
            if let Some((id, seen)) =
                change.after.and_then(|id| Some((id, crate::object::get(design, id)?)))
            {
                (change.drawing, change.bounds) =
                    (Some(id.drawing), drawing::bounds(design, id.drawing, seen));
            }
        }
    }

    fn nets(&mut self, nets: [&[Net]; 2], drawings: [Option<DrawingId>; 2], kind: Kind) {
        let designs = [self.old, self.new];
        let subject =
            |it: &Net| format!("{} {}", if kind == Kind::Net { "Net" } else { "Bus" }, it.name);
        self.each(
            nets[0],
            nets[1],
            &subject,
            &|found, old, new| {
                found.name(&old.name, &new.name);
                found.count("class", old.class, new.class);
                let pins = |net: &Net| {
                    Vec::from_iter(net.segments.iter().flat_map(|it| &it.pin_refs).cloned())
                };
                members(found, &pins(old), &pins(new), |it| format!("{}.{}", it.part, it.pin));
            },
            &mut |change, places| {
                place(change, drawings, kind, places);
                for side in 0..2 {
                    let Some((index, drawing)) = places[side].zip(drawings[side]) else { continue };
                    let wires =
                        nets[side][index].segments.iter().flat_map(|segment| &segment.wires);
                    change.bounds = around(change.bounds, designs[side], drawing, wires);
                }
            },
        );
    }

    fn library(&mut self, old: &Library, new: &Library) {
        self.descriptions(&old.descriptions, &new.descriptions);
        self.assets(
            [&old.packages, &new.packages],
            ("Package", DrawingId::Package),
            |it| &it.name,
            &|found, old, new| {
                found.descriptions(&old.descriptions, &new.descriptions);
            },
        );
        self.assets(
            [&old.symbols, &new.symbols],
            ("Symbol", DrawingId::Symbol),
            |it| &it.name,
            &|found, old, new| {
                found.descriptions(&old.descriptions, &new.descriptions);
            },
        );
        let sets = [old.device_sets.as_slice(), &new.device_sets];
        self.assets(
            sets,
            ("Device set", DrawingId::DeviceSet),
            |it| &it.name,
            &device_set_differences,
        );
    }

    fn assets<T: Entity>(
        &mut self,
        [old, new]: [&[T]; 2],
        (what, id): (&str, fn(u32) -> DrawingId),
        name: fn(&T) -> &String,
        differ: &dyn Fn(&mut Differences, &T, &T),
    ) {
        self.each(
            old,
            new,
            &|it| format!("{what} {}", name(it)),
            &|found, old, new| {
                found.name(name(old), name(new));
                differ(found, old, new);
            },
            &mut |change, [_, after]| change.drawing = after.map(|index| id(index as u32)),
        );
        for (before, after) in pairs(old, new) {
            if let Some((index, asset)) =
                after.filter(|(_, new)| before.is_none_or(|(_, old)| old != *new))
            {
                let place = format!(" in {}", name(asset));
                self.drawing(before.map(|it| id(it.0 as u32)), Some(id(index as u32)), &place);
            }
        }
    }
}

fn place(change: &mut Change, drawings: [Option<DrawingId>; 2], kind: Kind, places: Places) {
    let id = |side: usize| Some(ItemId::new(drawings[side]?, Parent::Drawing, kind, places[side]?));
    (change.drawing, change.before, change.after) = (drawings[1], id(0), id(1));
}

fn around<'a>(
    start: Bounds,
    design: &Design,
    id: DrawingId,
    wires: impl Iterator<Item = &'a Wire>,
) -> Bounds {
    wires.fold(start, |all, wire| all.union(drawing::bounds(design, id, Seen::Wire(wire))))
}

/// The pads or pins that have joined or left.
fn members<T: Entity>(found: &mut Differences, old: &[T], new: &[T], name: fn(&T) -> String) {
    for pair in pairs(old, new) {
        match pair {
            (None, Some((_, member))) => found.0.push(format!("connected to {}", name(member))),
            (Some((_, member)), None) => {
                found.0.push(format!("disconnected from {}", name(member)))
            }
            _ => {}
        }
    }
}

fn part_differences(old: &Part, new: &Part) -> Differences {
    let mut found = Differences::default();
    found.name(&old.name, &new.name);
    match (&old.value, &new.value) {
        (Some(old), Some(new)) => found.text("value", old, new),
        (None, Some(value)) => found.0.push(format!("value set to {}", words::quoted(value))),
        (old, None) => found.say(old.is_some(), || "value reset".into()),
    }
    found.field("device set", &old.device_set, &new.device_set, String::clone);
    found.text("package variant", &old.device, &new.device);
    found.text("technology", &old.technology, &new.technology);
    found.field("library", &old.library, &new.library, String::clone);
    found.attributes(&old.attributes, &new.attributes);
    found.variants(&old.variants, &new.variants);
    found
}

fn device_set_differences(found: &mut Differences, old: &DeviceSet, new: &DeviceSet) {
    found.text("prefix", &old.prefix, &new.prefix);
    found.switch("user value", old.user_value, new.user_value);
    found.descriptions(&old.descriptions, &new.descriptions);
    for (before, after) in pairs(&old.devices, &new.devices) {
        let Some((_, device)) = before.or(after) else { continue };
        let mut own = Differences::default();
        match before.zip(after) {
            None => own.0.push(if after.is_some() { "added" } else { "removed" }.into()),
            Some(((_, old), (_, new))) => {
                own.name(&old.name, &new.name);
                own.text(
                    "package",
                    old.package.as_deref().unwrap_or(""),
                    new.package.as_deref().unwrap_or(""),
                );
                own.say(old.connects != new.connects, || "connections changed".into());
                for pair in pairs(&old.technologies, &new.technologies) {
                    match pair {
                        (Some((_, old)), Some((_, new))) => {
                            own.attributes(&old.attributes, &new.attributes)
                        }
                        (_, Some((_, new))) => {
                            own.0.push(format!("technology '{}' added", new.name))
                        }
                        (Some((_, old)), _) => {
                            own.0.push(format!("technology '{}' removed", old.name))
                        }
                        _ => {}
                    }
                }
            }
        }
        found.say(!own.0.is_empty(), || format!("variant '{}' {}", device.name, own.0.join(", ")));
    }
}
