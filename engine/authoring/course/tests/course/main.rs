//! The site's course and examples, and courses that a teacher might write.

#![cfg(test)]

mod checks;
mod examples;
mod format;
mod lessons;
mod quoting;
mod support;
