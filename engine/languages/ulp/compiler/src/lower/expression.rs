//! Expressions in general: literals, names, indices and `?:`.

use eyrie_syntax::{Diagnostic, Expr, ExprKind, Span};
use eyrie_vm::{Bank, Constant, ObjectOp, Op, Phase, Register, Slot};

use super::Compiler;
use super::names::Meaning;
use super::value::{At, Value};
use crate::Type;
use crate::catalog::Name;

/// What stands before `[`.
pub(super) enum Indexed {
    Array(Type, Slot),
    Other(Value),
}

impl Compiler<'_> {
    pub(super) fn value(&mut self, expr: &Expr) -> Value {
        if self.needs_constant
            && let Some(value) = self.constant_logic(expr)
        {
            return value;
        }
        let span = expr.span;
        let value = match &expr.kind {
            ExprKind::Int(value) => Value::int(*value, span),
            ExprKind::Real(value) => Value::real(*value, span),
            ExprKind::Char(letter) => {
                let ty = if u8::try_from(*letter).is_ok() { Type::Char } else { Type::Int };
                Value { ty, ..Value::int(*letter as i32, span) }
            }
            ExprKind::String(text) => {
                Value { ty: Type::String, at: At::Constant(Constant::Text(text.clone())), span }
            }
            ExprKind::Name(name) => {
                let meaning = self.resolve(name, span, false);
                self.named_value(name, meaning, span)
            }
            ExprKind::Paren(inner) => self.value(inner),
            ExprKind::Member { object, member } => self.data_member(object, member, None, span),
            ExprKind::Index { base, index } => self.indexed(base, index, span),
            ExprKind::Call { callee, arguments } => self.call(callee, arguments, span),
            ExprKind::Cast { ty, value } => {
                let ty = self.resolve_type(ty);
                self.value_as(value, ty)
            }
            ExprKind::Unary { op, operand } => self.unary(*op, operand, expr),
            ExprKind::Step { target, increment, prefix } => {
                self.step(target, *increment, !prefix, span)
            }
            ExprKind::Binary { first, rest } => self.chain(first, rest, span),
            ExprKind::Assign { target, op, value, .. } => {
                self.assign(target, *op, value, true, span)
            }
            ExprKind::Conditional { condition, then, otherwise } => {
                self.conditional(condition, then, otherwise, span)
            }
            ExprKind::Comma(list) => match list.split_last() {
                Some((last, others)) => {
                    others.iter().for_each(|other| self.effect(other));
                    self.value(last)
                }
                None => Value::unknown(span),
            },
            ExprKind::Dialog(call) => self.dialog(call, span),
            ExprKind::Error => Value::unknown(span),
        };
        self.note_type(span, value.ty);
        Value { span, ..value }
    }

    pub(super) fn note_type(&mut self, span: Span, ty: Type) {
        self.index.types.push((self.locate(span), ty));
    }

    pub(super) fn value_as(&mut self, expr: &Expr, ty: Type) -> Value {
        let value = self.value(expr);
        self.convert(value, ty)
    }

    /// An int for a place where EAGLE takes no real.
    pub(super) fn integral(&mut self, expr: &Expr, what: &str) -> Value {
        let value = self.value(expr);
        if value.ty == Type::Real {
            self.tolerate(expr.span, format!("{what} must be an int, and this is a real"));
        }
        self.convert(value, Type::Int)
    }

    /// Compiles an expression whose value nobody wants.
    pub(super) fn effect(&mut self, expr: &Expr) {
        let value = match &expr.kind {
            ExprKind::Step { target, increment, .. } => {
                self.step(target, *increment, false, expr.span)
            }
            ExprKind::Assign { target, op, value, .. } => {
                self.assign(target, *op, value, false, expr.span)
            }
            _ => self.value(expr),
        };
        self.release(value);
    }

    pub(super) fn named_value(&mut self, name: &str, meaning: Meaning, span: Span) -> Value {
        match meaning {
            Meaning::Variable(_, variable) if variable.is_array => self.whole_array(name, span),
            Meaning::Variable(ty, variable) => {
                Value { ty, at: At::Variable(variable.slot.register), span }
            }
            Meaning::Constant(ty, constant) => Value { ty, at: At::Constant(constant), span },
            Meaning::Context(builtin) => self.context_test(builtin, span),
            Meaning::Unknown => Value::unknown(span),
        }
    }

    pub(super) fn whole_array(&mut self, name: &str, span: Span) -> Value {
        let error = Diagnostic::error(span, format!("the array '{name}' needs an index"));
        self.report(error.with_hint("an array is used one element at a time, as in a[0]"));
        Value::unknown(span)
    }

    pub(super) fn context_test(&mut self, builtin: u16, span: Span) -> Value {
        let (register, value) = self.temporary(Type::Int, span);
        let result = Some(Slot { bank: Bank::Int, register });
        self.call_site(builtin, Phase::Enter, Vec::new(), result, span);
        value
    }

    fn indexed(&mut self, base: &Expr, index: &Expr, span: Span) -> Value {
        if let ExprKind::Member { object, member } = &base.kind {
            return self.data_member(object, member, Some(index), span);
        }
        match self.index_base(base) {
            Indexed::Array(ty, array) => {
                let index = self.integral(index, "an index");
                let [index] = self.operands([index]);
                self.element(ty, array, index, span)
            }
            Indexed::Other(text) => self.character(text, index, span),
        }
    }

    pub(super) fn index_base(&mut self, base: &Expr) -> Indexed {
        let ExprKind::Name(name) = &base.kind else { return Indexed::Other(self.value(base)) };
        match self.resolve(name, base.span, false) {
            Meaning::Variable(ty, variable) if variable.is_array => {
                Indexed::Array(ty, variable.slot)
            }
            meaning => Indexed::Other(self.named_value(name, meaning, base.span)),
        }
    }

    pub(super) fn element(&mut self, ty: Type, array: Slot, index: Register, span: Span) -> Value {
        self.compute(ty, span, |to| match array.bank {
            Bank::Reals => Op::GetReal(to, array.register, index),
            Bank::Texts => Op::GetText(to, array.register, index),
            Bank::Objects => Op::Object(ObjectOp::Get(to, array.register, index)),
            _ => Op::GetInt(to, array.register, index),
        })
    }

    pub(super) fn character(&mut self, text: Value, index: &Expr, span: Span) -> Value {
        let text = self.before(text, index);
        let index = self.integral(index, "an index");
        if !self.can_index(text.ty, text.span) {
            return Value::unknown(span);
        }
        let [text, index] = self.operands([text, index]);
        self.compute(Type::Int, span, |to| Op::GetChar(to, text, index))
    }

    pub(super) fn can_index(&mut self, ty: Type, span: Span) -> bool {
        if !matches!(ty, Type::String | Type::Any) {
            let found = self.name_of(ty);
            self.error(span, format!("only arrays and strings have elements, and this is {found}"));
        }
        ty == Type::String
    }

    fn conditional(
        &mut self,
        condition: &Expr,
        then: &Expr,
        otherwise: &Expr,
        span: Span,
    ) -> Value {
        let [second, first_done, end] = [(); 3].map(|()| self.out.label());
        self.branch(condition, false, second);
        // The common type is known only after both arms, so the first is converted last.
        let first = self.value(then);
        let first = self.own(first);
        self.emit(Op::Jump(first_done.0), span);
        self.out.bind(second);
        let other = self.value(otherwise);
        let ty = match (first.ty, other.ty) {
            (one, other) if one == other => one,
            (Type::Any, _) | (_, Type::Any) => Type::Any,
            (Type::Real, other) | (other, Type::Real) if other.is_number() => Type::Real,
            (one, other) if one.is_number() && other.is_number() => Type::Int,
            (one, other) => {
                let (one, other) = (self.name_of(one), self.name_of(other));
                self.error(span, format!("the two sides of '?:' differ: {one} and {other}"));
                Type::Any
            }
        };
        let (register, result) = self.temporary(ty, span);
        for (value, done) in [(other, first_done), (first, end)] {
            if !matches!(ty, Type::Void | Type::Any) {
                let value = self.convert(value, ty);
                self.store(value, register);
            }
            if done != end {
                self.emit(Op::Jump(end.0), span);
            }
            self.out.bind(done);
        }
        result
    }

    /// Keeps a value as it is now, if the expression that runs next could change it.
    pub(super) fn before(&mut self, value: Value, next: &Expr) -> Value {
        if self.has_effects(next) { self.snapshot(value) } else { value }
    }

    /// Whether evaluating this may change a variable or a function's result.
    pub(super) fn has_effects(&self, expr: &Expr) -> bool {
        let any = |list: &[&Expr]| list.iter().any(|expr| self.has_effects(expr));
        match &expr.kind {
            ExprKind::Step { .. } | ExprKind::Assign { .. } | ExprKind::Dialog(_) => true,
            ExprKind::Paren(inner)
            | ExprKind::Member { object: inner, .. }
            | ExprKind::Cast { value: inner, .. }
            | ExprKind::Unary { operand: inner, .. } => self.has_effects(inner),
            ExprKind::Index { base, index } => any(&[base, index]),
            ExprKind::Conditional { condition, then, otherwise } => {
                any(&[condition, then, otherwise])
            }
            ExprKind::Binary { first, rest } => {
                self.has_effects(first) || rest.iter().any(|next| self.has_effects(&next.operand))
            }
            ExprKind::Comma(list) => list.iter().any(|expr| self.has_effects(expr)),
            ExprKind::Call { callee, arguments } => {
                !self.leaves_variables(callee)
                    || arguments.iter().any(|expr| self.has_effects(expr))
            }
            _ => false,
        }
    }

    fn leaves_variables(&self, callee: &Expr) -> bool {
        let ExprKind::Name(name) = &callee.kind else { return false };
        let Some(Name::Builtin(overloads)) = self.catalog.find(name) else { return false };
        let declarations = overloads.iter().map(|&id| &self.builtin(id).declaration);
        let mut parameters = declarations.flat_map(|declaration| &declaration.parameters);
        self.find_function(name).is_none() && !parameters.any(|parameter| parameter.by_reference)
    }
}
