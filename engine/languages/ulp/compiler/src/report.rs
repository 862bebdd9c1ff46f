//! From places in the source and in the bytecode to what a person reads.

use eyrie_language::{Position, Report, Reporter, StackFrame};
use eyrie_syntax::{Diagnostic, Span};
use eyrie_vm::Address;

use crate::index::ScopeKind;
use crate::{Location, Problem, Source, Unit};

impl Source {
    fn position(&self, span: Span) -> Position {
        let (line, before) = self.lines.locate(&self.text, span.start);
        let rest = self.lines.line_text(&self.text, line).get(before.len()..).unwrap_or("");
        Position::quoting(&self.path, line + 1, before, rest, span.range().len())
    }
}

impl Reporter<Diagnostic> for Source {
    fn report(&self, diagnostic: &Diagnostic) -> Report {
        Report {
            is_error: diagnostic.is_error(),
            hint: diagnostic.hint.clone(),
            position: Some(self.position(diagnostic.span)),
            ..Report::error(&diagnostic.message)
        }
    }
}

impl Reporter<Problem> for Unit {
    fn report(&self, problem: &Problem) -> Report {
        self.sources[problem.file as usize].report(&problem.diagnostic)
    }
}

impl Unit {
    /// With its line quoted.
    pub fn position(&self, location: Location) -> Position {
        self.sources[location.file as usize].position(location.span)
    }

    /// The routine and the place that an instruction was compiled from.
    pub fn frame(&self, address: Address) -> Option<StackFrame> {
        let origin = self.index.origins.get(address as usize)?;
        let routine = self.index.enclosing(origin.scope).find_map(|scope| match &scope.kind {
            ScopeKind::Function(name) => Some(format!("{name}()")),
            ScopeKind::Action(_) => Some("dialog action".to_owned()),
            ScopeKind::Block => None,
        });
        let routine = routine.unwrap_or_else(|| "top level".to_owned());
        Some(StackFrame { routine, position: self.position(origin.location) })
    }
}
