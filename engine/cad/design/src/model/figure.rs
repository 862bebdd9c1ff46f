//! What can be drawn on a board, on a sheet, in a package and in a symbol.

use super::{
    Align, AttributeDisplay, Cap, Coord, DimensionType, Font, GridUnit, Point, Pour, Rotation,
    Span, WireStyle,
};

/// The drawing of a package or symbol, or the `<plain>` part of a board or sheet.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figures {
    pub wires: Vec<Wire>,
    pub circles: Vec<Circle>,
    pub rectangles: Vec<Rectangle>,
    pub polygons: Vec<Polygon>,
    pub texts: Vec<Text>,
    pub holes: Vec<Hole>,
    pub frames: Vec<Frame>,
    pub dimensions: Vec<Dimension>,
    pub splines: Vec<Spline>,
}

impl Figures {
    /// The layer of each figure that has one.
    pub fn layers(&self) -> impl Iterator<Item = u8> {
        (self.wires.iter().map(|it| it.layer))
            .chain(self.circles.iter().map(|it| it.layer))
            .chain(self.rectangles.iter().map(|it| it.layer))
            .chain(self.polygons.iter().map(|it| it.layer))
            .chain(self.texts.iter().map(|it| it.lettering.layer))
            .chain(self.frames.iter().map(|it| it.layer))
            .chain(self.dimensions.iter().map(|it| it.layer))
            .chain(self.splines.iter().map(|it| it.layer))
    }
}

/// The topmost and bottommost copper layer of a via or an airwire.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Extent {
    pub top: u8,
    pub bottom: u8,
}

impl Extent {
    pub fn contains(self, layer: u8) -> bool {
        (self.top.min(self.bottom)..=self.top.max(self.bottom)).contains(&layer)
    }
}

impl Default for Extent {
    fn default() -> Self {
        Self { top: super::layer::TOP, bottom: super::layer::BOTTOM }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Wire {
    pub span: Span,
    pub from: Point,
    pub to: Point,
    pub width: Coord,
    pub layer: u8,
    /// The angle swept from `from` to `to`, in degrees counter-clockwise; 0 is straight.
    pub curve: f64,
    pub style: WireStyle,
    pub cap: Cap,
    /// Only airwires have one.
    pub extent: Option<Extent>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Circle {
    pub span: Span,
    pub center: Point,
    pub radius: Coord,
    /// 0 fills the circle.
    pub width: Coord,
    pub layer: u8,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rectangle {
    pub span: Span,
    /// Opposite corners, before the rotation about the centre.
    pub from: Point,
    pub to: Point,
    pub layer: u8,
    pub rotation: Rotation,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vertex {
    pub span: Span,
    pub at: Point,
    /// The curve of the edge that leaves this vertex.
    pub curve: f64,
}

/// The tag that a polygon is written with. Fusion has two of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PolygonTag {
    #[default]
    Polygon,
    PolygonShape,
    PolygonPour,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Polygon {
    pub span: Span,
    pub tag: PolygonTag,
    /// As in the file: the last may repeat the first.
    pub vertices: Vec<Vertex>,
    pub width: Coord,
    pub layer: u8,
    pub spacing: Option<Coord>,
    pub pour: Pour,
    pub isolate: Option<Coord>,
    pub orphans: bool,
    pub thermals: bool,
    pub rank: u8,
    /// The width of thermal spokes, which only Fusion stores.
    pub thermal_width: Option<Coord>,
    /// The poured copper, which only Fusion stores.
    pub stored_fill: Vec<Island>,
}

impl Default for Polygon {
    fn default() -> Self {
        Self {
            span: Span::default(),
            tag: PolygonTag::Polygon,
            vertices: Vec::new(),
            width: 0,
            layer: 0,
            spacing: None,
            pour: Pour::Solid,
            isolate: None,
            orphans: false,
            thermals: true,
            rank: 0,
            thermal_width: None,
            stored_fill: Vec::new(),
        }
    }
}

impl Polygon {
    /// The vertices without a last one that repeats the first.
    pub fn corners(&self) -> &[Vertex] {
        match self.vertices.as_slice() {
            [first, .., last] if first.at == last.at => &self.vertices[..self.vertices.len() - 1],
            all => all,
        }
    }

    /// The edge that leaves a corner, as a wire of the polygon's width.
    pub fn edge(&self, corner: usize) -> Option<Wire> {
        let corners = self.corners();
        let (from, to) = (corners.get(corner)?, corners[(corner + 1) % corners.len()].at);
        let (width, layer) = (self.width, self.layer);
        Some(Wire { from: from.at, to, curve: from.curve, width, layer, ..Wire::default() })
    }

    pub fn edges(&self) -> impl Iterator<Item = Wire> {
        (0..).map_while(|corner| self.edge(corner))
    }

    /// The distance between hatch lines.
    pub fn hatch_spacing(&self) -> Coord {
        self.spacing.unwrap_or(50 * super::UNITS_PER_MIL)
    }
}

/// One connected piece of stored copper.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Island {
    pub outline: Vec<Point>,
    pub holes: Vec<Vec<Point>>,
}

/// Where and how a text, label or attribute is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lettering {
    pub at: Point,
    pub size: Coord,
    pub layer: u8,
    pub font: Font,
    /// The stroke's width, in percent of the size.
    pub ratio: u8,
    pub rotation: Rotation,
    pub align: Align,
    /// The gap between lines, in percent of the size.
    pub distance: u8,
}

impl Default for Lettering {
    fn default() -> Self {
        Self {
            at: Point::default(),
            size: 70 * super::UNITS_PER_MIL,
            layer: 0,
            font: Font::Proportional,
            ratio: 8,
            rotation: Rotation::default(),
            align: Align::BottomLeft,
            distance: 50,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    pub span: Span,
    pub value: String,
    pub lettering: Lettering,
}

/// An attribute of a drawing, technology, part or element. In a smashed element or instance, also
/// a detached placeholder such as `NAME`, which has no value.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Attribute {
    pub span: Span,
    pub name: String,
    pub value: Option<String>,
    /// In the drawing's coordinates, not those of its element or instance.
    pub lettering: Option<Lettering>,
    pub display: AttributeDisplay,
    /// True where the file does not say, in a technology; false elsewhere.
    pub constant: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Hole {
    pub span: Span,
    pub at: Point,
    pub drill: Coord,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Frame {
    pub span: Span,
    pub from: Point,
    pub to: Point,
    /// Negative counts from the right.
    pub columns: i32,
    /// Negative counts from the bottom.
    pub rows: i32,
    pub layer: u8,
    pub border_left: bool,
    pub border_top: bool,
    pub border_right: bool,
    pub border_bottom: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Dimension {
    pub span: Span,
    pub from: Point,
    pub to: Point,
    /// The third point, which places the line and its text.
    pub guide: Point,
    pub layer: u8,
    pub kind: DimensionType,
    pub width: Coord,
    pub extension_width: Coord,
    pub extension_length: Coord,
    pub extension_offset: Coord,
    pub text_size: Coord,
    pub text_ratio: u8,
    pub unit: GridUnit,
    pub precision: u8,
    pub shows_unit: bool,
}

/// A cubic curve through its first and last control point.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spline {
    pub span: Span,
    pub vertices: Vec<Vertex>,
    pub width: Coord,
    pub layer: u8,
}
