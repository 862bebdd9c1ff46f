//! The released name of [`eyrie_language::debug`].

pub use eyrie_language::debug::*;
