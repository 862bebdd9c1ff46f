//! Commands that change only how a design is shown, and what is chosen in it.

pub mod display;
pub mod group;
pub mod set;
pub mod show;
