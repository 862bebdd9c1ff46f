//! What commands have done to copies of the designs, and what has become of it.

use std::sync::Arc;

use eyrie_host::path;
use eyrie_protocol::changes::{Applied, Resume};
use eyrie_protocol::view::Marks;
use eyrie_text::{Form, Role};

use super::history::History;
use super::{Bytes, OpenDesigns};

/// What has become of the last changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Verdict {
    /// They wait, if there are any.
    #[default]
    Open,
    /// They are in the files.
    Kept,
    /// They were dropped.
    Discarded,
    /// They were in the files, and Redo brings them back.
    Undone,
    /// They were made for a file that has been replaced since, so they cannot be kept.
    Outdated,
}

/// How waiting changes are drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    /// Not at all.
    Before,
    /// As if they were kept.
    After,
    /// With what is added, altered and removed marked.
    #[default]
    Changes,
}

/// A changed state of the open design that the user has not kept yet.
#[derive(Clone, Debug, PartialEq)]
pub struct Proposal {
    /// The changed file.
    pub after: Bytes,
    /// Its difference from the saved one.
    pub marks: Arc<Marks>,
    /// Which of them to draw.
    pub side: Side,
}

/// Only Keep, Undo and Redo write to the user's designs, and none of them needs the worker.
#[derive(Default)]
pub struct Review {
    /// What the last commands did. It stays on show after its verdict.
    pub applied: Arc<Applied>,
    /// What has become of it.
    pub verdict: Verdict,
    /// How it is drawn.
    pub side: Side,
    /// An index into its changes.
    pub chosen: Option<usize>,
    pub(crate) history: History,
    /// How typed commands can go on from the worker's copies of the designs.
    pub(crate) resume: Resume,
    /// What the page showed before the waiting changes.
    pub(crate) view_before: OpenDesigns,
    /// Changes that were waiting when others came.
    pub(crate) set_aside: Option<Arc<Applied>>,
    /// What was written or removed behind the back of the run under way.
    pub(crate) overtaken: Vec<String>,
}

impl Review {
    /// Whether there is anything to keep or discard.
    pub fn is_waiting(&self) -> bool {
        self.verdict == Verdict::Open && !self.applied.files.is_empty()
    }

    /// Waiting changes are undone like kept ones.
    pub fn can_undo(&self) -> bool {
        self.is_waiting() || !self.history.undo.is_empty()
    }

    /// Not over waiting changes.
    pub fn can_redo(&self) -> bool {
        !self.is_waiting() && !self.history.redo.is_empty()
    }

    pub(crate) fn proposal(&self, design: &str) -> Option<Proposal> {
        let file =
            self.applied.files.iter().find(|file| file.path == design && self.is_waiting())?;
        let (after, marks) = (Arc::clone(&file.bytes), Arc::clone(&file.marks));
        Some(Proposal { after, marks, side: self.side })
    }

    /// Run builds on typed commands, as in EAGLE, but starts afresh after a program, so that
    /// running it again previews it again.
    pub(crate) fn resume_for(&self, is_typed: bool) -> Resume {
        if is_typed || self.applied.is_typed { self.resume } else { Resume::No }
    }

    pub(crate) fn present(&mut self, applied: Arc<Applied>, resume: Resume) {
        (self.applied, self.resume) = (applied, resume);
        (self.verdict, self.side, self.chosen) = Default::default();
    }

    /// Ends the wait in a way that the worker cannot follow.
    pub(crate) fn abandon(&mut self, verdict: Verdict) {
        (self.verdict, self.resume) = (verdict, Resume::No);
    }

    /// Nothing made for an earlier state of a file may overwrite it. `changed` may be a folder.
    pub(crate) fn notice(&mut self, changed: &str, is_own_doing: bool) {
        self.set_aside.take_if(|applied| concerns(applied, changed));
        if !is_own_doing {
            self.history.notice(changed);
            if self.is_waiting() && concerns(&self.applied, changed) {
                self.abandon(Verdict::Outdated);
            }
        }
    }

    /// Whether the run that made these changes worked on a file that is no more.
    pub(crate) fn is_overtaken(&self, applied: &Applied) -> bool {
        self.overtaken.iter().any(|changed| concerns(applied, changed))
    }
}

fn concerns(applied: &Applied, changed: &str) -> bool {
    applied.files.iter().any(|file| path::is_within(&file.path, changed))
}

/// A changed design is plain XML, which must not pass for one of Fusion's archives.
pub fn plain_path(design: &str) -> String {
    match Role::of(design).filter(|_| Form::of(design) == Form::Fusion) {
        Some(role) => path::with_extension(design, role.suffix()),
        None => design.to_owned(),
    }
}
