//! What a run hands back when it needs time or a person, and the answers.

use serde::{Deserialize, Serialize};

use crate::dialog::{Dialog, Event, FileDialog, MessageBox};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// Answer with [`Reply::Button`].
    Message(MessageBox),
    /// Answer with [`Reply::Path`].
    File(FileDialog),
    /// The topmost dialog waits for one [`Reply::Event`]. The same `id` comes again, with new
    /// values, until the dialog closes; [`open_dialogs`](crate::Execution::open_dialogs) tells when.
    Dialog(Dialog),
    /// Show these values while the program works on. Answer with [`Reply::Done`].
    Redisplay(Dialog),
    /// Answer with [`Reply::Done`] when the time is over.
    Sleep { seconds: u32 },
    /// Answer with [`Reply::Net`].
    Net(NetRequest),
    /// Answer with [`Reply::Status`].
    System { command: String },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NetRequest {
    pub url: String,
    /// The content type and body of a POST.
    pub post: Option<(String, Vec<u8>)>,
    pub timeout_seconds: u32,
}

/// A reply of the wrong kind leaves the request open, and the next step asks again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Done,
    Button(usize),
    /// `None` cancels.
    Path(Option<String>),
    Event(Event),
    /// The response's body, or the cause of the failure.
    Net(Result<Vec<u8>, String>),
    /// A command's exit status.
    Status(i32),
}
