//! The formatter. It writes every token and comment back in order and chooses only the white
//! space between them, so it cannot change what a program means.
//!
//! Statements, braces, indentation and spacing follow one style. Line breaks inside a statement
//! are the author's.

mod layout;
mod print;

use crate::{Diagnostic, Token, lex, parse};

/// Formats a file, with the kind of line end that its first line has.
///
/// A file with a syntax error is not formatted; the result is then its first error.
pub fn format(source: &str) -> Result<String, Diagnostic> {
    let parsed = parse(source);
    if let Some(error) = parsed.errors.into_iter().find(Diagnostic::is_error) {
        return Err(error);
    }
    let (comments, tokens): (Vec<Token>, Vec<Token>) =
        lex(source).partition(|token| token.kind.is_comment());
    let marks = layout::marks(source, &tokens, &parsed.tree);
    Ok(print::print(source, &tokens, &marks, &comments))
}
