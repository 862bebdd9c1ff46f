//! Device sets, their devices and their gates.

use std::borrow::Cow;

use eyrie_design::{Asset, Attribute, Device, DeviceSet, Gate};
use eyrie_shapes::DrawingId;
use eyrie_text::natural_cmp;

use super::{
    Found, LibraryView, OpenFile, OrMissing, PartView, Provenance, Subject, SymbolView, area,
    missing, nth,
};
use crate::object::{DeviceId, Kind, Maybe, PartId, Pose, Site};
use crate::{Cursor, Object};

#[derive(Clone, Copy)]
pub(crate) struct DeviceSetView<'w> {
    file: OpenFile<'w>,
    pub(super) id: DeviceId,
    /// The part that it is seen through.
    part: Option<PartId>,
    pub set: &'w DeviceSet,
}

impl<'w> DeviceSetView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let (id, part) = match it.object.site {
            Site::Device(id) | Site::Gate(id, _) => (id, None),
            Site::Part(part) | Site::PartGate(part, ..) => {
                let link = PartView::link_of(it.file, part)?;
                let device = Maybe::some(link.device);
                (DeviceId { device, ..DeviceId::of_set(link.device_set) }, Some(part))
            }
            _ => return Err(missing()),
        };
        let set = id.set.device_set(it.file.design().libraries()).or_missing()?;
        Ok(Self { file: it.file, id, part, set })
    }

    fn subject(&self) -> Subject<'w> {
        self.file.subject(Kind::DeviceSet, self.part.map_or(Site::Device(self.id), Site::Part))
    }

    fn is_edited(&self) -> bool {
        self.file.design().library().is_some()
            && self.file.world.drawing == DrawingId::DeviceSet(self.id.set.index)
    }

    pub fn library(&self) -> Found<Provenance<'w>> {
        Ok(LibraryView::of(&self.subject())?.provenance())
    }

    pub fn area(&self) -> Object {
        area::measure(&self.subject())
    }

    fn device_ids(&self) -> Vec<DeviceId> {
        let id = |index| DeviceId { device: Maybe::some(index), ..DeviceId::of_set(self.id.set) };
        self.file.data.sorted(&self.set.devices, |it| &it.name).iter().copied().map(id).collect()
    }

    pub fn devices(&self) -> Cursor {
        let ids = self.device_ids().into_iter();
        ids.map(|id| self.file.object(Kind::Device, Site::Device(id))).collect()
    }

    pub fn active_device(&self) -> Option<Object> {
        self.is_edited().then(|| self.devices().next(self.file.world))?
    }

    pub fn gates(&self) -> Cursor {
        let gates = self.subject().by_name(Kind::Gate, &self.set.gates, |it| &it.name);
        gates.making(|holder, gate| match holder.site {
            Site::Part(part) => holder.at(Kind::Gate, Site::PartGate(part, gate, Pose::Library)),
            Site::Device(device) => holder.at(Kind::Gate, Site::Gate(device, gate)),
            _ => Object::default(),
        })
    }
}

/// The devices of these sets, each once for every technology, by full name.
pub(super) fn in_every_technology<'w>(sets: impl Iterator<Item = Subject<'w>>) -> Found<Cursor> {
    let mut named = Vec::new();
    for set in sets {
        let subject = |id| set.file.subject(Kind::Device, Site::Device(id));
        for id in DeviceSetView::of(&set)?.device_ids() {
            for index in 0..DeviceView::of(&subject(id))?.device.technologies.len().max(1) {
                let device = subject(DeviceId { technology: Maybe::some(index as u32), ..id });
                named.push((DeviceView::of(&device)?.name(), device.object));
            }
        }
    }
    named.sort_by(|(one, _), (other, _)| natural_cmp(one, other));
    Ok(named.into_iter().map(|(_, object)| object).collect())
}

#[derive(Clone, Copy)]
pub(crate) struct DeviceView<'w> {
    pub family: DeviceSetView<'w>,
    pub device: &'w Device,
    /// The one technology that a part or `UL_LIBRARY.devices()` stands for.
    technology: Option<&'w str>,
}

impl<'w> DeviceView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let family = DeviceSetView::of(it)?;
        let device = nth(&family.set.devices, family.id.device.get().or_missing()?)?;
        let technology = match family.id.technology.get() {
            Some(index) => Some(device.technologies.get(index as usize).map_or("", |it| &it.name)),
            None if family.part.is_none() => None,
            None => Some(PartView::of(it)?.technology()),
        };
        Ok(Self { family, device, technology })
    }

    pub fn name(&self) -> Cow<'w, str> {
        match self.technology {
            Some(technology) => self.family.set.full_name(&self.device.name, technology).into(),
            None => quoted(&self.device.name).into(),
        }
    }

    fn technology_names(&self) -> Vec<&'w str> {
        let mut names = Vec::from_iter(self.device.technologies.iter().map(|it| it.name.as_str()));
        names.sort_by(|one, other| natural_cmp(one, other));
        if names.is_empty() { vec![""] } else { names }
    }

    pub fn technologies(&self) -> Cow<'w, str> {
        let all = || Vec::from_iter(self.technology_names().into_iter().map(quoted)).join(" ");
        self.technology.map_or_else(|| all().into(), |technology| quoted(technology).into())
    }

    pub fn active_technology(&self) -> &'w str {
        match self.technology {
            Some(technology) if self.family.part.is_some() => technology,
            _ if self.family.is_edited() => self.technology_names()[0],
            _ => "",
        }
    }

    /// Those of its own technology.
    pub(super) fn attributes(&self) -> &'w [Attribute] {
        self.device.attributes(self.technology.unwrap_or(""))
    }

    pub fn attributes_in(&self, technology: &str) -> Cursor {
        let name = if technology == "''" { "" } else { technology };
        let Some((index, found)) =
            (0..).zip(&self.device.technologies).find(|it| it.1.name == name)
        else {
            return Cursor::default();
        };
        let id = DeviceId { technology: Maybe::some(index), ..self.family.id };
        let device = self.family.file.subject(Kind::Device, Site::Device(id));
        device.by_name(Kind::InheritedAttribute, &found.attributes, |it| &it.name)
    }

    pub(super) fn package_id(&self) -> Option<Asset> {
        match self.family.part {
            Some(part) => PartView::link_of(self.family.file, part).ok()?.package,
            None => (LibraryView::of(&self.family.subject()).ok()?)
                .find_package(self.device.package.as_deref()?),
        }
    }

    /// As the library has it.
    pub fn package(&self) -> Option<Object> {
        Some(self.family.file.object(Kind::Package, Site::Package(self.package_id()?)))
    }

    pub fn packages_3d(&self) -> Cursor {
        let library = LibraryView::of(&self.family.subject()).ok();
        self.device.package_3d_urns.iter().filter_map(|urn| library?.find_package_3d(urn)).collect()
    }
}

/// An empty name is written as the commands need it.
fn quoted(name: &str) -> &str {
    if name.is_empty() { "''" } else { name }
}

#[derive(Clone, Copy)]
pub(crate) struct GateView<'w> {
    it: Subject<'w>,
    pub gate: &'w Gate,
}

impl<'w> GateView<'w> {
    #[inline]
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let (Site::Gate(_, index) | Site::PartGate(_, index, _)) = it.object.site else {
            return Err(missing());
        };
        Ok(Self { it: *it, gate: nth(&DeviceSetView::of(it)?.set.gates, index)? })
    }

    pub fn symbol(&self) -> Option<Object> {
        SymbolView::of(&self.it).ok().map(|_| self.it.object.as_kind(Kind::Symbol))
    }
}
