//! Warnings about programs that compile but probably do not do what was meant.

mod formats;
mod mistakes;
mod names;
mod types;

use eyrie_compiler::index::Definition;
use eyrie_compiler::{FileId, Location, Problem, Type, Unit};
use eyrie_runtime::catalog;
use eyrie_syntax::{Diagnostic, Expr, Node, Span, Stmt, StmtKind};
use rustc_hash::FxHashSet;

pub(crate) use self::names::Use;
use self::types::Types;
use crate::clean_functions::{CleanFunctions, SkippedFunction};

const MAX_WARNINGS: usize = 500;

pub(crate) struct Finding {
    pub file: FileId,
    pub diagnostic: Diagnostic,
    pub is_unused: bool,
}

/// What a check of a program found wrong, and what it found right.
pub(crate) struct Verdict {
    pub findings: Vec<Finding>,
    pub clean: CleanFunctions,
}

/// The compiler's problems and the warnings, by file and position.
pub fn lint(unit: &Unit) -> Vec<Problem> {
    check(unit, &[])
        .findings
        .into_iter()
        .map(|Finding { file, diagnostic, .. }| Problem { file, diagnostic })
        .collect()
}

pub(crate) fn check(unit: &Unit, skipped: &[SkippedFunction]) -> Verdict {
    let is_reserved = |definition: &&Definition| catalog().find(&definition.name).is_some();
    let reserved: Vec<_> = unit.index.definitions.iter().filter(is_reserved).collect();
    let mut linter = Linter {
        unit,
        types: Types::new(unit),
        redefined: reserved.iter().map(|definition| definition.name.as_str()).collect(),
        assigned: FxHashSet::default(),
        file: 0,
        found: Vec::new(),
        faults: Vec::new(),
    };
    let unread: FxHashSet<_> = skipped.iter().map(|function| function.location).collect();
    for (file, source) in unit.sources.iter().enumerate() {
        linter.file = file as FileId;
        for stmt in &source.parse.tree {
            Node::Stmt(stmt).walk(&mut |node| {
                match node {
                    Node::Stmt(&Stmt { kind: StmtKind::Function(_), span }) => {
                        return !unread.contains(&Location { file: linter.file, span });
                    }
                    Node::Stmt(stmt) => linter.statement(stmt),
                    Node::Expr(expr) => linter.expression(expr),
                }
                true
            });
        }
    }
    linter.printf_without_output();
    linter.reserved_names(&reserved);
    linter.unportable_names();
    linter.unused_variables(skipped);

    let uses = linter.uses_of_globals();
    let problems = unit.problems.iter();
    linter.faults.extend(problems.map(|it| Location { file: it.file, span: it.diagnostic.span }));
    let clean = CleanFunctions::learn(unit, skipped, linter.faults, uses);

    // Where there is an error, a warning would only be its echo.
    let line_of = |file: FileId, diagnostic: &Diagnostic| {
        (file, unit.sources[file as usize].lines.line(diagnostic.span.start))
    };
    let errors = unit.problems.iter().filter(|problem| problem.diagnostic.is_error());
    let faulty: FxHashSet<_> =
        errors.map(|problem| line_of(problem.file, &problem.diagnostic)).collect();
    let mut found = linter.found;
    found.retain(|finding| !faulty.contains(&line_of(finding.file, &finding.diagnostic)));
    found.extend(unit.problems.iter().map(|problem| Finding {
        file: problem.file,
        diagnostic: problem.diagnostic.clone(),
        is_unused: false,
    }));
    found.sort_by_key(|finding| (finding.file, finding.diagnostic.span.start));
    Verdict { findings: found, clean }
}

struct Linter<'a> {
    unit: &'a Unit,
    types: Types,
    /// The builtins' names that the program gives a meaning of its own.
    redefined: FxHashSet<&'a str>,
    /// The names on the left of a plain `=`.
    assigned: FxHashSet<Location>,
    file: FileId,
    found: Vec<Finding>,
    /// The places of all warnings, also of those that are not shown.
    faults: Vec<Location>,
}

impl<'a> Linter<'a> {
    fn warn(&mut self, diagnostic: Diagnostic) {
        self.report(Finding { file: self.file, diagnostic, is_unused: false });
    }

    fn report(&mut self, finding: Finding) {
        self.faults.push(Location { file: finding.file, span: finding.diagnostic.span });
        if self.found.len() < MAX_WARNINGS {
            self.found.push(finding);
        }
    }

    fn type_of(&self, expr: &Expr) -> Type {
        self.types.at(Location { file: self.file, span: expr.span })
    }

    fn text(&self, span: Span) -> &'a str {
        span.text(&self.unit.sources[self.file as usize].text)
    }
}
