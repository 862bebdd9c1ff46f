//! Schematics, with their sheets, parts and instances.

use eyrie_design::{Description, Frame, headline};

use super::bits;
use crate::object::Kind;
use crate::table::object_type;

object_type! {
    UL_SCHEMATIC, "A circuit diagram.", |it @ SchematicView { schematic, top_level }|
    data {
        alwaysvectorfont: int = bits([false, it.drawing().settings.always_vector_font]), "Whether all texts use the vector font, as ALWAYS_VECTOR_FONT_ bits.";
        checked: int = it.is_checked(), "1 after ERC, or if the file holds approved findings.";
        description: string = Description::text_of(&schematic.descriptions), "Its description, which may hold HTML.";
        grid: UL_GRID = it.drawing().grid(), "The editor's grid.";
        headline: string = headline(Description::text_of(&schematic.descriptions)), "The first line of the description, as plain text.";
        name: string = it.drawing().path, "The file's name, with its folder.";
        verticaltext: int = it.drawing().settings.vertical_text as i32, "Which way upright texts read, as a VERTICAL_TEXT_ constant.";
        xreflabel: string = schematic.xref_label_format(), "The format of cross-reference labels.";
        xrefpart: string = schematic.xref_part_format(), "The format of >XREF texts.";
    }
    loops {
        allnets: UL_NET = it.unfolded_nets(), "The nets with those that module instances add, by name.";
        allparts: UL_PART = it.unfolded_parts(), "The parts with those that module instances add, by name.";
        attributes: UL_ATTRIBUTE = it.drawing().attributes(), "The global attributes.";
        classes: UL_CLASS = it.drawing().classes(), "The net classes.";
        errors: UL_ERROR = it.findings(), "The findings of ERC. Before it has run, and after an edit, the approved ones.";
        layers: UL_LAYER = it.drawing().layers(|layer| layer.active), "The layers, by number.";
        libraries: UL_LIBRARY = it.drawing().libraries(), "The copies of libraries that the schematic carries, by name.";
        modules: UL_MODULE = it.modules(), "The modules, by name.";
        nets: UL_NET = top_level.nets()?, "The nets of the top level across all sheets, by name.";
        parts: UL_PART = top_level.parts(), "The parts of the top level, by name.";
        sheets: UL_SHEET = top_level.sheets(), "The sheets of the top level.";
        variantdefs: UL_VARIANTDEF = top_level.variant_defs(), "The assembly variants, the default one first.";
    }
}

object_type! {
    UL_SHEET, "One page of a schematic or module.", |it @ SheetView { sheet }|
    data {
        area: UL_AREA = it.area(), "The box around everything on it.";
        description: string = Description::text_of(&sheet.descriptions), "Its description, which may hold HTML.";
        headline: string = headline(Description::text_of(&sheet.descriptions)), "The first line of the description, as plain text.";
        number: int = it.number(), "Its number, from 1.";
    }
    loops {
        #[Obsolete("loop over `wires` and test `arc`")] arcs: UL_ARC = it.figures().arcs(), "The curved wires outside nets and symbols.";
        busses: UL_BUS = it.busses(), "The busses on it, by name.";
        circles: UL_CIRCLE = it.figures().circles(), "The circles outside symbols.";
        dimensions: UL_DIMENSION = it.figures().dimensions(), "The measurements outside symbols.";
        frames: UL_FRAME = it.figures().frames(), "The drawing frames outside symbols.";
        instances: UL_INSTANCE = it.instances()?, "The gates placed on it.";
        moduleinsts: UL_MODULEINST = it.module_instances(), "The module instances on it, by name.";
        nets: UL_NET = it.nets(), "The nets on it, by name.";
        #[Obsolete("loop over `instances`, or over the schematic's `parts`")] parts: UL_PART = it.parts()?,
            "The parts that have a gate on it, by name.";
        polygons: UL_POLYGON = it.figures().polygons(Kind::Polygon), "The polygons outside symbols.";
        #[Fusion] polyShapes: UL_POLYSHAPE = it.figures().polygons(Kind::PolyShape), "The filled areas outside symbols.";
        #[Fusion] polyshapes: UL_POLYSHAPE = it.figures().polygons(Kind::PolyShape), "The same as `polyShapes`.";
        rectangles: UL_RECTANGLE = it.figures().rectangles(), "The rectangles outside symbols.";
        texts: UL_TEXT = it.figures().texts(), "The texts outside symbols.";
        wires: UL_WIRE = it.figures().wires(), "The wires outside nets, busses and symbols.";
    }
}

object_type! {
    UL_PART, "A component in a schematic, with all its gates.", |it @ PartView {}|
    data {
        attribute[name: string]: string = it.attribute(name.text().unwrap_or("")).unwrap_or(""),
            "The value of the attribute with this name; empty if there is none.";
        device: UL_DEVICE = it.device(), "Its package variant, in its technology.";
        deviceset: UL_DEVICESET = it.device_set(), "Its device set.";
        module: UL_MODULE = it.module(), "The module that it is in; false at the top level.";
        modulepart: UL_PART = it.module_part(),
            "For a part that a module instance adds, the part in the module; otherwise false.";
        modulepath: string = it.module_path(),
            "For a part that a module instance adds, the instances that lead to it, joined by colons.";
        name: string = it.name()?, "Its name, such as R1.";
        #[Nine] package3d: UL_PACKAGE3D = it.package_3d(), "Its 3D package; false if it has none.";
        populate: int = it.is_populated(), "1 if it is fitted in the current assembly variant.";
        value: string = it.value()?, "Its value in the current assembly variant.";
    }
    loops {
        attributes: UL_ATTRIBUTE = it.attributes(), "Its own attributes and those of its technology, by name.";
        instances: UL_INSTANCE = it.instances(),
            "Its gates, with sheet 0 for those not placed. Through a sheet, only those on that sheet.";
        variants: UL_VARIANT = it.variants(), "The assembly variants that change it.";
    }
}

object_type! {
    UL_INSTANCE, "A gate of a part, as placed on a sheet.", |it @ InstanceView {}|
    data {
        angle: real = it.rotation().angle, "How far it is turned: 0, 90, 180 or 270.";
        column: string = Frame::column(it.frame(), it.at()), "Its column in the drawing frame; ? outside one.";
        gate: UL_GATE = it.gate(), "Its gate, whose symbol is in the sheet's coordinates.";
        mirror: int = it.rotation().mirror, "1 if it is mirrored.";
        name: string = it.name()?, "The part's name, followed by the gate's if the part has several.";
        part: UL_PART = it.part(), "The part that it belongs to.";
        row: string = Frame::row(it.frame(), it.at()), "Its row in the drawing frame; ? outside one.";
        sheet: int = it.sheet_number(), "The number of its sheet; 0 if it is not placed.";
        smashed[name: string?]: int = it.attributes().is_smashed(name.text()),
            "1 if its texts are detached. With a name such as \"VALUE\", 1 if that text is.";
        value: string = it.value()?, "The value of its part.";
        x: int = it.at().x, "The x of its origin.";
        y: int = it.at().y, "The y of its origin.";
    }
    loops {
        attributes: UL_ATTRIBUTE = it.attributes().by_name(), "The attributes and detached texts that have a place on it, by name.";
        texts: UL_TEXT = it.attributes().texts(), "Its detached texts and visible attributes. The other texts are in its symbol.";
        xrefs: UL_GATE = it.cross_references(), "The gates in its table of relay contacts, placed as they are drawn there.";
    }
}
