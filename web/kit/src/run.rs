//! The state of the current or last run. The app drives it; features watch it and talk to its worker.

use eyrie_protocol::changes::Resume;
use eyrie_protocol::run::{Ending, Launch, RunService};
use leptos::prelude::*;

use crate::{Bytes, Client, Files, Page, Panel};

#[derive(Clone, Debug, Default, PartialEq)]
pub enum RunState {
    #[default]
    Idle,
    Running,
    /// For the user's answer to a dialog or a question.
    Waiting,
    /// In the debugger.
    Paused,
    Ended(Ending),
}

impl RunState {
    pub fn is_active(&self) -> bool {
        matches!(self, Self::Running | Self::Waiting | Self::Paused)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Written {
    pub path: String,
    /// What the file held before this run, such as the previous run's output.
    pub previous: Option<Bytes>,
}

#[derive(Clone, Copy)]
pub struct Run {
    pub client: Client<RunService>,
    pub state: RwSignal<RunState>,
    /// The files that the run wrote, in the order of their first writing.
    pub written: RwSignal<Vec<Written>>,
    /// A run that is asked for. The app takes it, ends the one before, and starts it.
    pub requested: RwSignal<Option<Launch>>,
    /// Set at the start of each run, to whether it is one with the debugger.
    pub is_debugged: RwSignal<bool>,
    /// Notify it to end the run.
    pub stop: Trigger,
    /// Whether the next run builds on the commands that were typed before it.
    pub resume: StoredValue<Resume>,
}

impl Run {
    pub(crate) fn new(files: Files) -> Self {
        Self {
            client: Client::new(files),
            state: RwSignal::default(),
            written: RwSignal::default(),
            requested: RwSignal::default(),
            is_debugged: RwSignal::default(),
            stop: Trigger::new(),
            resume: StoredValue::default(),
        }
    }
}

impl Page {
    /// What the Run button would start. The app adds the locale and the settings.
    pub fn launch(self) -> Launch {
        Launch {
            program: self.program.get_untracked().unwrap_or_default(),
            arguments: self.arguments.get_untracked(),
            editor: self.editor_state(),
            resume: self.run.resume.get_value(),
            ..Launch::default()
        }
    }

    pub fn start(self, launch: Launch) {
        self.panel.set(Panel::Console);
        self.run.requested.set(Some(launch));
    }
}
