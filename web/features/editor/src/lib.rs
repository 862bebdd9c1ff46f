//! The page's source editor, its Problems panel and a viewer for text.
//!
//! What is known about a program comes from the `ide` worker; only a language's lexicon runs in the
//! page.

mod about;
mod breakpoints;
mod checker;
mod host;
mod monaco;
mod plain;
mod problems;
mod viewer;
mod workbench;

pub use checker::problem_count;
pub use problems::problems;
pub use viewer::viewer;
pub use workbench::editor;
