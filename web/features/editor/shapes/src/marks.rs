//! What is drawn over the text.

use eyrie_protocol::ide::Problem;
use serde::Serialize;

use crate::{Range, Value, range};

const SEVERITY_WARNING: u32 = 4;
const SEVERITY_ERROR: u32 = 8;
const TAG_UNNECESSARY: u32 = 1;
const NEVER_GROWS_AT_ITS_EDGES: u32 = 1;

/// Monaco's `IMarkerData`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Marker {
    start_line_number: u32,
    start_column: u32,
    end_line_number: u32,
    end_column: u32,
    severity: u32,
    message: String,
    tags: &'static [u32],
}

/// For the line under a problem.
pub fn marker(problem: &Problem) -> Marker {
    let Range { start_line_number, start_column, end_line_number, end_column } =
        range(problem.range);
    let hint = problem.hint.as_ref().map(|hint| format!("\n{hint}")).unwrap_or_default();
    Marker {
        start_line_number,
        start_column,
        end_line_number,
        end_column,
        severity: if problem.is_error { SEVERITY_ERROR } else { SEVERITY_WARNING },
        message: format!("{}{hint}", problem.message),
        tags: if problem.is_unused { &[TAG_UNNECESSARY] } else { &[] },
    }
}

/// Monaco's `IModelDeltaDecoration`.
#[derive(Serialize)]
pub struct Decoration {
    range: Range,
    options: Style,
}

impl Decoration {
    /// Sticks to the character, so that a line break before it takes the mark along.
    pub fn on_character(line: u32, column: u32, options: Style) -> Self {
        let range = Range {
            start_line_number: line,
            start_column: column,
            end_line_number: line,
            end_column: column + 1,
        };
        Self { range, options: Style { stickiness: NEVER_GROWS_AT_ITS_EDGES, ..options } }
    }
}

/// Monaco's `IModelDecorationOptions`.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Style {
    is_whole_line: bool,
    class_name: Option<&'static str>,
    glyph_margin_class_name: &'static str,
    glyph_margin_hover_message: Option<Value>,
    stickiness: u32,
}

impl Style {
    /// The condition is empty if it has none.
    pub fn breakpoint(condition: &str) -> Self {
        let (class, value) = match condition {
            "" => ("breakpoint", "Breakpoint. Right-click to give it a condition.".to_owned()),
            _ => ("breakpoint is-conditional", format!("Stops if\n\n    {condition}")),
        };
        Self {
            glyph_margin_class_name: class,
            glyph_margin_hover_message: Some(Value { value }),
            ..Self::default()
        }
    }

    /// For the line where a program is paused.
    pub fn pause() -> Self {
        Self {
            is_whole_line: true,
            class_name: Some("paused-line"),
            glyph_margin_class_name: "paused-arrow",
            ..Self::default()
        }
    }
}
