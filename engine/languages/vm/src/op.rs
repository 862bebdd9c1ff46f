//! The instruction set. Each operand's bank follows from the instruction, so values carry no tags.

/// An index into one bank of the [`Store`](crate::Store).
pub type Register = u16;
/// An index into the code.
pub type Address = u32;

type R = Register;

/// The destination comes first, and a jump's target last.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    LoadInt(R, i32),
    /// From the bytecode's list of literals.
    LoadReal(R, u32),
    LoadText(R, u32),
    CopyInt(R, R),
    CopyReal(R, R),
    CopyText(R, R),
    /// Like a copy, but empties the source, so that the text stays unshared and cheap to extend.
    MoveText(R, R),
    ClearText(R),
    IntToReal(R, R),
    RealToInt(R, R),
    IntToChar(R, R),

    Add(R, R, R),
    Subtract(R, R, R),
    Multiply(R, R, R),
    Divide(R, R, R),
    Remainder(R, R, R),
    And(R, R, R),
    Or(R, R, R),
    Xor(R, R, R),
    ShiftLeft(R, R, R),
    ShiftRight(R, R, R),
    Min(R, R, R),
    Max(R, R, R),
    Abs(R, R),

    AddReal(R, R, R),
    SubtractReal(R, R, R),
    MultiplyReal(R, R, R),
    DivideReal(R, R, R),
    /// `a * b + c`, rounded after each step.
    MultiplyAddReal(R, R, R, R),
    MinReal(R, R, R),
    MaxReal(R, R, R),
    AbsReal(R, R),
    NegateReal(R, R),
    SquareRoot(R, R),

    Append(R, R),
    AppendChar(R, R),
    Length(R, R),
    /// Destination, string, index.
    GetChar(R, R, R),
    /// String, index, value.
    SetChar(R, R, R),

    /// Destination, array, index.
    GetInt(R, R, R),
    GetReal(R, R, R),
    GetText(R, R, R),
    /// Empties the element, as `MoveText` does its source.
    TakeText(R, R, R),
    /// Array, index, value.
    SetInt(R, R, R),
    SetReal(R, R, R),
    SetText(R, R, R),
    /// Empties the value's register.
    PutText(R, R, R),
    ClearInts(R),
    ClearReals(R),
    ClearTexts(R),

    Jump(Address),
    /// These jump if the test's outcome equals the flag.
    JumpInt(bool, R, Address),
    JumpReal(bool, R, Address),
    JumpText(bool, R, Address),
    JumpObject(bool, R, Address),
    /// String, index.
    JumpChar(bool, R, R, Address),
    /// Array, index.
    JumpIntElement(bool, R, R, Address),
    JumpEqual(R, R, Address),
    JumpUnequal(R, R, Address),
    JumpLess(R, R, Address),
    JumpLessOrEqual(R, R, Address),
    JumpEqualReal(bool, R, R, Address),
    JumpLessReal(bool, R, R, Address),
    JumpLessOrEqualReal(bool, R, R, Address),
    JumpEqualText(bool, R, R, Address),
    JumpLessText(bool, R, R, Address),
    /// Array, index, string: the step of a linear search, without copying the element.
    JumpEqualElement(bool, R, R, R, Address),
    /// Counter, step, limit: adds the step, and jumps while the counter is within the limit.
    LoopLess(R, R, R, Address),
    LoopLessOrEqual(R, R, R, Address),
    /// Object, cursor: jumps if the cursor gave another object.
    LoopObjects(R, R, Address),
    /// Value, and the index of a table in the bytecode.
    Switch(R, u32),

    Call(Address),
    Return,
    /// The index of a call site in the bytecode.
    Builtin(u32),
    Object(ObjectOp),
    /// Stands in for the instruction under a breakpoint.
    Break,
    End,
}

/// Objects are kept by the environment, so it carries out these instructions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ObjectOp {
    Clear(R),
    Copy(R, R),
    /// Destination, array, index.
    Get(R, R, R),
    /// Array, index, value.
    Set(R, R, R),
    ClearArray(R),
    /// Reads a data member. The member's type says which banks `to` and `index` are in.
    Member {
        to: R,
        object: R,
        member: u16,
        index: Option<R>,
    },
    /// Starts a loop member.
    Open {
        cursor: R,
        object: R,
        member: u16,
        argument: Option<R>,
    },
}

impl Op {
    /// Where the instruction may jump to.
    pub fn target_mut(&mut self) -> Option<&mut Address> {
        match self {
            Self::Jump(to)
            | Self::JumpInt(.., to)
            | Self::JumpReal(.., to)
            | Self::JumpText(.., to)
            | Self::JumpObject(.., to)
            | Self::JumpChar(.., to)
            | Self::JumpIntElement(.., to)
            | Self::JumpEqual(.., to)
            | Self::JumpUnequal(.., to)
            | Self::JumpLess(.., to)
            | Self::JumpLessOrEqual(.., to)
            | Self::JumpEqualReal(.., to)
            | Self::JumpLessReal(.., to)
            | Self::JumpLessOrEqualReal(.., to)
            | Self::JumpEqualText(.., to)
            | Self::JumpLessText(.., to)
            | Self::JumpEqualElement(.., to)
            | Self::LoopLess(.., to)
            | Self::LoopLessOrEqual(.., to)
            | Self::LoopObjects(.., to) => Some(to),
            _ => None,
        }
    }
}
