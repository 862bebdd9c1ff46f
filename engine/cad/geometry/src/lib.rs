//! What a design implies but does not store: strokes of text, derived wires, pours and airwires.
//!
//! Programs and the canvas both get their geometry here, so they always agree. Objects go in
//! placed, and come out as wires, circles and texts of the model.

mod cache;
mod font;
mod land;
mod ratsnest;
mod sketch;
mod text;
mod wire;

pub use cache::CopperCache;
pub use font::{Metrics, StrokeFont};
pub use land::Land;
pub use ratsnest::{Poured, Pours, Ratsnest, fill_wires};
pub use sketch::{
    ContactXref, Sketch, contact_xrefs, dimension_sketch, frame_sketch, label_sketch,
    module_sketch, pin_sketch, port_position, port_sketch,
};
pub use text::{Reading, stroke_width, text_corners, text_strokes, text_wires};
pub use wire::{pieces, spline_wires};
