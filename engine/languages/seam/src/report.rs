//! Errors and warnings as a person reads them.

use std::fmt;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

/// How much of a long line is quoted on each side of a place's start, in characters.
const QUOTED: usize = 100;

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    pub is_error: bool,
    pub message: String,
    pub hint: Option<String>,
    pub position: Option<Position>,
    /// For a run-time error, the innermost call first.
    pub stack: Vec<StackFrame>,
}

/// A place in a source file.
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

/// One of the calls that are under way.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct StackFrame {
    /// Such as `name()` or `top level`.
    pub routine: String,
    pub position: Position,
}

/// Source text that can put a compiler's own kind of problem into words.
pub trait Reporter<Problem> {
    /// With the problem's place quoted.
    fn report(&self, problem: &Problem) -> Report;
}

impl<Problem, T: Reporter<Problem>> Reporter<Problem> for Rc<T> {
    fn report(&self, problem: &Problem) -> Report {
        T::report(self, problem)
    }
}

impl Report {
    /// An error without a place.
    pub fn error(message: impl Into<String>) -> Self {
        Self {
            is_error: true,
            message: message.into(),
            hint: None,
            position: None,
            stack: Vec::new(),
        }
    }

    /// One problem of a source.
    pub fn of_diagnostic<P>(source: &impl Reporter<P>, problem: &P) -> Self {
        source.report(problem)
    }

    /// Several, in the same order.
    pub fn of_problems<P>(source: &impl Reporter<P>, problems: &[P]) -> Vec<Self> {
        problems.iter().map(|problem| source.report(problem)).collect()
    }
}

impl Position {
    /// The place of `length` bytes where the text of a line is split into `before` and `rest`.
    pub fn quoting(path: &str, line: u32, before: &str, rest: &str, length: usize) -> Self {
        let rest = &rest[..rest.char_indices().nth(QUOTED).map_or(rest.len(), |(at, _)| at)];
        let (marked, after) = rest.split_at_checked(length).unwrap_or((rest, ""));
        let start = before.char_indices().nth_back(QUOTED).map_or(0, |(at, _)| at);
        Self {
            path: path.to_owned(),
            line,
            column: before.chars().count() as u32 + 1,
            quote: [&before[start..], marked, after].map(str::to_owned),
        }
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
