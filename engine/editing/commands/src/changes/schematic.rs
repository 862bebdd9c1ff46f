//! The difference between two states of a schematic.

use eyrie_design::{Circuit, Net, Part, Schematic, Sheet};
use eyrie_shapes::{DrawingId, Kind};

use super::tables::{around, members, place};
use super::words::{self, Differences};
use super::{ChangeKind, Comparison, drawing, pairs};
use crate::model::entity::Entity;
use crate::model::object::Seen;

impl Comparison<'_> {
    pub(super) fn schematic(&mut self, old: &Schematic, new: &Schematic) {
        self.descriptions(&old.descriptions, &new.descriptions);
        let formats = (&old.xref_label, &old.xref_part) != (&new.xref_label, &new.xref_part);
        self.altered(formats, "Format of cross-references changed", &[new.span.id()]);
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
                self.add(kind, format!("Sheet {} {words}", number + 1), &[sheet.id()]).drawing =
                    drawings[1];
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
            if let Some(((_, old), (_, new))) =
                before.zip(after).filter(|(old, new)| old.1 != new.1)
            {
                self.part([old, new], modules);
            }
        }
    }

    fn part(&mut self, [old, new]: [&Part; 2], modules: [Option<u32>; 2]) {
        let words = part_differences(old, new).0.join(", ");
        if words.is_empty() {
            return;
        }
        let lookup = self.new;
        let before = self.old.placed_gates(modules[0], &old.name).first().map(|(id, _)| *id);
        let after = lookup.placed_gates(modules[1], &new.name).first().copied();
        let change = self.add(ChangeKind::Altered, format!("{} {words}", old.name), &[new.id()]);
        change.before = before;
        if let Some((id, instance)) = after {
            (change.after, change.drawing) = (Some(id), Some(id.drawing));
            change.bounds = drawing::bounds(lookup, id.drawing, Seen::Instance(instance));
        }
    }

    fn nets(&mut self, nets: [&[Net]; 2], drawings: [Option<DrawingId>; 2], kind: Kind) {
        let lookups = [self.old, self.new];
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
                    change.bounds = around(change.bounds, lookups[side], drawing, wires);
                }
            },
        );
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
