//! The changes that wait for a verdict, and what the user can do with them.

use std::sync::Arc;

use eyrie_host::{Change, path};
use eyrie_kit::browser::download;
use eyrie_kit::{Page, Panel, RunState, Viewer, is_design};
use eyrie_protocol::EditorState;
use eyrie_protocol::changes::{Applied, ChangedFile, Resume};
use eyrie_protocol::run::{Ending, Event, Launch};
use eyrie_protocol::view::{Proposal, Side};
use leptos::prelude::*;

use crate::history::{History, exchange};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Open,
    Kept,
    Discarded,
    Undone,
}

#[derive(Clone, Copy)]
pub struct Review {
    pub page: Page,
    /// What the last commands did. It stays on show after its verdict.
    pub applied: RwSignal<Arc<Applied>>,
    pub verdict: RwSignal<Verdict>,
    pub side: RwSignal<Side>,
    /// An index into the changes.
    pub chosen: RwSignal<Option<usize>>,
    pub history: RwSignal<History>,
    /// How typed commands can go on from the last ones.
    resume: StoredValue<Resume>,
    /// What the page showed before the waiting changes.
    view_before: StoredValue<EditorState>,
    is_writing: StoredValue<bool>,
}

/// Call it once, above the components of this crate.
pub fn provide_review(page: Page) {
    let review = Review {
        page,
        applied: RwSignal::default(),
        verdict: RwSignal::new(Verdict::Open),
        side: RwSignal::default(),
        chosen: RwSignal::default(),
        history: RwSignal::default(),
        resume: StoredValue::default(),
        view_before: StoredValue::default(),
        is_writing: StoredValue::default(),
    };
    provide_context(review);
    page.run.client.on_event(move |event| {
        if let Event::Applied(applied) = event {
            review.receive(Arc::clone(applied));
        }
    });
    Effect::watch(move || page.pair.track(), move |_, _, _| review.set_resume(Resume::No), false);
    // What one lesson's program changed would only confuse in the next lesson.
    let is_exercise = |applied: &Applied| {
        !applied.is_typed && applied.files.iter().all(|file| path::is_within(&file.path, "/learn"))
    };
    let program = Memo::new(move |_| page.program.get());
    Effect::watch(
        move || program.get(),
        move |_, _, _| {
            if untrack(|| review.is_waiting() && is_exercise(&review.applied.read())) {
                review.verdict.set(Verdict::Discarded);
                review.set_resume(Resume::No);
            }
        },
        false,
    );
    page.files.on_change(move |file| review.notice_change(file.change.path()));
    Effect::new(move |_| {
        let proposal = review.proposal();
        if proposal.is_some() || page.proposal.read_untracked().is_some() {
            page.proposal.set(proposal);
        }
    });
    Effect::new(move |_| match &*page.run.state.read() {
        // Commands that were stopped halfway leave the worker in no state to go on from.
        RunState::Ended(Ending::Stopped) => review.set_resume(Resume::No),
        RunState::Ended(Ending::Failed(_)) if review.applied.read_untracked().refusal.is_none() => {
            page.panel.set(Panel::Console);
        }
        _ => {}
    });
}

pub fn review() -> Review {
    expect_context()
}

impl Review {
    pub fn is_waiting(self) -> bool {
        self.verdict.get() == Verdict::Open && !self.applied.read().files.is_empty()
    }

    pub fn is_busy(self) -> bool {
        self.page.run.state.read().is_active()
    }

    fn proposal(self) -> Option<Proposal> {
        let (applied, design) = (self.applied.get(), self.page.design.get()?);
        let file = applied.files.iter().find(|file| file.path == design && self.is_waiting())?;
        let (after, marks) = (Arc::clone(&file.bytes), Arc::clone(&file.marks));
        Some(Proposal { after, marks, side: self.side.get() })
    }

