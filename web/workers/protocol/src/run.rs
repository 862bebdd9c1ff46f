//! Running a program.

use std::sync::Arc;

use eyrie_host::{Change, Channel};
use eyrie_language::dialog::Dialog;
pub use eyrie_language::{NetRequest, Reply as Answer, Request as Question};
use serde::{Deserialize, Serialize};

use crate::changes::{Applied, Resume};
use crate::view::Blob;
use crate::{EditorState, Location, Service, debug};

/// What a piece of [`Event::Shown`] counts towards the text that is on its way to the page.
pub fn weight(text: &str) -> usize {
    text.len() + 1
}

pub struct RunService;

impl Service for RunService {
    const NAME: &'static str = "run";
    type Request = Request;
    type Reply = Reply;
    type Event = Event;
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request {
    Start(Box<Launch>),
    Stop,
    Answer(Answer),
    Debug(debug::Request),

    /// The page has taken in text of this [`weight`], so the worker may send as much again.
    CaughtUp(usize),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    Done,
    Debug(debug::Reply),
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Launch {
    /// A program or a script.
    pub program: String,
    /// Editor commands to apply in its place.
    pub commands: Option<String>,
    pub resume: Resume,
    /// As typed after the program's name in EAGLE's RUN command.
    pub arguments: String,
    pub editor: EditorState,
    /// `None` runs without the debugger. With no breakpoints, it pauses at the first statement.
    pub breakpoints: Option<Vec<eyrie_language::debug::Breakpoint>>,
    pub locale: String,
    /// What `cfgset` stored in earlier runs.
    pub settings: Vec<(String, String)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Event {
    Shown(Vec<(Channel, String)>),
    Wrote(Vec<Change>),
    /// A large file comes in parts, between which the page can draw. It is whole at `size` bytes.
    WrotePart {
        path: String,
        size: usize,
        part: Blob,
    },
    Stored {
        name: String,
        value: String,
    },

    /// A dialog or the network; the worker serves the other questions itself. The `start` of a file
    /// dialog is absolute, and ends in a slash if it is a folder.
    Asks(Question),
    /// New values for an open dialog, while the program works on.
    Redisplay(Dialog),
    /// The ids of the dialogs that are still open, after one has closed.
    StillOpen(Vec<u32>),

    /// Comes just before the end of a run that was not stopped.
    Applied(Arc<Applied>),
    /// Also comes after a run-time error, just before the end.
    Paused(debug::Pause),
    Ended(Ending),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ending {
    Exited(i32),
    Failed(Vec<Failure>),
    Stopped,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    /// As the command line prints it, with the source line and a hint.
    pub text: String,
    pub location: Option<Location>,
}
