//! The one table of builtins. The compiler, the editor and the reference all read it.

use eyrie_compiler::catalog::{Form, Intrinsic};

use crate::call::{Call, Outcome};

pub(crate) type Body = fn(&mut Call) -> Outcome;

/// One chapter of builtins.
pub(crate) struct Topic {
    pub name: &'static str,
    pub builtins: &'static [Builtin],
}

pub(crate) struct Builtin {
    /// As `eyrie_compiler::catalog::Declaration` reads it. Those of one name are overloads, and
    /// the first that fits is called.
    pub declaration: &'static str,
    pub about: &'static str,
    pub meaning: Meaning,
}

pub(crate) enum Meaning {
    Int(i32),
    Real(f64),
    Text(&'static str),
    Intrinsic(Intrinsic),
    Code(Form, Body),
}

pub(crate) const fn function(
    declaration: &'static str,
    about: &'static str,
    body: Body,
) -> Builtin {
    statement(Form::Function, declaration, about, body)
}

/// The body is called once for each `Phase` of its form.
pub(crate) const fn statement(
    form: Form,
    declaration: &'static str,
    about: &'static str,
    body: Body,
) -> Builtin {
    Builtin { declaration, about, meaning: Meaning::Code(form, body) }
}

pub(crate) const fn intrinsic(
    declaration: &'static str,
    about: &'static str,
    instruction: Intrinsic,
) -> Builtin {
    Builtin { declaration, about, meaning: Meaning::Intrinsic(instruction) }
}

/// A value that is known before any run: `constant("PI", "…", Meaning::Real(PI))`.
pub(crate) const fn constant(name: &'static str, about: &'static str, value: Meaning) -> Builtin {
    Builtin { declaration: name, about, meaning: value }
}

/// A constant whose value is fetched when a program that uses it starts, such as `string usage`.
/// The body returns the value; for an array it fills argument 0 instead.
pub(crate) const fn fetched(declaration: &'static str, about: &'static str, body: Body) -> Builtin {
    statement(Form::Variable { writable: false }, declaration, about, body)
}

/// Like [`fetched`], but the program may assign to it.
pub(crate) const fn variable(
    declaration: &'static str,
    about: &'static str,
    body: Body,
) -> Builtin {
    statement(Form::Variable { writable: true }, declaration, about, body)
}
