//! Pausing a run, and what the rest of the page shows of that.

use eyrie_language::debug::Motion;
use eyrie_protocol::debug::{Pause, Request};
use eyrie_protocol::run;
use eyrie_shapes::Target;

use crate::{Panel, RunState, State, Viewer};

impl State {
    pub(super) fn send_breakpoints(&mut self) {
        if self.debugger.is_attached {
            let breakpoints = self.debugger.breakpoints.clone();
            self.tell(run::Request::Debug(Request::SetBreakpoints(breakpoints)));
        }
    }

    pub(super) fn interrupt(&mut self) {
        if self.run.state.is_active() {
            self.debugger.is_attached = true;
            self.send_breakpoints();
            self.tell(run::Request::Debug(Request::Resume(Motion::Into)));
        }
    }

    pub(super) fn resume(&mut self, motion: Motion) {
        if self.run.state == RunState::Paused {
            self.run.state = RunState::Running;
            self.debugger.paused_at = None;
            self.tell(run::Request::Debug(Request::Resume(motion)));
        }
    }

    pub(super) fn pause(&mut self, pause: Pause) {
        // The innermost object is enough: those around it would hide it.
        let visiting = pause.visiting.first().copied().map(Target::Item);
        let is_first = self.debugger.pause.replace(pause).is_none();
        self.debugger.pauses += 1;
        self.debugger.frame = 0;
        // A plain run that fails leaves its variables to look at, but takes nothing over.
        if !self.debugger.is_attached {
            return;
        }
        self.run.state = RunState::Paused;
        self.choose_frame(0);
        if is_first {
            self.panes.panel = Panel::Variables;
        }
        if visiting.is_some() && self.panes.viewer != Viewer::Design {
            self.panes.view(Viewer::Design);
        }
        self.highlight_visited(visiting);
    }

    pub(super) fn choose_frame(&mut self, frame: usize) {
        let call = self.debugger.pause.as_ref().and_then(|pause| pause.stack.get(frame));
        if let Some((_, location)) = call.cloned() {
            self.tabs.go_to(location.clone());
            (self.debugger.frame, self.debugger.paused_at) = (frame, Some(location));
        }
    }

    /// After a run-time error its place and its variables stay on show.
    pub(super) fn detach(&mut self, has_failed: bool) {
        self.debugger.is_attached = false;
        if !has_failed || self.debugger.pause.as_ref().is_none_or(|pause| pause.error.is_none()) {
            self.forget_pause();
        } else if self.debugger.paused_at.is_some() {
            self.panes.panel = Panel::Variables;
        }
    }

    pub(super) fn forget_pause(&mut self) {
        if self.debugger.pause.take().is_some() {
            if self.panes.panel == Panel::Variables {
                self.panes.panel = Panel::Console;
            }
            self.debugger.paused_at = None;
            self.highlight_visited(None);
        }
    }

    /// Leaves a selection of the user's own alone.
    fn highlight_visited(&mut self, target: Option<Target>) {
        if std::mem::replace(&mut self.debugger.highlights, target.is_some()) || target.is_some() {
            self.panes.highlight = target.into_iter().collect();
        }
    }
}
