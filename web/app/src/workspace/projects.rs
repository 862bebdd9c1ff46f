//! Opening, making, renaming and deleting projects.

use eyrie_host::path;
use eyrie_kit::browser::{preference, set_preference};
use eyrie_kit::{Message, Route};
use eyrie_protocol::archive::{Reply, Request};
use eyrie_workspace::Project;
use eyrie_workspace::archive::Archive;
use leptos::prelude::*;

use super::database::{remove_project, save_project, stored_projects};
use super::store::new_id;
use super::{ProjectName, Workspace, samples};
use crate::share::LINK_START;

/// The preference that names the project to open at the next visit.
const LAST_OPEN: &str = "project";

impl Workspace {
    pub async fn open_at_start(self) {
        let outcome = self.open_link().await;
        if outcome != Ok(true)
            && let Err(message) = self.open_last().await
        {
            self.page.notices.error(message);
        }
        if let Err(message) = outcome {
            self.page.notices.error(message);
        }
    }

    async fn open_last(self) -> Result<(), String> {
        if !self.is_embedded {
            self.refresh_list().await;
        }
        let (all, last) = (self.all.get_untracked(), preference(LAST_OPEN));
        match all.iter().find(|project| Some(&project.id) == last.as_ref()).or(all.first()) {
            Some(project) => self.switch_to(project.clone()).await,
            None => {
                // A fixed id, so that two first visits at once make one project.
                self.switch_to(ProjectName { id: "first".into(), name: "My project".into() })
                    .await?;
                let mut first = samples::first_project().await?;
                first.entries.retain(|entry| self.page.files.read(entry.path()).is_none());
                self.fill(first);
                Ok(())
            }
        }
    }

    /// Whether the address holds a share link. It opens as a project of its own, and does not run.
    pub(super) async fn open_link(self) -> Result<bool, String> {
        let hash = location().hash().unwrap_or_default();
        let Some(text) = hash.strip_prefix(LINK_START) else { return Ok(false) };
        let reply = self.ask_archiver(Request::ReadLink(text.to_owned())).await;
        let reply = reply.map_err(|cause| format!("Cannot open the link: {cause}."))?;
        let Reply::Unpacked(Archive::Project(mut project)) = reply else { return Ok(false) };
        let missing_design = samples::complete(&mut project).await;
        project.setup.name = format!("{} (shared)", project.setup.name);
        self.create(project).await?;
        if !self.is_embedded {
            // Otherwise each reload would make another copy.
            drop(location().replace(&Route::Workbench.href()));
            self.page
                .notices
                .say("The link opened as a new project. Read the program before you run it.");
        }
        if let Some(design) = missing_design {
            let name = path::name(&design);
            self.page.notices.say(format!(
                "It was shared for {name}, which is not in the link. Open a design to try it on."
            ));
        }
        Ok(true)
    }

    pub async fn refresh_list(self) {
        self.all.set(stored_projects().await);
    }

    pub async fn create(self, project: Project) -> Result<(), String> {
        let wanted = Some(project.setup.name.trim()).filter(|name| !name.is_empty());
        let wanted = wanted.unwrap_or("Untitled").to_owned();
        let all = if self.is_embedded { Vec::new() } else { stored_projects().await };
        let mut names =
            std::iter::once(wanted.clone()).chain((2..).map(|number| format!("{wanted} {number}")));
        let name =
            names.find(|name| all.iter().all(|other| other.name != *name)).unwrap_or_default();
        self.switch_to(ProjectName { id: new_id(), name }).await?;
        self.fill(project);
        Ok(())
    }

    fn fill(self, project: Project) {
        self.page.send(Message::Write(project.entries));
        self.page.send(Message::SetUp(project.setup));
    }

    pub async fn switch_to(self, project: ProjectName) -> Result<(), String> {
        if !self.is_all_stored().await {
            return Err("This project has changes that could not be saved. Download it before you leave it, then reload.".into());
        }
        self.close();
        self.current.set(project.clone());
        if !self.is_embedded {
            // Where this fails the first edit fails too, and says why.
            save_project(&project).await.unwrap_or_default();
            let store = self.connect(&project);
            store.project.load().await;
            set_preference(LAST_OPEN, &project.id);
            self.refresh_list().await;
            self.recall_setup();
            self.store.set(Some(store));
            self.recall_replaced().await;
        }
        Ok(())
    }

    pub(super) async fn is_all_stored(self) -> bool {
        let Some(project) = self.stored_project() else { return true };
        project.flush().await
    }

    fn close(self) {
        self.store.write().take().inspect(|store| store.close());
        self.page.send(Message::CloseProject);
        // An Undo must not reach into another project.
        self.page.notices.shown.set(Vec::new());
    }

    pub async fn rename_project(self, name: String) -> Result<(), String> {
        let renamed = ProjectName { name, ..self.current.get_untracked() };
        save_project(&renamed)
            .await
            .map_err(|cause| format!("Cannot rename the project: {cause}"))?;
        self.current.set(renamed);
        self.refresh_list().await;
        Ok(())
    }

    pub async fn delete_project(self) -> Result<(), String> {
        let (current, project) = (self.current.get_untracked(), self.whole_project());
        self.is_all_stored().await;
        remove_project(&current.id)
            .await
            .map_err(|cause| format!("Cannot delete the project: {cause}"))?;
        self.close();
        self.forget_setup();
        self.open_last().await?;
        self.page.notices.offer(format!("Deleted {}.", current.name), "Undo", move || {
            self.spawn(self.create(project.clone()));
        });
        Ok(())
    }
}
