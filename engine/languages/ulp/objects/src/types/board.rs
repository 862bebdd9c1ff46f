//! Boards, with their elements and signals.

use eyrie_design::{Description, Frame, headline};

use super::bits;
use crate::object::Kind;
use crate::table::object_type;

object_type! {
    UL_BOARD, "A circuit board.", |it @ BoardView { board }|
    data {
        alwaysvectorfont: int = bits([false, it.drawing().settings.always_vector_font]), "Whether all texts use the vector font, as ALWAYS_VECTOR_FONT_ bits.";
        area: UL_AREA = it.area(), "The box around everything on it.";
        checked: int = it.is_checked(), "1 after DRC, or if the file holds approved findings.";
        description: string = Description::text_of(&board.descriptions), "Its description, which may hold HTML.";
        grid: UL_GRID = it.drawing().grid(), "The editor's grid.";
        headline: string = headline(Description::text_of(&board.descriptions)), "The first line of the description, as plain text.";
        name: string = it.drawing().path, "The file's name, with its folder.";
        verticaltext: int = it.drawing().settings.vertical_text as i32, "Which way upright texts read, as a VERTICAL_TEXT_ constant.";
    }
    loops {
        #[Obsolete("loop over `wires` and test `arc`")] arcs: UL_ARC = it.figures().arcs(), "The curved wires outside signals and elements.";
        attributes: UL_ATTRIBUTE = it.drawing().attributes(), "The global attributes.";
        circles: UL_CIRCLE = it.figures().circles(), "The circles outside elements.";
        classes: UL_CLASS = it.drawing().classes(), "The net classes.";
        dimensions: UL_DIMENSION = it.figures().dimensions(), "The measurements outside elements.";
        elements: UL_ELEMENT = it.elements(), "The components, by name.";
        errors: UL_ERROR = it.findings(), "The findings of DRC. Before it has run, and after an edit, the approved ones.";
        frames: UL_FRAME = it.figures().frames(), "The drawing frames outside elements.";
        holes: UL_HOLE = it.figures().holes(), "The holes outside elements.";
        layers: UL_LAYER = it.drawing().layers(|layer| layer.active), "The layers, by number.";
        libraries: UL_LIBRARY = it.drawing().libraries(), "The copies of libraries that the board carries, by name.";
        polygons: UL_POLYGON = it.figures().polygons(Kind::Polygon), "The polygons outside signals and elements.";
        #[Fusion] polyCutouts: UL_POLYCUTOUT = it.cutouts()?, "The areas that pours keep out of.";
        #[Fusion] polycutouts: UL_POLYCUTOUT = it.cutouts()?, "The same as `polyCutouts`.";
        #[Fusion] polyShapes: UL_POLYSHAPE = it.figures().polygons(Kind::PolyShape), "The filled areas outside signals and elements.";
        #[Fusion] polyshapes: UL_POLYSHAPE = it.figures().polygons(Kind::PolyShape), "The same as `polyShapes`.";
        rectangles: UL_RECTANGLE = it.figures().rectangles(), "The rectangles outside elements.";
        signals: UL_SIGNAL = it.signals(), "The signals, by name.";
        texts: UL_TEXT = it.figures().texts(), "The texts outside elements.";
        variantdefs: UL_VARIANTDEF = it.drawing().variant_defs(), "The assembly variants, the default one first.";
        wires: UL_WIRE = it.figures().wires(), "The wires outside signals and elements, such as the outline.";
    }
}

object_type! {
    UL_ELEMENT, "A component placed on a board.", |it @ ElementView { element }|
    data {
        angle: real = element.rotation.angle, "How far it is turned, in degrees counter-clockwise.";
        attribute[name: string]: string = it.attribute(name.text().unwrap_or("")).unwrap_or(""),
            "The value of the attribute with this name; empty if there is none.";
        column: string = Frame::column(it.frame(), element.at), "Its column in the drawing frame; ? outside one.";
        #[Nine] footprint: UL_PACKAGE = it.package(), "The same as `package`.";
        locked: int = element.locked, "1 if it is locked against moving.";
        mirror: int = element.rotation.mirror, "1 if it is on the bottom side.";
        name: string = &element.name, "Its name, such as R1.";
        package: UL_PACKAGE = it.package(),
            "Its package, with everything in the board's coordinates and layers.";
        #[Nine] package3d: UL_PACKAGE3D = it.package_3d(), "Its 3D package; false if it has none.";
        populate: int = it.is_populated(), "1 if it is fitted in the current assembly variant.";
        row: string = Frame::row(it.frame(), element.at), "Its row in the drawing frame; ? outside one.";
        smashed[name: string?]: int = it.attributes().is_smashed(name.text()),
            "1 if its texts are detached. With a name such as \"VALUE\", 1 if that text is.";
        spin: int = element.rotation.spin, "1 if its texts may stand on their head.";
        value: string = it.value()?, "Its value, such as 10k.";
        x: int = element.at.x, "The x of its origin.";
        y: int = element.at.y, "The y of its origin.";
    }
    loops {
        attributes: UL_ATTRIBUTE = it.attributes().by_name(), "Its attributes, by name.";
        texts: UL_TEXT = it.attributes().texts(), "Its detached texts and visible attributes. The other texts are in its package.";
    }
}

object_type! {
    UL_SIGNAL, "One electrical connection on a board.", |it @ SignalView { signal }|
    data {
        airwireshidden: int = signal.airwires_hidden, "1 if its airwires are not shown.";
        class: UL_CLASS = it.class(), "Its net class.";
        name: string = &signal.name, "Its name, such as GND.";
    }
    loops {
        contactrefs: UL_CONTACTREF = it.contact_refs(), "The pads and smds that it joins.";
        polygons: UL_POLYGON = it.polygons(Kind::Polygon), "Its polygons.";
        #[Fusion] polyPours: UL_POLYPOUR = it.polygons(Kind::PolyPour), "Its pours.";
        #[Fusion] polypours: UL_POLYPOUR = it.polygons(Kind::PolyPour), "The same as `polyPours`.";
        vias: UL_VIA = it.vias(), "Its vias.";
        wires: UL_WIRE = it.wires(), "Its tracks, and on LAYER_UNROUTED its airwires.";
    }
}

object_type! {
    UL_CONTACTREF, "The link from a signal to a pad or smd.", |it @ ContactRefView { reference }|
    data {
        contact: UL_CONTACT = it.contact(), "The pad or smd.";
        element: UL_ELEMENT = it.element(), "The element that it belongs to.";
        route: int = reference.route as i32, "Whether all pads of its pin need a track, as a CONTACT_ROUTE_ constant.";
        routetag: string = &reference.route_tag, "With CONTACT_ROUTE_ANY, a tag that the pads of one pin share.";
    }
    loops {}
}
