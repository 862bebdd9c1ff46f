//! Command text as statements of words and points. Nothing here knows a design.

mod args;
mod lexer;
mod number;
mod statement;

pub(crate) use args::{Args, keyword};
pub(crate) use lexer::{Click, Token, Word};
pub(crate) use number::{Number, Turn};
pub(crate) use statement::{Reader, Statement};
