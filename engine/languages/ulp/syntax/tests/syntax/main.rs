//! Tests of the lexer, the parser and the formatter.

#![cfg(test)]

mod errors;
mod formatting;
mod grammar;
mod robustness;
