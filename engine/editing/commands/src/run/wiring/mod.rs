//! Signals, nets and their classes.

pub mod class;
pub mod net;
pub mod optimize;
pub mod route;
pub mod signal;
