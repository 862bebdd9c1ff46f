//! Arithmetic, bitwise and string operators.

use eyrie_syntax::{BinaryOp, Diagnostic, Expr, Operation, Span, UnaryOp};
use eyrie_vm::{Constant, Op, Register};

use super::Compiler;
use super::condition::is_comparison;
use super::constant::fold;
use super::value::{At, Value};
use crate::Type;

type Instruction = fn(Register, Register, Register) -> Op;

impl Compiler<'_> {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: &Expr, whole: &Expr) -> Value {
        let span = whole.span;
        if op == UnaryOp::Not {
            return self.truth(span, |compiler, yes| compiler.branch(operand, false, yes));
        }
        let value = self.value(operand);
        match (op, value.ty, &value.at) {
            (_, Type::Any, _) | (UnaryOp::Plus, Type::Char | Type::Int | Type::Real, _) => value,
            (UnaryOp::Minus, Type::Real, &At::Constant(Constant::Real(real))) => {
                Value::real(-real, span)
            }
            (UnaryOp::Minus, Type::Real, _) => {
                let [from] = self.operands([value]);
                self.compute(Type::Real, span, |to| Op::NegateReal(to, from))
            }
            (UnaryOp::Minus, Type::Char | Type::Int, _) => {
                self.binary(BinaryOp::Sub, Value::int(0, span), value, span)
            }
            (UnaryOp::Complement, Type::Char | Type::Int, _) => {
                self.binary(BinaryOp::BitXor, value, Value::int(-1, span), span)
            }
            (_, ty, _) => {
                self.error(
                    span,
                    format!("'{}' does not work on {}", op.as_str(), self.name_of(ty)),
                );
                Value::unknown(span)
            }
        }
    }

    pub(super) fn chain(&mut self, first: &Expr, rest: &[Operation], span: Span) -> Value {
        if rest.first().is_some_and(|next| matches!(next.op, BinaryOp::And | BinaryOp::Or)) {
            return self
                .truth(span, |compiler, yes| compiler.branch_logical(first, rest, true, yes));
        }
        let mut left = self.value(first);
        for Operation { op, operand, .. } in rest {
            left = self.before(left, operand);
            let right = self.value(operand);
            left = self.binary(*op, left, right, first.span.to(operand.span));
        }
        left
    }

    pub(super) fn binary(&mut self, op: BinaryOp, left: Value, right: Value, span: Span) -> Value {
        if let Some(folded) = fold(op, &left, &right) {
            return folded;
        }
        if is_comparison(op) {
            return self.truth(span, |compiler, yes| compiler.compare(op, left, right, true, yes));
        }
        match (left.ty, right.ty, int_instruction(op), real_instruction(op)) {
            (Type::String, Type::String | Type::Char | Type::Int | Type::Any, ..)
                if op == BinaryOp::Add =>
            {
                let mut text = self.own(left);
                let register = self.hold(&mut text);
                self.append(register, right, span);
                Value { span, ..text }
            }
            (one, other, Some(instruction), _) if one.is_integral() && other.is_integral() => {
                let [a, b] = self.operands([left, right]);
                self.compute(Type::Int, span, |to| instruction(to, a, b))
            }
            (one, other, _, Some(instruction)) if one.is_number() && other.is_number() => {
                self.real_arithmetic(op, instruction, [left, right], span)
            }
            (one, other, ..) => {
                self.invalid_operands(op, one, other, span);
                Value::unknown(span)
            }
        }
    }

    fn real_arithmetic(
        &mut self,
        op: BinaryOp,
        instruction: Instruction,
        values: [Value; 2],
        span: Span,
    ) -> Value {
        let values = values.map(|value| self.convert(value, Type::Real));
        let is_temporary = values.each_ref().map(|value| matches!(value.at, At::Temporary(_)));
        let [a, b] = self.operands(values);
        let (to, result) = self.temporary(Type::Real, span);
        match self.out.last() {
            Some(last @ &mut Op::MultiplyReal(product, x, y))
                if op == BinaryOp::Add
                    && ((product == a && is_temporary[0]) || (product == b && is_temporary[1])) =>
            {
                *last = Op::MultiplyAddReal(to, x, y, if product == a { b } else { a });
            }
            _ => self.emit(instruction(to, a, b), span),
        }
        result
    }

    /// A number adds the character with that code.
    pub(super) fn append(&mut self, text: Register, tail: Value, span: Span) {
        let op = if tail.ty == Type::String { Op::Append } else { Op::AppendChar };
        let [tail] = self.operands([tail]);
        self.emit(op(text, tail), span);
    }

    pub(super) fn invalid_operands(&mut self, op: BinaryOp, left: Type, right: Type, span: Span) {
        if left == Type::Any || right == Type::Any {
            return;
        }
        let (sign, one, other) = (op.as_str(), self.name_of(left), self.name_of(right));
        let error = Diagnostic::error(span, format!("'{sign}' does not work on {one} and {other}"));
        let has = |ty| left == ty || right == ty;
        let error = match op {
            _ if has(Type::Void) => error.with_hint("a void function gives no value"),
            BinaryOp::Add if left == Type::Char && right == Type::String => {
                error.with_hint("the string must come first: \"\" + c + s")
            }
            BinaryOp::Add if has(Type::String) => {
                error.with_hint("sprintf() writes a number as a string")
            }
            _ if has(Type::String) && has(Type::Char) => {
                error.with_hint("'a' is a character and \"a\" a string; s[0] is a character")
            }
            _ if has(Type::String) && (left.is_number() || right.is_number()) => {
                error.with_hint("strtol() and strtod() read a number from a string")
            }
            _ if left.is_number() && right.is_number() => error.with_hint("int(x) makes an int"),
            _ => error,
        };
        self.report(error);
    }
}

fn int_instruction(op: BinaryOp) -> Option<Instruction> {
    Some(match op {
        BinaryOp::Add => Op::Add,
        BinaryOp::Sub => Op::Subtract,
        BinaryOp::Mul => Op::Multiply,
        BinaryOp::Div => Op::Divide,
        BinaryOp::Rem => Op::Remainder,
        BinaryOp::BitAnd => Op::And,
        BinaryOp::BitOr => Op::Or,
        BinaryOp::BitXor => Op::Xor,
        BinaryOp::Shl => Op::ShiftLeft,
        BinaryOp::Shr => Op::ShiftRight,
        _ => return None,
    })
}

fn real_instruction(op: BinaryOp) -> Option<Instruction> {
    Some(match op {
        BinaryOp::Add => Op::AddReal,
        BinaryOp::Sub => Op::SubtractReal,
        BinaryOp::Mul => Op::MultiplyReal,
        BinaryOp::Div => Op::DivideReal,
        _ => return None,
    })
}