    /// Run builds on typed commands, as in EAGLE, but starts afresh after a program, so that
    /// running it again previews it again.
    fn set_resume(self, resume: Resume) {
        self.resume.set_value(resume);
        let is_typed = self.applied.read_untracked().is_typed;
        self.page.run.resume.set_value(if is_typed { resume } else { Resume::No });
    }

    pub fn send(self, commands: String) {
        let resume = self.resume.get_value();
        self.page.start(Launch { commands: Some(commands), resume, ..self.page.launch() });
    }

    fn receive(self, applied: Arc<Applied>) {
        let (page, was_waiting) = (self.page, untrack(|| self.is_waiting()));
        let previous = self.applied.get_untracked();
        if was_waiting && !applied.is_cumulative && (previous.is_typed || applied.is_typed) {
            let restore = move || self.present(Arc::clone(&previous), Resume::No);
            page.notices.offer(
                "The changes that were waiting are set aside.",
                "Bring back",
                restore,
            );
        }
        if !was_waiting {
            self.view_before.set_value(page.editor_state());
        }
        let resume = if applied.files.is_empty() { Resume::Kept } else { Resume::Pending };
        self.present(Arc::clone(&applied), resume);
        self.follow(&applied.editor, applied.files.is_empty());
        if applied.wants_pours {
            page.wants_pours.set(true);
        }
        if let Some(first) = applied.shown.first() {
            page.highlight.set(applied.shown.clone());
            page.zoom_to.set(Some(first.clone()));
        }
    }

    fn present(self, applied: Arc<Applied>, resume: Resume) {
        let is_news =
            !applied.is_cumulative || applied.changes != self.applied.read_untracked().changes;
        if !applied.files.is_empty() && is_news {
            self.page.viewer.set(Viewer::Design);
            self.page.panel.set(Panel::Commands);
        }
        self.applied.set(applied);
        self.verdict.set(Verdict::Open);
        self.side.set(Side::Changes);
        self.chosen.set(None);
        self.set_resume(resume);
    }

    /// Shows what the editor shows. A group holds only for the design that it was made in.
    fn follow(self, editor: &EditorState, is_as_saved: bool) {
        let page = self.page;
        let Some(design) = editor.design.as_deref() else { return };
        if page.design.read_untracked().as_deref() != Some(design) {
            if page.files.read(design).is_none() && is_as_saved {
                return;
            }
            page.open_design(Some(design));
        }
        update(page.drawing, &editor.drawing);
        update(page.variant, &editor.variant);
        if editor.layers.is_some() {
            update(page.layers, &editor.layers);
        }
        if is_as_saved {
            update(page.group, &editor.group);
        }
    }

    /// Neither waiting changes nor undo may overwrite a file that has been replaced since.
    fn notice_change(self, changed: &str) {
        if self.is_writing.get_value() {
            return;
        }
        let is_concerned = |file: &str| path::is_within(file, changed);
        if self.history.read_untracked().concerns(&is_concerned) {
            self.history.set(History::default());
        }
        let applied = self.applied.get_untracked();
        if untrack(|| self.is_waiting())
            && applied.files.iter().any(|file| is_concerned(&file.path))
        {
            self.verdict.set(Verdict::Discarded);
            self.set_resume(Resume::No);
        } else if is_design(changed) {
            self.set_resume(Resume::No);
        }
    }

    fn write(self, changes: &[Change]) -> Vec<Change> {
        self.is_writing.set_value(true);
        let way_back = exchange(self.page.files, changes);
        self.is_writing.set_value(false);
        way_back
    }

