//! A run as the language seam sees it.

use eyrie_host::Host;
use eyrie_language::Execution;
use eyrie_language::debug::{Debugger, History};
use eyrie_shapes::ItemId;

use crate::{Breakpoint, Motion, Node, Printed, Reply, Run, StackFrame, Step, Traced, WrittenFile};

impl Execution for Run {
    fn step(&mut self, host: &mut dyn Host, fuel: u32) -> Step {
        Run::step(self, host, fuel)
    }

    fn reply(&mut self, reply: Reply) {
        Run::reply(self, reply);
    }

    fn open_dialogs(&self) -> Vec<u32> {
        Run::open_dialogs(self)
    }

    fn written(&self) -> &[WrittenFile] {
        Run::written(self)
    }

    fn group(&self) -> Option<Vec<(ItemId, u8)>> {
        Some(self.world().group())
    }

    fn debugger(&mut self) -> Option<&mut dyn Debugger> {
        Some(self)
    }
}

impl Debugger for Run {
    fn set_breakpoints(&mut self, breakpoints: &[Breakpoint]) -> Vec<Option<u32>> {
        Run::set_breakpoints(self, breakpoints)
    }

    fn resume(&mut self, motion: Motion) {
        Run::resume(self, motion);
    }

    fn condition_error(&self) -> Option<&str> {
        Run::condition_error(self)
    }

    fn stack(&self) -> Vec<StackFrame> {
        Run::stack(self)
    }

    fn variables(&mut self, frame: usize) -> Vec<Node> {
        Run::variables(self, frame)
    }

    fn children(&mut self, parent: u32) -> Vec<Node> {
        Run::children(self, parent)
    }

    fn evaluate(&mut self, host: &mut dyn Host, frame: usize, text: &str) -> Result<Node, String> {
        Run::evaluate(self, host, frame, text)
    }

    fn visiting(&self) -> Vec<ItemId> {
        Run::visiting(self)
    }

    fn record(&mut self, before: History) {
        self.record_after(before);
    }

    fn trace(&self, printed: &Printed) -> Option<Traced> {
        Run::trace(self, printed)
    }

    fn take_history(&mut self) -> Option<History> {
        self.end_recording()
    }
}
