//! What several commands do to a design, by subject.
//!
//! A module uses only those in the groups above its own.

// Finding, naming, and the lists of a design.
pub mod attributes;
pub mod board;
pub mod library;
pub mod naming;
pub mod partner;
pub mod pick;
pub mod tables;

// Edits that other edits are made of.
pub mod drag;
pub mod embed;
pub mod schematic;

// What reaches the board from a schematic, or a design from a library.
pub mod annotate;
pub mod fetch;

// Edits that keep connections.
pub mod join;
pub mod split;

// What moves, copies and draws with them.
pub mod paste;
pub mod pen;
pub mod relocate;
