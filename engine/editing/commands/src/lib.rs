//! EAGLE's editor commands: applies them to a copy of a design and reports the difference.
//!
//! An [`Editor`] holds the open designs. Give it text with [`Editor::submit`] and call
//! [`Editor::step`] until it is done. It runs no programs: `RUN` comes back as [`Step::Run`].

mod annotate;
mod asset;
mod changes;
mod context;
mod document;
mod editor;
mod entity;
mod history;
mod ids;
mod index;
mod names;
mod object;
mod parts;
mod pick;
mod run;
mod script;
mod settings;
mod standard;
mod syntax;
mod table;
mod terminal;

pub use changes::Change;
pub use document::Document;
pub use editor::{Editor, Launch, MAX_RUNS, Refusal, Step};
pub use eyrie_shapes::ChangeKind;
pub use ids::{ItemIds, object_id};
pub use pick::group_within;
pub use script::Place;
pub use table::{COMMANDS, Command, Support};

/// The error is the cause of a refusal, in words.
type Outcome<T = ()> = Result<T, String>;
