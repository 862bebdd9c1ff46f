//! The interpreter's loop.

use std::mem::take;

use crate::machine::Frame;
use crate::{Address, Environment, Fault, Frames, Interrupt, Machine, Op, Stop, Str};

/// Text of this many bytes costs about as much to copy as one turn of a loop.
const BYTES_PER_FUEL: usize = 32;

impl Machine {
    pub(crate) fn interpret(&mut self, environment: &mut dyn Environment, mut fuel: i64) -> Stop {
        loop {
            if let Some(stop) = self.compute(&mut fuel) {
                return stop;
            }
            match self.delegate(environment, &mut fuel) {
                Ok(next) => {
                    let jumped = next != self.at + 1;
                    self.at = next;
                    // Only a jump ends the slice here, so that passing a breakpoint is one step.
                    if fuel < 0 && (jumped || self.bytecode.code[next as usize] != Op::Break) {
                        return Stop::OutOfFuel;
                    }
                }
                Err(Interrupt::Fault(fault)) => return Stop::Failed(fault),
                Err(Interrupt::Suspend) => return Stop::Suspended,
                Err(Interrupt::Invoke(action)) => {
                    self.calls.push(Frame { from: self.at, resume: self.at });
                    self.at = action;
                    return Stop::OutOfFuel;
                }
            }
        }
    }

    /// Carries out one of the instructions that `compute` leaves, and gives the next address.
    #[inline]
    fn delegate(
        &mut self,
        environment: &mut dyn Environment,
        fuel: &mut i64,
    ) -> Result<Address, Interrupt> {
        *fuel -= 1;
        match self.bytecode.code[self.at as usize] {
            Op::Builtin(site) => {
                let site = &self.bytecode.calls[site as usize];
                let frames = Frames { at: self.at, calls: &self.calls };
                *fuel -= i64::from(environment.call(site, &mut self.store, frames)?);
            }
            Op::Object(op) => environment.object(op, &mut self.store)?,
            Op::JumpObject(when, object, to) if environment.is_valid(object) == when => {
                return Ok(to);
            }
            Op::LoopObjects(object, cursor, to) if environment.advance(cursor, object) => {
                return Ok(to);
            }
            Op::LoadReal(to, literal) | Op::LoadText(to, literal) => {
                self.store.load(to, &self.bytecode.literals[literal as usize]);
            }
            _ => {}
        }
        Ok(self.at + 1)
    }

