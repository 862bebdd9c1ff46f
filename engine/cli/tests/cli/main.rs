//! The `eyrie` program, started as a user starts it, in a folder of its own.

mod answers;
mod designs;
mod fmt;
mod lsp;
mod permissions;
mod pictures;
mod programs;
mod support;
