//! Calls in expressions, and calls of the program's own functions.

use eyrie_syntax::{Diagnostic, Expr, ExprKind, Span};
use eyrie_vm::Op;

use super::Compiler;
use super::value::{At, Value};
use crate::Type;
use crate::catalog::{Form, Name};
use crate::index::{DefinitionId, Function, Kind, Symbol};

impl<'a> Compiler<'a> {
    pub(super) fn call(&mut self, callee: &Expr, arguments: &[Expr], span: Span) -> Value {
        match &callee.kind {
            ExprKind::Name(name) => {
                if let Some(id) = self.find_function(name) {
                    self.refer(callee.span, Symbol::Defined(id), false);
                    return self.call_function(id, arguments, span);
                }
                let overloads = self.overloads(name);
                match overloads.first().map(|&id| self.builtin(id).form) {
                    Some(Form::Function | Form::Intrinsic(_)) => {
                        return self.call_builtin(overloads, callee.span, arguments, span);
                    }
                    Some(Form::Block | Form::Dialog | Form::Widget { .. } | Form::Context) => {
                        self.error(callee.span, format!("'{name}(…)' is a statement, not a value"));
                        return Value::unknown(span);
                    }
                    _ if self.is_defined(name) || self.catalog.find(name).is_some() => {
                        self.resolve(name, callee.span, false);
                        self.error(callee.span, format!("'{name}' is not a function"));
                    }
                    _ => self.unknown(name, callee.span),
                }
            }
            _ => {
                if self.value(callee).ty != Type::Any {
                    self.error(callee.span, "this is not a function");
                }
                return Value::unknown(span);
            }
        }
        arguments.iter().for_each(|argument| self.effect(argument));
        Value::unknown(span)
    }

    /// The builtins of this name, unless the program has a function that replaces them.
    pub(super) fn overloads(&self, name: &str) -> &'a [u16] {
        match self.catalog.find(name) {
            Some(Name::Builtin(overloads)) if self.find_function(name).is_none() => overloads,
            _ => &[],
        }
    }

    fn call_function(&mut self, id: DefinitionId, arguments: &[Expr], span: Span) -> Value {
        let definition = &self.index.definitions[id];
        let (ty, Kind::Function(function)) = (definition.ty, definition.kind.clone()) else {
            return Value::unknown(span);
        };
        if self.watching {
            self.error(span, "the debugger does not call the program's functions");
        }
        if arguments.len() != function.parameters.len() {
            self.wrong_count(id, &function, arguments.len(), span);
            arguments.iter().for_each(|argument| self.effect(argument));
            return Value { ty, at: At::Returned(function.result.register), span };
        }
        // A later argument may call this very function, so those before it wait in temporaries.
        let last_with_effects = arguments.iter().rposition(|argument| self.has_effects(argument));
        let mut waiting = Vec::new();
        for (position, (argument, &parameter)) in
            arguments.iter().zip(&function.parameters).enumerate()
        {
            let parameter = &self.index.definitions[parameter];
            let (ty, &Kind::Variable(variable)) = (parameter.ty, &parameter.kind) else { continue };
            let value = self.value_as(argument, ty);
            if last_with_effects.is_some_and(|last| position < last) {
                waiting.push((self.snapshot(value), variable.slot.register));
            } else {
                self.store(value, variable.slot.register);
            }
        }
        for (value, register) in waiting {
            self.store(value, register);
        }
        self.emit(Op::Call(function.entry), span);
        Value { ty, at: At::Returned(function.result.register), span }
    }

    fn wrong_count(&mut self, id: DefinitionId, function: &Function, given: usize, span: Span) {
        let written = |&id: &DefinitionId| {
            let definition = &self.index.definitions[id];
            format!("{} {}", self.name_of(definition.ty), definition.name)
        };
        let parameters: Vec<String> = function.parameters.iter().map(written).collect();
        let hint = format!("it is defined as {}({})", written(&id), parameters.join(", "));
        let error = count_error(&self.index.definitions[id].name, given, span);
        self.report(error.with_hint(hint));
    }
}

pub(super) fn count_error(name: &str, given: usize, span: Span) -> Diagnostic {
    let plural = if given == 1 { "" } else { "s" };
    Diagnostic::error(span, format!("'{name}' does not take {given} argument{plural}"))
}
