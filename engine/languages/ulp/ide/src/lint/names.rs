//! Variables that nothing reads, and names that one of EAGLE 9 and Fusion refuses.

use eyrie_compiler::Location;
use eyrie_compiler::index::{Definition, DefinitionId, Kind, Role, Symbol};
use eyrie_objects::{CONSTANTS, Era, TYPES};
use eyrie_runtime::catalog;
use eyrie_syntax::Diagnostic;
use rustc_hash::FxHashMap;

use super::{Finding, Linter};
use crate::clean_functions::SkippedFunction;
use crate::describe::member_of;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Use {
    None,
    Assigned,
    Read,
}

impl Linter<'_> {
    fn uses(&self) -> impl Iterator<Item = (Location, DefinitionId, Use)> {
        self.unit.index.references.iter().filter_map(|reference| {
            let Symbol::Defined(id) = reference.symbol else { return None };
            let is_assigned = reference.is_write && self.assigned.contains(&reference.location);
            Some((reference.location, id, if is_assigned { Use::Assigned } else { Use::Read }))
        })
    }

    /// Each with the global's position among the top level's definitions.
    pub(super) fn uses_of_globals(&self) -> Vec<(Location, (usize, Use))> {
        let index = &self.unit.index;
        let global = self.uses().filter(|(_, id, _)| index.definitions[*id].scope == 0);
        let position = |id| index.scopes[0].definitions.partition_point(|other| *other < id);
        global.map(|(location, id, used)| (location, (position(id), used))).collect()
    }

    pub(super) fn unused_variables(&mut self, skipped: &[SkippedFunction]) {
        let (index, sources) = (&self.unit.index, &self.unit.sources);
        let unread = skipped.iter().flat_map(|function| &function.known.uses);
        let unread = unread.map(|&(global, used)| (index.scopes[0].definitions[global], used));
        let mut uses = vec![Use::None; index.definitions.len()];
        for (id, used) in self.uses().map(|(_, id, used)| (id, used)).chain(unread) {
            uses[id] = uses[id].max(used);
        }
        let has_errors = self.unit.has_errors();
        let is_program =
            matches!(eyrie_text::Role::of(&sources[0].path), Some(eyrie_text::Role::Program(_)));
        for (definition, used) in index.definitions.iter().zip(uses) {
            let Location { file, span } = definition.location;
            // What an included file defines at its top level is there for other programs too.
            let is_shared = definition.scope == 0 && !(file == 0 && is_program);
            if used != Use::Read
                && !is_shared
                && matches!(definition.kind, Kind::Variable(variable) if variable.role == Role::Plain)
            {
                // After an error, the use may be in what could not be read.
                if has_errors {
                    self.faults.push(definition.location);
                    continue;
                }
                let what = if used == Use::None {
                    "is never used"
                } else {
                    "is given a value but never read"
                };
                let diagnostic = Diagnostic::warning(span, format!("'{}' {what}", definition.name));
                self.report(Finding { file, diagnostic, is_unused: true });
            }
        }
    }

    pub(super) fn reserved_names(&mut self, definitions: &[&Definition]) {
        for definition in definitions {
            self.file = definition.location.file;
            let message = format!(
                "'{}' is a builtin's name, which EAGLE 9 and Fusion reserve",
                definition.name
            );
            self.warn(
                Diagnostic::warning(definition.location.span, message).with_hint("rename it"),
            );
        }
    }

    pub(super) fn unportable_names(&mut self) {
        let (index, mut verdicts) = (&self.unit.index, FxHashMap::default());
        for reference in index
            .references
            .iter()
            .filter(|reference| !matches!(reference.symbol, Symbol::Defined(_)))
        {
            if let Some((verdict, hint)) =
                *verdicts.entry(reference.symbol).or_insert_with(|| verdict_on(reference.symbol))
            {
                let span = reference.location.span;
                self.file = reference.location.file;
                self.warn(
                    Diagnostic::warning(span, format!("'{}' {verdict}", self.text(span)))
                        .with_hint(hint),
                );
            }
        }
    }
}

/// What is wrong with a name of the object model, and a hint.
fn verdict_on(symbol: Symbol) -> Option<(&'static str, &'static str)> {
    let object_type = |name: &str| TYPES.iter().find(|ty| ty.name == name);
    let era = match symbol {
        Symbol::Constant(id) => {
            CONSTANTS
                .iter()
                .find(|constant| constant.name == catalog().constants()[usize::from(id)].name)?
                .era
        }
        Symbol::Type(id) => object_type(catalog().types()[usize::from(id)].name)?.era,
        Symbol::Member { owner, member } => {
            let (owner, member) = member_of(owner, member);
            let owner = object_type(owner)?;
            match member.name {
                "polygons" => {
                    return Some((
                        "would stop the program in Fusion",
                        "Fusion has polyPours(), polyShapes() and polyCutouts(); EAGLE has only this",
                    ));
                }
                name if member.is_loop => owner.loops.iter().find(|known| known.name == name)?.era,
                name => owner.data.iter().find(|known| known.name == name)?.era,
            }
        }
        Symbol::Defined(_) | Symbol::Builtin(_) => return None,
    };
    match era {
        Era::Fusion => Some(("exists only in Fusion", "EAGLE 9 would refuse this")),
        Era::Obsolete(instead) => Some(("is obsolete", instead)),
        _ => None,
    }
}
