//! Which call produced some output, over a chain of runs in any languages.

use std::collections::VecDeque;

use eyrie_shapes::ItemId;
use serde::{Deserialize, Serialize};

use crate::Position;

/// Each keeps its compiled program, and a program may start itself without end.
const MAX_FINISHED_RUNS: usize = 99;

/// Something that a run has produced. Lines count from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Printed {
    /// A line of the console's output.
    Console {
        line: u32,
    },
    File {
        path: String,
        line: u32,
    },
    /// One command of an exit string. The text may go on past the command,
    /// which tells it from the same command of another program in a chain.
    Command {
        text: String,
    },
}

/// The call that produced some output, and the object that the program was visiting then.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Traced {
    pub position: Position,
    pub item: Option<ItemId>,
}

/// What the finished runs of a chain have recorded. The default has none.
#[derive(Default)]
#[non_exhaustive]
pub struct History {
    /// Where the next run takes over.
    pub progress: Progress,
    /// The latest first.
    runs: VecDeque<FinishedRun>,
}

/// How far the runs of a chain have come. They share one console, and one limit on recording.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Progress {
    /// The console's line that the next text goes to.
    pub line: u32,
    /// Whether that has text already.
    pub is_mid_line: bool,
    /// How many lines and commands have been recorded.
    pub marks: usize,
}

type Find<'a> = dyn Fn(&Printed) -> Option<Traced> + 'a;

struct FinishedRun {
    exit_string: String,
    find: Box<Find<'static>>,
}

impl History {
    /// Adds a run that has ended. `find` looks in its own record.
    pub fn add(&mut self, exit_string: String, find: Box<Find<'static>>) {
        self.runs.truncate(MAX_FINISHED_RUNS - 1);
        self.runs.push_front(FinishedRun { exit_string, find });
    }

    /// Looks with `find` in the current run, and then in the finished ones. In a chain, a command
    /// belongs to the latest run whose exit string has it.
    pub fn trace(&self, printed: &Printed, exit_string: &str, find: &Find) -> Option<Traced> {
        let finished = self.runs.iter().map(|run| (run.exit_string.as_str(), &*run.find as &Find));
        let may_hold = |(exit_string, _): &(&str, &Find)| match printed {
            Printed::Command { text } => self.runs.is_empty() || exit_string.contains(text.trim()),
            _ => true,
        };
        let runs = [(exit_string, find)].into_iter().chain(finished);
        runs.filter(may_hold).find_map(|(_, find)| find(printed))
    }
}
