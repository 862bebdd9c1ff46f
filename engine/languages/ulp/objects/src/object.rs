//! Handles. Each says what an object is and through what it was reached, since a pad seen through
//! an element differs from the same pad seen through a library.

use eyrie_design::{Asset, Cap, Coord, Point, Wire, WireStyle};

use crate::{ObjectType, types};

/// One object of a [`World`](crate::World). The default is the null object, which tests false.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Object {
    pub(crate) kind: Kind,
    /// Whether it is in the edited design's partner.
    pub(crate) in_partner: bool,
    pub(crate) site: Site,
    /// The position in the site's list of this kind, unless the site is the object itself.
    pub(crate) index: u32,
    /// The position within that, for a piece of an object.
    pub(crate) piece: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    #[default]
    Null,
    Arc,
    Area,
    Attribute,
    /// An attribute that a part has from its technology.
    InheritedAttribute,
    /// What an attribute shows, as a text.
    AttributeText,
    Board,
    Bus,
    Circle,
    Class,
    Contact,
    ContactRef,
    Device,
    DeviceSet,
    Dimension,
    /// An edge of a polygon, as a wire.
    Edge,
    Element,
    Error,
    Frame,
    Gate,
    Grid,
    Hole,
    Instance,
    Junction,
    Label,
    /// A label as `UL_SEGMENT.texts()` gives it.
    LabelText,
    Layer,
    Library,
    Module,
    ModuleInstance,
    Net,
    Package,
    Package3d,
    Pad,
    Part,
    Pin,
    PinRef,
    Polygon,
    PolyCutout,
    PolyPour,
    PolyShape,
    Port,
    PortRef,
    Rectangle,
    Schematic,
    Segment,
    Sheet,
    Signal,
    SketchCircle(Sketched),
    SketchText(Sketched),
    Smd,
    Symbol,
    Text,
    Variant,
    VariantDef,
    Via,
    Wire,
}

/// What is drawn with wires, circles and texts that the file does not store.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sketched {
    Dimension,
    Frame,
    Label,
    ModuleInstance,
    Pin,
    Port,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Site {
    /// The board, schematic or library file itself.
    #[default]
    Drawing,
    Element(u32),
    Signal(u32),
    Library(u32),
    Package(Asset),
    Symbol(Asset),
    /// A device set, or one of its devices.
    Device(DeviceId),
    /// A gate of that, with its symbol.
    Gate(DeviceId, u32),
    /// The top level of a schematic, or a module.
    Circuit(Level),
    /// The schematic with its modules unfolded.
    Hierarchy,
    Part(PartId),
    /// A gate of a part, with its symbol.
    PartGate(PartId, u32, Pose),
    Sheet(SheetId),
    Segment(SegmentId),
    ModuleInstance(SheetId, u32),
    /// A wire that is computed, and so is held here.
    Stroke(Stroke),
    Area(Point, Point),
}

/// An index that may be absent, in the space of one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Maybe(u32);

impl Maybe {
    pub const NONE: Self = Self(0);

    pub fn some(index: u32) -> Self {
        Self(index.wrapping_add(1))
    }

    pub fn get(self) -> Option<u32> {
        self.0.checked_sub(1)
    }
}

impl From<Option<u32>> for Maybe {
    fn from(index: Option<u32>) -> Self {
        index.map_or(Self::NONE, Self::some)
    }
}

