//! What a debugger asks of a run, and what it is shown.

mod trace;

use eyrie_host::Host;
use eyrie_shapes::ItemId;
use serde::{Deserialize, Serialize};

pub use trace::{History, Printed, Progress, Traced};

use crate::StackFrame;

/// The means to pause an [`Execution`](crate::Execution) and to look into it.
pub trait Debugger {
    /// Replaces all breakpoints. Gives the line at which each one stops, if it does.
    fn set_breakpoints(&mut self, breakpoints: &[Breakpoint]) -> Vec<Option<u32>>;

    /// Sets how far the next steps go.
    fn resume(&mut self, motion: Motion);

    /// Set when the run has paused because a breakpoint's condition has an error.
    fn condition_error(&self) -> Option<&str>;

    /// The innermost call first. Other methods name a frame by its position in this list.
    fn stack(&self) -> Vec<StackFrame>;

    /// The variables that a frame sees, the innermost first.
    fn variables(&mut self, frame: usize) -> Vec<Node>;

    /// Unfolds [`Node::children`].
    fn children(&mut self, parent: u32) -> Vec<Node>;

    /// The value of an expression as if it stood where the frame is, or else what to tell the
    /// user. It changes nothing.
    fn evaluate(&mut self, host: &mut dyn Host, frame: usize, text: &str) -> Result<Node, String>;

    /// The objects of the design that the running loops are at, the innermost first.
    fn visiting(&self) -> Vec<ItemId> {
        Vec::new()
    }

    /// Starts recording for [`Debugger::trace`], after what the runs before this one recorded.
    ///
    /// Ask only the first run of a chain: a session hands the history on, and stops at a language
    /// that records nothing, since what follows could not be told from that one's output.
    fn record(&mut self, _before: History) {}

    /// What produced some output, in this run or in one before it.
    fn trace(&self, _printed: &Printed) -> Option<Traced> {
        None
    }

    /// Stops recording, and gives what the next run of a chain goes on from. `None` if it was not
    /// recording.
    fn take_history(&mut self) -> Option<History> {
        None
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Breakpoint {
    /// Absolute.
    pub path: String,
    /// From 1.
    pub line: u32,
    /// Empty to stop every time.
    pub condition: String,
}

/// How far to run before pausing again. A breakpoint pauses sooner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Motion {
    #[default]
    Continue,
    /// To the very next statement, which also pauses a program that is running.
    Into,
    Over,
    Out,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Node {
    pub name: String,
    pub ty: String,
    pub value: String,
    /// What to ask the run for to unfold it. It holds until the run resumes.
    pub children: Option<u32>,
}
