//! Expressions, from the comma operator down to constants.

use super::{Parser, fitted};
use crate::lexer::{Keyword, TokenKind as Kind};
use crate::{
    BinaryOp, CallWithBody, Diagnostic, Expr, ExprKind, Name, Operation, Span, UnaryOp, literal,
};

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Expr {
        let outer = self.begin_operand();
        let mut expr = self.assignment();
        if self.at(Kind::Comma) {
            expr = self.comma_list(expr);
        }
        self.end_operand(outer);
        expr
    }

    fn begin_operand(&mut self) -> u32 {
        std::mem::replace(&mut self.deepest, self.depth)
    }

    fn end_operand(&mut self, outer: u32) {
        self.deepest = self.deepest.max(outer);
    }

    fn node(&self, start: u32, kind: ExprKind) -> Expr {
        Expr { kind, span: self.since(start) }
    }

    /// Parses the child of a node.
    fn child(&mut self, parse: fn(&mut Self) -> Expr) -> Expr {
        self.enter();
        let expr = parse(self);
        self.leave();
        expr
    }

    fn comma_list(&mut self, first: Expr) -> Expr {
        self.wrap();
        let start = first.span.start;
        let mut items = vec![first];
        while self.eat(Kind::Comma) {
            items.push(self.child(Self::assignment));
        }
        self.node(start, ExprKind::Comma(items))
    }

    /// An expression without a comma operator.
    pub(super) fn assignment(&mut self) -> Expr {
        let outer = self.begin_operand();
        let left = self.binary(0);
        let expr = match self.kind() {
            Kind::Question => self.conditional(left),
            Kind::Assign(op) => self.assign(left, op),
            _ => left,
        };
        self.end_operand(outer);
        expr
    }

    fn assign(&mut self, target: Expr, op: Option<BinaryOp>) -> Expr {
        let op_span = self.bump();
        self.wrap();
        let value = Box::new(self.child(Self::assignment));
        self.node(
            target.span.start,
            ExprKind::Assign { target: Box::new(target), op, op_span, value },
        )
    }

    fn conditional(&mut self, condition: Expr) -> Expr {
        self.bump();
        self.wrap();
        let then = Box::new(self.child(Self::expression));
        self.expect(Kind::Colon, ":");
        let otherwise = Box::new(self.child(Self::assignment));
        self.node(
            condition.span.start,
            ExprKind::Conditional { condition: Box::new(condition), then, otherwise },
        )
    }

    /// Operators that bind tighter than `looser`.
    fn binary(&mut self, looser: u8) -> Expr {
        let outer = self.begin_operand();
        let mut left = self.unary();
        while let Kind::Binary(op) = self.kind()
            && op.precedence() > looser
        {
            left = self.chain(left, op.precedence());
        }
        self.end_operand(outer);
        left
    }

    fn chain(&mut self, first: Expr, precedence: u8) -> Expr {
        self.wrap();
        self.enter();
        let mut rest = Vec::with_capacity(1);
        while let Kind::Binary(op) = self.kind()
            && op.precedence() == precedence
        {
            rest.push(Operation { op, op_span: self.bump(), operand: self.binary(precedence) });
        }
        self.leave();
        self.node(first.span.start, ExprKind::Binary { first: Box::new(first), rest })
    }

    fn unary(&mut self) -> Expr {
        let op = match self.kind() {
            Kind::Not => Some(UnaryOp::Not),
            Kind::Tilde => Some(UnaryOp::Complement),
            Kind::Binary(BinaryOp::Add) => Some(UnaryOp::Plus),
            Kind::Binary(BinaryOp::Sub) => Some(UnaryOp::Minus),
            Kind::Increment | Kind::Decrement => None,
            _ => {
                let primary = self.primary();
                return self.postfix(primary);
            }
        };
        self.prefix(op)
    }

    /// A unary operator, or else `++` or `--`.
    fn prefix(&mut self, op: Option<UnaryOp>) -> Expr {
        let increment = self.at(Kind::Increment);
        let start = self.bump().start;
        let operand = Box::new(self.child(Self::unary));
        let kind = match op {
            Some(op) => ExprKind::Unary { op, operand },
            None => ExprKind::Step { target: operand, increment, prefix: true },
        };
        self.node(start, kind)
    }

    fn postfix(&mut self, mut expr: Expr) -> Expr {
        loop {
            let start = expr.span.start;
            let named = matches!(expr.kind, ExprKind::Name(_) | ExprKind::Member { .. });
            let kind = match self.kind() {
                Kind::Dot => {
                    self.wrap();
                    ExprKind::Member { object: Box::new(expr), member: self.member() }
                }
                Kind::OpenBracket => {
                    self.bump();
                    self.wrap();
                    let index = Box::new(self.child(Self::expression));
                    self.expect(Kind::CloseBracket, "]");
                    ExprKind::Index { base: Box::new(expr), index }
                }
                Kind::OpenParen if named => {
                    self.wrap();
                    ExprKind::Call { callee: Box::new(expr), arguments: self.arguments() }
                }
                // In `B.holes(H) ++n;` the operator starts the body.
                Kind::Increment | Kind::Decrement
                    if !matches!(expr.kind, ExprKind::Call { .. }) =>
                {
                    let increment = self.at(Kind::Increment);
                    self.bump();
                    self.wrap();
                    ExprKind::Step { target: Box::new(expr), increment, prefix: false }
                }
                _ => return expr,
            };
            expr = self.node(start, kind);
        }
    }

    fn member(&mut self) -> Name {
        let dot = self.bump();
        // While `B.` is being typed, the next line holds a statement of its own.
        let is_next_statement = self.starts_line(0) && self.nth(1).kind == Kind::Name;
        if self.at(Kind::Name) && !is_next_statement {
            return self.name("a member");
        }
        if matches!(self.kind(), Kind::Keyword(_)) && !self.starts_line(0) {
            return Name { text: self.text().to_owned(), span: self.bump() };
        }
        self.fail(Diagnostic::error(dot, "expected the name of a member after '.'"));
        Name { text: String::new(), span: Span::at(dot.end) }
    }

    fn arguments(&mut self) -> Vec<Expr> {
        self.bump();
        let mut arguments = Vec::new();
        if self.eat(Kind::CloseParen) {
            return arguments;
        }
        loop {
            arguments.push(self.child(Self::assignment));
            if !self.eat(Kind::Comma) && !self.missing_comma() {
                break;
            }
        }
        self.expect(Kind::CloseParen, ")");
        fitted(arguments)
    }

    /// Reports a value that follows another on the same line, and says whether there is one.
    pub(super) fn missing_comma(&mut self) -> bool {
        let at_value = matches!(
            self.kind(),
            Kind::Name | Kind::Int | Kind::Real | Kind::String { .. } | Kind::Char { .. }
        );
        let missing = at_value && !self.starts_line(0) && self.nth(1).kind != Kind::OpenParen;
        if missing {
            self.expect(Kind::Comma, ",");
        }
        missing
    }

    fn primary(&mut self) -> Expr {
        let start = self.span().start;
        let kind = match self.kind() {
            Kind::Name if self.text() == "dlgDialog" && self.nth(1).kind == Kind::OpenParen => {
                self.dialog()
            }
            Kind::Name => ExprKind::Name(self.name("a name").text),
            Kind::Int => self.integer(),
            Kind::Real => ExprKind::Real(self.real()),
            Kind::Char { closed } => self.character(closed),
            Kind::String { .. } => ExprKind::String(self.string()),
            Kind::OpenParen if self.at_c_cast() => self.c_cast(),
            Kind::OpenParen => ExprKind::Paren(self.parenthesized()),
            Kind::Keyword(keyword) if keyword.is_type() && self.nth(1).kind == Kind::OpenParen => {
                self.cast()
            }
            _ => {
                self.fail(self.expected("an expression"));
                return Expr { kind: ExprKind::Error, span: Span::at(self.last_end) };
            }
        };
        self.node(start, kind)
    }

    fn parenthesized(&mut self) -> Box<Expr> {
        self.bump();
        let inner = Box::new(self.child(Self::expression));
        self.expect(Kind::CloseParen, ")");
        inner
    }

    fn cast(&mut self) -> ExprKind {
        ExprKind::Cast { ty: self.ty(), value: self.parenthesized() }
    }

    fn at_c_cast(&self) -> bool {
        matches!(self.nth(1).kind, Kind::Keyword(Keyword::Char | Keyword::Int | Keyword::Real))
            && self.nth(2).kind == Kind::CloseParen
    }

    fn c_cast(&mut self) -> ExprKind {
        let start = self.bump().start;
        let ty = self.ty();
        self.bump();
        let value = Box::new(self.child(Self::unary));
        let (span, name) = (self.since(start), ty.kind.as_str());
        let error = Diagnostic::error(span, format!("a cast is written '{name}(value)'"));
        let operand = value.unparenthesized().span.text(self.source);
        self.report(error.with_fix(span, format!("{name}({operand})")));
        ExprKind::Cast { ty, value }
    }

    fn dialog(&mut self) -> ExprKind {
        let name = self.name("a name");
        let callee = Expr { kind: ExprKind::Name(name.text), span: name.span };
        let arguments = self.arguments();
        let head = self.since(name.span.start);
        self.enter();
        let body = self.statement();
        self.leave();
        ExprKind::Dialog(Box::new(CallWithBody { callee, arguments, head, body }))
    }

    fn integer(&mut self) -> ExprKind {
        let value = literal::integer(self.text()).unwrap_or(u64::MAX);
        let span = self.bump();
        if value > u64::from(u32::MAX) {
            let warning = Diagnostic::warning(
                span,
                format!("this number does not fit an 'int' and becomes {}", value as i32),
            );
            self.report(warning.with_hint("add '.0' to make it a 'real'"));
        }
        ExprKind::Int(value as i32)
    }

    pub(super) fn real(&mut self) -> f64 {
        let value = self.text().parse().unwrap_or_default();
        self.bump();
        value
    }

    fn character(&mut self, closed: bool) -> ExprKind {
        let mut value = String::new();
        self.quoted(closed, &mut value);
        let mut characters = value.chars();
        match (characters.next(), characters.next()) {
            (Some(character), None) => return ExprKind::Char(character),
            _ if closed => {
                let span = self.tokens[self.position - 1].span;
                let error =
                    Diagnostic::error(span, "a character constant holds exactly one character");
                self.report(error.with_hint("a string is written in double quotes"));
            }
            _ => {}
        }
        ExprKind::Error
    }

    /// One or more adjacent string constants.
    pub(super) fn string(&mut self) -> String {
        let mut value = String::new();
        while let Kind::String { closed } = self.kind() {
            self.quoted(closed, &mut value);
        }
        value
    }

    pub(super) fn quoted(&mut self, closed: bool, value: &mut String) {
        let text = self.text();
        literal::unquote(text, closed, value);
        let span = self.bump();
        if !closed {
            let what = if text.starts_with('"') { "string" } else { "character constant" };
            self.fail(Diagnostic::error(span, format!("this {what} has no closing quote")));
        }
    }
}
