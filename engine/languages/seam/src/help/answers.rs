//! What an editor is told.

use serde::{Deserialize, Serialize};

/// Both count from 0, and the column in UTF-16 units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// The text from `start` up to `end`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Range {
    pub start: Position,
    pub end: Position,
}

/// A range in a file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Place {
    pub path: String,
    pub range: Range,
}

/// New text for a range in a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edit {
    pub path: String,
    pub range: Range,
    pub text: String,
}

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Problem {
    pub path: String,
    pub range: Range,
    /// The start's column in characters, from 0.
    #[serde(skip)]
    pub character: u32,
    pub is_error: bool,
    /// Editors grey such text out.
    pub is_unused: bool,
    pub message: String,
    pub hint: Option<String>,
}

impl Problem {
    /// For a file that cannot be read as a program at all.
    pub fn unreadable(path: String, message: String) -> Self {
        let range = Range::default();
        Self { path, range, character: 0, is_error: true, is_unused: false, message, hint: None }
    }
}

/// An edit that removes a problem.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fix {
    pub title: String,
    /// That of the problem.
    pub range: Range,
    pub edit: Edit,
}

/// What a name stands for. The words are those that editors have icons for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    Variable,
    Constant,
    Function,
    /// A data member.
    Field,
    /// A loop member.
    Method,
    /// An object type.
    Class,
    /// A statement that governs another, such as a context or a dialog.
    Module,
    Keyword,
    /// A name from the design.
    Value,
    File,
    Folder,
}

/// What may be typed at the cursor.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Completions {
    /// The text that an item replaces.
    pub range: Range,
    /// The most likely first.
    pub items: Vec<Completion>,
    /// Whether to ask again as more is typed.
    pub is_partial: bool,
}

/// One thing that may be typed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Completion {
    pub label: String,
    pub kind: Kind,
    pub detail: String,
    /// Markdown.
    pub about: String,
    /// What to insert if not the label.
    pub text: Option<String>,
    /// What an editor with snippets inserts instead, with `$1` and `${1:name}` as tab stops.
    pub snippet: Option<String>,
}

/// The description of a name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Hover {
    pub range: Range,
    /// Source in the language of the file.
    pub signature: String,
    /// Markdown.
    pub about: String,
    /// The entry of the reference that says more.
    pub reference: Option<String>,
    /// What a debugger would evaluate to show the value. It has no side effects.
    pub expression: Option<String>,
}

/// The ways to make the call that is being typed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Signatures {
    pub overloads: Vec<Signature>,
    pub active: usize,
}

/// One way to call a function.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Signature {
    pub label: String,
    /// Markdown.
    pub about: String,
    /// Where each starts and ends in the label, which is ASCII.
    pub parameters: Vec<[u32; 2]>,
    /// Past the last one if there are too many arguments.
    pub active_parameter: usize,
}

/// An entry of the outline.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Heading {
    pub name: String,
    pub detail: String,
    pub kind: Kind,
    pub range: Range,
    pub name_range: Range,
    pub children: Vec<Heading>,
}

/// The lines after `first`, up to and including `last`, can be hidden.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Fold {
    pub first: u32,
    pub last: u32,
    pub is_comment: bool,
}

/// Text to show in a line without being part of it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Hint {
    pub position: Position,
    pub text: &'static str,
}

/// What a check of a program found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checked {
    /// Errors first, and those of the file that was asked about before the others'.
    pub problems: Vec<Problem>,
    /// The paths of the program and of all that it includes, the main one first.
    pub files: Vec<String>,
}

impl Checked {
    /// For a program that could be read.
    pub fn new(problems: Vec<Problem>, files: Vec<String>) -> Self {
        Self { problems, files }
    }

    /// For a file that cannot be read as a program at all.
    pub fn unreadable(path: &str, cause: String) -> Self {
        Self::new(vec![Problem::unreadable(path.to_owned(), cause)], vec![path.to_owned()])
    }
}
