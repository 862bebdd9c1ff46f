//! The project's folders and files.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use eyrie_host::path;
use eyrie_kit::widgets::{Icon, empty, icon};
use eyrie_text::natural_cmp;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, Element, HtmlElement, KeyboardEvent, MouseEvent};

use super::ask::Asker;
use super::{file_icon, file_name, menus};
use crate::workspace::Workspace;

/// A project with more files starts with its folders closed.
const FEW_FILES: usize = 40;
const DRAGGED_PATH: &str = "application/x-eyrie-path";

#[derive(Clone, PartialEq, Eq, Hash)]
struct Row {
    path: String,
    is_folder: bool,
}

impl Row {
    /// Each step of the path, and whether it is a file.
    fn steps(&self) -> impl Iterator<Item = (bool, &str)> {
        let last = self.path.matches('/').count();
        self.path
            .split('/')
            .enumerate()
            .map(move |(at, step)| (at == last && !self.is_folder, step))
    }

    fn order(&self, other: &Self) -> Ordering {
        let mut pairs = self.steps().zip(other.steps());
        match pairs.find(|(one, other)| one != other) {
            Some((one, other)) => one
                .0
                .cmp(&other.0)
                .then(natural_cmp(&one.1.to_lowercase(), &other.1.to_lowercase()))
                .then(one.1.cmp(other.1)),
            None => self.path.len().cmp(&other.path.len()),
        }
    }
}

#[derive(Clone, Copy)]
struct Tree {
    workspace: Workspace,
    asker: Asker,
    /// The folders that the user has opened or closed, against the rule for the rest.
    toggled: RwSignal<BTreeSet<String>>,
    is_small: Memo<bool>,
    /// The row that has the keyboard and the menu.
    current: RwSignal<String>,
}

pub fn tree(workspace: Workspace, asker: Asker) -> AnyView {
    let page = workspace.page;
    let is_small = Memo::new(move |_| page.files.paths().len() <= FEW_FILES);
    let tree = Tree {
        workspace,
        asker,
        toggled: RwSignal::default(),
        is_small,
        current: RwSignal::default(),
    };
    let rows = Memo::new(move |_| tree.rows());
    for chosen in [page.design, page.tabs.active] {
        Effect::new(move |_| {
            is_small.track();
            chosen.get().inspect(|path| untrack(|| tree.reveal(path)));
        });
    }
    Effect::new(move |_| {
        let rows = rows.read();
        if rows.iter().all(|row| row.path != *tree.current.read())
            && let Some(first) = rows.first()
        {
            tree.current.set(first.path.clone());
        }
    });
    let is_empty = move || rows.read().is_empty();
    view! {
        <div class="tree" role="tree" aria-label="Files" hidden=is_empty
            on:dragover=allow_move on:drop=move |event| tree.move_into(&event)>
            <For each=move || rows.get() key=Row::clone children=move |row| tree.row(row) />
        </div>
        {move || is_empty().then(|| empty(Icon::FOLDER, "No files yet", "Drop files here, or add one with the buttons above."))}
    }
    .into_any()
}

impl Tree {
    fn is_open(self, folder: &str) -> bool {
        self.is_small.get() != self.toggled.read().contains(folder)
    }

    fn set_open(self, folder: &str, is_open: bool) {
        if self.is_open(folder) != is_open {
            let mut toggled = self.toggled.write();
            if !toggled.remove(folder) {
                toggled.insert(folder.to_owned());
            }
        }
    }

    fn reveal(self, path: &str) {
        folders_above(path).for_each(|folder| self.set_open(folder, true));
        self.current.set(path.to_owned());
    }

    fn rows(self) -> Vec<Row> {
        let files = self.workspace.page.files;
        let folders = files.folders().into_iter().map(|path| Row { path, is_folder: true });
        let all =
            folders.chain(files.paths().into_iter().map(|path| Row { path, is_folder: false }));
        let mut rows: Vec<_> =
            all.filter(|row| folders_above(&row.path).all(|folder| self.is_open(folder))).collect();
        rows.sort_unstable_by(Row::order);
        rows
    }

    fn activate(self, row: &Row) {
        if row.is_folder {
            self.set_open(&row.path, !self.is_open(&row.path))
        } else {
            self.workspace.page.open(&row.path)
        }
    }

