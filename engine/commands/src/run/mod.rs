//! What each command does.

pub mod add;
pub mod attribute;
pub mod change;
pub mod class;
pub mod clipboard;
pub mod contact;
pub mod delete;
pub mod device;
mod drag;
pub mod draw;
pub mod export;
pub mod fetch;
pub mod flow;
pub mod group;
mod image;
pub mod library;
pub mod name;
pub mod net;
pub mod open;
pub mod optimize;
mod paste;
mod pieces;
pub mod place;
pub mod replace;
pub mod route;
pub mod rules;
pub mod set;
pub mod signal;
pub mod view;
pub mod wire;

pub(crate) use clipboard::Clipboard;
pub(crate) use export::terminals;
pub(crate) use fetch::Supplier;
pub(crate) use route::take_ratsnest;
pub(crate) use signal::member_count;
