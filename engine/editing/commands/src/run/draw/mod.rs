//! Commands that draw, and the layers that they draw on.

pub mod contact;
pub mod figures;
pub mod layer;
pub mod wire;
