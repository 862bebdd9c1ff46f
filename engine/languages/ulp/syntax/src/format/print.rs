//! Writes tokens and comments out with the white space that their marks ask for.

use super::layout::{Gap, Mark, Role};
use crate::{BinaryOp, Span, Token, TokenKind as Kind};

const INDENT: &str = "  ";
/// Comments at the ends of neighbouring lines are aligned unless the lines differ by more.
const MAX_COMMENT_PADDING: usize = 32;

pub(super) fn print(source: &str, tokens: &[Token], marks: &[Mark], comments: &[Token]) -> String {
    let mut printer = Printer { source, ..Printer::default() };
    let mut comments = comments.iter().peekable();
    for (&token, &mark) in tokens.iter().zip(marks) {
        let level = mark.level.unwrap_or_else(|| printer.continuation_level(token.kind));
        let closes = matches!(token.kind, Kind::CloseBrace | Kind::CloseParen | Kind::CloseBracket);
        while let Some(&comment) = comments.next_if(|comment| comment.span.start < token.span.start)
        {
            printer.comment(comment, level + usize::from(closes));
        }
        printer.token(token, mark, level);
    }
    comments.for_each(|&comment| printer.comment(comment, 0));
    join(&printer.lines, line_end(source))
}

#[derive(Default)]
struct Line {
    level: usize,
    code: String,
    /// A `//` comment after the code.
    remark: String,
}

#[derive(Default)]
struct Printer<'a> {
    source: &'a str,
    lines: Vec<Line>,
    /// The last token or comment written.
    last: Option<(Token, Role)>,
    last_is_prefix: bool,
    after_operand: bool,
    line_has_token: bool,
    in_directive: bool,
    /// The level of a line that continues the current statement.
    continuation: usize,
    brackets: Vec<Bracket>,
}

struct Bracket {
    level: usize,
    outer_continuation: usize,
}

