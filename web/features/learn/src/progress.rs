//! Which lessons are done. Each has a preference of its own, so that tabs cannot undo each other.

use eyrie_kit::browser::{preference, set_preference};

/// The version is part of the key: a later layout must still read this one.
fn key(kind: &str, course: &str, lesson: &str) -> String {
    format!("learn.1.{kind}.{course}/{lesson}")
}

pub(crate) fn is_done(course: &str, lesson: &str) -> bool {
    preference(&key("done", course, lesson)).is_some()
}

pub(crate) fn mark_done(course: &str, lesson: &str) {
    set_preference(&key("done", course, lesson), "yes");
}

pub(crate) fn last_opened(course: &str) -> Option<String> {
    preference(&key("last", course, ""))
}

pub(crate) fn mark_opened(course: &str, lesson: &str) {
    set_preference(&key("last", course, ""), lesson);
}
