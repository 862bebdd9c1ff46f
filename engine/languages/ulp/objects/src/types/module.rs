//! Modules, their instances and their ports.

use eyrie_design::{Description, Net, bus_members, headline};
use eyrie_geometry::port_position;

use crate::object::{Kind, Site, Sketched};
use crate::subject::{Found, Subject};
use crate::table::object_type;
use crate::{Cursor, Object};

object_type! {
    UL_MODULE, "A circuit that a schematic can use several times.", |it, module = module|
    data {
        description: string = Description::text_of(&module.descriptions), "Its description, which may hold HTML.";
        dx: int = module.dx, "The width of its box.";
        dy: int = module.dy, "The height of its box.";
        headline: string = headline(Description::text_of(&module.descriptions)), "The first line of the description, as plain text.";
        name: string = &module.name, "Its name.";
        prefix: string = &module.prefix, "What the names of its instances start with.";
    }
    loops {
        parts: UL_PART = it.inside_module()?.parts()?, "Its parts, by name.";
        ports: UL_PORT = it.ports()?, "Its ports, by name. Through an instance, they are in the sheet's coordinates.";
        sheets: UL_SHEET = it.inside_module()?.sheets()?, "Its sheets.";
        variantdefs: UL_VARIANTDEF = it.inside_module()?.each_variant_def()?, "Its own assembly variants.";
    }
}

object_type! {
    UL_MODULEINST, "One use of a module, drawn as a box on a sheet.", |it, instance = module_instance|
    data {
        angle: real = instance.rotation.angle, "How far it is turned: 0, 90, 180 or 270.";
        column: string = it.column(instance.at), "Its column in the drawing frame; ? outside one.";
        mirror: int = instance.rotation.mirror, "1 if it is mirrored.";
        module: UL_MODULE = it.module().ok().map(|_| it.as_kind(Kind::Module)), "Its module.";
        modulevariant: string = &instance.module_variant, "The assembly variant of the module that it uses.";
        name: string = &instance.name, "Its name.";
        offset: int = instance.offset, "What is added to the numbers of its parts; with 0 they get its name as a prefix.";
        row: string = it.row(instance.at), "Its row in the drawing frame; ? outside one.";
        sheet: int = it.sheet_number(), "The number of its sheet.";
        smashed[name: string?]: int = it.is_smashed(name.text()),
            "1 if its texts are detached. With a name such as \"NAME\", 1 if that text is.";
        x: int = instance.at.x, "The x of the centre.";
        y: int = instance.at.y, "The y of the centre.";
    }
    loops {
        texts: UL_TEXT = it.sketch_texts(Sketched::ModuleInstance)?, "Its name and its module's, detached or not.";
        wires: UL_WIRE = it.sketch_wires(Sketched::ModuleInstance)?, "The sides of its box.";
    }
}

object_type! {
    UL_PORT, "Where a net or bus leaves a module.", |it, port = port|
    data {
        border: int = port.side as i32, "The side of the box that it is on, as a MODULE_BORDER_ constant.";
        bus: string = it.sheet().ok().and_then(|sheet| it.joined(&sheet.busses)).unwrap_or(""),
            "The bus that is joined to it, if it was reached through an instance.";
        direction: int = port.direction as i32, "Its electrical role, as a PIN_DIRECTION_ constant.";
        name: string = &port.name, "Its name: that of the net or bus inside.";
        net: string = it.sheet().ok().and_then(|sheet| it.joined(&sheet.nets)).unwrap_or(""),
            "The net that is joined to it, if it was reached through an instance.";
        x: int = it.place(port_position(it.module()?, port)).x, "The x of the connection point.";
        y: int = it.place(port_position(it.module()?, port)).y, "The y of the connection point.";
    }
    loops {
        nets: UL_NET = it.port_nets()?, "The net that is joined to it, or the nets of its bus.";
        texts: UL_TEXT = it.sketch_texts(Sketched::Port)?, "Its name, as a text.";
        wires: UL_WIRE = it.sketch_wires(Sketched::Port)?, "The lines it is drawn with.";
    }
}

object_type! {
    UL_PORTREF, "The link from a net or bus to a port.", |it, () = nothing|
    data {
        moduleinst: UL_MODULEINST = it.object.child(Kind::ModuleInstance, 0), "The module instance that the port is on.";
        port: UL_PORT = it.as_kind(Kind::Port), "The port, in the sheet's coordinates.";
    }
    loops {}
}

impl<'w> Subject<'w> {
    pub(crate) fn module_instances(self) -> Found<Cursor> {
        let all =
            self.by_name(Kind::ModuleInstance, &self.sheet()?.module_instances, |it| &it.name);
        Ok(all.making(|it, index| match it.site {
            Site::Sheet(sheet) => it.at(Kind::ModuleInstance, Site::ModuleInstance(sheet, index)),
            _ => Object::default(),
        }))
    }

    pub(crate) fn ports(self) -> Found<Cursor> {
        Ok(self.by_name(Kind::Port, &self.module()?.ports, |it| &it.name))
    }

    /// The name of the net or bus among these that is joined to the port.
    fn joined(self, nets: &'w [Net]) -> Option<&'w str> {
        let (instance, port) = (&self.module_instance().ok()?.name, &self.port().ok()?.name);
        let joins = |net: &&Net| {
            let mut references = net.segments.iter().flat_map(|segment| &segment.port_refs);
            references.any(|it| it.module_instance == *instance && it.port == *port)
        };
        nets.iter().find(joins).map(|net| net.name.as_str())
    }

    fn port_nets(self) -> Found<Cursor> {
        let Ok(sheet) = self.sheet() else { return Ok(Cursor::default()) };
        let mut names = self.joined(&sheet.busses).map(bus_members).unwrap_or_default();
        names.extend(self.joined(&sheet.nets).map(str::to_owned));
        let (links, circuit) =
            (self.links()?, self.object.at(Kind::Net, Site::Circuit(self.level())));
        let nets = names.iter().filter_map(|name| links.find_net(name));
        Ok(nets.map(|index| circuit.child(Kind::Net, index)).collect())
    }
}
