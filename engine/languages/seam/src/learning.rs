//! What somebody who learns a language is shown: lessons, verdicts, examples and reference pages.
//!
//! Fields that end in `html` are safe to show as they are.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

/// A course's table of contents.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outline {
    pub id: String,
    pub title: String,
    pub summary: String,
    pub chapters: Vec<Chapter>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Chapter {
    pub title: String,
    pub lessons: Vec<Listing>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Listing {
    /// Also names the lesson in addresses and in the record of progress.
    pub folder: String,
    pub title: String,
}

impl Outline {
    pub fn lessons(&self) -> impl Iterator<Item = &Listing> {
        self.chapters.iter().flat_map(|chapter| &chapter.lessons)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lesson {
    pub explanation_html: String,
    pub task_html: String,
    pub hints_html: Vec<String>,
    pub solution: String,
    pub solution_html: String,
    /// The starter, with what the first case of the check runs it on.
    pub desk: Desk,
}

/// A program, ready to be opened and run.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Desk {
    pub program_name: String,
    pub program: String,
    pub arguments: Vec<String>,
    /// The name of one of `files`.
    pub design: Option<String>,
    pub files: Vec<File>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    #[serde(with = "eyrie_host::shared_bytes")]
    pub bytes: Arc<Vec<u8>>,
}

/// A check stops at the first case that fails.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Verdict {
    pub passed: Vec<String>,
    pub failure: Option<Failure>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Failure {
    pub case: String,
    /// One sentence.
    pub problem: String,
    /// An error message or a dialog, to be shown in a fixed-width font.
    pub detail: String,
    /// The line and column of an error in the learner's program.
    pub place: Option<(u32, u32)>,
    /// The lines from just before the first difference.
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub expected: Option<String>,
    pub actual: Option<String>,
    pub agrees: bool,
}

/// A part of the gallery.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shelf {
    pub title: String,
    pub cards: Vec<Card>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Card {
    pub sample: Sample,
    /// The program's `#usage`: rich text that has not been sanitised.
    pub usage: String,
}

/// A program, and the name of the sample design that suits it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sample {
    pub name: String,
    pub program: String,
    pub design: Option<String>,
}

/// A page of the reference.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Article {
    /// Its name in addresses. A member or constant leads to the page that lists it.
    pub name: String,
    pub title: String,
    pub head_html: String,
    /// With the HTML that shows the program and what it prints.
    pub example: Option<(Sample, String)>,
    pub tail_html: String,
}
