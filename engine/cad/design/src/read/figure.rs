use super::value::{LayerNumber, Length};
use crate::xml::{Reader, Result};
use crate::{
    Attribute, Circle, Dimension, Figures, Frame, Hole, Island, Lettering, Point, Polygon,
    PolygonTag, Pour, Rectangle, Spline, Text, Vertex, Wire, from_mm, layer,
};

pub(super) fn plain(xml: &mut Reader, figures: &mut Figures) -> Result<()> {
    xml.children(&mut |xml, name| figure(xml, name, figures)).map(drop)
}

pub(super) fn figure(xml: &mut Reader, name: &str, figures: &mut Figures) -> Result<()> {
    match name {
        "wire" => xml.push(&mut figures.wires, wire),
        "circle" => xml.push(&mut figures.circles, circle),
        "rectangle" => xml.push(&mut figures.rectangles, rectangle),
        "text" => xml.push(&mut figures.texts, text),
        "hole" => xml.push(&mut figures.holes, hole),
        "frame" => xml.push(&mut figures.frames, frame),
        "dimension" => xml.push(&mut figures.dimensions, dimension),
        "spline" => xml.push(&mut figures.splines, spline),
        _ if is_polygon(name) => xml.push(&mut figures.polygons, polygon),
        _ => Ok(()),
    }
}

pub(super) fn is_polygon(name: &str) -> bool {
    matches!(name, "polygon" | "polygonshape" | "polygonpour" | "polygoncutout")
}

pub(super) fn wire(xml: &mut Reader) -> Result<Wire> {
    Ok(Wire {
        from: xml.point("x1", "y1")?,
        to: xml.point("x2", "y2")?,
        width: xml.length("width")?,
        layer: xml.layer()?,
        curve: curve(xml)?,
        style: xml.or_default("style")?,
        cap: xml.or_default("cap")?,
        extent: xml.optional("extent")?,
        span: xml.leaf()?,
    })
}

fn curve(xml: &Reader) -> Result<f64> {
    let curve: f64 = xml.or_default("curve")?;
    if curve.abs() > 360.0 {
        return Err(xml.error(format!("`curve` of <{}> must be from -360 to 360", xml.name())));
    }
    Ok(curve)
}

fn circle(xml: &mut Reader) -> Result<Circle> {
    Ok(Circle {
        center: xml.at()?,
        radius: xml.length("radius")?,
        width: xml.length("width")?,
        layer: xml.layer()?,
        span: xml.leaf()?,
    })
}

fn rectangle(xml: &mut Reader) -> Result<Rectangle> {
    Ok(Rectangle {
        from: xml.point("x1", "y1")?,
        to: xml.point("x2", "y2")?,
        layer: xml.layer()?,
        rotation: xml.or_default("rot")?,
        span: xml.leaf()?,
    })
}

fn vertex(xml: &mut Reader) -> Result<Vertex> {
    Ok(Vertex { at: xml.at()?, curve: curve(xml)?, span: xml.leaf()? })
}

pub(super) fn polygon(xml: &mut Reader) -> Result<Polygon> {
    let (tag, pour) = match xml.name() {
        "polygonshape" => (PolygonTag::PolygonShape, Pour::Solid),
        "polygonpour" => (PolygonTag::PolygonPour, Pour::Solid),
        "polygoncutout" => (PolygonTag::PolygonShape, Pour::Cutout),
        _ => (PolygonTag::Polygon, Pour::Solid),
    };
    let mut polygon = Polygon {
        tag,
        width: xml.length_or_zero("width")?,
        layer: xml.layer()?,
        spacing: xml.optional_length("spacing")?.or(xml.optional_length("hatchspacing")?),
        pour: xml.or("pour", pour)?,
        isolate: xml.optional_length("isolate")?,
        orphans: xml.or("orphans", false)?,
        thermals: xml.or("thermals", true)?,
        rank: xml.or_default("rank")?,
        thermal_width: xml.optional_length("thermalwidth")?,
        ..Polygon::default()
    };
    polygon.span = xml.children(&mut |xml, name| match name {
        "vertex" => xml.push(&mut polygon.vertices, vertex),
        "polygonoutlineobjects" => xml.list("vertex", &mut polygon.vertices, vertex),
        "polygonfilldetails" => xml.list("polygonshape", &mut polygon.stored_fill, island),
        _ => Ok(()),
    })?;
    Ok(polygon)
}

