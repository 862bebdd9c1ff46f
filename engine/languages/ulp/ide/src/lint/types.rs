//! Finds the type of an expression by its place.

use eyrie_compiler::index::{Kind, Symbol};
use eyrie_compiler::{Location, Type, Unit};

/// Expressions that end within this many bytes of each other share a list.
const BYTES_PER_LIST: usize = 8;
const NONE: u32 = u32::MAX;

/// It is built on every keystroke. Unlike a hash table, it is written and read in the order of the
/// source, which takes a fraction of the time.
pub(super) struct Types {
    /// For each file and each stretch of it, the latest entry.
    lists: Vec<Vec<u32>>,
    entries: Vec<TypedSpan>,
}

struct TypedSpan {
    start: u32,
    end: u32,
    ty: Type,
    earlier: u32,
}

impl Types {
    pub fn new(unit: &Unit) -> Self {
        let sizes = unit.sources.iter().map(|source| source.text.len() / BYTES_PER_LIST + 1);
        let mut lists: Vec<_> = sizes.map(|size| vec![NONE; size]).collect();
        let mut entries = Vec::with_capacity(unit.index.types.len() + unit.index.references.len());
        let all = unit.index.types.iter().copied().chain(string_variables(unit));
        all.for_each(|(Location { file, span }, ty)| {
            let latest = &mut lists[file as usize][span.end as usize / BYTES_PER_LIST];
            let earlier = std::mem::replace(latest, entries.len() as u32);
            entries.push(TypedSpan { start: span.start, end: span.end, ty, earlier });
        });
        Self { lists, entries }
    }

    pub fn at(&self, Location { file, span }: Location) -> Type {
        let entry = |at: u32| self.entries.get(at as usize);
        let latest = entry(self.lists[file as usize][span.end as usize / BYTES_PER_LIST]);
        let mut list = std::iter::successors(latest, |later| entry(later.earlier));
        list.find(|it| (it.start, it.end) == (span.start, span.end)).map_or(Type::Any, |it| it.ty)
    }
}

/// The index has no type for the `s` of `s[i]`.
fn string_variables(unit: &Unit) -> impl Iterator<Item = (Location, Type)> {
    unit.index.references.iter().filter_map(|reference| {
        let Symbol::Defined(id) = reference.symbol else { return None };
        let definition = &unit.index.definitions[id];
        let Kind::Variable(variable) = definition.kind else { return None };
        (definition.ty == Type::String && !variable.is_array)
            .then_some((reference.location, Type::String))
    })
}
