//! What each command does.

pub mod class;
pub mod export;
pub mod flow;
mod image;
pub mod library;
pub mod open;
pub mod route;
pub mod rules;
pub mod set;
pub mod view;

pub(crate) use export::terminals;
pub(crate) use route::take_ratsnest;
