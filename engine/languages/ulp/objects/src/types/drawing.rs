//! What boards, schematics and libraries have in common.

use std::borrow::Cow;

use eyrie_design::{
    Attribute, Class, Content, Coord, Design, GridStyle, Layer, Variant, VariantDef, layer,
};

use crate::object::{Kind, Site};
use crate::subject::{Found, Subject};
use crate::table::object_type;
use crate::{Argument, Cursor, Error, Object};

/// The index of the variant that every drawing has and no file lists.
const DEFAULT_VARIANT: u32 = u32::MAX;

object_type! {
    UL_GRID, "The editor's grid.", |it, Design { grid, .. } = design|
    data {
        distance: real = grid.distance, "The pitch, in the unit `unitdist`.";
        dots: int = grid.style == GridStyle::Dots, "1 for dots, 0 for lines.";
        multiple: int = grid.multiple, "Only every so many lines are shown.";
        on: int = grid.display, "1 if it is shown.";
        unit: int = grid.unit as i32, "The unit that lengths are shown and typed in, as a GRID_UNIT_ constant.";
        unitdist: int = grid.distance_unit as i32, "The unit of `distance`, as a GRID_UNIT_ constant.";
    }
    loops {}
}

object_type! {
    UL_LAYER, "A layer of a drawing.", |it, layer = layer|
    data {
        color: int = layer.color, "Its colour, as an index into the palette.";
        fill: int = layer.fill, "Its fill pattern, from 0 to 15.";
        name: string = &layer.name, "Its name, such as tPlace.";
        number: int = layer.number, "Its number, from 1 to 255.";
        used: int = it.file.used_layers.get_or_init(|| used_layers(it))[usize::from(layer.number)],
            "1 if anything is drawn on it.";
        visible: int = layer.visible, "1 if it is shown.";
    }
    loops {}
}

object_type! {
    UL_CLASS, "A net class: the least sizes for a group of signals.", |it, class = class|
    data {
        clearance[number: int?]: int = it.clearance(number)?,
            "The least gap within the class. With the number of a lower class, the gap to that.";
        drill: int = class.map_or(0, |class| class.drill), "The smallest drill.";
        name: string = class.map_or("", |class| &class.name), "Its name; empty if it is not defined.";
        number: int = it.object.index, "Its number, from 0.";
        width: int = class.map_or(0, |class| class.width), "The narrowest track.";
    }
    loops {}
}

object_type! {
    UL_ATTRIBUTE, "A named text on a drawing, device, part or element.", |it, attribute = attribute|
    data {
        constant: int = it.library_attribute().is_some_and(|it| it.constant) || attribute.constant,
            "1 if the library forbids changing it.";
        defaultvalue: string = it.default_value()?, "The value that the library gives it.";
        display: int = attribute.display as i32, "What is shown of it, as ATTRIBUTE_DISPLAY_FLAG_ bits.";
        name: string = &attribute.name, "Its name.";
        text: UL_TEXT = it.owner().map(|_| it.as_kind(Kind::AttributeText)),
            "How it is shown, if it belongs to an element or instance.";
        value: string = it.attribute_value()?, "Its value.";
    }
    loops {}
}

object_type! {
    UL_VARIANTDEF, "An assembly variant.", |it, name = variant_name|
    data {
        name: string = name, "Its name; two apostrophes for the default variant.";
    }
    loops {}
}

object_type! {
    UL_VARIANT, "How a part is fitted in one assembly variant.", |it, variant = variant|
    data {
        populate: int = variant.populate, "1 if the part is fitted.";
        technology: string = variant.technology.as_deref().unwrap_or(""), "The part's technology, if the variant changes it.";
        value: string = variant.value.as_deref().unwrap_or(""), "The part's value, if the variant changes it.";
        variantdef: UL_VARIANTDEF = it.definition_of(variant)?, "The assembly variant.";
    }
    loops {}
}

impl<'w> Subject<'w> {
    pub(crate) fn always_vector_font(self) -> i32 {
        super::bits([false, self.file.design.settings.always_vector_font])
    }

