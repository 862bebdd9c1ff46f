//! Splits text into tokens. It never fails: what it cannot read is an `Unknown` token.

use crate::{BinaryOp, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    LineComment,
    BlockComment {
        closed: bool,
    },
    Name,
    Keyword(Keyword),
    /// `#` and the word after it.
    Directive,
    Int,
    Real,
    Char {
        closed: bool,
    },
    String {
        closed: bool,
    },
    /// Also the prefix `+` and `-`.
    Binary(BinaryOp),
    /// `=`, or `op=`.
    Assign(Option<BinaryOp>),
    Increment,
    Decrement,
    Not,
    Tilde,
    Question,
    Colon,
    Semicolon,
    Comma,
    Dot,
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
    Unknown,
    /// Follows the last token in the parser; the lexer does not yield it.
    End,
}

impl TokenKind {
    pub fn is_comment(self) -> bool {
        matches!(self, Self::LineComment | Self::BlockComment { .. })
    }
}

macro_rules! keywords {
    ($($variant:ident $text:literal)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Keyword { $($variant),* }

        impl Keyword {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn from_word(word: &str) -> Option<Self> {
                match word { $($text => Some(Self::$variant),)* _ => None }
            }

            pub fn as_str(self) -> &'static str {
                match self { $(Self::$variant => $text),* }
            }
        }
    };
}

keywords! {
    Break "break" Case "case" Char "char" Continue "continue" Default "default" Do "do"
    Else "else" Enum "enum" For "for" If "if" Int "int" Numeric "numeric" Real "real"
    Return "return" String "string" Switch "switch" Void "void" While "while"
}

impl Keyword {
    pub fn is_type(self) -> bool {
        matches!(
            self,
            Self::Char | Self::Int | Self::Numeric | Self::Real | Self::String | Self::Void
        )
    }
}

/// The words that may follow `#`.
pub const DIRECTIVES: [&str; 3] = ["include", "require", "usage"];

/// The tokens and comments of `source`, in order.
pub fn lex(source: &str) -> Lexer<'_> {
    lex_from(source, 0)
}

/// Like [`lex`], from `start` on, which must not lie inside a token.
pub fn lex_from(source: &str, start: u32) -> Lexer<'_> {
    Lexer { source, at: start as usize }
}

pub struct Lexer<'a> {
    source: &'a str,
    at: usize,
}

impl Iterator for Lexer<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        self.skip_whitespace();
        let start = self.at;
        let first = *self.source.as_bytes().get(start)?;
        self.at += 1;
        let kind = self.token(first, start);
        Some(Token { kind, span: Span::new(start as u32, self.at as u32) })
    }
}

