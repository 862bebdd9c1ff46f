//! Showing a file, and choosing what Run uses.

use eyrie_host::path;
use eyrie_text::{is_design, is_runnable, is_source};
use eyrie_workspace::Setup;

use crate::{Effect, State, Viewer};

/// The editor would hold up the page for seconds with more.
const MAX_EDITED_SIZE: usize = 16 << 20;

impl State {
    pub(super) fn open(&mut self, path: &str) {
        if is_design(path) {
            self.open_design(Some(path.to_owned()));
        } else if is_source(path) {
            self.edit(path);
        } else {
            self.panes.view(Viewer::Preview(path.to_owned()));
        }
    }

    pub(super) fn edit(&mut self, path: &str) {
        if self.files.read(path).is_some_and(|bytes| bytes.len() > MAX_EDITED_SIZE) {
            let (name, limit) = (path::name(path), MAX_EDITED_SIZE >> 20);
            let text = format!("{name} is above {limit} MB, so it is shown but cannot be edited.");
            self.effects.push(Effect::Say(text));
            self.panes.view(Viewer::Preview(path.to_owned()));
        } else {
            self.tabs.show(path);
        }
        if is_runnable(path) {
            self.tabs.program = Some(path.to_owned());
        }
    }

    pub(super) fn close_tab(&mut self, path: &str) {
        self.tabs.close(path);
        if let Some(next) = self.tabs.active.clone() {
            self.edit(&next);
        }
    }

    /// Between partners the highlighted parts and nets carry over.
    pub(super) fn open_design(&mut self, path: Option<String>) {
        self.panes.view(Viewer::Design);
        if self.designs.path != path {
            let is_partner = path.is_some() && self.partner() == path.as_deref();
            if !is_partner {
                self.panes.highlight.clear();
            }
            self.designs.turn_to(path, is_partner);
        }
    }

    pub(super) fn set_up(&mut self, setup: Setup) {
        let [program, design] =
            [setup.program, setup.design].map(|it| it.filter(|it| self.files.read(it).is_some()));
        self.tabs.program = None;
        if let Some(program) = program {
            self.edit(&program);
        }
        self.open_design(None);
        self.open_design(design);
        (self.designs.variant, self.tabs.arguments) = (setup.variant, setup.arguments);
    }

    /// A design needs a file, or changes that wait to become one.
    pub(super) fn leave_missing_design(&mut self) {
        let is_there = |path: &String| self.files.read(path).is_some();
        if self.designs.path.as_ref().is_none_or(is_there) || self.proposal().is_some() {
            return;
        }
        let is_made = |path: &String| self.review.applied.files.iter().any(|it| it.path == *path);
        let was_made = self.designs.path.as_ref().is_some_and(is_made);
        let before = self.review.view_before.path.clone();
        self.open_design(before.filter(|path| was_made && is_there(path)));
    }
}
