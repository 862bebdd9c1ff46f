//! Slips in statements and expressions.

use eyrie_compiler::catalog::Form;
use eyrie_compiler::{Location, Type};
use eyrie_runtime::catalog;
use eyrie_syntax::{BinaryOp, Branch, Diagnostic, Expr, ExprKind, Span, Stmt, StmtKind};

use super::Linter;
use crate::describe::{contains, has_effect};

impl Linter<'_> {
    pub(super) fn statement(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Expr(expr) => self.no_effect(expr),
            StmtKind::If { branches, otherwise } => {
                branches.iter().for_each(|branch| self.condition(&branch.condition));
                if let (Some(Branch { body: Stmt { kind: StmtKind::Empty, span }, .. }), None) =
                    (branches.last(), otherwise)
                {
                    self.warn(
                        Diagnostic::warning(
                            *span,
                            "this ';' ends the 'if', so what follows always runs",
                        )
                        .with_fix(*span, ""),
                    );
                }
            }
            StmtKind::While { condition, .. } | StmtKind::DoWhile { condition, .. } => {
                self.condition(condition)
            }
            StmtKind::For(each) => {
                each.condition.iter().for_each(|condition| self.condition(condition));
                each.step.iter().for_each(|step| self.no_effect(step));
            }
            _ => {}
        }
    }

    pub(super) fn expression(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Int(value) => self.octal(*value, expr.span),
            ExprKind::Call { callee, arguments } => self.format_call(callee, arguments),
            ExprKind::Conditional { condition, .. } => self.condition(condition),
            ExprKind::Binary { first, rest } if self.type_of(first) == Type::String => {
                rest.iter()
                    .filter(|step| step.op == BinaryOp::Add)
                    .for_each(|step| self.appended(&step.operand));
            }
            ExprKind::Assign { target, op: Some(BinaryOp::Add), value, .. }
                if self.is_string(target) =>
            {
                self.appended(value)
            }
            ExprKind::Assign { target, op: None, .. } => {
                self.assigned.insert(Location { file: self.file, span: target.span });
            }
            _ => {}
        }
    }

    fn is_string(&self, expr: &Expr) -> bool {
        self.type_of(expr) == Type::String
    }

    fn condition(&mut self, condition: &Expr) {
        if let ExprKind::Assign { op: None, op_span, .. } = condition.kind {
            let warning =
                Diagnostic::warning(op_span, "this condition assigns; '==' would compare");
            self.warn(
                warning
                    .with_hint("if assigning is meant, put it in a second pair of parentheses")
                    .with_fix(op_span, "=="),
            );
        }
    }

    fn no_effect(&mut self, expr: &Expr) {
        let is_layout = |name: &str| {
            catalog()
                .builtins()
                .iter()
                .any(|builtin| builtin.form == Form::Block && builtin.declaration.name == name)
        };
        if has_effect(expr) || matches!(&expr.kind, ExprKind::Name(name) if is_layout(name)) {
            return;
        }
        let warning = Diagnostic::warning(expr.span, "this statement has no effect");
        self.warn(match &expr.kind {
            ExprKind::Binary { rest, .. } if rest[0].op == BinaryOp::Eq => {
                warning.with_hint("'==' compares; '=' would assign").with_fix(rest[0].op_span, "=")
            }
            _ => warning,
        });
    }

    /// An int that is made from a character, like `s[i]` or `'A' + n`, is meant to be one.
    fn appended(&mut self, value: &Expr) {
        let is_character = |inner: &Expr| match &inner.kind {
            ExprKind::Index { base, .. } if self.is_string(base) => true,
            _ => matches!(inner.kind, ExprKind::Char(_)) || self.type_of(inner) == Type::Char,
        };
        if self.type_of(value) == Type::Int && !contains(value, &is_character) {
            let warning = Diagnostic::warning(
                value.span,
                "adding an int to a string appends one character, not digits",
            );
            self.warn(warning.with_hint(
                "use sprintf with %d for the digits, or char(...) if a character is meant",
            ));
        }
    }

    fn octal(&mut self, value: i32, span: Span) {
        let text = self.text(span);
        if text.starts_with('0') && text.parse().is_ok_and(|decimal: i32| decimal != value) {
            let warning = Diagnostic::warning(
                span,
                format!("a leading 0 makes a number octal, so this is {value}"),
            );
            self.warn(warning.with_fix(span, text.trim_start_matches('0')));
        }
    }
}
