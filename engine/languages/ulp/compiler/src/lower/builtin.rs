//! Calls of builtins: choosing the overload and passing the arguments.

use eyrie_syntax::{Diagnostic, Expr, ExprKind, Span};
use eyrie_vm::{Argument, CallSite, Op, Phase, Slot};

use super::Compiler;
use super::assignment::Target;
use super::call::count_error;
use super::value::{Value, fits};
use crate::Type;
use crate::catalog::{Builtin, Form, Intrinsic, Name, Parameter};
use crate::index::{Symbol, Variable};

/// An argument that is compiled but not yet fitted to a parameter.
enum Given<'e> {
    Value(Value),
    Place(Target, &'e str, Span),
}

/// A call's arguments, in their registers.
pub(super) struct Prepared {
    pub builtin: u16,
    arguments: Vec<Argument>,
    held: Vec<Value>,
}

impl Given<'_> {
    fn fits(&self, parameter: &Parameter, exactly: bool) -> bool {
        let ty = match self {
            Self::Value(value) => value.ty,
            Self::Place(target, ..) => target.ty(),
        };
        let is_array = matches!(self, Self::Place(Target::Variable(_, it), ..) if it.is_array);
        let same_bank = ty.bank() == parameter.ty.bank() || parameter.ty == Type::Any;
        if ty == Type::Any {
            true
        } else if parameter.by_reference || parameter.is_array {
            matches!(self, Self::Place(..)) && is_array == parameter.is_array && same_bank
        } else {
            !is_array && fits(ty, parameter.ty) && (same_bank || !exactly || ty.is_integral())
        }
    }
}

