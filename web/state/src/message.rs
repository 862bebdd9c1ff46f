//! What goes into the state, and what comes out of it.

use eyrie_host::Change;
use eyrie_language::debug::{Breakpoint, Motion};
use eyrie_protocol::Location;
use eyrie_protocol::run::{Answer, Event, Request};
use eyrie_protocol::view::Blob;
use eyrie_shapes::{DrawingId, ItemId, Target, Theme};
use eyrie_workspace::Setup;

use crate::{Bytes, Panel, Side, Sight, Task};

/// Something that the user has done, or that the browser reports. One that does not fit the state,
/// such as `Keep` while nothing waits, changes nothing.
#[derive(Clone, Debug)]
pub enum Message {
    /// Writes or removes files and folders.
    Write(Vec<Change>),
    /// Takes in files and folders that the user has opened or dropped.
    Add(Vec<Change>),
    /// Follows what storage holds, from an earlier visit or another tab, with its time of change.
    Load(Change, i64),
    /// Moves a file or a folder from the first path to the second, which must be free.
    Move(String, String),
    /// Removes a file or a folder, and offers to undo that.
    Delete(String),
    /// Takes up that offer.
    Undelete(Deletion),
    /// Forgets the files and all that concerns them. Storage keeps them.
    CloseProject,
    /// Chooses the program, the design and so on of a project that has just been opened.
    SetUp(Setup),
    /// What the last run before a reload had overwritten or removed.
    RecallReplaced(Vec<(String, Bytes)>),

    /// Shows a file where it belongs. A program or a design becomes the one that Run uses.
    Open(String),
    /// Shows a file in the editor. A program becomes the one that Run uses.
    Edit(String),
    /// Shows a file in the editor, and leaves the choice of program alone.
    ShowTab(String),
    /// Its neighbour is shown next.
    CloseTab(String),
    /// Shows a file in the editor, with the cursor at a place.
    GoTo(Location),
    /// Types at the editor's cursor.
    Insert(String),
    /// The editor has done what `GoTo` and `Insert` asked for.
    EditorCaughtUp,
    /// As typed after the program's name in EAGLE's RUN command.
    SetArguments(String),

    /// Shows a design, or none, and has Run use it.
    OpenDesign(Option<String>),
    /// Gives the open design this partner, or none, in place of its namesake.
    ChoosePartner(Option<String>),
    /// Turns to a sheet, or to something of a library.
    ChooseDrawing(DrawingId),
    /// Empty for the default assembly variant.
    ChooseVariant(String),
    /// Replaces the group.
    SetGroup(Vec<(ItemId, u8)>),
    /// `None` shows the layers that the file does.
    ShowLayers(Option<Vec<u16>>),
    /// Switches the pouring of polygons on or off.
    WantPours(bool),
    /// A board's file with its copper, or with none if it cannot be read.
    Poured(Blob, Option<Blob>),

    /// Replaces what the canvas highlights.
    Highlight(Vec<Target>),
    /// Asks the canvas to show something. With `None` it says that it has.
    BringIntoView(Option<Sight>),
    /// Shows a file in the viewer, whatever its kind.
    Preview(String),
    /// Chooses what the bottom pane shows.
    ShowPanel(Panel),
    /// Light or dark.
    SetTheme(Theme),

    /// Starts a run, after stopping the one before.
    Start(Task),
    /// Ends the run.
    Stop,
    /// The time that [`Effect::AwaitStop`] has given this run is over.
    StopOverdue(u32),
    /// Ends the run and clears its traces, as for a new lesson.
    ClearRun,
    /// Clears the console, for a run that may go on printing.
    WipeConsole,
    /// What the run worker says.
    Heard(Event),
    /// The run worker is gone, for this cause.
    Crashed(String),
    /// Whether a question of the program is before the user.
    AwaitUser(bool),
    /// What the user or the network has answered.
    Answer(Answer),

    /// Replaces those of all files.
    SetBreakpoints(Vec<Breakpoint>),
    /// Pauses the run, which is debugged from then on.
    Interrupt,
    /// Goes on from a pause.
    Resume(Motion),
    /// Looks at a call of the paused run, counted from the innermost.
    ChooseFrame(usize),

    /// Writes the waiting changes to their files.
    Keep,
    /// Drops the waiting changes.
    Discard,
    /// Takes back what waits, or else what was last kept.
    Undo,
    /// Takes back the last `Undo`.
    Redo,
    /// Has the changes that were set aside wait again.
    BringBack,
    /// Chooses how waiting changes are drawn.
    ChooseSide(Side),
    /// Brings a change into view, by its index.
    ChooseChange(usize),
}

/// All that it takes to undo a [`Message::Delete`].
#[derive(Clone, Debug)]
pub struct Deletion {
    pub(crate) root: String,
    pub(crate) entries: Vec<Change>,
    /// The program and the design that Run used, if they were among the entries.
    pub(crate) in_use: Vec<String>,
}

/// What the page must do for the state, in this order.
#[derive(Debug)]
pub enum Effect {
    /// A file or a folder has changed. A removed folder is followed by nothing about its contents.
    Changed(Change, Author),
    /// Store this content of a file apart: a run is about to replace it.
    KeepReplaced(String, Bytes),
    /// Drop all that was stored apart.
    ForgetReplaced,
    /// Tell the user.
    Say(String),
    /// Tell the user, until they dismiss it.
    Warn(String),
    /// Tell the user, with a button of this label that sends this message.
    Offer(String, &'static str, Box<Message>),
    /// Send this to the run worker.
    Tell(Request),
    /// Send [`Message::StopOverdue`] for this run, when the worker has had time to answer.
    AwaitStop(u32),
    /// End the run worker, whatever it is doing, and start another.
    ReplaceWorker,
}

/// Who has changed a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Author {
    /// By typing, opening, moving or restoring.
    User,
    /// Keep, Undo or Redo.
    Review,
    /// The run worker, which therefore has the change already.
    Run,
    /// An earlier visit or another tab, so it is stored already.
    Storage,
}
