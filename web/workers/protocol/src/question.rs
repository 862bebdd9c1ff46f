//! What a running program asks of the user, and the answers.

use eyrie_language::dialog::{Dialog, Event, FileDialog, MessageBox};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Question {
    Message(MessageBox),
    /// Its `start` is absolute, and ends in a slash if it is a folder.
    File(FileDialog),
    /// The same `id` comes again after each event, for as long as the dialog is open.
    Dialog(Dialog),
    Net(NetRequest),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct NetRequest {
    pub url: String,
    /// The content type and body of a POST.
    pub post: Option<(String, Vec<u8>)>,
    pub timeout_seconds: u32,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Answer {
    Button(usize),
    /// `None` cancels.
    Path(Option<String>),
    Event(Event),
    /// The response's body, or the cause of the failure.
    Net(Result<Vec<u8>, String>),
}
