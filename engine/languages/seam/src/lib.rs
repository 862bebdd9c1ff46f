//! What Eyrie asks of a programming language, and the data that they exchange.
//!
//! A [`Language`] compiles a [`Program`], which starts an [`Execution`], which works in slices and
//! hands back a [`Request`] for whatever needs time or a person.
//!
//! The page links this crate for its data, so it depends on no compiler, machine or design reader.

pub mod debug;
pub mod dialog;
mod execution;
pub mod help;
mod language;
pub mod learning;
mod report;
mod request;

pub use execution::{Execution, Exit, Step, WrittenFile};
pub use language::{Language, Program};
pub use report::{Position, Report, Reporter, StackFrame};
pub use request::{NetRequest, Reply, Request};
