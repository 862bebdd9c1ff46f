//! What the features of the page share: state, files, workers and widgets.
//!
//! Features depend on this crate and never on each other or on the app.

pub mod browser;
mod client;
mod console;
mod debugging;
mod files;
mod notices;
mod page;
mod route;
mod run;
mod tabs;
pub mod widgets;

pub use client::{Client, Crashed};
pub use console::{Console, Line, Tone};
pub use debugging::{Breakpoint, Debugging, Printed};
pub use eyrie_protocol::Location;
pub use files::{Bytes, FileChange, Files, size_in_words};
pub use notices::{Notice, Notices};
pub use page::{Page, Panel, Viewer, is_design, is_program, is_source, page};
pub use route::Route;
pub use run::{Run, RunState, Written};
pub use tabs::Tabs;
