//! A recursive-descent parser that always yields a tree.
//!
//! After an error it carries on as if the missing token were there, and stays quiet until it has
//! read a token that it expected. Recovery never skips a brace.

mod definition;
mod expression;
mod statement;

use crate::lexer::{Keyword, Token, TokenKind, lex_from};
use crate::{Diagnostic, MAX_DEPTH, Name, Span, Stmt};

/// Beyond this many errors, the file is probably not a program.
const MAX_ERRORS: usize = 200;
/// Warnings must not crowd out the error that keeps a program from running.
const ROOM_FOR_WARNINGS: usize = MAX_ERRORS / 2;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parse {
    pub tree: Vec<Stmt>,
    /// In the order of the file. May include warnings.
    pub errors: Vec<Diagnostic>,
    pub comments: Vec<Span>,
}

impl Parse {
    /// Whether there are so many errors that the parser may have left some out.
    pub fn may_omit_errors(&self) -> bool {
        self.errors.len() >= ROOM_FOR_WARNINGS
    }
}

/// Parses one file. Included files are not read.
pub fn parse(source: &str) -> Parse {
    if u32::try_from(source.len()).is_err() {
        let errors = vec![Diagnostic::error(Span::at(0), "the file is larger than 4 GB")];
        return Parse { errors, ..Parse::default() };
    }
    parse_from(source, 0)
}

/// `start` is where a top-level statement starts.
pub(crate) fn parse_from(source: &str, start: u32) -> Parse {
    let mut parser = Parser::new(source, start);
    let tree = parser.file();
    parser.errors.sort_by_key(|error| error.span.start);
    Parse { tree, errors: parser.errors, comments: parser.comments }
}

struct Parser<'a> {
    source: &'a str,
    /// Without comments; the last is `End`.
    tokens: Vec<Token>,
    position: usize,
    /// The end of the last token read.
    last_end: u32,
    comments: Vec<Span>,
    errors: Vec<Diagnostic>,
    recovering: bool,
    in_function: bool,
    /// How many nodes enclose the one being parsed.
    depth: u32,
    /// The depth of the deepest node in the current operand. An operator that follows an operand
    /// pushes all of it one level down, which `depth` does not see.
    deepest: u32,
}

impl<'a> Parser<'a> {
    fn new(source: &'a str, start: u32) -> Self {
        let mut parser = Self {
            source,
            tokens: Vec::with_capacity((source.len() - start as usize) / 3),
            position: 0,
            last_end: start,
            comments: Vec::new(),
            errors: Vec::new(),
            recovering: false,
            in_function: false,
            depth: 0,
            deepest: 0,
        };
        for token in lex_from(source, start) {
            match token.kind {
                TokenKind::LineComment | TokenKind::BlockComment { closed: true } => {
                    parser.comments.push(token.span)
                }
                TokenKind::BlockComment { closed: false } => {
                    parser.comments.push(token.span);
                    let opening = Span::new(token.span.start, token.span.start + 2);
                    parser.report(Diagnostic::error(opening, "this comment has no closing '*/'"));
                }
                TokenKind::Unknown => parser.report(stray_character(token.span, source)),
                _ => parser.tokens.push(token),
            }
        }
        parser.tokens.push(Token { kind: TokenKind::End, span: Span::at(source.len() as u32) });
        parser
    }

    fn nth(&self, ahead: usize) -> Token {
        self.tokens[(self.position + ahead).min(self.tokens.len() - 1)]
    }

    fn kind(&self) -> TokenKind {
        self.tokens[self.position].kind
    }

    fn span(&self) -> Span {
        self.tokens[self.position].span
    }

