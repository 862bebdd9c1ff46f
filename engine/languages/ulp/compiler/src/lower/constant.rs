//! Values that are known while compiling.

use std::mem::replace;

use eyrie_syntax::{BinaryOp, Expr, ExprKind, UnaryOp};
use eyrie_vm::Constant;

use super::Compiler;
use super::value::{At, Value};
use crate::Type;

impl Compiler<'_> {
    pub(super) fn constant(&mut self, expr: &Expr, what: &str) -> Option<i32> {
        let outer = replace(&mut self.needs_constant, true);
        let value = self.value(expr);
        self.needs_constant = outer;
        let int = value.constant_int();
        if int.is_none() && value.ty != Type::Any {
            self.error(expr.span, format!("{what} must be a constant int or char"));
        }
        int
    }

    /// `!`, `&&`, `||` and `?:` where a constant is needed. Elsewhere they become jumps.
    pub(super) fn constant_logic(&mut self, expr: &Expr) -> Option<Value> {
        let mut operand = |expr| self.constant(expr, "an operand here");
        let result = match &expr.kind {
            ExprKind::Unary { op: UnaryOp::Not, operand: inner } => {
                operand(inner).map(|it| (it == 0).into())
            }
            ExprKind::Conditional { condition, then, otherwise } => {
                let [condition, then, otherwise] =
                    [condition, then, otherwise].map(|it| operand(it));
                condition.and_then(|condition| if condition != 0 { then } else { otherwise })
            }
            ExprKind::Binary { first, rest }
                if matches!(rest.first()?.op, BinaryOp::And | BinaryOp::Or) =>
            {
                let first = operand(first);
                rest.iter()
                    .fold(first, |left, next| fold_ints(next.op, left?, operand(&next.operand)?))
            }
            _ => return None,
        };
        Some(result.map_or(Value::unknown(expr.span), |int| Value::int(int, expr.span)))
    }
}

/// The operator's result, if both operands are constant numbers. A division by zero is left to the
/// run, which may never reach it.
pub(super) fn fold(op: BinaryOp, left: &Value, right: &Value) -> Option<Value> {
    let span = left.span.to(right.span);
    if let Some((a, b)) = left.constant_int().zip(right.constant_int()) {
        return Some(Value::int(fold_ints(op, a, b)?, span));
    }
    let real = |value: &Value| match value.at {
        At::Constant(Constant::Real(real)) => Some(real),
        _ => value.constant_int().map(f64::from),
    };
    let result = match (op, real(left)?, real(right)?) {
        (BinaryOp::Add, a, b) => a + b,
        (BinaryOp::Sub, a, b) => a - b,
        (BinaryOp::Mul, a, b) => a * b,
        (BinaryOp::Div, a, b) if b != 0.0 => a / b,
        _ => return None,
    };
    Some(Value::real(result, span))
}

fn fold_ints(op: BinaryOp, a: i32, b: i32) -> Option<i32> {
    Some(match op {
        BinaryOp::Add => a.wrapping_add(b),
        BinaryOp::Sub => a.wrapping_sub(b),
        BinaryOp::Mul => a.wrapping_mul(b),
        BinaryOp::Div => a.checked_div(b)?,
        BinaryOp::Rem => a.checked_rem(b)?,
        BinaryOp::BitAnd => a & b,
        BinaryOp::BitOr => a | b,
        BinaryOp::BitXor => a ^ b,
        BinaryOp::Shl => a.wrapping_shl(b as u32),
        BinaryOp::Shr => a.wrapping_shr(b as u32),
        BinaryOp::Lt => (a < b).into(),
        BinaryOp::Le => (a <= b).into(),
        BinaryOp::Gt => (a > b).into(),
        BinaryOp::Ge => (a >= b).into(),
        BinaryOp::Eq => (a == b).into(),
        BinaryOp::Ne => (a != b).into(),
        BinaryOp::And => (a != 0 && b != 0).into(),
        BinaryOp::Or => (a != 0 || b != 0).into(),
    })
}
