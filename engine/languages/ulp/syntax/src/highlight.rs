//! The colours that the tokens alone decide.

use std::ops::Range;

use eyrie_language::help::{Colour, Lexicon, LineState};

use crate::{Span, TokenKind, lex};

/// The first eight of [`Colour`], in its order: those that need no compiler.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Comment,
    Keyword,
    Type,
    Directive,
    Number,
    String,
    /// A name before a parenthesis.
    Function,
    /// A name after a dot.
    Member,
}

impl Class {
    pub fn name(self) -> &'static str {
        Colour::from(self).name()
    }
}

impl From<Class> for Colour {
    fn from(class: Class) -> Self {
        Self::ALL[class as usize]
    }
}

/// ULP for an editor that has no compiler at hand.
pub const LEXICON: &dyn Lexicon = &Ulp;

struct Ulp;

impl Lexicon for Ulp {
    fn name(&self) -> &'static str {
        eyrie_text::ULP
    }

    fn colour_line(&self, state: &mut LineState, line: &str) -> Vec<(Range<usize>, Colour)> {
        const OPEN: [&str; 3] = ["", "/*", "\""];
        let (spans, left_open) = highlight_line(OPEN.get(usize::from(*state)).unwrap_or(&""), line);
        *state = OPEN.iter().position(|open| *open == left_open).unwrap_or(0) as LineState;
        spans.into_iter().map(|(span, class)| (span.range(), class.into())).collect()
    }

    fn word_pattern(&self) -> &'static str {
        r"#?\w+"
    }

    fn completion_triggers(&self) -> &'static [char] {
        &['.', '"', '#', '/']
    }
}

/// The parts of `source` that have a colour, in order.
pub fn highlight(source: &str) -> Vec<(Span, Class)> {
    let mut after_dot = false;
    let classes = lex(source).filter_map(|token| {
        let is_member = std::mem::replace(&mut after_dot, token.kind == TokenKind::Dot);
        let class = match token.kind {
            TokenKind::LineComment | TokenKind::BlockComment { .. } => Class::Comment,
            TokenKind::Keyword(keyword) if keyword.is_type() => Class::Type,
            TokenKind::Keyword(_) => Class::Keyword,
            TokenKind::Directive => Class::Directive,
            TokenKind::Int | TokenKind::Real => Class::Number,
            TokenKind::Char { .. } | TokenKind::String { .. } => Class::String,
            TokenKind::Name if is_member => Class::Member,
            TokenKind::Name if token.span.text(source).starts_with("UL_") => Class::Type,
            TokenKind::Name if source[token.span.range().end..].trim_start().starts_with('(') => {
                Class::Function
            }
            _ => return None,
        };
        Some((token.span, class))
    });
    classes.collect()
}

/// Highlights one line without its line end.
///
/// `open` is the delimiter of the comment or string that the line before left open, or empty. The
/// same is returned for the next line.
pub fn highlight_line(open: &str, line: &str) -> (Vec<(Span, Class)>, &'static str) {
    let text = format!("{open}{line}\n");
    let left_open = match lex(&text).last() {
        Some(last) if last.kind == (TokenKind::BlockComment { closed: false }) => "/*",
        Some(last)
            if last.kind == (TokenKind::String { closed: false })
                && last.span.range().end == text.len() =>
        {
            "\""
        }
        _ => "",
    };
    let in_line = |offset: u32| offset.saturating_sub(open.len() as u32).min(line.len() as u32);
    let spans = highlight(&text)
        .into_iter()
        .map(|(span, class)| (Span::new(in_line(span.start), in_line(span.end)), class));
    (spans.filter(|(span, _)| !span.is_empty()).collect(), left_open)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_and_strings_carry_over_to_the_next_line() {
        let mut state = 0;
        let lines = ["if /* ä", "", "*/ f(E.x, \"a\\", "b\" \"c", "1"].map(|line| {
            LEXICON
                .colour_line(&mut state, line)
                .into_iter()
                .map(|(bytes, colour)| format!("{}:{}", colour.name(), &line[bytes]))
                .collect::<Vec<_>>()
                .join(" ")
        });
        let third = "comment:*/ function:f member:x string:\"a\\";
        assert_eq!(
            lines,
            ["keyword:if comment:/* ä", "", third, "string:b\" string:\"c", "number:1"]
        );
    }
}
