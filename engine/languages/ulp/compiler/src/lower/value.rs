//! The result of an expression, and moving it between registers and types.

use eyrie_syntax::{Diagnostic, Span};
use eyrie_vm::{Bank, Constant, ObjectOp, Op, Register, Slot};

use super::Compiler;
use crate::Type;

#[derive(Clone, Debug)]
pub(super) struct Value {
    pub ty: Type,
    pub at: At,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum At {
    Constant(Constant),
    Variable(Register),
    /// Belongs to this value, and is free again once the value has been used.
    Temporary(Register),
    /// A function's result, which its next call overwrites.
    Returned(Register),
}

impl Value {
    pub fn int(value: i32, span: Span) -> Self {
        Self { ty: Type::Int, at: At::Constant(Constant::Int(value)), span }
    }

    pub fn real(value: f64, span: Span) -> Self {
        Self { ty: Type::Real, at: At::Constant(Constant::Real(value)), span }
    }

    /// What an expression with an error gives. It causes no further errors.
    pub fn unknown(span: Span) -> Self {
        Self { ty: Type::Any, ..Self::int(0, span) }
    }

    pub fn void(span: Span) -> Self {
        Self { ty: Type::Void, ..Self::int(0, span) }
    }

    pub fn constant_int(&self) -> Option<i32> {
        match self.at {
            At::Constant(Constant::Int(value)) if self.ty.is_integral() => Some(value),
            _ => None,
        }
    }

    /// Whether nothing else reads the register, so that its text may be taken, not copied.
    pub fn is_owned(&self) -> bool {
        matches!(self.at, At::Temporary(_) | At::Returned(_))
    }
}

/// Whether a value of one type may stand where the other is wanted.
pub(super) fn fits(from: Type, to: Type) -> bool {
    from == Type::Any
        || (from != Type::Void
            && (to == Type::Any || from == to || (from.is_number() && to.is_number())))
}

impl Compiler<'_> {
    pub(super) fn temporary(&mut self, ty: Type, span: Span) -> (Register, Value) {
        let register = self.out.temporary(ty.bank());
        (register, Value { ty, at: At::Temporary(register), span })
    }

    /// Emits an instruction that computes a new value.
    pub(super) fn compute(
        &mut self,
        ty: Type,
        span: Span,
        op: impl FnOnce(Register) -> Op,
    ) -> Value {
        let (register, value) = self.temporary(ty, span);
        self.emit(op(register), span);
        value
    }

    /// The value's register. The value keeps it until it is released.
    pub(super) fn hold(&mut self, value: &mut Value) -> Register {
        match &value.at {
            At::Variable(register) | At::Temporary(register) | At::Returned(register) => *register,
            At::Constant(constant) => match self.out.pooled(constant) {
                Some(register) => register,
                None => {
                    *value = self.own(value.clone());
                    self.hold(value)
                }
            },
        }
    }

    pub(super) fn release(&mut self, value: Value) {
        if let At::Temporary(register) = value.at {
            self.out.free(value.ty.bank(), register);
        }
    }

    /// The registers of an instruction's operands, for use by the very next instruction.
    pub(super) fn operands<const N: usize>(&mut self, mut values: [Value; N]) -> [Register; N] {
        let registers = values.each_mut().map(|value| self.hold(value));
        values.into_iter().for_each(|value| self.release(value));
        registers
    }

    /// A value that later assignments and calls cannot change.
    pub(super) fn snapshot(&mut self, value: Value) -> Value {
        if matches!(value.at, At::Constant(_)) { value } else { self.own(value) }
    }

    /// The value in a temporary of its own.
    pub(super) fn own(&mut self, value: Value) -> Value {
        if matches!(value.at, At::Temporary(_)) {
            return value;
        }
        let (register, copy) = self.temporary(value.ty, value.span);
        self.store(value, register);
        copy
    }

