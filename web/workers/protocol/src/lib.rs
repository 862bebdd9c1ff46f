//! Messages between the page and its workers.
//!
//! They are postcard over `postMessage`, which is safe because both ends are of one build.
//! Nothing here is ever stored.

pub mod archive;
pub mod changes;
pub mod debug;
pub mod ide;
pub mod preview;
pub mod run;
pub mod tutor;
pub mod view;

use std::sync::Arc;

use eyrie_host::Change;
use eyrie_shapes::{DrawingId, ItemId};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// One kind of work, done by a worker of its own so that it can be replaced alone.
pub trait Service: 'static {
    const NAME: &'static str;
    /// The program in `web/workers/binaries/src/bin` that holds the service.
    const BINARY: &'static str = "engine";

    type Request: Serialize + DeserializeOwned;
    /// The answer to one request.
    type Reply: Serialize + DeserializeOwned;
    /// What the worker says unasked, such as progress.
    type Event: Serialize + DeserializeOwned;

    /// Whether the worker keeps a copy of this file. Copies are brought up to date before each request.
    fn mirrors(_path: &str, _size: usize) -> bool {
        true
    }
}

/// The part of a message that every service shares. The service's own part follows it.
#[derive(Debug, Serialize, Deserialize)]
pub enum ToWorker {
    File { change: Change, modified_ms: i64 },
    Request { id: u32 },
}

/// The part of a message that every service shares. The service's own part follows it.
#[derive(Debug, Serialize, Deserialize)]
pub enum FromWorker {
    Reply { id: u32 },
    Event,
    Panicked(String),
}

/// A message of two parts, read back with `postcard::take_from_bytes`.
pub fn encode(head: &impl Serialize, body: &impl Serialize) -> Vec<u8> {
    postcard::to_stdvec(&(head, body)).expect("messages are plain data")
}

/// A place in a file. Lines and columns count from 1; columns count characters.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Location {
    pub path: String,
    pub line: u32,
    pub column: u32,
}

/// The state of EAGLE's editor window that a program can see.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct EditorState {
    pub design: Option<String>,
    pub partner: Option<String>,
    /// `None` is the board, the first sheet, or nothing of a library.
    pub drawing: Option<DrawingId>,
    /// Empty for the default assembly variant.
    pub variant: String,
    /// Each member with a bit for each of its points that is in the group, as `ingroup()` has them.
    pub group: Vec<(ItemId, u8)>,
    /// The layers that are shown, where they are not those of the file.
    pub layers: Option<Vec<u16>>,
    /// The poured copper as the view service serialised it, after RATSNEST.
    pub pours: Option<Arc<Vec<u8>>>,
}
