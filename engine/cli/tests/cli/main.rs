//! The `eyrie` program, started as a user starts it, in a folder of its own.
#![cfg(test)]

mod answers;
mod designs;
mod drc;
mod erc;
mod files;
mod fmt;
mod lsp;
mod permissions;
mod pictures;
mod programs;
mod reports;
mod support;
#[cfg(unix)]
mod terminal;
