//! Keeps the list of problems up to date with the file in the editor.

use std::collections::BTreeMap;

use eyrie_kit::{Client, Crashed, Page, page};
use eyrie_language::help::Lexicon;
use eyrie_protocol::ide::{Answer, IdeService, Problem, Question, Request, lexicon_of};
use leptos::prelude::*;
use leptos::task::spawn_local;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Findings {
    #[default]
    NoProgram,
    Pending,
    Problems(Vec<Problem>),
    Failed(String),
}

impl Findings {
    pub fn problems(&self) -> &[Problem] {
        if let Self::Problems(all) = self { all } else { &[] }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Checker {
    client: Client<IdeService>,
    /// Set by every check, even to the same: an edit may have moved what was underlined.
    pub latest: RwSignal<Findings>,
    pub findings: Memo<Findings>,
    /// The files that a checked program has included, each with the language of that program.
    included: RwSignal<BTreeMap<String, &'static dyn Lexicon>>,
    page: Page,
    is_busy: StoredValue<bool>,
    is_stale: StoredValue<bool>,
}

/// The number on the tab of the Problems panel.
pub fn problem_count() -> Memo<usize> {
    let findings = Checker::shared().findings;
    Memo::new(move |_| findings.read().problems().len())
}

impl Checker {
    /// The one that the editor and the Problems panel share, made by whichever is built first.
    pub fn shared() -> Self {
        use_context().unwrap_or_else(|| Self::provide(page()))
    }

    fn provide(page: Page) -> Self {
        let latest = RwSignal::default();
        let checker = Self {
            client: Client::new(page.files),
            latest,
            findings: Memo::new(move |_| latest.get()),
            included: RwSignal::default(),
            page,
            is_busy: StoredValue::new(false),
            is_stale: StoredValue::new(false),
        };
        provide_context(checker);
        Effect::new(move |_| {
            // The revision follows every file, and so the included ones too.
            page.active_tab.read().as_deref().map(|path| page.files.revision(path));
            checker.check();
        });
        let designs = Memo::new(move |_| {
            let paths = page.design.get().into_iter().chain(page.partner.get());
            paths.map(|path| (page.files.revision(&path), path)).collect::<Vec<_>>()
        });
        // After a crash, this turns true again with the first answer of the new worker.
        let has_program =
            Memo::new(move |_| matches!(*checker.findings.read(), Findings::Problems(_)));
        Effect::new(move |_| {
            if has_program.get() {
                let paths = designs.get().into_iter().map(|(_, path)| path).collect();
                checker.client.send(&Request::UseDesigns { paths });
            }
        });
        checker
    }

    /// `None` unless the file is source. It is tracked, as a check may find another included file.
    pub fn lexicon_of(self, path: &str) -> Option<&'static dyn Lexicon> {
        lexicon_of(path).or_else(|| self.included.read().get(path).copied())
    }

    /// The question is sent at once.
    pub fn ask(
        self,
        lexicon: &dyn Lexicon,
        path: String,
        question: Question,
    ) -> impl Future<Output = Result<Answer, Crashed>> + use<> {
        self.client.call(&Request::Ask { language: lexicon.name().to_owned(), path, question })
    }

    /// One check is under way at a time, so that fast typing builds no queue.
    fn check(self) {
        self.is_stale.set_value(true);
        if std::mem::replace(&mut *self.is_busy.write_value(), true) {
            return;
        }
        spawn_local(async move {
            while self.is_stale.try_update_value(std::mem::take) == Some(true) {
                self.check_active_file().await;
            }
            self.is_busy.set_value(false);
        });
    }

    async fn check_active_file(self) {
        let active = self.page.active_tab.get_untracked();
        let lexicon = untrack(|| self.lexicon_of(active.as_deref()?));
        let (Some(path), Some(lexicon)) = (active, lexicon) else {
            return self.latest.set(Findings::NoProgram);
        };
        if *self.latest.read_untracked() == Findings::NoProgram {
            self.latest.set(Findings::Pending);
        }
        match self.ask(lexicon, path, Question::Check).await {
            Ok(Answer::Check { problems, files }) => {
                for file in files {
                    if !self.included.read_untracked().contains_key(&file) {
                        self.included.write().insert(file, lexicon);
                    }
                }
                self.latest.set(Findings::Problems(problems));
            }
            Ok(Answer::Refused(cause)) | Err(Crashed(cause)) => {
                self.latest.set(Findings::Failed(cause))
            }
            Ok(_) => unreachable!("each question has the answer of its name"),
        }
    }
}
