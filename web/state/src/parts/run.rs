//! How the current or last run stands.

use eyrie_protocol::run::Ending;

/// What to run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Task {
    /// The chosen program or script.
    Program,
    /// The same, with the debugger.
    Debug,
    /// What was typed at the command line.
    Commands(String),
}

/// The stages of a run.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum RunState {
    /// Nothing has run yet.
    #[default]
    Idle,
    /// The worker is at work.
    Running,
    /// For the user's answer to a dialog or a question.
    Waiting,
    /// In the debugger.
    Paused,
    /// With how it ended.
    Ended(Ending),
}

impl RunState {
    /// Whether Stop has anything to end.
    pub fn is_active(&self) -> bool {
        matches!(self, Self::Running | Self::Waiting | Self::Paused)
    }
}

/// The worker does one run at a time.
#[derive(Default)]
pub struct Run {
    /// Its stage.
    pub state: RunState,
    /// Grows with each run.
    pub serial: u32,
    /// What starts as soon as this run has stopped.
    pub(crate) next: Option<Task>,
}
