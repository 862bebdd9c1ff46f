//! Errors and warnings as a person reads them.

use std::fmt;

use eyrie_compiler::index::ScopeKind;
use eyrie_compiler::{Location, Problem, Source, Unit};
use eyrie_syntax::{Diagnostic, Span};
use eyrie_vm::{Address, Frames};
use serde::{Deserialize, Serialize};

/// How much of a long line is quoted on each side of a place's start, in characters.
const QUOTED: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    pub is_error: bool,
    pub message: String,
    pub hint: Option<String>,
    pub position: Option<Position>,
    /// For a run-time error, the innermost call first.
    pub stack: Vec<StackFrame>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    pub path: String,
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
    /// The line's text before the place, in it, and after it.
    pub quote: [String; 3],
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct StackFrame {
    /// `name()`, `dialog action` or `top level`.
    pub routine: String,
    pub position: Position,
}

impl Report {
    pub fn error(message: impl Into<String>) -> Self {
        Self {
            is_error: true,
            message: message.into(),
            hint: None,
            position: None,
            stack: Vec::new(),
        }
    }

    pub fn of_diagnostic(source: &Source, diagnostic: &Diagnostic) -> Self {
        Self {
            is_error: diagnostic.is_error(),
            hint: diagnostic.hint.clone(),
            position: Some(Position::within(source, diagnostic.span)),
            ..Self::error(&diagnostic.message)
        }
    }

    pub fn of_problems(unit: &Unit, problems: &[Problem]) -> Vec<Self> {
        let report = |problem: &Problem| {
            Self::of_diagnostic(&unit.sources[problem.file as usize], &problem.diagnostic)
        };
        problems.iter().map(report).collect()
    }

    pub(crate) fn at_run_time(message: String, unit: &Unit, frames: Frames) -> Self {
        let stack = StackFrame::all(unit, frames);
        Self {
            position: stack.first().map(|frame| frame.position.clone()),
            stack,
            ..Self::error(message)
        }
    }
}

impl Position {
    pub(crate) fn new(unit: &Unit, location: Location) -> Self {
        Self::within(&unit.sources[location.file as usize], location.span)
    }

    fn within(source: &Source, span: Span) -> Self {
        let (line, before) = source.lines.locate(&source.text, span.start);
        let rest = source.lines.line_text(&source.text, line).get(before.len()..).unwrap_or("");
        let rest = &rest[..rest.char_indices().nth(QUOTED).map_or(rest.len(), |(at, _)| at)];
        let (marked, after) = rest.split_at_checked(span.range().len()).unwrap_or((rest, ""));
        let start = before.char_indices().nth_back(QUOTED).map_or(0, |(at, _)| at);
        Self {
            path: source.path.clone(),
            line: line + 1,
            column: before.chars().count() as u32 + 1,
            quote: [&before[start..], marked, after].map(str::to_owned),
        }
    }

    pub(crate) fn of_instruction(unit: &Unit, address: Address) -> Option<Self> {
        Some(Self::new(unit, unit.index.origins.get(address as usize)?.location))
    }
}

impl StackFrame {
    pub(crate) fn all(unit: &Unit, frames: Frames) -> Vec<Self> {
        let frame = |address: Address| {
            let origin = unit.index.origins.get(address as usize)?;
            let routine = unit.index.enclosing(origin.scope).find_map(|scope| match &scope.kind {
                ScopeKind::Function(name) => Some(format!("{name}()")),
                ScopeKind::Action(_) => Some("dialog action".to_owned()),
                ScopeKind::Block => None,
            });
            let routine = routine.unwrap_or_else(|| "top level".to_owned());
            Some(Self { routine, position: Position::new(unit, origin.location) })
        };
        frames.addresses().filter_map(frame).collect()
    }
}

impl fmt::Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}:{}", self.path, self.line, self.column)
    }
}

/// `path:line:column: error: cause`, then the quoted line, the hint and the calls.
impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(position) = &self.position {
            write!(out, "{position}: ")?;
        }
        write!(out, "{}: {}", if self.is_error { "error" } else { "warning" }, self.message)?;
        if let Some(Position { line, quote, .. }) = &self.position {
            // Tabs would shift the marks, and other control characters could steer a terminal.
            let [before, marked, after] =
                quote.each_ref().map(|text| text.replace(char::is_control, " "));
            let indent = " ".repeat(before.chars().count());
            let marks = "^".repeat(marked.chars().count().max(1));
            write!(out, "\n{line:>6} | {before}{marked}{after}\n       | {indent}{marks}")?;
        }
        if let Some(hint) = &self.hint {
            write!(out, "\n  hint: {hint}")?;
        }
        if self.stack.len() > 1 {
            for frame in &self.stack {
                write!(out, "\n  in {}, at {}", frame.routine, frame.position)?;
            }
        }
        Ok(())
    }
}
