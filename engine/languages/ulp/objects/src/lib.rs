//! The `UL_` objects through which a program sees a design.
//!
//! Every type and member is declared once, in [`TYPES`]. An [`Object`] is a small handle into a
//! [`World`], and stays valid as long as that does.

mod constants;
mod context;
mod cursor;
mod file;
mod group;
mod object;
mod table;
mod types;
mod views;
mod world;

pub use constants::CONSTANTS;
pub use context::{CONTEXTS, Context};
pub use cursor::Cursor;
pub use object::Object;
pub use table::{
    Argument, Constant, DataMember, Era, Error, LoopMember, Member, ObjectType, Parameter, Type,
    Value,
};
pub use types::TYPES;
pub use world::World;
