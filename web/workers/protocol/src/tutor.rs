//! Courses, the reference and the gallery. The worker cannot fetch, so it asks for what it lacks.

use eyrie_host::path;
use eyrie_language::learning::{Article, File, Lesson, Outline, Shelf, Verdict};
use serde::{Deserialize, Serialize};

use crate::Service;

/// The folder of the project that holds teachers' courses, each under its id.
pub const COURSES: &str = "/courses";
/// The worker's names for the site's files, and for those of a course that is being loaded.
pub const SITE: &str = "/:site/";
pub const INCOMING: &str = "/:incoming/";

pub struct TutorService;

impl Service for TutorService {
    const NAME: &'static str = "tutor";

    type Request = Request;
    type Reply = Reply;
    type Event = ();

    fn mirrors(file: &str, _size: usize) -> bool {
        path::is_within(file, COURSES)
    }
}

/// The empty `course` is the site's own.
#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// A file that was asked for, named by its path.
    Supply(File),
    Outline {
        course: String,
    },
    Lesson {
        course: String,
        lesson: String,
    },
    Check {
        course: String,
        lesson: String,
        program: String,
    },
    /// Empties [`INCOMING`], and unpacks the archive there if there is one.
    BeginImport(Option<File>),
    Import,
    Gallery,
    Article(String),
    Search(String),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Done,
    /// Supply these, and ask again.
    Needs(Vec<String>),
    Failed(String),
    Outline(Outline),
    Lesson(Box<Lesson>),
    Verdict(Verdict),
    Imported {
        outline: Outline,
        files: Vec<File>,
    },
    Gallery(Vec<Shelf>),
    Article {
        article: Option<Box<Article>>,
        contents_html: String,
    },
    Found {
        html: String,
        best: Option<String>,
    },
}
