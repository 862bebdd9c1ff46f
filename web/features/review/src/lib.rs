//! The review of what commands would change, and the EAGLE command line.

mod bar;
mod line;
mod panel;
mod review;

pub use bar::review_bar;
pub use line::command_line;
pub use panel::commands_panel;

/// Such as "1 change" or "12 changes".
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
