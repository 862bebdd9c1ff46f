#![cfg(test)]
#![expect(clippy::unwrap_used, reason = "a test may panic")]

mod board;
mod changes;
mod drawing;
mod files;
mod library;
mod schematic;
mod support;
mod undo;
