//! The editor: open designs, the commands still to run, and what has been kept.

use std::fmt;
use std::rc::Rc;
use std::sync::Arc;

use eyrie_checks::Findings;
use eyrie_design::Design;
use eyrie_geometry::CopperCache;
use eyrie_host::{Host, path};
use eyrie_shapes::{DrawingId, ItemId, Target};
use eyrie_text::Role;
use serde::{Deserialize, Serialize};

use crate::changes::{Change, compare};
use crate::dispatch::{Chain, Dispatcher, Job, Sequel};
use crate::fault::Outcome;
use crate::history::History;
use crate::model::group::Group;
use crate::run::files::flow::Request;
use crate::script::{Cause, Place, Script};
use crate::state::{Document, State};
use crate::statement::Reader;

/// How many kept states [`Editor::undo`] can go back through.
const MAX_UNDO: usize = 30;
const JOB_STEP_COST: u64 = 200_000;

/// Why [`Editor::step`] has returned.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// No command is left.
    Done,
    OutOfFuel,
    /// Run this program, [`Editor::submit`] its exit string, and step again. If it fails or ends
    /// with a value other than 0, call [`Editor::cancel`].
    Run(Launch),
    /// This command has changed nothing and those after it are dropped; those before it stay.
    Refused(Refusal),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Launch {
    /// The absolute path of a file that exists.
    pub program: String,
    pub args: Vec<String>,
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Refusal {
    pub place: Place,
    pub cause: String,
    /// How many commands were applied before it.
    pub applied: usize,
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, line {}: {}", self.place.source, self.place.line, self.cause)
    }
}

impl std::error::Error for Refusal {}

struct Input {
    script: Rc<Script>,
    reader: Reader,
    /// True for a file that `SCRIPT` has opened.
    is_called: bool,
}

/// Applies commands to copies of designs. Notes and warnings go to the host.
#[derive(Default)]
pub struct Editor {
    state: State,
    /// The state that the changes are counted from; `None` while there can be none.
    kept: Option<State>,
    undoable: Vec<State>,
    redoable: Vec<State>,
    history: History,
    inputs: Vec<Input>,
    chain: Chain,
    job: Option<(Job, Cause)>,
}

impl Editor {
    pub fn new() -> Self {
        Self::default()
    }

    /// Opens a design under its absolute path. The first one is the one being edited; a board and
    /// a schematic of the same name are partners.
    pub fn open(&mut self, path: &str, design: Arc<Design>) {
        let document = Document::new(path.to_owned(), design);
        for state in std::iter::once(&mut self.state).chain(&mut self.kept) {
            state.open(document.clone());
            state.current.get_or_insert(0);
        }
        self.history.forget_edits();
    }

    /// Lets the designs that are open now be partners whatever their names.
    pub fn pair_open_designs(&mut self) {
        self.state.paired = self.state.documents.len();
    }

    /// Every design that is or has been open, in the order of opening.
    pub fn documents(&self) -> &[Document] {
        &self.state.documents
    }

    /// The design being edited.
    pub fn current(&self) -> Option<&Document> {
        self.state.documents.get(self.state.current?)
    }

    /// The other half of the current board or schematic.
    pub fn partner(&self) -> Option<&Document> {
        self.state.documents.get(self.state.partner_of(self.state.current?)?)
    }

    /// The copper of the board that is being edited, or else of the partner.
    pub fn copper(&mut self) -> Option<&mut CopperCache> {
        let board = self.state.in_current_pair(Role::Board)?;
        Some(self.state.documents[board].copper())
    }

    /// What DRC or ERC has found in the current design and in its partner, since their last edit.
    pub fn findings(&self) -> [Option<Arc<Findings>>; 2] {
        self.state.current_pair().map(|document| self.state.findings(document?))
    }

    /// Goes to an open design, and to a drawing in it. False if there is no such design.
    pub fn select(&mut self, path: &str, drawing: Option<DrawingId>) -> bool {
        let Some(index) = self.state.find(path) else { return false };
        self.state.switch_to(index);
        let document = &mut self.state.documents[index];
        if let Some(drawing) = drawing {
            document.edit(drawing);
        }
        true
    }

    /// The members of the group in the current drawing, each with the bits of `ingroup`.
    pub fn group(&self) -> Vec<(ItemId, u8)> {
        let open = self.current().filter(|it| !it.group.0.is_empty());
        open.and_then(|it| Some(it.group.members(it.design(), it.drawing?))).unwrap_or_default()
    }

    /// Replaces the group, as a selection on the canvas or a program's `setgroup` does.
    pub fn set_group(&mut self, members: &[(ItemId, u8)]) {
        if let Some(index) = self.state.current {
            let document = &mut self.state.documents[index];
            document.group = Group::of(document.design(), members);
        }
    }

    /// Chooses the assembly variant, as a program's `setvariant` does.
    pub fn set_variant(&mut self, name: &str) {
        let Some(current) = self.state.current else { return };
        for index in [current].into_iter().chain(self.state.partner_of(current)) {
            name.clone_into(&mut self.state.documents[index].variant);
        }
    }

    /// What the last `SHOW` has named.
    pub fn shown(&self) -> &[Target] {
        &self.state.settings.shown
    }

    /// Puts commands in front of those that are waiting. `source` names them in messages. If it is
    /// an absolute path, `SCRIPT` and `RUN` look in its folder too.
    pub fn submit(&mut self, source: &str, text: &str) {
        self.kept.get_or_insert_with(|| self.state.snapshot());
        self.push(source, eyrie_text::normalize(text.to_owned()), false);
    }

