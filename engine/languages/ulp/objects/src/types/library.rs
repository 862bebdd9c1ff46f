//! Libraries, with their packages and symbols.

use eyrie_design::{Asset, Description, Origin, headline};

use crate::object::{DeviceId, Kind, Site, Sketched};
use crate::subject::{Found, Subject};
use crate::table::object_type;
use crate::{Cursor, Error, Object};

object_type! {
    UL_LIBRARY, "A library file, or the copy of one inside a board or schematic.", |it, library = library|
    data {
        description: string = it.library_description()?, "Its description, which may hold HTML. Empty in a copy.";
        #[Nine] editable: int = library.urn.is_empty(), "1 unless it is a managed library.";
        grid: UL_GRID = it.in_drawing(Kind::Grid, 0), "The editor's grid.";
        headline: string = headline(it.library_description()?), "The first line of the description, as plain text.";
        id: string = &library.urn, "The URN of a managed library; otherwise empty.";
        name: string = if it.design()?.library().is_some() { &it.file.path } else { &library.name },
            "The file's name with its folder; for a copy, the bare name.";
    }
    loops {
        devices: UL_DEVICE = it.library_devices()?, "Every package variant in every technology, by full name.";
        devicesets: UL_DEVICESET = it.device_sets()?, "The device sets, by name.";
        #[Nine] footprints: UL_PACKAGE = it.packages()?, "The same as `packages`.";
        layers: UL_LAYER = it.layers(), "The layers, by number.";
        packages: UL_PACKAGE = it.packages()?, "The packages, by name.";
        #[Nine] packages3d: UL_PACKAGE3D = it.by_name(Kind::Package3d, &library.packages_3d, |it| &it.name), "The 3D packages, by name.";
        symbols: UL_SYMBOL = it.symbols()?, "The symbols, by name.";
    }
}

object_type! {
    UL_PACKAGE or UL_FOOTPRINT, "A footprint. Through an element, it is seen as placed on the board.", |it, package = package|
    data {
        area: UL_AREA = it.measured_area(), "The box around it, with its texts.";
        description: string = Description::text_of(&package.descriptions), "Its description, which may hold HTML.";
        headline: string = headline(Description::text_of(&package.descriptions)), "The first line of the description, as plain text.";
        library: string = it.library_name()?, "The name of its library.";
        #[Nine] librarylocallymodified: int = package.origin.library_locally_modified, "1 if its managed library was edited here.";
        libraryurn: string = &it.library()?.urn, "The URN of its managed library; otherwise empty.";
        libraryversion: int = version(&package.origin), "The version of its managed library; otherwise -1.";
        #[Nine] locallymodified: int = package.origin.locally_modified, "1 if it differs from its published version.";
        name: string = &package.name, "Its name, such as SO8.";
        #[Nine] urn: string = &package.origin.urn, "Its URN in a managed library; otherwise empty.";
    }
    loops {
        #[Obsolete("loop over `wires` and test `arc`")] arcs: UL_ARC = it.arcs()?, "Its curved wires.";
        circles: UL_CIRCLE = it.each(Kind::Circle, &package.figures.circles), "Its circles.";
        contacts: UL_CONTACT = it.contacts()?, "Its pads and smds, by name.";
        dimensions: UL_DIMENSION = it.each(Kind::Dimension, &package.figures.dimensions), "Its measurements.";
        frames: UL_FRAME = it.each(Kind::Frame, &package.figures.frames), "Its drawing frames.";
        holes: UL_HOLE = it.each(Kind::Hole, &package.figures.holes), "Its holes.";
        polygons: UL_POLYGON = it.polygons(Kind::Polygon)?, "Its polygons. In an element, those that extend a pad are with that contact.";
        #[Fusion] polyCutouts: UL_POLYCUTOUT = it.polygons(Kind::PolyCutout)?, "Its areas that pours keep out of.";
        #[Fusion] polycutouts: UL_POLYCUTOUT = it.polygons(Kind::PolyCutout)?, "The same as `polyCutouts`.";
        #[Fusion] polyShapes: UL_POLYSHAPE = it.polygons(Kind::PolyShape)?, "Its filled areas.";
        #[Fusion] polyshapes: UL_POLYSHAPE = it.polygons(Kind::PolyShape)?, "The same as `polyShapes`.";
        rectangles: UL_RECTANGLE = it.each(Kind::Rectangle, &package.figures.rectangles), "Its rectangles.";
        texts: UL_TEXT = it.texts()?, "Its texts. In an element, those that are not detached.";
        wires: UL_WIRE = it.wires()?, "Its wires. In an element, those that extend a pad are with that contact.";
    }
}

