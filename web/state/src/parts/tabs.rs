//! The files that are open in the editor.

use eyrie_protocol::Location;

/// The editor's tabs, and the program among them.
#[derive(Default)]
pub struct Tabs {
    /// In the order of the tabs.
    pub open: Vec<String>,
    /// The one that shows.
    pub active: Option<String>,
    /// What Run starts: the program that was last shown in the editor.
    pub program: Option<String>,
    /// What Run gives it.
    pub arguments: String,
    /// Where the editor is yet to put the cursor.
    pub reveal: Option<Location>,
    /// What the editor is yet to type at the cursor.
    pub insert: Option<String>,
}

impl Tabs {
    pub(crate) fn show(&mut self, path: &str) {
        if !self.open.iter().any(|open| open == path) {
            self.open.push(path.to_owned());
        }
        self.active = Some(path.to_owned());
    }

    pub(crate) fn go_to(&mut self, location: Location) {
        self.show(&location.path);
        self.reveal = Some(location);
    }

    pub(crate) fn close(&mut self, path: &str) {
        let Some(index) = self.open.iter().position(|open| open == path) else { return };
        self.open.remove(index);
        if self.active.as_deref() == Some(path) {
            self.active = self.open.get(index).or(self.open.last()).cloned();
        }
    }

    pub(crate) fn forget(&mut self, is_gone: &dyn Fn(&str) -> bool) {
        for path in self.open.clone().iter().filter(|path| is_gone(path)) {
            self.close(path);
        }
        if self.program.as_deref().is_some_and(is_gone) {
            self.program = self.open.iter().rfind(|path| eyrie_text::is_runnable(path)).cloned();
        }
    }

    pub(crate) fn paths_mut(&mut self) -> impl Iterator<Item = &mut String> {
        self.open.iter_mut().chain(&mut self.active).chain(&mut self.program)
    }
}
