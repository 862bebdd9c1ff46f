//! What is open and what Run uses, kept with each project.

use eyrie_kit::Message;
use eyrie_kit::browser::{preference, preference_names, remove_preference, set_preference};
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

    fn key(self, field: &str) -> String {
        format!("project.{}.{field}", self.current.read_untracked().id)
    }

    pub(super) fn remember_setup(self) {
        Effect::new(move |_| {
            if self.store.read().is_none() {
                return;
            }
            let setup = self.setup();
            for (field, value) in [
                ("program", setup.program.unwrap_or_default()),
                ("design", setup.design.unwrap_or_default()),
                ("variant", setup.variant),
                ("arguments", setup.arguments),
                ("tabs", self.page.tabs.read().join("\n")),
                ("tab", self.page.active_tab.get().unwrap_or_default()),
            ] {
                set_preference(&self.key(field), &value);
            }
        });
    }

    pub(super) fn recall_setup(self) {
        let field = |name| preference(&self.key(name)).unwrap_or_default();
        let show = |paths: String| {
            let existing = paths.lines().filter(|path| self.page.files.read(path).is_some());
            existing.for_each(|path| self.page.send(Message::ShowTab(path.to_owned())));
        };
        show(field("tabs"));
        self.page.send(Message::SetUp(Setup {
            program: Some(field("program")),
            design: Some(field("design")),
            variant: field("variant"),
            arguments: field("arguments"),
            ..Setup::default()
        }));
        show(field("tab"));
    }

    pub(super) fn forget_setup(self) {
        preference_names(&self.key("")).iter().for_each(|name| remove_preference(name));
    }
}
