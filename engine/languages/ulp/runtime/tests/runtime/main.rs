//! Whole programs, compiled and run on files in memory.
#![cfg(test)]

mod builtins;
mod debugger;
mod diagnostics;
mod dialogs;
mod language;
mod objects;
mod printf;
mod support;
