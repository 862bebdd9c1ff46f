//! Commands that look at a design: how it is shown, what is chosen in it, and what is wrong with it.

pub mod check;
pub mod display;
pub mod group;
pub mod set;
pub mod show;