impl Printer<'_> {
    fn level(&self) -> usize {
        self.lines.last().map_or(0, |line| line.level)
    }

    fn continuation_level(&self, kind: Kind) -> usize {
        match kind {
            Kind::CloseBrace | Kind::CloseParen | Kind::CloseBracket => {
                self.brackets.last().map_or(0, |open| open.level)
            }
            Kind::OpenBrace => self.continuation.saturating_sub(2),
            _ => self.continuation,
        }
    }

    /// How many line breaks the author put before `next`.
    fn breaks_before(&self, next: Token) -> usize {
        let Some((last, _)) = self.last else { return 1 };
        let gap = Span::new(last.span.end, next.span.start).text(self.source);
        gap.matches(['\n', '\r']).count() - gap.matches("\r\n").count()
    }

    fn start_line(&mut self, level: usize, blank_before: bool) {
        if blank_before && self.last.is_some_and(|(_, role)| role != Role::BlockOpen) {
            self.lines.push(Line::default());
        }
        self.lines.push(Line { level, ..Line::default() });
        self.line_has_token = false;
    }

    fn write(&mut self, text: &str) {
        if let Some(line) = self.lines.last_mut() {
            line.code.push_str(text);
        }
    }

    fn comment(&mut self, comment: Token, level: usize) {
        let (breaks, text) =
            (self.breaks_before(comment), comment.span.text(self.source).trim_end());
        match self.lines.last_mut() {
            Some(line) if breaks == 0 && comment.kind == Kind::LineComment => {
                text.clone_into(&mut line.remark)
            }
            Some(line) if breaks == 0 => line.code.extend([" ", text]),
            _ => {
                self.start_line(level, breaks > 1);
                self.write(&align_stars(text, level, line_end(self.source)));
            }
        }
        self.last = Some((comment, Role::Other));
    }

    fn token(&mut self, token: Token, mark: Mark, level: usize) {
        let breaks = self.breaks_before(token);
        let after_comment = self.last.is_none_or(|(last, _)| last.kind.is_comment());
        let starts_line = match mark.gap {
            Gap::Break => breaks > 0 || self.line_has_token || mark.role == Role::BlockClose,
            Gap::Keep => breaks > 0,
            Gap::Join => breaks > 0 && after_comment,
        };
        if starts_line && self.in_directive && mark.level.is_none() {
            self.start_line(level.saturating_sub(2), breaks > 1);
            self.write(&" ".repeat("#usage ".len()));
        } else if starts_line {
            self.start_line(level, breaks > 1 && mark.role != Role::BlockClose);
        } else if self.needs_space(token, mark.role) {
            self.write(" ");
        }
        self.write(token.span.text(self.source));
        self.line_has_token = true;
        self.last = Some((token, mark.role));
        self.track(token.kind, mark);
    }

    /// Follows the brackets and operators that the next token's place depends on.
    fn track(&mut self, kind: Kind, mark: Mark) {
        if let Some(level) = mark.level {
            self.continuation = level + 2;
            self.after_operand = false;
            self.in_directive = kind == Kind::Directive;
        }
        match kind {
            Kind::OpenBrace | Kind::OpenParen | Kind::OpenBracket => {
                self.brackets
                    .push(Bracket { level: self.level(), outer_continuation: self.continuation });
                self.continuation = self.level() + if kind == Kind::OpenBrace { 1 } else { 2 };
            }
            Kind::CloseBrace | Kind::CloseParen | Kind::CloseBracket => {
                self.continuation = self.brackets.pop().map_or(0, |open| open.outer_continuation);
            }
            _ => {}
        }
        let is_step = matches!(kind, Kind::Increment | Kind::Decrement);
        self.last_is_prefix = !self.after_operand
            && (is_step
                || matches!(
                    kind,
                    Kind::Not | Kind::Tilde | Kind::Binary(BinaryOp::Add | BinaryOp::Sub)
                ));
        self.after_operand = match kind {
            Kind::Name | Kind::Int | Kind::Real | Kind::Char { .. } | Kind::String { .. } => true,
            Kind::CloseParen | Kind::CloseBracket | Kind::CloseBrace => true,
            _ => is_step && self.after_operand,
        };
    }

    fn needs_space(&self, next: Token, role: Role) -> bool {
        let Some((last, _)) = self.last else { return false };
        match (last.kind, next.kind) {
            (_, Kind::Comma | Kind::Semicolon | Kind::CloseParen | Kind::CloseBracket) => false,
            (Kind::BlockComment { .. }, _) => true,
            _ if role == Role::StatementStart => true,
            _ if role == Role::LabelColon => false,
            // Without a space these would read as other tokens.
            (Kind::Int, Kind::Dot) => true,
            (Kind::Binary(BinaryOp::Add), Kind::Binary(BinaryOp::Add) | Kind::Increment) => true,
            (Kind::Binary(BinaryOp::Sub), Kind::Binary(BinaryOp::Sub) | Kind::Decrement) => true,
            // `#require 6.02.01`
            (Kind::Real | Kind::Int, Kind::Real) => last.span.end != next.span.start,
            (Kind::OpenParen | Kind::OpenBracket | Kind::Dot, _)
            | (_, Kind::Dot | Kind::OpenBracket) => false,
            (Kind::OpenBrace, Kind::CloseBrace) | (Kind::Name, Kind::OpenParen) => false,
            (Kind::Keyword(keyword), Kind::OpenParen) => !keyword.is_type(),
            (_, Kind::Increment | Kind::Decrement) if self.after_operand => false,
            _ => !self.last_is_prefix,
        }
    }
}

/// Indents a comment whose further lines all start with `*`. Any other keeps its shape.
fn align_stars(comment: &str, level: usize, line_end: &str) -> String {
    let mut lines = comment.lines().map(str::trim);
    if !lines.clone().skip(1).all(|line| line.starts_with('*') && !line.starts_with("**")) {
        return comment.to_owned();
    }
    let first = lines.next().unwrap_or_default().to_owned();
    lines.fold(first, |text, line| text + line_end + &INDENT.repeat(level) + " " + line)
}

fn line_end(source: &str) -> &'static str {
    match source.find(['\n', '\r']).map(|at| &source.as_bytes()[at..]) {
        Some([b'\r', b'\n', ..]) => "\r\n",
        Some([b'\r', ..]) => "\r",
        _ => "\n",
    }
}

fn join(lines: &[Line], line_end: &str) -> String {
    let width = |line: &Line| line.code.chars().count();
    let mut text = String::new();
    for run in
        lines.chunk_by(|a, b| !a.remark.is_empty() && !b.remark.is_empty() && a.level == b.level)
    {
        let widest = run.iter().map(width).max().unwrap_or_default();
        let aligned = run.iter().all(|line| widest - width(line) <= MAX_COMMENT_PADDING);
        for line in run {
            text.extend(std::iter::repeat_n(INDENT, line.level));
            text.push_str(&line.code);
            if !line.remark.is_empty() {
                text.extend(std::iter::repeat_n(
                    ' ',
                    1 + if aligned { widest - width(line) } else { 0 },
                ));
                text.push_str(&line.remark);
            }
            text.push_str(line_end);
        }
    }
    text
}
