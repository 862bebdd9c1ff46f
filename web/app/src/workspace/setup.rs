//! What is open and what Run uses, kept with each project.

use eyrie_kit::browser::{preference, preference_names, remove_preference, set_preference};
use eyrie_kit::{Page, Viewer};
use eyrie_workspace::Setup;
use leptos::prelude::*;

use super::Workspace;

impl Workspace {
    pub fn setup(self) -> Setup {
        Setup {
            name: self.current.get().name,
            program: self.page.program.get(),
            design: self.page.design.get(),
            design_is_sample: false,
            variant: self.page.variant.get(),
            arguments: self.page.arguments.get(),
        }
    }

    pub(super) fn set_up(self, setup: &Setup) {
        let page = self.page;
        let existing =
            |path: &Option<String>| path.clone().filter(|path| page.files.read(path).is_some());
        page.program.set(None);
        existing(&setup.program).inspect(|program| page.edit(program));
        page.open_design(None);
        page.open_design(existing(&setup.design).as_deref());
        page.variant.set(setup.variant.clone());
        page.arguments.set(setup.arguments.clone());
    }

    fn key(self, field: &str) -> String {
        format!("project.{}.{field}", self.current.read_untracked().id)
    }

    pub(super) fn remember_setup(self) {
        Effect::new(move |_| {
            if self.store.read().is_none() {
                return;
            }
            let (setup, tabs) = (self.setup(), self.page.tabs);
            for (field, value) in [
                ("program", setup.program.unwrap_or_default()),
                ("design", setup.design.unwrap_or_default()),
                ("variant", setup.variant),
                ("arguments", setup.arguments),
                ("tabs", tabs.open.read().join("\n")),
                ("tab", tabs.active.get().unwrap_or_default()),
            ] {
                set_preference(&self.key(field), &value);
            }
        });
    }

    pub(super) fn recall_setup(self) {
        let Page { files, tabs, .. } = self.page;
        let field = |name| preference(&self.key(name)).unwrap_or_default();
        let exists = |path: &&str| files.read(path).is_some();
        tabs.open.set(field("tabs").lines().filter(exists).map(str::to_owned).collect());
        tabs.active.set(None);
        self.set_up(&Setup {
            program: Some(field("program")),
            design: Some(field("design")),
            variant: field("variant"),
            arguments: field("arguments"),
            ..Setup::default()
        });
        field("tab").lines().filter(exists).for_each(|path| tabs.show(path));
    }

    pub(super) fn forget_setup(self) {
        preference_names(&self.key("")).iter().for_each(|name| remove_preference(name));
    }

    /// However a file went: by the user, a program or another tab.
    pub(super) fn forget_missing_files(self) {
        let page = self.page;
        Effect::new(move |_| {
            page.files.exists("/");
            let is_gone = |path: &String| !page.files.exists(path);
            page.tabs
                .open
                .get_untracked()
                .iter()
                .filter(|path| is_gone(path))
                .for_each(|path| page.tabs.close(path));
            if page.program.get_untracked().as_ref().is_some_and(is_gone) {
                let open = page.tabs.open.get_untracked();
                page.program.set(open.into_iter().rfind(|path| eyrie_kit::is_program(path)));
            }
            if page.design.get_untracked().as_ref().is_some_and(is_gone) {
                page.open_design(None);
            }
            if matches!(page.viewer.get_untracked(), Viewer::Preview(path) if is_gone(&path)) {
                page.viewer.set(Viewer::Design);
            }
            if page.run.written.read_untracked().iter().any(|file| is_gone(&file.path)) {
                page.run.written.write().retain(|file| !is_gone(&file.path));
            }
        });
    }
}
