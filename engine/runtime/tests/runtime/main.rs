//! Whole programs, compiled and run on files in memory.

mod diagnostics;
mod language;
mod support;
