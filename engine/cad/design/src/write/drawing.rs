use super::figure::description;
use super::node::{Builder, Node, Role};
use crate::{
    ApprovedError, Board, Circuit, Class, Content, Design, DesignRules, Element, Figures, Grid,
    Keyword, Label, Module, Net, Part, Schematic, Segment, Settings, Sheet, Signal, Variant,
    VariantDef,
};

impl Builder {
    pub fn eagle(self, design: &Design) -> Node<'_> {
        let content = match &design.content {
            Content::Board(board) => self.board(board),
            Content::Schematic(schematic) => self.schematic(schematic),
            Content::Library(library) => self.library(library),
        };
        let drawing = Node::new("drawing", Role::Section)
            .child(settings(&design.settings))
            .child(grid(&design.grid))
            .group("layers", &design.layers, |layer| {
                (Node::leaf("layer", layer.span).number("number", self.layer_number(layer.number)))
                    .string("name", &layer.name)
                    .number("color", layer.color)
                    .number("fill", layer.fill)
                    .yes_no("visible", layer.visible)
                    .yes_no("active", layer.active)
            })
            .child(Node { span: None, ..content });
        Node::new("eagle", Role::Section).string("version", &design.version).child(drawing)
    }

    fn plain(self, figures: &Figures) -> Node<'_> {
        self.figures(Node::new("plain", Role::Section), figures)
    }

    fn board(self, board: &Board) -> Node<'_> {
        (Node::section("board", board.span).all(&board.descriptions, description))
            .child(self.plain(&board.plain))
            .group("libraries", &board.libraries, |library| self.library(library))
            .group("attributes", &board.attributes, |attribute| self.attribute(attribute, false))
            .group("variantdefs", &board.variant_defs, variant_def)
            .group("classes", &board.classes, class)
            .child(design_rules(&board.design_rules))
            .group("elements", &board.elements, |element| self.element(element))
            .group("signals", &board.signals, |signal| self.signal(signal))
            .list("errors", &board.errors, approved)
    }

    fn element(self, element: &Element) -> Node<'_> {
        (Node::leaf("element", element.span).string("name", &element.name))
            .string("library", &element.library)
            .unless_empty("library_urn", &element.library_urn)
            .string("package", &element.package)
            .unless_empty("package3d_urn", &element.package_3d_urn)
            .string("value", &element.value)
            .at(element.at)
            .flag("locked", element.locked, false)
            .flag("populate", element.populate, true)
            .flag("smashed", element.smashed, false)
            .rotation(element.rotation)
            .all(&element.attributes, |attribute| self.attribute(attribute, false))
            .all(&element.variants, variant)
    }

    fn signal(self, signal: &Signal) -> Node<'_> {
        (Node::section("signal", signal.span).string("name", &signal.name))
            .number_or("class", signal.class, 0)
            .flag("airwireshidden", signal.airwires_hidden, false)
            .all(&signal.contact_refs, |contact| {
                (Node::leaf("contactref", contact.span).string("element", &contact.element))
                    .string("pad", &contact.pad)
                    .keyword("route", contact.route)
                    .unless_empty("routetag", &contact.route_tag)
            })
            .all(&signal.polygons, |polygon| self.polygon(polygon))
            .all(&signal.wires, |wire| self.wire(wire))
            .all(&signal.vias, |via| {
                (Node::leaf("via", via.span).at(via.at).with("extent", self.extent(via.extent)))
                    .length("drill", via.drill)
                    .unless_zero("diameter", via.diameter)
                    .keyword("shape", via.shape)
                    .flag("alwaysstop", via.always_stop, false)
            })
    }

    fn schematic(self, schematic: &Schematic) -> Node<'_> {
        let node = Node::section("schematic", schematic.span)
            .optional("xreflabel", schematic.xref_label.as_deref())
            .optional("xrefpart", schematic.xref_part.as_deref())
            .all(&schematic.descriptions, description)
            .group("libraries", &schematic.libraries, |library| self.library(library))
            .group("attributes", &schematic.attributes, |attribute| {
                self.attribute(attribute, false)
            })
            .group("variantdefs", &schematic.variant_defs, variant_def)
            .group("classes", &schematic.classes, class)
            .list("modules", &schematic.modules, |module| self.module(module));
        self.circuit(node, &schematic.circuit).list("errors", &schematic.errors, approved)
    }

    fn module(self, module: &Module) -> Node<'_> {
        let node = (Node::section("module", module.span).string("name", &module.name))
            .string("prefix", &module.prefix)
            .length("dx", module.dx)
            .length("dy", module.dy)
            .all(&module.descriptions, description)
            .group("ports", &module.ports, |port| {
                (Node::leaf("port", port.span).string("name", &port.name))
                    .string("side", port.side.word())
                    .length("coord", port.offset)
                    .string("direction", port.direction.word())
            })
            .group("variantdefs", &module.variant_defs, variant_def);
        self.circuit(node, &module.circuit)
    }

    fn circuit<'a>(self, node: Node<'a>, circuit: &'a Circuit) -> Node<'a> {
        let node = node.group("parts", &circuit.parts, |part| self.part(part));
        node.group("sheets", &circuit.sheets, |sheet| self.sheet(sheet))
    }

    fn part(self, part: &Part) -> Node<'_> {
        (Node::leaf("part", part.span).string("name", &part.name).string("library", &part.library))
            .unless_empty("library_urn", &part.library_urn)
            .string("deviceset", &part.device_set)
            .string("device", &part.device)
            .unless_empty("package3d_urn", &part.package_3d_urn)
            .unless_empty("technology", &part.technology)
            .optional("value", part.value.as_deref())
            .all(&part.attributes, |attribute| self.attribute(attribute, false))
            .all(&part.variants, variant)
    }

    fn sheet(self, sheet: &Sheet) -> Node<'_> {
        (Node::section("sheet", sheet.span).all(&sheet.descriptions, description))
            .child(self.plain(&sheet.plain))
            .list("moduleinsts", &sheet.module_instances, |instance| {
                (Node::leaf("moduleinst", instance.span).string("name", &instance.name))
                    .string("module", &instance.module)
                    .unless_empty("modulevariant", &instance.module_variant)
                    .at(instance.at)
                    .number_or("offset", instance.offset, 0)
                    .flag("smashed", instance.smashed, false)
                    .rotation(instance.rotation)
                    .all(&instance.attributes, |attribute| self.attribute(attribute, false))
            })
            .group("instances", &sheet.instances, |instance| {
                (Node::leaf("instance", instance.span).string("part", &instance.part))
                    .string("gate", &instance.gate)
                    .at(instance.at)
                    .flag("smashed", instance.smashed, false)
                    .rotation(instance.rotation)
                    .all(&instance.attributes, |attribute| self.attribute(attribute, false))
            })
            .group("busses", &sheet.busses, |bus| self.net("bus", bus))
            .group("nets", &sheet.nets, |net| self.net("net", net).number("class", net.class))
    }

    fn net<'a>(self, tag: &'static str, net: &'a Net) -> Node<'a> {
        let node = Node::section(tag, net.span).string("name", &net.name);
        node.all(&net.segments, |segment| self.segment(segment))
    }

    fn segment(self, segment: &Segment) -> Node<'_> {
        let label = |tag, label: &Label| {
            self.lettering(Node::leaf(tag, label.span), &label.lettering)
                .flag("xref", label.xref, false)
        };
        Node::section("segment", segment.span)
            .all(&segment.pin_refs, |pin| {
                (Node::leaf("pinref", pin.span).string("part", &pin.part))
                    .string("gate", &pin.gate)
                    .string("pin", &pin.pin)
            })
            .all(&segment.port_refs, |port| {
                (Node::leaf("portref", port.span).string("moduleinst", &port.module_instance))
                    .string("port", &port.port)
            })
            .all(&segment.wires, |wire| self.wire(wire))
            .all(&segment.junctions, |junction| {
                Node::leaf("junction", junction.span).at(junction.at)
            })
            .all(&segment.labels, |found| label("label", found))
            .all(&segment.probes, |found| label("probe", found))
    }
}

