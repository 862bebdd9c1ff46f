//! Conditions, compiled straight to jumps.

use eyrie_syntax::{BinaryOp, Expr, ExprKind, Operation, Span, UnaryOp};
use eyrie_vm::{Bank, Op, Register};

use super::Compiler;
use super::emit::Label;
use super::value::{At, Value};
use crate::Type;

pub(super) fn is_comparison(op: BinaryOp) -> bool {
    use BinaryOp::*;
    matches!(op, Lt | Le | Gt | Ge | Eq | Ne)
}

impl Compiler<'_> {
    /// Jumps if the condition's truth equals `when`, and goes on otherwise.
    pub(super) fn branch(&mut self, condition: &Expr, when: bool, to: Label) {
        match &condition.kind {
            ExprKind::Paren(inner) => self.branch(inner, when, to),
            ExprKind::Unary { op: UnaryOp::Not, operand } => self.branch(operand, !when, to),
            ExprKind::Binary { first, rest } => match rest.split_last() {
                Some((last, _)) if matches!(last.op, BinaryOp::And | BinaryOp::Or) => {
                    self.branch_logical(first, rest, when, to);
                }
                Some((last, others)) if is_comparison(last.op) => {
                    let left = self.chain(first, others, first.span);
                    let left = self.before(left, &last.operand);
                    let right = self.value(&last.operand);
                    self.compare(last.op, left, right, when, to);
                }
                _ => self.test(condition, when, to),
            },
            _ => self.test(condition, when, to),
        }
    }

    pub(super) fn branch_logical(
        &mut self,
        first: &Expr,
        rest: &[Operation],
        when: bool,
        to: Label,
    ) {
        // One true operand decides `||`, and one false operand `&&`.
        let decisive = rest[0].op == BinaryOp::Or;
        let after = self.out.label();
        let mut operand = first;
        for next in rest {
            self.branch(operand, decisive, if decisive == when { to } else { after });
            operand = &next.operand;
        }
        self.branch(operand, when, to);
        self.out.bind(after);
    }

    /// 1 if the code that `jump` emits takes the label, else 0.
    pub(super) fn truth(&mut self, span: Span, jump: impl FnOnce(&mut Self, Label)) -> Value {
        let (register, value) = self.temporary(Type::Int, span);
        let yes = self.out.label();
        self.emit(Op::LoadInt(register, 1), span);
        jump(self, yes);
        self.emit(Op::LoadInt(register, 0), span);
        self.out.bind(yes);
        value
    }

    fn test(&mut self, condition: &Expr, when: bool, to: Label) {
        let value = self.value(condition);
        if value.ty == Type::Void {
            return self.mismatch(value.ty, Type::Int, value.span);
        }
        let (bank, is_temporary) = (value.ty.bank(), matches!(value.at, At::Temporary(_)));
        let [register] = self.operands([value]);
        if let Some(last) = self.out.last().filter(|_| is_temporary && bank == Bank::Int) {
            let fused = match *last {
                Op::GetChar(got, of, at) if got == register => {
                    Some(Op::JumpChar(when, of, at, to.0))
                }
                Op::GetInt(got, of, at) if got == register => {
                    Some(Op::JumpIntElement(when, of, at, to.0))
                }
                _ => None,
            };
            if let Some(fused) = fused {
                return *last = fused;
            }
        }
        let jump = match bank {
            Bank::Real => Op::JumpReal,
            Bank::Text => Op::JumpText,
            Bank::Object => Op::JumpObject,
            _ => Op::JumpInt,
        };
        self.emit(jump(when, register, to.0), condition.span);
    }

    pub(super) fn compare(
        &mut self,
        op: BinaryOp,
        left: Value,
        right: Value,
        when: bool,
        to: Label,
    ) {
        let span = left.span.to(right.span);
        let ty = match (left.ty, right.ty) {
            (one, other) if one.is_integral() && other.is_integral() => Type::Int,
            (one, other) if one.is_number() && other.is_number() => Type::Real,
            (Type::String, Type::String) => Type::String,
            (one, other) => return self.invalid_operands(op, one, other, span),
        };
        let values = [left, right].map(|value| self.convert(value, ty));
        let is_temporary = values.each_ref().map(|value| matches!(value.at, At::Temporary(_)));
        let [a, b] = self.operands(values);
        // Every comparison is one of `==`, `<` and `<=`, perhaps swapped or negated.
        let (op, a, b, when) = match op {
            BinaryOp::Ne => (BinaryOp::Eq, a, b, !when),
            BinaryOp::Gt => (BinaryOp::Lt, b, a, when),
            BinaryOp::Ge => (BinaryOp::Le, b, a, when),
            op => (op, a, b, when),
        };
        let jump = match (ty, op, when) {
            (Type::Int, BinaryOp::Eq, true) => Op::JumpEqual(a, b, to.0),
            (Type::Int, BinaryOp::Eq, false) => Op::JumpUnequal(a, b, to.0),
            (Type::Int, BinaryOp::Lt, true) => Op::JumpLess(a, b, to.0),
            (Type::Int, BinaryOp::Lt, false) => Op::JumpLessOrEqual(b, a, to.0),
            (Type::Int, _, true) => Op::JumpLessOrEqual(a, b, to.0),
            (Type::Int, _, false) => Op::JumpLess(b, a, to.0),
            (Type::Real, BinaryOp::Eq, _) => Op::JumpEqualReal(when, a, b, to.0),
            (Type::Real, BinaryOp::Lt, _) => Op::JumpLessReal(when, a, b, to.0),
            (Type::Real, ..) => Op::JumpLessOrEqualReal(when, a, b, to.0),
            (_, BinaryOp::Eq, _) => {
                let fused = (is_temporary[1] && self.compare_element(b, a, when, to))
                    || (is_temporary[0] && self.compare_element(a, b, when, to));
                if fused {
                    return;
                }
                Op::JumpEqualText(when, a, b, to.0)
            }
            (_, BinaryOp::Lt, _) => Op::JumpLessText(when, a, b, to.0),
            _ => Op::JumpLessText(!when, b, a, to.0),
        };
        self.emit(jump, span);
    }

    /// Compares in place, if the last instruction copied an element only for this comparison.
    fn compare_element(&mut self, copy: Register, other: Register, when: bool, to: Label) -> bool {
        match self.out.last() {
            Some(last @ &mut Op::GetText(got, array, index)) if got == copy => {
                *last = Op::JumpEqualElement(when, array, index, other, to.0);
                true
            }
            _ => false,
        }
    }
}
