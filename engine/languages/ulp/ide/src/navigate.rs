//! From a name to its definition and its uses.

use eyrie_compiler::index::Symbol;
use eyrie_compiler::{Location, Unit};
use eyrie_runtime::catalog;
use eyrie_syntax::Span;

use crate::file::place;
use crate::programs::{self, Program};
use crate::{File, Place, Position, Range};

/// Every place where a name stands, definitions included, with what it means there.
pub(crate) fn names(unit: &Unit) -> impl Iterator<Item = (Location, Symbol)> {
    let defined = unit
        .index
        .definitions
        .iter()
        .enumerate()
        .map(|(id, definition)| (definition.location, Symbol::Defined(id)));
    let used = unit.index.references.iter().map(|reference| (reference.location, reference.symbol));
    defined.chain(used).filter(|(location, _)| !location.span.is_empty())
}

/// In order. All overloads of a builtin count as one.
pub(crate) fn occurrences(unit: &Unit, symbol: Symbol) -> Vec<Location> {
    let name = |id: u16| catalog().builtins()[usize::from(id)].declaration.name;
    let is_same = |other| match (symbol, other) {
        (Symbol::Builtin(a), Symbol::Builtin(b)) => name(a) == name(b),
        _ => symbol == other,
    };
    let mut found: Vec<_> =
        names(unit).filter(|(_, other)| is_same(*other)).map(|(location, _)| location).collect();
    found.sort_unstable();
    found.dedup();
    found
}

impl File<'_> {
    pub(crate) fn symbol_at(&self, at: Position) -> Option<(Span, Symbol)> {
        let offset = self.offset(at);
        let touched = names(self.unit)
            .filter(|(location, _)| location.file == self.id && location.span.touches(offset));
        // A call is noted again once its overload is chosen.
        touched.last().map(|(location, symbol)| (location.span, symbol))
    }

    /// Of a name that the program defines, or the file that an `#include` names.
    pub fn definition(&self, at: Position) -> Option<Place> {
        let (index, offset) = (&self.unit.index, self.offset(at));
        let include = index
            .includes
            .iter()
            .find(|(location, _)| location.file == self.id && location.span.touches(offset));
        match (include, self.symbol_at(at)) {
            (Some(&(_, file)), _) => Some(place(self.unit, Location { file, span: Span::at(0) })),
            (_, Some((_, Symbol::Defined(id)))) => {
                Some(place(self.unit, index.definitions[id].location))
            }
            _ => None,
        }
    }

    /// The definition and the uses in this file.
    pub fn occurrences(&self, at: Position) -> Vec<Range> {
        let all = self
            .symbol_at(at)
            .map(|(_, symbol)| occurrences(self.unit, symbol))
            .unwrap_or_default();
        all.into_iter()
            .filter(|location| location.file == self.id)
            .map(|location| self.range(location.span))
            .collect()
    }

    /// The definition and the uses, in every program nearby that shares the definition.
    pub fn references(&self, at: Position) -> Vec<Place> {
        let mut places = Vec::new();
        if let Some((_, symbol)) = self.symbol_at(at) {
            self.in_each_program(symbol, &mut |unit, symbol| {
                places.extend(
                    occurrences(unit, symbol).into_iter().map(|location| place(unit, location)),
                );
            });
        }
        places.sort_unstable();
        places.dedup();
        places
    }

    pub(crate) fn in_each_program(&self, symbol: Symbol, visit: &mut dyn FnMut(&Unit, Symbol)) {
        visit(self.unit, symbol);
        let Symbol::Defined(id) = symbol else { return };
        let Location { file, span } = self.unit.index.definitions[id].location;
        let path = &self.unit.sources[file as usize].path;
        let is_other = |program: &Program| program.path() != self.unit.sources[0].path;
        for program in programs::including(self.host, path).filter(is_other) {
            let location = Location { file: program.file_id(path).unwrap_or_default(), span };
            if let Some(id) = program
                .unit
                .index
                .definitions
                .iter()
                .position(|definition| definition.location == location)
            {
                visit(&program.unit, Symbol::Defined(id));
            }
        }
    }
}
