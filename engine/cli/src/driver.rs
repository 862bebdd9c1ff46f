//! Steps a session to the end of a task, and serves its requests as the flags allow.

use std::process::Command;
use std::time::{Duration, Instant};

use eyrie_host::{Channel, Host};
use eyrie_register::Snapshot;
use eyrie_session::{Failure, Outcome, Reply, Request, Session, Step, Task};

use crate::arguments::Attendance;
use crate::dialogs::Dialogs;
use crate::disk::DiskHost;
use crate::network;

/// A few hundredths of a second.
const SLICE: u32 = 5_000_000;
/// Shorter work shows no progress.
const PATIENCE: Duration = Duration::from_secs(2);
/// What `system()` returns for a command that was not started.
const NOT_STARTED: i32 = -1;

pub struct Driver<'a> {
    host: &'a mut DiskHost,
    attendance: Attendance,
    dialogs: Dialogs,
}

impl<'a> Driver<'a> {
    pub fn new(host: &'a mut DiskHost, mut attendance: Attendance) -> Self {
        attendance.allow_write.iter().for_each(|folder| host.allow_writing(folder));
        let dialogs = Dialogs::new(std::mem::take(&mut attendance.answers));
        Self { host, attendance, dialogs }
    }

    /// Applies the commands of `--before`. They do not count as changes.
    pub fn set_scene(
        &mut self,
        session: &mut Session,
        commands: Vec<String>,
    ) -> Result<Outcome, Failure> {
        let task = Task::Commands { source: "--before".to_owned(), text: commands.join(";\n") };
        let outcome = self.perform(session, task);
        session.editor_mut().keep();
        outcome
    }

    pub fn perform(&mut self, session: &mut Session, task: Task) -> Result<Outcome, Failure> {
        session.start(task);
        let mut since = Instant::now();
        loop {
            match session.step(self.host, SLICE) {
                Step::Done(outcome) => return Ok(outcome),
                Step::Failed(failure) => return Err(failure),
                Step::Started => self.dialogs.next_program(),
                Step::Needs(request) => {
                    session.reply(self.serve(&request)?);
                    since = Instant::now();
                }
                Step::Working | Step::Paused => {
                    self.host.console.flush();
                    if self.host.console.output_error.is_some() {
                        return Ok(Outcome::default());
                    }
                    self.show_progress(session, since);
                }
            }
        }
    }

    /// The editor as a program would see it, once any copper is poured.
    pub fn snapshot(&mut self, session: &mut Session) -> Snapshot {
        let since = Instant::now();
        loop {
            match session.snapshot(self.host) {
                Some(snapshot) => return snapshot,
                None => self.show_progress(session, since),
            }
        }
    }

    fn show_progress(&mut self, session: &Session, since: Instant) {
        if since.elapsed() > PATIENCE {
            let seconds = since.elapsed().as_secs();
            self.host.console.progress(&format!("{}, {seconds} s", session.activity()));
        }
    }

    pub fn finish(self) {
        for answer in self.dialogs.unused_answers() {
            self.host.show(Channel::Warning, &format!("the answer '{answer}' was not used"));
        }
    }

    fn serve(&mut self, request: &Request) -> Result<Reply, Failure> {
        self.host.console.flush();
        Ok(match request {
            Request::Message(_) | Request::File(_) | Request::Dialog(_) => {
                match self.dialogs.answer(&mut self.host.console, request)? {
                    Reply::Path(Some(path)) => Reply::Path(Some(self.host.absolute(&path))),
                    other => other,
                }
            }
            Request::Redisplay(_) => Reply::Done,
            Request::Sleep { seconds } => {
                std::thread::sleep(Duration::from_secs((*seconds).into()));
                Reply::Done
            }
            Request::Net(request) if self.attendance.allow_net => {
                Reply::Net(network::send(request))
            }
            Request::Net(request) => {
                let note = format!("{} was not contacted; --allow-net allows it", request.url);
                self.host.show(Channel::Note, &note);
                Reply::Net(Err("the network is not allowed".to_owned()))
            }
            Request::System { command } => Reply::Status(self.system(command)),
        })
    }

    fn system(&mut self, command: &str) -> i32 {
        if !self.attendance.allow_system {
            self.host
                .show(Channel::Note, &format!("not started without --allow-system: {command}"));
            return NOT_STARTED;
        }
        self.host.console.erase_status();
        match shell(command).status() {
            Ok(status) => status.code().unwrap_or(NOT_STARTED),
            Err(error) => {
                self.host.show(Channel::Warning, &format!("cannot start a shell: {error}"));
                NOT_STARTED
            }
        }
    }
}

#[cfg(windows)]
fn shell(line: &str) -> Command {
    let mut command = Command::new("cmd");
    std::os::windows::process::CommandExt::raw_arg(command.arg("/C"), line);
    command
}

#[cfg(not(windows))]
fn shell(line: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", line]);
    command
}
