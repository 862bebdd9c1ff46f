//! The syntax of EAGLE's User Language: text in, a tree and every error out.
//!
//! This crate sees one file at a time and knows nothing of builtins or of what names mean.

mod diagnostic;
mod format;
mod highlight;
mod lexer;
mod literal;
mod parser;
mod reparse;
mod span;
mod tree;
mod walk;

pub use diagnostic::{Diagnostic, Fix, Severity};
pub use format::format;
pub use highlight::{Class, LEXICON, highlight, highlight_line};
pub use lexer::{DIRECTIVES, Keyword, Lexer, Token, TokenKind, lex, lex_from};
pub use parser::{Parse, parse};
pub use reparse::reparse;
pub use span::{LineIndex, Span};
pub use tree::*;
pub use walk::Node;

/// How deeply statements and expressions may nest.
pub const MAX_DEPTH: u32 = 160;
