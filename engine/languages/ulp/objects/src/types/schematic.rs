//! Schematics, with their sheets, parts and instances.

use eyrie_design::{Attribute, Description, Point, Rotation, headline};
use eyrie_text::natural_cmp;

use crate::object::{Kind, Level, Maybe, PartId, Pose, SheetId, Site};
use crate::subject::{Found, OrMissing, Subject};
use crate::table::object_type;
use crate::{Cursor, Object};

object_type! {
    UL_SCHEMATIC, "A circuit diagram.", |it, schematic = schematic|
    data {
        alwaysvectorfont: int = it.always_vector_font(), "Whether all texts use the vector font, as ALWAYS_VECTOR_FONT_ bits.";
        checked: int = !schematic.errors.is_empty(), "1 if the file holds findings of an electrical rule check.";
        description: string = Description::text_of(&schematic.descriptions), "Its description, which may hold HTML.";
        grid: UL_GRID = it.as_kind(Kind::Grid), "The editor's grid.";
        headline: string = headline(Description::text_of(&schematic.descriptions)), "The first line of the description, as plain text.";
        name: string = &it.file.path, "The file's name, with its folder.";
        verticaltext: int = it.design()?.settings.vertical_text as i32, "Which way upright texts read, as a VERTICAL_TEXT_ constant.";
        xreflabel: string = schematic.xref_label_format(), "The format of cross-reference labels.";
        xrefpart: string = schematic.xref_part_format(), "The format of >XREF texts.";
    }
    loops {
        allnets: UL_NET = it.to(it.object.at(Kind::Net, Site::Hierarchy)).each(Kind::Net, &it.file.hierarchy().nets),
            "The nets with those that module instances add, by name.";
        allparts: UL_PART = it.all_parts(), "The parts with those that module instances add, by name.";
        attributes: UL_ATTRIBUTE = it.own_attributes()?, "The global attributes.";
        classes: UL_CLASS = it.classes(), "The net classes.";
        errors: UL_ERROR = it.each(Kind::Error, &schematic.errors), "The approved findings of the electrical rule check.";
        layers: UL_LAYER = it.layers(), "The layers, by number.";
        libraries: UL_LIBRARY = it.embedded_libraries(), "The copies of libraries that the schematic carries, by name.";
        modules: UL_MODULE = it.by_name(Kind::Module, &schematic.modules, |it| &it.name)
            .making(|it, index| it.at(Kind::Module, Site::Circuit(Level::some(index)))), "The modules, by name.";
        nets: UL_NET = it.top_level().each(Kind::Net, &it.links()?.nets), "The nets of the top level across all sheets, by name.";
        parts: UL_PART = it.top_level().parts()?, "The parts of the top level, by name.";
        sheets: UL_SHEET = it.top_level().sheets()?, "The sheets of the top level.";
        variantdefs: UL_VARIANTDEF = it.top_level().each_variant_def()?, "The assembly variants, the default one first.";
    }
}

object_type! {
    UL_SHEET, "One page of a schematic or module.", |it, sheet = sheet|
    data {
        area: UL_AREA = it.measured_area(), "The box around everything on it.";
        description: string = Description::text_of(&sheet.descriptions), "Its description, which may hold HTML.";
        headline: string = headline(Description::text_of(&sheet.descriptions)), "The first line of the description, as plain text.";
        number: int = it.sheet_number(), "Its number, from 1.";
    }
    loops {
        #[Obsolete("loop over `wires` and test `arc`")] arcs: UL_ARC = it.arcs()?, "The curved wires outside nets and symbols.";
        busses: UL_BUS = it.by_name(Kind::Bus, &sheet.busses, |it| &it.name), "The busses on it, by name.";
        circles: UL_CIRCLE = it.each(Kind::Circle, &sheet.plain.circles), "The circles outside symbols.";
        dimensions: UL_DIMENSION = it.each(Kind::Dimension, &sheet.plain.dimensions), "The measurements outside symbols.";
        frames: UL_FRAME = it.each(Kind::Frame, &sheet.plain.frames), "The drawing frames outside symbols.";
        instances: UL_INSTANCE = it.sheet_instances()?, "The gates placed on it.";
        moduleinsts: UL_MODULEINST = it.module_instances()?, "The module instances on it, by name.";
        nets: UL_NET = it.by_name(Kind::Net, &sheet.nets, |it| &it.name), "The nets on it, by name.";
        #[Obsolete("loop over `instances`, or over the schematic's `parts`")] parts: UL_PART = it.sheet_parts()?,
            "The parts that have a gate on it, by name.";
        polygons: UL_POLYGON = it.polygons(Kind::Polygon)?, "The polygons outside symbols.";
        #[Fusion] polyShapes: UL_POLYSHAPE = it.polygons(Kind::PolyShape)?, "The filled areas outside symbols.";
        #[Fusion] polyshapes: UL_POLYSHAPE = it.polygons(Kind::PolyShape)?, "The same as `polyShapes`.";
        rectangles: UL_RECTANGLE = it.each(Kind::Rectangle, &sheet.plain.rectangles), "The rectangles outside symbols.";
        texts: UL_TEXT = it.texts()?, "The texts outside symbols.";
        wires: UL_WIRE = it.wires()?, "The wires outside nets, busses and symbols.";
    }
}

