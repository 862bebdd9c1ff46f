//! Connects the open project's storage to the page, the other tabs and the closing of this one.

use std::cell::Cell;
use std::rc::Rc;

use eyrie_host::path;
use eyrie_kit::browser::{
    field, listen, now_ms, preference, preference_names, remove_preference, set_preference, settle,
};
use eyrie_storage::{
    Access, Journal, News, OpenProject, ProjectName, StorageError, Tab, Transaction,
};
use futures::future::LocalBoxFuture;
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Array, JSON};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{BroadcastChannel, Event, MessageEvent};

use super::Workspace;
use super::database::Stores;

/// What comes before a tab's id in the name of its journal.
const JOURNAL: &str = "journal.";

/// The open project's storage.
pub struct Store {
    pub project: Rc<OpenProject<ThisTab>>,
    channel: Option<BroadcastChannel>,
    _listeners: Vec<EventListener>,
}

impl Store {
    /// Gives up the edits that wait.
    pub fn close(&self) {
        self.project.close();
        self.channel.as_ref().map(BroadcastChannel::close);
    }
}

pub struct ThisTab {
    id: String,
    workspace: Workspace,
    channel: Option<BroadcastChannel>,
    alarm: Cell<Option<Timeout>>,
}

impl Tab for ThisTab {
    fn id(&self) -> &str {
        &self.id
    }

    async fn begin(&self, access: Access) -> Result<impl Transaction, StorageError> {
        Stores::begin(access).await
    }

    fn journals(&self) -> Vec<(String, Journal)> {
        let read = |name: String| {
            let journal = serde_wasm_bindgen::from_value(JSON::parse(&preference(&name)?).ok()?);
            Some((name[JOURNAL.len()..].to_owned(), journal.ok()?))
        };
        preference_names(JOURNAL).into_iter().filter_map(read).collect()
    }

    fn set_journal(&self, tab: &str, journal: Option<&Journal>) {
        let name = format!("{JOURNAL}{tab}");
        let Some(journal) = journal else { return remove_preference(&name) };
        let value = serde_wasm_bindgen::to_value(journal).map_err(JsValue::from);
        let text = value.and_then(|value| JSON::stringify(&value)).expect("it is plain data");
        set_preference(&name, &String::from(text));
    }

    fn announce(&self, paths: &[&str]) {
        let paths: Array = paths.iter().copied().map(JsValue::from).collect();
        // A tab that is not told rescues what it would overwrite.
        self.channel.as_ref().map(|channel| channel.post_message(&paths));
    }

    fn tell(&self, news: News) {
        let Workspace { page, saving, .. } = self.workspace;
        match news {
            News::Stored { change, modified_ms } => page.files.restore(&change, modified_ms),
            News::Saving(state) => saving.set(state),
            News::Rescued(copy) => page.notices.error(format!(
                "Another tab changed the same file. Its version is kept as {}.",
                path::name(&copy)
            )),
        }
    }

    fn spawn(&self, task: LocalBoxFuture<'static, ()>) {
        spawn_local(task);
    }

    fn set_alarm(&self, delay_ms: u32, ring: Box<dyn FnOnce()>) {
        self.alarm.set(Some(Timeout::new(delay_ms.min(i32::MAX as u32), ring)));
    }
}

/// 64 random bits, in base 36.
pub fn new_id() -> String {
    let mut bytes = [0; 8];
    let filled = window().crypto().and_then(|own| own.get_random_values_with_u8_array(&mut bytes));
    filled.expect("every browser with WebAssembly has random numbers");
    let id = js_sys::BigInt::from(u64::from_le_bytes(bytes)).to_string(36);
    id.expect("36 is a valid base").into()
}

impl Workspace {
    pub(super) fn stored_project(self) -> Option<Rc<OpenProject<ThisTab>>> {
        self.store.read_untracked().as_ref().map(|store| Rc::clone(&store.project))
    }

    pub(super) fn store_changes(self) {
        let has_asked = Cell::new(false);
        self.page.files.on_change(move |file| {
            let Some(project) = self.stored_project().filter(|_| file.is_local) else { return };
            project.change(file.change, now_ms() as i64);
            // The samples of a first visit are not yet the user's work.
            if !has_asked.get() && has_user_acted() {
                has_asked.set(true);
                ask_to_persist();
            }
        });
    }

    pub(super) fn connect(self, name: &ProjectName) -> Store {
        let channel = BroadcastChannel::new(&format!("eyrie.{}", name.id)).ok();
        let tab =
            ThisTab { id: new_id(), workspace: self, channel: channel.clone(), alarm: None.into() };
        let project = OpenProject::new(tab, name.clone());
        let [hidden, leaving, following] = [(); 3].map(|()| Rc::clone(&project));
        let mut listeners = vec![
            listen(&window(), "pagehide", move |_: &Event| hidden.write_journal()),
            listen(&window(), "beforeunload", move |event: &Event| {
                if leaving.is_at_risk() {
                    event.prevent_default();
                }
            }),
        ];
        let follow = move |event: &MessageEvent| {
            let Ok(paths) = event.data().dyn_into::<Array>() else { return };
            let paths: Vec<_> = paths.iter().filter_map(|path| path.as_string()).collect();
            let project = Rc::clone(&following);
            // What cannot be read now is rescued if an edit would overwrite it.
            spawn_local(async move { project.follow(&paths).await.unwrap_or_default() });
        };
        listeners.extend(channel.as_ref().map(|channel| listen(channel, "message", follow)));
        Store { project, channel, _listeners: listeners }
    }
}

/// True in a browser that does not say.
fn has_user_acted() -> bool {
    field(&window().navigator().user_activation(), "hasBeenActive").as_bool().unwrap_or(true)
}

/// Asks the browser not to clear the site's storage when the disk runs low. Firefox asks the user.
fn ask_to_persist() {
    if let Ok(asked) = window().navigator().storage().persist() {
        spawn_local(async { drop(settle(asked).await) });
    }
}