    fn row(self, row: Row) -> AnyView {
        let page = self.workspace.page;
        let (name, is_folder) = (path::name(&row.path).to_owned(), row.is_folder);
        let level = row.path.matches('/').count();
        let folder = if is_folder { row.path.clone() } else { path::parent(&row.path) };
        let (label, title, file_symbol) = (name.clone(), row.path.clone(), file_icon(&row.path));
        let row = StoredValue::new(row);
        let path = move || row.get_value().path;
        let is_current = Memo::new(move |_| *self.current.read() == path());
        let is_in_use =
            move || [page.program, page.design].iter().any(|used| used.get() == Some(path()));
        let symbol = move || match is_folder {
            true if self.is_open(&path()) => icon(Icon::CHEVRON_DOWN),
            true => icon(Icon::CHEVRON_RIGHT),
            false => icon(file_symbol),
        };
        let click = move |event: MouseEvent| {
            if event_target::<Element>(&event)
                .closest("button, .menu")
                .is_ok_and(|menu| menu.is_none())
            {
                self.activate(&row.get_value());
            }
        };
        let drag = move |event: DragEvent| {
            drop(event.data_transfer().map(|data| data.set_data(DRAGGED_PATH, &path())))
        };
        view! {
            <div class="tree-row" class:is-in-use=is_in_use role="treeitem" draggable="true" aria-label=label title=title
                data-folder=folder style=format!("--level: {level}")
                aria-selected=move || is_current.get().to_string()
                aria-expanded=move || is_folder.then(|| self.is_open(&path()).to_string())
                tabindex=move || if is_current.get() { "0" } else { "-1" }
                on:focus=move |_| self.current.set(path())
                on:click=click on:dragstart=drag on:contextmenu=open_menu
                on:keydown=move |event| self.press(&row.get_value(), &event)>
                {symbol}{file_name(&name)}
                {move || is_current.get().then(|| menus::entry_menu(self.workspace, self.asker, path()))}
            </div>
        }
        .attr("aria-level", level.to_string())
        .into_any()
    }

    fn press(self, row: &Row, event: &KeyboardEvent) {
        let element = event_target::<Element>(event);
        if !element.class_list().contains("tree-row") {
            return;
        }
        let list = element.parent_element();
        let is_open = row.is_folder && self.is_open(&row.path);
        match event.key().as_str() {
            "ArrowRight" if row.is_folder && !is_open => self.set_open(&row.path, true),
            "ArrowLeft" if is_open => self.set_open(&row.path, false),
            "ArrowLeft" => {
                let mut above =
                    std::iter::successors(Some(element), Element::previous_element_sibling);
                focus(
                    above.find(|other| {
                        other.get_attribute("title") == Some(path::parent(&row.path))
                    }),
                );
            }
            "ArrowDown" | "ArrowRight" => focus(element.next_element_sibling()),
            "ArrowUp" => focus(element.previous_element_sibling()),
            "Home" => focus(list.and_then(|list| list.first_element_child())),
            "End" => focus(list.and_then(|list| list.last_element_child())),
            "Enter" | " " => self.activate(row),
            "F2" => menus::ask_to_rename(self.workspace, self.asker, &row.path),
            "Delete" => {
                focus(element.previous_element_sibling());
                self.workspace.delete(&row.path);
            }
            _ => return,
        }
        event.prevent_default();
    }

    fn move_into(self, event: &DragEvent) {
        let dragged = event.data_transfer().and_then(|data| data.get_data(DRAGGED_PATH).ok());
        let Some(from) = dragged.filter(|path| !path.is_empty()) else { return };
        event.prevent_default();
        let row = event_target::<Element>(event).closest("[data-folder]").ok().flatten();
        let folder = row.and_then(|row| row.get_attribute("data-folder")).unwrap_or_default();
        if folder != from
            && let Err(message) =
                self.workspace.rename(&from, &format!("{folder}/{}", path::name(&from)))
        {
            self.workspace.page.notices.error(message);
        }
    }
}

fn folders_above(path: &str) -> impl Iterator<Item = &str> {
    path.match_indices('/').skip(1).map(|(slash, _)| &path[..slash])
}

fn focus(element: Option<Element>) {
    element.map(|element| element.unchecked_into::<HtmlElement>().focus());
}

fn allow_move(event: DragEvent) {
    if event.data_transfer().is_some_and(|data| data.types().includes(&DRAGGED_PATH.into(), 0)) {
        event.prevent_default();
    }
}

/// Where the menu comes with the press, it waits for the release, which would close it again.
fn open_menu(event: MouseEvent) {
    event.prevent_default();
    let row = event_target::<Element>(&event).closest(".tree-row").ok().flatten();
    focus(row.clone());
    let open = move || {
        let button = row.and_then(|row| row.query_selector("[aria-haspopup]").ok().flatten());
        button.inspect(|button| button.unchecked_ref::<HtmlElement>().click());
    };
    if event.buttons() == 0 {
        return request_animation_frame(open);
    }
    let once = web_sys::AddEventListenerOptions::new();
    once.set_once(true);
    let listener = wasm_bindgen::closure::Closure::once_into_js(|| request_animation_frame(open));
    drop(window().add_event_listener_with_callback_and_add_event_listener_options(
        "pointerup",
        listener.unchecked_ref(),
        &once,
    ));
}