object_type! {
    UL_PART, "A component in a schematic, with all its gates.", |it, part = part|
    data {
        attribute[name: string]: string = it.part_attribute(name.text().unwrap_or("")).unwrap_or(""),
            "The value of the attribute with this name; empty if there is none.";
        device: UL_DEVICE = it.part_link().ok().map(|_| it.as_kind(Kind::Device)), "Its package variant, in its technology.";
        deviceset: UL_DEVICESET = it.part_link().ok().map(|_| it.as_kind(Kind::DeviceSet)), "Its device set.";
        module: UL_MODULE = it.level().get().map(|_| it.object.at(Kind::Module, Site::Circuit(it.level()))),
            "The module that it is in; false at the top level.";
        modulepart: UL_PART = it.scope().and(it.part_id().ok()).map(|id| it.part_object(PartId::real(id.level, id.part))),
            "For a part that a module instance adds, the part in the module; otherwise false.";
        modulepath: string = it.scope().map_or("", |scope| &scope.path),
            "For a part that a module instance adds, the instances that lead to it, joined by colons.";
        name: string = it.part_name()?, "Its name, such as R1.";
        #[Nine] package3d: UL_PACKAGE3D = it.find_package_3d(&part.package_3d_urn), "Its 3D package; false if it has none.";
        populate: int = part.is_populated(it.part_variant()), "1 if it is fitted in the current assembly variant.";
        value: string = it.part_value()?, "Its value in the current assembly variant.";
    }
    loops {
        attributes: UL_ATTRIBUTE = it.part_attributes()?, "Its own attributes and those of its technology, by name.";
        instances: UL_INSTANCE = it.part_instances()?,
            "Its gates, with sheet 0 for those not placed. Through a sheet, only those on that sheet.";
        variants: UL_VARIANT = it.by_name(Kind::Variant, &part.variants, |it| &it.name), "The assembly variants that change it.";
    }
}

object_type! {
    UL_INSTANCE, "A gate of a part, as placed on a sheet.", |it, (at, rotation) = pose|
    data {
        angle: real = rotation.angle, "How far it is turned: 0, 90, 180 or 270.";
        column: string = it.column(at), "Its column in the drawing frame; ? outside one.";
        gate: UL_GATE = it.as_kind(Kind::Gate), "Its gate, whose symbol is in the sheet's coordinates.";
        mirror: int = rotation.mirror, "1 if it is mirrored.";
        name: string = it.device_set()?.instance_name(it.part_name()?, it.gate_index()? as usize),
            "The part's name, followed by the gate's if the part has several.";
        part: UL_PART = it.part_object(it.part_id()?), "The part that it belongs to.";
        row: string = it.row(at), "Its row in the drawing frame; ? outside one.";
        sheet: int = it.sheet_number(), "The number of its sheet; 0 if it is not placed.";
        smashed[name: string?]: int = it.is_smashed(name.text()),
            "1 if its texts are detached. With a name such as \"VALUE\", 1 if that text is.";
        value: string = it.part_value()?, "The value of its part.";
        x: int = at.x, "The x of its origin.";
        y: int = at.y, "The y of its origin.";
    }
    loops {
        attributes: UL_ATTRIBUTE = it.own_attributes()?, "The attributes and detached texts that have a place on it, by name.";
        texts: UL_TEXT = it.own_texts()?, "Its detached texts and visible attributes. The other texts are in its symbol.";
        xrefs: UL_GATE = it.cross_references()?, "The gates in its table of relay contacts, placed as they are drawn there.";
    }
}

