//! What the features of the page share: the state's memos, files, workers and widgets.
//!
//! Features reach each other only by the messages that they send to the state.

pub mod browser;
mod client;
mod files;
mod notices;
mod page;
mod route;
mod store;
pub mod widgets;

pub use client::{Client, Crashed};
pub use eyrie_language::debug::{Breakpoint, Printed};
pub use eyrie_protocol::Location;
pub use eyrie_state::{Bytes, Message, Panel, RunState, Viewer};
pub use files::{FileChange, Files, size_in_words};
pub use notices::{Notice, Notices};
pub use page::{Page, page};
pub use route::Route;
