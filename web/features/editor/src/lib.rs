//! The page's source editor, its Problems panel and a viewer for text.
//!
//! What is known about a program comes from the `ide` worker; only the lexer runs in the page.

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

/// Whether a file holds ULP source, going by its name.
fn is_ulp(path: &str) -> bool {
    let extension = eyrie_host::path::extension(path).to_ascii_lowercase();
    matches!(extension.as_str(), ".ulp" | ".inc" | ".h")
}