impl Subject<'_> {
    fn top_level(self) -> Self {
        self.to(self.object.at(Kind::Schematic, Site::Circuit(Level::NONE)))
    }

    pub(crate) fn part_object(self, id: PartId) -> Object {
        self.object.at(Kind::Part, Site::Part(id))
    }

    pub(crate) fn parts(self) -> Found<Cursor> {
        let parts = self.by_name(Kind::Part, &self.circuit()?.parts, |it| &it.name);
        Ok(parts.making(|it, part| it.at(Kind::Part, Site::Part(PartId::real(level_of(it), part)))))
    }

    pub(crate) fn sheets(self) -> Found<Cursor> {
        Ok(self.each(Kind::Sheet, &self.circuit()?.sheets).making(|it, sheet| {
            it.at(Kind::Sheet, Site::Sheet(SheetId { level: level_of(it), sheet }))
        }))
    }

    fn all_parts(self) -> Cursor {
        let order = self.file.sorted(&self.file.hierarchy().parts, |it| &it.name);
        order.iter().filter_map(|index| self.flat_part(*index)).collect()
    }

    fn part_on(sheet: SheetId, part: u32) -> PartId {
        PartId { sheet: Maybe::some(sheet.sheet), ..PartId::real(sheet.level, part) }
    }

    fn sheet_parts(self) -> Found<Cursor> {
        let (sheet, links) = (self.sheet_id().or_missing()?, self.links()?);
        let is_here = |part: &&u32| {
            let mut gates = links.part(**part).into_iter().flat_map(|link| &link.gates);
            gates.any(|gate| gate.instance.is_some_and(|(on, _)| on == sheet.sheet))
        };
        let order = self.file.sorted(&self.circuit()?.parts, |it| &it.name);
        let here = order.iter().filter(is_here);
        Ok(here.map(|part| self.part_object(Self::part_on(sheet, *part))).collect())
    }

    pub(crate) fn sheet_instances(self) -> Found<Cursor> {
        let sheet = self.sheet_id().or_missing()?;
        let gates = self.links()?.instances.get(sheet.sheet as usize).or_missing()?;
        let sites = (gates.iter().flatten())
            .map(|id| Site::PartGate(Self::part_on(sheet, id.part), id.gate, Pose::Instance));
        Ok(sites.map(|site| self.object.at(Kind::Instance, site)).collect())
    }

    pub(crate) fn part_instances(self) -> Found<Cursor> {
        if self.scope().is_some() || self.part_link().is_err() {
            return Ok(Cursor::default());
        }
        let gates = self.by_name(Kind::Instance, &self.device_set()?.gates, |it| &it.name);
        let instances = gates.making(|it, gate| match it.site {
            Site::Part(part) => it.at(Kind::Instance, Site::PartGate(part, gate, Pose::Instance)),
            _ => Object::default(),
        });
        Ok(instances.keeping(|it| {
            let reached_through = it.part_id().ok().and_then(|id| id.sheet.get());
            reached_through.is_none_or(|sheet| it.sheet_number() == sheet + 1)
        }))
    }

    fn part_attributes(self) -> Found<Cursor> {
        let own = &self.part()?.attributes;
        let inherited = (0..).zip(self.inherited_attributes().unwrap_or(&[]));
        let inherited = inherited.filter(|(_, it)| Attribute::find(own, &it.name).is_none());
        let mut all: Vec<_> = (inherited.map(|(index, it)| (it, Kind::InheritedAttribute, index)))
            .chain((0..).zip(own).map(|(index, it)| (it, Kind::Attribute, index)))
            .collect();
        all.sort_by(|(one, ..), (other, ..)| natural_cmp(&one.name, &other.name));
        Ok(all.into_iter().map(|(_, kind, index)| self.object.child(kind, index)).collect())
    }

    fn pose(self) -> Found<(Point, Rotation)> {
        Ok(self.instance()?.map(|instance| (instance.at, instance.rotation)).unwrap_or_default())
    }

    fn cross_references(self) -> Found<Cursor> {
        let (part, pose) = (self.part_id()?, Pose::CrossReference(self.gate_index()?));
        let sites =
            self.contact_table().into_iter().map(|row| Site::PartGate(part, row.gate.gate, pose));
        Ok(sites.map(|site| self.object.at(Kind::Gate, site)).collect())
    }
}

fn level_of(circuit: Object) -> Level {
    if let Site::Circuit(level) = circuit.site { level } else { Level::NONE }
}
