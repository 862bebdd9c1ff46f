//! Whole programs, compiled and run on files in memory.

mod debugger;
mod diagnostics;
mod dialogs;
mod language;
mod support;
