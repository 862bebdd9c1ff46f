//! Calls of `printf` and `sprintf` that would stop the program when reached.

use eyrie_compiler::Type;
use eyrie_runtime::catalog;
use eyrie_runtime::format::{Piece, Wanted, pieces};
use eyrie_syntax::{Diagnostic, Expr, ExprKind, Node, Span, StmtKind};

use super::Linter;

impl Linter<'_> {
    fn is_builtin(&self, callee: &Expr, builtin: &str) -> bool {
        matches!(&callee.kind, ExprKind::Name(name) if name == builtin)
            && !self.redefined.contains(builtin)
    }

    pub(super) fn format_call(&mut self, callee: &Expr, arguments: &[Expr]) {
        let Some(position) =
            ["printf", "sprintf"].iter().position(|name| self.is_builtin(callee, name))
        else {
            return;
        };
        let Some([Expr { kind: ExprKind::String(format), span }, values @ ..]) =
            arguments.get(position..)
        else {
            return;
        };
        let mut values = values.iter();
        for piece in pieces(format) {
            let Piece::Specifier(specifier) = piece else { continue };
            let written = &format[specifier.range.clone()];
            for wanted in specifier.arguments() {
                let Some(value) = values.next() else {
                    let warning =
                        Diagnostic::warning(*span, format!("there is no argument for '{written}'"));
                    return self.warn(warning.with_hint("a percent sign is written '%%'"));
                };
                self.format_argument(written, wanted, value);
            }
        }
        if let Some(extra) = values.next() {
            self.warn(Diagnostic::warning(
                extra.span,
                "the format has no specifier for this argument",
            ));
        }
    }

    fn format_argument(&mut self, specifier: &str, wanted: Wanted, value: &Expr) {
        let ty = self.type_of(value);
        let (fits, name) = match wanted {
            Wanted::Int => (ty.is_integral(), "int"),
            Wanted::Real => (ty == Type::Real, "real"),
            Wanted::String => (ty == Type::String, "string"),
        };
        if fits || ty == Type::Any {
            return;
        }
        let message = format!(
            "'{specifier}' needs a value of type {name}, but this is {}",
            catalog().type_name(ty)
        );
        let warning = Diagnostic::warning(value.span, message);
        let warning = match ty {
            Type::Char | Type::Int => warning.with_hint("an int is written with '%d'"),
            Type::Real => warning.with_hint("a real is written with '%f'"),
            Type::String => warning.with_hint("a string is written with '%s'"),
            _ => warning.with_hint("pass one of its members, such as its name"),
        };
        let cast = format!("{name}({})", self.text(value.span));
        self.warn(if ty.is_number() && wanted != Wanted::String {
            warning.with_fix(value.span, cast)
        } else {
            warning
        });
    }

    /// A program that opens no file at all is written for the console; running it says the same.
    pub(super) fn printf_without_output(&mut self) {
        self.file = 0;
        let (mut has_output, mut outside) = (false, Vec::<Span>::new());
        for stmt in &self.unit.sources[0].parse.tree {
            Node::Stmt(stmt).walk(&mut |node| match node {
                Node::Stmt(stmt) => match &stmt.kind {
                    StmtKind::Function(_) => false,
                    StmtKind::CallWithBody(call) if self.is_builtin(&call.callee, "output") => {
                        has_output = true;
                        false
                    }
                    _ => true,
                },
                Node::Expr(expr) => {
                    outside.extend(self.is_builtin(expr, "printf").then_some(expr.span));
                    true
                }
            });
        }
        if let (true, Some(&span)) = (has_output, outside.first()) {
            let warning = Diagnostic::warning(span, "this printf() is outside every output()");
            self.warn(warning.with_hint("it goes to the console; EAGLE would refuse this"));
        }
    }
}
