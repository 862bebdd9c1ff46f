//! Statements in general, and directives.

use eyrie_syntax::{Diagnostic, MAX_DEPTH, Span, Stmt, StmtKind};

use super::Compiler;
use crate::FileId;
use crate::index::ScopeKind;

/// As in EAGLE.
const MAX_INCLUDE_DEPTH: usize = 10;
/// Fusion calls itself 9.7, and its names are known too.
const NEWEST_VERSION: f64 = 9.0799;

impl Compiler<'_> {
    pub(super) fn statements(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    /// Only braces open a scope: a `for` variable belongs to the block around the loop.
    pub(super) fn statement(&mut self, statement: &Stmt) {
        let span = statement.span;
        // The parser bounds each file's depth, but includes add theirs up.
        if self.statement_depth > MAX_DEPTH + MAX_DEPTH / 4 {
            return self.error(span, "the program and its includes nest too deeply");
        }
        self.statement_depth += 1;
        if runs_code(&statement.kind) {
            self.begin_statement(span);
        }
        match &statement.kind {
            StmtKind::Empty | StmtKind::Error => {}
            StmtKind::Expr(expr) => self.expression_statement(expr),
            StmtKind::Block(statements) => {
                self.open_scope(span, ScopeKind::Block);
                self.statements(statements);
                self.close_scope();
            }
            StmtKind::Variables { ty, variables } => self.variables(ty, variables),
            StmtKind::Enum(enumerators) => self.enumeration(enumerators),
            StmtKind::Function(function) => self.function(function, span),
            StmtKind::If { branches, otherwise } => self.if_else(branches, otherwise.as_deref()),
            StmtKind::While { condition, body } => self.repeat(Some(condition), None, body, span),
            StmtKind::DoWhile { body, condition } => self.do_while(body, condition),
            StmtKind::For(it) => {
                self.statement(&it.init);
                self.repeat(it.condition.as_ref(), it.step.as_ref(), &it.body, span);
            }
            StmtKind::Switch { value, cases } => self.switch(value, cases, span),
            StmtKind::Break => self.break_or_continue(true, span),
            StmtKind::Continue => self.break_or_continue(false, span),
            StmtKind::Return(value) => self.return_statement(value.as_ref(), span),
            StmtKind::CallWithBody(call) => self.call_with_body(call),
            StmtKind::Include { path, path_span } => self.include(path, *path_span),
            StmtKind::Usage(texts) => self.usage(texts, span),
            StmtKind::Require(version) => self.require(*version, span),
        }
        self.statement_depth -= 1;
    }

    /// Marks the next instruction as a place where the debugger can stop.
    pub(super) fn begin_statement(&mut self, span: Span) {
        let (address, location) = (self.out.entry(), self.locate(span));
        self.index.statements.pop_if(|last| last.0 == address);
        self.index.statements.push((address, location));
    }

    fn include(&mut self, name: &str, span: Span) {
        let source = match self.includes.open(name, &self.sources[self.file as usize]) {
            Ok(source) => source,
            Err(cause) => return self.error(span, format!("cannot include '{name}': {cause}")),
        };
        let known = self.sources.iter().position(|known| known.path == source.path);
        if known.is_none() && self.include_depth == MAX_INCLUDE_DEPTH {
            return self.error(span, format!("includes nest more than {MAX_INCLUDE_DEPTH} deep"));
        }
        let file = known.unwrap_or(self.sources.len()) as FileId;
        self.index.includes.push((self.locate(span), file));
        if known.is_none() {
            self.include_depth += 1;
            self.source(source);
            self.include_depth -= 1;
        }
    }

    fn usage(&mut self, texts: &[String], span: Span) {
        if self.file != 0 {
            return;
        }
        if self.usage.is_empty() {
            self.usage = texts.to_vec();
        } else {
            self.tolerate(span, "the program already has a #usage");
        }
    }

    fn require(&mut self, version: f64, span: Span) {
        if version > NEWEST_VERSION {
            let message = format!("the program requires EAGLE {version:.4}, and this is 9.6");
            let hint = "a version is written as V.RRrr, so 9.6.2 is 9.0602";
            let report = if version < 10.0 { Diagnostic::warning } else { Diagnostic::error };
            self.report(report(span, message).with_hint(hint));
        }
    }
}

fn runs_code(kind: &StmtKind) -> bool {
    use StmtKind::*;
    matches!(
        kind,
        Expr(_)
            | Variables { .. }
            | While { .. }
            | For(_)
            | Switch { .. }
            | Break
            | Continue
            | Return(_)
            | CallWithBody(_)
    )
}