object_type! {
    #[Nine] UL_PACKAGE3D, "The record of a 3D model.", |it, model = package_3d|
    data {
        description: string = Description::text_of(&model.descriptions), "Its description, which may hold HTML.";
        headline: string = headline(Description::text_of(&model.descriptions)), "The first line of the description, as plain text.";
        library: string = it.library_name()?, "The name of its library.";
        libraryurn: string = &it.library()?.urn, "The URN of its managed library; otherwise empty.";
        libraryversion: int = version(&model.origin), "The version of its managed library; otherwise -1.";
        name: string = &model.name, "Its name.";
        urn: string = &model.origin.urn, "The URN that the model is fetched by.";
    }
    loops {}
}

object_type! {
    UL_SYMBOL, "The drawing of a gate. Through an instance, it is seen as placed on the sheet.", |it, symbol = symbol|
    data {
        area: UL_AREA = it.measured_area(), "The box around it, with its texts.";
        description: string = Description::text_of(&symbol.descriptions), "Its description, which may hold HTML.";
        headline: string = headline(Description::text_of(&symbol.descriptions)), "The first line of the description, as plain text.";
        library: string = it.library_name()?, "The name of its library.";
        #[Nine] librarylocallymodified: int = symbol.origin.library_locally_modified, "1 if its managed library was edited here.";
        libraryurn: string = &it.library()?.urn, "The URN of its managed library; otherwise empty.";
        libraryversion: int = version(&symbol.origin), "The version of its managed library; otherwise -1.";
        #[Nine] locallymodified: int = symbol.origin.locally_modified, "1 if it differs from its published version.";
        name: string = &symbol.name, "Its name.";
        #[Nine] urn: string = &symbol.origin.urn, "Its URN in a managed library; otherwise empty.";
    }
    loops {
        #[Obsolete("loop over `wires` and test `arc`")] arcs: UL_ARC = it.arcs()?, "Its curved wires.";
        circles: UL_CIRCLE = it.each(Kind::Circle, &symbol.figures.circles), "Its circles.";
        dimensions: UL_DIMENSION = it.each(Kind::Dimension, &symbol.figures.dimensions), "Its measurements.";
        frames: UL_FRAME = it.each(Kind::Frame, &symbol.figures.frames), "Its drawing frames.";
        pins: UL_PIN = it.pins()?, "Its pins, by name.";
        polygons: UL_POLYGON = it.polygons(Kind::Polygon)?, "Its polygons.";
        #[Fusion] polyShapes: UL_POLYSHAPE = it.polygons(Kind::PolyShape)?, "Its filled areas.";
        #[Fusion] polyshapes: UL_POLYSHAPE = it.polygons(Kind::PolyShape)?, "The same as `polyShapes`.";
        rectangles: UL_RECTANGLE = it.each(Kind::Rectangle, &symbol.figures.rectangles), "Its rectangles.";
        texts: UL_TEXT = it.texts()?, "Its texts. In an instance, those that are not detached.";
        wires: UL_WIRE = it.wires()?, "Its wires.";
    }
}

