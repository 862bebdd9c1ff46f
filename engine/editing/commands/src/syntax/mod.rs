//! Command text as words and points. Nothing here knows a design.

mod args;
mod lexer;
mod number;

pub(crate) use args::{Args, keyword, unescape};
pub(crate) use lexer::{Click, Lexer, Position, Token, Word};
pub(crate) use number::{Number, Turn};
