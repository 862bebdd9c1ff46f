//! Device sets, their devices and their gates.

use std::borrow::Cow;

use eyrie_design::{Description, DeviceSet, headline};
use eyrie_shapes::DrawingId;
use eyrie_text::natural_cmp;

use super::version;
use crate::object::{DeviceId, Kind, Maybe, Pose, Site};
use crate::subject::{DeviceView, Found, Subject};
use crate::table::object_type;
use crate::{Argument, Cursor, Object};

object_type! {
    UL_DEVICESET, "A component in a library: its gates, and its package variants.", |it, set = device_set|
    data {
        activedevice: UL_DEVICE = it.is_edited_set().then(|| it.devices()).transpose()?.and_then(|mut all| all.next(it.world)),
            "The package variant shown in the editor; false unless this set is being edited.";
        area: UL_AREA = it.measured_area(), "The box around its gates.";
        description: string = Description::text_of(&set.descriptions), "Its description, which may hold HTML.";
        headline: string = headline(Description::text_of(&set.descriptions)), "The first line of the description, as plain text.";
        library: string = it.library_name()?, "The name of its library.";
        #[Nine] librarylocallymodified: int = set.origin.library_locally_modified, "1 if its managed library was edited here.";
        libraryurn: string = &it.library()?.urn, "The URN of its managed library; otherwise empty.";
        libraryversion: int = version(&set.origin), "The version of its managed library; otherwise -1.";
        #[Nine] locallymodified: int = set.origin.locally_modified, "1 if it differs from its published version.";
        name: string = &set.name, "Its name, where * stands for the technology and ? for the package variant.";
        prefix: string = &set.prefix, "What the names of its parts start with.";
        #[Nine] urn: string = &set.origin.urn, "Its URN in a managed library; otherwise empty.";
        value: string = user_value(set), "On if its parts get a value from the user, otherwise Off.";
    }
    loops {
        devices: UL_DEVICE = it.devices()?, "Its package variants, by name.";
        gates: UL_GATE = it.gates()?, "Its gates, by name.";
    }
}

object_type! {
    UL_DEVICE, "One package variant of a device set.", |it, found @ DeviceView { set, device, .. } = device|
    data {
        activetechnology: string = it.active_technology(found), "The technology of the part, or the one shown in the editor.";
        area: UL_AREA = it.measured_area(), "The box around its gates.";
        description: string = Description::text_of(&set.descriptions), "The description of its set, which may hold HTML.";
        #[Nine] footprint: UL_PACKAGE = it.device_package(), "The same as `package`.";
        headline: string = headline(Description::text_of(&set.descriptions)), "The first line of the description, as plain text.";
        library: string = it.library_name()?, "The name of its library.";
        libraryurn: string = &it.library()?.urn, "The URN of its managed library; otherwise empty.";
        libraryversion: int = version(&set.origin), "The version of its managed library; otherwise -1.";
        name: string = device_name(found),
            "Through a device set, the package variant's name, or '' for none. Through a part or library, the full name.";
        package: UL_PACKAGE = it.device_package(), "Its package; false for a frame or a supply symbol.";
        prefix: string = &set.prefix, "What the names of its parts start with.";
        technologies: string = technologies(found), "Its technologies with blanks between, '' being the nameless one. Through a part, only the part's.";
        value: string = user_value(set), "On if its parts get a value from the user, otherwise Off.";
    }
    loops {
        attributes[technology: string]: UL_ATTRIBUTE = it.technology_attributes(technology)?, "The attributes of one technology, by name.";
        gates: UL_GATE = it.gates()?, "Its gates, by name. Their pins know their contacts.";
        #[Nine] packages3d: UL_PACKAGE3D = device.package_3d_urns.iter().filter_map(|urn| it.find_package_3d(urn)).collect::<Cursor>(),
            "Its 3D packages.";
    }
}

