//! Recognises the files that programs write, and reads them into tables, pictures and differences.
//!
//! Readers accept any input. They show what they understand, say in notes what they left out, and
//! stop at fixed limits.

mod detect;
mod diff;
mod dxf;
mod excellon;
mod gcode;
mod gerber;
mod json;
mod parts;
mod placement;
mod plot;
mod table;
mod words;

pub use detect::{Format, detect, is_binary};
pub use diff::{Change, DiffLine, LineDiff};
pub use json::indent_json;
pub use parts::PartNames;
pub use plot::{Plot, Unit, plot, plot_at_most};
pub use table::{Separator, Table};
