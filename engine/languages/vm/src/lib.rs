//! A typed register machine whose whole state is data, so it can stop anywhere and go on later.
//!
//! It knows neither ULP's syntax nor EAGLE. Builtins and objects belong to an [`Environment`].

mod array;
mod bytecode;
mod compare;
mod compute;
mod fault;
mod interpret;
mod machine;
pub mod memory;
mod op;
mod store;
mod string;

pub use array::Array;
pub use bytecode::{Argument, Bank, Bytecode, CallSite, Constant, Phase, Slot, Switch};
pub use compute::truncate;
pub use fault::Fault;
pub use machine::{Environment, Frames, Interrupt, Machine, Stop};
pub use op::{Address, ObjectOp, Op, Register};
pub use store::{Place, Store};
pub use string::Str;
