//! The released name of [`eyrie_language::learning`].

pub use eyrie_language::learning::*;