    /// Runs the instructions that need only the store. `None` means that the next one needs more.
    ///
    /// It is one long function so that the position, the fuel and the banks stay in registers.
    #[inline(never)]
    fn compute(&mut self, tank: &mut i64) -> Option<Stop> {
        let code = &self.bytecode.code[..];
        let store = &mut self.store;
        let (ints, reals) = (&mut *store.ints, &mut *store.reals);
        let mut fuel = *tank;
        let mut next = self.at as usize;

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
        macro_rules! stop {
            ($stop:expr) => {{
                self.at = (next - 1) as Address;
                *tank = fuel;
                return $stop;
            }};
        }
        macro_rules! attempt {
            ($result:expr) => {
                match $result {
                    Ok(value) => value,
                    Err(fault) => stop!(failed(fault)),
                }
            };
        }
        macro_rules! jump {
            ($to:expr) => {{
                next = $to as usize;
                fuel -= 1;
                if fuel < 0 {
                    std::hint::cold_path();
                    self.at = next as Address;
                    return Some(Stop::OutOfFuel);
                }
            }};
            ($to:expr, if $condition:expr) => {
                if $condition {
                    jump!($to)
                }
            };
        }
        macro_rules! divisor {
            ($value:expr, $zero:expr) => {{
                let value = $value;
                if value == $zero {
                    stop!(failed(Fault::DivisionByZero));
                }
                value
            }};
        }

        loop {
            let op = &code[next];
            next += 1;
            match *op {
                Op::LoadInt(to, value) => int!(to) = value,
                Op::CopyInt(to, from) => int!(to) = int!(from),
                Op::CopyReal(to, from) => real!(to) = real!(from),
                Op::CopyText(to, from) => text!(to) = text!(from).clone(),
                Op::MoveText(to, from) => text!(to) = take(&mut text!(from)),
                Op::ClearText(to) => text!(to) = Str::default(),
                Op::IntToReal(to, from) => real!(to) = int!(from).into(),
                Op::RealToInt(to, from) => int!(to) = truncate(real!(from)),
                Op::IntToChar(to, from) => int!(to) = int!(from) & 0xff,

                Op::Add(to, a, b) => int!(to) = int!(a).wrapping_add(int!(b)),
                Op::Subtract(to, a, b) => int!(to) = int!(a).wrapping_sub(int!(b)),
                Op::Multiply(to, a, b) => int!(to) = int!(a).wrapping_mul(int!(b)),
                Op::Divide(to, a, b) => int!(to) = int!(a).wrapping_div(divisor!(int!(b), 0)),
                Op::Remainder(to, a, b) => int!(to) = int!(a).wrapping_rem(divisor!(int!(b), 0)),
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
                Op::DivideReal(to, a, b) => real!(to) = real!(a) / divisor!(real!(b), 0.0),
                Op::MultiplyAddReal(to, a, b, c) => real!(to) = real!(a) * real!(b) + real!(c),
                Op::MinReal(to, a, b) => real!(to) = real!(a).min(real!(b)),
                Op::MaxReal(to, a, b) => real!(to) = real!(a).max(real!(b)),
                Op::AbsReal(to, a) => real!(to) = real!(a).abs(),
                Op::NegateReal(to, a) => real!(to) = -real!(a),
                Op::SquareRoot(to, a) => {
                    if real!(a) < 0.0 {
                        stop!(failed(Fault::invalid_argument("sqrt", &[real!(a)])));
                    }
                    real!(to) = real!(a).sqrt();
                }

                Op::Append(to, tail) => fuel -= attempt!(append(&mut store.texts, to, tail)),
                Op::AppendChar(to, code) => {
                    attempt!(text!(to).push_code(int!(code)));
                }
                Op::Length(to, of) => int!(to) = text!(of).len() as i32,
                Op::GetChar(to, of, at) => int!(to) = attempt!(text!(of).code_at(int!(at))),
                Op::SetChar(of, at, code) => attempt!(text!(of).set_code(int!(at), int!(code))),

                Op::GetInt(to, of, at) => int!(to) = attempt!(array!(int_arrays, of).get(int!(at))),
                Op::GetReal(to, of, at) => {
                    real!(to) = attempt!(array!(real_arrays, of).get(int!(at)));
                }
                Op::GetText(to, of, at) => {
                    text!(to) = attempt!(array!(text_arrays, of).get(int!(at)));
                }
                Op::TakeText(to, of, at) => {
                    text!(to) = take(attempt!(array!(text_arrays, of).at(int!(at))));
                }
                Op::SetInt(of, at, from) => {
                    *attempt!(array!(int_arrays, of).at(int!(at))) = int!(from);
                }
                Op::SetReal(of, at, from) => {
                    *attempt!(array!(real_arrays, of).at(int!(at))) = real!(from);
                }
                Op::SetText(of, at, from) => {
                    *attempt!(array!(text_arrays, of).at(int!(at))) = text!(from).clone();
                }
                Op::PutText(of, at, from) => {
                    let element = attempt!(array!(text_arrays, of).at(int!(at)));
                    *element = take(&mut text!(from));
                }
                Op::ClearInts(of) => array!(int_arrays, of).clear(),
                Op::ClearReals(of) => array!(real_arrays, of).clear(),
                Op::ClearTexts(of) => array!(text_arrays, of).clear(),

                Op::Jump(to) => jump!(to),
                Op::JumpInt(when, a, to) => jump!(to, if (int!(a) != 0) == when),
                Op::JumpReal(when, a, to) => jump!(to, if (real!(a) != 0.0) == when),
                Op::JumpText(when, a, to) => jump!(to, if text!(a).is_empty() != when),
                Op::JumpChar(when, of, at, to) => {
                    jump!(to, if (attempt!(text!(of).code_at(int!(at))) != 0) == when);
                }
                Op::JumpIntElement(when, of, at, to) => {
                    jump!(to, if (attempt!(array!(int_arrays, of).get(int!(at))) != 0) == when);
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
                Op::JumpLessText(when, a, b, to) => jump!(to, if (text!(a) < text!(b)) == when),
                Op::JumpEqualElement(when, of, at, b, to) => {
                    let equal = match attempt!(array!(text_arrays, of).peek(int!(at))) {
                        Some(element) => *element == text!(b),
                        None => text!(b).is_empty(),
                    };
                    jump!(to, if equal == when);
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
                    let resume = next as Address;
                    self.calls.push(Frame { from: resume - 1, resume });
                    jump!(to);
                }
                Op::Return => match self.calls.pop() {
                    Some(frame) => jump!(frame.resume),
                    None => stop!(Some(Stop::Ended)),
                },
                Op::Break => stop!(Some(Stop::Breakpoint)),
                Op::End => stop!(Some(Stop::Ended)),
                Op::Builtin(_)
                | Op::Object(_)
                | Op::JumpObject(..)
                | Op::LoopObjects(..)
                | Op::LoadReal(..)
                | Op::LoadText(..) => stop!(None),
            }
        }
    }
}

#[cold]
fn failed(fault: Fault) -> Option<Stop> {
    Some(Stop::Failed(fault))
}

/// Gives the fuel that the append cost.
#[inline(never)]
fn append(texts: &mut [Str], to: u16, tail: u16) -> Result<i64, Fault> {
    let tail = texts[usize::from(tail)].clone();
    let text = &mut texts[usize::from(to)];
    let before = text.as_bytes().as_ptr();
    text.append(&tail)?;
    let moved = if text.as_bytes().as_ptr() == before { tail.len() } else { text.len() };
    Ok((moved / BYTES_PER_FUEL) as i64)
}

/// Out of range gives the lowest int, as on the x86 processors that EAGLE ran on.
#[inline(always)]
pub fn truncate(value: f64) -> i32 {
    if value < 2_147_483_648.0 { value as i32 } else { i32::MIN }
}
