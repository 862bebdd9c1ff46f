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
mod objects;
mod printing;
mod program;
mod report;
mod request;
mod run;
mod state;
mod table;
mod usage;

pub use catalog::catalog;
pub use debug::Traced;
pub use eyrie_language::debug::{Breakpoint, Motion, Node, Printed};
pub use printing::{WrittenFile, format};
pub use program::{HostIncludes, Program, compile, compile_text};
pub use report::{Position, Report, StackFrame};
pub use request::{NetRequest, Reply, Request};
pub use run::{Exit, Run, Step};
pub use usage::usage;
