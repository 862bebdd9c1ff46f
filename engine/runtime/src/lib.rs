//! One run of a ULP: builtins, objects, dialogs and the debugger.

mod builtins;
mod call;
mod request;
mod state;
mod table;

pub use request::{NetRequest, Reply, Request};
