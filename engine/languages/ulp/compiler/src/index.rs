//! What the compiler learnt about a program, for the editor and the debugger.

use eyrie_vm::{Address, Slot};

use crate::{FileId, Location, Type, TypeId};

/// An index into [`Index::definitions`].
pub type DefinitionId = usize;
/// An index into [`Index::scopes`]. The program's top level is 0.
pub type ScopeId = u32;

#[derive(Clone, Debug, Default)]
pub struct Index {
    /// In the order of the source.
    pub definitions: Vec<Definition>,
    /// Every use of a name, but not its definition.
    pub references: Vec<Reference>,
    pub scopes: Vec<Scope>,
    /// The type of each expression, except whole arrays and conditions that only steer a jump.
    pub types: Vec<(Location, Type)>,
    /// Each `#include`'s quoted path and the file that it names.
    pub includes: Vec<(Location, FileId)>,
    /// For each instruction, where it comes from.
    pub origins: Vec<Origin>,
    /// The first instruction of each statement and of each loop's next turn, ascending.
    pub statements: Vec<(Address, Location)>,
}

#[derive(Clone, Debug)]
pub struct Definition {
    pub name: String,
    pub kind: Kind,
    /// Of the value, the elements or the function's result.
    pub ty: Type,
    /// Of the name.
    pub location: Location,
    pub scope: ScopeId,
    /// The first instruction that follows it.
    pub address: Address,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Variable(Variable),
    Constant(i32),
    Function(Function),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Variable {
    pub slot: Slot,
    pub is_array: bool,
    pub numeric: bool,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    Parameter,
    /// The variable of a loop member.
    Loop,
    /// The variable of a context such as `board(B)`.
    Context,
    /// A builtin that can only be read.
    Fixed,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    pub parameters: Vec<DefinitionId>,
    pub entry: Address,
    pub result: Slot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reference {
    pub location: Location,
    pub symbol: Symbol,
    /// Whether this use only stores a value and does not read the old one.
    pub is_write: bool,
}

/// The numbers are positions in the catalogue's lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    Defined(DefinitionId),
    Builtin(u16),
    Constant(u16),
    Type(TypeId),
    Member { owner: TypeId, member: u16 },
}

#[derive(Clone, Debug)]
pub struct Scope {
    pub parent: Option<ScopeId>,
    pub location: Location,
    pub kind: ScopeKind,
    pub definitions: Vec<DefinitionId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ScopeKind {
    Block,
    Function(String),
    /// A dialog object's statement, with its first instruction.
    Action(Address),
}

#[derive(Clone, Copy, Debug)]
pub struct Origin {
    pub location: Location,
    pub scope: ScopeId,
}

impl Index {
    /// The scope and those around it, the innermost first.
    pub fn enclosing(&self, scope: ScopeId) -> impl Iterator<Item = &Scope> {
        let scope_of = |id: ScopeId| &self.scopes[id as usize];
        std::iter::successors(Some(scope_of(scope)), move |scope| scope.parent.map(scope_of))
    }

    /// What is defined where this instruction stands: the innermost and latest first.
    pub fn visible_at(&self, address: Address) -> impl Iterator<Item = DefinitionId> {
        let scope = self.origins.get(address as usize).map_or(0, |origin| origin.scope);
        let all = self.enclosing(scope).flat_map(|scope| scope.definitions.iter().rev().copied());
        all.filter(move |&id| self.definitions[id].address <= address)
    }
}