object_type! {
    UL_GATE, "One use of a symbol in a device set.", |it, gate = gate|
    data {
        addlevel: int = gate.add_level as i32, "When it is placed, as a GATE_ADDLEVEL_ constant.";
        name: string = &gate.name, "Its name, such as A.";
        swaplevel: int = gate.swap_level, "Gates with the same level above 0 may be swapped.";
        symbol: UL_SYMBOL = it.symbol().ok().map(|_| it.as_kind(Kind::Symbol)), "Its symbol, placed where the gate or its instance is.";
        x: int = gate.at.x, "The x of its place in the device set.";
        y: int = gate.at.y, "The y of its place in the device set.";
    }
    loops {}
}

fn user_value(set: &DeviceSet) -> &'static str {
    if set.user_value { "On" } else { "Off" }
}

/// An empty name is written as the commands need it.
fn quoted(name: &str) -> &str {
    if name.is_empty() { "''" } else { name }
}

fn device_name(found: DeviceView<'_>) -> Cow<'_, str> {
    match found.technology {
        Some(technology) => found.set.full_name(&found.device.name, technology).into(),
        None => quoted(&found.device.name).into(),
    }
}

fn technology_names(found: DeviceView<'_>) -> Vec<&str> {
    let mut names: Vec<_> = found.device.technologies.iter().map(|it| it.name.as_str()).collect();
    names.sort_by(|one, other| natural_cmp(one, other));
    if names.is_empty() { vec![""] } else { names }
}

fn technologies(found: DeviceView<'_>) -> Cow<'_, str> {
    let all = || technology_names(found).into_iter().map(quoted).collect::<Vec<_>>().join(" ");
    found.technology.map_or_else(|| all().into(), |technology| quoted(technology).into())
}

impl<'w> Subject<'w> {
    fn is_edited_set(self) -> bool {
        let is_edited = |id: DeviceId| self.world.drawing == DrawingId::DeviceSet(id.set.index);
        self.file.design.library().is_some() && self.device_id().is_ok_and(is_edited)
    }

    fn active_technology(self, found: DeviceView<'w>) -> &'w str {
        match found.technology {
            Some(technology) if self.part_id().is_ok() => technology,
            _ if self.is_edited_set() => technology_names(found)[0],
            _ => "",
        }
    }

    fn device_object(self, id: DeviceId) -> Object {
        self.object.at(Kind::Device, Site::Device(id))
    }

    fn devices(self) -> Found<Cursor> {
        let (set, devices) = (self.device_id()?.set, &self.device_set()?.devices);
        let id = |index| DeviceId { device: Maybe::some(index), ..DeviceId::of_set(set) };
        let order = self.file.sorted(devices, |it| &it.name);
        Ok(order.iter().map(|index| self.device_object(id(*index))).collect())
    }

    pub(crate) fn library_devices(self) -> Found<Cursor> {
        let mut named = Vec::new();
        for set in self.visit(self.device_sets()?) {
            for device in set.visit(set.devices()?) {
                for index in 0..device.device()?.device.technologies.len().max(1) as u32 {
                    let id = DeviceId { technology: Maybe::some(index), ..device.device_id()? };
                    let object = self.device_object(id);
                    named.push((device_name(self.to(object).device()?), object));
                }
            }
        }
        named.sort_by(|(one, _), (other, _)| natural_cmp(one, other));
        Ok(named.into_iter().map(|(_, object)| object).collect())
    }

    pub(crate) fn gates(self) -> Found<Cursor> {
        let gates = self.by_name(Kind::Gate, &self.device_set()?.gates, |it| &it.name);
        Ok(gates.making(|holder, gate| match holder.site {
            Site::Part(part) => holder.at(Kind::Gate, Site::PartGate(part, gate, Pose::Library)),
            Site::Device(device) => holder.at(Kind::Gate, Site::Gate(device, gate)),
            _ => Object::default(),
        }))
    }

    fn technology_attributes(self, name: Argument) -> Found<Cursor> {
        let name = name.text().filter(|name| *name != "''").unwrap_or("");
        let technologies = &self.device()?.device.technologies;
        let Some(index) = technologies.iter().position(|known| known.name == name) else {
            return Ok(Cursor::default());
        };
        let id = DeviceId { technology: Maybe::some(index as u32), ..self.device_id()? };
        let attributes = &technologies[index].attributes;
        Ok(self
            .to(self.device_object(id))
            .by_name(Kind::InheritedAttribute, attributes, |it| &it.name))
    }
}
