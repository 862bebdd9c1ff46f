//! What is drawn over the text: problems, breakpoints and the line where a program is paused.

use std::cell::RefCell;

use eyrie_kit::{Breakpoint, Location};
use eyrie_protocol::ide::Problem;
use js_sys::Array;

use super::api::Model;
use super::shapes::{self, Decoration, Style};
use super::{Monaco, to_js};

/// One kind of mark. Each is drawn anew when it changes, as the others have moved with the edits.
#[derive(Clone, Copy)]
pub enum Mark {
    Problem,
    Breakpoint,
    Pause,
}

/// Those of all files, also of the ones that have no model yet.
#[derive(Default)]
pub struct Marks {
    pub problems: Vec<Problem>,
    pub breakpoints: Vec<Breakpoint>,
    pub paused_at: Option<Location>,
}

/// The marks on one model.
pub struct Overlay {
    monaco: Monaco,
    model: Model,
    breakpoint_ids: RefCell<Array>,
    pause_ids: RefCell<Array>,
}

impl Overlay {
    pub fn new(monaco: Monaco, model: Model) -> Self {
        Self { monaco, model, breakpoint_ids: RefCell::default(), pause_ids: RefCell::default() }
    }

    pub fn draw(&self, kind: Mark, marks: &Marks) {
        let path = self.model.uri().path();
        match kind {
            Mark::Problem => {
                let own = marks.problems.iter().filter(|problem| problem.location.path == path);
                self.set_markers(own.map(shapes::marker).collect());
            }
            Mark::Breakpoint => {
                let own = marks.breakpoints.iter().filter(|breakpoint| breakpoint.path == path);
                let drawn = own.map(|it| self.on_line(it.line, Style::breakpoint(&it.condition)));
                self.decorate(&self.breakpoint_ids, drawn.collect());
            }
            Mark::Pause => {
                let own = marks.paused_at.iter().filter(|at| at.path == path);
                let drawn = own.map(|at| self.on_line(at.line, Style::pause()));
                self.decorate(&self.pause_ids, drawn.collect());
            }
        }
    }

    /// Where edits have carried the breakpoints, in the order in which they were drawn.
    pub fn breakpoint_lines(&self) -> Vec<u32> {
        let line = |id| self.model.decoration_range(&id).map_or(1, |range| range.line());
        self.breakpoint_ids.borrow().iter().map(line).collect()
    }

    fn set_markers(&self, markers: Vec<shapes::Marker>) {
        self.monaco.editor().set_model_markers(&self.model, "eyrie", &to_js(&markers));
    }

    fn decorate(&self, ids: &RefCell<Array>, decorations: Vec<Decoration>) {
        ids.replace(self.model.replace_decorations(&ids.take(), &to_js(&decorations)));
    }

    fn on_line(&self, line: u32, style: Style) -> Decoration {
        let line = line.min(self.model.line_count()).max(1);
        Decoration::on_character(line, self.model.first_column(line).max(1), style)
    }
}

impl Drop for Overlay {
    /// Monaco keeps the markers of a file beyond its model.
    fn drop(&mut self) {
        self.set_markers(Vec::new());
    }
}
