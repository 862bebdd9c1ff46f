//! What the components of this crate draw.

use std::sync::Arc;

use eyrie_host::path;
use eyrie_kit::browser::download;
use eyrie_kit::{Page, page};
use eyrie_protocol::changes::Applied;
use eyrie_state::plain_path;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Review {
    pub page: Page,
    /// What the last commands did.
    pub applied: Memo<Arc<Applied>>,
    /// The index of the change that the user has picked.
    pub chosen: Memo<Option<usize>>,
}

pub fn review() -> Review {
    let page = page();
    // Comparing its content would take as long as the list of changes is.
    let address = page.watch(|state| Arc::as_ptr(&state.review.applied).addr());
    let current = move |_: Option<&_>| {
        address.get();
        page.peek(|state| Arc::clone(&state.review.applied))
    };
    let applied = Memo::new_with_compare(current, |_, _| true);
    Review { page, applied, chosen: page.watch(|state| state.review.chosen) }
}

impl Review {
    pub fn is_busy(self) -> bool {
        self.page.run.read().is_active()
    }

    pub fn download(self) {
        for file in &self.applied.get_untracked().files {
            download(path::name(&plain_path(&file.path)), &file.bytes);
        }
    }
}
