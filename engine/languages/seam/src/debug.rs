//! What a debugger asks of a run, and what it is shown. Plain data, so the page needs no engine.

use serde::{Deserialize, Serialize};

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

/// Something that a run has produced. Lines count from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Printed {
    /// A line of what `printf` wrote outside `output`.
    Console {
        line: u32,
    },
    File {
        path: String,
        line: u32,
    },
    /// One command of the string that was given to `exit`. The text may go on past the command,
    /// which tells it from the same command of another program in a chain.
    Command {
        text: String,
    },
}
