//! One run of a ULP: builtins, objects, dialogs and the debugger.
//!
//! [`compile`] a program, start a [`Run`], and call [`Run::step`] until it is done. A step that
//! needs time or a person hands back a [`Request`], so nothing here ever blocks.

mod builtins;
mod call;
mod catalog;
mod debug;
mod dialogs;
mod environment;
mod execution;
mod objects;
mod printing;
mod program;
mod run;
mod state;
mod table;
mod usage;

pub use catalog::catalog;
pub use eyrie_language::debug::{Breakpoint, Motion, Node, Printed, Traced};
pub use eyrie_language::{
    Exit, NetRequest, Position, Reply, Report, Request, StackFrame, Step, WrittenFile,
};
pub use printing::format;
pub use program::{HostIncludes, Program, compile, compile_text};
pub use run::Run;
pub use usage::usage;
