//! What editor commands have done to copies of the designs.

use std::sync::Arc;

pub use eyrie_shapes::ChangeKind;
use eyrie_shapes::{Bounds, DrawingId, Target};
use serde::{Deserialize, Serialize};

use crate::EditorState;
use crate::view::Marks;

/// Whether a launch goes on in the editor of the one before, with its sticky settings, and what
/// the user has made of that one's changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Resume {
    /// Start from the files.
    #[default]
    No,
    Pending,
    Kept,
    Discarded,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Applied {
    /// Whether the commands were typed, and not a program's or a script's.
    pub is_typed: bool,
    /// Whether the changes include those that were waiting before.
    pub is_cumulative: bool,
    pub files: Vec<ChangedFile>,
    pub changes: Vec<Change>,
    /// Each program's path with its exit string, in order.
    pub exit_strings: Vec<(String, String)>,
    pub refusal: Option<Refusal>,
    /// The editor as the commands have left it, without its pours.
    pub editor: EditorState,
    pub wants_pours: bool,
    /// What SHOW has named.
    pub shown: Vec<Target>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ChangedFile {
    pub path: String,
    #[serde(with = "eyrie_host::shared_bytes")]
    pub bytes: Arc<Vec<u8>>,
    pub marks: Arc<Marks>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    /// An index into [`Applied::files`].
    pub file: usize,
    pub kind: ChangeKind,
    pub words: String,
    pub drawing: Option<DrawingId>,
    /// Empty if it has no place.
    pub bounds: Bounds,
    pub command: Option<Command>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Command {
    /// The path of a script, that of the program whose exit string it is in, or [`COMMAND_LINE`].
    pub source: String,
    pub line: u32,
    pub text: String,
}

/// The source of typed commands.
pub const COMMAND_LINE: &str = "the command line";

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Refusal {
    pub command: Command,
    pub cause: String,
    /// How many commands were applied before it.
    pub applied: usize,
}
