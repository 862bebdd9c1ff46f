//! What Monaco may ask of the page.

use eyrie_kit::Page;
use eyrie_language::help::Lexicon;
use leptos::prelude::untrack;

use crate::breakpoints::Breakpoints;
use crate::checker::Checker;

#[derive(Clone, Copy)]
pub(crate) struct Host {
    page: Page,
    pub checker: Checker,
    pub breakpoints: Breakpoints,
}

impl Host {
    pub fn new(page: Page, checker: Checker, breakpoints: Breakpoints) -> Self {
        Self { page, checker, breakpoints }
    }

    pub fn read(&self, path: &str) -> Option<String> {
        self.page.files.read_text(path)
    }

    pub fn write(&self, path: &str, text: &str) {
        self.page.files.write_text(path, text);
    }

    pub fn lexicon_of(&self, path: &str) -> Option<&'static dyn Lexicon> {
        untrack(|| self.checker.lexicon_of(path))
    }

    pub fn show(&self, path: &str) {
        self.page.send(eyrie_kit::Message::ShowTab(path.to_owned()));
    }

    pub fn say(&self, text: String) {
        self.page.notices.say(text);
    }

    /// The value of an expression, while a program is paused.
    pub async fn evaluate(&self, expression: String) -> Option<String> {
        self.page.evaluate(expression).await
    }
}
