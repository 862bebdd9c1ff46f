//! Questions about the text of a program, and what the page knows of a language without asking.

use eyrie_language::help::{
    Completions, Edit, Fix, Fold, Heading, Hover, Lexicon, Place, Position, Range, Signatures,
};
use eyrie_text::Role;
use serde::{Deserialize, Serialize};

use crate::{Location, Service};

/// One for each language that the worker has. The page colours text with these as it is typed.
pub const LEXICONS: [&dyn Lexicon; 1] = [eyrie_syntax::LEXICON];

/// That of the language that a file's name says it is source of.
pub fn lexicon_of(path: &str) -> Option<&'static dyn Lexicon> {
    let language = Role::of(path)?.language()?;
    LEXICONS.into_iter().find(|lexicon| lexicon.name() == language)
}

pub struct IdeService;

impl Service for IdeService {
    const NAME: &'static str = "ide";
    type Request = Request;
    type Reply = Answer;
    type Event = ();

    /// Copying a huge output would hold up the page, and only sources and designs are read.
    fn mirrors(path: &str, size: usize) -> bool {
        size < 8 << 20 || Role::of(path).is_some_and(|role| role != Role::Script)
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// Names the files whose parts, nets, layers and attributes are offered as completions.
    UseDesigns { paths: Vec<String> },
    /// The language is named, since an included file may have any suffix.
    Ask { language: String, path: String, question: Question },
}

/// Each is a method of [`eyrie_language::help::Assistant`], and has the [`Answer`] of its name.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Question {
    Check,
    Usage { locale: String },
    Complete(Position),
    Hover(Position),
    Signatures(Position),
    Definition(Position),
    References(Position),
    Occurrences(Position),
    PrepareRename(Position),
    Rename { at: Position, name: String },
    Fixes(Position),
    Outline,
    Folds,
    Hints(Range),
    NameColours(Range),
    Format,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    /// There is nothing to show.
    Nothing,
    /// With the reason, for the user.
    Refused(String),
    Check {
        problems: Vec<Problem>,
        /// The paths of the program and of all that it includes.
        files: Vec<String>,
    },
    Usage(String),
    Complete(Completions),
    Hover(Hover),
    Signatures(Signatures),
    Definition(Place),
    References(Vec<Place>),
    Occurrences(Vec<Range>),
    PrepareRename(Range),
    Rename(Vec<Edit>),
    Fixes(Vec<Fix>),
    Outline(Vec<Heading>),
    Folds(Vec<Fold>),
    Hints(Vec<(Position, String)>),
    NameColours(Vec<u32>),
    Format(String),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    /// Its start, as the list shows it.
    pub location: Location,
    /// What the editor underlines.
    pub range: Range,
    pub is_error: bool,
    pub is_unused: bool,
    pub message: String,
    pub hint: Option<String>,
}
