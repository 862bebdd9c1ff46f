//! Libraries: packages, symbols and the devices that join them. An absent URN is empty.

use super::{
    AddLevel, Attribute, Coord, Description, Direction, Figures, PadShape, PinFunction, PinLength,
    PinVisible, Point, Rotation, Route, Span,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Library {
    pub span: Span,
    /// Empty in a library file. Embedded libraries may share a name and differ in their URN.
    pub name: String,
    pub urn: String,
    pub descriptions: Vec<Description>,
    pub packages: Vec<Package>,
    pub packages_3d: Vec<Package3d>,
    pub symbols: Vec<Symbol>,
    pub device_sets: Vec<DeviceSet>,
}

/// Where a package, symbol or device set of a managed library comes from.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Origin {
    pub urn: String,
    pub locally_modified: bool,
    pub library_version: Option<i32>,
    pub library_locally_modified: bool,
}

/// A footprint.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Package {
    pub span: Span,
    pub name: String,
    pub origin: Origin,
    pub descriptions: Vec<Description>,
    pub figures: Figures,
    pub pads: Vec<Pad>,
    pub smds: Vec<Smd>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Package3d {
    pub span: Span,
    pub name: String,
    pub origin: Origin,
    /// `model` or `box`.
    pub kind: String,
    pub descriptions: Vec<Description>,
    /// The names of the packages that it fits.
    pub packages: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pad {
    pub span: Span,
    pub name: String,
    pub at: Point,
    pub drill: Coord,
    /// 0 leaves it to the design rules.
    pub diameter: Coord,
    pub shape: PadShape,
    pub rotation: Rotation,
    pub stop: bool,
    pub thermals: bool,
    pub first: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Smd {
    pub span: Span,
    pub name: String,
    pub at: Point,
    pub dx: Coord,
    pub dy: Coord,
    pub layer: u8,
    /// In percent.
    pub roundness: u8,
    pub rotation: Rotation,
    pub stop: bool,
    pub thermals: bool,
    pub cream: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Symbol {
    pub span: Span,
    pub name: String,
    pub origin: Origin,
    pub descriptions: Vec<Description>,
    pub figures: Figures,
    pub pins: Vec<Pin>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pin {
    pub span: Span,
    pub name: String,
    /// Where a net connects.
    pub at: Point,
    pub visible: PinVisible,
    pub length: PinLength,
    pub direction: Direction,
    pub function: PinFunction,
    pub swap_level: u8,
    pub rotation: Rotation,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct DeviceSet {
    pub span: Span,
    pub name: String,
    pub origin: Origin,
    pub prefix: String,
    pub user_value: bool,
    pub descriptions: Vec<Description>,
    pub gates: Vec<Gate>,
    pub devices: Vec<Device>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Gate {
    pub span: Span,
    pub name: String,
    pub symbol: String,
    pub at: Point,
    pub add_level: AddLevel,
    pub swap_level: u8,
}

/// A package variant of a device set.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Device {
    pub span: Span,
    pub name: String,
    pub package: Option<String>,
    pub connects: Vec<Connect>,
    pub package_3d_urns: Vec<String>,
    pub technologies: Vec<Technology>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Connect {
    pub span: Span,
    pub gate: String,
    pub pin: String,
    /// The names of one or more pads, with blanks between them.
    pub pads: String,
    pub route: Route,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Technology {
    pub span: Span,
    pub name: String,
    pub attributes: Vec<Attribute>,
}
