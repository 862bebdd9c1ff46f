//! Definitions of variables, constants and functions.

use std::mem::{replace, take};

use eyrie_syntax::{self as syntax, Diagnostic, Enumerator, Expr, Initializer, Span, TypeKind};
use eyrie_vm::{Op, Slot};

use super::value::Value;
use super::{Compiler, Routine};
use crate::Type;
use crate::index::{Function, Kind, Role, ScopeKind, Variable};

impl Compiler<'_> {
    pub(super) fn variables(&mut self, written: &syntax::Type, variables: &[syntax::Variable]) {
        let ty = self.value_type(written);
        for syntax::Variable { name, is_array, initializer } in variables {
            let numeric = written.kind == TypeKind::NumericString;
            let variable = Variable { numeric, ..self.new_variable(ty, *is_array, Role::Plain) };
            match (initializer, is_array) {
                (None, _) => self.clear(variable.slot, name.span),
                (Some(Initializer::Value(value)), false) => {
                    let value = self.value_as(value, ty);
                    self.store(value, variable.slot.register);
                }
                (Some(Initializer::List { items, .. }), true) => {
                    self.initial_elements(ty, variable.slot, items, name.span);
                }
                (Some(Initializer::Value(value)), true) => {
                    self.effect(value);
                    self.error(value.span, "an array starts from a list in braces, as in { 1, 2 }");
                }
                (Some(Initializer::List { items, span }), false) => {
                    items.iter().for_each(|item| self.effect(item));
                    let error = Diagnostic::error(*span, "only an array starts from a list");
                    self.report(
                        error
                            .with_fix(Span::at(name.span.end), "[]")
                            .with_hint(format!("write {}[] to make it an array", name.text)),
                    );
                }
            }
            self.define(name, ty, Kind::Variable(variable));
        }
    }

    fn initial_elements(&mut self, ty: Type, array: Slot, items: &[Expr], span: Span) {
        self.clear(array, span);
        for (position, item) in items.iter().enumerate() {
            let value = self.value_as(item, ty);
            // Not pooled: a table of thousands of elements would use up the constants' registers.
            let index = self.own(Value::int(position as i32, item.span));
            self.store_element(array, index, value, item.span);
        }
    }

    fn value_type(&mut self, written: &syntax::Type) -> Type {
        let ty = self.resolve_type(written);
        if ty == Type::Void {
            self.error(written.span, "only a function can be void");
            return Type::Any;
        }
        ty
    }

    pub(super) fn enumeration(&mut self, enumerators: &[Enumerator]) {
        let mut next = 0;
        for Enumerator { name, value } in enumerators {
            let given = value.as_ref().and_then(|value| self.constant(value, "an enum's value"));
            let value = given.unwrap_or(next);
            self.define(name, Type::Int, Kind::Constant(value));
            next = value.wrapping_add(1);
        }
    }

    pub(super) fn function(&mut self, function: &syntax::Function, span: Span) {
        let name = &function.name;
        if self.function.is_some() {
            let error = Diagnostic::error(name.span, "a function cannot be defined inside another");
            self.report(error.with_hint("is a '}' missing above?"));
        }
        let ty = self.resolve_type(&function.result);
        let result = self.new_variable(ty, false, Role::Plain).slot;
        let after = self.out.label();
        self.emit(Op::Jump(after.0), name.span);

        let is_skipped =
            self.scope == 0 && (self.skips)(&self.sources[self.file as usize], self.locate(span));
        let routine =
            Routine { name: name.text.clone(), ty, result: result.register, returns_value: false };
        let outer = (self.function.replace(routine), take(&mut self.around));
        let spare = take(&mut self.out.spare);
        self.open_scope(span, ScopeKind::Function(name.text.clone()));
        let parameters = function.parameters.iter().map(|parameter| {
            let ty = self.value_type(&parameter.ty);
            let variable = self.new_variable(ty, false, Role::Parameter);
            self.define(&parameter.name, ty, Kind::Variable(variable))
        });
        let parameters = parameters.collect();
        let entry = self.out.entry();
        self.statements(if is_skipped { &[] } else { &function.body });
        let end = Span::new(function.body_span.end.saturating_sub(1), function.body_span.end);
        self.begin_statement(end);
        if ty != Type::Void {
            self.clear(result, end);
        }
        self.emit(Op::Return, end);
        self.close_scope();
        self.out.spare = spare;
        self.around = outer.1;
        let routine = replace(&mut self.function, outer.0);

        // `int main()` without a return is common, and its status is plainly 0.
        let needs_value = !matches!(ty, Type::Void | Type::Any) && name.text != "main";
        if needs_value && !is_skipped && !routine.is_some_and(|it| it.returns_value) {
            self.tolerate(name.span, format!("'{}' never returns a value", name.text));
        }
        self.out.bind(after);
        self.define(name, ty, Kind::Function(Function { parameters, entry, result }));
    }
}
