//! Scopes, and what a name means where it stands.

use eyrie_syntax::{Diagnostic, Name, Span, TypeKind};
use eyrie_vm::{Constant, Slot};

use super::Compiler;
use crate::catalog::{self, Form};
use crate::index::{
    Definition, DefinitionId, Kind, Reference, Role, Scope, ScopeId, ScopeKind, Symbol, Variable,
};
use crate::{Type, nearest};

/// Looking for near names is slow in a large program, and only the first few help.
const MAX_SUGGESTIONS: usize = 40;

pub(super) enum Meaning {
    Variable(Type, Variable),
    Constant(Type, Constant),
    Context(u16),
    /// The error has been reported.
    Unknown,
}

impl Compiler<'_> {
    pub(super) fn open_scope(&mut self, span: Span, kind: ScopeKind) {
        let parent = (!self.index.scopes.is_empty()).then_some(self.scope);
        let location = self.locate(span);
        self.scope = self.index.scopes.len() as ScopeId;
        self.index.scopes.push(Scope { parent, location, kind, definitions: Vec::new() });
    }

    pub(super) fn close_scope(&mut self) {
        let scope = &self.index.scopes[self.scope as usize];
        for &id in &scope.definitions {
            self.names.get_mut(&self.index.definitions[id].name).and_then(Vec::pop);
        }
        self.scope = scope.parent.unwrap_or_default();
    }

    pub(super) fn define(&mut self, name: &Name, ty: Type, kind: Kind) -> DefinitionId {
        let id = self.index.definitions.len();
        let earlier = self.names.entry(name.text.clone()).or_default();
        let twice =
            earlier.last().is_some_and(|&id| self.index.definitions[id].scope == self.scope);
        earlier.push(id);
        if twice && !name.text.is_empty() {
            self.tolerate(name.span, format!("'{}' is already defined in this block", name.text));
        }
        let (location, scope, address) = (self.locate(name.span), self.scope, self.out.here());
        let name = name.text.clone();
        self.index.definitions.push(Definition { name, kind, ty, location, scope, address });
        self.index.scopes[scope as usize].definitions.push(id);
        id
    }

    pub(super) fn new_variable(&mut self, ty: Type, is_array: bool, role: Role) -> Variable {
        let bank = if is_array { ty.array_bank() } else { ty.bank() };
        let slot = Slot { bank, register: self.out.register(bank) };
        Variable { slot, is_array, numeric: false, role }
    }

    fn definitions_of(&self, name: &str) -> impl Iterator<Item = DefinitionId> {
        let all = self.names.get(name).into_iter().flatten().rev().copied();
        all.filter(|id| !self.hidden.contains(id))
    }

    /// A variable may share a function's name, and the function can still be called.
    pub(super) fn find_function(&self, name: &str) -> Option<DefinitionId> {
        let is_function =
            |&id: &usize| matches!(self.index.definitions[id].kind, Kind::Function(_));
        self.definitions_of(name).find(is_function)
    }

    /// The program's own variable of this name, without noting a use.
    pub(super) fn peek_variable(&self, name: &str) -> Option<(Type, Variable)> {
        let definition = &self.index.definitions[self.definitions_of(name).next()?];
        let Kind::Variable(variable) = definition.kind else { return None };
        Some((definition.ty, variable))
    }

    pub(super) fn is_defined(&self, name: &str) -> bool {
        self.definitions_of(name).next().is_some()
    }

    pub(super) fn refer(&mut self, span: Span, symbol: Symbol, is_write: bool) {
        self.index.references.push(Reference { location: self.locate(span), symbol, is_write });
    }

    /// The program's own definitions come first, as newer builtins took names that were free.
    pub(super) fn resolve(&mut self, name: &str, span: Span, is_write: bool) -> Meaning {
        let found = self.definitions_of(name).next();
        if let Some(id) = found {
            self.refer(span, Symbol::Defined(id), is_write);
            let definition = &self.index.definitions[id];
            return match definition.kind {
                Kind::Variable(variable) => Meaning::Variable(definition.ty, variable),
                Kind::Constant(value) => Meaning::Constant(Type::Int, Constant::Int(value)),
                Kind::Function(_) => self.uncalled(name, span),
            };
        }
        match self.catalog.find(name) {
            Some(&catalog::Name::Constant(id)) => {
                self.refer(span, Symbol::Constant(id), is_write);
                let constant = &self.catalog.constants()[usize::from(id)];
                Meaning::Constant(constant.ty(), constant.value.clone())
            }
            Some(catalog::Name::Builtin(overloads)) => {
                self.refer(span, Symbol::Builtin(overloads[0]), is_write);
                self.resolve_builtin(overloads[0], span)
            }
            None => {
                self.unknown(name, span);
                Meaning::Unknown
            }
        }
    }

    fn resolve_builtin(&mut self, id: u16, span: Span) -> Meaning {
        let builtin = &self.catalog.builtins()[usize::from(id)];
        let (ty, is_array) = (builtin.declaration.result, builtin.declaration.is_array);
        match builtin.form {
            Form::Context => Meaning::Context(id),
            Form::Variable { writable } => {
                let role = if writable { Role::Plain } else { Role::Fixed };
                let variable = match self.fetched.iter().find(|known| known.0 == id) {
                    Some(&(_, slot)) => Variable { slot, is_array, numeric: false, role },
                    None => {
                        let variable = self.new_variable(ty, is_array, role);
                        self.fetched.push((id, variable.slot));
                        variable
                    }
                };
                Meaning::Variable(ty, variable)
            }
            _ => self.uncalled(builtin.declaration.name, span),
        }
    }

    fn uncalled(&mut self, name: &str, span: Span) -> Meaning {
        let error = Diagnostic::error(span, format!("'{name}' is a function, not a value"));
        self.report(error.with_hint(format!("call it with parentheses: {name}()")));
        Meaning::Unknown
    }

    pub(super) fn unknown(&mut self, name: &str, span: Span) {
        let error = Diagnostic::error(span, format!("unknown identifier '{name}'"));
        let error = if self.function.as_ref().is_some_and(|function| function.name == name) {
            Diagnostic::error(span, format!("'{name}' calls itself, and ULP has no recursion"))
                .with_hint("use a loop, with an array as the stack")
        } else if let "true" | "false" = name {
            error.with_hint("write 1 or 0, or define both words with: enum { false, true };")
        } else {
            let defined = self.names.iter().filter(|(_, ids)| !ids.is_empty());
            let builtin = self.catalog.names().map(|name| -> &str { name });
            self.suggest(error, name, defined.map(|(name, _)| name.as_str()).chain(builtin))
        };
        self.report(error);
    }

    pub(super) fn suggest<'n>(
        &self,
        error: Diagnostic,
        name: &str,
        candidates: impl Iterator<Item = &'n str>,
    ) -> Diagnostic {
        let near = (self.problems.len() < MAX_SUGGESTIONS).then(|| nearest(name, candidates));
        let (Some(near), span) = (near.flatten(), error.span) else { return error };
        error.with_hint(format!("did you mean '{near}'?")).with_fix(span, near)
    }

    pub(super) fn resolve_type(&mut self, written: &eyrie_syntax::Type) -> Type {
        let name = match &written.kind {
            TypeKind::NumericString => "string",
            kind => kind.as_str(),
        };
        if let Some(ty) = self.catalog.find_type(name) {
            if let Type::Object(id) = ty {
                self.refer(written.span, Symbol::Type(id), false);
            }
            return ty;
        }
        let error = Diagnostic::error(written.span, format!("unknown type '{name}'"));
        let instead = match name {
            "float" | "double" => Some("real"),
            "bool" | "boolean" | "long" | "short" | "unsigned" => Some("int"),
            _ => None,
        };
        let error = match instead {
            Some(ty) => error.with_hint(format!("use '{ty}'")).with_fix(written.span, ty),
            None => {
                let objects = self.catalog.types().iter().map(|ty| ty.name);
                self.suggest(error, name, objects.chain(["char", "int", "real", "string", "void"]))
            }
        };
        self.report(error);
        Type::Any
    }
}