    /// Puts the value into a register of its own bank.
    pub(super) fn store(&mut self, value: Value, to: Register) {
        let bank = value.ty.bank();
        let op = match &value.at {
            At::Constant(constant) => Some(self.out.load(to, constant)),
            &At::Temporary(register) if self.out.redirect(Slot { bank, register }, to) => None,
            &(At::Variable(from) | At::Temporary(from) | At::Returned(from)) => Some(match bank {
                Bank::Real => Op::CopyReal(to, from),
                Bank::Text if value.is_owned() => Op::MoveText(to, from),
                Bank::Text => Op::CopyText(to, from),
                Bank::Object => Op::Object(ObjectOp::Copy(to, from)),
                _ => Op::CopyInt(to, from),
            }),
        };
        if let Some(op) = op {
            self.emit(op, value.span);
        }
        self.release(value);
    }

    /// Gives a variable or array the value that it has without an initialiser.
    pub(super) fn clear(&mut self, Slot { bank, register }: Slot, span: Span) {
        let op = match bank {
            Bank::Int | Bank::Cursor => Op::LoadInt(register, 0),
            Bank::Real => self.out.load(register, &Constant::Real(0.0)),
            Bank::Text => Op::ClearText(register),
            Bank::Object => Op::Object(ObjectOp::Clear(register)),
            Bank::Ints => Op::ClearInts(register),
            Bank::Reals => Op::ClearReals(register),
            Bank::Texts => Op::ClearTexts(register),
            Bank::Objects => Op::Object(ObjectOp::ClearArray(register)),
        };
        self.emit(op, span);
    }

    /// Converts between numbers, and reports any other difference of type.
    pub(super) fn convert(&mut self, value: Value, to: Type) -> Value {
        let (from, span) = (value.ty, value.span);
        if !fits(from, to) {
            self.mismatch(from, to, span);
            return Value::unknown(span);
        }
        match (from, to, &value.at) {
            (Type::Any, ..) | (_, Type::Any, _) => value,
            (Type::Char | Type::Int, Type::Real, &At::Constant(Constant::Int(int))) => {
                Value::real(int.into(), span)
            }
            (Type::Char | Type::Int, Type::Real, _) => {
                let [from] = self.operands([value]);
                self.compute(to, span, |to| Op::IntToReal(to, from))
            }
            (Type::Real, Type::Char | Type::Int, at) => {
                let int = if let &At::Constant(Constant::Real(real)) = at {
                    Value::int(eyrie_vm::truncate(real), span)
                } else {
                    let [from] = self.operands([value]);
                    self.compute(Type::Int, span, |to| Op::RealToInt(to, from))
                };
                self.convert(int, to)
            }
            (Type::Int, Type::Char, &At::Constant(Constant::Int(int))) => {
                Value { ty: to, ..Value::int(int & 0xff, span) }
            }
            (Type::Int, Type::Char, _) => {
                let [from] = self.operands([value]);
                self.compute(to, span, |to| Op::IntToChar(to, from))
            }
            _ => Value { ty: to, ..value },
        }
    }

    pub(super) fn mismatch(&mut self, found: Type, wanted: Type, span: Span) {
        let message = match found {
            Type::Void => "this has no value: the function is void".to_owned(),
            _ => format!("expected {}, found {}", self.name_of(wanted), self.name_of(found)),
        };
        let mut error = Diagnostic::error(span, message);
        error.hint = match (found, wanted) {
            (Type::String, Type::Real) => Some("strtod() reads a real from a string"),
            (Type::String, Type::Int) => Some("strtol() reads an int from a string"),
            (Type::String, Type::Char) => Some("a character has single quotes, as in 'a'"),
            (Type::Char, Type::String) => Some("a string has double quotes, as in \"a\""),
            (Type::Int | Type::Real, Type::String) => Some("sprintf() writes a number as a string"),
            _ => None,
        }
        .map(str::to_owned);
        self.report(error);
    }
}
