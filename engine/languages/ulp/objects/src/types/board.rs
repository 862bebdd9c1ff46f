//! Boards, with their elements and signals.

use eyrie_design::{Attribute, ContactId, ContactRef, Description, headline};

use crate::Cursor;
use crate::object::{Kind, Site};
use crate::subject::{Found, OrMissing, Subject, missing};
use crate::table::object_type;

object_type! {
    UL_BOARD, "A circuit board.", |it, board = board|
    data {
        alwaysvectorfont: int = it.always_vector_font(), "Whether all texts use the vector font, as ALWAYS_VECTOR_FONT_ bits.";
        area: UL_AREA = it.measured_area(), "The box around everything on it.";
        checked: int = !board.errors.is_empty(), "1 if the file holds findings of a design rule check.";
        description: string = Description::text_of(&board.descriptions), "Its description, which may hold HTML.";
        grid: UL_GRID = it.as_kind(Kind::Grid), "The editor's grid.";
        headline: string = headline(Description::text_of(&board.descriptions)), "The first line of the description, as plain text.";
        name: string = &it.file.path, "The file's name, with its folder.";
        verticaltext: int = it.design()?.settings.vertical_text as i32, "Which way upright texts read, as a VERTICAL_TEXT_ constant.";
    }
    loops {
        #[Obsolete("loop over `wires` and test `arc`")] arcs: UL_ARC = it.arcs()?, "The curved wires outside signals and elements.";
        attributes: UL_ATTRIBUTE = it.own_attributes()?, "The global attributes.";
        circles: UL_CIRCLE = it.each(Kind::Circle, &board.plain.circles), "The circles outside elements.";
        classes: UL_CLASS = it.classes(), "The net classes.";
        dimensions: UL_DIMENSION = it.each(Kind::Dimension, &board.plain.dimensions), "The measurements outside elements.";
        elements: UL_ELEMENT = it.elements()?, "The components, by name.";
        errors: UL_ERROR = it.each(Kind::Error, &board.errors), "The approved findings of the design rule check.";
        frames: UL_FRAME = it.each(Kind::Frame, &board.plain.frames), "The drawing frames outside elements.";
        holes: UL_HOLE = it.each(Kind::Hole, &board.plain.holes), "The holes outside elements.";
        layers: UL_LAYER = it.layers(), "The layers, by number.";
        libraries: UL_LIBRARY = it.embedded_libraries(), "The copies of libraries that the board carries, by name.";
        polygons: UL_POLYGON = it.polygons(Kind::Polygon)?, "The polygons outside signals and elements.";
        #[Fusion] polyCutouts: UL_POLYCUTOUT = it.board_cutouts()?, "The areas that pours keep out of.";
        #[Fusion] polycutouts: UL_POLYCUTOUT = it.board_cutouts()?, "The same as `polyCutouts`.";
        #[Fusion] polyShapes: UL_POLYSHAPE = it.polygons(Kind::PolyShape)?, "The filled areas outside signals and elements.";
        #[Fusion] polyshapes: UL_POLYSHAPE = it.polygons(Kind::PolyShape)?, "The same as `polyShapes`.";
        rectangles: UL_RECTANGLE = it.each(Kind::Rectangle, &board.plain.rectangles), "The rectangles outside elements.";
        signals: UL_SIGNAL = it.signals()?, "The signals, by name.";
        texts: UL_TEXT = it.texts()?, "The texts outside elements.";
        variantdefs: UL_VARIANTDEF = it.each_variant_def()?, "The assembly variants, the default one first.";
        wires: UL_WIRE = it.wires()?, "The wires outside signals and elements, such as the outline.";
    }
}

