use eyrie_vm::Bank;

/// An index into [`Catalog::types`](crate::catalog::Catalog::types).
pub type TypeId = u16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Void,
    Char,
    Int,
    Real,
    String,
    Object(TypeId),
    /// Fits everywhere: the type of an expression with an error, and of `any` parameters.
    Any,
}

impl Type {
    pub fn is_integral(self) -> bool {
        matches!(self, Self::Char | Self::Int)
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Char | Self::Int | Self::Real)
    }

    pub(crate) fn bank(self) -> Bank {
        match self {
            Self::Void | Self::Char | Self::Int | Self::Any => Bank::Int,
            Self::Real => Bank::Real,
            Self::String => Bank::Text,
            Self::Object(_) => Bank::Object,
        }
    }

    pub(crate) fn array_bank(self) -> Bank {
        match self.bank() {
            Bank::Real => Bank::Reals,
            Bank::Text => Bank::Texts,
            Bank::Object => Bank::Objects,
            _ => Bank::Ints,
        }
    }
}
