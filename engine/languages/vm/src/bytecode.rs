//! A compiled program: instructions and the tables they refer to.

use crate::{Address, Op, Register};

/// ULP has no recursion, so every variable has one register for the whole run.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bytecode {
    pub code: Vec<Op>,
    /// Registers that hold a constant from the start.
    pub constants: Vec<(Register, Constant)>,
    /// What `LoadReal` and `LoadText` read.
    pub literals: Vec<Constant>,
    pub calls: Vec<CallSite>,
    pub switches: Vec<Switch>,
    /// How many registers each [`Bank`] needs.
    pub sizes: [usize; Bank::COUNT],
}

#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    Int(i32),
    Real(f64),
    Text(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bank {
    Int,
    Real,
    Text,
    Object,
    Ints,
    Reals,
    Texts,
    Objects,
    Cursor,
}

impl Bank {
    pub const COUNT: usize = Self::Cursor as usize + 1;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Slot {
    pub bank: Bank,
    pub register: Register,
}

/// One call of a builtin.
#[derive(Clone, Debug, PartialEq)]
pub struct CallSite {
    pub builtin: u16,
    pub phase: Phase,
    pub arguments: Vec<Argument>,
    pub result: Option<Slot>,
    /// Code that the builtin may have run later, such as a button's statement.
    pub action: Option<Address>,
}

/// A builtin that governs a statement is called before it and after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Enter,
    /// The statement is over, or was left by a jump.
    Leave,
    /// The statement ran to its end, and the builtin now gives its result. Its argument is an int
    /// that an action's `return` sets; while it stays set, the enclosing function returns too.
    Finish,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Argument {
    pub slot: Slot,
    /// For an array element passed by reference: the register that holds its index.
    pub element: Option<Register>,
    /// The name, if the argument is a variable that was passed by reference.
    pub variable: Option<Box<str>>,
    /// Whether the variable was defined as `numeric`.
    pub numeric: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Switch {
    /// Sorted by value.
    pub cases: Vec<(i32, Address)>,
    pub otherwise: Address,
}

impl Switch {
    #[inline(always)]
    pub fn target(&self, value: i32) -> Address {
        let found = self.cases.binary_search_by_key(&value, |case| case.0);
        found.map_or(self.otherwise, |at| self.cases[at].1)
    }
}
