//! Data members and loop members of objects.

use eyrie_syntax::{Diagnostic, Expr, ExprKind, Name, Span, Stmt};
use eyrie_vm::{Bank, ObjectOp, Op};

use super::Compiler;
use super::value::Value;
use crate::Type;
use crate::catalog::{self, Member};
use crate::index::{Role, Symbol};

impl<'a> Compiler<'a> {
    /// The builtin that `project.board` or `project.schematic` names.
    pub(super) fn project_context(&mut self, object: &Expr, member: &Name) -> Option<u16> {
        if !matches!(&object.kind, ExprKind::Name(name) if name == "project") {
            return None;
        }
        let catalog::Name::Builtin(ids) = self.catalog.find(&format!("project.{}", member.text))?
        else {
            return None;
        };
        self.refer(object.span.to(member.span), Symbol::Builtin(ids[0]), false);
        Some(ids[0])
    }

    pub(super) fn data_member(
        &mut self,
        object: &Expr,
        name: &Name,
        index: Option<&Expr>,
        span: Span,
    ) -> Value {
        if index.is_none()
            && let Some(context) = self.project_context(object, name)
        {
            return self.context_test(context, span);
        }
        let mut owner = self.value(object);
        let Some(member) = self.find_member(owner.ty, name, false) else {
            index.into_iter().for_each(|index| self.effect(index));
            return Value::unknown(span);
        };
        let (argument, left_over) = match (member.argument, index) {
            (Some(argument), Some(index)) => {
                owner = self.before(owner, index);
                (Some(self.value_as(index, argument.ty)), None)
            }
            (Some(argument), None) if argument.required => {
                let ty = self.name_of(argument.ty);
                let error = Diagnostic::error(name.span, format!("'{}' needs an index", name.text));
                self.report(error.with_hint(format!("write {}[{ty}]", name.text)));
                return Value::unknown(span);
            }
            (_, index) => (None, index),
        };
        let (object, index_register) = self.object_and_argument(owner, argument);
        let value = self.compute(member.ty, name.span, |to| {
            Op::Object(ObjectOp::Member { to, object, member: member.id, index: index_register })
        });
        match left_over {
            Some(index) => self.character(value, index, span),
            None => value,
        }
    }

    fn object_and_argument(
        &mut self,
        object: Value,
        argument: Option<Value>,
    ) -> (u16, Option<u16>) {
        match argument {
            Some(argument) => {
                let [object, argument] = self.operands([object, argument]);
                (object, Some(argument))
            }
            None => (self.operands([object])[0], None),
        }
    }

    pub(super) fn loop_member(
        &mut self,
        object: &Expr,
        name: &Name,
        arguments: &[Expr],
        body: &Stmt,
        head: Span,
    ) {
        let owner = self.value(object);
        let member = self.find_member(owner.ty, name, true);
        let extra = arguments.get(1..).unwrap_or_default();
        let argument = match (member.map(|member| member.argument), extra) {
            (Some(Some(argument)), [given]) => Some(self.value_as(given, argument.ty)),
            (Some(Some(argument)), []) if argument.required => {
                let ty = self.name_of(argument.ty);
                self.error(head, format!("'{}' needs a second argument, of type {ty}", name.text));
                None
            }
            (Some(_), [.., last]) => {
                self.error(last.span, format!("too many arguments for '{}'", name.text));
                None
            }
            _ => None,
        };
        let (object, argument) = self.object_and_argument(owner, argument);
        let cursor = self.out.temporary(Bank::Cursor);
        let open =
            ObjectOp::Open { cursor, object, member: member.map_or(0, |it| it.id), argument };
        self.emit(Op::Object(open), name.span);

        let ty = member.map_or(Type::Any, |member| member.ty);
        let (next, end) = (self.out.label(), self.out.label());
        self.emit(Op::Jump(next.0), head);
        let variable = self.open_object_scope(arguments.first(), ty, Role::Loop, head, body);
        let top = self.loop_body(body, end);
        self.out.bind(next);
        self.emit(Op::LoopObjects(variable.register, cursor, top.0), head);
        self.close_scope();
        self.out.bind(end);
        self.out.free(Bank::Cursor, cursor);
    }

    fn find_member(&mut self, ty: Type, name: &Name, is_loop: bool) -> Option<&'a Member> {
        let (text, type_name) = (name.text.as_str(), self.name_of(ty));
        // The parser has reported a missing name.
        if ty == Type::Any || text.is_empty() {
            return None;
        }
        let Type::Object(owner) = ty else {
            self.error(name.span, format!("{type_name} has no members"));
            return None;
        };
        let members = &self.catalog.types()[usize::from(owner)].members;
        let position =
            |is_loop| members.iter().position(|it| it.name == text && it.is_loop == is_loop);
        let Some(position) = position(is_loop).or_else(|| position(!is_loop)) else {
            let error = Diagnostic::error(name.span, format!("{type_name} has no member '{text}'"));
            let error = match text {
                "arcs" => error.with_hint("since EAGLE 4.1 arcs are among wires(): test W.arc"),
                _ => self.suggest(error, text, members.iter().map(|member| member.name)),
            };
            self.report(error);
            return None;
        };
        self.refer(name.span, Symbol::Member { owner, member: position as u16 }, false);
        let (message, hint) = match (members[position].is_loop, is_loop) {
            (true, false) => ("is a loop member", format!("write {text}(X) and then a statement")),
            (false, true) => ("is not a loop member", "leave out the parentheses".to_owned()),
            _ => return Some(&members[position]),
        };
        self.report(Diagnostic::error(name.span, format!("'{text}' {message}")).with_hint(hint));
        None
    }
}
