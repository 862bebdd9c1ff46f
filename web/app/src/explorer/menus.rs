//! What can be done to the project and to each of its files.

use eyrie_host::path;
use eyrie_kit::Message;
use eyrie_kit::widgets::{Icon, Menu, menu_item};
use eyrie_workspace::{Project, Setup};
use leptos::html::Input;
use leptos::prelude::*;

use super::ask::{Asker, Wording};
use crate::workspace::{ProjectName, Workspace};

const NEW_FILE: Wording = Wording { title: "New file", label: "Path", button: "Create" };
const NEW_FOLDER: Wording = Wording { title: "New folder", label: "Path", button: "Create" };
const RENAME: Wording = Wording { title: "Rename or move", label: "Path", button: "Rename" };
const NEW_PROJECT: Wording = Wording { title: "New project", label: "Name", button: "Create" };
const RENAME_PROJECT: Wording =
    Wording { title: "Rename the project", label: "Name", button: "Rename" };
const FROM_URL: Wording =
    Wording { title: "Open from a URL", label: "Address of a file or a .zip", button: "Open" };

fn rule() -> AnyView {
    view! { <hr /> }.into_any()
}

pub fn project_menu(workspace: Workspace, asker: Asker) -> AnyView {
    let name = Signal::derive(move || workspace.current.get().name);
    let switch = move |project: ProjectName| {
        let is_current = project.id == workspace.current.get_untracked().id;
        menu_item(
            if is_current { Icon::CHECK } else { Icon::FOLDER },
            project.name.clone(),
            move || {
                if !is_current {
                    workspace.spawn(workspace.switch_to(project.clone()));
                }
            },
        )
    };
    let create = move |name: &str| {
        let setup = Setup { name: name.to_owned(), ..Setup::default() };
        workspace.spawn(workspace.create(Project { setup, entries: Vec::new() }));
        Ok(())
    };
    let rename = move |name: &str| {
        workspace.spawn(workspace.rename_project(name.to_owned()));
        Ok(())
    };
    let items = move || {
        // Another tab may have added one.
        leptos::task::spawn_local(workspace.refresh_list());
        let projects = view! { <For each=move || workspace.all.get() key=|project| project.id.clone() children=switch /> };
        vec![
            projects.into_any(),
            rule(),
            menu_item(Icon::PLUS, "New project…", move || {
                asker.ask(NEW_PROJECT, String::new(), create)
            }),
            menu_item(Icon::PENCIL, "Rename the project…", move || {
                asker.ask(RENAME_PROJECT, name.get_untracked(), rename)
            }),
            menu_item(Icon::DOWNLOAD, "Download as .zip", move || workspace.download_project()),
            menu_item(Icon::TRASH, "Delete the project", move || {
                workspace.spawn(workspace.delete_project())
            }),
        ]
    };
    view! { <Menu label="Projects" symbol=Icon::CHEVRON_DOWN text=name>{items()}</Menu> }.into_any()
}

pub fn add_menu(workspace: Workspace, asker: Asker, folder_picker: NodeRef<Input>) -> AnyView {
    let from_url = move |url: &str| {
        workspace.import_url(url);
        Ok(())
    };
    let items = move || {
        let beside = workspace.page.active_tab.get_untracked();
        let mut items = creations(
            workspace,
            asker,
            &beside.map_or("/ulp".to_owned(), |file| path::parent(&file)),
        );
        items.extend([
            rule(),
            menu_item(Icon::UPLOAD, "Open a folder…", move || {
                folder_picker.get_untracked().iter().for_each(|input| input.click())
            }),
            menu_item(Icon::LINK, "Open from a URL…", move || {
                asker.ask(FROM_URL, String::new(), from_url)
            }),
        ]);
        items
    };
    view! { <Menu label="Add" symbol=Icon::PLUS>{items()}</Menu> }.into_any()
}

fn creations(workspace: Workspace, asker: Asker, folder: &str) -> Vec<AnyView> {
    let free = |name| workspace.page.files.free_path(&path::resolve(folder, name));
    let (file, folder) = (free("untitled.ulp"), free("folder"));
    vec![
        menu_item(Icon::FILE_PLUS, "New file…", move || {
            asker.ask(NEW_FILE, file.clone(), move |typed| workspace.create_file(typed))
        }),
        menu_item(Icon::FOLDER_PLUS, "New folder…", move || {
            asker.ask(NEW_FOLDER, folder.clone(), move |typed| workspace.create_folder(typed))
        }),
    ]
}

pub fn ask_to_rename(workspace: Workspace, asker: Asker, path: &str) {
    let from = path.to_owned();
    asker.ask(RENAME, from.clone(), move |typed| workspace.rename(&from, typed));
}

pub fn entry_menu(workspace: Workspace, asker: Asker, path: String) -> AnyView {
    let items = move || {
        let item = |symbol, label, action: fn(Workspace, Asker, &str)| {
            let path = path.clone();
            menu_item(symbol, label, move || action(workspace, asker, &path))
        };
        let mut items = if workspace.page.files.is_folder(&path) {
            creations(workspace, asker, &path)
        } else {
            vec![
                item(Icon::CODE, "Edit as text", |workspace, _, path| {
                    workspace.page.send(Message::Edit(path.to_owned()))
                }),
                item(Icon::COPY, "Duplicate", |workspace, _, path| workspace.duplicate(path)),
            ]
        };
        items.extend([
            item(Icon::PENCIL, "Rename or move…", ask_to_rename),
            item(Icon::DOWNLOAD, "Download", |workspace, _, path| workspace.download(path)),
            rule(),
            item(Icon::TRASH, "Delete", |workspace, _, path| {
                workspace.page.send(Message::Delete(path.to_owned()))
            }),
        ]);
        items
    };
    view! { <Menu label="Actions" symbol=Icon::MORE>{items()}</Menu> }.into_any()
}
