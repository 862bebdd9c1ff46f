//! Modules, their instances and their ports.

use eyrie_design::{Description, Frame, headline};

use crate::table::object_type;

object_type! {
    UL_MODULE, "A circuit that a schematic can use several times.", |it @ ModuleView { module, inside }|
    data {
        description: string = Description::text_of(&module.descriptions), "Its description, which may hold HTML.";
        dx: int = module.dx, "The width of its box.";
        dy: int = module.dy, "The height of its box.";
        headline: string = headline(Description::text_of(&module.descriptions)), "The first line of the description, as plain text.";
        name: string = &module.name, "Its name.";
        prefix: string = &module.prefix, "What the names of its instances start with.";
    }
    loops {
        parts: UL_PART = inside.parts(), "Its parts, by name.";
        ports: UL_PORT = it.ports(), "Its ports, by name. Through an instance, they are in the sheet's coordinates.";
        sheets: UL_SHEET = inside.sheets(), "Its sheets.";
        variantdefs: UL_VARIANTDEF = inside.variant_defs(), "Its own assembly variants.";
    }
}

object_type! {
    UL_MODULEINST, "One use of a module, drawn as a box on a sheet.", |it @ ModuleInstanceView { instance }|
    data {
        angle: real = instance.rotation.angle, "How far it is turned: 0, 90, 180 or 270.";
        column: string = Frame::column(it.frame(), instance.at), "Its column in the drawing frame; ? outside one.";
        mirror: int = instance.rotation.mirror, "1 if it is mirrored.";
        module: UL_MODULE = it.module(), "Its module.";
        modulevariant: string = &instance.module_variant, "The assembly variant of the module that it uses.";
        name: string = &instance.name, "Its name.";
        offset: int = instance.offset, "What is added to the numbers of its parts; with 0 they get its name as a prefix.";
        row: string = Frame::row(it.frame(), instance.at), "Its row in the drawing frame; ? outside one.";
        sheet: int = it.sheet_number(), "The number of its sheet.";
        smashed[name: string?]: int = it.attributes().is_smashed(name.text()),
            "1 if its texts are detached. With a name such as \"NAME\", 1 if that text is.";
        x: int = instance.at.x, "The x of the centre.";
        y: int = instance.at.y, "The y of the centre.";
    }
    loops {
        texts: UL_TEXT = it.sketch()?.texts(), "Its name and its module's, detached or not.";
        wires: UL_WIRE = it.sketch()?.wires(), "The sides of its box.";
    }
}

object_type! {
    UL_PORT, "Where a net or bus leaves a module.", |it @ PortView { port }|
    data {
        border: int = port.side as i32, "The side of the box that it is on, as a MODULE_BORDER_ constant.";
        bus: string = it.bus().unwrap_or(""),
            "The bus that is joined to it, if it was reached through an instance.";
        direction: int = port.direction as i32, "Its electrical role, as a PIN_DIRECTION_ constant.";
        name: string = &port.name, "Its name: that of the net or bus inside.";
        net: string = it.net().unwrap_or(""),
            "The net that is joined to it, if it was reached through an instance.";
        x: int = it.at().x, "The x of the connection point.";
        y: int = it.at().y, "The y of the connection point.";
    }
    loops {
        nets: UL_NET = it.nets()?, "The net that is joined to it, or the nets of its bus.";
        texts: UL_TEXT = it.sketch()?.texts(), "Its name, as a text.";
        wires: UL_WIRE = it.sketch()?.wires(), "The lines it is drawn with.";
    }
}

object_type! {
    UL_PORTREF, "The link from a net or bus to a port.", |it @ PortRefView { instance, port }|
    data {
        moduleinst: UL_MODULEINST = instance, "The module instance that the port is on.";
        port: UL_PORT = port, "The port, in the sheet's coordinates.";
    }
    loops {}
}
