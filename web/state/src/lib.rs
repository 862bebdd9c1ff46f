//! The one owner of the page's files, open designs, run and waiting changes.
//!
//! A feature sends a [`Message`] to [`State::update`] and draws the [`State`]. What needs the browser,
//! such as storing a file or talking to the run worker, comes back as an [`Effect`].
//!
//! Each of the `parts` looks after its own data. What a message means for several of them is decided
//! under `update`.

mod message;
mod parts;
mod update;

use eyrie_protocol::EditorState;
use eyrie_protocol::view::Blob;
use eyrie_text::Role;

pub use self::message::{Author, Deletion, Effect, Message};
pub use self::parts::*;

/// Only [`State::update`] changes it: the page hands features a shared reference.
#[derive(Default)]
pub struct State {
    /// Those of the open project.
    pub files: FileTree,
    /// What is open in the editor, and what Run starts.
    pub tabs: Tabs,
    /// What the canvas shows, and what Run uses.
    pub designs: OpenDesigns,
    /// The poured copper of the boards on show.
    pub copper: Copper,
    /// The current or last run.
    pub run: Run,
    /// What it has written.
    pub outputs: Outputs,
    /// What it has printed.
    pub console: Console,
    /// Where it has paused.
    pub debugger: Debugger,
    /// What commands have changed, and what has been kept.
    pub review: Review,
    /// What each pane shows.
    pub panes: Panes,
    /// The time of the message in hand.
    now_ms: i64,
    /// Those of the message in hand.
    effects: Vec<Effect>,
}

impl State {
    /// The schematic of the open board, or the board of the open schematic.
    pub fn partner(&self) -> Option<&str> {
        self.designs.partner(&self.files)
    }

    /// The open design if it is a board, or else its partner.
    pub fn board(&self) -> Option<&str> {
        let mut open = self.designs.path.as_deref().into_iter().chain(self.partner());
        open.find(|path| Role::of(path) == Some(Role::Board))
    }

    /// While there is one, the canvas shows it in place of the open design's file.
    pub fn proposal(&self) -> Option<Proposal> {
        self.review.proposal(self.designs.path.as_deref()?)
    }

    /// The board as it is saved.
    pub fn saved_board(&self) -> Option<Blob> {
        self.files.read(self.board()?).map(Blob)
    }

    /// The board as it would be, while it is on show with changes that wait.
    pub fn proposed_board(&self) -> Option<Blob> {
        let is_on_show = self.board() == self.designs.path.as_deref();
        self.proposal().filter(|_| is_on_show).map(|proposal| Blob(proposal.after))
    }

    /// The copper of the saved board, once it is poured.
    pub fn pours(&self) -> Option<Blob> {
        self.copper.pours(&self.saved_board()?)
    }

    /// What a run that starts now would see.
    fn editor_state(&self) -> EditorState {
        let OpenDesigns { path, drawing, variant, group, layers, .. } = &self.designs;
        EditorState {
            design: path.clone(),
            partner: self.partner().map(str::to_owned),
            drawing: *drawing,
            variant: variant.clone(),
            group: group.to_vec(),
            layers: layers.clone(),
            pours: self.pours().map(|pours| pours.0),
        }
    }
}
