//! Placing parts, and exchanging their definitions.

pub mod add;
pub mod replace;
pub mod update;
