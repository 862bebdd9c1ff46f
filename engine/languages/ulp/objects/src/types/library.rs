//! Libraries, with their packages and symbols.

use eyrie_design::{Description, Origin, headline};

use crate::object::Kind;
use crate::table::object_type;

object_type! {
    UL_LIBRARY, "A library file, or the copy of one inside a board or schematic.", |it @ LibraryView { library }|
    data {
        description: string = it.description(), "Its description, which may hold HTML. Empty in a copy.";
        #[Nine] editable: int = library.urn.is_empty(), "1 unless it is a managed library.";
        grid: UL_GRID = it.drawing().grid(), "The editor's grid.";
        headline: string = headline(it.description()), "The first line of the description, as plain text.";
        id: string = &library.urn, "The URN of a managed library; otherwise empty.";
        name: string = it.name(), "The file's name with its folder; for a copy, the bare name.";
    }
    loops {
        devices: UL_DEVICE = it.devices()?, "Every package variant in every technology, by full name.";
        devicesets: UL_DEVICESET = it.device_sets(), "The device sets, by name.";
        #[Nine] footprints: UL_PACKAGE = it.packages(), "The same as `packages`.";
        layers: UL_LAYER = it.drawing().layers(|_| true), "The layers, by number.";
        packages: UL_PACKAGE = it.packages(), "The packages, by name.";
        #[Nine] packages3d: UL_PACKAGE3D = it.packages_3d(), "The 3D packages, by name.";
        symbols: UL_SYMBOL = it.symbols(), "The symbols, by name.";
    }
}

object_type! {
    UL_PACKAGE or UL_FOOTPRINT, "A footprint. Through an element, it is seen as placed on the board.", |it @ PackageView { package }|
    data {
        area: UL_AREA = it.area(), "The box around it, with its texts.";
        description: string = Description::text_of(&package.descriptions), "Its description, which may hold HTML.";
        headline: string = headline(Description::text_of(&package.descriptions)), "The first line of the description, as plain text.";
        library: string = it.library()?.name, "The name of its library.";
        #[Nine] librarylocallymodified: int = package.origin.library_locally_modified, "1 if its managed library was edited here.";
        libraryurn: string = it.library()?.urn, "The URN of its managed library; otherwise empty.";
        libraryversion: int = version(&package.origin), "The version of its managed library; otherwise -1.";
        #[Nine] locallymodified: int = package.origin.locally_modified, "1 if it differs from its published version.";
        name: string = &package.name, "Its name, such as SO8.";
        #[Nine] urn: string = &package.origin.urn, "Its URN in a managed library; otherwise empty.";
    }
    loops {
        #[Obsolete("loop over `wires` and test `arc`")] arcs: UL_ARC = it.figures().arcs(), "Its curved wires.";
        circles: UL_CIRCLE = it.figures().circles(), "Its circles.";
        contacts: UL_CONTACT = it.contacts(), "Its pads and smds, by name.";
        dimensions: UL_DIMENSION = it.figures().dimensions(), "Its measurements.";
        frames: UL_FRAME = it.figures().frames(), "Its drawing frames.";
        holes: UL_HOLE = it.figures().holes(), "Its holes.";
        polygons: UL_POLYGON = it.figures().polygons(Kind::Polygon), "Its polygons. In an element, those that extend a pad are with that contact.";
        #[Fusion] polyCutouts: UL_POLYCUTOUT = it.figures().polygons(Kind::PolyCutout), "Its areas that pours keep out of.";
        #[Fusion] polycutouts: UL_POLYCUTOUT = it.figures().polygons(Kind::PolyCutout), "The same as `polyCutouts`.";
        #[Fusion] polyShapes: UL_POLYSHAPE = it.figures().polygons(Kind::PolyShape), "Its filled areas.";
        #[Fusion] polyshapes: UL_POLYSHAPE = it.figures().polygons(Kind::PolyShape), "The same as `polyShapes`.";
        rectangles: UL_RECTANGLE = it.figures().rectangles(), "Its rectangles.";
        texts: UL_TEXT = it.figures().texts(), "Its texts. In an element, those that are not detached.";
        wires: UL_WIRE = it.figures().wires(), "Its wires. In an element, those that extend a pad are with that contact.";
    }
}

object_type! {
    #[Nine] UL_PACKAGE3D, "The record of a 3D model.", |it @ Package3dView { model }|
    data {
        description: string = Description::text_of(&model.descriptions), "Its description, which may hold HTML.";
        headline: string = headline(Description::text_of(&model.descriptions)), "The first line of the description, as plain text.";
        library: string = it.library().name, "The name of its library.";
        libraryurn: string = it.library().urn, "The URN of its managed library; otherwise empty.";
        libraryversion: int = version(&model.origin), "The version of its managed library; otherwise -1.";
        name: string = &model.name, "Its name.";
        urn: string = &model.origin.urn, "The URN that the model is fetched by.";
    }
    loops {}
}

