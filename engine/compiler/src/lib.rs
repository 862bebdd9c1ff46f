//! Checks ULP source against a catalogue of builtins and compiles it to bytecode.

pub mod catalog;
mod types;

pub use types::{Type, TypeId};