object_type! {
    UL_ELEMENT, "A component placed on a board.", |it, element = element|
    data {
        angle: real = element.rotation.angle, "How far it is turned, in degrees counter-clockwise.";
        attribute[name: string]: string = it.element_attribute(name.text().unwrap_or(""))?,
            "The value of the attribute with this name; empty if there is none.";
        column: string = it.column(element.at), "Its column in the drawing frame; ? outside one.";
        #[Nine] footprint: UL_PACKAGE = it.package().ok().map(|_| it.as_kind(Kind::Package)), "The same as `package`.";
        locked: int = element.locked, "1 if it is locked against moving.";
        mirror: int = element.rotation.mirror, "1 if it is on the bottom side.";
        name: string = &element.name, "Its name, such as R1.";
        package: UL_PACKAGE = it.package().ok().map(|_| it.as_kind(Kind::Package)),
            "Its package, with everything in the board's coordinates and layers.";
        #[Nine] package3d: UL_PACKAGE3D = it.find_package_3d(&element.package_3d_urn), "Its 3D package; false if it has none.";
        populate: int = match it.part_in_other_variant() {
            Some(part) => part.part()?.is_populated(part.part_variant()),
            None => element.is_populated(it.world.variant()),
        }, "1 if it is fitted in the current assembly variant.";
        row: string = it.row(element.at), "Its row in the drawing frame; ? outside one.";
        smashed[name: string?]: int = it.is_smashed(name.text()),
            "1 if its texts are detached. With a name such as \"VALUE\", 1 if that text is.";
        spin: int = element.rotation.spin, "1 if its texts may stand on their head.";
        value: string = it.element_value()?, "Its value, such as 10k.";
        x: int = element.at.x, "The x of its origin.";
        y: int = element.at.y, "The y of its origin.";
    }
    loops {
        attributes: UL_ATTRIBUTE = it.own_attributes()?, "Its attributes, by name.";
        texts: UL_TEXT = it.own_texts()?, "Its detached texts and visible attributes. The other texts are in its package.";
    }
}

object_type! {
    UL_SIGNAL, "One electrical connection on a board.", |it, signal = signal|
    data {
        airwireshidden: int = signal.airwires_hidden, "1 if its airwires are not shown.";
        class: UL_CLASS = it.in_drawing(Kind::Class, signal.class.into()), "Its net class.";
        name: string = &signal.name, "Its name, such as GND.";
    }
    loops {
        contactrefs: UL_CONTACTREF = it.each(Kind::ContactRef, &signal.contact_refs).keeping(|it| it.contact_ref().is_ok()),
            "The pads and smds that it joins.";
        polygons: UL_POLYGON = it.polygons(Kind::Polygon)?, "Its polygons.";
        #[Fusion] polyPours: UL_POLYPOUR = it.polygons(Kind::PolyPour)?, "Its pours.";
        #[Fusion] polypours: UL_POLYPOUR = it.polygons(Kind::PolyPour)?, "The same as `polyPours`.";
        vias: UL_VIA = it.each(Kind::Via, &signal.vias), "Its vias.";
        wires: UL_WIRE = it.each(Kind::Wire, &signal.wires), "Its tracks, and on LAYER_UNROUTED its airwires.";
    }
}

object_type! {
    UL_CONTACTREF, "The link from a signal to a pad or smd.", |it, (reference, id) = contact_ref|
    data {
        contact: UL_CONTACT = it.object.at(Kind::Contact, Site::Element(id.element)).child(Kind::Contact, id.contact),
            "The pad or smd.";
        element: UL_ELEMENT = it.object.at(Kind::Element, Site::Element(id.element)), "The element that it belongs to.";
        route: int = reference.route as i32, "Whether all pads of its pin need a track, as a CONTACT_ROUTE_ constant.";
        routetag: string = &reference.route_tag, "With CONTACT_ROUTE_ANY, a tag that the pads of one pin share.";
    }
    loops {}
}

impl<'w> Subject<'w> {
    pub(crate) fn elements(self) -> Found<Cursor> {
        let elements = self.by_name(Kind::Element, &self.board()?.elements, |it| &it.name);
        Ok(elements.making(|board, index| board.at(Kind::Element, Site::Element(index))))
    }

    pub(crate) fn signals(self) -> Found<Cursor> {
        let signals = self.by_name(Kind::Signal, &self.board()?.signals, |it| &it.name);
        Ok(signals.making(|board, index| board.at(Kind::Signal, Site::Signal(index))))
    }

    pub(crate) fn contact_ref(self) -> Found<(&'w ContactRef, ContactId)> {
        let Site::Signal(signal) = self.object.site else { return Err(missing()) };
        let id = self.pick(self.file.board_links().contacts_of(signal as usize))?.or_missing()?;
        Ok((self.pick(&self.signal()?.contact_refs)?, id))
    }

    fn element_attribute(self, name: &str) -> Found<&'w str> {
        let of_variant = self.part_in_other_variant().and_then(|part| part.part_attribute(name));
        Ok(of_variant.or(Attribute::value_in(&self.element()?.attributes, name)).unwrap_or(""))
    }
}