object_type! {
    UL_PIN, "A connection point of a symbol.", |it, pin = pin|
    data {
        angle: real = it.placement().direction(pin.rotation.angle), "Where it points from its connection point: 0, 90, 180 or 270.";
        #[Obsolete("loop over `contacts`")] contact: UL_CONTACT = it.only_contact()?,
            "Its pad or smd; false if it has none, and an error if it has several.";
        direction: int = pin.direction as i32, "Its electrical role, as a PIN_DIRECTION_ constant.";
        function: int = pin.function as i32, "Its inverter and clock marks, as PIN_FUNCTION_FLAG_ bits.";
        length: int = pin.length as i32, "How long it is drawn, as a PIN_LENGTH_ constant.";
        name: string = &pin.name, "Its name, with any @ ending.";
        net: string = it.net_name_of_pin(), "The net that it is on; empty if none, or outside a schematic.";
        route: int = it.connect().map_or(0, |connect| connect.route as i32), "Whether all its pads need a track, as a CONTACT_ROUTE_ constant.";
        swaplevel: int = pin.swap_level, "Pins of one gate with the same level above 0 may be swapped.";
        visible: int = pin.visible as i32, "Which names are shown, as PIN_VISIBLE_FLAG_ bits.";
        x: int = it.place(pin.at).x, "The x of the connection point.";
        y: int = it.place(pin.at).y, "The y of the connection point.";
    }
    loops {
        circles: UL_CIRCLE = it.pieces(Kind::SketchCircle(Sketched::Pin), it.sketch(Sketched::Pin)?.circles.len()), "Its inverter mark, and on LAYER_PINS the ring around its connection point.";
        contacts: UL_CONTACT = it.pin_contacts(), "Its pads and smds, if it was reached through a device or part.";
        texts: UL_TEXT = it.sketch_texts(Sketched::Pin)?, "Its pin and pad name, as far as they are shown, and on LAYER_PINS its direction.";
        wires: UL_WIRE = it.sketch_wires(Sketched::Pin)?, "The lines it is drawn with.";
    }
}

pub(crate) fn version(origin: &Origin) -> i32 {
    origin.library_version.unwrap_or(-1)
}

fn asset(library: Object, index: u32) -> Asset {
    Asset { library: if let Site::Library(library) = library.site { library } else { 0 }, index }
}

impl<'w> Subject<'w> {
    fn library_description(self) -> Found<&'w str> {
        Ok(self.design()?.library().map_or("", |it| Description::text_of(&it.descriptions)))
    }

    fn packages(self) -> Found<Cursor> {
        let packages = self.by_name(Kind::Package, &self.library()?.packages, |it| &it.name);
        Ok(packages.making(|it, index| it.at(Kind::Package, Site::Package(asset(it, index)))))
    }

    fn symbols(self) -> Found<Cursor> {
        let symbols = self.by_name(Kind::Symbol, &self.library()?.symbols, |it| &it.name);
        Ok(symbols.making(|it, index| it.at(Kind::Symbol, Site::Symbol(asset(it, index)))))
    }

    pub(crate) fn device_sets(self) -> Found<Cursor> {
        let sets = self.by_name(Kind::DeviceSet, &self.library()?.device_sets, |it| &it.name);
        Ok(sets.making(|it, index| {
            it.at(Kind::DeviceSet, Site::Device(DeviceId::of_set(asset(it, index))))
        }))
    }

    pub(crate) fn pins(self) -> Found<Cursor> {
        Ok(self.by_name(Kind::Pin, &self.symbol()?.pins, |it| &it.name))
    }

    /// On the board if the pin's part has an element there, otherwise as in the library.
    fn pin_contacts(self) -> Vec<Object> {
        let Some(connect) = self.connect() else { return Vec::new() };
        let element = self.element_of_part().filter(|element| element.package().is_ok());
        let holder = element.or_else(|| Some(self.to(self.device_package()?)));
        let contact = |name| {
            let index = holder?.package().ok()?.find_contact(name)?;
            Some(holder?.object.child(Kind::Contact, index as u32))
        };
        connect.pad_names().filter_map(contact).collect()
    }

    fn only_contact(self) -> Found<Option<Object>> {
        match self.pin_contacts()[..] {
            [] => Ok(None),
            [contact] => Ok(Some(contact)),
            _ => Err(Error::new(format!(
                "pin {} has several contacts; loop over `contacts()` instead of reading `contact`",
                self.pin()?.name
            ))),
        }
    }
}
