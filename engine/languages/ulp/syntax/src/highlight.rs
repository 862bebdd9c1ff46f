//! The colours that the tokens alone decide.

use crate::{Span, TokenKind, lex};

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
        match self {
            Self::Comment => "comment",
            Self::Keyword => "keyword",
            Self::Type => "type",
            Self::Directive => "directive",
            Self::Number => "number",
            Self::String => "string",
            Self::Function => "function",
            Self::Member => "member",
        }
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
        let mut open = "";
        let lines = ["if /* ä", "", "*/ f(E.x, \"a\\", "b\" \"c", "1"].map(|line| {
            let (spans, left_open) = highlight_line(open, line);
            open = left_open;
            spans
                .iter()
                .map(|(span, class)| format!("{}:{}", class.name(), span.text(line)))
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