    fn push(&mut self, source: &str, text: String, is_called: bool) {
        if path::is_absolute(source) {
            let folder = path::parent(source);
            self.chain.trail.folders.retain(|known| *known != folder);
            self.chain.trail.folders.push(folder);
        }
        let script = Rc::new(Script { name: source.into(), text });
        self.inputs.push(Input { script, reader: Reader::new(), is_called });
    }

    /// Drops the commands that are waiting.
    pub fn cancel(&mut self) {
        self.inputs.clear();
        self.chain = Chain::default();
        self.job = None;
        self.history.forget_indexes();
    }

    /// Runs commands until the fuel is used up; at least one. A million take about 10 ms.
    pub fn step(&mut self, host: &mut dyn Host, mut fuel: u64) -> Step {
        loop {
            let (outcome, cause) = if let Some((job, cause)) = self.job.take() {
                fuel = fuel.saturating_sub(JOB_STEP_COST);
                let rest = self.dispatcher(host, &cause).resume(job);
                (rest.map(|rest| rest.map(Sequel::Job)), cause)
            } else {
                let Some(input) = self.inputs.last_mut() else {
                    self.cancel();
                    return Step::Done;
                };
                let Some(statement) = input.reader.next(&input.script.text) else {
                    self.inputs.pop();
                    continue;
                };
                let (line, span) = (statement.line, statement.span.clone());
                let cause = Cause { script: input.script.clone(), line, span };
                let mut dispatcher = self.dispatcher(host, &cause);
                let outcome = dispatcher.run(statement);
                let cost = dispatcher.cost + self.history.take_cost();
                fuel = fuel.saturating_sub(cost + 2 * cause.span.len() as u64 + 100);
                (outcome, cause)
            };
            let outcome = outcome.and_then(|sequel| self.follow(sequel, &cause));
            self.chain.applied += usize::from(outcome.is_ok() && self.job.is_none());
            match outcome {
                Ok(Some(launch)) => return Step::Run(launch),
                Ok(None) if fuel == 0 => return Step::OutOfFuel,
                Ok(None) => {}
                Err(fault) => {
                    let (place, applied) = (cause.place(), self.chain.applied);
                    self.cancel();
                    return Step::Refused(Refusal { place, cause: fault.to_string(), applied });
                }
            }
        }
    }

    fn dispatcher<'a>(&'a mut self, host: &'a mut dyn Host, cause: &'a Cause) -> Dispatcher<'a> {
        let Self { state, history, chain, .. } = self;
        Dispatcher { state, history, chain, host, cause, cost: 0 }
    }

    fn follow(&mut self, sequel: Option<Sequel>, cause: &Cause) -> Outcome<Option<Launch>> {
        match sequel {
            None => {}
            Some(Sequel::Job(job)) => self.job = Some((job, cause.clone())),
            Some(Sequel::Request(Request::Quit)) => self.inputs.clear(),
            Some(Sequel::Request(Request::Run { program, args })) => {
                return Ok(Some(Launch { program, args, place: cause.place() }));
            }
            Some(Sequel::Request(Request::Script { path, text })) => {
                // A program in between may have rewritten the file, and has a limit of its own.
                let called = self.inputs.iter().rev().take_while(|input| input.is_called);
                let mut callers = self.inputs.iter().rev().take(called.count() + 1);
                if callers.any(|input| *input.script.name == *path && input.script.text == text) {
                    return Err(fault!("recursive call of {}", path::name(&path)));
                }
                self.push(&path, text, true);
            }
        }
        Ok(None)
    }

    /// How the designs differ from the last kept state, in the order of the commands.
    pub fn changes(&self) -> Vec<Change> {
        compare(&self.state.documents, &self.history)
    }

    /// Accepts the changes: the next ones are counted from here.
    pub fn keep(&mut self) {
        let Some(kept) = self.kept.take() else { return };
        if self.state.documents.iter().any(Document::is_changed) {
            self.undoable.push(kept);
            self.undoable.drain(..self.undoable.len().saturating_sub(MAX_UNDO));
            self.redoable.clear();
        }
        for document in &mut self.state.documents {
            document.before = document.design().clone();
        }
        self.history.forget_causes();
        if !self.inputs.is_empty() {
            self.kept = Some(self.state.snapshot());
        }
    }

    /// Goes back to the last kept state.
    pub fn discard(&mut self) {
        self.cancel();
        if let Some(kept) = self.kept.take() {
            self.restore(kept);
        }
    }

    /// Takes back all that was last kept, or what waits to be kept. False if there is nothing.
    pub fn undo(&mut self) -> bool {
        self.cancel();
        self.keep();
        let Some(state) = self.undoable.pop() else { return false };
        let undone = self.restore(state);
        self.redoable.push(undone);
        true
    }

    pub fn redo(&mut self) -> bool {
        self.cancel();
        self.keep();
        let Some(state) = self.redoable.pop() else { return false };
        let previous = self.restore(state);
        self.undoable.push(previous);
        true
    }

    pub fn can_undo(&self) -> bool {
        !self.undoable.is_empty() || self.state.documents.iter().any(Document::is_changed)
    }

    pub fn can_redo(&self) -> bool {
        !self.redoable.is_empty() && !self.state.documents.iter().any(Document::is_changed)
    }

    fn restore(&mut self, state: State) -> State {
        self.history.forget_edits();
        self.history.forget_causes();
        std::mem::replace(&mut self.state, state).snapshot()
    }
}
