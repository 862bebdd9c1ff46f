//! Remembers the functions that have no problem, so that an edit elsewhere need not check them.
//!
//! What a function's body means depends only on its text and on the definitions at the top level,
//! and nothing outside depends on it but whether a global variable is used.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use eyrie_compiler::index::{Kind, ScopeKind};
use eyrie_compiler::{Location, Unit};

use crate::lint::Use;

/// From here on the compiler may leave problems out, so a function without any proves nothing.
const MAX_PROBLEMS: usize = 100;

#[derive(Default)]
pub(crate) struct Settled {
    /// Of the definitions at the top level.
    fingerprint: u64,
    /// For each function of the top level, in the order of compiling.
    functions: Vec<Option<Rc<Summary>>>,
}

pub(crate) struct Summary {
    text: String,
    /// The globals that it uses, by their position among the top level's definitions.
    pub uses: Vec<(usize, Use)>,
}

/// A function whose body was not compiled.
pub(crate) struct Skipped {
    pub location: Location,
    pub summary: Rc<Summary>,
}

impl Settled {
    /// `faults` are the places of all problems, and `uses` those of the uses of globals.
    pub fn learn(
        unit: &Unit,
        skipped: &[Skipped],
        mut faults: Vec<Location>,
        mut uses: Vec<(Location, (usize, Use))>,
    ) -> Self {
        if unit.problems.len() >= MAX_PROBLEMS {
            return Self::default();
        }
        // A function that includes a file depends on that file too.
        faults.extend(unit.index.includes.iter().map(|include| include.0));
        faults.sort_unstable();
        uses.sort_by_key(|(location, _)| *location);
        let mut skipped = skipped.iter().peekable();
        let summarise = |function: Location| {
            if let Some(known) = skipped.next_if(|known| known.location == function) {
                return Some(known.summary.clone());
            }
            within(&faults, |fault| *fault, function).is_empty().then(|| {
                let text = function.span.text(&unit.sources[function.file as usize].text);
                let uses = within(&uses, |it| it.0, function).iter().map(|it| it.1);
                Rc::new(Summary { text: text.to_owned(), uses: uses.collect() })
            })
        };
        Self { fingerprint: fingerprint(unit), functions: functions(unit).map(summarise).collect() }
    }

    /// What is known of the function at this position, if its text is still the same.
    pub fn summary(&self, position: usize, text: &str) -> Option<Rc<Summary>> {
        self.functions.get(position)?.as_ref().filter(|known| known.text == text).cloned()
    }

    /// Whether the program's top level defines what it did before.
    pub fn holds_for(&self, unit: &Unit) -> bool {
        self.fingerprint == fingerprint(unit)
    }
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

fn fingerprint(unit: &Unit) -> u64 {
    let (definitions, mut hasher) = (&unit.index.definitions, DefaultHasher::new());
    for definition in unit.index.scopes[0].definitions.iter().map(|&id| &definitions[id]) {
        (&definition.name, definition.ty).hash(&mut hasher);
        match &definition.kind {
            Kind::Variable(variable) => (0u8, variable.is_array).hash(&mut hasher),
            Kind::Constant(value) => (1u8, value).hash(&mut hasher),
            Kind::Function(function) => {
                (2u8, function.parameters.len()).hash(&mut hasher);
                function.parameters.iter().for_each(|&id| definitions[id].ty.hash(&mut hasher));
            }
        }
    }
    hasher.finish()
}
