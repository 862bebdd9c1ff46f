//! The user's projects, and the files' ways into and out of the open one.

mod database;
mod edits;
mod export;
mod import;
mod projects;
mod replaced;
mod samples;
mod selection;
mod setup;
mod store;

use eyrie_kit::browser::listen;
use eyrie_kit::{Client, Page};
use eyrie_protocol::archive::{ArchiveService, Reply, Request};
use leptos::prelude::*;
use leptos::task::spawn_local;

pub use eyrie_storage::{ProjectName, Saving};
pub use samples::is_sample;
pub use selection::{dropped_files, picked_files};

pub fn workspace() -> Workspace {
    expect_context()
}

#[derive(Clone, Copy)]
pub struct Workspace {
    pub page: Page,
    /// In a frame of another site, where nothing is stored.
    pub is_embedded: bool,
    pub current: RwSignal<ProjectName>,
    pub all: RwSignal<Vec<ProjectName>>,
    pub saving: RwSignal<Saving>,
    /// How many tasks are under way.
    pub busy: RwSignal<u32>,
    store: RwSignal<Option<store::Store>, LocalStorage>,
    archive: Client<ArchiveService>,
}

impl Workspace {
    pub fn provide(page: Page) -> Self {
        let query = location().search().unwrap_or_default();
        let workspace = Self {
            page,
            is_embedded: query.split(['?', '&', '=']).any(|word| word == "embed"),
            current: RwSignal::default(),
            all: RwSignal::default(),
            saving: RwSignal::default(),
            busy: RwSignal::default(),
            store: RwSignal::new_local(None),
            archive: Client::new(page.files),
        };
        workspace.store_changes();
        workspace.remember_setup();
        workspace.store_replaced();
        listen(&window(), "hashchange", move |_: &web_sys::Event| {
            workspace.spawn(async move { workspace.open_link().await.map(drop) });
        })
        .forget();
        provide_context(workspace);
        workspace
    }

    /// Shows the page as busy until the task ends, and tells the user if it fails.
    pub fn spawn(self, task: impl Future<Output = Result<(), String>> + 'static) {
        *self.busy.write() += 1;
        spawn_local(async move {
            if let Err(message) = task.await {
                self.page.notices.error(message);
            }
            *self.busy.write() -= 1;
        });
    }

    async fn ask_archiver(self, request: Request) -> Result<Reply, String> {
        self.archive
            .call(&request)
            .await
            .map_err(|crashed| crashed.0)?
            .map_err(|error| error.to_string())
    }
}
