//! What an editor shows about a ULP: problems, completions, descriptions and references.
//!
//! Everything comes from the compiler's index and the table of builtins. This crate knows neither
//! Monaco nor the Language Server Protocol.

mod answers;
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

pub use answers::*;
pub use file::File;
pub use ide::Ide;
pub use lint::lint;
