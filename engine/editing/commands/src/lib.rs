//! EAGLE's editor commands: applies them to a copy of a design and reports the difference.
//!
//! An [`Editor`] holds the open designs. Give it text with [`Editor::submit`] and call
//! [`Editor::step`] until it is done. It runs no programs: `RUN` comes back as [`Step::Run`].

// A module uses only those in the groups above its own.
#[macro_use]
mod fault;

mod names;
mod script;
mod syntax;

mod model;

mod index;

mod demands;
mod history;

mod state;

mod access;
mod changes;

mod edits;

mod run;

mod table;

mod statement;

mod dispatch;

mod editor;

pub use changes::Change;
pub use dispatch::MAX_RUNS;
pub use editor::{Editor, Launch, Refusal, Step};
pub use eyrie_shapes::ChangeKind;
pub use model::group::group_within;
pub use model::ids::{ItemIds, object_id};
pub use script::Place;
pub use state::Document;
pub use table::{COMMANDS, Command, Support};
