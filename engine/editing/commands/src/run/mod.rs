//! What each command does, by subject. A module uses only those in the groups above its own.

pub mod draw;
pub mod parts;
pub mod undo;
pub mod view;
pub mod wiring;

pub mod library;

pub mod files;
pub mod modify;
