//! What a run keeps beside its variables.

use crate::{Reply, builtins};

#[derive(Default)]
pub(crate) struct State {
    /// The program's absolute path, then its arguments.
    pub arguments: Vec<String>,
    /// The texts of the main file's `#usage`, one for each language.
    pub usage: Vec<String>,
    /// Whether a file operation has failed since `fileerror()` was last called.
    pub file_failed: bool,
    pub memory: builtins::Memory,
    pub reply: Option<Reply>,
}
