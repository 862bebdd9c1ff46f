//! EAGLE boards, schematics and libraries: the model, its XML, and what follows from it.
//!
//! The model is plain data in file order. Lengths are in editor units, [`UNITS_PER_MM`] to the
//! millimetre, with y up. Objects refer to each other by name, as they do in the file.

mod model;
mod placement;

pub use model::*;
pub use placement::{Arc, Placement, mirrored_layer, normalized_angle};
