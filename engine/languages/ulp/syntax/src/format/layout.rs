//! Decides from the tree which tokens start a line, and how far they are indented.

use crate::{Case, ExprKind, Node, Span, Stmt, StmtKind, Token, TokenKind};

/// What the tree says about the white space before a token.
#[derive(Clone, Copy, Default)]
pub(super) struct Mark {
    pub gap: Gap,
    /// The token's level if it starts a line. `None` inside an expression.
    pub level: Option<usize>,
    pub role: Role,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Gap {
    /// A line break where the author put one.
    #[default]
    Keep,
    Break,
    Join,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Role {
    #[default]
    Other,
    StatementStart,
    BlockOpen,
    BlockClose,
    LabelColon,
}

pub(super) fn marks(source: &str, tokens: &[Token], tree: &[Stmt]) -> Vec<Mark> {
    let mut layout = Layout { source, tokens, marks: vec![Mark::default(); tokens.len()] };
    layout.statements(tree, 0, Gap::Break);
    layout.marks
}

struct Layout<'a> {
    source: &'a str,
    tokens: &'a [Token],
    marks: Vec<Mark>,
}

impl Layout<'_> {
    /// The index of the first token at or after `offset`.
    fn token_at(&self, offset: u32) -> usize {
        self.tokens.partition_point(|token| token.span.start < offset)
    }

    fn mark(&mut self, token: usize, gap: Gap, level: usize, role: Role) {
        self.marks[token] = Mark { gap, level: Some(level), role };
    }

    fn has_break(&self, span: Span) -> bool {
        span.text(self.source).contains(['\n', '\r'])
    }

    fn starts_line(&self, token: usize) -> bool {
        token == 0
            || self.has_break(Span::new(
                self.tokens[token - 1].span.end,
                self.tokens[token].span.start,
            ))
    }

    fn statements(&mut self, statements: &[Stmt], level: usize, gap: Gap) {
        for stmt in statements {
            self.statement(stmt, level, if stmt.kind == StmtKind::Empty { Gap::Keep } else { gap });
        }
    }

    /// `level` is that of the line on which the statement starts.
    fn statement(&mut self, stmt: &Stmt, level: usize, gap: Gap) {
        self.mark(self.token_at(stmt.span.start), gap, level, Role::StatementStart);
        match &stmt.kind {
            StmtKind::Block(body) => return self.block(stmt.span, body, level, gap),
            StmtKind::Function(function) => {
                return self.block(function.body_span, &function.body, level, Gap::Join);
            }
            StmtKind::If { branches, otherwise } => {
                for (index, branch) in branches.iter().enumerate() {
                    self.body(&branch.body, level);
                    let has_next = index + 1 < branches.len();
                    if has_next || otherwise.is_some() {
                        let keyword = self.keyword_after(&branch.body, level);
                        self.mark(keyword + 1, Gap::Join, level, Role::StatementStart);
                    }
                }
                otherwise.iter().for_each(|body| self.body(body, level));
            }
            StmtKind::While { body, .. } => self.body(body, level),
            StmtKind::DoWhile { body, .. } => {
                self.body(body, level);
                self.keyword_after(body, level);
            }
            StmtKind::For(each) => {
                self.dialogs(Node::Stmt(&each.init), level);
                self.body(&each.body, level);
            }
            StmtKind::Switch { value, cases } => {
                self.braces(self.token_at(value.span.end) + 1, stmt.span.end, level, Gap::Join);
                cases.iter().for_each(|case| self.case(case, level + 1));
            }
            StmtKind::CallWithBody(call) => self.body(&call.body, level),
            _ => {}
        }
        self.dialogs(Node::Stmt(stmt), level);
    }

    /// Lays out the bodies of the dialogs in a node's own expressions.
    fn dialogs(&mut self, node: Node<'_>, level: usize) {
        node.children(&mut |child| {
            if let Node::Expr(expr) = child {
                if let ExprKind::Dialog(dialog) = &expr.kind {
                    self.body(&dialog.body, level);
                }
                self.dialogs(child, level);
            }
        });
    }

    /// A body without braces stays on the line of its head if the author put it there.
    fn body(&mut self, body: &Stmt, level: usize) {
        let is_block = matches!(body.kind, StmtKind::Block(_));
        if !is_block && self.starts_line(self.token_at(body.span.start)) {
            self.statement(body, level + 1, Gap::Break);
        } else {
            self.statement(body, level, Gap::Join);
        }
    }

    /// Places the `else` or `while` after a body.
    fn keyword_after(&mut self, body: &Stmt, level: usize) -> usize {
        let keyword = self.token_at(body.span.end);
        let gap = match body.kind {
            StmtKind::Block(_) => Gap::Join,
            _ if self.starts_line(self.token_at(body.span.start)) => Gap::Break,
            _ if self.marks[keyword - 1].role == Role::BlockClose => Gap::Break,
            _ => Gap::Keep,
        };
        self.mark(keyword, gap, level, Role::Other);
        keyword
    }

    fn block(&mut self, span: Span, body: &[Stmt], level: usize, gap: Gap) {
        self.braces(self.token_at(span.start), span.end, level, gap);
        self.statements(body, level + 1, Gap::Break);
    }

    fn braces(&mut self, open: usize, end: u32, level: usize, gap: Gap) {
        let close = self.token_at(end) - 1;
        self.mark(open, gap, level, Role::BlockOpen);
        self.mark(
            close,
            if close == open + 1 { Gap::Join } else { Gap::Break },
            level,
            Role::BlockClose,
        );
    }

    fn case(&mut self, case: &Case, level: usize) {
        let (keyword, colon) = (self.token_at(case.span.start), self.token_at(case.span.end) - 1);
        self.mark(keyword, Gap::Break, level, Role::StatementStart);
        self.marks[colon] = Mark { gap: Gap::Join, level: None, role: Role::LabelColon };
        let whole = case.body.last().map_or(case.span, |last| case.span.to(last.span));
        let has_braces = self.tokens[keyword..self.token_at(whole.end)]
            .iter()
            .any(|token| token.kind == TokenKind::OpenBrace);
        match case.body.as_slice() {
            [only @ Stmt { kind: StmtKind::Block(_), .. }] => {
                self.statement(only, level, Gap::Join)
            }
            // Cases of one line each form a table.
            body if !has_braces && !self.has_break(whole) => {
                self.statements(body, level, Gap::Join)
            }
            body => self.statements(body, level + 1, Gap::Break),
        }
    }
}
