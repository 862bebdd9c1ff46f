//! Assignments, `++` and `--`.
//!
//! The value is computed before the target's index: programs that came with EAGLE rely on that in
//! `lines[n++] = names[n]`.

use eyrie_syntax::{BinaryOp, Expr, ExprKind, Span};
use eyrie_vm::{Bank, Constant, ObjectOp, Op, Register, Slot};

use super::Compiler;
use super::names::Meaning;
use super::value::{At, Value};
use crate::Type;
use crate::index::{Role, Variable};

pub(super) enum Target {
    /// Whole arrays are targets only for builtins.
    Variable(Type, Variable),
    Element(Type, Variable, Value),
    /// A string that is a variable or an element, and the character's index.
    Character(Box<Target>, Value),
    /// The error has been reported.
    Unknown,
}

impl Target {
    pub fn ty(&self) -> Type {
        match self {
            Self::Variable(ty, _) | Self::Element(ty, ..) => *ty,
            Self::Character(..) => Type::Int,
            Self::Unknown => Type::Any,
        }
    }
}

impl Compiler<'_> {
    pub(super) fn assign(
        &mut self,
        target: &Expr,
        op: Option<BinaryOp>,
        value: &Expr,
        is_used: bool,
        span: Span,
    ) -> Value {
        if op.is_none()
            && let Some(result) = self.extend_itself(target, value, span)
        {
            return result;
        }
        let value = self.value(value);
        let value = self.before(value, target);
        let mut place = self.single_target(target, op.is_none());
        let appends = op == Some(BinaryOp::Add)
            && place.ty() == Type::String
            && matches!(value.ty, Type::String | Type::Char | Type::Int);
        if appends {
            self.edit_text(&mut place, span, |compiler, text| compiler.append(text, value, span));
            let result = if is_used { self.load(&mut place, span) } else { Value::void(span) };
            self.release_target(place);
            return result;
        }
        let value = match op {
            None => value,
            Some(op) => {
                let old = self.load(&mut place, target.span);
                self.binary(op, old, value, span)
            }
        };
        self.store_in(place, value, is_used, span)
    }

    /// `s = s + a + b` appends in place, as `+=` does, so that it takes linear time in a loop.
    fn extend_itself(&mut self, target: &Expr, value: &Expr, span: Span) -> Option<Value> {
        let (ExprKind::Name(name), ExprKind::Binary { first, rest }) = (&target.kind, &value.kind)
        else {
            return None;
        };
        let (ty, variable) = self.peek_variable(name)?;
        let only_adds = rest.iter().all(|next| next.op == BinaryOp::Add);
        if ty != Type::String || variable.is_array || first.kind != target.kind || !only_adds {
            return None;
        }
        let old = self.value(first);
        let mut text = self.own(old);
        let mut tail = Value { ty, at: At::Constant(Constant::Text(String::new())), span };
        for next in rest {
            let piece = self.value(&next.operand);
            tail = self.binary(BinaryOp::Add, tail, piece, first.span.to(next.operand.span));
        }
        let place = self.single_target(target, true);
        // The copy is now the text's only owner, unless the pieces kept another.
        self.emit(Op::ClearText(variable.slot.register), span);
        let register = self.hold(&mut text);
        self.append(register, tail, span);
        self.note_type(value.span, ty);
        Some(self.store_in(place, text, true, span))
    }

    pub(super) fn step(&mut self, target: &Expr, up: bool, gives_old: bool, span: Span) -> Value {
        let mut place = self.single_target(target, false);
        if !place.ty().is_number() && place.ty() != Type::Any {
            let (sign, found) = (if up { "++" } else { "--" }, self.name_of(place.ty()));
            self.error(span, format!("'{sign}' does not work on {found}"));
            return Value::unknown(span);
        }
        let mut old = self.load(&mut place, span);
        let mut kept = None;
        if gives_old {
            let mut copy = self.own(old);
            old = Value { at: At::Variable(self.hold(&mut copy)), ..copy };
            kept = Some(copy);
        }
        let new = self.binary(BinaryOp::Add, old, Value::int(if up { 1 } else { -1 }, span), span);
        let new = self.store_in(place, new, !gives_old, span);
        kept.unwrap_or(new)
    }

    fn single_target(&mut self, expr: &Expr, is_write: bool) -> Target {
        if self.watching {
            self.error(expr.span, "the debugger does not change variables");
        }
        match (self.target(expr, is_write), &expr.unparenthesized().kind) {
            (Target::Variable(_, variable), ExprKind::Name(name)) if variable.is_array => {
                self.whole_array(name, expr.span);
                Target::Unknown
            }
            (target, _) => target,
        }
    }

    pub(super) fn target(&mut self, expr: &Expr, is_write: bool) -> Target {
        let span = expr.span;
        let target = match &expr.kind {
            ExprKind::Paren(inner) => self.target(inner, is_write),
            ExprKind::Name(name) => self.named_target(name, span, is_write),
            ExprKind::Index { base, index } => {
                let base_span = base.span;
                let base = self.target(base, is_write);
                let index = self.integral(index, "an index");
                match base {
                    Target::Variable(ty, array) if array.is_array => {
                        Target::Element(ty, array, index)
                    }
                    text if self.can_index(text.ty(), base_span) => {
                        Target::Character(Box::new(text), index)
                    }
                    _ => Target::Unknown,
                }
            }
            kind => {
                if self.value(expr).ty != Type::Any {
                    let error = eyrie_syntax::Diagnostic::error(span, "this cannot be assigned to");
                    self.report(match kind {
                        ExprKind::Member { .. } => error.with_hint(
                            "members are read-only; a design is changed by commands given to exit()",
                        ),
                        _ => error,
                    });
                }
                Target::Unknown
            }
        };
        if !matches!(target, Target::Variable(_, Variable { is_array: true, .. })) {
            self.note_type(span, target.ty());
        }
        target
    }

    fn named_target(&mut self, name: &str, span: Span, is_write: bool) -> Target {
        match self.resolve(name, span, is_write) {
            // A builtin array may be lent to a builtin, such as a list in a dialog.
            Meaning::Variable(ty, variable)
                if variable.role != Role::Fixed || (variable.is_array && !is_write) =>
            {
                if matches!(variable.role, Role::Loop | Role::Context) {
                    self.tolerate(span, format!("'{name}' belongs to a loop or context"));
                }
                return Target::Variable(ty, variable);
            }
            Meaning::Unknown => {}
            _ => self.error(span, format!("'{name}' is a constant and cannot be changed")),
        }
        Target::Unknown
    }

    /// The target's value. The target stays usable.
    pub(super) fn load(&mut self, target: &mut Target, span: Span) -> Value {
        match target {
            Target::Variable(ty, variable) => {
                Value { ty: *ty, at: At::Variable(variable.slot.register), span }
            }
            Target::Element(ty, array, index) => {
                let index = self.hold(index);
                self.element(*ty, array.slot, index, span)
            }
            Target::Character(text, index) => {
                let (text, index) = (self.load(text, span), self.hold(index));
                let [text] = self.operands([text]);
                self.compute(Type::Int, span, |to| Op::GetChar(to, text, index))
            }
            Target::Unknown => Value::unknown(span),
        }
    }

    fn store_in(&mut self, target: Target, value: Value, is_used: bool, span: Span) -> Value {
        let mut value = self.convert(value, target.ty());
        let mut result = Value::void(span);
        if is_used && !matches!(target, Target::Variable(..)) {
            let lent = Value { at: At::Variable(self.hold(&mut value)), ..value };
            result = std::mem::replace(&mut value, lent);
        }
        match target {
            Target::Variable(ty, variable) => {
                self.store(value, variable.slot.register);
                return Value { ty, at: At::Variable(variable.slot.register), span };
            }
            Target::Element(_, array, index) => self.store_element(array.slot, index, value, span),
            Target::Character(mut text, index) => {
                self.edit_text(&mut text, span, |compiler, text| {
                    let [index, code] = compiler.operands([index, value]);
                    compiler.emit(Op::SetChar(text, index, code), span);
                });
                self.release_target(*text);
            }
            Target::Unknown => return Value::unknown(span),
        }
        result
    }

    pub(super) fn store_element(&mut self, array: Slot, index: Value, value: Value, span: Span) {
        let is_owned = value.is_owned();
        let [index, from] = self.operands([index, value]);
        let op = match array.bank {
            Bank::Reals => Op::SetReal(array.register, index, from),
            Bank::Texts if is_owned => Op::PutText(array.register, index, from),
            Bank::Texts => Op::SetText(array.register, index, from),
            Bank::Objects => Op::Object(ObjectOp::Set(array.register, index, from)),
            _ => Op::SetInt(array.register, index, from),
        };
        self.emit(op, span);
    }

    /// Changes a string in place. An element is taken out meanwhile, so that it is not copied.
    fn edit_text(&mut self, text: &mut Target, span: Span, edit: impl FnOnce(&mut Self, Register)) {
        match text {
            Target::Variable(_, variable) => edit(self, variable.slot.register),
            Target::Element(_, array, index) => {
                let (array, index) = (array.slot.register, self.hold(index));
                let (register, taken) = self.temporary(Type::String, span);
                self.emit(Op::TakeText(register, array, index), span);
                edit(self, register);
                self.emit(Op::PutText(array, index, register), span);
                self.release(taken);
            }
            Target::Character(..) | Target::Unknown => {}
        }
    }

    pub(super) fn release_target(&mut self, target: Target) {
        match target {
            Target::Element(.., index) => self.release(index),
            Target::Character(text, index) => {
                self.release(index);
                self.release_target(*text);
            }
            Target::Variable(..) | Target::Unknown => {}
        }
    }
}
