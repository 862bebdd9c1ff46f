//! From the changes that a run hands over to the user's files: wait, keep, discard, undo.

use std::sync::Arc;

use eyrie_host::{Change, path};
use eyrie_protocol::EditorState;
use eyrie_protocol::changes::{Applied, Resume};

use crate::{Author, Direction, Effect, Message, Panel, Sight, State, Verdict, Viewer, plain_path};

impl State {
    pub(super) fn receive(&mut self, applied: Arc<Applied>) {
        if !applied.is_cumulative && (self.review.applied.is_typed || applied.is_typed) {
            self.set_aside();
        }
        if self.review.is_overtaken(&applied) {
            self.review.present(applied, Resume::No);
            self.review.abandon(Verdict::Outdated);
            self.panes.panel = Panel::Commands;
            let text = "The design was replaced while the program ran, so its changes cannot be kept. Run it again.";
            return self.effects.push(Effect::Warn(text.to_owned()));
        }
        let is_current = self.review.overtaken.is_empty();
        let resume = match applied.files.is_empty() {
            _ if !is_current => Resume::No,
            true => Resume::Kept,
            false => Resume::Pending,
        };
        self.present(Arc::clone(&applied), resume);
        self.follow(&applied.editor, applied.files.is_empty() && is_current);
        self.copper.is_wanted |= applied.wants_pours;
        if let Some(first) = applied.shown.first() {
            self.panes.highlight.clone_from(&applied.shown);
            self.panes.sight = Some(Sight::Target(first.clone()));
        }
    }

    fn set_aside(&mut self) {
        if self.review.is_waiting() {
            self.review.set_aside = Some(Arc::clone(&self.review.applied));
            let text = "The changes that were waiting are set aside.";
            self.offer(text.to_owned(), "Bring back", Message::BringBack);
        }
    }

    pub(super) fn bring_back(&mut self) {
        if self.run.state.is_active() {
            let text = "Something is still running. Wait for it, or press Stop.";
            return self.offer(text.to_owned(), "Bring back", Message::BringBack);
        }
        let Some(applied) = self.review.set_aside.take() else {
            let text = "Those changes cannot be brought back: the design has changed since.";
            return self.effects.push(Effect::Warn(text.to_owned()));
        };
        self.set_aside();
        self.present(applied, Resume::No);
    }

    fn present(&mut self, applied: Arc<Applied>, resume: Resume) {
        if !self.review.is_waiting() {
            self.review.view_before = self.designs.clone();
        }
        let is_news = !applied.is_cumulative || applied.changes != self.review.applied.changes;
        if !applied.files.is_empty() && is_news {
            self.panes.view(Viewer::Design);
            self.panes.panel = Panel::Commands;
        }
        self.review.present(applied, resume);
    }

    /// Shows what the worker's editor shows. Its group holds only for the state that it was made in.
    fn follow(&mut self, editor: &EditorState, is_as_saved: bool) {
        let Some(design) = &editor.design else { return };
        if self.designs.path != editor.design {
            if self.files.read(design).is_none() && self.review.proposal(design).is_none() {
                return;
            }
            self.open_design(editor.design.clone());
        }
        let designs = &mut self.designs;
        (designs.drawing, designs.variant) = (editor.drawing, editor.variant.clone());
        if is_as_saved {
            designs.group = Arc::new(editor.group.clone());
        } else if let Some(drawing) = editor.drawing {
            designs.choose_drawing(drawing);
        }
        if editor.layers.is_some() {
            designs.layers.clone_from(&editor.layers);
        }
    }

    pub(super) fn keep(&mut self) {
        if !self.review.is_waiting() {
            return;
        }
        let applied = Arc::clone(&self.review.applied);
        let mut editor = applied.editor.clone();
        let mut can_resume = self.review.resume != Resume::No;
        let mut changes = Vec::new();
        for file in &applied.files {
            let mut target = plain_path(&file.path);
            if target != file.path {
                target = self.files.free_path(&target);
                let (old, new) = (path::name(&file.path), path::name(&target));
                self.effects.push(Effect::Say(format!(
                    "{old} stays as it is. The changed design is {new}, which Fusion opens too."
                )));
                if editor.design.as_ref() == Some(&file.path) {
                    editor.design = Some(target.clone());
                }
                can_resume = false;
            }
            changes.push(Change::File { path: target, bytes: Arc::clone(&file.bytes) });
        }
        let way_back = changes.iter().map(|change| self.files.way_back(change.path()));
        self.review.history.record(way_back.collect());
        self.write(changes, Author::Review);
        self.review.verdict = Verdict::Kept;
        self.review.resume = if can_resume { Resume::Kept } else { Resume::No };
        if applied.editor.design == self.designs.path {
            self.follow(&editor, true);
        }
    }

    pub(super) fn discard(&mut self) {
        if !self.review.is_waiting() {
            return;
        }
        self.review.verdict = Verdict::Discarded;
        if self.review.resume == Resume::Pending {
            self.review.resume = Resume::Discarded;
        }
        let mut before = self.review.view_before.clone();
        if before.path.as_ref().is_some_and(|design| self.files.read(design).is_some()) {
            self.open_design(before.path.clone());
            before.pair = self.designs.pair.take();
            self.designs = before;
        }
    }

    pub(super) fn travel(&mut self, direction: Direction) {
        match direction {
            // So that Redo brings waiting changes back.
            Direction::Undo => self.keep(),
            Direction::Redo if self.review.is_waiting() => return,
            Direction::Redo => {}
        }
        let way_back = |path: &str| self.files.way_back(path);
        let Some(step) = self.review.history.step(direction, way_back) else { return };
        self.write(step, Author::Review);
        self.review.abandon(match (direction, self.review.verdict) {
            (Direction::Undo, Verdict::Kept) => Verdict::Undone,
            (Direction::Redo, Verdict::Undone) if self.review.history.redo.is_empty() => {
                Verdict::Kept
            }
            (_, verdict) => verdict,
        });
    }

    pub(super) fn choose_change(&mut self, index: usize) {
        let applied = Arc::clone(&self.review.applied);
        let Some(change) = applied.changes.get(index) else { return };
        self.review.chosen = Some(index);
        let file = &applied.files[change.file].path;
        if self.review.is_waiting() || self.files.read(file).is_some() {
            self.open_design(Some(file.clone()));
            if let Some(drawing) = change.drawing {
                self.designs.choose_drawing(drawing);
                let area = Sight::Area(drawing, change.bounds);
                self.panes.sight = (!change.bounds.is_empty()).then_some(area);
            }
        }
    }
}
