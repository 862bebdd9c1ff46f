//! What the compiler is told about the names that a program does not define itself.

mod declaration;

use rustc_hash::FxHashMap;

pub use declaration::{Declaration, Parameter};

use crate::{Type, TypeId};

#[derive(Debug, Default)]
pub struct Catalog {
    /// A call site names its builtin by the position in this list.
    builtins: Vec<Builtin>,
    constants: Vec<Constant>,
    types: Vec<ObjectType>,
    names: FxHashMap<&'static str, Name>,
    type_names: FxHashMap<&'static str, TypeId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Name {
    /// All overloads, in the order in which they are tried.
    Builtin(Vec<u16>),
    Constant(u16),
}

#[derive(Debug)]
pub struct Builtin {
    pub declaration: Declaration,
    pub about: &'static str,
    /// The chapter of the reference that it belongs to.
    pub topic: &'static str,
    pub form: Form,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Function,
    /// A function that is one instruction of the machine.
    Intrinsic(Intrinsic),
    /// A value that is fetched when the program starts, such as `argv` or `EAGLE_HOME`.
    Variable {
        writable: bool,
    },
    /// Governs the statement after it, as `output` and the layouts do.
    Block,
    /// `dlgDialog`: a block that is an expression too.
    Dialog,
    /// A dialog object. The statement after it is its action if it takes one, else a sibling.
    Widget {
        takes_action: bool,
    },
    /// `board` alone tests for a board, and `board(B)` names it for one statement.
    Context,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    Abs,
    Min,
    Max,
    SquareRoot,
    Length,
}

#[derive(Debug)]
pub struct Constant {
    pub name: &'static str,
    pub about: &'static str,
    pub topic: &'static str,
    pub value: eyrie_vm::Constant,
}

#[derive(Debug)]
pub struct ObjectType {
    pub name: &'static str,
    pub about: &'static str,
    pub members: Vec<Member>,
}

#[derive(Debug)]
pub struct Member {
    pub name: &'static str,
    pub about: &'static str,
    /// What an instruction calls it. Unique among all data members, or all loop members.
    pub id: u16,
    /// Of the value, or of the loop's variable.
    pub ty: Type,
    pub is_loop: bool,
    /// A data member's index, or a loop member's second argument.
    pub argument: Option<MemberArgument>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MemberArgument {
    pub ty: Type,
    pub required: bool,
}

impl Constant {
    pub fn ty(&self) -> Type {
        match self.value {
            eyrie_vm::Constant::Int(_) => Type::Int,
            eyrie_vm::Constant::Real(_) => Type::Real,
            eyrie_vm::Constant::Text(_) => Type::String,
        }
    }
}

impl Catalog {
    pub fn add_builtin(&mut self, builtin: Builtin) {
        let name = self.names.entry(builtin.declaration.name).or_insert(Name::Builtin(Vec::new()));
        if let Name::Builtin(overloads) = name {
            overloads.push(self.builtins.len() as u16);
        }
        self.builtins.push(builtin);
    }

    pub fn add_constant(&mut self, constant: Constant) {
        self.names.insert(constant.name, Name::Constant(self.constants.len() as u16));
        self.constants.push(constant);
    }

    /// Types get their ids in the order in which they are added.
    pub fn add_type(&mut self, object_type: ObjectType, other_names: &[&'static str]) {
        for name in other_names.iter().chain([&object_type.name]) {
            self.type_names.insert(name, self.types.len() as TypeId);
        }
        self.types.push(object_type);
    }

    pub fn builtins(&self) -> &[Builtin] {
        &self.builtins
    }

    pub fn constants(&self) -> &[Constant] {
        &self.constants
    }

    pub fn types(&self) -> &[ObjectType] {
        &self.types
    }

    pub fn find(&self, name: &str) -> Option<&Name> {
        self.names.get(name)
    }

    /// Every name of a builtin or constant, in no order.
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.names.keys().copied()
    }

    /// The type that a program means by this word.
    pub fn find_type(&self, name: &str) -> Option<Type> {
        Some(match name {
            "void" => Type::Void,
            "char" => Type::Char,
            "int" => Type::Int,
            "real" => Type::Real,
            "string" => Type::String,
            _ => Type::Object(*self.type_names.get(name)?),
        })
    }

    pub fn type_name(&self, ty: Type) -> &'static str {
        match ty {
            Type::Void => "void",
            Type::Char => "char",
            Type::Int => "int",
            Type::Real => "real",
            Type::String => "string",
            Type::Any => "any",
            Type::Object(id) => self.types[usize::from(id)].name,
        }
    }
}
