//! Runs a program in slices, so that Stop and answers get through in between.

mod changes;
mod debug;
mod designs;
mod host;
mod launch;
mod outbox;

use eyrie_host::{Channel, Host};
use eyrie_protocol::changes::Resume;
use eyrie_protocol::run::{self, Ending, Event, Launch, Request, RunService};
use eyrie_session::{Failure, Reply, Session, Step, run_file_command};

use self::changes::Origin;
use self::designs::HeldDesigns;
use self::host::Tally;
use crate::Handler;

type Worker = crate::Worker<RunService>;
type Page = crate::serve::Line<RunService>;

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

/// It lives as long as the page, unless Stop or a crash has it replaced.
#[derive(Default)]
pub struct Runner {
    designs: HeldDesigns,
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

    fn handle(&mut self, worker: &mut Worker, request: Request) -> run::Reply {
        match request {
            Request::Start(launch) => self.start(worker, &launch),
            Request::Stop if self.activity == Activity::Idle => {}
            Request::Stop => self.end(worker, Ending::Stopped),
            Request::Answer(reply) if self.activity == Activity::Waiting => self.resume(reply),
            Request::Answer(_) => {}
            Request::Debug(request) => return run::Reply::Debug(self.debug(worker, request)),
            Request::CaughtUp(taken) => self.tally.outbox.acknowledge(taken),
        }
        run::Reply::Done
    }

    fn work(&mut self, worker: &mut Worker) -> bool {
        if let Activity::Sleeping { until_ms } = self.activity {
            self.sleep(worker, until_ms);
        }
        let slice_end = worker.page.platform.now_ms() + SLICE_MS;
        while self.can_work() && worker.page.platform.now_ms() < slice_end {
            self.step(worker);
        }
        self.tally.outbox.end_slice(&worker.page);
        self.can_work()
    }

    fn notice_change(&mut self, path: &str) {
        self.designs.forget(path);
    }
}

impl Runner {
    fn can_work(&self) -> bool {
        self.activity == Activity::Working && !self.tally.outbox.is_full()
    }

    fn start(&mut self, worker: &mut Worker, launch: &Launch) {
        let resumed = launch::resume(std::mem::take(&mut self.session), launch);
        let is_cumulative = resumed.is_some() && launch.resume == Resume::Pending;
        let origin = Origin { is_typed: launch.commands.is_some(), is_cumulative };
        let mut designs = std::mem::take(&mut self.designs);
        *self = Self { activity: Activity::Working, origin, ..Self::default() };
        let opened = launch::open(&mut self.tally.host(worker), &mut designs, launch, resumed);
        self.designs = designs;
        match opened.and_then(|session| Ok((session, launch::task(launch)?))) {
            Ok((session, task)) => {
                self.session = session;
                self.debugging.breakpoints.clone_from(&launch.breakpoints);
                self.session.start(task);
            }
            Err(failure) => self.end(worker, failed(&failure)),
        }
    }

    fn step(&mut self, worker: &mut Worker) {
        let step = self.session.step(&mut self.tally.host(worker), FUEL_PER_STEP);
        let open = self.session.open_dialogs();
        if self.open_dialogs.iter().any(|id| !open.contains(id)) {
            worker.page.emit(&Event::StillOpen(open.clone()));
        }
        self.open_dialogs = open;
        match step {
            Step::Working => {}
            Step::Started => self.attach(),
            Step::Paused => self.pause(worker),
            Step::Needs(request) => self.serve(worker, request),
            Step::Done(outcome) => self.finish(worker, Ending::Exited(outcome.status), None),
            Step::Failed(failure) => {
                self.show_failed_run(worker, &failure);
                self.finish(worker, failed(&failure), Some(&failure));
            }
        }
    }

    fn serve(&mut self, worker: &mut Worker, request: eyrie_session::Request) {
        use eyrie_session::Request::{Dialog, File, Message, Net, Redisplay, Sleep, System};
        match request {
            Message(_) | File(_) | Dialog(_) | Net(_) => {
                self.wait(worker);
                worker.page.emit(&Event::Asks(request));
            }
            Redisplay(dialog) => {
                worker.page.emit(&Event::Redisplay(dialog));
                self.session.reply(Reply::Done);
            }
            Sleep { seconds } => {
                self.catch_up(worker);
                self.sleep(worker, worker.page.platform.now_ms() + f64::from(seconds) * 1000.0);
            }
            System { command } => self.system(worker, &command),
        }
    }

    fn sleep(&mut self, worker: &Worker, until_ms: f64) {
        if worker.page.platform.now_ms() < until_ms {
            self.activity = Activity::Sleeping { until_ms };
            worker.page.platform.wake_in(until_ms - worker.page.platform.now_ms());
        } else {
            self.resume(Reply::Done);
        }
    }

    fn system(&mut self, worker: &mut Worker, command: &str) {
        let host = &mut self.tally.host(worker);
        let outcome = run_file_command(host, command);
        if let Err(cause) = &outcome {
            host.show(Channel::Note, &format!("system({command:?}) failed: {cause}"));
        }
        self.session.reply(Reply::Status(outcome.is_err().into()));
    }

    fn resume(&mut self, reply: Reply) {
        self.session.reply(reply);
        self.activity = Activity::Working;
    }

    fn wait(&mut self, worker: &mut Worker) {
        self.catch_up(worker);
        self.activity = Activity::Waiting;
    }

    /// Sends the page all that the program has shown and written so far.
    fn catch_up(&mut self, worker: &mut Worker) {
        self.tally.outbox.send(&worker.page);
        let written = worker.files.take_changes();
        written.iter().for_each(|change| self.designs.forget(change.path()));
        outbox::send_written(&worker.page, written);
    }

    /// What the run wrote reaches the page before the changes, which may refer to it.
    fn finish(&mut self, worker: &mut Worker, ending: Ending, failure: Option<&Failure>) {
        self.catch_up(worker);
        let applied = changes::applied(&self.session, self.origin, failure);
        worker.page.emit(&Event::Applied(applied.into()));
        self.end(worker, ending);
    }

    fn end(&mut self, worker: &mut Worker, ending: Ending) {
        self.session.stop();
        self.session.remove_temporary_files(&mut self.tally.host(worker));
        self.catch_up(worker);
        self.activity = Activity::Idle;
        worker.page.emit(&Event::Ended(ending));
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
