//! Runs one statement: hands each command what the table grants it, and commits or rolls back.

use eyrie_host::{Host, path};
use eyrie_shapes::DrawingId;
use rustc_hash::FxHashSet;

use crate::access::{Canvas, Context, Desk, Disk, Edit, Report, Trail, View};
use crate::fault::Outcome;
use crate::history::History;
use crate::run::files::flow::Request;
use crate::run::files::image::ImageExport;
use crate::run::wiring::route::Pouring;
use crate::script::Cause;
use crate::state::State;
use crate::statement::Statement;
use crate::syntax::{Args, Word};
use crate::table::{self, Action, Command};

/// How many programs one chain of `RUN` commands may start.
pub const MAX_RUNS: u32 = 1000;
/// How many different notes one chain of commands shows.
const MAX_NOTES: usize = 100;

/// What lasts from the first command of a chain to its last.
#[derive(Default)]
pub(crate) struct Chain {
    runs: u32,
    pub applied: usize,
    notes: FxHashSet<String>,
    pub trail: Trail,
}

/// A command that takes more than one slice.
pub(crate) enum Job {
    Ratsnest(Pouring),
    Image(Box<ImageExport>),
}

/// What a command leaves for the editor to do.
pub(crate) enum Sequel {
    Request(Request),
    Job(Job),
}

pub(crate) struct Dispatcher<'a> {
    pub state: &'a mut State,
    pub history: &'a mut History,
    pub chain: &'a mut Chain,
    pub host: &'a mut dyn Host,
    pub cause: &'a Cause,
    /// The fuel that the commands have used.
    pub cost: u64,
}

impl Dispatcher<'_> {
    pub fn run(&mut self, statement: Statement) -> Outcome<Option<Sequel>> {
        if statement.label.is_some_and(|label| !self.is_in_editor(label)) {
            return Ok(None);
        }
        let (mut command, tokens) = statement.content?;
        let mut args = Args::new(tokens, |word| table::find(word).ok().map(|it| it.name));
        loop {
            let sequel = self.perform(command, &mut args).map_err(|cause| {
                self.history.roll_back(&mut self.state.documents);
                fault!("{}: {cause}", command.name)
            })?;
            let is_view = matches!(command.action, Action::View(_) | Action::Set(_));
            self.history.commit(self.cause, !is_view);
            // A command that can take no more parameters needs no semicolon.
            match args.next_if(|word| table::find(word.bare()?).ok()) {
                Some(next) => command = next,
                None => return Ok(sequel),
            }
        }
    }

    /// Takes one step, and returns the job unless that was its last.
    pub fn resume(&mut self, mut job: Job) -> Outcome<Option<Job>> {
        let is_done = match &mut job {
            Job::Ratsnest(pouring) => {
                let is_done = self.lend("RATSNEST", |cx, _| pouring.step(&mut Edit::new(cx)));
                self.history.commit_to_last(self.cause);
                is_done
            }
            Job::Image(export) => self
                .lend("EXPORT", |mut cx, disk| export.step(&mut cx, disk))
                .map_err(|cause| fault!("EXPORT: {cause}"))?,
        };
        Ok((!is_done).then_some(job))
    }

    fn perform(&mut self, command: &'static Command, args: &mut Args) -> Outcome<Option<Sequel>> {
        let sequel = self.lend(command.name, |cx, disk| call(command.action, cx, disk, args))?;
        if let Some(Sequel::Request(Request::Run { .. })) = sequel {
            self.chain.runs += 1;
            if self.chain.runs > MAX_RUNS {
                return Err(fault!("the limit of {MAX_RUNS} programs in one chain is reached"));
            }
        }
        self.history.check_room(0)?;
        let is_command = |word: &Word| word.bare().is_some_and(|text| table::find(text).is_ok());
        match args.peek_word() {
            Some(word) if sequel.is_some() || !is_command(word) => Err(word.unexpected()),
            None if !args.is_empty() => Err("unexpected point".into()),
            _ => Ok(sequel),
        }
    }

    /// Afterwards, counts the fuel and shows the notes.
    fn lend<T>(&mut self, command: &'static str, work: impl FnOnce(Context, &mut Disk) -> T) -> T {
        let report = Report::new(command);
        let context = Context::new(self.state, self.history, &report);
        let result = work(context, &mut Disk::new(self.host, &self.chain.trail, &report));
        let (cost, notes) = report.finish();
        self.cost += cost;
        for (channel, text) in notes {
            let known = &mut self.chain.notes;
            if known.len() <= MAX_NOTES && known.insert(text.clone()) {
                let text =
                    if known.len() > MAX_NOTES { "further notes are left out" } else { &text };
                let source = path::name(&self.cause.script.name);
                self.host.show(channel, &format!("{source}, line {}: {text}", self.cause.line));
            }
        }
        result
    }

    fn is_in_editor(&self, label: &str) -> bool {
        let Some(index) = self.state.current else { return false };
        matches!(
            (label, self.state.documents[index].drawing),
            ("BRD:", Some(DrawingId::Board))
                | ("SCH:", Some(DrawingId::Sheet { .. }))
                | ("DEV:", Some(DrawingId::DeviceSet(_)))
                | ("SYM:", Some(DrawingId::Symbol(_)))
                | ("PAC:" | "FPT:", Some(DrawingId::Package(_)))
                | ("LBR:", None)
        )
    }
}

fn call(
    action: Action,
    mut cx: Context,
    disk: &mut Disk,
    args: &mut Args,
) -> Outcome<Option<Sequel>> {
    use Action as A;
    if let A::View(_) | A::Draw(_) | A::Edit(_) | A::Fetch(_) | A::Pour(_) | A::Export(_) = action {
        cx.need_design()?;
    }
    match action {
        A::View(run) | A::Set(run) => run(&mut View::new(cx), args)?,
        A::Draw(run) => run(&mut Canvas::new(cx), args)?,
        A::Edit(run) => run(&mut Edit::new(cx), args)?,
        A::Fetch(run) => run(&mut Edit::new(cx), disk.files(), args)?,
        A::Open(run) => run(&mut Desk::new(cx), disk.files(), args)?,
        A::Store(run) => run(&mut Desk::new(cx), disk, args)?,
        A::Undo(run) => run(&mut Desk::new(cx), args)?,
        A::Pour(run) => {
            return Ok(run(&mut Edit::new(cx), args)?.map(Job::Ratsnest).map(Sequel::Job));
        }
        A::Export(run) => {
            return Ok(run(&mut cx, disk, args)?.map(Box::new).map(Job::Image).map(Sequel::Job));
        }
        A::Flow(run) => return Ok(run(&mut cx, disk.files(), args)?.map(Sequel::Request)),
        A::Skip(reason) => {
            args.take_all();
            cx.note(&format!("{} is skipped: {reason}", cx.command()));
        }
        A::Refuse => return Err("this command is not supported".into()),
    }
    Ok(None)
}
