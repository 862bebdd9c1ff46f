//! Device sets, their devices and their gates.

use eyrie_design::{Description, DeviceSet, headline};

use super::version;
use crate::table::object_type;

object_type! {
    UL_DEVICESET, "A component in a library: its gates, and its package variants.", |it @ DeviceSetView { set }|
    data {
        activedevice: UL_DEVICE = it.active_device(),
            "The package variant shown in the editor; false unless this set is being edited.";
        area: UL_AREA = it.area(), "The box around its gates.";
        description: string = Description::text_of(&set.descriptions), "Its description, which may hold HTML.";
        headline: string = headline(Description::text_of(&set.descriptions)), "The first line of the description, as plain text.";
        library: string = it.library()?.name, "The name of its library.";
        #[Nine] librarylocallymodified: int = set.origin.library_locally_modified, "1 if its managed library was edited here.";
        libraryurn: string = it.library()?.urn, "The URN of its managed library; otherwise empty.";
        libraryversion: int = version(&set.origin), "The version of its managed library; otherwise -1.";
        #[Nine] locallymodified: int = set.origin.locally_modified, "1 if it differs from its published version.";
        name: string = &set.name, "Its name, where * stands for the technology and ? for the package variant.";
        prefix: string = &set.prefix, "What the names of its parts start with.";
        #[Nine] urn: string = &set.origin.urn, "Its URN in a managed library; otherwise empty.";
        value: string = user_value(set), "On if its parts get a value from the user, otherwise Off.";
    }
    loops {
        devices: UL_DEVICE = it.devices(), "Its package variants, by name.";
        gates: UL_GATE = it.gates(), "Its gates, by name.";
    }
}

object_type! {
    UL_DEVICE, "One package variant of a device set.", |it @ DeviceView { family }|
    data {
        activetechnology: string = it.active_technology(), "The technology of the part, or the one shown in the editor.";
        area: UL_AREA = family.area(), "The box around its gates.";
        description: string = Description::text_of(&family.set.descriptions), "The description of its set, which may hold HTML.";
        #[Nine] footprint: UL_PACKAGE = it.package(), "The same as `package`.";
        headline: string = headline(Description::text_of(&family.set.descriptions)), "The first line of the description, as plain text.";
        library: string = family.library()?.name, "The name of its library.";
        libraryurn: string = family.library()?.urn, "The URN of its managed library; otherwise empty.";
        libraryversion: int = version(&family.set.origin), "The version of its managed library; otherwise -1.";
        name: string = it.name(),
            "Through a device set, the package variant's name, or '' for none. Through a part or library, the full name.";
        package: UL_PACKAGE = it.package(), "Its package; false for a frame or a supply symbol.";
        prefix: string = &family.set.prefix, "What the names of its parts start with.";
        technologies: string = it.technologies(), "Its technologies with blanks between, '' being the nameless one. Through a part, only the part's.";
        value: string = user_value(family.set), "On if its parts get a value from the user, otherwise Off.";
    }
    loops {
        attributes[technology: string]: UL_ATTRIBUTE = it.attributes_in(technology.text().unwrap_or("")), "The attributes of one technology, by name.";
        gates: UL_GATE = family.gates(), "Its gates, by name. Their pins know their contacts.";
        #[Nine] packages3d: UL_PACKAGE3D = it.packages_3d(), "Its 3D packages.";
    }
}

object_type! {
    UL_GATE, "One use of a symbol in a device set.", |it @ GateView { gate }|
    data {
        addlevel: int = gate.add_level as i32, "When it is placed, as a GATE_ADDLEVEL_ constant.";
        name: string = &gate.name, "Its name, such as A.";
        swaplevel: int = gate.swap_level, "Gates with the same level above 0 may be swapped.";
        symbol: UL_SYMBOL = it.symbol(), "Its symbol, placed where the gate or its instance is.";
        x: int = gate.at.x, "The x of its place in the device set.";
        y: int = gate.at.y, "The y of its place in the device set.";
    }
    loops {}
}

fn user_value(set: &DeviceSet) -> &'static str {
    if set.user_value { "On" } else { "Off" }
}