impl<'a> Compiler<'a> {
    pub(super) fn builtin(&self, id: u16) -> &'a Builtin {
        &self.catalog.builtins()[usize::from(id)]
    }

    pub(super) fn call_builtin(
        &mut self,
        overloads: &[u16],
        name: Span,
        arguments: &[Expr],
        span: Span,
    ) -> Value {
        let Some(call) = self.prepare(overloads, name, arguments, span) else {
            return Value::unknown(span);
        };
        let builtin = self.builtin(call.builtin);
        let declaration = &builtin.declaration;
        let changes_things = declaration.result == Type::Void
            || declaration.parameters.iter().any(|it| it.by_reference || it.ty == Type::Any);
        if self.watching && changes_things {
            self.error(name, format!("the debugger does not call '{}'", declaration.name));
        }
        if let Form::Intrinsic(intrinsic) = builtin.form {
            return self.intrinsic(intrinsic, declaration.result, call, span);
        }
        if declaration.result == Type::Void {
            self.enter(call, None, span);
            return Value::void(span);
        }
        let (register, value) = self.temporary(declaration.result, span);
        self.enter(call, Some(Slot { bank: value.ty.bank(), register }), span);
        value
    }

    fn intrinsic(&mut self, intrinsic: Intrinsic, ty: Type, call: Prepared, span: Span) -> Value {
        let register = |at: usize| call.arguments.get(at).map_or(0, |it| it.slot.register);
        let (a, b) = (register(0), register(1));
        call.held.into_iter().for_each(|value| self.release(value));
        self.compute(ty, span, |to| match (intrinsic, ty) {
            (Intrinsic::Abs, Type::Real) => Op::AbsReal(to, a),
            (Intrinsic::Abs, _) => Op::Abs(to, a),
            (Intrinsic::Min, Type::Real) => Op::MinReal(to, a, b),
            (Intrinsic::Min, _) => Op::Min(to, a, b),
            (Intrinsic::Max, Type::Real) => Op::MaxReal(to, a, b),
            (Intrinsic::Max, _) => Op::Max(to, a, b),
            (Intrinsic::SquareRoot, _) => Op::SquareRoot(to, a),
            (Intrinsic::Length, _) => Op::Length(to, a),
        })
    }

    /// Emits the call, and gives its call site.
    pub(super) fn enter(&mut self, call: Prepared, result: Option<Slot>, span: Span) -> usize {
        call.held.into_iter().for_each(|value| self.release(value));
        self.call_site(call.builtin, Phase::Enter, call.arguments, result, span)
    }

    pub(super) fn call_site(
        &mut self,
        builtin: u16,
        phase: Phase,
        arguments: Vec<Argument>,
        result: Option<Slot>,
        span: Span,
    ) -> usize {
        let site = self.out.bytecode.calls.len();
        self.out.bytecode.calls.push(CallSite { builtin, phase, arguments, result, action: None });
        self.emit(Op::Builtin(site as u32), span);
        site
    }

    /// Gives a builtin variable its value.
    pub(super) fn fetch(&mut self, builtin: u16, slot: Slot) {
        let (arguments, result) = match self.builtin(builtin).declaration.is_array {
            true => (vec![by_value(slot)], None),
            false => (Vec::new(), Some(slot)),
        };
        self.call_site(builtin, Phase::Enter, arguments, result, Span::default());
    }

    /// `None` after an error.
    pub(super) fn prepare(
        &mut self,
        overloads: &[u16],
        name: Span,
        arguments: &[Expr],
        span: Span,
    ) -> Option<Prepared> {
        let last_with_effects = arguments.iter().rposition(|argument| self.has_effects(argument));
        let given = arguments.iter().enumerate().map(|(position, argument)| {
            let mut parameters =
                overloads.iter().filter_map(|&id| self.builtin(id).declaration.parameter(position));
            let wants_place = parameters.any(|it| it.by_reference || it.is_array);
            self.given(argument, wants_place, last_with_effects.is_some_and(|last| position < last))
        });
        let given: Vec<Given> = given.collect();

        let fitting = [true, false].into_iter().find_map(|exactly| {
            overloads.iter().copied().find(|&id| self.misfit(id, &given, exactly).is_none())
        });
        self.refer(name, Symbol::Builtin(fitting.unwrap_or(overloads[0])), false);
        let Some(builtin) = fitting else {
            self.no_overload_fits(overloads, &given, arguments, span);
            return None;
        };
        let mut call = Prepared { builtin, arguments: Vec::new(), held: Vec::new() };
        for (position, given) in given.into_iter().enumerate() {
            self.pass(given, self.builtin(builtin).declaration.parameter(position)?, &mut call);
        }
        Some(call)
    }

    fn given<'e>(&mut self, argument: &'e Expr, wants_place: bool, may_change: bool) -> Given<'e> {
        let Some(name) = self.place_name(argument).filter(|_| wants_place) else {
            let value = self.value(argument);
            return Given::Value(if may_change { self.snapshot(value) } else { value });
        };
        let target = match self.target(argument, false) {
            Target::Element(ty, array, index) if may_change => {
                Target::Element(ty, array, self.snapshot(index))
            }
            target => target,
        };
        Given::Place(target, name, argument.span)
    }

    /// The name, if the expression is a variable, a whole array or an element that can be changed.
    fn place_name<'e>(&self, expr: &'e Expr) -> Option<&'e str> {
        let (name, is_element) = match &expr.unparenthesized().kind {
            ExprKind::Index { base, .. } => (&base.kind, true),
            kind => (kind, false),
        };
        let ExprKind::Name(name) = name else { return None };
        let is_array = match (self.peek_variable(name), self.catalog.find(name)) {
            (Some((_, variable)), _) => variable.is_array,
            (None, Some(Name::Builtin(ids))) if !self.is_defined(name) => {
                let builtin = self.builtin(ids[0]);
                let is_whole_array = builtin.declaration.is_array && !is_element;
                let is_place = builtin.form == Form::Variable { writable: true } || is_whole_array;
                is_place.then_some(builtin.declaration.is_array)?
            }
            _ => return None,
        };
        (is_array || !is_element).then_some(name)
    }

    /// The first argument that does not fit; a wrong count is blamed on the one past the last.
    fn misfit(&self, id: u16, given: &[Given], exactly: bool) -> Option<usize> {
        let declaration = &self.builtin(id).declaration;
        if !declaration.takes(given.len()) {
            return Some(given.len());
        }
        (0..given.len()).find(|&at| {
            declaration.parameter(at).is_none_or(|parameter| !given[at].fits(parameter, exactly))
        })
    }

    fn no_overload_fits(
        &mut self,
        overloads: &[u16],
        given: &[Given],
        arguments: &[Expr],
        span: Span,
    ) {
        let misfits = overloads.iter().filter_map(|&id| Some((self.misfit(id, given, false)?, id)));
        let furthest = misfits.filter(|(at, _)| *at < given.len()).min_by_key(|(at, _)| !at);
        let declaration = &self.builtin(furthest.map_or(overloads[0], |it| it.1)).declaration;
        let name = declaration.name;
        let error = match furthest.and_then(|(at, _)| Some((at, declaration.parameter(at)?))) {
            None => count_error(name, given.len(), span),
            Some((at, parameter)) => {
                let wanted = match (self.name_of(parameter.ty), parameter) {
                    ("any", Parameter { is_array: true, .. }) => "an array".to_owned(),
                    ("any", _) => "a value".to_owned(),
                    (ty, Parameter { is_array: true, .. }) => format!("an array of {ty}"),
                    (ty, Parameter { by_reference: true, .. }) => {
                        format!("a variable of type {ty}")
                    }
                    (ty, _) => ty.to_owned(),
                };
                let found = match &given[at] {
                    Given::Value(value) => format!(", not {}", self.name_of(value.ty)),
                    Given::Place(..) => String::new(),
                };
                let message = format!("argument {} of '{name}' must be {wanted}{found}", at + 1);
                Diagnostic::error(arguments[at].span, message)
            }
        };
        let forms: Vec<&str> =
            overloads.iter().map(|&id| self.builtin(id).declaration.text).collect();
        self.report(error.with_hint(format!("it is called as {}", forms.join(" or "))));
    }

    fn pass(&mut self, given: Given, parameter: &Parameter, call: &mut Prepared) {
        let value = match given {
            Given::Place(target, name, _) if parameter.by_reference || parameter.is_array => {
                let (Variable { slot, numeric, .. }, element) = match target {
                    Target::Variable(_, variable) => (variable, None),
                    Target::Element(_, array, mut index) => {
                        let register = self.hold(&mut index);
                        call.held.push(index);
                        (array, Some(register))
                    }
                    _ => return,
                };
                let variable = Some(name.into());
                return call.arguments.push(Argument { slot, element, variable, numeric });
            }
            Given::Place(mut target, _, span) => {
                let value = self.load(&mut target, span);
                self.release_target(target);
                value
            }
            Given::Value(value) => value,
        };
        if value.ty == Type::Real && parameter.ty.is_integral() {
            self.tolerate(
                value.span,
                format!("'{}' is an int, and this is a real", parameter.name),
            );
        }
        // A character keeps its whole code, so that builtins work beyond Latin-1.
        let ty = if parameter.ty == Type::Char { Type::Int } else { parameter.ty };
        let mut value = self.convert(value, ty);
        call.arguments
            .push(by_value(Slot { bank: value.ty.bank(), register: self.hold(&mut value) }));
        call.held.push(value);
    }
}

pub(super) fn by_value(slot: Slot) -> Argument {
    Argument { slot, element: None, variable: None, numeric: false }
}
