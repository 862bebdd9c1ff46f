//! Starting and stopping runs, and following what the worker says of them.

use eyrie_host::Change;
use eyrie_protocol::changes::Resume;
use eyrie_protocol::run::{Answer, Ending, Event, Failure, Launch, Request, weight};
use eyrie_text::Role;

use crate::{Effect, Panel, RunState, State, Task, Tone, Viewer};

impl State {
    pub(super) fn tell(&mut self, request: Request) {
        self.effects.push(Effect::Tell(request));
    }

    pub(super) fn start(&mut self, task: Task) {
        self.panes.panel = Panel::Console;
        if self.run.state.is_active() {
            return self.stop(Some(task));
        }
        self.forget_pause();
        self.debugger.is_attached = task == Task::Debug;
        let commands = if let Task::Commands(text) = task { Some(text) } else { None };
        match &commands {
            Some(text) => self.console.begin_run(&format!("> {text}")),
            None => self.console.clear(),
        }
        self.outputs.begin_run();
        self.effects.push(Effect::ForgetReplaced);
        self.review.overtaken.clear();
        self.run.state = RunState::Running;
        self.run.serial += 1;
        self.tell(Request::Start(Box::new(Launch {
            program: self.tabs.program.clone().unwrap_or_default(),
            resume: self.review.resume_for(commands.is_some()),
            commands,
            arguments: self.tabs.arguments.clone(),
            editor: self.editor_state(),
            breakpoints: self.debugger.is_attached.then(|| self.debugger.breakpoints.clone()),
            ..Launch::default()
        })));
    }

    /// It asks first, so that the worker and its designs can stay.
    pub(super) fn stop(&mut self, next: Option<Task>) {
        if self.run.state.is_active() {
            self.run.next = next;
            self.tell(Request::Stop);
            self.effects.push(Effect::AwaitStop(self.run.serial));
        }
    }

    pub(super) fn insist_on_stop(&mut self, serial: u32) {
        if self.run.state.is_active() && self.run.serial == serial {
            self.effects.push(Effect::ReplaceWorker);
            self.end(Ending::Stopped);
        }
    }

    pub(super) fn clear_run(&mut self) {
        if self.run.state.is_active() {
            self.stop(None);
        } else {
            self.run.state = RunState::Idle;
        }
        self.console.clear();
        self.panes.panel = Panel::Console;
    }

    pub(super) fn recover(&mut self, cause: &str) {
        let text = "The engine stopped unexpectedly. Your files are safe, and the next run gets a new one.";
        self.effects.push(Effect::Warn(text.to_owned()));
        self.review.resume = Resume::No;
        if self.run.state.is_active() {
            let text = format!("error: the engine crashed: {cause}");
            self.end(Ending::Failed(vec![Failure { text, location: None }]));
        }
    }

    pub(super) fn await_user(&mut self, is_waiting: bool) {
        if matches!(self.run.state, RunState::Running | RunState::Waiting) {
            self.run.state = if is_waiting { RunState::Waiting } else { RunState::Running };
        }
    }

    pub(super) fn answer(&mut self, answer: Answer) {
        self.await_user(false);
        self.tell(Request::Answer(answer));
    }

    pub(super) fn hear(&mut self, event: Event) {
        if !self.run.state.is_active() {
            return;
        }
        match event {
            Event::Shown(texts) => {
                texts.iter().for_each(|(channel, text)| self.console.show(*channel, text));
                self.tell(Request::CaughtUp(texts.iter().map(|(_, text)| weight(text)).sum()));
            }
            Event::Wrote(changes) => changes.into_iter().for_each(|it| self.take_output(it)),
            Event::WrotePart { path, size, part } => {
                if let Some(bytes) = self.outputs.take_part(size, &part.0) {
                    self.take_output(Change::File { path, bytes });
                }
            }
            Event::Applied(applied) => self.receive(applied),
            Event::Paused(pause) => self.pause(pause),
            Event::Ended(ending) => self.end(ending),
            // Settings are the browser's to store, and dialogs hold their own fields.
            Event::Stored { .. } | Event::Asks(_) | Event::Redisplay(_) | Event::StillOpen(_) => {}
        }
    }

    fn end(&mut self, ending: Ending) {
        let status = std::mem::take(&mut self.console.status);
        match &ending {
            Ending::Exited(0) => {
                if !status.trim().is_empty() {
                    self.console.print(Tone::Note, &status);
                }
                self.show_result();
            }
            Ending::Exited(status) => self
                .console
                .print(Tone::Warning, &format!("The program ended with exit({status}).")),
            Ending::Stopped => {
                self.console.print(Tone::Note, "Stopped.");
                // Commands that were stopped halfway leave the worker in no state to go on from.
                self.review.resume = Resume::No;
            }
            Ending::Failed(failures) => {
                for Failure { text, location } in failures {
                    self.console.error(text, location.clone());
                }
                if self.review.applied.refusal.is_none() {
                    self.panes.panel = Panel::Console;
                }
            }
        }
        self.detach(matches!(ending, Ending::Failed(_)));
        self.run.state = RunState::Ended(ending);
        let replaced = std::mem::take(&mut self.outputs.replaced);
        self.offer_to_restore("The program changed", replaced);
        if let Some(task) = self.run.next.take() {
            self.start(task);
        }
    }

    /// A script is a step towards a changed design, which is the better thing to look at.
    fn show_result(&mut self) {
        let written = self.outputs.written.iter().map(|file| &file.path);
        let mut previews = written.filter(|path| Role::of(path).is_none());
        let is_shown =
            |path: &String| matches!(&self.panes.viewer, Viewer::Preview(it) if it == path);
        if !previews.clone().any(is_shown)
            && let Some(first) = previews.next()
        {
            self.panes.view(Viewer::Preview(first.clone()));
        }
    }
}
