//! Tests of the lexer, the parser and the formatter.

mod errors;
mod formatting;
mod grammar;
mod robustness;
