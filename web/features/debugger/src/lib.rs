//! The page's debugger: its controls, the call stack, variables and watches.

mod controls;
mod panel;
mod state;
mod tree;

pub use controls::controls;
pub use panel::panel;
