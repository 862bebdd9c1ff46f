//! What each message does.

mod debugging;
mod files;
mod opening;
mod reviewing;
mod running;

use std::sync::Arc;

use eyrie_host::path;
use eyrie_protocol::changes::Resume;
use eyrie_protocol::view::Blob;
use eyrie_shapes::Target;

use crate::{Author, Direction, Effect, Message, Side, State, Verdict, Viewer};

/// Where the course keeps the learner's files.
const LESSONS: &str = "/learn";

/// What has consequences when it changes, whichever message has changed it.
struct Watched {
    program: Option<String>,
    board: Option<String>,
    /// The content of the design that the canvas draws.
    drawn: Option<Blob>,
}

impl State {
    /// `now_ms` is the time since 1970.
    pub fn update(&mut self, message: Message, now_ms: i64) -> Vec<Effect> {
        self.now_ms = now_ms;
        let before = self.watched();
        self.dispatch(message);
        self.draw_consequences(&before);
        std::mem::take(&mut self.effects)
    }

    fn dispatch(&mut self, message: Message) {
        match message {
            Message::Write(changes) => self.write(changes, Author::User),
            Message::Add(entries) => self.add(entries),
            Message::Load(change, modified_ms) => {
                self.now_ms = modified_ms;
                self.write([change], Author::Storage);
            }
            Message::Move(from, to) => self.rename(&from, &to),
            Message::Delete(root) => self.delete(root),
            Message::Undelete(deletion) => self.undelete(&deletion),
            Message::CloseProject => self.close_project(),
            Message::SetUp(setup) => self.set_up(setup),
            Message::RecallReplaced(files) => self.recall_replaced(files),

            Message::Open(path) => self.open(&path),
            Message::Edit(path) => self.edit(&path),
            Message::ShowTab(path) => self.tabs.show(&path),
            Message::CloseTab(path) => self.close_tab(&path),
            Message::GoTo(location) => self.tabs.go_to(location),
            Message::Insert(text) => self.tabs.insert = Some(text),
            Message::EditorCaughtUp => (self.tabs.reveal, self.tabs.insert) = (None, None),
            Message::SetArguments(arguments) => self.tabs.arguments = arguments,

            Message::OpenDesign(path) => self.open_design(path),
            Message::ChoosePartner(partner) => {
                self.designs.pair = self.designs.path.clone().map(|design| (design, partner));
                self.review.resume = Resume::No;
            }
            Message::ChooseDrawing(drawing) => self.designs.choose_drawing(drawing),
            Message::ChooseVariant(variant) => self.designs.variant = variant,
            Message::SetGroup(group) => self.designs.group = Arc::new(group),
            Message::ShowLayers(layers) => self.designs.layers = layers,
            Message::WantPours(is_wanted) => self.copper.is_wanted = is_wanted,
            Message::Poured(board, pours) => self.copper.add(board, pours),

            Message::Highlight(targets) => self.panes.highlight = targets,
            Message::BringIntoView(sight) => self.panes.sight = sight,
            Message::Preview(path) => self.panes.view(Viewer::Preview(path)),
            Message::ShowPanel(panel) => self.panes.panel = panel,
            Message::SetTheme(theme) => self.panes.theme = theme,

            Message::Start(task) => self.start(task),
            Message::Stop => self.stop(None),
            Message::StopOverdue(serial) => self.insist_on_stop(serial),
            Message::ClearRun => self.clear_run(),
            Message::WipeConsole => self.console.wipe(),
            Message::Heard(event) => self.hear(event),
            Message::Crashed(cause) => self.recover(&cause),
            Message::AwaitUser(is_waiting) => self.await_user(is_waiting),
            Message::Answer(answer) => self.answer(answer),

            Message::SetBreakpoints(breakpoints) => {
                self.debugger.breakpoints = breakpoints;
                self.send_breakpoints();
            }
            Message::Interrupt => self.interrupt(),
            Message::Resume(motion) => self.resume(motion),
            Message::ChooseFrame(frame) => self.choose_frame(frame),

            // The run may be building on what waits.
            Message::Keep | Message::Discard | Message::Undo | Message::Redo
                if self.run.state.is_active() => {}
            Message::Keep => self.keep(),
            Message::Discard => self.discard(),
            Message::Undo => self.travel(Direction::Undo),
            Message::Redo => self.travel(Direction::Redo),
            Message::BringBack => self.bring_back(),
            Message::ChooseSide(side) => self.review.side = side,
            Message::ChooseChange(index) => self.choose_change(index),
        }
    }

    fn watched(&self) -> Watched {
        let proposed = self.proposal().filter(|it| it.side != Side::Before).map(|it| it.after);
        let saved = || self.files.read(self.designs.path.as_deref()?);
        Watched {
            program: self.tabs.program.clone(),
            board: self.board().map(str::to_owned),
            drawn: proposed.or_else(saved).map(Blob),
        }
    }

    fn draw_consequences(&mut self, before: &Watched) {
        // What one lesson's program changed would only confuse in the next lesson.
        let applied = &self.review.applied;
        if self.tabs.program != before.program
            && self.review.is_waiting()
            && !applied.is_typed
            && applied.files.iter().all(|file| path::is_within(&file.path, LESSONS))
        {
            self.review.abandon(Verdict::Discarded);
        }
        self.leave_missing_design();
        let now = self.watched();
        self.copper.is_wanted |= now.board != before.board;
        // An item's id holds for one state of a design.
        if now.drawn != before.drawn && self.proposal().is_none() {
            self.panes.highlight.retain(|target| !matches!(target, Target::Item(_)));
        }
        let changed = self.review.applied.files.iter().map(|file| Blob(Arc::clone(&file.bytes)));
        self.copper.keep_only(&changed.chain(self.saved_board()).collect::<Vec<_>>());
    }

    fn offer(&mut self, text: String, label: &'static str, message: Message) {
        self.effects.push(Effect::Offer(text, label, Box::new(message)));
    }
}
