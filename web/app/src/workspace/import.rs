//! Bringing in files, folders and archives: picked, dropped, or from an address.

use std::sync::Arc;

use eyrie_host::{Change, path};
use eyrie_kit::browser::{http_request, read_file};
use eyrie_kit::{Bytes, Message};
use eyrie_protocol::archive::{Reply, Request};
use eyrie_storage::import::{Arrival, Opening, raw_address};
use eyrie_workspace::archive::Archive;

use super::Workspace;
use super::selection::{Incoming, Selection};

const TIMEOUT_SECONDS: u32 = 120;

impl Workspace {
    /// Without a folder, loose files go to `/opened` and folders to the top.
    pub fn import(self, selection: Selection, folder: Option<String>) {
        self.spawn(async move {
            let all = selection.list().await;
            let all = all.map_err(|cause| format!("Cannot open the selection: {cause}."))?;
            let mut arrived = Vec::new();
            for Incoming { path, file } in all {
                match read_file(&file).await {
                    Ok(bytes) => arrived.push((path, Arc::new(bytes))),
                    Err(cause) => self.refuse(&path, &cause.to_string()),
                }
            }
            self.place(arrived, folder).await;
            Ok(())
        });
    }

    pub fn import_url(self, url: &str) {
        let url = raw_address(url.trim());
        self.spawn(async move {
            let bytes = http_request(&url, None, TIMEOUT_SECONDS, true).await;
            let bytes = bytes.map_err(|cause| {
                format!("Cannot load {url}: {cause}. You can download the file and drop it here.")
            })?;
            let name = url.split(['?', '#']).next().unwrap_or_default().trim_end_matches('/');
            let name = js_sys::decode_uri_component(name).map_or(name.to_owned(), String::from);
            self.place(vec![(path::name(&name).to_owned(), Arc::new(bytes))], None).await;
            Ok(())
        });
    }

    fn refuse(self, name: &str, cause: &str) {
        self.page.notices.error(format!("Cannot open {}: {cause}.", path::name(name)));
    }

    async fn place(self, arrived: Vec<(String, Bytes)>, folder: Option<String>) {
        let mut entries = Vec::new();
        for (name, bytes) in arrived {
            let arrival = Arrival { name: &name, bytes: &bytes, target: folder.as_deref() };
            let unpacked = if arrival.is_archive() {
                self.unzip(bytes.clone()).await.map(|entries| arrival.place(&entries))
            } else {
                arrival.fault().inspect(|fault| self.refuse(&name, &fault.to_string()));
                let path = arrival.path().map_err(|error| error.to_string());
                path.map(|path| vec![Change::File { path, bytes }])
            };
            match unpacked {
                Ok(unpacked) => entries.extend(unpacked),
                Err(cause) => self.refuse(&name, &cause),
            }
        }
        self.page.send(Message::Add(entries.clone()));
        self.open_best(&entries);
    }

    /// A project's .zip opens as a project, and leaves nothing to add to this one.
    async fn unzip(self, bytes: Bytes) -> Result<Vec<Change>, String> {
        let entries = match self.ask_archiver(Request::Unzip(bytes)).await? {
            Reply::Unpacked(Archive::Project(project)) if self.is_all_stored().await => {
                return self.create(project).await.map(|()| Vec::new());
            }
            Reply::Unpacked(Archive::Project(project)) => project.entries,
            Reply::Unpacked(Archive::Plain(entries)) => entries,
            _ => Vec::new(),
        };
        if entries.is_empty() { Err("it holds no files".to_owned()) } else { Ok(entries) }
    }

    /// Makes Run use what has just come in.
    fn open_best(self, entries: &[Change]) {
        let Opening { design, program, other } = Opening::of(entries);
        let messages = [
            design.map(|path| Message::OpenDesign(Some(path.to_owned()))),
            program.map(|path| Message::Edit(path.to_owned())),
            other.map(|path| Message::Open(path.to_owned())),
        ];
        messages.into_iter().flatten().for_each(|message| self.page.send(message));
    }
}
