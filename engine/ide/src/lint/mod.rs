//! Warnings about programs that compile but probably do not do what was meant.

mod formats;
mod mistakes;
mod names;

use eyrie_compiler::index::{Definition, Kind, Symbol};
use eyrie_compiler::{FileId, Location, Problem, Type, Unit};
use eyrie_syntax::{Diagnostic, Expr, Node, Span};
use rustc_hash::{FxHashMap, FxHashSet};

const MAX_WARNINGS: usize = 500;

pub(crate) struct Finding {
    pub file: FileId,
    pub diagnostic: Diagnostic,
    pub is_unused: bool,
}

/// The compiler's problems and the warnings, by file and position.
pub fn lint(unit: &Unit) -> Vec<Problem> {
    findings(unit)
        .into_iter()
        .map(|Finding { file, diagnostic, .. }| Problem { file, diagnostic })
        .collect()
}

pub(crate) fn findings(unit: &Unit) -> Vec<Finding> {
    let mut linter = Linter {
        unit,
        types: unit.index.types.iter().copied().chain(string_variables(unit)).collect(),
        defined: unit.index.definitions.iter().map(|definition| definition.name.as_str()).collect(),
        assigned: FxHashSet::default(),
        file: 0,
        found: Vec::new(),
    };
    for (file, source) in unit.sources.iter().enumerate() {
        linter.file = file as FileId;
        for stmt in &source.parse.tree {
            Node::Stmt(stmt).walk(&mut |node| {
                match node {
                    Node::Stmt(stmt) => linter.statement(stmt),
                    Node::Expr(expr) => linter.expression(expr),
                }
                true
            });
        }
    }
    linter.printf_without_output();
    linter.unportable_names();
    linter.unused_variables();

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
    found
}

/// The index has no type for the `s` of `s[i]`.
fn string_variables(unit: &Unit) -> impl Iterator<Item = (Location, Type)> {
    let is_string = |definition: &Definition| {
        definition.ty == Type::String
            && matches!(definition.kind, Kind::Variable(variable) if !variable.is_array)
    };
    let strings = unit.index.references.iter().filter(move |reference| matches!(reference.symbol, Symbol::Defined(id) if is_string(&unit.index.definitions[id])));
    strings.map(|reference| (reference.location, Type::String))
}

struct Linter<'a> {
    unit: &'a Unit,
    types: FxHashMap<Location, Type>,
    /// A program may have a function of its own with a builtin's name.
    defined: FxHashSet<&'a str>,
    /// The names on the left of a plain `=`.
    assigned: FxHashSet<Location>,
    file: FileId,
    found: Vec<Finding>,
}

impl<'a> Linter<'a> {
    fn warn(&mut self, diagnostic: Diagnostic) {
        self.report(Finding { file: self.file, diagnostic, is_unused: false });
    }

    fn report(&mut self, finding: Finding) {
        if self.found.len() < MAX_WARNINGS {
            self.found.push(finding);
        }
    }

    fn type_of(&self, expr: &Expr) -> Type {
        self.types.get(&Location { file: self.file, span: expr.span }).copied().unwrap_or(Type::Any)
    }

    fn text(&self, span: Span) -> &'a str {
        span.text(&self.unit.sources[self.file as usize].text)
    }
}
