//! Boards.

use super::{
    ApprovedError, Attribute, Class, Coord, Description, Extent, Figures, Library, PadShape, Point,
    Polygon, Rotation, Route, Span, Variant, VariantDef, Wire,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Board {
    pub span: Span,
    pub descriptions: Vec<Description>,
    pub plain: Figures,
    pub libraries: Vec<Library>,
    pub attributes: Vec<Attribute>,
    pub variant_defs: Vec<VariantDef>,
    pub classes: Vec<Class>,
    pub design_rules: DesignRules,
    pub elements: Vec<Element>,
    pub signals: Vec<Signal>,
    pub errors: Vec<ApprovedError>,
}

/// The design rules as the file has them. `Rules` gives them meaning.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct DesignRules {
    pub span: Span,
    pub name: String,
    pub descriptions: Vec<Description>,
    pub params: Vec<Param>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Param {
    pub span: Span,
    pub name: String,
    pub value: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Element {
    pub span: Span,
    pub name: String,
    pub library: String,
    pub library_urn: String,
    pub package: String,
    pub package_3d_urn: String,
    pub value: String,
    pub at: Point,
    pub rotation: Rotation,
    pub locked: bool,
    pub populate: bool,
    pub smashed: bool,
    pub attributes: Vec<Attribute>,
    pub variants: Vec<Variant>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Signal {
    pub span: Span,
    pub name: String,
    pub class: u8,
    pub airwires_hidden: bool,
    pub contact_refs: Vec<ContactRef>,
    pub polygons: Vec<Polygon>,
    /// Airwires too, on layer 19.
    pub wires: Vec<Wire>,
    pub vias: Vec<Via>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ContactRef {
    pub span: Span,
    pub element: String,
    pub pad: String,
    pub route: Route,
    pub route_tag: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Via {
    pub span: Span,
    pub at: Point,
    pub extent: Extent,
    pub drill: Coord,
    /// 0 leaves it to the design rules.
    pub diameter: Coord,
    /// Square, round or octagon.
    pub shape: PadShape,
    pub always_stop: bool,
}
