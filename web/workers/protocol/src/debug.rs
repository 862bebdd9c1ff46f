//! Debugging the current or last run. These messages travel inside those of the run service.

use eyrie_language::debug::{Breakpoint, Motion, Node, Printed};
use eyrie_shapes::ItemId;
use serde::{Deserialize, Serialize};

use crate::Location;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request {
    SetBreakpoints(Vec<Breakpoint>),
    /// `Into` also pauses a program that is running.
    Resume(Motion),
    /// Frames count from the innermost call.
    Variables {
        frame: usize,
    },
    Children(u32),
    Evaluate {
        frame: usize,
        text: String,
    },
    Trace(Printed),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    Nothing,
    Nodes(Vec<Node>),
    Value(Result<Node, String>),
    Traced(Location, Option<ItemId>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pause {
    /// Each call's name and place, the innermost first.
    pub stack: Vec<(String, Location)>,
    /// What the running loops are at, the innermost first.
    pub visiting: Vec<ItemId>,
    /// The run-time error, or the error in a breakpoint's condition.
    pub error: Option<String>,
}
