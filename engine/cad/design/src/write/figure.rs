use super::node::{Builder, Node, Role, Value};
use crate::{
    Attribute, Description, Dimension, Figures, Frame, Island, Lettering, Point, Polygon,
    PolygonTag, Vertex, Wire,
};

impl Builder {
    pub fn figures<'a>(self, node: Node<'a>, figures: &'a Figures) -> Node<'a> {
        node.all(&figures.wires, |wire| self.wire(wire))
            .all(&figures.circles, |circle| {
                (Node::leaf("circle", circle.span).at(circle.center))
                    .length("radius", circle.radius)
                    .length("width", circle.width)
                    .number("layer", self.layer_number(circle.layer))
            })
            .all(&figures.texts, |text| {
                let node = self.lettering(Node::leaf("text", text.span), &text.lettering);
                Node {
                    text: Some(&text.value),
                    ..node.number_or("distance", text.lettering.distance, 50)
                }
            })
            .all(&figures.rectangles, |rectangle| {
                (Node::leaf("rectangle", rectangle.span).point("x1", "y1", rectangle.from))
                    .point("x2", "y2", rectangle.to)
                    .number("layer", self.layer_number(rectangle.layer))
                    .rotation(rectangle.rotation)
            })
            .all(&figures.holes, |hole| {
                Node::leaf("hole", hole.span).at(hole.at).length("drill", hole.drill)
            })
            .all(&figures.polygons, |polygon| self.polygon(polygon))
            .all(&figures.frames, |frame| self.frame(frame))
            .all(&figures.dimensions, |dimension| self.dimension(dimension))
            .all(&figures.splines, |spline| {
                (Node::section("spline", spline.span).length("width", spline.width))
                    .number_or("layer", self.layer_number(spline.layer), crate::layer::DIMENSION)
                    .all(&spline.vertices, vertex)
            })
    }

    pub fn wire(self, wire: &Wire) -> Node<'static> {
        (Node::leaf("wire", wire.span).point("x1", "y1", wire.from).point("x2", "y2", wire.to))
            .length("width", wire.width)
            .number("layer", self.layer_number(wire.layer))
            .maybe("extent", wire.extent.map(|extent| self.extent(extent)))
            .keyword("style", wire.style)
            .number_or("curve", wire.curve, 0)
            .keyword("cap", wire.cap)
    }

    pub fn polygon(self, polygon: &Polygon) -> Node<'_> {
        let (tag, spacing) = match polygon.tag {
            PolygonTag::Polygon => ("polygon", "spacing"),
            PolygonTag::PolygonShape => ("polygonshape", "hatchspacing"),
            PolygonTag::PolygonPour => ("polygonpour", "hatchspacing"),
        };
        let has_width = polygon.tag != PolygonTag::PolygonShape || polygon.width != 0;
        let layer = self.layer_number(polygon.layer);
        let node = Node::section(tag, polygon.span)
            .maybe("width", has_width.then_some(Value::Length(polygon.width)))
            .number("layer", layer)
            .maybe(spacing, polygon.spacing.map(Value::Length))
            .keyword("pour", polygon.pour)
            .maybe("isolate", polygon.isolate.map(Value::Length))
            .flag("orphans", polygon.orphans, false)
            .flag("thermals", polygon.thermals, true)
            .number_or("rank", polygon.rank, 0)
            .maybe("thermalwidth", polygon.thermal_width.map(Value::Length));
        if polygon.tag == PolygonTag::Polygon {
            return node.all(&polygon.vertices, vertex);
        }
        let fill = Node::new("polygonfilldetails", Role::Derived);
        node.group("polygonoutlineobjects", &polygon.vertices, vertex)
            .child(points("polygonoutlinesegments", &polygon.flattened()))
            .child(fill.all(&polygon.stored_fill, |found| island(found, layer)))
    }

    pub fn lettering<'a>(self, node: Node<'a>, lettering: &Lettering) -> Node<'a> {
        (node.at(lettering.at).length("size", lettering.size))
            .number("layer", self.layer_number(lettering.layer))
            .keyword("font", lettering.font)
            .number_or("ratio", lettering.ratio, 8)
            .rotation(lettering.rotation)
            .keyword("align", lettering.align)
    }

    /// `constant` is what an absent attribute of that name would mean here.
    pub fn attribute(self, attribute: &Attribute, constant: bool) -> Node<'_> {
        let mut node = (Node::leaf("attribute", attribute.span).string("name", &attribute.name))
            .optional("value", attribute.value.as_deref());
        if let Some(lettering) = &attribute.lettering {
            node = self.lettering(node, lettering);
        }
        node.keyword("display", attribute.display).flag("constant", attribute.constant, constant)
    }

    fn frame(self, frame: &Frame) -> Node<'static> {
        (Node::leaf("frame", frame.span).point("x1", "y1", frame.from).point("x2", "y2", frame.to))
            .number("columns", frame.columns)
            .number("rows", frame.rows)
            .number("layer", self.layer_number(frame.layer))
            .flag("border-left", frame.border_left, true)
            .flag("border-top", frame.border_top, true)
            .flag("border-right", frame.border_right, true)
            .flag("border-bottom", frame.border_bottom, true)
    }

    fn dimension(self, dimension: &Dimension) -> Node<'static> {
        (Node::leaf("dimension", dimension.span).point("x1", "y1", dimension.from))
            .point("x2", "y2", dimension.to)
            .point("x3", "y3", dimension.guide)
            .length("textsize", dimension.text_size)
            .number_or("textratio", dimension.text_ratio, 8)
            .number("layer", self.layer_number(dimension.layer))
            .keyword("dtype", dimension.kind)
            .length("width", dimension.width)
            .unless_zero("extwidth", dimension.extension_width)
            .unless_zero("extlength", dimension.extension_length)
            .unless_zero("extoffset", dimension.extension_offset)
            .keyword("unit", dimension.unit)
            .number_or("precision", dimension.precision, 2)
            .flag("visible", dimension.shows_unit, false)
    }
}

pub(super) fn description(description: &Description) -> Node<'_> {
    let node = Node::leaf("description", description.span);
    Node {
        text: Some(&description.text),
        ..node.optional("language", description.language.as_deref())
    }
}

fn vertex<'a>(vertex: &Vertex) -> Node<'a> {
    Node::leaf("vertex", vertex.span).at(vertex.at).number_or("curve", vertex.curve, 0)
}

fn points<'a>(tag: &'static str, points: &[Point]) -> Node<'a> {
    let children = points.iter().map(|point| Node::new("vertex", Role::Leaf).at(*point)).collect();
    Node { children, ..Node::new(tag, Role::Derived) }
}

fn island(island: &Island, layer: u16) -> Node<'_> {
    (Node::new("polygonshape", Role::Section).number("layer", layer))
        .child(points("polygonoutlineobjects", &island.outline))
        .child(points("polygonoutlinesegments", &island.outline))
        .list("polygonholelist", &island.holes, |hole| points("polygonholesegments", hole))
}