impl Lexer<'_> {
    fn rest(&self) -> &[u8] {
        &self.source.as_bytes()[self.at..]
    }

    fn eat(&mut self, byte: u8) -> bool {
        let found = self.rest().first() == Some(&byte);
        self.at += usize::from(found);
        found
    }

    fn eat_while(&mut self, wanted: impl Fn(u8) -> bool) {
        self.at += self.rest().iter().take_while(|&&byte| wanted(byte)).count();
    }

    fn skip_whitespace(&mut self) {
        loop {
            self.at += match self.rest() {
                // DOS editors end a file with Ctrl-Z.
                [b' ' | b'\t'..=b'\r' | 0x1A, ..] | [b'\\', b'\n' | b'\r', ..] => 1,
                [0xEF, 0xBB, 0xBF, ..] => 3,
                _ => return,
            };
        }
    }

    fn token(&mut self, first: u8, start: usize) -> TokenKind {
        use {BinaryOp as Op, TokenKind as Kind};
        match first {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
                self.eat_while(is_word_byte);
                Keyword::from_word(&self.source[start..self.at]).map_or(Kind::Name, Kind::Keyword)
            }
            b'0'..=b'9' => self.number(first),
            b'.' if self.rest().first().is_some_and(u8::is_ascii_digit) => self.number(first),
            b'"' => Kind::String { closed: self.quoted(first) },
            b'\'' => Kind::Char { closed: self.quoted(first) },
            b'#' => {
                self.eat_while(|byte| byte == b' ' || byte == b'\t');
                self.eat_while(is_word_byte);
                Kind::Directive
            }
            b'/' if self.eat(b'/') => {
                self.at += memchr::memchr2(b'\n', b'\r', self.rest()).unwrap_or(self.rest().len());
                Kind::LineComment
            }
            b'/' if self.eat(b'*') => {
                let end = self.source[self.at..].find("*/");
                self.at += end.map_or(self.rest().len(), |end| end + 2);
                Kind::BlockComment { closed: end.is_some() }
            }
            b'+' if self.eat(b'+') => Kind::Increment,
            b'-' if self.eat(b'-') => Kind::Decrement,
            b'&' if self.eat(b'&') => Kind::Binary(Op::And),
            b'|' if self.eat(b'|') => Kind::Binary(Op::Or),
            b'<' if self.eat(b'<') => self.operator(Op::Shl),
            b'>' if self.eat(b'>') => self.operator(Op::Shr),
            b'<' => Kind::Binary(if self.eat(b'=') { Op::Le } else { Op::Lt }),
            b'>' => Kind::Binary(if self.eat(b'=') { Op::Ge } else { Op::Gt }),
            b'=' if self.eat(b'=') => Kind::Binary(Op::Eq),
            b'!' if self.eat(b'=') => Kind::Binary(Op::Ne),
            b'+' => self.operator(Op::Add),
            b'-' => self.operator(Op::Sub),
            b'*' => self.operator(Op::Mul),
            b'/' => self.operator(Op::Div),
            b'%' => self.operator(Op::Rem),
            b'&' => self.operator(Op::BitAnd),
            b'^' => self.operator(Op::BitXor),
            b'|' => self.operator(Op::BitOr),
            b'=' => Kind::Assign(None),
            b'!' => Kind::Not,
            b'~' => Kind::Tilde,
            b'?' => Kind::Question,
            b':' => Kind::Colon,
            b';' => Kind::Semicolon,
            b',' => Kind::Comma,
            b'.' => Kind::Dot,
            b'(' => Kind::OpenParen,
            b')' => Kind::CloseParen,
            b'[' => Kind::OpenBracket,
            b']' => Kind::CloseBracket,
            b'{' => Kind::OpenBrace,
            b'}' => Kind::CloseBrace,
            _ => {
                self.at = self.source.ceil_char_boundary(self.at);
                Kind::Unknown
            }
        }
    }

    fn operator(&mut self, op: BinaryOp) -> TokenKind {
        if self.eat(b'=') { TokenKind::Assign(Some(op)) } else { TokenKind::Binary(op) }
    }

    fn number(&mut self, first: u8) -> TokenKind {
        if first == b'0'
            && matches!(self.rest(), [b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit())
        {
            self.at += 1;
            self.eat_while(|byte| byte.is_ascii_hexdigit());
            return TokenKind::Int;
        }
        self.eat_while(|byte| byte.is_ascii_digit());
        let has_point = first == b'.' || self.eat(b'.');
        self.eat_while(|byte| byte.is_ascii_digit());
        let exponent = match self.rest() {
            [b'e' | b'E', b'0'..=b'9', ..] => 1,
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2,
            _ => 0,
        };
        self.at += exponent;
        self.eat_while(|byte| byte.is_ascii_digit());
        if has_point || exponent > 0 { TokenKind::Real } else { TokenKind::Int }
    }

    /// Reads up to the closing quote, or else to the end of the line.
    fn quoted(&mut self, quote: u8) -> bool {
        loop {
            self.at += match self.rest() {
                [] | [b'\n' | b'\r', ..] => return false,
                [b'\\', b'\r', b'\n', ..] => 3,
                [b'\\', _, ..] => 2,
                &[byte, ..] if byte == quote => return self.eat(quote),
                _ => 1,
            };
        }
    }
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}
