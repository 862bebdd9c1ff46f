//! The editor help of several languages.

use eyrie_host::Host;
use eyrie_language::help::{Assistant, Refusal, Reply};

use crate::{Language, Languages};

/// One assistant for each language that has been asked about.
#[derive(Default)]
#[non_exhaustive]
pub struct Assistants {
    languages: Languages,
    made: Vec<(&'static str, Box<dyn Assistant>)>,
    designs: Vec<String>,
}

impl Assistants {
    /// Each assistant is made when it is first needed.
    pub fn new(languages: Languages) -> Self {
        Self { languages, ..Self::default() }
    }

    /// As [`Assistant::use_designs`], also for the assistants that are made later.
    pub fn use_designs(&mut self, host: &dyn Host, paths: Vec<String>) {
        self.made.iter_mut().for_each(|(_, assistant)| assistant.use_designs(host, &paths));
        self.designs = paths;
    }

    /// Chooses as [`Languages::of`] does.
    pub fn of(&mut self, host: &dyn Host, file: &str) -> Reply<&mut dyn Assistant> {
        self.get(host, self.languages.of(file).ok())
    }

    /// Chooses by the name in the list of suffixes.
    pub fn named(&mut self, host: &dyn Host, name: &str) -> Reply<&mut dyn Assistant> {
        self.get(host, self.languages.0.iter().copied().find(|language| language.name() == name))
    }

    fn get(&mut self, host: &dyn Host, language: Option<&Language>) -> Reply<&mut dyn Assistant> {
        const NO_HELP: Refusal = Refusal::Unsupported("Editor help");
        let language = language.ok_or(NO_HELP)?;
        let index = self.made.iter().position(|(name, _)| *name == language.name());
        let (_, assistant) = match index {
            Some(index) => &mut self.made[index],
            None => {
                let mut assistant = language.assistant().ok_or(NO_HELP)?;
                assistant.use_designs(host, &self.designs);
                self.made.push_mut((language.name(), assistant))
            }
        };
        Ok(&mut **assistant)
    }
}
