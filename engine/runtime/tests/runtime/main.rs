//! Whole programs, compiled and run on files in memory.

mod debugger;
mod builtins;
mod diagnostics;
mod dialogs;
mod language;
mod printf;
mod support;
