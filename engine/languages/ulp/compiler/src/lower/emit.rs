//! Collects instructions, and hands out registers and labels.

use eyrie_vm::{Address, Bank, Bytecode, Constant, Op, Register, Slot};
use rustc_hash::FxHashMap;

use crate::index::Origin;

/// Constants get registers of their own up to here in each bank; later ones are loaded when used.
const POOLED_CONSTANTS: usize = 20_000;

/// Stands in a jump until [`Emitter::finish`] puts the address there.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Label(pub Address);

/// Registers for intermediate values that are free again.
#[derive(Default)]
pub(super) struct Spare([Vec<Register>; Bank::COUNT]);

#[derive(PartialEq, Eq, Hash)]
enum Key {
    Int(i32),
    Real(u64),
    Text(String),
}

pub(super) struct Emitter {
    pub bytecode: Bytecode,
    /// Each function and action has its own, so that a call never disturbs its caller's.
    pub spare: Spare,
    origins: Vec<Origin>,
    first: usize,
    labels: Vec<Address>,
    last_bound: usize,
    pool: FxHashMap<Key, Register>,
    pooled: [usize; Bank::COUNT],
    exhausted: bool,
}

impl Emitter {
    /// New code follows whatever the bytecode holds.
    pub fn new(bytecode: Bytecode) -> Self {
        Self {
            first: bytecode.code.len(),
            last_bound: bytecode.code.len(),
            bytecode,
            spare: Spare::default(),
            origins: Vec::new(),
            labels: Vec::new(),
            pool: FxHashMap::default(),
            pooled: [0; Bank::COUNT],
            exhausted: false,
        }
    }

    pub fn finish(mut self) -> (Bytecode, Vec<Origin>) {
        for target in self.bytecode.code[self.first..].iter_mut().filter_map(Op::target_mut) {
            *target = self.labels[*target as usize];
        }
        (self.bytecode, self.origins)
    }

    pub fn push(&mut self, op: Op, origin: Origin) {
        self.bytecode.code.push(op);
        self.origins.push(origin);
    }

    pub fn here(&self) -> Address {
        self.bytecode.code.len() as Address
    }

    pub fn label(&mut self) -> Label {
        self.labels.push(0);
        Label(self.labels.len() as Address - 1)
    }

    pub fn bind(&mut self, label: Label) {
        self.labels[label.0 as usize] = self.entry();
    }

    /// The next address, as a place that control may reach from elsewhere.
    pub fn entry(&mut self) -> Address {
        self.last_bound = self.bytecode.code.len();
        self.here()
    }

    /// The last instruction, if it is the only way to get here.
    pub fn last(&mut self) -> Option<&mut Op> {
        let is_only_way = self.bytecode.code.len() > self.last_bound;
        self.bytecode.code.last_mut().filter(|_| is_only_way)
    }

    /// Makes the last instruction write to `to` in place of `from`, which saves a copy.
    pub fn redirect(&mut self, from: Slot, to: Register) -> bool {
        let written = match self.last().copied() {
            Some(Op::Builtin(site)) => {
                let result = self.bytecode.calls[site as usize].result.as_mut();
                result.map(|Slot { bank, register }| (*bank, register))
            }
            _ => self.last().and_then(destination),
        };
        let written = written.filter(|(bank, at)| (*bank, **at) == (from.bank, from.register));
        written.map(|(_, register)| *register = to).is_some()
    }

    pub fn register(&mut self, bank: Bank) -> Register {
        let size = &mut self.bytecode.sizes[bank as usize];
        let Ok(register) = Register::try_from(*size) else {
            self.exhausted = true;
            return 0;
        };
        *size += 1;
        register
    }

    pub fn is_exhausted(&self) -> bool {
        self.exhausted
    }

    pub fn temporary(&mut self, bank: Bank) -> Register {
        self.spare.0[bank as usize].pop().unwrap_or_else(|| self.register(bank))
    }

    pub fn free(&mut self, bank: Bank, register: Register) {
        self.spare.0[bank as usize].push(register);
    }

    /// A register that always holds the constant, while there is room for one.
    pub fn pooled(&mut self, constant: &Constant) -> Option<Register> {
        let (bank, key) = match constant {
            Constant::Int(value) => (Bank::Int, Key::Int(*value)),
            Constant::Real(value) => (Bank::Real, Key::Real(value.to_bits())),
            Constant::Text(text) => (Bank::Text, Key::Text(text.clone())),
        };
        if let Some(&register) = self.pool.get(&key) {
            return Some(register);
        }
        if self.pooled[bank as usize] == POOLED_CONSTANTS {
            return None;
        }
        self.pooled[bank as usize] += 1;
        let register = self.register(bank);
        self.pool.insert(key, register);
        self.bytecode.constants.push((register, constant.clone()));
        Some(register)
    }

    /// The instruction that puts the constant into a register.
    pub fn load(&mut self, to: Register, constant: &Constant) -> Op {
        if let Constant::Int(value) = constant {
            return Op::LoadInt(to, *value);
        }
        let is_real = matches!(constant, Constant::Real(_));
        if let Some(from) = self.pooled(constant) {
            return if is_real { Op::CopyReal(to, from) } else { Op::CopyText(to, from) };
        }
        let literal = self.bytecode.literals.len() as u32;
        self.bytecode.literals.push(constant.clone());
        if is_real { Op::LoadReal(to, literal) } else { Op::LoadText(to, literal) }
    }
}

/// The register that an instruction overwrites without reading it.
fn destination(op: &mut Op) -> Option<(Bank, &mut Register)> {
    use Op::*;
    Some(match op {
        RealToInt(to, _) | IntToChar(to, _) | Abs(to, _) | Length(to, _) => (Bank::Int, to),
        Add(to, ..) | Subtract(to, ..) | Multiply(to, ..) | Divide(to, ..) => (Bank::Int, to),
        Remainder(to, ..) | And(to, ..) | Or(to, ..) | Xor(to, ..) => (Bank::Int, to),
        ShiftLeft(to, ..) | ShiftRight(to, ..) | Min(to, ..) | Max(to, ..) => (Bank::Int, to),
        GetChar(to, ..) | GetInt(to, ..) => (Bank::Int, to),
        IntToReal(to, _) | AbsReal(to, _) | NegateReal(to, _) | SquareRoot(to, _) => {
            (Bank::Real, to)
        }
        AddReal(to, ..) | SubtractReal(to, ..) | MultiplyReal(to, ..) => (Bank::Real, to),
        DivideReal(to, ..) | MultiplyAddReal(to, ..) | GetReal(to, ..) => (Bank::Real, to),
        MinReal(to, ..) | MaxReal(to, ..) => (Bank::Real, to),
        GetText(to, ..) => (Bank::Text, to),
        _ => return None,
    })
}
