//! Runs a program in slices, so that Stop and answers get through in between.

mod changes;
mod debug;
mod host;
mod launch;
mod outbox;

use eyrie_commands::Editor;
use eyrie_host::{Channel, Host, MemoryHost};
use eyrie_protocol::changes::Resume;
use eyrie_protocol::question::{Answer, NetRequest, Question};
use eyrie_protocol::run::{self, Ending, Event, Launch, Request, RunService};
use eyrie_session::{Failure, Reply, Session, Step, run_file_command};

use self::changes::{Edits, Origin};
use self::host::{BrowserHost, Tally};
use crate::serve::wake_in;
use crate::{Handler, Responder, emit, now_ms};

const SLICE_MS: f64 = 8.0;
const FUEL_PER_STEP: u32 = 50_000;

#[derive(Clone, Copy, Default, PartialEq)]
enum Activity {
    #[default]
    Idle,
    Working,
    /// For the user's answer.
    Waiting,
    Paused,
    Sleeping {
        until_ms: f64,
    },
}

/// All that reaches the editor's commands, so that a program without this does not link them.
#[derive(Clone, Copy)]
struct Commands {
    step: fn(&mut Session, &mut dyn Host, u32) -> Step,
    edits: fn(&Editor) -> Edits,
}

/// The default one declines what needs the editor's commands, and so is a smaller download.
#[derive(Default)]
pub struct Runner {
    commands: Option<Commands>,
    /// It stays after the run's end, for questions about what the run did.
    session: Session,
    origin: Origin,
    activity: Activity,
    tally: Tally,
    /// As the page knows them.
    open_dialogs: Vec<u32>,
    debugging: debug::Debugging,
}

impl Handler for Runner {
    type Service = RunService;

    fn handle(
        &mut self,
        files: &mut MemoryHost,
        request: Request,
        responder: Responder<RunService>,
    ) {
        match request {
            Request::Start(launch) => self.start(files, &launch),
            Request::Stop if self.activity == Activity::Idle => {}
            Request::Stop => self.end(files, Ending::Stopped),
            Request::Answer(answer) => self.answer(answer),
            Request::Debug(request) => {
                return responder.reply(&run::Reply::Debug(self.debug(files, request)));
            }
            Request::CaughtUp(taken) => self.tally.outbox.acknowledge(taken),
        }
        responder.reply(&run::Reply::Done);
    }

    fn work(&mut self, files: &mut MemoryHost) -> bool {
        if let Activity::Sleeping { until_ms } = self.activity {
            self.sleep(until_ms);
        }
        let slice_end = now_ms() + SLICE_MS;
        while self.can_work() && now_ms() < slice_end {
            self.step(files);
        }
        self.tally.outbox.end_slice();
        self.can_work()
    }
}

impl Runner {
    pub fn with_commands() -> Self {
        let commands = Commands { step: Session::step, edits: changes::edits };
        Self { commands: Some(commands), ..Self::default() }
    }

    fn can_work(&self) -> bool {
        self.activity == Activity::Working && !self.tally.outbox.is_full()
    }

    fn start(&mut self, files: &mut MemoryHost, launch: &Launch) {
        let resumed = launch::resume(std::mem::take(&mut self.session), launch);
        let is_cumulative = resumed.is_some() && launch.resume == Resume::Pending;
        let origin = Origin { is_typed: launch.commands.is_some(), is_cumulative };
        *self = Self {
            commands: self.commands,
            activity: Activity::Working,
            origin,
            ..Self::default()
        };
        let opened =
            launch::open(&mut BrowserHost { files, tally: &mut self.tally }, launch, resumed);
        match opened.and_then(|session| Ok((session, launch::task(launch)?))) {
            Ok((_, task)) if self.commands.is_none() && launch::needs_commands(files, &task) => {
                *self = Self::default();
                emit::<RunService>(&Event::NeedsCommands(launch.clone().into()));
            }
            Ok((session, task)) => {
                self.session = session;
                self.debugging.breakpoints.clone_from(&launch.breakpoints);
                self.session.start(task);
            }
            Err(failure) => self.end(files, failed(&failure)),
        }
    }

