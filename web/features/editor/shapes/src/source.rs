//! What a lexicon says.

use std::ops::Range;

use eyrie_language::help::{Colour, Lexicon};
use serde::Serialize;

/// Monaco's `LanguageConfiguration`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Configuration {
    comments: Comments,
    brackets: [[&'static str; 2]; 3],
    auto_closing_pairs: [Pair; 5],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Comments {
    line_comment: &'static str,
    block_comment: [&'static str; 2],
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Pair {
    open: &'static str,
    close: &'static str,
    not_in: [&'static str; 2],
}

/// All but the pattern of a word, which is no plain data.
pub fn configuration(lexicon: &dyn Lexicon) -> Configuration {
    let pairs @ [braces, brackets, parentheses, ..] =
        [["{", "}"], ["[", "]"], ["(", ")"], ["\""; 2], ["'"; 2]];
    let (line_comment, block_comment) = (lexicon.line_comment(), lexicon.block_comment());
    let not_in = ["string", "comment"];
    Configuration {
        comments: Comments { line_comment, block_comment },
        brackets: [braces, brackets, parentheses],
        auto_closing_pairs: pairs.map(|[open, close]| Pair { open, close, not_in }),
    }
}

/// It lasts until the next one starts.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Token {
    /// In UTF-16 units.
    start_index: u32,
    scopes: &'static str,
}

/// They cover the line, with no scope where it has no colour.
pub fn tokens(line: &str, coloured: Vec<(Range<usize>, Colour)>) -> Vec<Token> {
    let (mut tokens, mut done, mut start_index) = (Vec::new(), 0, 0);
    let mut add_up_to = |end: usize, scopes| {
        if let Some(text) = line.get(done..end).filter(|text| !text.is_empty()) {
            tokens.push(Token { start_index, scopes });
            (done, start_index) = (end, start_index + text.encode_utf16().count() as u32);
        }
    };
    for (bytes, colour) in coloured {
        add_up_to(bytes.start, "");
        add_up_to(bytes.end, colour.name());
    }
    add_up_to(line.len(), "");
    tokens
}

/// Monaco's `SemanticTokensLegend`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Legend {
    token_types: [&'static str; Colour::ALL.len()],
    token_modifiers: [&'static str; 0],
}

/// What the numbers in semantic tokens stand for.
pub fn legend() -> Legend {
    Legend { token_types: Colour::ALL.map(Colour::name), token_modifiers: [] }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tokens_cover_the_line_and_count_utf16_units() {
        let found = tokens(" \"😀\"1;", vec![(1..7, Colour::String), (7..8, Colour::Number)]);
        let starts: Vec<_> = found.iter().map(|token| (token.start_index, token.scopes)).collect();
        assert_eq!(starts, [(0, ""), (1, "string"), (5, "number"), (6, "")]);
    }
}
