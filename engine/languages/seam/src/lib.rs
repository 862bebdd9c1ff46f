//! What Eyrie asks of a programming language, and the data that they exchange.

pub mod debug;
pub mod dialog;
