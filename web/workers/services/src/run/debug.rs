//! The debugger's side of the run service.

use eyrie_language::Position;
use eyrie_language::debug::{Breakpoint, Debugger, History, Motion, Printed};
use eyrie_protocol::Location;
use eyrie_protocol::debug::{Pause, Reply, Request};
use eyrie_protocol::run::Event;
use eyrie_session::Failure;

use super::{Activity, Runner, Worker};

#[derive(Default)]
pub struct Debugging {
    pub breakpoints: Option<Vec<Breakpoint>>,
    /// One task may start several programs, through RUN.
    programs: usize,
}

impl Runner {
    /// Called before a program's first step.
    pub(super) fn attach(&mut self) {
        self.debugging.programs += 1;
        let Some(run) = self.session.debugger() else { return };
        let is_first = self.debugging.programs == 1;
        if is_first {
            run.record(History::default());
        }
        if let Some(breakpoints) = &self.debugging.breakpoints {
            run.set_breakpoints(breakpoints);
            if breakpoints.is_empty() && is_first {
                run.resume(Motion::Into);
            }
        }
    }

    pub(super) fn pause(&mut self, worker: &mut Worker) {
        self.catch_up(worker);
        self.activity = Activity::Paused;
        if let Some(run) = self.session.debugger() {
            announce(
                worker,
                run,
                run.condition_error()
                    .map(|error| format!("in the breakpoint's condition: {error}")),
            );
        }
    }

    pub(super) fn show_failed_run(&mut self, worker: &Worker, failure: &Failure) {
        let at_run_time = failure.reports.iter().find(|report| !report.stack.is_empty());
        if let Some((run, report)) = self.session.debugger().zip(at_run_time) {
            announce(worker, run, Some(report.message.clone()));
        }
    }

    pub(super) fn debug(&mut self, worker: &mut Worker, request: Request) -> Reply {
        if let Request::Trace(printed) = &request {
            return self.trace(printed).unwrap_or(Reply::Nothing);
        }
        if let Request::SetBreakpoints(breakpoints) = &request {
            self.debugging.breakpoints = Some(breakpoints.clone());
        }
        let Some(run) = self.session.debugger() else { return Reply::Nothing };
        match request {
            Request::Variables { frame } => return Reply::Nodes(run.variables(frame)),
            Request::Children(parent) => return Reply::Nodes(run.children(parent)),
            Request::Evaluate { frame, text } => {
                let host = &mut self.tally.host(worker);
                return Reply::Value(run.evaluate(host, frame, &text));
            }
            Request::SetBreakpoints(breakpoints) => drop(run.set_breakpoints(&breakpoints)),
            Request::Resume(motion) => {
                run.resume(motion);
                if self.activity == Activity::Paused {
                    self.activity = Activity::Working;
                }
            }
            Request::Trace(_) => {}
        }
        Reply::Nothing
    }

    fn trace(&mut self, printed: &Printed) -> Option<Reply> {
        let traced =
            self.session.debugger().filter(|_| self.debugging.programs > 0)?.trace(printed)?;
        Some(Reply::Traced(locate(&traced.position), traced.item))
    }
}

fn announce(worker: &Worker, run: &dyn Debugger, error: Option<String>) {
    let stack =
        run.stack().into_iter().map(|frame| (frame.routine, locate(&frame.position))).collect();
    worker.page.emit(&Event::Paused(Pause { stack, visiting: run.visiting(), error }));
}

pub(super) fn locate(position: &Position) -> Location {
    Location { path: position.path.clone(), line: position.line, column: position.column }
}
