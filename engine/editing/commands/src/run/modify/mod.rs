//! Commands that change what is already there.

pub mod attribute;
pub mod change;
pub mod clipboard;
pub mod delete;
pub mod name;
pub mod place;
