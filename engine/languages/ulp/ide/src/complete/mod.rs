//! Completion: decides from the tokens before the cursor what kind of word fits.

mod code;
mod strings;

use eyrie_syntax::{DIRECTIVES, Span, Token, TokenKind};

use crate::{Completion, Completions, File, Kind, Position};

/// More would only slow the editor down; the list is asked for again with the next letter.
const MAX_ITEMS: usize = 200;

/// Collects the items that fit what is typed.
struct Offer<'a> {
    typed: &'a str,
    /// Each with whether it starts with what is typed.
    items: Vec<(bool, Completion)>,
    prefixed: usize,
    is_partial: bool,
}

impl Offer<'_> {
    /// `item` is built only if the label holds the typed letters in their order.
    fn add(&mut self, label: &str, item: impl FnOnce() -> Completion) {
        let mut letters = label.chars();
        if !self
            .typed
            .chars()
            .all(|typed| letters.any(|letter| letter.eq_ignore_ascii_case(&typed)))
        {
            return;
        }
        let is_prefixed = label
            .get(..self.typed.len())
            .is_some_and(|start| start.eq_ignore_ascii_case(self.typed));
        if (if is_prefixed { self.prefixed } else { self.items.len() }) < MAX_ITEMS {
            self.prefixed += usize::from(is_prefixed);
            self.items.push((is_prefixed, item()));
        } else {
            self.is_partial = true;
        }
    }

    fn add_word(&mut self, label: &str, kind: Kind, detail: &str, text: Option<String>) {
        self.add(label, || Completion {
            label: label.to_owned(),
            kind,
            detail: detail.to_owned(),
            about: String::new(),
            text,
            snippet: None,
        });
    }
}

impl File<'_> {
    pub fn complete(&self, at: Position) -> Option<Completions> {
        let offset = self.offset(at);
        let mut tokens = self.tokens_before(offset)?;
        let word = tokens.pop_if(|last| match last.kind {
            TokenKind::String { closed: true } => offset < last.span.end,
            TokenKind::Name | TokenKind::Keyword(_) | TokenKind::Directive => {
                offset <= last.span.end
            }
            TokenKind::String { .. }
            | TokenKind::Char { .. }
            | TokenKind::Int
            | TokenKind::Real => offset <= last.span.end,
            _ => false,
        });
        let Token { kind, mut span } =
            word.unwrap_or(Token { kind: TokenKind::Name, span: Span::at(offset) });
        if let TokenKind::String { closed } = kind {
            span = Span::new(span.start + 1, if closed { span.end - 1 } else { offset });
        }
        let typed = self.text(Span::new(span.start, offset));
        let mut offer = Offer { typed, items: Vec::new(), prefixed: 0, is_partial: false };
        match kind {
            TokenKind::Name | TokenKind::Keyword(_) => self.offer_code(&tokens, span, &mut offer),
            TokenKind::String { .. } if !typed.contains('\n') => {
                self.offer_strings(&tokens, &mut offer)
            }
            TokenKind::Directive => DIRECTIVES
                .iter()
                .for_each(|word| offer.add_word(&format!("#{word}"), Kind::Keyword, "", None)),
            _ => {}
        }
        offer.items.sort_by_key(|(is_prefixed, _)| !is_prefixed);
        let items: Vec<_> = offer.items.into_iter().map(|(_, item)| item).collect();
        let mut range = self.range(span);
        range.end = if range.end.line == range.start.line { range.end } else { at };
        (!items.is_empty()).then_some(Completions { range, items, is_partial: offer.is_partial })
    }
}
