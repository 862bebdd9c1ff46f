//! Handing files, folders and projects to the user.

use eyrie_host::path;
use eyrie_kit::browser::download;
use eyrie_protocol::archive::{Reply, Request};
use eyrie_storage::export::without_shared_folder;
use eyrie_workspace::Project;
use eyrie_workspace::archive::Archive;
use leptos::prelude::*;

use super::Workspace;

impl Workspace {
    /// A folder comes as a .zip.
    pub fn download(self, path: &str) {
        let files = self.page.files;
        match files.read(path) {
            Some(bytes) => download(path::name(path), &bytes),
            None => self.download_zip(
                path::name(path),
                Archive::Plain(without_shared_folder(&files.snapshot(path))),
            ),
        }
    }

    pub fn download_written(self) {
        let written = self.page.written.get_untracked();
        let entries: Vec<_> =
            written.iter().flat_map(|file| self.page.files.snapshot(&file.path)).collect();
        let program = self.page.program.get_untracked().unwrap_or_default();
        self.download_zip(
            &format!("{}-output", path::stem(&program)),
            Archive::Plain(without_shared_folder(&entries)),
        );
    }

    pub fn download_project(self) {
        let project = self.whole_project();
        self.download_zip(&project.setup.name.clone(), Archive::Project(project));
    }

    pub(super) fn whole_project(self) -> Project {
        Project { setup: untrack(|| self.setup()), entries: self.page.files.snapshot("/") }
    }

    fn download_zip(self, name: &str, archive: Archive) {
        let name = format!("{name}.zip");
        self.spawn(async move {
            let reply = self.ask_archiver(Request::Zip(archive)).await;
            if let Reply::Zip(bytes) =
                reply.map_err(|cause| format!("Cannot make {name}: {cause}."))?
            {
                download(&name, &bytes);
            }
            Ok(())
        });
    }

    pub async fn link_text(self, project: Project) -> Result<String, String> {
        match self.ask_archiver(Request::MakeLink(project)).await? {
            Reply::Link(text) => Ok(text),
            _ => Err("the worker gave no link".to_owned()),
        }
    }
}