fn settings(settings: &Settings) -> Node<'static> {
    let setting = || Node::new("setting", Role::Leaf);
    let node = Node::new("settings", Role::Derived)
        .child(setting().yes_no("alwaysvectorfont", settings.always_vector_font))
        .child(setting().string("verticaltext", settings.vertical_text.word()));
    if settings.keep_old_vector_font {
        node.child(setting().yes_no("keepoldvectorfont", true))
    } else {
        node
    }
}

fn grid(grid: &Grid) -> Node<'static> {
    (Node::new("grid", Role::Leaf).number("distance", grid.distance))
        .string("unitdist", grid.distance_unit.word())
        .string("unit", grid.unit.word())
        .string("style", grid.style.word())
        .number("multiple", grid.multiple)
        .yes_no("display", grid.display)
        .number("altdistance", grid.alt_distance)
        .string("altunitdist", grid.alt_distance_unit.word())
        .string("altunit", grid.alt_unit.word())
}

fn design_rules(rules: &DesignRules) -> Node<'_> {
    (Node::new("designrules", Role::List).string("name", &rules.name))
        .all(&rules.descriptions, description)
        .all(&rules.params, |param| {
            Node::leaf("param", param.span)
                .string("name", &param.name)
                .string("value", &param.value)
        })
}

fn class(class: &Class) -> Node<'_> {
    (Node::section("class", class.span).number("number", class.number).string("name", &class.name))
        .length("width", class.width)
        .length("drill", class.drill)
        .all(&class.clearances, |clearance| {
            (Node::leaf("clearance", clearance.span).number("class", clearance.class))
                .length("value", clearance.value)
        })
}

fn variant_def(variant: &VariantDef) -> Node<'_> {
    let node = Node::leaf("variantdef", variant.span).string("name", &variant.name);
    node.flag("current", variant.current, false)
}

fn variant(variant: &Variant) -> Node<'_> {
    (Node::leaf("variant", variant.span).string("name", &variant.name))
        .flag("populate", variant.populate, true)
        .optional("value", variant.value.as_deref())
        .optional("technology", variant.technology.as_deref())
}

fn approved(error: &ApprovedError) -> Node<'_> {
    Node::leaf("approved", error.span).string("hash", &error.hash)
}
