//! The difference in what has no place in a drawing, and how lists are compared.

use eyrie_design::*;
use eyrie_shapes::{Bounds, DrawingId, ItemId, Kind, Parent};

use super::words::Differences;
use super::{Change, ChangeKind, Comparison, drawing, pairs};
use crate::index::Lookup;
use crate::model::entity::Entity;
use crate::model::object::Seen;

/// The position of something before and after, where it exists.
type Places = [Option<usize>; 2];

impl Comparison<'_> {
    pub(super) fn tables(&mut self) {
        let (old, new) = (self.old.design, self.new.design);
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
    pub(super) fn each<T: Entity>(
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
                let change = self.add(kind, format!("{} {words}", subject(entity)), &[entity.id()]);
                locate(change, [before.map(|it| it.0), after.map(|it| it.0)]);
            }
        }
    }

    pub(super) fn altered(&mut self, differs: bool, words: &str, ids: &[ObjectId]) {
        if differs {
            self.add(ChangeKind::Altered, words.to_owned(), ids);
        }
    }

    pub(super) fn descriptions(&mut self, old: &[Description], new: &[Description]) {
        let ids: Vec<_> = old.iter().chain(new).map(Entity::id).collect();
        self.altered(old != new, "Description changed", &ids);
    }

    fn view(&mut self) {
        let (old, new) = (self.old.design, self.new.design);
        let grid = format!("Grid set to {} {}", new.grid.distance, new.grid.distance_unit.word());
        let unit = format!("{grid}, shown in {}", new.grid.unit.word());
        let words = if new.grid.unit == new.grid.distance_unit { grid } else { unit };
        self.altered(old.grid != new.grid, &words, &[new.grid.id()]);
        self.altered(
            old.settings != new.settings,
            "Text settings changed",
            &[new.settings.span.id()],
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
            let ids: Vec<_> = layers.iter().map(|layer| layer.id()).collect();
            self.altered(!layers.is_empty(), &words, &ids);
        }
    }

    pub(super) fn embedded(&mut self, old: &[Library], new: &[Library]) {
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
}

pub(super) fn place(
    change: &mut Change,
    drawings: [Option<DrawingId>; 2],
    kind: Kind,
    places: Places,
) {
    let id = |side: usize| Some(ItemId::new(drawings[side]?, Parent::Drawing, kind, places[side]?));
    (change.drawing, change.before, change.after) = (drawings[1], id(0), id(1));
}

pub(super) fn around<'a>(
    start: Bounds,
    lookup: Lookup,
    id: DrawingId,
    wires: impl Iterator<Item = &'a Wire>,
) -> Bounds {
    wires.fold(start, |all, wire| all.union(drawing::bounds(lookup, id, Seen::Wire(wire))))
}

/// The pads or pins that have joined or left.
pub(super) fn members<T: Entity>(
    found: &mut Differences,
    old: &[T],
    new: &[T],
    name: fn(&T) -> String,
) {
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
