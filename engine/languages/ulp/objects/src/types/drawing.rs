//! What boards, schematics and libraries have in common.

use eyrie_design::GridStyle;

use crate::table::object_type;

object_type! {
    UL_GRID, "The editor's grid.", |it @ GridView { grid }|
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
    UL_LAYER, "A layer of a drawing.", |it @ LayerView { layer }|
    data {
        color: int = layer.color, "Its colour, as an index into the palette.";
        fill: int = layer.fill, "Its fill pattern, from 0 to 15.";
        name: string = &layer.name, "Its name, such as tPlace.";
        number: int = layer.number, "Its number, from 1 to 255.";
        used: int = it.is_used(), "1 if anything is drawn on it.";
        visible: int = layer.visible, "1 if it is shown.";
    }
    loops {}
}

object_type! {
    UL_CLASS, "A net class: the least sizes for a group of signals.", |it @ ClassView { class }|
    data {
        clearance[number: int?]: int = it.clearance(number.int())?,
            "The least gap within the class. With the number of a lower class, the gap to that.";
        drill: int = class.map_or(0, |class| class.drill), "The smallest drill.";
        name: string = class.map_or("", |class| &class.name), "Its name; empty if it is not defined.";
        number: int = it.number, "Its number, from 0.";
        width: int = class.map_or(0, |class| class.width), "The narrowest track.";
    }
    loops {}
}

object_type! {
    UL_ATTRIBUTE, "A named text on a drawing, device, part or element.", |it @ AttributeView { attribute }|
    data {
        constant: int = it.in_library().is_some_and(|it| it.constant) || attribute.constant,
            "1 if the library forbids changing it.";
        defaultvalue: string = it.default_value(), "The value that the library gives it.";
        display: int = attribute.display as i32, "What is shown of it, as ATTRIBUTE_DISPLAY_FLAG_ bits.";
        name: string = &attribute.name, "Its name.";
        text: UL_TEXT = it.text(),
            "How it is shown, if it belongs to an element or instance.";
        value: string = it.value(), "Its value.";
    }
    loops {}
}

object_type! {
    UL_VARIANTDEF, "An assembly variant.", |it @ VariantDefView { name }|
    data {
        name: string = name, "Its name; two apostrophes for the default variant.";
    }
    loops {}
}

object_type! {
    UL_VARIANT, "How a part is fitted in one assembly variant.", |it @ VariantView { variant }|
    data {
        populate: int = variant.populate, "1 if the part is fitted.";
        technology: string = variant.technology.as_deref().unwrap_or(""), "The part's technology, if the variant changes it.";
        value: string = variant.value.as_deref().unwrap_or(""), "The part's value, if the variant changes it.";
        variantdef: UL_VARIANTDEF = it.definition(), "The assembly variant.";
    }
    loops {}
}
