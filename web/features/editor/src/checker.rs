//! Keeps the list of problems up to date with the file in the editor.

use std::collections::BTreeSet;

use eyrie_kit::{Client, Page, page};
use eyrie_protocol::ide::{Checked, IdeService, Problem, Request};
use js_sys::Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Findings {
    #[default]
    NoProgram,
    Pending,
    Problems(Vec<Problem>),
    Failed(String),
}

#[derive(Clone, Copy)]
pub(crate) struct Checker {
    pub client: Client<IdeService>,
    pub findings: RwSignal<Findings>,
    /// The same problems, as Monaco draws them.
    pub markers: RwSignal<JsValue, LocalStorage>,
    /// The files that a checked program has included.
    included: RwSignal<BTreeSet<String>>,
    page: Page,
    is_busy: StoredValue<bool>,
    is_stale: StoredValue<bool>,
}

/// The number on the tab of the Problems panel.
pub fn problem_count() -> Memo<usize> {
    let findings = Checker::shared().findings;
    Memo::new(move |_| if let Findings::Problems(all) = &*findings.read() { all.len() } else { 0 })
}

impl Checker {
    /// The one that the editor and the Problems panel share, made by whichever is built first.
    pub fn shared() -> Self {
        use_context().unwrap_or_else(|| Self::provide(page()))
    }

    fn provide(page: Page) -> Self {
        let checker = Self {
            client: Client::new(page.files),
            findings: RwSignal::default(),
            markers: RwSignal::new_local(Array::new().into()),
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

    /// Whether a file holds ULP source. It is tracked, as a check may find another included file.
    pub fn is_ulp(self, path: &str) -> bool {
        crate::is_ulp(path) || self.included.read().contains(path)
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
        let Some(path) = active.filter(|path| untrack(|| self.is_ulp(path))) else {
            return self.show(Findings::NoProgram, Array::new().into());
        };
        if self.findings.get_untracked() == Findings::NoProgram {
            self.findings.set(Findings::Pending);
        }
        match self.client.call_for_attachment(&Request::Check { path }).await {
            Ok((Checked { problems, files }, markers)) => {
                if files.iter().any(|file| !self.included.read_untracked().contains(file)) {
                    self.included.write().extend(files);
                }
                self.show(Findings::Problems(problems), markers);
            }
            Err(crashed) => self.show(Findings::Failed(crashed.0), Array::new().into()),
        }
    }

    fn show(self, findings: Findings, markers: JsValue) {
        self.markers.set(markers);
        if self.findings.try_with_untracked(|shown| *shown != findings) == Some(true) {
            self.findings.set(findings);
        }
    }
}
