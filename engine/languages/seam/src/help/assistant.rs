//! The questions that an editor may ask about a program.

use std::ops::RangeInclusive;

use eyrie_host::Host;

use super::{
    Checked, Completions, Edit, Fix, Fold, Heading, Hint, Hover, Lexicon, Place, Position, Range,
    Signatures,
};
use crate::Report;

/// The file that a question is about.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct SourceFile<'a> {
    /// Has every file as the editor shows it, saved or not.
    pub host: &'a dyn Host,
    /// Absolute.
    pub path: &'a str,
}

impl<'a> SourceFile<'a> {
    /// The file need not exist.
    pub fn new(host: &'a dyn Host, path: &'a str) -> Self {
        Self { host, path }
    }
}

/// Why a question has no answer. Its text is for the user.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The file is missing, or is not source.
    #[error("{0}")]
    Unreadable(String),
    /// The language lacks this, such as `Renaming`.
    #[error("{0} is not available for this language.")]
    Unsupported(&'static str),
    /// There is nothing to rename, or the new name would change what the program means.
    #[error("{0}")]
    BadRename(String),
    /// The first syntax error of a file that was to be formatted.
    #[error(
        "A file with a syntax error cannot be formatted. Line {}: {}.",
        .0.position.as_ref().map_or(1, |position| position.line),
        .0.message
    )]
    BadSyntax(Box<Report>),
}

/// The answer to a question.
pub type Reply<T> = Result<T, Refusal>;

/// Answers questions about half-typed programs of one language.
///
/// It may remember its work from one question to the next, but that must never change an answer:
/// any file can have changed in between. The methods with a body are those a language may lack.
#[expect(unused_variables, reason = "the names are the documentation")]
pub trait Assistant {
    /// What an editor knows of the language without asking.
    fn lexicon(&self) -> &'static dyn Lexicon;

    /// The problems of the whole program that the file is part of.
    fn check(&mut self, file: SourceFile) -> Checked;

    /// What may be typed here.
    fn complete(&mut self, file: SourceFile, at: Position) -> Reply<Option<Completions>>;

    /// What the name here stands for.
    fn hover(&mut self, file: SourceFile, at: Position) -> Reply<Option<Hover>>;

    /// Where the name here is defined, or the file that is included here.
    fn definition(&mut self, file: SourceFile, at: Position) -> Reply<Option<Place>>;

    /// Every colour of the file, as semantic tokens: for each, the steps in lines and columns from
    /// the one before, its length, its [`Colour`](super::Colour), and 0.
    fn colours(&mut self, file: SourceFile) -> Reply<Vec<u32>>;

    /// The colours on these lines that the [`Lexicon`] cannot know, in the form
    /// of [`Self::colours`].
    fn name_colours(&mut self, file: SourceFile, lines: RangeInclusive<u32>) -> Reply<Vec<u32>> {
        Ok(Vec::new())
    }

    /// Names the designs whose parts, nets and layers are offered as completions.
    fn use_designs(&mut self, host: &dyn Host, paths: &[String]) {}

    /// What the program says of itself, for a locale such as `de-AT`. It may be rich text.
    fn usage(&mut self, file: SourceFile, locale: &str) -> Reply<String> {
        Ok(String::new())
    }

    /// The parameters of the call that is being typed here.
    fn signatures(&mut self, file: SourceFile, at: Position) -> Reply<Option<Signatures>> {
        Ok(None)
    }

    /// The definition and the uses of the name here, in every program that shares it.
    fn references(&mut self, file: SourceFile, at: Position) -> Reply<Vec<Place>> {
        Err(Refusal::Unsupported("Finding references"))
    }

    /// Those of [`Self::references`] that are in this file.
    fn occurrences(&mut self, file: SourceFile, at: Position) -> Reply<Vec<Range>> {
        Ok(Vec::new())
    }

    /// The name that [`Self::rename`] would change.
    fn prepare_rename(&mut self, file: SourceFile, at: Position) -> Reply<Range> {
        Err(Refusal::Unsupported("Renaming"))
    }

    /// The edits, by file and position, that give the name here another spelling.
    fn rename(&mut self, file: SourceFile, at: Position, name: &str) -> Reply<Vec<Edit>> {
        Err(Refusal::Unsupported("Renaming"))
    }

    /// For the problems on this line, the nearest first.
    fn fixes(&mut self, file: SourceFile, at: Position) -> Reply<Vec<Fix>> {
        Ok(Vec::new())
    }

    /// The file's functions and other sections.
    fn outline(&mut self, file: SourceFile) -> Reply<Vec<Heading>> {
        Ok(Vec::new())
    }

    /// In order.
    fn folds(&mut self, file: SourceFile) -> Reply<Vec<Fold>> {
        Ok(Vec::new())
    }

    /// Those within the range or at either end of it.
    fn hints(&mut self, file: SourceFile, range: Range) -> Reply<Vec<Hint>> {
        Ok(Vec::new())
    }

    /// The text with only its white space changed. No file is read: `path` is for a report.
    fn format(&self, path: &str, text: &str) -> Reply<String> {
        Err(Refusal::Unsupported("Formatting"))
    }
}
