//! Finds which program of a chain produced some output.

use std::collections::VecDeque;
use std::rc::Rc;

use eyrie_compiler::Unit;
use eyrie_language::debug::Printed;

use super::{Trace, Traced};
use crate::printing::WrittenFile;
use crate::{Run, Step};

/// Each keeps its compiled program, and a program may start itself without end.
const MAX_EARLIER: usize = 99;

/// The programs before this one, the latest first.
pub(super) type Chain = VecDeque<Earlier>;

/// As much of a finished run as tracing needs.
pub(super) struct Earlier {
    unit: Rc<Unit>,
    written: Vec<WrittenFile>,
    exit_string: String,
    trace: Trace,
}

impl Run {
    /// Makes this new run the next of a chain. If the one before was traced, so is this one, and
    /// [`Run::trace`] answers for both.
    pub fn follow(&mut self, mut before: Run) {
        let Some(trace) = before.state.trace.take() else { return };
        self.state.trace = Some(trace.successor());
        let (written, exit_string) = (before.written().to_vec(), before.exit_string().to_owned());
        let mut chain = before.debugger.chain;
        chain.truncate(MAX_EARLIER - 1);
        chain.push_front(Earlier { unit: before.state.unit, written, exit_string, trace });
        self.debugger.chain = chain;
    }

    /// A command leads to the `sprintf` that wrote it if there is one, else to the `exit`.
    pub fn trace(&self, printed: &Printed) -> Option<Traced> {
        let own =
            (&self.state.unit, self.written(), self.exit_string(), self.state.trace.as_ref()?);
        let earlier = self.debugger.chain.iter();
        let earlier =
            earlier.map(|run| (&run.unit, &run.written[..], &run.exit_string[..], &run.trace));
        [own].into_iter().chain(earlier).find_map(|(unit, written, exit_string, trace)| {
            match printed {
                Printed::Command { text }
                    if !self.debugger.chain.is_empty() && !exit_string.contains(text.trim()) =>
                {
                    None
                }
                _ => trace.find(unit, written, printed),
            }
        })
    }

    fn exit_string(&self) -> &str {
        match &self.ending {
            Some(Step::Done(exit)) => exit.command.as_deref().unwrap_or_default(),
            _ => "",
        }
    }
}
