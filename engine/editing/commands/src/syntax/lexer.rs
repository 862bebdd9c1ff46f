//! Words, points and semicolons; quotes, comments and continued lines.

use super::number::{Keys, Number, parse_click};
use crate::fault::Outcome;

/// More than any point needs, so that a text full of `(` is still read in linear time.
const LONGEST_POINT: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Word {
    pub text: String,
    /// A quoted word is never a keyword, a number or an orientation.
    pub is_quoted: bool,
}

/// A point: a click of the mouse, in EAGLE's terms.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Click {
    pub keys: Keys,
    /// `None` for `(@)`, the mouse position.
    pub position: Option<(Number, Number)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Token {
    Word(Word),
    Click(Click),
    /// A `LAYER` line in the middle of a command, which then goes on.
    Layer(String),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Position {
    pub offset: usize,
    pub line: u32,
    /// Whether the next word is the first of a line that does not continue the one before.
    pub starts_line: bool,
}

pub(crate) struct Lexer<'a> {
    pub text: &'a str,
    pub at: Position,
}

impl<'a> Lexer<'a> {
    pub fn rest(&self) -> &'a str {
        &self.text[self.at.offset..]
    }

    pub fn advance(&mut self, bytes: usize) {
        let lines = self.rest().as_bytes()[..bytes].iter().filter(|byte| **byte == b'\n').count();
        self.at.line += lines as u32;
        self.at.offset += bytes;
    }

    /// Skips blanks, comments and continuations; returns the character after them.
    pub fn peek(&mut self) -> Option<char> {
        loop {
            let rest = self.rest();
            let next = rest.chars().next()?;
            if let Some(length) = continuation(rest) {
                self.advance(length);
            } else if next == '#' {
                self.advance(rest.find('\n').unwrap_or(rest.len()));
            } else if is_blank(next) {
                self.at.starts_line |= next == '\n';
                self.advance(next.len_utf8());
            } else {
                return Some(next);
            }
        }
    }

    /// The word or point that [`Self::peek`] has found.
    pub fn token(&mut self) -> Outcome<Token> {
        self.at.starts_line = false;
        let rest = self.rest();
        if let Some((click, length)) = click(rest) {
            self.advance(length);
            return Ok(Token::Click(click));
        }
        if rest.starts_with('(') {
            let shown = rest.split_inclusive([')', '\n']).next().unwrap_or(rest);
            let shown: String = shown.trim_end().chars().take(60).collect();
            return Err(fault!("{shown} is not a point; write two numbers, as in (1.5 2)"));
        }
        let mut word = Word { text: String::new(), is_quoted: rest.starts_with('\'') };
        if word.is_quoted {
            self.quoted(&mut word.text)?;
            if !self.rest().starts_with(['@', '.']) {
                return Ok(Token::Word(word));
            }
        }
        while let Some(next) = self.rest().chars().next() {
            let rest = self.rest();
            if is_blank(next)
                || next == ';'
                || click(rest).is_some()
                || continuation(rest).is_some()
            {
                break;
            } else if next == '\'' && word.text.ends_with(['-', '+', '@', '.']) {
                self.quoted(&mut word.text)?;
            } else if next == '\'' && is_closed_on_its_line(rest) {
                break;
            } else {
                word.text.push(next);
                self.at.offset += next.len_utf8();
            }
        }
        Ok(Token::Word(word))
    }

    fn quoted(&mut self, text: &mut String) -> Outcome {
        self.advance(1);
        loop {
            let rest = self.rest();
            let Some(stop) = rest.find(['\'', '\\']) else {
                return Err("a quote is never closed; write an apostrophe in a text as ''".into());
            };
            // XML cannot hold other control characters.
            text.extend(rest[..stop].chars().filter(|it| *it >= ' ' || matches!(it, '\n' | '\t')));
            self.advance(stop);
            let rest = &rest[stop..];
            if let Some(length) = continuation(rest) {
                self.advance(length);
            } else if rest.starts_with("''") {
                text.push('\'');
                self.advance(2);
            } else {
                self.advance(1);
                if rest.starts_with('\'') {
                    return Ok(());
                }
                text.push('\\');
            }
        }
    }
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || character.is_control()
}

/// Tells `TEXT'a b'` from `TEXT don't`.
fn is_closed_on_its_line(text: &str) -> bool {
    text[1..].chars().find(|next| matches!(next, '\'' | '\n' | ';')) == Some('\'')
}

/// The length of a backslash that ends its line, with the line end.
fn continuation(text: &str) -> Option<usize> {
    let after = text.strip_prefix('\\')?.trim_start_matches([' ', '\t']);
    let after = if after.is_empty() { after } else { after.strip_prefix('\n')? };
    Some(text.len() - after.len())
}

fn click(text: &str) -> Option<(Click, usize)> {
    let inside = text.strip_prefix('(')?;
    let end = inside.bytes().take(LONGEST_POINT).position(|byte| byte == b')')?;
    Some((parse_click(&inside[..end])?, end + 2))
}
