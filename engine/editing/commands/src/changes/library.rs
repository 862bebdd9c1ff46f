//! The difference between two states of a library.

use eyrie_design::{DeviceSet, Library};
use eyrie_shapes::DrawingId;

use super::words::Differences;
use super::{Comparison, pairs};
use crate::model::entity::Entity;

impl Comparison<'_> {
    pub(super) fn library(&mut self, old: &Library, new: &Library) {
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
