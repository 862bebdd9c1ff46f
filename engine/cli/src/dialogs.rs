//! Shows dialogs as text, and answers them from `--answer`, from the terminal or by default.

use std::io::{self, IsTerminal};

use eyrie_language::dialog::{Event, Kind};
use eyrie_session::{AnswerError, Answers, Failure, Reply, Report, Request, describe, interpret};

use crate::console::{Console, ERROR};

pub struct Dialogs {
    answers: Answers,
    /// Whether there is somebody to ask.
    is_attended: bool,
    /// The dialogs of the current program that have been printed.
    printed: Vec<u32>,
}

impl Dialogs {
    pub fn new(answers: Vec<String>) -> Self {
        let is_attended = io::stdin().is_terminal() && io::stderr().is_terminal();
        Self { answers: Answers::new(answers), is_attended, printed: Vec::new() }
    }

    pub fn next_program(&mut self) {
        self.printed.clear();
        self.answers.next_program();
    }

    pub fn unused_answers(&self) -> impl Iterator<Item = &str> {
        self.answers.unused()
    }

    pub fn answer(&mut self, console: &mut Console, request: &Request) -> Result<Reply, Failure> {
        let asks = self.is_attended && self.answers.unused().next().is_none();
        let id = if let Request::Dialog(dialog) = request { Some(dialog.id) } else { None };
        if asks || id.is_none_or(|id| !self.printed.contains(&id)) {
            self.printed.extend(id);
            console.say(&describe(request));
        }
        if asks && let Some(reply) = self.ask(console, request) {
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
        console.say(&format!("> {given}"));
        Ok(reply)
    }

    /// `None` at the end of the input.
    fn ask(&mut self, console: &mut Console, request: &Request) -> Option<Reply> {
        let help = match request {
            Request::File(_) => "A path, Enter for the default, or - to cancel",
            Request::Dialog(_) => {
                "A button or tab, NAME=VALUE, Enter for the default, or - to close"
            }
            _ => "A button, or Enter for the default",
        };
        loop {
            console.prompt(&format!("{help}> "));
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
            console.say_as(ERROR, "error", &complaint);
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
