//! The chain of programs, exit strings and scripts that one task sets off.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use eyrie_commands::{Document, Editor};
use eyrie_geometry::Pours;
use eyrie_host::{Channel, Host, path};
use eyrie_language::debug::Debugger;
use eyrie_language::dialog::{FileDialog, FilePurpose};
use eyrie_language::{Execution, Exit, Reply, Request};
use eyrie_register::Snapshot;
use eyrie_register::{Languages, Program};
use eyrie_text::{Locale, Moment};

use crate::{Failure, load};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Task {
    /// With `apply`, its exit string is run too, with all that it calls.
    Program { path: String, arguments: Vec<String>, apply: bool },
    /// The path of a script.
    Script(String),
    /// `source` names the text in messages.
    Commands { source: String, text: String },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// Step again.
    Working,
    /// A program is about to run, and [`Session::debugger`] can give it breakpoints. Step again.
    Started,
    /// In the debugger. Resume the run, and step again.
    Paused,
    /// Call [`Session::reply`], and step again.
    Needs(Request),
    Done(Outcome),
    Failed(Failure),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outcome {
    /// What the last program ended with. A value other than 0 ends the chain.
    pub status: i32,
    /// The exit string, if it was not applied.
    pub command: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExitString {
    pub program: String,
    pub text: String,
}

/// A program that is ready to start.
struct Launch {
    path: String,
    program: Box<Program>,
    arguments: Vec<String>,
}

#[derive(Default)]
enum Phase {
    #[default]
    Idle,
    Starting(Task),
    /// A program waits for its copper.
    Preparing(Launch),
    Running,
    Editing,
}

#[derive(Default)]
pub struct Session {
    languages: Languages,
    editor: Editor,
    /// The board whose pours were given, and so are wanted without a command.
    poured_board: Option<String>,
    /// How far the pouring is that a program waits for.
    pouring: Option<f32>,
    phase: Phase,
    applies: bool,
    /// The current or last run, with its program's path.
    pub(crate) run: Option<(String, Box<dyn Execution>)>,
    /// Whether `run` belongs to the current or last task.
    has_run: bool,
    exit_strings: Vec<ExitString>,
    temporary_files: BTreeSet<String>,
    /// The programs whose warnings were shown.
    warned: BTreeSet<String>,
}

impl Session {
    /// Opens the design, if there is one, and its partner.
    pub fn open(host: &mut dyn Host, design: Option<&str>) -> Result<Self, Failure> {
        let mut session = Self::default();
        if let Some(design) = design {
            load::open_design(&mut session.editor, host, design)?;
        }
        Ok(session)
    }

    /// Opens a design with the partner that is named, whatever that is called, or with none.
    pub fn open_pair(
        host: &mut dyn Host,
        design: &str,
        partner: Option<&str>,
    ) -> Result<Self, Failure> {
        let mut session = Self::default();
        load::open_pair(&mut session.editor, host, design, partner)?;
        session.editor.pair_open_designs();
        Ok(session)
    }

    /// Without this, it runs ULP alone.
    #[must_use]
    pub fn with_languages(self, languages: Languages) -> Self {
        Self { languages, ..self }
    }

    pub fn editor(&self) -> &Editor {
        &self.editor
    }

    /// For setting the drawing, group and variant, and for keeping or undoing changes.
    pub fn editor_mut(&mut self) -> &mut Editor {
        &mut self.editor
    }

    /// Copper that was already poured for the board as it is now.
    pub fn set_pours(&mut self, pours: Arc<Pours>) {
        self.poured_board = board(&self.editor).map(|board| board.path().to_owned());
        if let Some(copper) = self.editor.copper() {
            copper.accept(pours);
        }
    }

    /// Ends the task before, and keeps the designs as it has left them.
    pub fn start(&mut self, task: Task) {
        self.stop();
        self.has_run = false;
        self.exit_strings.clear();
        self.phase = Phase::Starting(task);
    }

    /// What was written stays complete up to the last step.
    pub fn stop(&mut self) {
        self.editor.cancel();
        self.phase = Phase::Idle;
    }

    /// Fuel is as for [`Execution::step`]. Without a task, it is done at once.
    pub fn step(&mut self, host: &mut dyn Host, fuel: u32) -> Step {
        self.advance(host, fuel, Self::edit)
    }

    pub(crate) fn advance(
        &mut self,
        host: &mut dyn Host,
        fuel: u32,
        edit: fn(&mut Self, &mut dyn Host, u32) -> Result<Step, Failure>,
    ) -> Step {
        let step = match std::mem::take(&mut self.phase) {
            Phase::Idle => Ok(Step::Done(Outcome::default())),
            Phase::Starting(task) => self.begin(host, task),
            Phase::Preparing(launch) => Ok(self.prepare(host, launch)),
            Phase::Running => self.run_program(host, fuel),
            Phase::Editing => edit(self, host, fuel),
        };
        let step = step.unwrap_or_else(Step::Failed);
        if matches!(step, Step::Done(_) | Step::Failed(_)) {
            self.stop();
        }
        step
    }

    pub fn reply(&mut self, reply: Reply) {
        if let Some((_, run)) = &mut self.run {
            run.reply(reply);
        }
    }

    /// That of the current or last run, if its language has one.
    pub fn debugger(&mut self) -> Option<&mut dyn Debugger> {
        self.run.as_mut()?.1.debugger()
    }

    /// The ids of the dialogs that are showing, the topmost last.
    pub fn open_dialogs(&self) -> Vec<u32> {
        self.run.as_ref().map(|(_, run)| run.open_dialogs()).unwrap_or_default()
    }

    /// Those of the current or last task, in order.
    pub fn exit_strings(&self) -> &[ExitString] {
        &self.exit_strings
    }

    /// What is going on, in a few words.
    pub fn activity(&self) -> String {
        match (&self.phase, &self.run, self.pouring) {
            (Phase::Running, Some((program, _)), _) => format!("running {}", path::name(program)),
            (Phase::Preparing(..) | Phase::Idle, _, Some(done)) => {
                format!("pouring copper, {:.0}%", done * 100.0)
            }
            _ => "applying commands".to_owned(),
        }
    }

    /// Removes the files that were written as temporary, as EAGLE does when it quits.
    pub fn remove_temporary_files(&mut self, host: &mut dyn Host) {
        for file in std::mem::take(&mut self.temporary_files) {
            if host.entry(&file).is_some()
                && let Err(cause) = host.remove(&file)
            {
                host.show(Channel::Warning, &format!("cannot remove {file}: {cause}"));
            }
        }
    }

    /// The editor as a program would see it now. `None` asks for another call: copper is being poured.
    pub fn snapshot(&mut self, host: &dyn Host) -> Option<Snapshot> {
        let is_poured = board(&self.editor).is_some_and(|board| {
            board.is_poured() || self.poured_board.as_deref() == Some(board.path())
        });
        let mut pours = None;
        if let Some(copper) = self.editor.copper().filter(|_| is_poured) {
            (pours, self.pouring) = (copper.step(), copper.progress());
            pours.as_ref()?;
        }
        let copper = self.editor.copper().cloned();
        let Some(current) = self.editor.current() else { return Some(Snapshot::default()) };
        let (now, locale) = (host.now_ms(), Locale::parse(&host.locale()));
        let text =
            |ms: i64| Moment::new((ms / 1000) as i32, host.utc_offset(ms / 1000)).usual(&locale);
        let last_change = host.entry(current.path()).map_or(now, |entry| entry.modified_ms);
        let open = |document: &Document| (document.path().to_owned(), document.design().clone());
        let mut snapshot = Snapshot::default();
        snapshot.edited = Some(open(current));
        snapshot.partner = self.editor.partner().map(open);
        snapshot.drawing = current.drawing().unwrap_or_default();
        (snapshot.pours, snapshot.copper) = (pours, copper);
        snapshot.findings = self.editor.findings();
        snapshot.variant = current.variant().to_owned();
        snapshot.group = self.editor.group();
        (snapshot.last_change, snapshot.now) = (text(last_change), text(now));
        Some(snapshot)
    }

    fn begin(&mut self, host: &mut dyn Host, task: Task) -> Result<Step, Failure> {
        self.applies = !matches!(task, Task::Program { apply: false, .. });
        let (source, text) = match task {
            Task::Program { path, arguments, .. } => return self.launch(host, &path, arguments),
            Task::Script(path) => load::read_source(host, &path)?,
            Task::Commands { source, text } => (source, text),
        };
        self.editor.submit(&source, &text);
        self.phase = Phase::Editing;
        Ok(Step::Working)
    }

    fn launch(
        &mut self,
        host: &mut dyn Host,
        file: &str,
        arguments: Vec<String>,
    ) -> Result<Step, Failure> {
        let (language, path, text) = load::read_program(host, self.languages, file)?;
        let program = language.compile(host, &path, &text).map_err(Failure::program)?;
        if self.warned.insert(path.clone()) {
            load::show_warnings(host, &path, &program.warnings());
        }
        Ok(self.prepare(host, Launch { path, program, arguments }))
    }

    fn prepare(&mut self, host: &mut dyn Host, launch: Launch) -> Step {
        let Some(editor) = self.snapshot(host) else {
            self.phase = Phase::Preparing(launch);
            return Step::Working;
        };
        let mut run = launch.program.start(editor, &launch.arguments);
        if std::mem::replace(&mut self.has_run, true)
            && let Some(history) = self.debugger().and_then(|before| before.take_history())
            && let Some(debugger) = run.debugger()
        {
            debugger.record(history);
        }
        self.run = Some((launch.path, run));
        self.phase = Phase::Running;
        Step::Started
    }

    fn run_program(&mut self, host: &mut dyn Host, fuel: u32) -> Result<Step, Failure> {
        use eyrie_language::Step::{Done, Failed, Needs, OutOfFuel, Paused};
        let Some((program, run)) = &mut self.run else { return Ok(Step::Working) };
        self.phase = Phase::Running;
        let Exit { status, command } = match run.step(host, fuel) {
            OutOfFuel => return Ok(Step::Working),
            Paused => return Ok(Step::Paused),
            Needs(Request::File(dialog)) => {
                return Ok(Step::Needs(Request::File(placed(host, dialog))));
            }
            Needs(request) => return Ok(Step::Needs(request)),
            Failed(report) => return Err(Failure::program(vec![*report])),
            Done(exit) => exit,
        };
        for file in run.written().iter().filter(|file| file.temporary) {
            self.temporary_files.insert(file.path.clone());
        }
        if let Some(group) = run.group()
            && group.iter().collect::<HashSet<_>>() != self.editor.group().iter().collect()
        {
            self.editor.set_group(&group);
        }
        let command = command.filter(|text| !text.trim().is_empty());
        if let Some(text) = &command {
            self.exit_strings.push(ExitString { program: program.clone(), text: text.clone() });
        }
        if status != 0 || !self.applies {
            return Ok(Step::Done(Outcome { status, command }));
        }
        if let Some(text) = command {
            self.editor.submit(program, &text);
        }
        self.phase = Phase::Editing;
        Ok(Step::Working)
    }

    fn edit(&mut self, host: &mut dyn Host, fuel: u32) -> Result<Step, Failure> {
        use eyrie_commands::Step::{Done, OutOfFuel, Refused, Run};
        self.phase = Phase::Editing;
        match self.editor.step(host, u64::from(fuel)) {
            Done => Ok(Step::Done(Outcome::default())),
            OutOfFuel => Ok(Step::Working),
            Run(launch) => self.launch(host, &launch.program, launch.args),
            Refused(refusal) => Err(Failure::refused(refusal)),
        }
    }
}

fn board(editor: &Editor) -> Option<&Document> {
    editor
        .current()
        .into_iter()
        .chain(editor.partner())
        .find(|open| open.design().board().is_some())
}

/// Makes `start` an absolute path in a folder that exists. A folder ends in a slash.
fn placed(host: &dyn Host, dialog: FileDialog) -> FileDialog {
    let folder = |path: &str| {
        let entry = host.entry(path).filter(|entry| entry.is_folder)?;
        Some(format!("{}/", entry.path.trim_end_matches('/')))
    };
    let start = folder(&dialog.start).unwrap_or_else(|| {
        let above =
            folder(path::folder(&dialog.start)).filter(|_| dialog.purpose != FilePurpose::Folder);
        let name =
            if dialog.purpose == FilePurpose::Folder { "" } else { path::name(&dialog.start) };
        above.or_else(|| folder(&host.working_folder())).unwrap_or_default() + name
    });
    FileDialog { start, ..dialog }
}
