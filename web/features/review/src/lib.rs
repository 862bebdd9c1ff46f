//! The review of what commands would change, and the EAGLE command line.
//!
//! The worker applies commands to copies. Only Keep writes to the user's files, and what Keep has
//! replaced is held here, so that undoing needs no worker.

mod bar;
mod history;
mod line;
mod panel;
mod review;

pub use bar::review_bar;
pub use line::command_line;
pub use panel::commands_panel;
pub use review::provide_review;

/// Such as "1 change" or "12 changes".
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
