//! One run of a program, a slice at a time.

use eyrie_host::Host;
use eyrie_objects::World;
use eyrie_vm::{Fault, Machine, Stop};
use serde::{Deserialize, Serialize};

use crate::call::Halt;
use crate::debug::Debugger;
use crate::environment::Outside;
use crate::printing::WrittenFile;
use crate::state::State;
use crate::{Program, Reply, Report, Request};

pub struct Run {
    pub(crate) machine: Machine,
    pub(crate) state: State,
    pub(crate) debugger: Debugger,
    started: bool,
    pub(crate) ending: Option<Step>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Step {
    Done(Exit),
    /// The variables stay as they were, for the debugger.
    Failed(Box<Report>),
    /// Call [`Run::step`] again.
    OutOfFuel,
    /// At a breakpoint or after a debugger's step. Call [`Run::resume`] and step on.
    Paused,
    /// Call [`Run::reply`] and step on.
    Needs(Request),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Exit {
    pub status: i32,
    /// What `exit(string)` handed to the editor.
    pub command: Option<String>,
}

impl Run {
    /// `arguments` become `argv[1]` and on.
    pub fn new(program: &Program, world: World, arguments: &[String]) -> Self {
        Self {
            machine: Machine::new(program.unit().bytecode.clone()),
            state: State::new(program, world, arguments),
            debugger: Debugger::default(),
            started: false,
            ending: None,
        }
    }

    /// Works for about `fuel` turns of a simple loop; 200,000 take a millisecond or a few.
    /// After the end, it gives the same ending again.
    pub fn step(&mut self, host: &mut dyn Host, fuel: u32) -> Step {
        if let Some(ending) = &self.ending {
            return ending.clone();
        }
        if !std::mem::replace(&mut self.started, true) {
            self.state.memory.started_ms = host.now_ms();
        }
        let mut outside = Outside { host, state: &mut self.state, halt: None };
        let stop = self.machine.run(&mut outside, fuel);
        let step = match (stop, outside.halt) {
            (_, Some(Halt::Needs(request))) => Step::Needs(*request),
            (_, Some(Halt::Exit { status, command })) => Step::Done(Exit { status, command }),
            (Stop::Failed(fault), _) => self.failure(&fault),
            (Stop::Ended, _) => {
                let status =
                    self.state.unit.status.map(|at| self.machine.store.ints[usize::from(at)]);
                Step::Done(Exit { status: status.unwrap_or(0), command: None })
            }
            (Stop::Breakpoint, _) if self.stops_here(host) => Step::Paused,
            _ => Step::OutOfFuel,
        };
        // So that nothing is lost if the caller stops here, and a command sees whole files.
        let step = match self.state.outputs.flush(host) {
            Err(fault) if !matches!(step, Step::Failed(_)) => self.failure(&fault),
            _ => step,
        };
        if matches!(step, Step::Done(_) | Step::Failed(_)) {
            self.state.dialogs.close_all();
            self.ending = Some(step.clone());
        }
        step
    }

    fn failure(&self, fault: &Fault) -> Step {
        let report =
            Report::at_run_time(fault.to_string(), &self.state.unit, self.machine.frames());
        Step::Failed(Box::new(report))
    }

    /// Answers the last [`Step::Needs`].
    pub fn reply(&mut self, reply: Reply) {
        self.state.reply = Some(reply);
    }

    /// The ids of the dialogs that are showing, the topmost last.
    pub fn open_dialogs(&self) -> Vec<u32> {
        self.state.dialogs.showing().collect()
    }

    /// The files that `output` has opened so far, each once.
    pub fn written(&self) -> &[WrittenFile] {
        self.state.outputs.written()
    }

    /// With the group and variant as the program has left them.
    pub fn world(&self) -> &World {
        &self.state.world
    }
}
