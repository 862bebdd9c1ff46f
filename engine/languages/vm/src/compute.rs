//! The inner loop: the ordinary case of each instruction that needs only the store.
//!
//! It calls nothing, not even to allocate or free. A browser keeps the loop's state in the
//! processor's registers only if no call anywhere in it could disturb them.

use std::mem::take;

use crate::machine::Frame;
use crate::{Address, Machine, Op, Str};

/// Why the inner loop ended.
#[derive(PartialEq)]
pub(crate) enum Exit {
    OutOfFuel,
    /// The next instruction needs more. Nothing that it would not repeat has been done.
    Declined,
}

impl Machine {
    #[inline(never)]
    pub(crate) fn compute(&mut self, tank: &mut i64) -> Exit {
        let code = &self.bytecode.code[..];
        let store = &mut self.store;
        let (ints, reals) = (&mut *store.ints, &mut *store.reals);
        let mut fuel = *tank;
        let mut rest = code[self.at as usize..].iter();

        macro_rules! int {
            ($register:expr) => {
                ints[usize::from($register)]
            };
        }
        macro_rules! real {
            ($register:expr) => {
                reals[usize::from($register)]
            };
        }
        macro_rules! text {
            ($register:expr) => {
                store.texts[usize::from($register)]
            };
        }
        macro_rules! array {
            ($bank:ident, $register:expr) => {
                store.$bank[usize::from($register)]
            };
        }
        macro_rules! or_decline {
            ($option:expr) => {
                match $option {
                    Some(value) => value,
                    None => break,
                }
            };
        }
        macro_rules! require {
            ($condition:expr) => {
                or_decline!($condition.then_some(()))
            };
        }
        macro_rules! jump {
            ($to:expr) => {{
                let to: Address = $to;
                fuel -= 1;
                if fuel < 0 {
                    std::hint::cold_path();
                    self.at = to;
                    return Exit::OutOfFuel;
                }
                rest = code[to as usize..].iter();
            }};
            ($to:expr, if $condition:expr) => {
                if $condition {
                    jump!($to)
                }
            };
        }

        loop {
            // As the loop's condition, this test would cost every instruction one more jump.
            let op = rest.next().expect("code ends with a jump");
            match *op {
                Op::LoadInt(to, value) => int!(to) = value,
                Op::CopyInt(to, from) => int!(to) = int!(from),
                Op::CopyReal(to, from) => real!(to) = real!(from),
                Op::CopyText(to, from) => {
                    require!(to != from && text!(to).let_go());
                    let copy = text!(from).clone();
                    text!(to).fill(copy);
                }
                Op::MoveText(to, from) => {
                    require!(to != from && text!(to).let_go());
                    let moved = take(&mut text!(from));
                    text!(to).fill(moved);
                }
                Op::ClearText(to) => {
                    require!(text!(to).let_go());
                    text!(to).fill(Str::default());
                }
                Op::IntToReal(to, from) => real!(to) = int!(from).into(),
                Op::RealToInt(to, from) => int!(to) = truncate(real!(from)),
                Op::IntToChar(to, from) => int!(to) = int!(from) & 0xff,

                Op::Add(to, a, b) => int!(to) = int!(a).wrapping_add(int!(b)),
                Op::Subtract(to, a, b) => int!(to) = int!(a).wrapping_sub(int!(b)),
                Op::Multiply(to, a, b) => int!(to) = int!(a).wrapping_mul(int!(b)),
                Op::Divide(to, a, b) => {
                    require!(int!(b) != 0);
                    int!(to) = int!(a).wrapping_div(int!(b));
                }
                Op::Remainder(to, a, b) => {
                    require!(int!(b) != 0);
                    int!(to) = int!(a).wrapping_rem(int!(b));
                }
                Op::And(to, a, b) => int!(to) = int!(a) & int!(b),
                Op::Or(to, a, b) => int!(to) = int!(a) | int!(b),
                Op::Xor(to, a, b) => int!(to) = int!(a) ^ int!(b),
                Op::ShiftLeft(to, a, b) => int!(to) = int!(a).wrapping_shl(int!(b) as u32),
                Op::ShiftRight(to, a, b) => int!(to) = int!(a).wrapping_shr(int!(b) as u32),
                Op::Min(to, a, b) => int!(to) = int!(a).min(int!(b)),
                Op::Max(to, a, b) => int!(to) = int!(a).max(int!(b)),
                Op::Abs(to, a) => int!(to) = int!(a).wrapping_abs(),

                Op::AddReal(to, a, b) => real!(to) = real!(a) + real!(b),
                Op::SubtractReal(to, a, b) => real!(to) = real!(a) - real!(b),
                Op::MultiplyReal(to, a, b) => real!(to) = real!(a) * real!(b),
                Op::DivideReal(to, a, b) => {
                    require!(real!(b) != 0.0);
                    real!(to) = real!(a) / real!(b);
                }
                Op::MultiplyAddReal(to, a, b, c) => real!(to) = real!(a) * real!(b) + real!(c),
                // `f64::min` and `f64::max` are calls in wasm.
                Op::MinReal(to, a, b) => {
                    let (a, b) = (real!(a), real!(b));
                    real!(to) = if b < a || a.is_nan() { b } else { a };
                }
                Op::MaxReal(to, a, b) => {
                    let (a, b) = (real!(a), real!(b));
                    real!(to) = if b > a || a.is_nan() { b } else { a };
                }
                Op::AbsReal(to, a) => real!(to) = real!(a).abs(),
                Op::NegateReal(to, a) => real!(to) = -real!(a),
                Op::SquareRoot(_, a) if real!(a) < 0.0 => break,
                Op::SquareRoot(to, a) => real!(to) = real!(a).sqrt(),

                Op::AppendChar(to, code) => require!(text!(to).push_short(int!(code))),
                Op::Length(to, of) => int!(to) = text!(of).len() as i32,
                Op::GetChar(to, of, at) => int!(to) = or_decline!(text!(of).ascii_at(int!(at))),

                Op::GetInt(to, of, at) => {
                    int!(to) = or_decline!(array!(int_arrays, of).copied(int!(at)));
                }
                Op::GetReal(to, of, at) => {
                    real!(to) = or_decline!(array!(real_arrays, of).copied(int!(at)));
                }
                Op::GetText(to, of, at) => {
                    let element = or_decline!(array!(text_arrays, of).existing(int!(at)));
                    require!(text!(to).let_go());
                    let to = &mut text!(to);
                    to.fill(element.clone());
                }
                Op::SetInt(of, at, from) => {
                    require!(array!(int_arrays, of).set_within_capacity(int!(at), int!(from)));
                }
                Op::SetReal(of, at, from) => {
                    require!(array!(real_arrays, of).set_within_capacity(int!(at), real!(from)));
                }
                Op::ClearInts(of) => array!(int_arrays, of).clear(),
                Op::ClearReals(of) => array!(real_arrays, of).clear(),

                Op::Jump(to) => jump!(to),
                Op::JumpInt(when, a, to) => jump!(to, if (int!(a) != 0) == when),
                Op::JumpReal(when, a, to) => jump!(to, if (real!(a) != 0.0) == when),
                Op::JumpText(when, a, to) => jump!(to, if text!(a).is_empty() != when),
                Op::JumpChar(when, of, at, to) => {
                    jump!(to, if (or_decline!(text!(of).ascii_at(int!(at))) != 0) == when);
                }
                Op::JumpIntElement(when, of, at, to) => {
                    let element = or_decline!(array!(int_arrays, of).copied(int!(at)));
                    jump!(to, if (element != 0) == when);
                }
                Op::JumpEqual(a, b, to) => jump!(to, if int!(a) == int!(b)),
                Op::JumpUnequal(a, b, to) => jump!(to, if int!(a) != int!(b)),
                Op::JumpLess(a, b, to) => jump!(to, if int!(a) < int!(b)),
                Op::JumpLessOrEqual(a, b, to) => jump!(to, if int!(a) <= int!(b)),
                Op::JumpEqualReal(when, a, b, to) => jump!(to, if (real!(a) == real!(b)) == when),
                Op::JumpLessReal(when, a, b, to) => jump!(to, if (real!(a) < real!(b)) == when),
                Op::JumpLessOrEqualReal(when, a, b, to) => {
                    jump!(to, if (real!(a) <= real!(b)) == when);
                }
                Op::JumpEqualText(when, a, b, to) => jump!(to, if (text!(a) == text!(b)) == when),
                Op::JumpLessText(when, a, b, to) => {
                    jump!(to, if text!(a).cmp(&text!(b)).is_lt() == when);
                }
                Op::JumpEqualElement(when, of, at, b, to) => {
                    let element = or_decline!(array!(text_arrays, of).existing(int!(at)));
                    jump!(to, if (*element == text!(b)) == when);
                }
                Op::LoopLess(counter, step, limit, to) => {
                    let count = int!(counter).wrapping_add(int!(step));
                    int!(counter) = count;
                    jump!(to, if count < int!(limit));
                }
                Op::LoopLessOrEqual(counter, step, limit, to) => {
                    let count = int!(counter).wrapping_add(int!(step));
                    int!(counter) = count;
                    jump!(to, if count <= int!(limit));
                }
                Op::Switch(value, table) => {
                    jump!(self.bytecode.switches[table as usize].target(int!(value)));
                }

                Op::Call(to) => {
                    require!(self.calls.len() < self.calls.capacity());
                    let resume = (code.len() - rest.len()) as Address;
                    self.calls.push(Frame { from: resume - 1, resume });
                    jump!(to);
                }
                Op::Return => jump!(or_decline!(self.calls.pop()).resume),

                Op::LoadReal(..) | Op::LoadText(..) | Op::Append(..) | Op::SetChar(..) => break,
                Op::TakeText(..) | Op::SetText(..) | Op::PutText(..) | Op::ClearTexts(_) => break,
                Op::Builtin(_) | Op::Object(_) | Op::JumpObject(..) | Op::LoopObjects(..) => break,
                Op::Break | Op::End => break,
            }
        }
        self.at = (code.len() - rest.len() - 1) as Address;
        *tank = fuel;
        Exit::Declined
    }
}

/// Out of range gives the lowest int, as on the x86 processors that EAGLE ran on.
#[inline(always)]
pub fn truncate(value: f64) -> i32 {
    if value < 2_147_483_648.0 { value as i32 } else { i32::MIN }
}
