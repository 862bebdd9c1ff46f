//! Visits the nodes of a tree in the order of the text.

use crate::{CallWithBody, Expr, ExprKind, Initializer, Span, Stmt, StmtKind};

#[derive(Clone, Copy, Debug)]
pub enum Node<'a> {
    Stmt(&'a Stmt),
    Expr(&'a Expr),
}

impl<'a> Node<'a> {
    pub fn span(self) -> Span {
        match self {
            Self::Stmt(stmt) => stmt.span,
            Self::Expr(expr) => expr.span,
        }
    }

    /// Visits this node, and then what is inside it if `visit` returns true.
    pub fn walk(self, visit: &mut dyn FnMut(Self) -> bool) {
        if visit(self) {
            self.children(&mut |child| child.walk(visit));
        }
    }

    pub fn children(self, visit: &mut dyn FnMut(Self)) {
        match self {
            Self::Stmt(stmt) => Children(visit).of_stmt(stmt),
            Self::Expr(expr) => Children(visit).of_expr(expr),
        }
    }
}

struct Children<'v, 'a>(&'v mut dyn FnMut(Node<'a>));

impl<'a> Children<'_, 'a> {
    fn expr(&mut self, expr: &'a Expr) -> &mut Self {
        (self.0)(Node::Expr(expr));
        self
    }

    fn stmt(&mut self, stmt: &'a Stmt) -> &mut Self {
        (self.0)(Node::Stmt(stmt));
        self
    }

    fn exprs(&mut self, exprs: impl IntoIterator<Item = &'a Expr>) -> &mut Self {
        exprs.into_iter().fold(self, Self::expr)
    }

    fn stmts(&mut self, stmts: impl IntoIterator<Item = &'a Stmt>) -> &mut Self {
        stmts.into_iter().fold(self, Self::stmt)
    }

    fn call(&mut self, call: &'a CallWithBody) -> &mut Self {
        self.expr(&call.callee).exprs(&call.arguments).stmt(&call.body)
    }

    fn of_stmt(&mut self, stmt: &'a Stmt) {
        match &stmt.kind {
            StmtKind::Expr(expr) => self.expr(expr),
            StmtKind::Block(body) => self.stmts(body),
            StmtKind::Variables { variables, .. } => {
                self.exprs(variables.iter().flat_map(|variable| match &variable.initializer {
                    Some(Initializer::Value(value)) => std::slice::from_ref(value),
                    Some(Initializer::List { items, .. }) => items,
                    None => &[],
                }))
            }
            StmtKind::Enum(constants) => {
                self.exprs(constants.iter().flat_map(|constant| &constant.value))
            }
            StmtKind::Function(function) => self.stmts(&function.body),
            StmtKind::If { branches, otherwise } => branches
                .iter()
                .fold(self, |children, branch| children.expr(&branch.condition).stmt(&branch.body))
                .stmts(otherwise.as_deref()),
            StmtKind::While { condition, body } => self.expr(condition).stmt(body),
            StmtKind::DoWhile { body, condition } => self.stmt(body).expr(condition),
            StmtKind::For(each) => {
                self.stmt(&each.init).exprs(&each.condition).exprs(&each.step).stmt(&each.body)
            }
            StmtKind::Switch { value, cases } => {
                cases.iter().fold(self.expr(value), |children, case| {
                    children.exprs(&case.label).stmts(&case.body)
                })
            }
            StmtKind::Return(value) => self.exprs(value),
            StmtKind::CallWithBody(call) => self.call(call),
            StmtKind::Empty | StmtKind::Break | StmtKind::Continue | StmtKind::Error => self,
            StmtKind::Include { .. } | StmtKind::Usage(_) | StmtKind::Require(_) => self,
        };
    }

    fn of_expr(&mut self, expr: &'a Expr) {
        match &expr.kind {
            ExprKind::Paren(inner)
            | ExprKind::Member { object: inner, .. }
            | ExprKind::Cast { value: inner, .. }
            | ExprKind::Unary { operand: inner, .. }
            | ExprKind::Step { target: inner, .. } => self.expr(inner),
            ExprKind::Index { base, index } => self.expr(base).expr(index),
            ExprKind::Call { callee, arguments } => self.expr(callee).exprs(arguments),
            ExprKind::Binary { first, rest } => {
                self.expr(first).exprs(rest.iter().map(|step| &step.operand))
            }
            ExprKind::Assign { target, value, .. } => self.expr(target).expr(value),
            ExprKind::Conditional { condition, then, otherwise } => {
                self.expr(condition).expr(then).expr(otherwise)
            }
            ExprKind::Comma(items) => self.exprs(items),
            ExprKind::Dialog(call) => self.call(call),
            ExprKind::Int(_) | ExprKind::Real(_) | ExprKind::Char(_) | ExprKind::String(_) => self,
            ExprKind::Name(_) | ExprKind::Error => self,
        };
    }
}
