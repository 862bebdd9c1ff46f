//! Statements that govern another: contexts, loop members, `output` and dialog objects.

use std::mem::take;

use eyrie_syntax::{CallWithBody, Diagnostic, Expr, ExprKind, Name, Span, Stmt, StmtKind};
use eyrie_vm::{Bank, Op, Phase, Slot};

use super::builtin::by_value;
use super::value::Value;
use super::{Around, Compiler};
use crate::Type;
use crate::catalog::Form;
use crate::index::{Kind, Role, ScopeKind, Symbol};

impl Compiler<'_> {
    /// `output("f");` looks like a call, but is a statement that governs an empty one.
    pub(super) fn expression_statement(&mut self, expr: &Expr) {
        let empty = Stmt { kind: StmtKind::Empty, span: Span::at(expr.span.end) };
        let is_done = match &expr.kind {
            ExprKind::Call { callee, arguments } => {
                self.govern(callee, arguments, expr.span, &empty)
            }
            ExprKind::Name(name) if self.form_of(name) == Some(Form::Block) => {
                !self.is_defined(name) && self.govern(expr, &[], expr.span, &empty)
            }
            _ => false,
        };
        if !is_done {
            self.effect(expr);
        }
    }

    pub(super) fn call_with_body(&mut self, call: &CallWithBody) {
        if self.govern(&call.callee, &call.arguments, call.head, &call.body) {
            return;
        }
        // An unknown name with one unknown argument is most likely a misspelt context.
        if let (ExprKind::Name(name), [first @ Expr { kind: ExprKind::Name(variable), .. }]) =
            (&call.callee.kind, &call.arguments[..])
            && ![name, variable]
                .iter()
                .any(|it| self.is_defined(it) || self.catalog.find(it).is_some())
        {
            self.unknown(name, call.callee.span);
            self.open_object_scope(Some(first), Type::Any, Role::Context, call.head, &call.body);
            self.statement(&call.body);
            return self.close_scope();
        }
        if self.call(&call.callee, &call.arguments, call.head).ty != Type::Any {
            let end = Span::at(call.head.end);
            self.report(Diagnostic::error(end, "expected ';' after the call").with_fix(end, ";"));
        }
        self.statement(&call.body);
    }

    fn form_of(&self, name: &str) -> Option<Form> {
        self.overloads(name).first().map(|&id| self.builtin(id).form)
    }

    /// False, with nothing compiled, if the callee governs no statement.
    fn govern(&mut self, callee: &Expr, arguments: &[Expr], head: Span, body: &Stmt) -> bool {
        match &callee.kind {
            ExprKind::Member { object, member } => match self.project_context(object, member) {
                Some(context) => self.context(context, arguments, head, body),
                None => self.loop_member(object, member, arguments, body, head),
            },
            ExprKind::Name(name) => {
                let overloads = self.overloads(name);
                match self.form_of(name) {
                    Some(Form::Context) => {
                        self.refer(callee.span, Symbol::Builtin(overloads[0]), false);
                        self.context(overloads[0], arguments, head, body);
                    }
                    Some(Form::Block | Form::Widget { .. }) => {
                        let call = self.prepare(overloads, callee.span, arguments, head);
                        let builtin = call.as_ref().map_or(overloads[0], |call| call.builtin);
                        let site = call.map(|call| self.enter(call, None, head));
                        self.governed_statement(builtin, site, head, body);
                    }
                    _ => return false,
                }
            }
            _ => return false,
        }
        true
    }

    fn governed_statement(&mut self, builtin: u16, site: Option<usize>, head: Span, body: &Stmt) {
        match self.builtin(builtin).form {
            Form::Block => {
                self.around.push(Around::Block { builtin });
                self.statement(body);
                self.around.pop();
                self.leave(builtin, head);
            }
            Form::Widget { takes_action: true } if body.kind != StmtKind::Empty => {
                let after = self.out.label();
                self.emit(Op::Jump(after.0), head);
                let (entry, spare) = (self.out.entry(), take(&mut self.out.spare));
                self.open_scope(body.span, ScopeKind::Action(entry));
                self.around.push(Around::Action);
                self.statement(body);
                self.around.pop();
                self.emit(Op::Return, head);
                self.close_scope();
                self.out.spare = spare;
                self.out.bind(after);
                if let Some(site) = site {
                    self.out.bytecode.calls[site].action = Some(entry);
                }
            }
            _ => self.statement(body),
        }
    }

    fn context(&mut self, builtin: u16, arguments: &[Expr], head: Span, body: &Stmt) {
        if let [_, .., last] = arguments {
            self.error(last.span, "a context takes just the name of its variable");
        }
        let ty = self.builtin(builtin).declaration.result;
        let site = self.call_site(builtin, Phase::Enter, Vec::new(), None, head);
        let slot = self.open_object_scope(arguments.first(), ty, Role::Context, head, body);
        self.out.bytecode.calls[site].result = Some(slot);
        self.statement(body);
        self.close_scope();
    }

    /// Opens the scope of a context or loop member, and defines its variable there.
    pub(super) fn open_object_scope(
        &mut self,
        name: Option<&Expr>,
        ty: Type,
        role: Role,
        head: Span,
        body: &Stmt,
    ) -> Slot {
        self.open_scope(head.to(body.span), ScopeKind::Block);
        let variable = self.new_variable(ty, false, role);
        match name {
            Some(Expr { kind: ExprKind::Name(text), span }) => {
                self.define(
                    &Name { text: text.clone(), span: *span },
                    ty,
                    Kind::Variable(variable),
                );
            }
            Some(Expr { kind: ExprKind::Error, .. }) => {}
            other => {
                let span = other.map_or(head, |expr| expr.span);
                let error = Diagnostic::error(span, "expected a name for the new variable");
                self.report(error.with_hint("as in board(B) or B.elements(E)"));
            }
        }
        variable.slot
    }

    pub(super) fn dialog(&mut self, call: &CallWithBody, span: Span) -> Value {
        let ExprKind::Name(name) = &call.callee.kind else { return Value::unknown(span) };
        let overloads = self.overloads(name);
        if self.watching || overloads.is_empty() {
            self.error(call.head, "a dialog cannot be opened here");
            return Value::unknown(span);
        }
        let builtin = overloads[0];
        if let Some(prepared) =
            self.prepare(overloads, call.callee.span, &call.arguments, call.head)
        {
            self.enter(prepared, None, call.head);
        }
        let returned = self.out.register(Bank::Int);
        self.emit(Op::LoadInt(returned, 0), call.head);
        self.around.push(Around::Dialog { builtin, returned, may_return: false });
        self.statement(&call.body);
        let around = self.around.pop();

        let (register, value) = self.temporary(Type::Int, span);
        let result = Some(Slot { bank: Bank::Int, register });
        let flag = by_value(Slot { bank: Bank::Int, register: returned });
        self.call_site(builtin, Phase::Finish, vec![flag], result, call.head);
        if let Some(Around::Dialog { may_return: true, .. }) = around {
            let go_on = self.out.label();
            self.emit(Op::JumpInt(false, returned, go_on.0), call.head);
            self.unwind(call.head);
            self.out.bind(go_on);
        }
        value
    }
}
