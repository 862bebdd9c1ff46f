//! The canvas: boards, schematics, libraries, and pictures of the files that programs write.
//!
//! A worker reads the design and paints it. The page never holds a shape: it moves the last
//! picture while the next is on its way, so its frame rate does not depend on the design.

mod bars;
mod controls;
mod design;
mod finder;
mod gesture;
mod inspector;
mod layers;
mod overlay;
mod pouring;
mod preview;
mod screen;
mod selection;
mod stage;
mod unit;
mod viewport;

pub use design::design_view;
pub use preview::{design_glance, scene_view};
