//! The files that are open in the editor.

use leptos::prelude::*;

use crate::Location;

#[derive(Clone, Copy)]
pub struct Tabs {
    pub open: RwSignal<Vec<String>>,
    pub active: RwSignal<Option<String>>,
    /// Where the editor should put the cursor. The editor clears it when it has.
    pub reveal: RwSignal<Option<Location>>,
    /// What the editor should type at the cursor. The editor clears it when it has.
    pub insert: RwSignal<Option<String>>,
}

impl Tabs {
    pub(crate) fn new() -> Self {
        Self {
            open: RwSignal::default(),
            active: RwSignal::default(),
            reveal: RwSignal::default(),
            insert: RwSignal::default(),
        }
    }

    pub fn show(self, path: &str) {
        if !self.open.read_untracked().iter().any(|open| open == path) {
            self.open.write().push(path.to_owned());
        }
        if self.active.read_untracked().as_deref() != Some(path) {
            self.active.set(Some(path.to_owned()));
        }
    }

    pub fn go_to(self, location: Location) {
        self.show(&location.path);
        self.reveal.set(Some(location));
    }

    pub fn close(self, path: &str) {
        let mut open = self.open.get_untracked();
        let Some(index) = open.iter().position(|open| open == path) else { return };
        open.remove(index);
        if self.active.read_untracked().as_deref() == Some(path) {
            self.active.set(open.get(index).or(open.last()).cloned());
        }
        self.open.set(open);
    }
}
