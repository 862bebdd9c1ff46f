//! What an editor shows about a ULP: problems, completions, descriptions and references.
//!
//! Everything comes from the compiler's index and the table of builtins. This crate knows neither
//! Monaco nor the Language Server Protocol.

mod assistant;
mod clean_functions;
mod complete;
mod cursor;
mod describe;
mod design_names;
mod file;
mod ide;
mod lint;
mod navigate;
mod programs;
mod rename;
mod signature;
mod structure;

pub use eyrie_language::help::{
    Colour, Completion, Completions, Edit, Fix, Fold, Heading, Hint, Hover, Kind, Place, Position,
    Problem, Range, Signature, Signatures,
};
pub use file::File;
pub use ide::Ide;
pub use lint::lint;
