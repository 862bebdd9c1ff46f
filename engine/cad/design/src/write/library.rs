use super::figure::description;
use super::node::{Builder, Node, Role, Value};
use crate::{Device, DeviceSet, Library, Origin, Package, Package3d, Symbol};

impl Builder {
    pub fn library(self, library: &Library) -> Node<'_> {
        (Node::section("library", library.span).unless_empty("name", &library.name))
            .unless_empty("urn", &library.urn)
            .all(&library.descriptions, description)
            .group("packages", &library.packages, |package| self.package(package))
            .list("packages3d", &library.packages_3d, package_3d)
            .list("symbols", &library.symbols, |symbol| self.symbol(symbol))
            .list("devicesets", &library.device_sets, |set| self.device_set(set))
    }

    fn package(self, package: &Package) -> Node<'_> {
        let node = Node::section("package", package.span).string("name", &package.name);
        let node = origin(node, &package.origin).all(&package.descriptions, description);
        self.figures(node, &package.figures)
            .all(&package.pads, |pad| {
                (Node::leaf("pad", pad.span).string("name", &pad.name).at(pad.at))
                    .length("drill", pad.drill)
                    .unless_zero("diameter", pad.diameter)
                    .keyword("shape", pad.shape)
                    .rotation(pad.rotation)
                    .flag("stop", pad.stop, true)
                    .flag("thermals", pad.thermals, true)
                    .flag("first", pad.first, false)
            })
            .all(&package.smds, |smd| {
                (Node::leaf("smd", smd.span).string("name", &smd.name).at(smd.at))
                    .length("dx", smd.dx)
                    .length("dy", smd.dy)
                    .number("layer", self.layer_number(smd.layer))
                    .number_or("roundness", smd.roundness, 0)
                    .rotation(smd.rotation)
                    .flag("stop", smd.stop, true)
                    .flag("thermals", smd.thermals, true)
                    .flag("cream", smd.cream, true)
            })
    }

    fn symbol(self, symbol: &Symbol) -> Node<'_> {
        let node = Node::section("symbol", symbol.span).string("name", &symbol.name);
        let node = origin(node, &symbol.origin).all(&symbol.descriptions, description);
        self.figures(node, &symbol.figures).all(&symbol.pins, |pin| {
            (Node::leaf("pin", pin.span).string("name", &pin.name).at(pin.at))
                .keyword("visible", pin.visible)
                .keyword("length", pin.length)
                .keyword("direction", pin.direction)
                .keyword("function", pin.function)
                .number_or("swaplevel", pin.swap_level, 0)
                .rotation(pin.rotation)
        })
    }

    fn device_set(self, set: &DeviceSet) -> Node<'_> {
        origin(Node::section("deviceset", set.span).string("name", &set.name), &set.origin)
            .unless_empty("prefix", &set.prefix)
            .flag("uservalue", set.user_value, false)
            .all(&set.descriptions, description)
            .group("gates", &set.gates, |gate| {
                (Node::leaf("gate", gate.span).string("name", &gate.name))
                    .string("symbol", &gate.symbol)
                    .at(gate.at)
                    .keyword("addlevel", gate.add_level)
                    .number_or("swaplevel", gate.swap_level, 0)
            })
            .group("devices", &set.devices, |device| self.device(device))
    }

    fn device(self, device: &Device) -> Node<'_> {
        (Node::section("device", device.span).string("name", &device.name))
            .optional("package", device.package.as_deref())
            .list("connects", &device.connects, |connect| {
                (Node::leaf("connect", connect.span).string("gate", &connect.gate))
                    .string("pin", &connect.pin)
                    .string("pad", &connect.pads)
                    .keyword("route", connect.route)
            })
            .child(
                Node::new("package3dinstances", Role::Derived)
                    .all(&device.package_3d_urns, |urn| {
                        Node::new("package3dinstance", Role::Leaf).string("package3d_urn", urn)
                    }),
            )
            .list("technologies", &device.technologies, |technology| {
                (Node::leaf("technology", technology.span).string("name", &technology.name))
                    .all(&technology.attributes, |attribute| self.attribute(attribute, true))
            })
    }
}

fn origin<'a>(node: Node<'a>, origin: &'a Origin) -> Node<'a> {
    node.unless_empty("urn", &origin.urn)
        .flag("locally_modified", origin.locally_modified, false)
        .maybe("library_version", origin.library_version.map(|it| Value::Number(it.into())))
        .flag("library_locally_modified", origin.library_locally_modified, false)
}

fn package_3d(model: &Package3d) -> Node<'_> {
    origin(Node::section("package3d", model.span).string("name", &model.name), &model.origin)
        .string("type", &model.kind)
        .all(&model.descriptions, description)
        .child(Node::new("packageinstances", Role::Derived).all(&model.packages, |name| {
            Node::new("packageinstance", Role::Leaf).string("name", name)
        }))
}
