//! The languages that Eyrie has, and which of them a file is written in.
//!
//! Each has a module here that joins its own crates into one [`Language`].

mod assistants;
mod ulp;

use eyrie_host::path;
use eyrie_language::help::Lexicon;
use eyrie_text::Role;

pub use assistants::Assistants;
pub use eyrie_checks::Snapshot;
pub use ulp::ULP;

/// A language whose programs see a [`Snapshot`] of the editor.
pub type Language = dyn eyrie_language::Language<Snapshot>;
/// A program of such a language.
pub type Program = dyn eyrie_language::Program<Snapshot>;

/// Some languages to choose from. A binary links only those that it names, which is how the page
/// can load one on demand. The default is ULP alone.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Languages(&'static [&'static Language]);

/// A file is in a language that is not among those to choose from.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the language '{name}' is not available here")]
#[non_exhaustive]
pub struct MissingLanguage {
    /// As in the list of suffixes.
    pub name: &'static str,
}

impl Languages {
    /// Every language that Eyrie has.
    pub const ALL: Self = Self(&[ULP]);

    /// Of two that have the same suffix, the first is chosen.
    pub const fn new(languages: &'static [&'static Language]) -> Self {
        Self(languages)
    }

    /// Chooses by suffix, in any letter case. A suffix that no language has means ULP.
    pub fn of(self, file: &str) -> Result<&'static Language, MissingLanguage> {
        let is_own = |suffix: &&str| suffix.eq_ignore_ascii_case(path::extension(file));
        match self.0.iter().find(|language| language.suffixes().iter().any(is_own)) {
            Some(language) => Ok(*language),
            None => self.named(Role::of(file).and_then(Role::language).unwrap_or(ULP.name())),
        }
    }

    /// Chooses by the name in the list of suffixes.
    pub fn named(self, name: &'static str) -> Result<&'static Language, MissingLanguage> {
        let found = self.0.iter().find(|language| language.name() == name);
        found.copied().ok_or(MissingLanguage { name })
    }

    /// Those of the languages that have help for editors.
    pub fn lexicons(self) -> impl Iterator<Item = &'static dyn Lexicon> {
        self.0.iter().filter_map(|language| Some(language.assistant()?.lexicon()))
    }
}

impl Default for Languages {
    fn default() -> Self {
        Self(&[ULP])
    }
}