fn island(xml: &mut Reader) -> Result<Island> {
    let mut island = Island::default();
    xml.children(&mut |xml, name| match name {
        "polygonoutlineobjects" if !island.outline.is_empty() => Ok(()),
        "polygonoutlineobjects" | "polygonoutlinesegments" => {
            island.outline = points(xml)?;
            Ok(())
        }
        "polygonholelist" => xml.list("polygonholesegments", &mut island.holes, points),
        _ => Ok(()),
    })?;
    Ok(island)
}

fn points(xml: &mut Reader) -> Result<Vec<Point>> {
    let mut points = Vec::new();
    xml.list("vertex", &mut points, |xml| xml.at())?;
    Ok(points)
}

pub(super) fn lettering(xml: &Reader) -> Result<Lettering> {
    let default = Lettering::default();
    Ok(Lettering {
        at: xml.at()?,
        size: xml.length("size")?,
        layer: xml.layer()?,
        font: xml.or_default("font")?,
        ratio: xml.or("ratio", default.ratio)?,
        rotation: xml.or_default("rot")?,
        align: xml.or_default("align")?,
        distance: xml.or("distance", default.distance)?,
    })
}

fn text(xml: &mut Reader) -> Result<Text> {
    let lettering = lettering(xml)?;
    let (value, span) = xml.content()?;
    Ok(Text { span, value, lettering })
}

pub(super) fn attribute(xml: &mut Reader) -> Result<Attribute> {
    attribute_with(xml, false)
}

pub(super) fn attribute_with(xml: &mut Reader, constant: bool) -> Result<Attribute> {
    let is_placed = ["x", "y", "size", "layer"].iter().all(|name| xml.raw(name).is_some());
    Ok(Attribute {
        name: xml.string("name")?,
        value: xml.attribute("value"),
        lettering: is_placed.then(|| lettering(xml)).transpose()?,
        display: xml.or_default("display")?,
        constant: xml.or("constant", constant)?,
        span: xml.leaf()?,
    })
}

fn hole(xml: &mut Reader) -> Result<Hole> {
    Ok(Hole { at: xml.at()?, drill: xml.length("drill")?, span: xml.leaf()? })
}

fn frame(xml: &mut Reader) -> Result<Frame> {
    let (columns, rows): (i32, i32) = (xml.required("columns")?, xml.required("rows")?);
    if columns.unsigned_abs() > 127 || rows.unsigned_abs() > 26 {
        return Err(xml.error("a <frame> has at most 127 columns and 26 rows"));
    }
    Ok(Frame {
        from: xml.point("x1", "y1")?,
        to: xml.point("x2", "y2")?,
        columns,
        rows,
        layer: xml.layer()?,
        border_left: xml.or("border-left", true)?,
        border_top: xml.or("border-top", true)?,
        border_right: xml.or("border-right", true)?,
        border_bottom: xml.or("border-bottom", true)?,
        span: xml.leaf()?,
    })
}

fn dimension(xml: &mut Reader) -> Result<Dimension> {
    Ok(Dimension {
        from: xml.point("x1", "y1")?,
        to: xml.point("x2", "y2")?,
        guide: xml.point("x3", "y3")?,
        layer: xml.layer()?,
        kind: xml.or_default("dtype")?,
        width: xml.or("width", Length(from_mm(0.13)))?.0,
        extension_width: xml.length_or_zero("extwidth")?,
        extension_length: xml.length_or_zero("extlength")?,
        extension_offset: xml.length_or_zero("extoffset")?,
        text_size: xml.length("textsize")?,
        text_ratio: xml.or("textratio", 8)?,
        unit: xml.or_default("unit")?,
        precision: xml.or("precision", 2)?,
        shows_unit: xml.or("visible", false)?,
        span: xml.leaf()?,
    })
}

fn spline(xml: &mut Reader) -> Result<Spline> {
    let width = xml.length_or_zero("width")?;
    let layer = xml.or("layer", LayerNumber(layer::DIMENSION))?.0;
    let mut vertices = Vec::new();
    let span = xml.children(&mut |xml, name| match name {
        "vertex" => xml.push(&mut vertices, vertex),
        _ => Ok(()),
    })?;
    Ok(Spline { span, vertices, width, layer })
}
