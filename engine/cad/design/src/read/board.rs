use super::drawing::{approved, class, description, variant, variant_def};
use super::figure::{attribute, is_polygon, plain, polygon, wire};
use super::library::library;
use crate::xml::{Reader, Result};
use crate::{Board, ContactRef, DesignRules, Element, Param, Rules, Signal, Via};

pub(super) fn board(xml: &mut Reader) -> Result<Board> {
    let mut board = Board::default();
    board.span = xml.children(&mut |xml, name| match name {
        "description" => xml.push(&mut board.descriptions, description),
        "plain" => plain(xml, &mut board.plain),
        "libraries" => xml.list("library", &mut board.libraries, library),
        "attributes" => xml.list("attribute", &mut board.attributes, attribute),
        "variantdefs" => xml.list("variantdef", &mut board.variant_defs, variant_def),
        "classes" => xml.list("class", &mut board.classes, class),
        "designrules" => design_rules(xml, &mut board.design_rules),
        "elements" => xml.list("element", &mut board.elements, element),
        "signals" => xml.list("signal", &mut board.signals, signal),
        "errors" => xml.list("approved", &mut board.errors, approved),
        _ => Ok(()),
    })?;
    Ok(board)
}

fn design_rules(xml: &mut Reader, rules: &mut DesignRules) -> Result<()> {
    rules.name = xml.string_or_empty("name");
    rules.span = xml.children(&mut |xml, name| match name {
        "description" => xml.push(&mut rules.descriptions, description),
        "param" => xml.push(&mut rules.params, param),
        _ => Ok(()),
    })?;
    Ok(())
}

fn param(xml: &mut Reader) -> Result<Param> {
    let (name, value) = (xml.string("name")?, xml.string("value")?);
    if !Rules::is_readable(&name, &value) {
        return Err(xml.error(format!("the design rule {name} is {value:?}, which is no number")));
    }
    Ok(Param { name, value, span: xml.leaf()? })
}

fn element(xml: &mut Reader) -> Result<Element> {
    let mut element = Element {
        name: xml.string("name")?,
        library: xml.string("library")?,
        library_urn: xml.string_or_empty("library_urn"),
        package: xml.string("package")?,
        package_3d_urn: xml.string_or_empty("package3d_urn"),
        value: xml.string_or_empty("value"),
        at: xml.at()?,
        rotation: xml.or_default("rot")?,
        locked: xml.or("locked", false)?,
        populate: xml.or("populate", true)?,
        smashed: xml.or("smashed", false)?,
        ..Element::default()
    };
    element.span = xml.children(&mut |xml, name| match name {
        "attribute" => xml.push(&mut element.attributes, attribute),
        "variant" => xml.push(&mut element.variants, variant),
        _ => Ok(()),
    })?;
    Ok(element)
}

fn signal(xml: &mut Reader) -> Result<Signal> {
    let mut signal = Signal {
        name: xml.string("name")?,
        class: xml.or_default("class")?,
        airwires_hidden: xml.or("airwireshidden", false)?,
        ..Signal::default()
    };
    signal.span = xml.children(&mut |xml, name| match name {
        "wire" => xml.push(&mut signal.wires, wire),
        "contactref" => xml.push(&mut signal.contact_refs, contact_ref),
        "via" => xml.push(&mut signal.vias, via),
        _ if is_polygon(name) => xml.push(&mut signal.polygons, polygon),
        _ => Ok(()),
    })?;
    Ok(signal)
}

fn contact_ref(xml: &mut Reader) -> Result<ContactRef> {
    Ok(ContactRef {
        element: xml.string("element")?,
        pad: xml.string("pad")?,
        route: xml.or_default("route")?,
        route_tag: xml.string_or_empty("routetag"),
        span: xml.leaf()?,
    })
}

fn via(xml: &mut Reader) -> Result<Via> {
    Ok(Via {
        at: xml.at()?,
        extent: xml.or_default("extent")?,
        drill: xml.length("drill")?,
        diameter: xml.length_or_zero("diameter")?,
        shape: xml.or_default("shape")?,
        always_stop: xml.or("alwaysstop", false)?,
        span: xml.leaf()?,
    })
}
