//! The machine as its host sees it: run a slice, set breakpoints, look at the stack.

use std::collections::BTreeMap;

use crate::{Address, Bytecode, CallSite, Fault, ObjectOp, Op, Register, Store};

/// Everything that a program reaches outside its own variables.
pub trait Environment {
    /// Calls a builtin. Success tells how much fuel the work took.
    fn call(
        &mut self,
        site: &CallSite,
        store: &mut Store,
        frames: Frames,
    ) -> Result<u32, Interrupt>;
    fn object(&mut self, op: ObjectOp, store: &mut Store) -> Result<(), Fault>;
    fn is_valid(&self, object: Register) -> bool;
    /// Puts the cursor's next object into the register, if there is one.
    fn advance(&mut self, cursor: Register, object: Register) -> bool;
}

/// How a builtin ends other than by returning.
#[derive(Debug)]
pub enum Interrupt {
    Fault(Fault),
    /// Stop here. The builtin is called again when the machine goes on.
    Suspend,
    /// Run this subroutine, then call the builtin again.
    Invoke(Address),
}

impl From<Fault> for Interrupt {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Stop {
    Ended,
    /// The machine stays at the instruction that failed, with all its state.
    Failed(Fault),
    OutOfFuel,
    Breakpoint,
    Suspended,
}

/// Where the program is, and the calls that led there.
#[derive(Clone, Copy)]
pub struct Frames<'a> {
    pub(crate) at: Address,
    pub(crate) calls: &'a [Frame],
}

#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub from: Address,
    pub resume: Address,
}

impl Frames<'_> {
    /// The innermost first.
    pub fn addresses(self) -> impl Iterator<Item = Address> {
        std::iter::once(self.at).chain(self.calls.iter().rev().map(|frame| frame.from))
    }

    pub fn depth(self) -> usize {
        self.calls.len()
    }
}

pub struct Machine {
    pub(crate) bytecode: Bytecode,
    pub store: Store,
    pub(crate) at: Address,
    pub(crate) calls: Vec<Frame>,
    /// The instructions that breakpoints have replaced. A run without any pays nothing for them.
    covered: BTreeMap<Address, Op>,
    /// Whether the instruction under the current breakpoint is due, not the breakpoint itself.
    passing: bool,
}

impl Machine {
    pub fn new(bytecode: Bytecode) -> Self {
        let mut store = Store::new();
        store.fit(&bytecode);
        Self { bytecode, store, at: 0, calls: Vec::new(), covered: BTreeMap::new(), passing: false }
    }

    /// Runs until something stops it. A jump or call costs one unit of fuel, larger work more.
    pub fn run(&mut self, environment: &mut dyn Environment, fuel: u32) -> Stop {
        if std::mem::take(&mut self.passing)
            && let Some(stop) = self.pass_breakpoint(environment)
        {
            return stop;
        }
        let stop = self.interpret(environment, fuel.into());
        self.passing = matches!(stop, Stop::Breakpoint | Stop::Suspended);
        stop
    }

    /// Runs just the instruction that a breakpoint hides, by moving the breakpoint behind it.
    fn pass_breakpoint(&mut self, environment: &mut dyn Environment) -> Option<Stop> {
        let at = self.at as usize;
        let original = *self.covered.get(&self.at)?;
        let next = std::mem::replace(self.bytecode.code.get_mut(at + 1)?, Op::Break);
        self.bytecode.code[at] = original;
        // Without fuel, a jump ends the slice as well.
        let stop = self.interpret(environment, 0);
        self.bytecode.code[at] = Op::Break;
        self.bytecode.code[at + 1] = next;
        self.passing = stop == Stop::Suspended;
        (!matches!(stop, Stop::Breakpoint | Stop::OutOfFuel)).then_some(stop)
    }

    /// Replaces all breakpoints.
    pub fn set_breakpoints(&mut self, addresses: impl IntoIterator<Item = Address>) {
        let code = &mut self.bytecode.code;
        for (address, op) in std::mem::take(&mut self.covered) {
            code[address as usize] = op;
        }
        for address in addresses {
            if let Some(op) = code.get_mut(address as usize).filter(|op| **op != Op::Break) {
                self.covered.insert(address, std::mem::replace(op, Op::Break));
            }
        }
    }

    pub fn frames(&self) -> Frames<'_> {
        Frames { at: self.at, calls: &self.calls }
    }

    pub fn bytecode(&self) -> &Bytecode {
        &self.bytecode
    }

    /// Lets the caller add code and registers, as a debugger does for a watch expression.
    pub fn extend<T>(&mut self, add: impl FnOnce(&mut Bytecode) -> T) -> T {
        let added = add(&mut self.bytecode);
        self.store.fit(&self.bytecode);
        added
    }

    /// Runs other code up to its `End`, and returns to where the machine was.
    pub fn detour(&mut self, entry: Address, environment: &mut dyn Environment, fuel: u32) -> Stop {
        let (at, depth) = (std::mem::replace(&mut self.at, entry), self.calls.len());
        let stop = self.interpret(environment, fuel.into());
        self.at = at;
        self.calls.truncate(depth);
        stop
    }
}
