use super::value::{LayerNumber, Value};
use super::{board, library, schematic};
use crate::xml::{Reader, Result};
use crate::{
    ApprovedError, Class, Clearance, Content, Description, Design, Grid, Layer, Settings, Variant,
    VariantDef,
};

pub(super) fn eagle(xml: &mut Reader) -> Result<Design> {
    let mut design = Design { version: xml.string_or_empty("version"), ..Design::default() };
    let mut content = None;
    xml.children(&mut |xml, name| match name {
        "drawing" => {
            xml.children(&mut |xml, name| drawing(xml, name, &mut design, &mut content)).map(drop)
        }
        _ => Ok(()),
    })?;
    design.content =
        content.ok_or_else(|| xml.error("the file holds no board, schematic or library"))?;
    Ok(design)
}

fn drawing(
    xml: &mut Reader,
    name: &str,
    design: &mut Design,
    content: &mut Option<Content>,
) -> Result<()> {
    match name {
        "settings" => design.settings = settings(xml)?,
        "grid" => design.grid = grid(xml)?,
        "layers" => layers(xml, &mut design.layers)?,
        "board" | "schematic" if content.is_some() => {
            return Err(xml.error(
                "the file holds two drawings, as a design block does; save each as a file of its own",
            ));
        }
        "board" => *content = Some(Content::Board(board::board(xml)?.into())),
        "schematic" => *content = Some(Content::Schematic(schematic::schematic(xml)?.into())),
        "library" => *content = Some(Content::Library(library::library(xml)?.into())),
        _ => {}
    }
    Ok(())
}

fn settings(xml: &mut Reader) -> Result<Settings> {
    let mut all = Settings::default();
    all.span = xml.children(&mut |xml, _| {
        all.always_vector_font = xml.or("alwaysvectorfont", all.always_vector_font)?;
        all.vertical_text = xml.or("verticaltext", all.vertical_text)?;
        all.keep_old_vector_font = xml.or("keepoldvectorfont", all.keep_old_vector_font)?;
        Ok(())
    })?;
    Ok(all)
}

fn grid(xml: &mut Reader) -> Result<Grid> {
    let default = Grid::default();
    Ok(Grid {
        distance: xml.or("distance", default.distance)?,
        distance_unit: xml.or("unitdist", default.distance_unit)?,
        unit: xml.or("unit", default.unit)?,
        style: xml.or_default("style")?,
        multiple: xml.or("multiple", 1)?,
        display: xml.or("display", false)?,
        alt_distance: xml.or("altdistance", default.alt_distance)?,
        alt_distance_unit: xml.or("altunitdist", default.alt_distance_unit)?,
        alt_unit: xml.or("altunit", default.alt_unit)?,
        span: xml.leaf()?,
    })
}

fn layers(xml: &mut Reader, layers: &mut Vec<Layer>) -> Result<()> {
    xml.children(&mut |xml, name| {
        // Fusion defines more layers than EAGLE has. Only an object on one of them is an error.
        let is_extra = |text| i32::read(text).is_some() && LayerNumber::read(text).is_none();
        let skip = name != "layer" || xml.raw("number").is_some_and(is_extra);
        if skip { Ok(()) } else { xml.push(layers, layer) }
    })?;
    Ok(())
}

fn layer(xml: &mut Reader) -> Result<Layer> {
    Ok(Layer {
        number: xml.required::<LayerNumber>("number")?.0,
        name: xml.string("name")?,
        color: xml.or("color", 7)?,
        fill: xml.or("fill", 1)?,
        visible: xml.or("visible", true)?,
        active: xml.or("active", true)?,
        span: xml.leaf()?,
    })
}

pub(super) fn description(xml: &mut Reader) -> Result<Description> {
    let language = xml.attribute("language");
    let (text, span) = xml.content()?;
    Ok(Description { span, language, text })
}

pub(super) fn class(xml: &mut Reader) -> Result<Class> {
    let mut class = Class {
        number: xml.required("number")?,
        name: xml.string_or_empty("name"),
        width: xml.length_or_zero("width")?,
        drill: xml.length_or_zero("drill")?,
        ..Class::default()
    };
    class.span = xml.children(&mut |xml, name| match name {
        "clearance" => xml.push(&mut class.clearances, clearance),
        _ => Ok(()),
    })?;
    Ok(class)
}

fn clearance(xml: &mut Reader) -> Result<Clearance> {
    let (class, value) = (xml.required("class")?, xml.length_or_zero("value")?);
    Ok(Clearance { class, value, span: xml.leaf()? })
}

pub(super) fn variant_def(xml: &mut Reader) -> Result<VariantDef> {
    let (name, current) = (xml.string("name")?, xml.or("current", false)?);
    Ok(VariantDef { name, current, span: xml.leaf()? })
}

pub(super) fn variant(xml: &mut Reader) -> Result<Variant> {
    Ok(Variant {
        name: xml.string("name")?,
        populate: xml.or("populate", true)?,
        value: xml.attribute("value"),
        technology: xml.attribute("technology"),
        span: xml.leaf()?,
    })
}

pub(super) fn approved(xml: &mut Reader) -> Result<ApprovedError> {
    Ok(ApprovedError { hash: xml.string("hash")?, span: xml.leaf()? })
}