    fn text(&self) -> &'a str {
        self.span().text(self.source)
    }

    fn at(&self, kind: TokenKind) -> bool {
        self.kind() == kind
    }

    /// Reads a token that fits the grammar.
    fn bump(&mut self) -> Span {
        self.recovering = false;
        self.skip()
    }

    fn skip(&mut self) -> Span {
        let span = self.span();
        if !self.at(TokenKind::End) {
            self.position += 1;
            self.last_end = span.end;
        }
        span
    }

    fn eat(&mut self, kind: TokenKind) -> bool {
        let found = self.at(kind);
        if found {
            self.bump();
        }
        found
    }

    fn eat_keyword(&mut self, keyword: Keyword) -> bool {
        self.eat(TokenKind::Keyword(keyword))
    }

    /// From `start` to the last token read.
    fn since(&self, start: u32) -> Span {
        Span::new(start.min(self.last_end), self.last_end)
    }

    /// Whether a line break comes before the token that is `ahead` tokens on.
    fn starts_line(&self, ahead: usize) -> bool {
        let from = if ahead == 0 { self.last_end } else { self.nth(ahead - 1).span.end };
        Span::new(from, self.nth(ahead).span.start).text(self.source).contains(['\n', '\r'])
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        let room = if diagnostic.is_error() { MAX_ERRORS } else { ROOM_FOR_WARNINGS };
        if self.errors.len() < room {
            self.errors.push(diagnostic);
        }
    }

    /// Reports an error unless it follows from the one before.
    fn fail(&mut self, diagnostic: Diagnostic) {
        if !std::mem::replace(&mut self.recovering, true) {
            self.report(diagnostic);
        }
    }

    fn expected(&self, wanted: &str) -> Diagnostic {
        let found = match self.kind() {
            TokenKind::End => "the end of the file".to_owned(),
            TokenKind::String { .. } => "a string".to_owned(),
            _ => format!("'{}'", self.text()),
        };
        // What is missing at the end of a line is shown there, not on the next line.
        let missing_before = self.position > 0 && (self.at(TokenKind::End) || self.starts_line(0));
        let span = if missing_before { self.tokens[self.position - 1].span } else { self.span() };
        Diagnostic::error(span, format!("expected {wanted}, found {found}"))
    }

    fn expect(&mut self, kind: TokenKind, text: &str) -> bool {
        let found = self.eat(kind);
        if !found {
            self.fail(self.expected(&format!("'{text}'")).with_fix(Span::at(self.last_end), text));
        }
        found
    }

    fn name(&mut self, wanted: &str) -> Name {
        if self.at(TokenKind::Name) {
            return Name { text: self.text().to_owned(), span: self.bump() };
        }
        let mut error = self.expected(wanted);
        let missing = Span::at(self.last_end);
        if matches!(self.kind(), TokenKind::Keyword(_)) && !self.starts_line(0) {
            error = error.with_hint(format!("'{}' is a keyword", self.text()));
            self.skip();
        }
        self.fail(error);
        Name { text: String::new(), span: missing }
    }

    /// Goes one level down. The caller goes back up with `leave`.
    fn enter(&mut self) {
        self.depth += 1;
        self.deepest = self.deepest.max(self.depth);
        self.check_depth();
    }

    fn leave(&mut self) {
        self.depth -= 1;
    }

    /// Notes that the operand just parsed becomes the child of a new node.
    fn wrap(&mut self) {
        self.deepest += 1;
        self.check_depth();
    }

    /// Gives up on the rest of a file that nests too deeply.
    fn check_depth(&mut self) {
        if self.deepest > MAX_DEPTH && !self.at(TokenKind::End) {
            let message = format!("the program nests more than {MAX_DEPTH} levels deep");
            self.errors.push(
                Diagnostic::error(self.span(), message)
                    .with_hint("move a part into a function or a variable"),
            );
            self.position = self.tokens.len() - 1;
            self.recovering = true;
        }
    }
}

/// A list grows in steps of four or more, and most hold one or two items. Spare room would be a
/// fifth of the tree.
fn fitted<T>(mut list: Vec<T>) -> Vec<T> {
    list.shrink_to_fit();
    list
}

fn stray_character(span: Span, source: &str) -> Diagnostic {
    let character = span.text(source).chars().next().unwrap_or_default();
    let code = u32::from(character);
    let message = if character.is_control() || character.is_whitespace() {
        format!("unexpected invisible character U+{code:04X}")
    } else {
        format!("unexpected character '{character}'")
    };
    let error = Diagnostic::error(span, message);
    // Word processors and web pages put these in place of the plain characters.
    let plain = match character {
        '“' | '”' | '„' => "\"",
        '‘' | '’' => "'",
        '–' | '—' | '−' => "-",
        _ if character.is_whitespace() => " ",
        _ if character.is_alphabetic() => {
            return error.with_hint("names use only A to Z, a to z, digits and '_'");
        }
        _ => return error,
    };
    error.with_hint(format!("write a plain '{plain}'")).with_fix(span, plain)
}
