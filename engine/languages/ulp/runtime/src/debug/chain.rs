//! Carries tracing from one program of a chain to the next.

use eyrie_language::debug::{History, Printed, Traced};

use super::Trace;
use crate::{Run, Step};

impl Run {
    /// Starts recording for [`Run::trace`].
    pub fn enable_tracing(&mut self) {
        self.record_after(History::default());
    }

    /// Makes this new run the next of a chain. If the one before was traced, so is this one, and
    /// [`Run::trace`] answers for both.
    pub fn follow(&mut self, mut before: Run) {
        if let Some(history) = before.end_recording() {
            self.state.trace = None;
            self.record_after(history);
        }
    }

    /// A command leads to the `sprintf` that wrote it if there is one, else to the `exit`.
    pub fn trace(&self, printed: &Printed) -> Option<Traced> {
        let trace = self.state.trace.as_ref()?;
        let find = |printed: &Printed| trace.find(&self.state.unit, self.written(), printed);
        self.debugger.history.trace(printed, self.exit_string(), &find)
    }

    pub(crate) fn record_after(&mut self, before: History) {
        if self.state.trace.is_none() {
            self.state.trace = Some(Trace::after(before.progress));
            self.debugger.history = before;
        }
    }

    pub(crate) fn end_recording(&mut self) -> Option<History> {
        let trace = self.state.trace.take()?;
        let mut history = std::mem::take(&mut self.debugger.history);
        history.progress = trace.progress();
        let (unit, written) = (self.state.unit.clone(), self.written().to_vec());
        let find = move |printed: &Printed| trace.find(&unit, &written, printed);
        history.add(self.exit_string().to_owned(), Box::new(find));
        Some(history)
    }

    fn exit_string(&self) -> &str {
        match &self.ending {
            Some(Step::Done(exit)) => exit.command.as_deref().unwrap_or_default(),
            _ => "",
        }
    }
}
