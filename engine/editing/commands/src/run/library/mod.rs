//! The contents of a library.

pub mod assets;
pub mod device;
pub mod import;
