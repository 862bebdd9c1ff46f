//! Runs a program on files of its own, with nobody watching, and tells what it did.

use eyrie_host::{Change, Host, MemoryHost, path};
use eyrie_language::learning::{Desk, Failure};
use eyrie_session::{Answers, FailureKind, Session, Step, Task, describe};

const FOLDER: &str = "/learn";
const FUEL_PER_STEP: u32 = 100_000;
const MAX_STEPS: u32 = 600;
/// A dialog or a pause ends a step early, so they are counted apart.
const MAX_REQUESTS: u32 = 2_000;

pub struct Trial {
    host: MemoryHost,
    session: Session,
    program: String,
    arguments: Vec<String>,
}

#[derive(Debug, Default)]
pub struct Observed {
    pub output: String,
    pub status: i32,
    /// Each dialog as text, every time that it waited for an answer.
    pub dialogs: Vec<String>,
    /// The first answer that fitted no dialog.
    pub unused_answer: Option<String>,
    /// The paths of the files that were written.
    pub written: Vec<String>,
}

impl Trial {
    /// The program and its files share one folder, which is also the working folder.
    pub fn new(desk: &Desk) -> Result<Self, Box<Failure>> {
        let mut host = MemoryHost::default();
        host.working_folder = FOLDER.to_owned();
        let program = path::resolve(FOLDER, &desk.program_name);
        host.insert(&program, desk.program.as_str());
        for file in &desk.files {
            host.mirror(Change::File {
                path: path::resolve(FOLDER, &file.name),
                bytes: file.bytes.clone(),
            });
        }
        let design = desk.design.as_ref().map(|name| path::resolve(FOLDER, name));
        let session = Session::open(&mut host, design.as_deref())
            .map_err(|failure| explain(&failure, &program))?;
        Ok(Self { host, session, program, arguments: desk.arguments.clone() })
    }

    /// Runs the program and applies its commands.
    pub fn run(&mut self, answers: &[String]) -> Result<Observed, Box<Failure>> {
        self.session.start(Task::Program {
            path: self.program.clone(),
            arguments: self.arguments.clone(),
            apply: true,
        });
        self.finish(Answers::new(answers.iter().cloned()))
    }

    /// What another program prints about the design as it is now.
    pub fn inspect(&mut self, program: &str) -> Result<String, Box<Failure>> {
        let path = crate::program_file("/inspect");
        self.host.insert(&path, program);
        self.session.start(Task::Program { path, arguments: Vec::new(), apply: false });
        Ok(self.finish(Answers::default())?.output)
    }

    pub fn has_changed_design(&self) -> bool {
        self.session.editor().documents().iter().any(|document| document.is_changed())
    }

    pub fn text_of(&self, file: &str) -> Option<String> {
        Some(eyrie_text::decode(&self.host.read(file).ok()?).text)
    }

    fn finish(&mut self, mut answers: Answers) -> Result<Observed, Box<Failure>> {
        let failed = |problem: &str, detail: String| {
            Box::new(Failure { problem: problem.to_owned(), detail, ..Failure::default() })
        };
        let (mut dialogs, mut steps, mut requests) = (Vec::new(), 0, 0);
        self.host.shown.clear();
        while steps < MAX_STEPS && requests < MAX_REQUESTS {
            match self.session.step(&mut self.host, FUEL_PER_STEP) {
                Step::Working | Step::Paused => steps += 1,
                Step::Started => answers.next_program(),
                Step::Needs(request) => {
                    requests += 1;
                    dialogs.extend(Some(describe(&request)).filter(|text| !text.is_empty()));
                    let reply = answers.reply(&request).map_err(|error| {
                        failed("The check could not answer a dialog.", error.to_string())
                    })?;
                    self.session.reply(reply);
                }
                Step::Failed(failure) => return Err(explain(&failure, &self.program)),
                Step::Done(outcome) => {
                    return Ok(Observed {
                        output: self.host.output(),
                        status: outcome.status,
                        dialogs,
                        unused_answer: answers.unused().next().map(str::to_owned),
                        written: self
                            .host
                            .take_changes()
                            .iter()
                            .map(|change| change.path().to_owned())
                            .collect(),
                    });
                }
            }
        }
        Err(failed(
            "The program did not finish. Is there a loop whose condition always holds?",
            String::new(),
        ))
    }
}

fn explain(failure: &eyrie_session::Failure, program: &str) -> Box<Failure> {
    let report = failure.reports.iter().find(|report| report.is_error);
    let position = report
        .and_then(|report| report.position.as_ref())
        .filter(|position| position.path == program);
    let hint = report.and_then(|report| report.hint.as_ref()).map(|hint| format!("\nHint: {hint}"));
    let problem = match failure.kind {
        FailureKind::Program => "The program has an error.",
        FailureKind::Refused(_) => "The editor refused one of the program's commands.",
        FailureKind::Input => "A file could not be opened.",
    };
    Box::new(Failure {
        problem: problem.to_owned(),
        detail: report.map(|report| report.message.clone()).unwrap_or_default()
            + &hint.unwrap_or_default(),
        place: position.map(|position| (position.line, position.column)),
        ..Failure::default()
    })
}
