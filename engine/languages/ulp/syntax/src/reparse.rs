//! Parses an edited file again, keeping the top-level statements that the edit did not touch.

use crate::parser::parse_from;
use crate::{CallWithBody, Expr, ExprKind, Initializer, Parse, Span, Stmt, StmtKind, parse};

/// Gives the same as [`parse`] of `source`. `old` must be the result for `old_source`.
pub fn reparse(old: Parse, old_source: &str, source: &str) -> Parse {
    let fits = i32::try_from(old_source.len().max(source.len())).is_ok();
    fits.then(|| splice(old, old_source, source)).flatten().unwrap_or_else(|| parse(source))
}

/// `None` if the edit changes how the rest of the file reads, as a new `/*` does.
fn splice(old: Parse, old_source: &str, source: &str) -> Option<Parse> {
    let may_omit_errors = old.may_omit_errors();
    let Parse { mut tree, errors, mut comments } = old;
    // The parser may have given up on the rest of such a file.
    if may_omit_errors
        || tree
            .last()
            .is_some_and(|last| errors.iter().any(|error| error.span.start >= last.span.end))
    {
        return None;
    }
    let shift = Shift(source.len() as i32 - old_source.len() as i32);
    // Errors are not kept, since each may depend on those before it.
    let stale = errors
        .iter()
        .fold(edited_span(old_source.as_bytes(), source.as_bytes()), |stale, error| {
            Span::new(stale.start.min(error.span.start), stale.end.max(error.span.end))
        });
    // One untouched statement on each side is parsed too: the parser looks that far ahead.
    let first = tree.partition_point(|stmt| stmt.span.end < stale.start).saturating_sub(1);
    let start = if first == 0 { 0 } else { tree[first].span.start };
    let mut after = tree.split_off(tree.partition_point(|stmt| stmt.span.start <= stale.end));
    after.iter_mut().for_each(|stmt| shift.stmt(stmt));
    let end = after.first().map_or(source.len() as u32, |stmt| stmt.span.end);
    let mut new = parse_from(source.get(..end as usize)?, start);
    if let Some(guard) = after.first() {
        let is_clean = new.errors.last().is_none_or(|error| error.span.start < guard.span.start);
        new.tree.pop().filter(|last| is_clean && last == guard)?;
    }

    tree.truncate(first);
    tree.extend(new.tree.into_iter().chain(after));
    let old_end = end.wrapping_add_signed(-shift.0);
    let mut later = comments.split_off(comments.partition_point(|comment| comment.start < old_end));
    later.iter_mut().for_each(|comment| shift.span(comment));
    comments.retain(|comment| comment.start < start);
    comments.extend(new.comments.into_iter().chain(later));
    Some(Parse { tree, errors: new.errors, comments })
}

/// The part of `old` between what the two texts start and end with alike.
fn edited_span(old: &[u8], new: &[u8]) -> Span {
    let start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let tail = old[start..]
        .iter()
        .rev()
        .zip(new[start..].iter().rev())
        .take_while(|(a, b)| a == b)
        .count();
    Span::new(start as u32, (old.len() - tail) as u32)
}

/// Moves every span of a statement by a number of bytes.
struct Shift(i32);

impl Shift {
    fn span(&self, span: &mut Span) {
        *span =
            Span::new(span.start.wrapping_add_signed(self.0), span.end.wrapping_add_signed(self.0));
    }

    fn spans<const N: usize>(&self, spans: [&mut Span; N]) {
        spans.into_iter().for_each(|span| self.span(span));
    }

    fn stmts(&self, stmts: &mut [Stmt]) {
        stmts.iter_mut().for_each(|stmt| self.stmt(stmt));
    }

    fn exprs(&self, exprs: &mut [Expr]) {
        exprs.iter_mut().for_each(|expr| self.expr(expr));
    }

    fn call(&self, call: &mut CallWithBody) {
        self.span(&mut call.head);
        self.expr(&mut call.callee);
        self.exprs(&mut call.arguments);
        self.stmt(&mut call.body);
    }

