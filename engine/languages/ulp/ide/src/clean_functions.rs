//! Remembers the functions that have no problem, so that an edit elsewhere need not check them.
//!
//! What a function's body means depends only on its text and on the globals that this names, and
//! nothing outside depends on it but whether a global variable is used.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use eyrie_compiler::index::{Definition, Kind, ScopeKind};
use eyrie_compiler::{Location, Unit};
use eyrie_syntax::{TokenKind, lex};

use crate::lint::Use;

/// With more changed globals than this, searching for their names takes as long as checking all.
const MAX_CHANGED: usize = 8;

/// The functions in which the last check found no problem.
#[derive(Default)]
pub(crate) struct CleanFunctions {
    globals: Vec<Global>,
    /// For each function of the top level, in the order of compiling.
    functions: Vec<Option<Rc<CleanFunction>>>,
}

/// A definition at the top level.
#[derive(PartialEq)]
struct Global {
    name: String,
    is_function: bool,
    /// Of all else that a use of it can depend on.
    fingerprint: u64,
}

pub(crate) struct CleanFunction {
    text: Rc<str>,
    /// The globals that it uses, by their position among the top level's definitions.
    pub uses: Vec<(usize, Use)>,
}

/// A function whose body was not compiled.
pub(crate) struct SkippedFunction {
    pub location: Location,
    pub known: Rc<CleanFunction>,
}

impl CleanFunctions {
    /// `faults` are the places of all problems, and `uses` those of the uses of globals.
    pub fn learn(
        unit: &Unit,
        skipped: &[SkippedFunction],
        mut faults: Vec<Location>,
        mut uses: Vec<(Location, (usize, Use))>,
    ) -> Self {
        // A function without a problem then proves nothing.
        if unit.may_omit_problems() {
            return Self::default();
        }
        // A function that includes a file depends on that file too.
        faults.extend(unit.index.includes.iter().map(|include| include.0));
        faults.sort_unstable();
        uses.sort_by_key(|(location, _)| *location);
        let mut skipped = skipped.iter().peekable();
        let summarise = |function: Location| {
            if let Some(skipped) = skipped.next_if(|skipped| skipped.location == function) {
                return Some(skipped.known.clone());
            }
            within(&faults, |fault| *fault, function).is_empty().then(|| {
                let text = function.span.text(&unit.sources[function.file as usize].text);
                let uses = within(&uses, |it| it.0, function).iter().map(|it| it.1);
                Rc::new(CleanFunction { text: text.into(), uses: uses.collect() })
            })
        };
        Self { globals: globals(unit), functions: functions(unit).map(summarise).collect() }
    }

    /// What is known of the function at this position, if its text is still the same.
    pub fn unchanged(&self, position: usize, text: &str) -> Option<Rc<CleanFunction>> {
        self.functions.get(position)?.as_ref().filter(|known| *known.text == *text).cloned()
    }

    /// What still holds for a program whose globals have changed. `None` if they have not.
    pub fn adapted_to(&self, unit: &Unit) -> Option<Self> {
        let (old, new) = (&self.globals, globals(unit));
        let start = old.iter().zip(&new).take_while(|(a, b)| a == b).count();
        let from_end = old[start..].iter().rev().zip(new[start..].iter().rev());
        let tail = from_end.take_while(|(a, b)| a == b).count();
        let (gone, come) = (&old[start..old.len() - tail], &new[start..new.len() - tail]);
        let changed: Vec<_> = gone.iter().chain(come).collect();
        match changed.len() {
            0 => return None,
            1..=MAX_CHANGED => {}
            _ => return Some(Self::default()),
        }
        let keep = |known: &Option<Rc<CleanFunction>>| {
            let CleanFunction { text, uses } = known.as_deref()?;
            let moved = |at: usize| if at < start { at } else { at + new.len() - old.len() };
            (!mentions(text, &changed)).then(|| {
                let uses = uses.iter().map(|&(at, used)| (moved(at), used)).collect();
                Rc::new(CleanFunction { text: text.clone(), uses })
            })
        };
        let count = |globals: &[Global]| globals.iter().filter(|it| it.is_function).count();
        let (above, rest) = self.functions.split_at(count(&old[..start]));
        let functions = (above.iter().map(keep))
            .chain(std::iter::repeat_n(None, count(come)))
            .chain(rest[count(gone)..].iter().map(keep))
            .collect();
        Some(Self { globals: new, functions })
    }
}

fn mentions(text: &str, globals: &[&Global]) -> bool {
    let is_named = |word: &str| globals.iter().any(|global| global.name == word);
    globals.iter().any(|global| text.contains(&global.name))
        && lex(text).any(|token| token.kind == TokenKind::Name && is_named(token.span.text(text)))
}

fn functions(unit: &Unit) -> impl Iterator<Item = Location> {
    let at_top = unit.index.scopes.iter().filter(|scope| scope.parent == Some(0));
    at_top.filter(|scope| matches!(scope.kind, ScopeKind::Function(_))).map(|scope| scope.location)
}

/// Those of the sorted items that start in the function or at its end.
fn within<T>(items: &[T], place: fn(&T) -> Location, function: Location) -> &[T] {
    let start = |item: &T| (place(item).file, place(item).span.start);
    let first = items.partition_point(|item| start(item) < (function.file, function.span.start));
    let end = items.partition_point(|item| start(item) <= (function.file, function.span.end));
    &items[first..end]
}

fn globals(unit: &Unit) -> Vec<Global> {
    let definitions = &unit.index.definitions;
    let global = |&id: &usize| {
        let (Definition { name, kind, ty, .. }, mut hasher) =
            (&definitions[id], DefaultHasher::new());
        match kind {
            Kind::Variable(variable) => (0u8, ty, variable.is_array).hash(&mut hasher),
            Kind::Constant(value) => (1u8, value).hash(&mut hasher),
            Kind::Function(function) => {
                (2u8, ty).hash(&mut hasher);
                function.parameters.iter().for_each(|&id| definitions[id].ty.hash(&mut hasher));
            }
        }
        let is_function = matches!(kind, Kind::Function(_));
        Global { name: name.clone(), is_function, fingerprint: hasher.finish() }
    };
    unit.index.scopes[0].definitions.iter().map(global).collect()
}