    fn layer(self) -> Found<&'w Layer> {
        self.pick(&self.file.design.layers)
    }

    /// A board or schematic file also lists the other's layers, as inactive. A library has all.
    pub(crate) fn layers(self) -> Cursor {
        let mut layers: Vec<_> = (0..).zip(&self.file.design.layers).collect();
        layers.retain(|(_, layer)| layer.active || self.object.kind == Kind::Library);
        layers.sort_by_key(|(_, layer)| layer.number);
        layers.into_iter().map(|(index, _)| self.in_drawing(Kind::Layer, index)).collect()
    }

    /// A class is known by its number, which a signal may use without the class being defined.
    fn class(self) -> Found<Option<&'w Class>> {
        Ok(self.file.design.classes().iter().find(|it| u32::from(it.number) == self.object.index))
    }

    pub(crate) fn classes(self) -> Cursor {
        let mut numbers: Vec<_> = self.file.design.classes().iter().map(|it| it.number).collect();
        numbers.sort_unstable();
        numbers.into_iter().map(|number| self.in_drawing(Kind::Class, number.into())).collect()
    }

    fn clearance(self, other: Argument) -> Found<Coord> {
        let own = self.object.index as i32;
        let other = other.int().unwrap_or(own);
        if !(0..=own).contains(&other) {
            let cause =
                format!("net class {own} has clearances to classes 0 to {own}, not {other}");
            return Err(Error::new(cause));
        }
        let mut clearances = self.class()?.into_iter().flat_map(|class| &class.clearances);
        Ok(clearances.find(|it| i32::from(it.class) == other).map_or(0, |it| it.value))
    }

    pub(crate) fn embedded_libraries(self) -> Cursor {
        let libraries = self.by_name(Kind::Library, self.file.design.libraries(), |it| &it.name);
        libraries.making(|drawing, index| drawing.at(Kind::Library, Site::Library(index)))
    }

    pub(crate) fn own_attributes(self) -> Found<Cursor> {
        Ok(self.by_name(Kind::Attribute, self.attributes()?, |it| &it.name))
    }

    /// What the library says of an attribute of a device, part, instance or element.
    fn library_attribute(self) -> Option<&'w Attribute> {
        let holder = self.part_of_element().unwrap_or(self);
        Attribute::find(holder.inherited_attributes().ok()?, &self.attribute().ok()?.name)
    }

    fn default_value(self) -> Found<Cow<'w, str>> {
        match self.library_attribute().and_then(|attribute| attribute.value.as_deref()) {
            Some(value) => Ok(value.into()),
            None if self.element().is_ok() && self.part_of_element().is_none() => Ok("".into()),
            None => self.attribute_value(),
        }
    }

    fn variant_defs(self) -> Found<&'w [VariantDef]> {
        match self.level().get() {
            Some(_) => Ok(&self.module()?.variant_defs),
            None => Ok(self.file.design.variant_defs()),
        }
    }

    pub(crate) fn each_variant_def(self) -> Found<Cursor> {
        let named = self.by_name(Kind::VariantDef, self.variant_defs()?, |it| &it.name);
        let default = self.object.child(Kind::VariantDef, DEFAULT_VARIANT);
        Ok([default].into_iter().chain(named.into_objects(self.world)).collect())
    }

    fn variant_name(self) -> Found<&'w str> {
        if self.object.index == DEFAULT_VARIANT {
            return Ok("''");
        }
        Ok(&self.pick(self.variant_defs()?)?.name)
    }

    fn variant(self) -> Found<&'w Variant> {
        self.pick(&self.part()?.variants)
    }

    fn definition_of(self, variant: &Variant) -> Found<Option<Object>> {
        let index = self.variant_defs()?.iter().position(|known| known.name == variant.name);
        let circuit = self.object.at(Kind::VariantDef, Site::Circuit(self.level()));
        Ok(index.map(|index| circuit.child(Kind::VariantDef, index as u32)))
    }
}

fn attribute_layers(attributes: &[Attribute]) -> impl Iterator<Item = u8> {
    attributes.iter().filter_map(|attribute| Some(attribute.lettering?.layer))
}

/// Layers that an object names. Those that pads, vias and holes only appear on do not count.
fn used_layers(drawing: Subject) -> [bool; 256] {
    let mut used = [false; 256];
    let mut mark = |layers: &mut dyn Iterator<Item = u8>| {
        layers.for_each(|number| used[usize::from(number)] = true);
    };
    let design = &drawing.file.design;
    let package_layers = |package: &eyrie_design::Package| -> Vec<u8> {
        package.figures.layers().chain(package.smds.iter().map(|smd| smd.layer)).collect()
    };
    let symbols = design.libraries().iter().flat_map(|library| &library.symbols);
    mark(&mut symbols.flat_map(|symbol| symbol.figures.layers()));
    match &design.content {
        Content::Library(library) => mark(&mut library.packages.iter().flat_map(package_layers)),
        Content::Board(board) => {
            mark(&mut board.plain.layers());
            for (index, element) in board.elements.iter().enumerate() {
                let package = drawing.file.board_links().package(board, index);
                let (layers, placement) = (package.map(package_layers), element.placement());
                mark(&mut layers.into_iter().flatten().map(|number| placement.layer(number)));
                mark(&mut attribute_layers(&element.attributes));
            }
            for signal in &board.signals {
                mark(&mut signal.wires.iter().map(|wire| wire.layer));
                mark(&mut signal.polygons.iter().map(|polygon| polygon.layer));
            }
        }
        Content::Schematic(schematic) => {
            let modules = schematic.modules.iter().flat_map(|module| &module.circuit.sheets);
            for sheet in schematic.circuit.sheets.iter().chain(modules) {
                mark(&mut sheet.plain.layers());
                mark(&mut sheet.instances.iter().flat_map(|it| attribute_layers(&it.attributes)));
                mark(&mut sheet.module_instances.iter().map(|_| layer::MODULES));
                for segment in sheet.nets.iter().chain(&sheet.busses).flat_map(|it| &it.segments) {
                    mark(&mut segment.wires.iter().map(|wire| wire.layer));
                    mark(&mut segment.labels.iter().map(|label| label.lettering.layer));
                }
            }
        }
    }
    used
}
