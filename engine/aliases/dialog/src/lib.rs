//! The released name of [`eyrie_language::dialog`].

pub use eyrie_language::dialog::*;