object_type! {
    UL_SYMBOL, "The drawing of a gate. Through an instance, it is seen as placed on the sheet.", |it @ SymbolView { symbol }|
    data {
        area: UL_AREA = it.area(), "The box around it, with its texts.";
        description: string = Description::text_of(&symbol.descriptions), "Its description, which may hold HTML.";
        headline: string = headline(Description::text_of(&symbol.descriptions)), "The first line of the description, as plain text.";
        library: string = it.library()?.name, "The name of its library.";
        #[Nine] librarylocallymodified: int = symbol.origin.library_locally_modified, "1 if its managed library was edited here.";
        libraryurn: string = it.library()?.urn, "The URN of its managed library; otherwise empty.";
        libraryversion: int = version(&symbol.origin), "The version of its managed library; otherwise -1.";
        #[Nine] locallymodified: int = symbol.origin.locally_modified, "1 if it differs from its published version.";
        name: string = &symbol.name, "Its name.";
        #[Nine] urn: string = &symbol.origin.urn, "Its URN in a managed library; otherwise empty.";
    }
    loops {
        #[Obsolete("loop over `wires` and test `arc`")] arcs: UL_ARC = it.figures().arcs(), "Its curved wires.";
        circles: UL_CIRCLE = it.figures().circles(), "Its circles.";
        dimensions: UL_DIMENSION = it.figures().dimensions(), "Its measurements.";
        frames: UL_FRAME = it.figures().frames(), "Its drawing frames.";
        pins: UL_PIN = it.pins(), "Its pins, by name.";
        polygons: UL_POLYGON = it.figures().polygons(Kind::Polygon), "Its polygons.";
        #[Fusion] polyShapes: UL_POLYSHAPE = it.figures().polygons(Kind::PolyShape), "Its filled areas.";
        #[Fusion] polyshapes: UL_POLYSHAPE = it.figures().polygons(Kind::PolyShape), "The same as `polyShapes`.";
        rectangles: UL_RECTANGLE = it.figures().rectangles(), "Its rectangles.";
        texts: UL_TEXT = it.figures().texts(), "Its texts. In an instance, those that are not detached.";
        wires: UL_WIRE = it.figures().wires(), "Its wires.";
    }
}

object_type! {
    UL_PIN, "A connection point of a symbol.", |it @ PinView { pin }|
    data {
        angle: real = it.placement().direction(pin.rotation.angle), "Where it points from its connection point: 0, 90, 180 or 270.";
        #[Obsolete("loop over `contacts`")] contact: UL_CONTACT = it.only_contact()?,
            "Its pad or smd; false if it has none, and an error if it has several.";
        direction: int = pin.direction as i32, "Its electrical role, as a PIN_DIRECTION_ constant.";
        function: int = pin.function as i32, "Its inverter and clock marks, as PIN_FUNCTION_FLAG_ bits.";
        length: int = pin.length as i32, "How long it is drawn, as a PIN_LENGTH_ constant.";
        name: string = &pin.name, "Its name, with any @ ending.";
        net: string = it.net(), "The net that it is on; empty if none, or outside a schematic.";
        route: int = it.connect().map_or(0, |connect| connect.route as i32), "Whether all its pads need a track, as a CONTACT_ROUTE_ constant.";
        swaplevel: int = pin.swap_level, "Pins of one gate with the same level above 0 may be swapped.";
        visible: int = pin.visible as i32, "Which names are shown, as PIN_VISIBLE_FLAG_ bits.";
        x: int = it.placement().point(pin.at).x, "The x of the connection point.";
        y: int = it.placement().point(pin.at).y, "The y of the connection point.";
    }
    loops {
        circles: UL_CIRCLE = it.sketch()?.circles(), "Its inverter mark, and on LAYER_PINS the ring around its connection point.";
        contacts: UL_CONTACT = it.contacts(), "Its pads and smds, if it was reached through a device or part.";
        texts: UL_TEXT = it.sketch()?.texts(), "Its pin and pad name, as far as they are shown, and on LAYER_PINS its direction.";
        wires: UL_WIRE = it.sketch()?.wires(), "The lines it is drawn with.";
    }
}

pub(crate) fn version(origin: &Origin) -> i32 {
    origin.library_version.unwrap_or(-1)
}
