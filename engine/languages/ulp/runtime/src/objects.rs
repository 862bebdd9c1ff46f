//! A program's object variables, and the instructions that use them.

use eyrie_objects::{Argument, CONTEXTS, Cursor, Member, Object, Type, Value, World};
use eyrie_vm::{Array, Bank, Bytecode, Fault, ObjectOp, Register, Store};

use crate::call::{self, Call, Outcome};
use crate::catalog::LINKED;

#[derive(Default)]
pub(crate) struct ObjectStore {
    pub single: Vec<Object>,
    pub arrays: Vec<Array<Object>>,
    cursors: Vec<Cursor>,
    /// How often any loop member has moved on.
    pub turns: u64,
}

impl ObjectStore {
    pub fn fit(&mut self, bytecode: &Bytecode) {
        self.single.resize_with(bytecode.sizes[Bank::Object as usize], Default::default);
        self.arrays.resize_with(bytecode.sizes[Bank::Objects as usize], Default::default);
        self.cursors.resize_with(bytecode.sizes[Bank::Cursor as usize], Default::default);
    }

    pub fn execute(&mut self, op: ObjectOp, world: &World, store: &mut Store) -> Result<(), Fault> {
        let at = usize::from;
        match op {
            ObjectOp::Clear(to) => self.single[at(to)] = Object::default(),
            ObjectOp::Copy(to, from) => self.single[at(to)] = self.single[at(from)],
            ObjectOp::Get(to, array, index) => {
                self.single[at(to)] = self.arrays[at(array)].get(store.ints[at(index)])?;
            }
            ObjectOp::Set(array, index, from) => {
                *self.arrays[at(array)].at(store.ints[at(index)])? = self.single[at(from)];
            }
            ObjectOp::ClearArray(array) => self.arrays[at(array)].clear(),
            ObjectOp::Member { to, object, member, index } => {
                let member = LINKED.data[at(member)];
                let index = argument(member, index, store);
                match member.get(world, self.single[at(object)], index).map_err(fault)? {
                    Value::Int(int) if member.ty == Type::Real => store.reals[at(to)] = int.into(),
                    Value::Int(int) => store.ints[at(to)] = int,
                    Value::Real(real) => store.reals[at(to)] = real,
                    Value::Text(text) => store.texts[at(to)] = text.as_ref().into(),
                    Value::Object(object) => self.single[at(to)] = object,
                }
                eyrie_vm::memory::check(0)?;
            }
            ObjectOp::Open { cursor, object, member, argument: given } => {
                let member = LINKED.loops[at(member)];
                let started =
                    member.start(world, self.single[at(object)], argument(member, given, store));
                self.cursors[at(cursor)] = started.map_err(fault)?;
            }
        }
        Ok(())
    }

    pub fn advance(&mut self, cursor: Register, object: Register, world: &World) -> bool {
        self.turns += 1;
        let next = self.cursors[usize::from(cursor)].next(world);
        next.map(|next| self.single[usize::from(object)] = next).is_some()
    }
}

/// `board` alone asks for an int, and `board(B)` for the object.
pub(crate) fn enter_context(call: &mut Call) -> Outcome {
    let name = LINKED.catalog.builtins()[usize::from(call.site.builtin)].declaration.name;
    let Some(context) = CONTEXTS.iter().find(|context| context.name == name) else {
        return Ok(false.into());
    };
    match call.site.result.map(|slot| slot.bank) {
        Some(Bank::Object) => {
            Ok(call::Value::Object(context.open(&call.state.world).map_err(fault)?))
        }
        _ => Ok(context.root(&call.state.world).is_some().into()),
    }
}

fn argument<'a, T>(
    member: &Member<T>,
    register: Option<Register>,
    store: &'a Store,
) -> Argument<'a> {
    match member.parameter.zip(register.map(usize::from)) {
        None => Argument::None,
        Some((parameter, at)) if parameter.ty == Type::String => {
            Argument::Text(store.texts[at].as_str())
        }
        Some((_, at)) => Argument::Int(store.ints[at]),
    }
}

fn fault(error: eyrie_objects::Error) -> Fault {
    Fault::Other(error.to_string())
}
