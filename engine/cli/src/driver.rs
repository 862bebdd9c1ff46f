//! Steps a session to the end of a task, and serves its requests from the flags and the terminal.

use std::io::{self, IsTerminal};
use std::process::Command;
use std::time::{Duration, Instant};

use eyrie_dialog::{Event, Kind};
use eyrie_host::{Channel, Host};
use eyrie_session::{
    AnswerError, Answers, Failure, Outcome, Reply, Report, Request, Session, Step, Task, describe,
    interpret,
};

use crate::arguments::Attendance;
use crate::console::ERROR;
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
    answers: Answers,
    /// Whether there is somebody to ask.
    is_attended: bool,
    /// The dialogs of the current program that have been printed.
    printed: Vec<u32>,
}

impl<'a> Driver<'a> {
    pub fn new(host: &'a mut DiskHost, mut attendance: Attendance) -> Self {
        attendance.allow_write.iter().for_each(|folder| host.allow_writing(folder));
        let answers = Answers::new(std::mem::take(&mut attendance.answers));
        let is_attended = io::stdin().is_terminal() && io::stderr().is_terminal();
        Self { host, attendance, answers, is_attended, printed: Vec::new() }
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
                Step::Started => {
                    self.printed.clear();
                    self.answers.next_program();
                }
                Step::Needs(request) => {
                    session.reply(self.serve(&request)?);
                    since = Instant::now();
                }
                Step::Working | Step::Paused => {
                    self.host.console.flush();
                    if self.host.console.output_error.is_some() {
                        return Ok(Outcome::default());
                    } else if since.elapsed() > PATIENCE {
                        let seconds = since.elapsed().as_secs();
                        self.host.console.progress(&format!("{}, {seconds} s", session.activity()));
                    }
                }
            }
        }
    }

    pub fn finish(self) {
        for answer in self.answers.unused() {
            self.host.show(Channel::Warning, &format!("the answer '{answer}' was not used"));
        }
    }

    fn serve(&mut self, request: &Request) -> Result<Reply, Failure> {
        self.host.console.flush();
        Ok(match request {
            Request::Message(_) | Request::File(_) | Request::Dialog(_) => {
                match self.answer(request)? {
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

    fn answer(&mut self, request: &Request) -> Result<Reply, Failure> {
        let asks = self.is_attended && self.answers.unused().next().is_none();
        let id = if let Request::Dialog(dialog) = request { Some(dialog.id) } else { None };
        if asks || id.is_none_or(|id| !self.printed.contains(&id)) {
            self.printed.extend(id);
            self.host.console.say(&describe(request));
        }
        if asks && let Some(reply) = self.ask(request) {
            return Ok(reply);
        }
        let (next, count) =
            (self.answers.unused().next().map(str::to_owned), self.answers.unused().count());
        let reply = self.answers.reply(request).map_err(|error| match error {
            AnswerError::Invalid { .. } => Failure::input(error.to_string()),
            AnswerError::Endless => {
                let hint = Some("give the answers that lead on with --answer".to_owned());
                Failure::program(vec![Report { hint, ..Report::error(error.to_string()) }])
            }
        })?;
        let given = next.filter(|_| self.answers.unused().count() < count);
        let given = given.unwrap_or_else(|| format!("{} (by default)", in_words(request, &reply)));
        self.host.console.say(&format!("> {given}"));
        Ok(reply)
    }

    /// `None` at the end of the input.
    fn ask(&mut self, request: &Request) -> Option<Reply> {
        let help = match request {
            Request::File(_) => "A path, Enter for the default, or - to cancel",
            Request::Dialog(_) => {
                "A button or tab, NAME=VALUE, Enter for the default, or - to close"
            }
            _ => "A button, or Enter for the default",
        };
        loop {
            self.host.console.prompt(&format!("{help}> "));
            let mut line = String::new();
            if !io::stdin().read_line(&mut line).is_ok_and(|length| length > 0) {
                self.is_attended = false;
                return None;
            }
            let answer = match (request, line.trim()) {
                (Request::File(_), "-") => "file=".to_owned(),
                (Request::File(_), path) if !path.is_empty() => {
                    format!("file={}", path.strip_prefix("file=").unwrap_or(path))
                }
                (_, answer) => answer.to_owned(),
            };
            let complaint = match (interpret(request, &answer), request) {
                (Ok(Some(reply)), _) => return Some(reply),
                (_, Request::Dialog(_)) if answer == "-" => {
                    return Some(Reply::Event(Event::Close));
                }
                (Ok(None), _) => format!("nothing here fits '{answer}'"),
                (Err(error), _) => error.to_string(),
            };
            self.host.console.say_as(ERROR, "error", &complaint);
        }
    }
}

fn in_words(request: &Request, reply: &Reply) -> String {
    match (request, reply) {
        (Request::Message(message), Reply::Button(at)) => message.buttons[*at].caption.text.clone(),
        (Request::Dialog(dialog), Reply::Event(Event::Activate(id))) => {
            match &dialog.widgets[*id].kind {
                Kind::Button(button) => button.caption.text.clone(),
                _ => format!("#{id}"),
            }
        }
        (_, Reply::Path(Some(path))) => format!("file={path}"),
        _ => "closed".to_owned(),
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
