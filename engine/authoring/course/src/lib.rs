//! Reads courses on the User Language, and checks a learner's program by what it does.
//!
//! The format of a course is described in `docs/courses.md`.

mod case;
mod compare;
mod course;
mod gallery;
pub mod html;
mod source;
mod trial;

pub use course::Course;
pub use gallery::gallery;
pub use source::Error;
pub use trial::{Observed, Trial};

/// What lessons are written in: a manifest has no way to name another language.
const LANGUAGE: &eyrie_register::Language = eyrie_register::ULP;

/// The name of a program in that language.
fn program_file(stem: &str) -> String {
    format!("{stem}{}", LANGUAGE.suffixes().first().unwrap_or(&""))
}
