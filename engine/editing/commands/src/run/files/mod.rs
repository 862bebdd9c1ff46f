//! Commands that open, read and write files.

pub mod export;
pub mod flow;
pub mod image;
pub mod open;
pub mod remove;
pub mod rules;
pub mod search;
pub mod write;
