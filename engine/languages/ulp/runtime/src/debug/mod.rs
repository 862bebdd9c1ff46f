//! Breakpoints and steps. They replace instructions, so a run without them pays nothing.

mod chain;
mod inspect;
mod trace;
mod visits;

use std::collections::{BTreeMap, BTreeSet};

use eyrie_compiler::{Location, Unit, Watch};
use eyrie_host::Host;
use eyrie_language::debug::{Breakpoint, History, Motion};
use eyrie_shapes::ItemId;
use eyrie_vm::Address;
use rustc_hash::FxHashMap;

pub(crate) use trace::{Stream, Trace, note_exit, note_open, note_print, note_string};

use self::inspect::Parent;
use crate::{Run, StackFrame};

#[derive(Default)]
pub(crate) struct Debugging {
    conditions: BTreeMap<Address, String>,
    motion: Motion,
    /// The depth of calls at which the motion began.
    depth: usize,
    /// Why the breakpoint's condition could not be evaluated at this pause.
    trouble: Option<String>,
    watches: FxHashMap<(Address, String), Result<Watch, String>>,
    /// What each handle of children stands for, until the program moves on.
    parents: Vec<Parent>,
    history: History,
}

impl Run {
    /// Replaces all breakpoints. Gives the line at which each one stops, which is the first with a
    /// statement from its own on, or `None` if there is none.
    pub fn set_breakpoints(&mut self, breakpoints: &[Breakpoint]) -> Vec<Option<u32>> {
        let unit = &self.state.unit;
        let loop_starts = loop_starts(unit);
        self.debugger.conditions.clear();
        let lines = breakpoints.iter().map(|breakpoint| {
            let (line, address) = locate(unit, &loop_starts, breakpoint)?;
            self.debugger.conditions.insert(address, breakpoint.condition.clone());
            Some(line)
        });
        let lines = lines.collect();
        self.arm();
        lines
    }

    /// Sets how far the next calls of [`Run::step`] go.
    pub fn resume(&mut self, motion: Motion) {
        let debugger = &mut self.debugger;
        (debugger.motion, debugger.depth) = (motion, self.machine.frames().depth());
        debugger.trouble = None;
        debugger.parents.clear();
        self.arm();
    }

    fn arm(&mut self) {
        match self.debugger.motion {
            Motion::Continue => {
                self.machine.set_breakpoints(self.debugger.conditions.keys().copied())
            }
            _ => {
                self.machine.set_breakpoints(self.state.unit.index.statements.iter().map(|it| it.0))
            }
        }
    }

    pub(crate) fn stops_here(&mut self, host: &mut dyn Host) -> bool {
        let frames = self.machine.frames();
        let (address, depth) = (frames.addresses().next().unwrap_or(0), frames.depth());
        let has_arrived = match self.debugger.motion {
            Motion::Continue => false,
            Motion::Into => true,
            Motion::Over => depth <= self.debugger.depth,
            Motion::Out => depth < self.debugger.depth,
        };
        match self.debugger.conditions.get(&address).cloned() {
            Some(condition) if !has_arrived && !condition.trim().is_empty() => {
                self.holds(host, address, &condition).unwrap_or_else(|trouble| {
                    self.debugger.trouble = Some(trouble);
                    true
                })
            }
            condition => has_arrived || condition.is_some(),
        }
    }

    /// Set when the run has paused because a breakpoint's condition has an error.
    pub fn condition_error(&self) -> Option<&str> {
        self.debugger.trouble.as_deref()
    }

    /// The innermost call first. Other methods name a frame by its position in this list.
    pub fn stack(&self) -> Vec<StackFrame> {
        let (unit, frames) = (&self.state.unit, self.machine.frames());
        let mut stack = self.calls();
        let (statements, address) = (&unit.index.statements, frames.addresses().next());
        if let Ok(at) = statements.binary_search_by_key(&address, |it| Some(it.0))
            && let Some(top) = stack.first_mut()
        {
            top.position = unit.position(statements[at].1);
        }
        stack
    }

    /// What the running loops are at, the innermost first.
    pub fn visiting(&self) -> Vec<ItemId> {
        let objects =
            visits::visited(&self.state.unit.index, &self.state.objects, self.machine.frames());
        objects.filter_map(|object| object.item(&self.state.world)).collect()
    }
}

/// The first instruction of each loop's body.
fn loop_starts(unit: &Unit) -> BTreeSet<Address> {
    let last_statement = unit.index.statements.last().map_or(0, |it| it.0);
    let code = unit.bytecode.code.iter().copied().zip(0..);
    // The jump back to the program's start, after the builtin variables are fetched, is no loop.
    let jumps = code.take_while(|(op, at)| *at <= last_statement || *op != eyrie_vm::Op::End);
    jumps.filter_map(|(mut op, at)| op.target_mut().copied().filter(|to| *to <= at)).collect()
}

/// On a line that holds a loop and its body, the body is where one wants to stop.
fn locate(
    unit: &Unit,
    loop_starts: &BTreeSet<Address>,
    wanted: &Breakpoint,
) -> Option<(u32, Address)> {
    let file = unit.sources.iter().position(|source| source.path == wanted.path)?;
    let line_of = |location: Location| unit.sources[file].lines.line(location.span.start) + 1;
    let in_file =
        unit.index.statements.iter().filter(|(_, location)| location.file as usize == file);
    let lines = in_file.map(|&(address, location)| (line_of(location), address));
    let (line, first) = lines.clone().filter(|(line, _)| *line >= wanted.line).min()?;
    let body = lines.filter(|it| it.0 == line && loop_starts.contains(&it.1)).max();
    Some((line, body.map_or(first, |body| body.1)))
}
