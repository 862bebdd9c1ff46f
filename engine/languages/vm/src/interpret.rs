//! The outer loop: what allocates, fails, or needs the environment.

use std::mem::take;

use crate::compute::Exit;
use crate::machine::Frame;
use crate::{Address, Environment, Fault, Frames, Interrupt, Machine, Op, Register, Stop, Str};

/// Text of this many bytes costs about as much to copy as one turn of a loop.
const BYTES_PER_FUEL: usize = 32;

impl Machine {
    pub(crate) fn interpret(&mut self, environment: &mut dyn Environment, mut fuel: i64) -> Stop {
        loop {
            if self.compute(&mut fuel) == Exit::OutOfFuel {
                return Stop::OutOfFuel;
            }
            let op = match self.bytecode.code[self.at as usize] {
                Op::Break => return Stop::Breakpoint,
                Op::End | Op::Return => return Stop::Ended,
                op => op,
            };
            fuel -= 1;
            match self.execute(op, environment, &mut fuel) {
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

    /// Carries out an instruction that the inner loop declined, and gives the next address.
    #[inline(always)]
    fn execute(
        &mut self,
        op: Op,
        environment: &mut dyn Environment,
        fuel: &mut i64,
    ) -> Result<Address, Interrupt> {
        let (store, next) = (&mut self.store, self.at + 1);
        let r: fn(Register) -> usize = usize::from;
        let branch = |is_taken, to| Ok(if is_taken { to } else { next });
        match op {
            Op::Builtin(site) => {
                let site = &self.bytecode.calls[site as usize];
                let frames = Frames { at: self.at, calls: &self.calls };
                *fuel -= i64::from(environment.call(site, store, frames)?);
            }
            Op::Object(op) => environment.object(op, store)?,
            Op::JumpObject(when, object, to) => {
                return branch(environment.is_valid(object) == when, to);
            }
            Op::LoopObjects(object, cursor, to) => {
                return branch(environment.advance(cursor, object), to);
            }
            Op::LoadReal(to, literal) | Op::LoadText(to, literal) => {
                store.load(to, &self.bytecode.literals[literal as usize]);
            }
            Op::Call(to) => {
                self.calls.push(Frame { from: self.at, resume: next });
                return Ok(to);
            }

            Op::CopyText(to, from) => store.texts[r(to)] = store.texts[r(from)].clone(),
            Op::MoveText(to, from) => store.texts[r(to)] = take(&mut store.texts[r(from)]),
            Op::ClearText(to) => store.texts[r(to)] = Str::default(),
            Op::Append(to, tail) => *fuel -= append(&mut store.texts, r(to), r(tail))?,
            Op::AppendChar(to, code) => store.texts[r(to)].push_code(store.ints[r(code)])?,
            Op::GetChar(to, of, at) => {
                store.ints[r(to)] = store.texts[r(of)].code_at(store.ints[r(at)])?;
            }
            Op::SetChar(of, at, code) => {
                store.texts[r(of)].set_code(store.ints[r(at)], store.ints[r(code)])?;
            }
            Op::JumpChar(when, of, at, to) => {
                return branch((store.texts[r(of)].code_at(store.ints[r(at)])? != 0) == when, to);
            }

            Op::GetText(to, of, at) => {
                store.texts[r(to)] = store.text_arrays[r(of)].get(store.ints[r(at)])?;
            }
            Op::TakeText(to, of, at) => {
                store.texts[r(to)] = take(store.text_arrays[r(of)].at(store.ints[r(at)])?);
            }
            Op::SetInt(of, at, from) => {
                *store.int_arrays[r(of)].at(store.ints[r(at)])? = store.ints[r(from)];
            }
            Op::SetReal(of, at, from) => {
                *store.real_arrays[r(of)].at(store.ints[r(at)])? = store.reals[r(from)];
            }
            Op::SetText(of, at, from) => {
                *store.text_arrays[r(of)].at(store.ints[r(at)])? = store.texts[r(from)].clone();
            }
            Op::PutText(of, at, from) => {
                let element = store.text_arrays[r(of)].at(store.ints[r(at)])?;
                *element = take(&mut store.texts[r(from)]);
            }
            Op::ClearTexts(of) => store.text_arrays[r(of)].clear(),
            Op::JumpEqualElement(when, of, at, other, to) => {
                let element = store.text_arrays[r(of)].get(store.ints[r(at)])?;
                return branch((element == store.texts[r(other)]) == when, to);
            }

            // The inner loop declines these only when they fail.
            Op::Divide(..) | Op::Remainder(..) | Op::DivideReal(..) => {
                return Err(Fault::DivisionByZero.into());
            }
            Op::SquareRoot(_, of) => {
                return Err(Fault::invalid_argument("sqrt", &[store.reals[r(of)]]).into());
            }
            Op::GetInt(.., at) | Op::GetReal(.., at) | Op::JumpIntElement(.., at, _) => {
                return Err(Fault::NegativeArrayIndex(store.ints[r(at)]).into());
            }
            _ => unreachable!("the inner loop declines no other instruction"),
        }
        Ok(next)
    }
}

/// Gives the fuel that the append cost.
fn append(texts: &mut [Str], to: usize, tail: usize) -> Result<i64, Fault> {
    let tail = texts[tail].clone();
    let text = &mut texts[to];
    let before = text.as_bytes().as_ptr();
    text.append(&tail)?;
    let moved = if text.as_bytes().as_ptr() == before { tail.len() } else { text.len() };
    Ok((moved / BYTES_PER_FUEL) as i64)
}