    fn stmt(&self, stmt: &mut Stmt) {
        self.span(&mut stmt.span);
        match &mut stmt.kind {
            StmtKind::Expr(expr) => self.expr(expr),
            StmtKind::Block(body) => self.stmts(body),
            StmtKind::Variables { ty, variables } => {
                self.span(&mut ty.span);
                for variable in variables {
                    self.span(&mut variable.name.span);
                    match &mut variable.initializer {
                        Some(Initializer::Value(value)) => self.expr(value),
                        Some(Initializer::List { items, span }) => {
                            self.span(span);
                            self.exprs(items);
                        }
                        None => {}
                    }
                }
            }
            StmtKind::Enum(constants) => {
                for constant in constants {
                    self.span(&mut constant.name.span);
                    self.exprs(constant.value.as_mut_slice());
                }
            }
            StmtKind::Function(function) => {
                self.spans([
                    &mut function.result.span,
                    &mut function.name.span,
                    &mut function.body_span,
                ]);
                for parameter in &mut function.parameters {
                    self.spans([&mut parameter.ty.span, &mut parameter.name.span]);
                }
                self.stmts(&mut function.body);
            }
            StmtKind::If { branches, otherwise } => {
                for branch in branches {
                    self.expr(&mut branch.condition);
                    self.stmt(&mut branch.body);
                }
                otherwise.iter_mut().for_each(|body| self.stmt(body));
            }
            StmtKind::While { condition, body } | StmtKind::DoWhile { body, condition } => {
                self.expr(condition);
                self.stmt(body);
            }
            StmtKind::For(each) => {
                self.stmt(&mut each.init);
                self.exprs(each.condition.as_mut_slice());
                self.exprs(each.step.as_mut_slice());
                self.stmt(&mut each.body);
            }
            StmtKind::Switch { value, cases } => {
                self.expr(value);
                for case in cases {
                    self.span(&mut case.span);
                    self.exprs(case.label.as_mut_slice());
                    self.stmts(&mut case.body);
                }
            }
            StmtKind::Return(value) => self.exprs(value.as_mut_slice()),
            StmtKind::CallWithBody(call) => self.call(call),
            StmtKind::Include { path_span, .. } => self.span(path_span),
            StmtKind::Empty | StmtKind::Break | StmtKind::Continue | StmtKind::Error => {}
            StmtKind::Usage(_) | StmtKind::Require(_) => {}
        }
    }

    fn expr(&self, expr: &mut Expr) {
        self.span(&mut expr.span);
        match &mut expr.kind {
            ExprKind::Paren(inner)
            | ExprKind::Unary { operand: inner, .. }
            | ExprKind::Step { target: inner, .. } => self.expr(inner),
            ExprKind::Member { object, member } => {
                self.span(&mut member.span);
                self.expr(object);
            }
            ExprKind::Cast { ty, value } => {
                self.span(&mut ty.span);
                self.expr(value);
            }
            ExprKind::Index { base, index } => {
                self.expr(base);
                self.expr(index);
            }
            ExprKind::Call { callee, arguments } => {
                self.expr(callee);
                self.exprs(arguments);
            }
            ExprKind::Binary { first, rest } => {
                self.expr(first);
                for step in rest {
                    self.span(&mut step.op_span);
                    self.expr(&mut step.operand);
                }
            }
            ExprKind::Assign { target, op_span, value, .. } => {
                self.span(op_span);
                self.expr(target);
                self.expr(value);
            }
            ExprKind::Conditional { condition, then, otherwise } => {
                [condition, then, otherwise].into_iter().for_each(|part| self.expr(part));
            }
            ExprKind::Comma(items) => self.exprs(items),
            ExprKind::Dialog(call) => self.call(call),
            ExprKind::Int(_) | ExprKind::Real(_) | ExprKind::Char(_) | ExprKind::String(_) => {}
            ExprKind::Name(_) | ExprKind::Error => {}
        }
    }
}
