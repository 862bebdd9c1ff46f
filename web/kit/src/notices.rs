//! Short messages in a corner of the page, some with a way to act on them.

use std::sync::Arc;

use gloo_timers::callback::Timeout;
use leptos::prelude::*;

const SHOWN_FOR_MS: u32 = 12_000;
const MAX_SHOWN: usize = 4;

type Action = Arc<dyn Fn() + Send + Sync>;

#[derive(Clone)]
pub struct Notice {
    pub id: u32,
    pub text: String,
    /// An error stays until it is dismissed.
    pub is_error: bool,
    /// A button's label, and what it does.
    pub action: Option<(&'static str, Action)>,
}

#[derive(Clone, Copy)]
pub struct Notices {
    pub shown: RwSignal<Vec<Notice>>,
    last_id: StoredValue<u32>,
}

impl Notices {
    pub(crate) fn new() -> Self {
        Self { shown: RwSignal::default(), last_id: StoredValue::new(0) }
    }

    pub fn say(self, text: impl Into<String>) {
        self.add(Notice { id: 0, text: text.into(), is_error: false, action: None });
    }

    pub fn error(self, text: impl Into<String>) {
        self.add(Notice { id: 0, text: text.into(), is_error: true, action: None });
    }

    /// Says what happened, with a button such as Undo.
    pub fn offer(
        self,
        text: impl Into<String>,
        label: &'static str,
        action: impl Fn() + Send + Sync + 'static,
    ) {
        let action = Some((label, Arc::new(action) as _));
        self.add(Notice { id: 0, text: text.into(), is_error: false, action });
    }

    pub fn dismiss(self, id: u32) {
        self.shown.write().retain(|notice| notice.id != id);
    }

    fn add(self, notice: Notice) {
        let id = self.last_id.get_value() + 1;
        self.last_id.set_value(id);
        if !notice.is_error {
            Timeout::new(SHOWN_FOR_MS, move || self.dismiss(id)).forget();
        }
        let mut shown = self.shown.write();
        shown.retain(|old| old.text != notice.text);
        if shown.len() == MAX_SHOWN {
            shown.remove(0);
        }
        shown.push(Notice { id, ..notice });
    }
}
