//! The engine's data in the shapes that Monaco takes, under the field names of its
//! `editor.api.d.ts`. Monaco counts lines and columns from 1, and the engine from 0.
//!
//! This is plain data and uses no browser, so its tests run natively. A `Uri` is one of Monaco's.

mod answers;
mod marks;
mod source;

use eyrie_language::help;
use serde::Serialize;

pub use self::answers::*;
pub use self::marks::*;
pub use self::source::*;

/// Monaco's `IPosition`.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Position {
    line_number: u32,
    column: u32,
}

/// For a cursor.
pub fn position(at: help::Position) -> Position {
    Position { line_number: at.line.saturating_add(1), column: at.column + 1 }
}

/// Monaco's `IRange`.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Range {
    start_line_number: u32,
    start_column: u32,
    end_line_number: u32,
    end_column: u32,
}

/// For a piece of text.
pub fn range(range: help::Range) -> Range {
    let (start, end) = (position(range.start), position(range.end));
    Range {
        start_line_number: start.line_number,
        start_column: start.column,
        end_line_number: end.line_number,
        end_column: end.column,
    }
}

/// Markdown, or the name of a kind of fold.
#[derive(Serialize)]
struct Value {
    value: String,
}

fn value(text: &str) -> Value {
    Value { value: text.to_owned() }
}

/// An entry of the editor's menus, with its key.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Action {
    pub id: &'static str,
    pub label: &'static str,
    pub keybindings: [u32; 1],
    pub keybinding_context: Option<&'static str>,
    pub context_menu_group_id: &'static str,
}
