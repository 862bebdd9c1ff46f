//! What the page decides about a project's files: how edits are stored so that none is lost, where
//! arriving files go, and what leaves in a .zip or a link. `docs/storage.md` has the formats.
//!
//! The browser is behind the traits [`Tab`] and [`Transaction`], so all of this is tested natively.

mod database;
mod edit;
pub mod export;
pub mod import;
mod journal;
mod project;

pub use database::{Access, FileRecord, ProjectName, StorageError, Transaction};
pub use journal::Journal;
pub use project::{News, OpenProject, Saving, Tab};
