//! Connects the machine to the builtins and the design.

use eyrie_host::Host;
use eyrie_vm::{
    Bank, CallSite, Environment, Fault, Frames, Interrupt, ObjectOp, Register, Slot, Store, memory,
};

use crate::call::{Call, Halt, Value};
use crate::catalog::LINKED;
use crate::state::State;

/// What any builtin costs, before the size of its work.
const CALL_FUEL: u32 = 8;

pub(crate) struct RunEnvironment<'a> {
    pub host: &'a mut dyn Host,
    pub state: &'a mut State,
    /// Why a builtin suspended the machine.
    pub halt: Option<Halt>,
}

impl Environment for RunEnvironment<'_> {
    fn call(
        &mut self,
        site: &CallSite,
        store: &mut Store,
        frames: Frames,
    ) -> Result<u32, Interrupt> {
        let Some(body) = LINKED.bodies[usize::from(site.builtin)] else { return Ok(0) };
        let mut call =
            Call { host: self.host, state: self.state, store, site, frames, fuel: CALL_FUEL };
        let outcome = body(&mut call);
        let fuel = call.fuel;
        match outcome {
            Ok(value) => {
                if let Some(slot) = site.result {
                    self.give(value, slot, store);
                }
                memory::check(0)?;
                Ok(fuel)
            }
            Err(Halt::Fault(fault)) => Err(fault.into()),
            Err(Halt::Invoke(action)) => Err(Interrupt::Invoke(action)),
            Err(halt) => {
                self.halt = Some(halt);
                Err(Interrupt::Suspend)
            }
        }
    }

    fn object(&mut self, op: ObjectOp, store: &mut Store) -> Result<(), Fault> {
        self.state.objects.execute(op, &self.state.world, store)
    }

    fn is_valid(&self, object: Register) -> bool {
        !self.state.objects.single[usize::from(object)].is_null()
    }

    fn advance(&mut self, cursor: Register, object: Register) -> bool {
        self.state.objects.advance(cursor, object, &self.state.world)
    }
}

impl RunEnvironment<'_> {
    fn give(&mut self, value: Value, slot: Slot, store: &mut Store) {
        let register = usize::from(slot.register);
        match (value, slot.bank) {
            (Value::Int(int), Bank::Real) => store.reals[register] = int.into(),
            (Value::Int(int), Bank::Int) => store.ints[register] = int,
            (Value::Real(real), Bank::Real) => store.reals[register] = real,
            (Value::Real(real), Bank::Int) => store.ints[register] = eyrie_vm::truncate(real),
            (Value::Text(text), Bank::Text) => store.texts[register] = text,
            (Value::Object(object), Bank::Object) => self.state.objects.single[register] = object,
            _ => debug_assert!(false, "a builtin's result does not fit its declaration"),
        }
    }
}