    fn step(&mut self, files: &mut MemoryHost) {
        let advance =
            self.commands.map_or(Session::step_without_commands as _, |commands| commands.step);
        let step = advance(
            &mut self.session,
            &mut BrowserHost { files, tally: &mut self.tally },
            FUEL_PER_STEP,
        );
        let open = self.session.open_dialogs();
        if self.open_dialogs.iter().any(|id| !open.contains(id)) {
            emit::<RunService>(&Event::StillOpen(open.clone()));
        }
        self.open_dialogs = open;
        match step {
            Step::Working => {}
            Step::Started => self.attach(),
            Step::Paused => self.pause(files),
            Step::Needs(request) => self.serve(files, request),
            Step::Done(outcome) => self.finish(files, Ending::Exited(outcome.status), None),
            Step::Failed(failure) => {
                self.show_failed_run(&failure);
                self.finish(files, failed(&failure), Some(&failure));
            }
        }
    }

    fn serve(&mut self, files: &mut MemoryHost, request: eyrie_session::Request) {
        use eyrie_session::Request::{Dialog, File, Message, Net, Redisplay, Sleep, System};
        let question = match request {
            Message(message) => Question::Message(message),
            File(dialog) => Question::File(dialog),
            Dialog(dialog) => Question::Dialog(dialog),
            Net(eyrie_session::NetRequest { url, post, timeout_seconds }) => {
                Question::Net(NetRequest { url, post, timeout_seconds })
            }
            Redisplay(dialog) => {
                emit::<RunService>(&Event::Redisplay(dialog));
                return self.session.reply(Reply::Done);
            }
            Sleep { seconds } => {
                self.catch_up(files);
                return self.sleep(now_ms() + f64::from(seconds) * 1000.0);
            }
            System { command } => return self.system(files, &command),
        };
        self.wait(files);
        emit::<RunService>(&Event::Asks(question));
    }

    fn sleep(&mut self, until_ms: f64) {
        if now_ms() < until_ms {
            self.activity = Activity::Sleeping { until_ms };
            wake_in(until_ms - now_ms());
        } else {
            self.resume(Reply::Done);
        }
    }

    fn system(&mut self, files: &mut MemoryHost, command: &str) {
        let host = &mut BrowserHost { files, tally: &mut self.tally };
        let outcome = run_file_command(host, command);
        if let Err(cause) = &outcome {
            host.show(Channel::Note, &format!("system({command:?}) failed: {cause}"));
        }
        self.session.reply(Reply::Status(outcome.is_err().into()));
    }

    fn answer(&mut self, answer: Answer) {
        if self.activity == Activity::Waiting {
            self.resume(match answer {
                Answer::Button(index) => Reply::Button(index),
                Answer::Path(path) => Reply::Path(path),
                Answer::Event(event) => Reply::Event(event),
                Answer::Net(response) => Reply::Net(response),
            });
        }
    }

    fn resume(&mut self, reply: Reply) {
        self.session.reply(reply);
        self.activity = Activity::Working;
    }

    fn wait(&mut self, files: &mut MemoryHost) {
        self.catch_up(files);
        self.activity = Activity::Waiting;
    }

    /// Sends the page all that the program has shown and written so far.
    fn catch_up(&mut self, files: &mut MemoryHost) {
        self.tally.outbox.send();
        outbox::send_written(files.take_changes());
    }

    /// What the run wrote reaches the page before the changes, which may refer to it.
    fn finish(&mut self, files: &mut MemoryHost, ending: Ending, failure: Option<&Failure>) {
        self.catch_up(files);
        let edits = self.commands.map(|commands| (commands.edits)(self.session.editor()));
        let applied =
            changes::applied(&self.session, edits.unwrap_or_default(), self.origin, failure);
        emit::<RunService>(&Event::Applied(applied.into()));
        self.end(files, ending);
    }

    fn end(&mut self, files: &mut MemoryHost, ending: Ending) {
        self.session.stop();
        self.session.remove_temporary_files(&mut BrowserHost { files, tally: &mut self.tally });
        self.catch_up(files);
        self.activity = Activity::Idle;
        emit::<RunService>(&Event::Ended(ending));
    }
}

fn failed(failure: &Failure) -> Ending {
    let errors =
        failure.reports.iter().filter(|report| report.is_error).map(|report| run::Failure {
            text: report.to_string(),
            location: report.position.as_ref().map(debug::locate),
        });
    Ending::Failed(errors.collect())
}
