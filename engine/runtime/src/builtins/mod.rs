//! The builtin constants, variables and functions, a topic to a file.

use crate::table::Topic;

pub(crate) const TOPICS: &[Topic] = &[];

/// What these builtins remember during a run.
#[derive(Default)]
pub(crate) struct Memory {}
