//! Showing a design: the worker holds the scene and paints it, and the page holds only pixels.

use std::sync::Arc;

use eyrie_shapes::{Bounds, Camera, Color, DrawingId, ItemId, Point, Target, Theme};
use serde::{Deserialize, Serialize};

use crate::Service;

/// One canvas. Every request but `Show` is about what was last shown.
pub struct ViewService;

impl Service for ViewService {
    const NAME: &'static str = "view";
    type Request = Request;
    type Reply = Reply;
    type Event = ();

    /// A design travels with the first request that shows it.
    fn mirrors(_path: &str, _size: usize) -> bool {
        false
    }
}

/// RATSNEST, in a worker of its own so that the canvas stays alive and cancelling is immediate.
pub struct PourService;

impl Service for PourService {
    const NAME: &'static str = "pour";
    /// A board's file.
    type Request = Blob;
    /// Its pours, serialised. None if it cannot be read, which the canvas says when it is shown.
    type Reply = Option<Blob>;
    /// Progress, from 0 to 1.
    type Event = f32;

    fn mirrors(_path: &str, _size: usize) -> bool {
        false
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Blob(#[serde(with = "eyrie_host::shared_bytes")] pub Arc<Vec<u8>>);

/// The same bytes in memory, which is quick to tell.
impl PartialEq for Blob {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request {
    Show(Look, Box<Subject>),
    /// The pixels come as an attachment.
    Paint(Box<Frame>),
    /// The box around everything that shows.
    Measure(Look),
    /// Finds something in the drawing that shows, or else on another sheet.
    Locate(Look, Target),
    /// What is within this many millimetres of a point.
    Probe(Look, Point, f32),
    /// What EAGLE's GROUP command would take from a box.
    Group(Look, Bounds),
    /// An object, or what its members lead to.
    Inspect {
        item: ItemId,
        steps: Vec<Step>,
        group: Vec<(ItemId, u8)>,
    },
    Export(Look, Format),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    Shown(Summary),
    Painted,
    Bounds(Bounds),
    Located { drawing: DrawingId, module_path: String, bounds: Bounds, hit: Option<Hit> },
    Probed { hits: Vec<Hit>, snap: Option<Point> },
    Grouped(Vec<(ItemId, u8)>),
    Inspected(Inspection),
    Exported(Blob),
    Failed(String),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Subject {
    pub design: Option<Source>,
    pub partner: Option<Source>,
    /// The design before a change, which `marks` tell apart from it.
    pub before: Option<(Source, Arc<Marks>)>,
    /// `None`, or one that the design lacks, is its first.
    pub drawing: Option<DrawingId>,
    pub module_path: String,
    pub variant: String,
    pub pours: Option<Blob>,
    /// A serialised scene, shown in place of the design, which then is only its backdrop.
    pub overlay: Option<Blob>,
    /// What `>PLOT_DATE_TIME` shows.
    pub plot_time: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Source {
    pub path: String,
    /// Tells this state of the file from every other that the canvas has shown.
    pub key: u32,
    /// Left out if the subject before had a source with this key.
    pub bytes: Option<Blob>,
    /// What `>LAST_DATE_TIME` shows.
    pub last_change: String,
}

/// `removed` and `altered_before` are ids in the state before, the others in the state after.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Marks {
    pub added: Vec<ItemId>,
    pub removed: Vec<ItemId>,
    pub altered_before: Vec<ItemId>,
    pub altered_after: Vec<ItemId>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Look {
    pub theme: Theme,
    pub flipped: bool,
    /// The numbers of the layers to show, where they are not those of the file.
    pub layers: Option<Vec<u16>>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub camera: Camera,
    /// Pixels to the CSS pixel.
    pub density: f64,
    pub look: Look,
    /// The distance between grid lines, in millimetres.
    pub grid: Option<f64>,
    pub accents: Accents,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Accents {
    pub highlight: Vec<Target>,
    pub group: Vec<ItemId>,
}

/// What the page needs to know of what is shown.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    /// `None` for an overlay, and for a design without drawings.
    pub drawing: Option<DrawingId>,
    /// Each with its name and the headline of its description.
    pub drawings: Vec<(DrawingId, String, String)>,
    /// Those of the drawing and of the whole design, if they have one. They may be rich text.
    pub descriptions: Vec<String>,
    pub layers: Vec<LayerSummary>,
    pub variants: Vec<String>,
    /// The assembly variant that the file was saved in.
    pub saved_variant: String,
    /// Of the whole design, each with its value.
    pub parts: Vec<(String, String)>,
    pub nets: Vec<String>,
    /// The distance between grid lines, in millimetres.
    pub grid: f64,
    /// Around everything that shows.
    pub bounds: Bounds,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LayerSummary {
    pub number: u16,
    pub name: String,
    pub color: Color,
    pub fill: u8,
    /// As the file has it.
    pub visible: bool,
    pub is_used: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hit {
    pub item: ItemId,
    /// Such as `R3, pad 1, on GND`.
    pub label: String,
    /// The part or net that selecting it highlights.
    pub whole: Option<Target>,
    /// For a module instance: the module's first sheet, and the instance's name.
    pub leads_to: Option<(DrawingId, String)>,
}

/// From an object to one of its members: by its position among the data members, or among the
/// loop members and then in the loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    Data(u32),
    Loop(u32, u32),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Inspection {
    /// Such as `UL_ELEMENT`.
    pub type_name: String,
    pub members: Vec<MemberValue>,
    /// How many objects the last step's loop has.
    pub siblings: u32,
    /// Its own, or that of the package or device set that it is made from. It may be rich text.
    pub description: String,
    /// A program that reaches the object.
    pub code: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MemberValue {
    pub name: String,
    pub about: String,
    pub value: String,
    /// A length in editor units, which the page shows in its own unit too.
    pub length: Option<i32>,
    /// The name of a layer, or of the constant that a number stands for.
    pub meaning: String,
    pub step: Option<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    Svg,
    Png,
}
