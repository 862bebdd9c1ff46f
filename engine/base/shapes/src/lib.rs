//! Plain shapes by layer, and the ids of the objects they stand for.
//!
//! This crate knows nothing of designs or file formats, so the page can draw without them.

mod camera;
mod color;
mod item;
mod plane;
pub mod point;
mod scene;

pub use camera::Camera;
pub use color::{Color, Theme};
pub use item::{ChangeKind, DrawingId, Item, ItemId, Kind, Parent, Target};
pub use plane::{Bounds, Point};
pub use point::Vector;
pub use scene::{Cap, Layer, Pen, Scene, Segment, Shape, Style};
