//! Names for the objects of a design, shared by selection, groups, changes and the debugger.

use serde::{Deserialize, Serialize};

/// One thing that the editor can show. Indices count from 0 in the model's own lists.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize,
)]
pub enum DrawingId {
    #[default]
    Board,
    /// A sheet of the schematic itself, or of one of its modules.
    Sheet {
        module: Option<u32>,
        sheet: u32,
    },
    Package(u32),
    Symbol(u32),
    DeviceSet(u32),
}

/// What holds an object, within a drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Parent {
    /// The drawing itself.
    Drawing,
    Element(u32),
    Signal(u32),
    Instance(u32),
    ModuleInstance(u32),
    Gate(u32),
    Net {
        net: u32,
        segment: u32,
    },
    Bus {
        bus: u32,
        segment: u32,
    },
}

/// The list, in the parent, that an object is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Kind {
    Element,
    Signal,
    Instance,
    ModuleInstance,
    Gate,
    Net,
    Bus,
    Wire,
    Circle,
    Rectangle,
    Polygon,
    Text,
    Hole,
    Frame,
    Dimension,
    Spline,
    Via,
    Pad,
    Smd,
    Pin,
    Port,
    Junction,
    Label,
    /// An attribute shown as a text of its own.
    Attribute,
}

/// One object of a design. It holds for one state of the design, as an edit may shift indices;
/// an `eyrie_design::ObjectId` outlasts edits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ItemId {
    pub drawing: DrawingId,
    pub parent: Parent,
    pub kind: Kind,
    /// The position in the model's list, which is file order, not the sorted order of loops.
    pub index: u32,
}

impl ItemId {
    pub fn new(drawing: DrawingId, parent: Parent, kind: Kind, index: usize) -> Self {
        Self { drawing, parent, kind, index: index as u32 }
    }

    /// The element, signal, instance, gate, net or bus that this object is a piece of.
    pub fn owner(self) -> Option<Self> {
        let (kind, index) = match self.parent {
            Parent::Drawing => return None,
            Parent::Element(index) => (Kind::Element, index),
            Parent::Signal(index) => (Kind::Signal, index),
            Parent::Instance(index) => (Kind::Instance, index),
            Parent::ModuleInstance(index) => (Kind::ModuleInstance, index),
            Parent::Gate(index) => (Kind::Gate, index),
            Parent::Net { net, .. } => (Kind::Net, net),
            Parent::Bus { bus, .. } => (Kind::Bus, bus),
        };
        Some(Self { drawing: self.drawing, parent: Parent::Drawing, kind, index })
    }
}

/// Something to highlight or zoom to.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Target {
    /// One object with all its pieces.
    Item(ItemId),
    /// A part by name: its element on the board and its gates in the schematic.
    Part(String),
    /// A signal on the board and the net of that name in the schematic.
    Net(String),
}

/// What commands have done to an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ChangeKind {
    Added,
    Removed,
    Altered,
}

/// What a scene knows of an object that it draws.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub id: ItemId,
    /// The part that it belongs to, as an index into the scene's `parts`.
    pub part: Option<u32>,
    /// The net that it is on, as an index into the scene's `nets`.
    pub net: Option<u32>,
}