/// The index of a module; none for the top level.
pub(crate) type Level = Maybe;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct DeviceId {
    pub set: Asset,
    pub device: Maybe,
    /// Chosen only by `UL_LIBRARY.devices()`.
    pub technology: Maybe,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PartId {
    pub level: Level,
    pub part: u32,
    /// Which use of the module a virtual part belongs to; 0 for a real part.
    pub scope: u32,
    /// The sheet that it was reached through.
    pub sheet: Maybe,
}

/// Where the symbol of a part's gate is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Pose {
    /// As in the device set.
    Library,
    /// Where its instance is.
    Instance,
    /// In the table of contacts below the instance of this other gate.
    CrossReference(u32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SheetId {
    pub level: Level,
    pub sheet: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SegmentId {
    pub sheet: SheetId,
    pub is_bus: bool,
    pub net: u32,
    pub segment: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stroke {
    from: Point,
    to: Point,
    width: Coord,
    layer: u8,
    curve: f64,
    style: WireStyle,
    cap: Cap,
}

impl From<&Wire> for Stroke {
    fn from(&Wire { from, to, width, layer, curve, style, cap, .. }: &Wire) -> Self {
        Self { from, to, width, layer, curve, style, cap }
    }
}

impl From<Stroke> for Wire {
    fn from(Stroke { from, to, width, layer, curve, style, cap }: Stroke) -> Self {
        Self { from, to, width, layer, curve, style, cap, ..Self::default() }
    }
}

impl PartId {
    pub fn real(level: Level, part: u32) -> Self {
        Self { level, part, scope: 0, sheet: Maybe::NONE }
    }

    /// As reached through a sheet.
    pub fn on(sheet: SheetId, part: u32) -> Self {
        Self { sheet: Maybe::some(sheet.sheet), ..Self::real(sheet.level, part) }
    }
}

impl Site {
    /// The circuit that it is in.
    pub fn level(self) -> Level {
        match self {
            Self::Circuit(level) => level,
            Self::Part(id) | Self::PartGate(id, ..) => id.level,
            Self::Sheet(id) | Self::ModuleInstance(id, _) => id.level,
            Self::Segment(id) => id.sheet.level,
            _ => Level::NONE,
        }
    }
}

impl Object {
    pub(crate) fn new(in_partner: bool, kind: Kind, site: Site) -> Self {
        Self { kind, in_partner, site, index: 0, piece: 0 }
    }

    pub fn is_null(self) -> bool {
        self.kind == Kind::Null
    }

    /// The same thing seen as another kind, such as an element's package.
    pub(crate) fn as_kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    /// An entry of one of this site's lists.
    pub(crate) fn child(self, kind: Kind, index: u32) -> Self {
        Self { kind, index, piece: 0, ..self }
    }

    /// Another object of the same file.
    pub(crate) fn at(self, kind: Kind, site: Site) -> Self {
        Self::new(self.in_partner, kind, site)
    }

    pub(crate) fn stroke(in_partner: bool, wire: &Wire) -> Self {
        Self::new(in_partner, Kind::Wire, Site::Stroke(wire.into()))
    }

    /// `None` for the null object.
    pub fn object_type(self) -> Option<&'static ObjectType> {
        use types::*;
        Some(match self.kind {
            Kind::Null => return None,
            Kind::Arc => &UL_ARC,
            Kind::Area => &UL_AREA,
            Kind::Attribute | Kind::InheritedAttribute => &UL_ATTRIBUTE,
            Kind::Board => &UL_BOARD,
            Kind::Bus => &UL_BUS,
            Kind::Circle | Kind::SketchCircle(_) => &UL_CIRCLE,
            Kind::Class => &UL_CLASS,
            Kind::Contact => &UL_CONTACT,
            Kind::ContactRef => &UL_CONTACTREF,
            Kind::Device => &UL_DEVICE,
            Kind::DeviceSet => &UL_DEVICESET,
            Kind::Dimension => &UL_DIMENSION,
            Kind::Element => &UL_ELEMENT,
            Kind::Error => &UL_ERROR,
            Kind::Frame => &UL_FRAME,
            Kind::Gate => &UL_GATE,
            Kind::Grid => &UL_GRID,
            Kind::Hole => &UL_HOLE,
            Kind::Instance => &UL_INSTANCE,
            Kind::Junction => &UL_JUNCTION,
            Kind::Label => &UL_LABEL,
            Kind::Layer => &UL_LAYER,
            Kind::Library => &UL_LIBRARY,
            Kind::Module => &UL_MODULE,
            Kind::ModuleInstance => &UL_MODULEINST,
            Kind::Net => &UL_NET,
            Kind::Package => &UL_PACKAGE,
            Kind::Package3d => &UL_PACKAGE3D,
            Kind::Pad => &UL_PAD,
            Kind::Part => &UL_PART,
            Kind::Pin => &UL_PIN,
            Kind::PinRef => &UL_PINREF,
            Kind::Polygon => &UL_POLYGON,
            Kind::PolyCutout => &UL_POLYCUTOUT,
            Kind::PolyPour => &UL_POLYPOUR,
            Kind::PolyShape => &UL_POLYSHAPE,
            Kind::Port => &UL_PORT,
            Kind::PortRef => &UL_PORTREF,
            Kind::Rectangle => &UL_RECTANGLE,
            Kind::Schematic => &UL_SCHEMATIC,
            Kind::Segment => &UL_SEGMENT,
            Kind::Sheet => &UL_SHEET,
            Kind::Signal => &UL_SIGNAL,
            Kind::Smd => &UL_SMD,
            Kind::Symbol => &UL_SYMBOL,
            Kind::Text | Kind::AttributeText | Kind::LabelText | Kind::SketchText(_) => &UL_TEXT,
            Kind::Variant => &UL_VARIANT,
            Kind::VariantDef => &UL_VARIANTDEF,
            Kind::Via => &UL_VIA,
            Kind::Wire | Kind::Edge => &UL_WIRE,
        })
    }
}
