//! Statements.

use super::{Parser, fitted};
use crate::lexer::{Keyword, TokenKind as Kind};
use crate::{
    BinaryOp, Branch, CallWithBody, Case, Diagnostic, Expr, ExprKind, For, Span, Stmt, StmtKind,
};

/// The dialog objects that take a body but no arguments. Without this list, `dlgHBoxLayout f();`
/// would read as a definition.
const LAYOUTS: [&str; 4] = ["dlgGridLayout", "dlgHBoxLayout", "dlgTabWidget", "dlgVBoxLayout"];

impl Parser<'_> {
    pub(super) fn file(&mut self) -> Vec<Stmt> {
        let mut statements = self.statements(false);
        while !self.at(Kind::End) {
            self.fail(
                Diagnostic::error(self.span(), "this '}' closes nothing").with_fix(self.span(), ""),
            );
            self.skip();
            statements.append(&mut self.statements(false));
        }
        statements
    }

    /// Statements up to a closing brace, or to the next label of a `switch`.
    fn statements(&mut self, in_switch: bool) -> Vec<Stmt> {
        let mut statements = Vec::new();
        while !(matches!(self.kind(), Kind::CloseBrace | Kind::End) || in_switch && self.at_label())
        {
            if self.at_next_function() {
                break;
            } else if self.at_statement() {
                statements.push(self.statement());
            } else {
                self.stray_token();
            }
        }
        fitted(statements)
    }

    fn at_label(&self) -> bool {
        matches!(self.kind(), Kind::Keyword(Keyword::Case | Keyword::Default))
    }

    pub(super) fn at_layout(&self) -> bool {
        LAYOUTS.contains(&self.text()) && self.nth(1).kind != Kind::OpenParen
    }

    /// Whether `statement` would read at least one token.
    fn at_statement(&self) -> bool {
        match self.kind() {
            Kind::Keyword(keyword) => {
                !matches!(keyword, Keyword::Else | Keyword::Case | Keyword::Default)
            }
            Kind::Binary(op) => matches!(op, BinaryOp::Add | BinaryOp::Sub),
            Kind::Name
            | Kind::Directive
            | Kind::Int
            | Kind::Real
            | Kind::Char { .. }
            | Kind::String { .. } => true,
            Kind::Increment | Kind::Decrement | Kind::Not | Kind::Tilde => true,
            Kind::Semicolon | Kind::OpenParen | Kind::OpenBrace => true,
            _ => false,
        }
    }

    fn stray_token(&mut self) {
        let (span, is_label) = (self.span(), self.at_label());
        self.fail(match self.kind() {
            Kind::Keyword(Keyword::Else) => Diagnostic::error(span, "this 'else' has no 'if'")
                .with_hint("look for a ';' too many or for missing braces before it"),
            _ if is_label => Diagnostic::error(
                span,
                format!("'{}' must stand directly in a 'switch'", self.text()),
            ),
            _ => Diagnostic::error(span, format!("expected a statement, found '{}'", self.text())),
        });
        if is_label {
            self.label();
        } else {
            self.skip();
        }
    }

    pub(super) fn statement(&mut self) -> Stmt {
        self.enter();
        let start = self.span().start;
        let parse: fn(&mut Self) -> StmtKind = match self.kind() {
            Kind::Semicolon => |parser| parser.simple(StmtKind::Empty),
            Kind::OpenBrace => |parser| StmtKind::Block(parser.block()),
            Kind::Directive => Self::directive,
            Kind::Keyword(Keyword::If) => Self::if_chain,
            Kind::Keyword(Keyword::While) => Self::while_loop,
            Kind::Keyword(Keyword::Do) => Self::do_loop,
            Kind::Keyword(Keyword::For) => Self::for_loop,
            Kind::Keyword(Keyword::Switch) => Self::switch,
            Kind::Keyword(Keyword::Enum) => Self::enumeration,
            Kind::Keyword(Keyword::Break | Keyword::Continue | Keyword::Return) => Self::jump,
            _ if self.at_definition() => Self::definition,
            Kind::Name if self.at_layout() => Self::layout,
            _ if self.at_statement() => Self::expression_statement,
            _ => |parser| {
                parser.fail(parser.expected("a statement"));
                StmtKind::Error
            },
        };
        let kind = parse(self);
        self.leave();
        Stmt { kind, span: self.since(start) }
    }

    /// Reads the `;` that completes `statement`.
    fn simple(&mut self, statement: StmtKind) -> StmtKind {
        self.semicolon();
        statement
    }

    pub(super) fn semicolon(&mut self) {
        if self.expect(Kind::Semicolon, ";") {
            return;
        }
        // The rest of the line would only give errors that follow from this one.
        while !self.starts_line(0) && !self.eat(Kind::Semicolon) {
            match self.kind() {
                Kind::OpenBrace | Kind::CloseBrace | Kind::Keyword(_) | Kind::End => break,
                _ => self.skip(),
            };
        }
    }

    pub(super) fn block(&mut self) -> Vec<Stmt> {
        let open = self.bump();
        let statements = self.statements(false);
        self.close_brace(open);
        statements
    }

    fn close_brace(&mut self, open: Span) {
        if !self.eat(Kind::CloseBrace) {
            self.fail(Diagnostic::error(open, "this '{' has no closing '}'"));
        }
    }

    fn condition(&mut self) -> Expr {
        let opened = self.expect(Kind::OpenParen, "(");
        let condition = self.expression();
        if opened {
            self.expect(Kind::CloseParen, ")");
        }
        condition
    }

    fn if_chain(&mut self) -> StmtKind {
        let mut branches = Vec::with_capacity(1);
        while self.eat_keyword(Keyword::If) {
            branches.push(Branch { condition: self.condition(), body: self.statement() });
            if !self.eat_keyword(Keyword::Else) {
                return StmtKind::If { branches, otherwise: None };
            }
        }
        StmtKind::If { branches, otherwise: Some(Box::new(self.statement())) }
    }

    fn while_loop(&mut self) -> StmtKind {
        self.bump();
        StmtKind::While { condition: self.condition(), body: Box::new(self.statement()) }
    }

    fn do_loop(&mut self) -> StmtKind {
        self.bump();
        let body = Box::new(self.statement());
        if !self.eat_keyword(Keyword::While) {
            self.fail(self.expected("'while'"));
            let condition = Expr { kind: ExprKind::Error, span: Span::at(self.last_end) };
            return StmtKind::DoWhile { body, condition };
        }
        let condition = self.condition();
        self.simple(StmtKind::DoWhile { body, condition })
    }

    fn for_loop(&mut self) -> StmtKind {
        self.bump();
        self.expect(Kind::OpenParen, "(");
        let init = self.for_init();
        let condition = (!self.at(Kind::Semicolon)).then(|| self.expression());
        self.expect(Kind::Semicolon, ";");
        let step = (!self.at(Kind::CloseParen)).then(|| self.expression());
        self.expect(Kind::CloseParen, ")");
        StmtKind::For(Box::new(For { init, condition, step, body: self.statement() }))
    }

    fn for_init(&mut self) -> Stmt {
        self.enter();
        let start = self.span().start;
        let kind = if self.eat(Kind::Semicolon) {
            StmtKind::Empty
        } else if self.at_definition() {
            let (ty, name) = (self.ty(), self.name("a name"));
            self.variables(ty, name)
        } else {
            let expr = self.expression();
            self.expect(Kind::Semicolon, ";");
            StmtKind::Expr(expr)
        };
        self.leave();
        Stmt { kind, span: self.since(start) }
    }

    fn switch(&mut self) -> StmtKind {
        self.bump();
        let value = self.condition();
        let (open, mut cases) = (self.span(), Vec::new());
        if self.expect(Kind::OpenBrace, "{") {
            if !self.at_label() && !self.at(Kind::CloseBrace) {
                self.fail(Diagnostic::error(self.span(), "expected 'case' or 'default'"));
                let label = Some(Expr { kind: ExprKind::Error, span: Span::at(open.end) });
                cases.push(Case { label, span: Span::at(open.end), body: self.statements(true) });
            }
            while self.at_label() {
                let start = self.span().start;
                cases.push(Case {
                    label: self.label(),
                    span: self.since(start),
                    body: self.statements(true),
                });
            }
            self.close_brace(open);
        }
        StmtKind::Switch { value, cases }
    }

    fn label(&mut self) -> Option<Expr> {
        let is_case = self.at(Kind::Keyword(Keyword::Case));
        self.bump();
        let value = is_case.then(|| self.assignment());
        self.expect(Kind::Colon, ":");
        value
    }

    fn jump(&mut self) -> StmtKind {
        let keyword = self.kind();
        self.bump();
        let jump = match keyword {
            Kind::Keyword(Keyword::Break) => StmtKind::Break,
            Kind::Keyword(Keyword::Continue) => StmtKind::Continue,
            _ if matches!(self.kind(), Kind::Semicolon | Kind::CloseBrace) => {
                StmtKind::Return(None)
            }
            _ => StmtKind::Return(Some(self.expression())),
        };
        self.simple(jump)
    }

    fn layout(&mut self) -> StmtKind {
        let name = self.name("a name");
        let callee = Expr { kind: ExprKind::Name(name.text), span: name.span };
        if self.eat(Kind::Semicolon) {
            return StmtKind::Expr(callee);
        }
        self.with_body(callee, Vec::new(), name.span)
    }

    fn with_body(&mut self, callee: Expr, arguments: Vec<Expr>, head: Span) -> StmtKind {
        StmtKind::CallWithBody(Box::new(CallWithBody {
            callee,
            arguments,
            head,
            body: self.statement(),
        }))
    }

    fn expression_statement(&mut self) -> StmtKind {
        let position = self.position;
        let expr = self.expression();
        if self.position == position {
            self.skip();
            return StmtKind::Error;
        }
        match expr.kind {
            _ if self.eat(Kind::Semicolon) => {}
            ExprKind::Call { callee, arguments } if self.at_statement() && !self.recovering => {
                return self.with_body(*callee, arguments, expr.span);
            }
            // An edit field needs no `;`.
            ExprKind::Call { ref callee, .. } if matches!(&callee.kind, ExprKind::Name(name) if name.starts_with("dlg") && name.ends_with("Edit")) =>
                {}
            // A body that is no block has taken the `;`.
            ExprKind::Dialog(ref dialog) if !matches!(dialog.body.kind, StmtKind::Block(_)) => {}
            _ => self.semicolon(),
        }
        StmtKind::Expr(expr)
    }
}
