//! A closing tab cannot wait for the database, but local storage is written at once.

use serde::{Deserialize, Serialize};

use crate::ProjectName;
use crate::edit::Edit;

const MAX_BYTES: usize = 1 << 20;
/// About what an entry takes besides its file's content.
const ENTRY_BYTES: usize = 200;

/// The edits that a tab had not stored when it closed. It is kept as JSON.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Journal {
    pub(crate) project: ProjectName,
    pub(crate) edits: Vec<Edit>,
}

impl Journal {
    /// Local storage is small.
    pub(crate) fn has_room_for(edits: &[Edit]) -> bool {
        edits.iter().map(|edit| edit.size() + ENTRY_BYTES).sum::<usize>() <= MAX_BYTES
    }
}

/// Bytes as a text with one character for each.
pub(crate) mod latin1 {
    use std::sync::Arc;

    use serde::{Deserialize, Deserializer, Serializer};

    type Content = Option<Arc<Vec<u8>>>;

    pub fn serialize<S: Serializer>(bytes: &Content, to: S) -> Result<S::Ok, S::Error> {
        let bytes = bytes.iter().flat_map(|bytes| bytes.iter().copied());
        to.serialize_str(&bytes.map(char::from).collect::<String>())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Content, D::Error> {
        let text = String::deserialize(from)?;
        Ok(Some(Arc::new(text.chars().map(|letter| letter as u8).collect())))
    }
}
