//! Branches, loops and jumps.

use std::collections::BTreeMap;
use std::mem::replace;

use eyrie_syntax::{BinaryOp, Branch, Case, Expr, ExprKind, Span, Stmt};
use eyrie_vm::{Op, Switch};

use super::emit::Label;
use super::{Around, Compiler};
use crate::Type;
use crate::index::ScopeKind;

impl Compiler<'_> {
    pub(super) fn if_else(&mut self, branches: &[Branch], otherwise: Option<&Stmt>) {
        let end = self.out.label();
        for (position, Branch { condition, body }) in branches.iter().enumerate() {
            let next = self.out.label();
            self.begin_statement(condition.span);
            self.branch(condition, false, next);
            self.statement(body);
            if position + 1 < branches.len() || otherwise.is_some() {
                self.emit(Op::Jump(end.0), condition.span);
            }
            self.out.bind(next);
        }
        if let Some(otherwise) = otherwise {
            self.statement(otherwise);
        }
        self.out.bind(end);
    }

    /// The test comes after the body, so that a turn takes one jump.
    pub(super) fn repeat(
        &mut self,
        condition: Option<&Expr>,
        step: Option<&Expr>,
        body: &Stmt,
        span: Span,
    ) {
        if let Some((condition, step)) = condition.zip(step)
            && self.counted_loop(condition, step, body)
        {
            return;
        }
        let (test, end) = (self.out.label(), self.out.label());
        self.emit(Op::Jump(test.0), span);
        let first_in_body = self.index.definitions.len();
        let top = self.loop_body(body, end);
        let hidden = replace(&mut self.hidden, first_in_body..self.index.definitions.len());
        self.begin_statement(step.or(condition).map_or(span, |expr| expr.span));
        if let Some(step) = step {
            self.effect(step);
        }
        self.out.bind(test);
        match condition {
            Some(condition) => self.branch(condition, true, top),
            None => self.emit(Op::Jump(top.0), span),
        }
        self.hidden = hidden;
        self.out.bind(end);
    }

    /// `for (…; i < n; i += k)` takes a single instruction a turn.
    fn counted_loop(&mut self, condition: &Expr, step: &Expr, body: &Stmt) -> bool {
        let ExprKind::Binary { first: counter, rest } = &condition.kind else { return false };
        let [test] = &rest[..] else { return false };
        let one = Expr { kind: ExprKind::Int(1), span: step.span };
        let (stepped, amount) = match &step.kind {
            ExprKind::Step { target, increment: true, .. } => (target, &one),
            ExprKind::Assign { target, op: Some(BinaryOp::Add), value, .. } => (target, &**value),
            _ => return false,
        };
        let is_plain_int = |expr: &Expr| match &expr.kind {
            ExprKind::Int(_) => true,
            ExprKind::Name(name) => self
                .peek_variable(name)
                .is_some_and(|(ty, variable)| ty == Type::Int && !variable.is_array),
            _ => false,
        };
        let qualifies = matches!(test.op, BinaryOp::Lt | BinaryOp::Le)
            && matches!(counter.kind, ExprKind::Name(_))
            && counter.kind == stepped.kind
            && [counter, &test.operand, amount].into_iter().all(is_plain_int);
        if !qualifies {
            return false;
        }
        self.value(stepped);
        let mut values = [counter, amount, &test.operand].map(|expr| self.value(expr));
        let [counter, amount, limit] = values.each_mut().map(|value| self.hold(value));
        let (end, inclusive) = (self.out.label(), test.op == BinaryOp::Le);
        let skip = if inclusive { Op::JumpLess } else { Op::JumpLessOrEqual };
        self.emit(skip(limit, counter, end.0), condition.span);
        let top = self.loop_body(body, end);
        self.begin_statement(step.span);
        let again = if inclusive { Op::LoopLessOrEqual } else { Op::LoopLess };
        self.emit(again(counter, amount, limit, top.0), step.span);
        self.out.bind(end);
        values.into_iter().for_each(|value| self.release(value));
        true
    }

    pub(super) fn do_while(&mut self, body: &Stmt, condition: &Expr) {
        let end = self.out.label();
        let top = self.loop_body(body, end);
        self.begin_statement(condition.span);
        self.branch(condition, true, top);
        self.out.bind(end);
    }

    /// Gives the label of the body's start. `continue` goes to what is emitted next.
    pub(super) fn loop_body(&mut self, body: &Stmt, end: Label) -> Label {
        let (top, next) = (self.out.label(), self.out.label());
        self.out.bind(top);
        self.around.push(Around::Loop { next, end });
        self.statement(body);
        self.around.pop();
        self.out.bind(next);
        top
    }

    pub(super) fn switch(&mut self, value: &Expr, cases: &[Case], span: Span) {
        let value = self.integral(value, "a switch's value");
        let [value] = self.operands([value]);
        let table = self.out.bytecode.switches.len();
        self.out.bytecode.switches.push(Switch::default());
        self.emit(Op::Switch(value, table as u32), span);

        let (end, mut labels, mut otherwise) = (self.out.label(), BTreeMap::new(), None);
        self.open_scope(span, ScopeKind::Block);
        self.around.push(Around::Switch { end });
        for case in cases {
            let address = self.out.entry();
            match &case.label {
                None if otherwise.replace(address).is_some() => {
                    self.error(case.span, "the switch already has a default");
                }
                None => {}
                Some(label) => {
                    if let Some(value) = self.constant(label, "a case label")
                        && labels.insert(value, address).is_some()
                    {
                        self.error(label.span, format!("duplicate case value {value}"));
                    }
                }
            }
            self.statements(&case.body);
        }
        self.around.pop();
        self.close_scope();
        self.out.bind(end);
        let otherwise = otherwise.unwrap_or(self.out.here());
        self.out.bytecode.switches[table] =
            Switch { cases: labels.into_iter().collect(), otherwise };
    }

    pub(super) fn break_or_continue(&mut self, is_break: bool, span: Span) {
        for around in self.around.clone().into_iter().rev() {
            let op = match around {
                Around::Loop { next, end } => Op::Jump(if is_break { end.0 } else { next.0 }),
                Around::Switch { end } if is_break => Op::Jump(end.0),
                // The loop that built the dialog is long over when an action runs.
                Around::Action => Op::Return,
                Around::Switch { .. } => continue,
                Around::Block { builtin } | Around::Dialog { builtin, .. } => {
                    self.leave(builtin, span);
                    continue;
                }
            };
            return self.emit(op, span);
        }
        match is_break {
            true => self.error(span, "'break' is not inside a loop or switch"),
            false => self.error(span, "'continue' is not inside a loop"),
        }
    }

    pub(super) fn return_statement(&mut self, value: Option<&Expr>, span: Span) {
        let in_action = self.around.iter().any(|around| matches!(around, Around::Action));
        let function = self.function.as_mut().map(|function| {
            function.returns_value |= value.is_some();
            (function.ty, function.result)
        });
        match (function, value) {
            (Some((Type::Void, _)), None) => {}
            (Some((Type::Void, _)), Some(value)) => {
                self.effect(value);
                self.tolerate(value.span, "a void function returns no value");
            }
            (Some((ty, result)), Some(value)) => {
                let value = self.value_as(value, ty);
                self.store(value, result);
            }
            (Some((ty, register)), None) => {
                self.clear(eyrie_vm::Slot { bank: ty.bank(), register }, span);
                self.tolerate(span, format!("this function must return {}", self.name_of(ty)));
            }
            (None, value) => {
                value.into_iter().for_each(|value| self.effect(value));
                if !in_action {
                    self.tolerate(span, "'return' is not inside a function");
                }
            }
        }
        self.unwind(span);
    }

    /// Closes what is open and returns. From an action, the function returns too if the action
    /// has closed its dialog.
    pub(super) fn unwind(&mut self, span: Span) {
        let action = self.around.iter().rposition(|around| matches!(around, Around::Action));
        for depth in (action.unwrap_or(0)..self.around.len()).rev() {
            if let Around::Block { builtin } | Around::Dialog { builtin, .. } = self.around[depth] {
                self.leave(builtin, span);
            }
        }
        if let Some(depth) = action.filter(|_| self.function.is_some()) {
            self.note_return(depth, span);
        }
        self.emit(Op::Return, span);
    }

    /// Tells the innermost dialog among the first `depth` statements that an action returned.
    fn note_return(&mut self, depth: usize, span: Span) {
        let flag = self.around[..depth].iter_mut().rev().find_map(|around| match around {
            Around::Dialog { returned, may_return, .. } => {
                *may_return = true;
                Some(*returned)
            }
            _ => None,
        });
        if let Some(flag) = flag {
            self.emit(Op::LoadInt(flag, 1), span);
        }
    }
}
