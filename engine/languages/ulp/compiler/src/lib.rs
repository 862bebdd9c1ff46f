//! Checks ULP source against a catalogue of builtins and compiles it to bytecode.
//!
//! One pass resolves names, checks types and emits code. It goes on after an error, so the editor
//! gets every problem and a complete [`Index`] of half-typed programs too.

pub mod catalog;
pub mod index;
mod lower;
mod report;
mod suggest;
mod types;
mod unit;

pub use index::Index;
pub use lower::{Watch, compile, compile_skipping, compile_watch};
pub use suggest::nearest;
pub use types::{Type, TypeId};
pub use unit::{FileId, Includes, Location, Problem, Source, Unit};