    pub fn keep(self) {
        let (page, applied) = (self.page, self.applied.get_untracked());
        let mut editor = applied.editor.clone();
        let mut resume =
            if self.resume.get_value() == Resume::No { Resume::No } else { Resume::Kept };
        let mut changes = Vec::new();
        for file in &applied.files {
            let mut target = plain_path(file);
            if target != file.path {
                target = page.files.free_path(&target);
                let (old, new) = (path::name(&file.path), path::name(&target));
                page.notices.say(format!(
                    "{old} stays as it is. The changed design is {new}, which Fusion opens too."
                ));
                editor.design =
                    editor.design.map(|open| if open == file.path { target.clone() } else { open });
                resume = Resume::No;
            }
            changes.push(Change::File { path: target, bytes: Arc::clone(&file.bytes) });
        }
        let way_back = self.write(&changes);
        self.history.write().record(way_back);
        self.verdict.set(Verdict::Kept);
        self.set_resume(resume);
        if applied.editor.design == page.design.get_untracked() {
            self.follow(&editor, true);
        } else {
            page.group.set(Vec::new());
        }
    }

    pub fn discard(self) {
        self.verdict.set(Verdict::Discarded);
        if self.resume.get_value() == Resume::Pending {
            self.set_resume(Resume::Discarded);
        }
        let before = self.view_before.get_value();
        self.follow(&before, true);
        update(self.page.layers, &before.layers);
        self.close_what_is_gone();
    }

    /// Waiting changes are undone like kept ones, so that Redo brings them back.
    pub fn undo(self) {
        if untrack(|| self.is_waiting()) {
            self.keep();
        }
        let Some(step) = self.history.write().earlier.pop() else { return };
        let way_back = self.travel(&step);
        self.history.write().later.push(way_back);
        if self.verdict.get_untracked() == Verdict::Kept {
            self.verdict.set(Verdict::Undone);
        }
    }

    pub fn redo(self) {
        let Some(step) = self.history.write().later.pop() else { return };
        let way_back = self.travel(&step);
        self.history.write().earlier.push(way_back);
        if self.verdict.get_untracked() == Verdict::Undone
            && self.history.read_untracked().later.is_empty()
        {
            self.verdict.set(Verdict::Kept);
        }
    }

    fn travel(self, step: &[Change]) -> Vec<Change> {
        let way_back = self.write(step);
        self.page.group.set(Vec::new());
        self.set_resume(Resume::No);
        self.close_what_is_gone();
        way_back
    }

    fn close_what_is_gone(self) {
        let page = self.page;
        if page.design.get_untracked().is_some_and(|design| page.files.read(&design).is_none()) {
            let before = self.view_before.get_value().design;
            page.open_design(before.as_deref().filter(|design| page.files.read(design).is_some()));
        }
    }

    pub fn download(self) {
        for file in &self.applied.read_untracked().files {
            download(path::name(&plain_path(file)), &file.bytes);
        }
    }

    /// Brings a change into view.
    pub fn choose(self, index: usize) {
        let (page, applied) = (self.page, self.applied.get_untracked());
        let Some(change) = applied.changes.get(index) else { return };
        self.chosen.set(Some(index));
        let file = &applied.files[change.file].path;
        if untrack(|| self.is_waiting()) || page.files.read(file).is_some() {
            page.open_design(Some(file));
            if let Some(drawing) = change.drawing {
                update(page.drawing, &Some(drawing));
                page.show_area.set((!change.bounds.is_empty()).then_some((drawing, change.bounds)));
            }
        }
    }
}

/// Only a script holds its commands on the line that a command names.
pub fn is_script(source: &str) -> bool {
    path::is_absolute(source) && !path::extension(source).eq_ignore_ascii_case(".ulp")
}

/// A changed design is plain XML, which must not pass for one of Fusion's archives.
fn plain_path(file: &ChangedFile) -> String {
    match path::extension(&file.path).to_ascii_lowercase().as_str() {
        zipped @ (".fbrd" | ".fsch" | ".flbr") => {
            path::with_extension(&file.path, &zipped.replace(".f", "."))
        }
        _ => file.path.clone(),
    }
}

fn update<T: Clone + PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: &T) {
    if *signal.read_untracked() != *value {
        signal.set(value.clone());
    }
}
