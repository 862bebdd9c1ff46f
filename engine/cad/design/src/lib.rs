//! EAGLE boards, schematics and libraries: the model, its XML, and what follows from it.
//!
//! The model is plain data in file order. Lengths are in editor units, [`UNITS_PER_MM`] to the
//! millimetre, with y up. Objects refer to each other by name, as they do in the file.

mod device;
mod frame;
mod links;
mod model;
mod placeholder;
mod placement;
mod read;
mod rules;
mod write;
mod xml;

pub use device::{Contact, PadShapes, same_name};
pub use frame::cross_reference;
pub use links::*;
pub use model::*;
pub use placeholder::{Owner, Placeholders, ShownText, headline};
pub use placement::{Arc, Placement, mirrored_layer, normalized_angle};
pub use read::{ReadError, is_archive};
pub use rules::Rules;
