//! One run of a program, a slice at a time.

use eyrie_host::Host;
use eyrie_objects::World;
use eyrie_vm::{Fault, Machine, Stop};

use crate::call::Halt;
use crate::debug::Debugging;
use crate::environment::RunEnvironment;
use crate::state::State;
use crate::{Exit, Program, Reply, Report, StackFrame, Step, WrittenFile};

pub struct Run {
    pub(crate) machine: Machine,
    pub(crate) state: State,
    pub(crate) debugger: Debugging,
    started: bool,
    pub(crate) ending: Option<Step>,
}

impl Run {
    /// `arguments` become `argv[1]` and on.
    pub fn new(program: &Program, world: World, arguments: &[String]) -> Self {
        Self {
            machine: Machine::new(program.unit().bytecode.clone()),
            state: State::new(program, world, arguments),
            debugger: Debugging::default(),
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
        let mut environment = RunEnvironment { host, state: &mut self.state, halt: None };
        let stop = self.machine.run(&mut environment, fuel);
        let step = match (stop, environment.halt) {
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
        let stack = self.calls();
        let position = stack.first().map(|frame| frame.position.clone());
        Step::Failed(Box::new(Report { position, stack, ..Report::error(fault.to_string()) }))
    }

    /// The innermost first, each at the instruction that it is executing.
    pub(crate) fn calls(&self) -> Vec<StackFrame> {
        self.machine.frames().addresses().filter_map(|at| self.state.unit.frame(at)).collect()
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
