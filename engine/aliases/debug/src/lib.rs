//! The released name of the data in [`eyrie_language::debug`].

pub use eyrie_language::debug::{Breakpoint, Motion, Node, Printed};
