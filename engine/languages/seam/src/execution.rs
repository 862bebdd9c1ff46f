//! One run of a program, a slice at a time.

use std::any::Any;

use eyrie_host::Host;
use eyrie_shapes::ItemId;
use serde::{Deserialize, Serialize};

use crate::debug::Debugger;
use crate::{Reply, Report, Request};

/// A run whose whole state is data. It never blocks, so it can be dropped between any two steps.
pub trait Execution: Any {
    /// Works for about `fuel` turns of a simple loop; 200,000 take a millisecond or a few. What it
    /// wrote is complete when it returns. After the end, it gives the same ending again.
    fn step(&mut self, host: &mut dyn Host, fuel: u32) -> Step;

    /// Answers the last [`Step::Needs`].
    fn reply(&mut self, reply: Reply);

    /// The ids of the dialogs that are showing, the topmost last.
    fn open_dialogs(&self) -> Vec<u32> {
        Vec::new()
    }

    /// The files that it has opened for writing so far, each once.
    fn written(&self) -> &[WrittenFile] {
        &[]
    }

    /// The editor's group as the program has left it, if the language can change that.
    fn group(&self) -> Option<Vec<(ItemId, u8)>> {
        None
    }

    /// `None` for a language without one.
    fn debugger(&mut self) -> Option<&mut dyn Debugger> {
        None
    }
}

/// How a slice of work ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Done(Exit),
    /// The variables stay as they were, for the debugger.
    Failed(Box<Report>),
    /// Call [`Execution::step`] again.
    OutOfFuel,
    /// At a breakpoint or after a debugger's step. Call [`Debugger::resume`] and step on.
    Paused,
    /// Call [`Execution::reply`] and step on.
    Needs(Request),
}

/// What a program ended with.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Exit {
    pub status: i32,
    /// The exit string: commands for the editor.
    pub command: Option<String>,
}

/// A file that a run has written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WrittenFile {
    /// Absolute.
    pub path: String,
    /// To be removed when the session is over.
    pub temporary: bool,
}
