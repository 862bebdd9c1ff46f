//! The project's folders and files. Of a long list, only the rows near those in sight exist.

use eyrie_kit::Message;
use std::collections::BTreeSet;

use eyrie_host::path::{self, folders_above};
use eyrie_kit::Files;
use eyrie_kit::widgets::{Icon, empty, icon, keep_focus};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{DragEvent, Element, HtmlElement, KeyboardEvent, MouseEvent};

use super::ask::Asker;
use super::row::Row;
use super::{file_icon, file_name, menus};
use crate::workspace::Workspace;

/// A project with more files starts with its folders closed.
const FEW_FILES: usize = 40;
/// How many rows exist above the first in sight, and from it on.
const KEPT_ROWS: (usize, usize) = (50, 150);
const DRAGGED_PATH: &str = "application/x-eyrie-path";

#[derive(Clone, Copy)]
struct Tree {
    workspace: Workspace,
    asker: Asker,
    /// The folders that the user has opened or closed, against the rule for the rest.
    toggled: RwSignal<BTreeSet<String>>,
    is_small: Memo<bool>,
    rows: Memo<Vec<Row>>,
    list: NodeRef<leptos::html::Div>,
    /// The row that has the keyboard and the menu.
    current: RwSignal<String>,
}

pub fn tree(workspace: Workspace, asker: Asker) -> AnyView {
    let page = workspace.page;
    let is_small = Memo::new(move |_| page.files.paths().len() <= FEW_FILES);
    let toggled = RwSignal::default();
    let rows = Memo::new(move |_| unfolded_rows(page.files, is_small.get(), &toggled.read()));
    let (list, current) = (NodeRef::new(), RwSignal::default());
    let tree = Tree { workspace, asker, toggled, is_small, rows, list, current };
    for chosen in [page.design, page.active_tab] {
        Effect::new(move |_| {
            is_small.track();
            chosen.get().inspect(|path| untrack(|| tree.reveal(path)));
        });
    }
    Effect::new(move |_| {
        let first = rows.read().first().map(|first| first.path.clone());
        if let Some(first) = first.filter(|_| tree.index_of(&current.get()).is_none()) {
            current.set(first);
        }
    });
    let top = RwSignal::new(0_usize);
    let scrolled = move |event| {
        keep_focus();
        let list = event_target::<Element>(&event);
        let share = f64::from(list.scroll_top()) / f64::from(list.scroll_height());
        top.set((share * rows.read().len() as f64) as usize);
    };
    let existing = move || {
        let near = top.get().saturating_sub(KEPT_ROWS.0)..top.get() + KEPT_ROWS.1;
        let (rows, current) = (rows.read(), current.read());
        let kept =
            rows.iter().enumerate().filter(|(at, row)| near.contains(at) || row.path == *current);
        kept.map(|(_, row)| row.clone()).collect::<Vec<_>>()
    };
    let is_empty = move || rows.read().is_empty();
    view! {
        <div class="tree" role="tree" aria-label="Files" hidden=is_empty node_ref=list
            style=move || format!("--rows: {}", rows.read().len())
            on:scroll=scrolled on:dragover=allow_move on:drop=move |event| tree.move_into(&event)>
            <For each=existing key=Row::clone children=move |row| tree.row(row) />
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

    fn index_of(self, path: &str) -> Option<usize> {
        self.rows.read().iter().position(|row| row.path == path)
    }

    fn go_to(self, index: Option<usize>) {
        let Some(row) = index.and_then(|index| self.rows.read().get(index).cloned()) else {
            return;
        };
        self.current.set(row.path);
        // The row may not exist until the list has followed.
        leptos::task::spawn_local(async move {
            leptos::task::tick().await;
            let list = self.list.get_untracked();
            focus(list.and_then(|list| list.query_selector("[aria-selected=true]").ok()?));
        });
    }

    fn activate(self, row: &Row) {
        if row.is_folder {
            self.set_open(&row.path, !self.is_open(&row.path))
        } else {
            self.workspace.page.send(Message::Open(row.path.to_owned()))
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
        let index = move || {
            self.rows.read().partition_point(|other| other.order(&row.read_value()).is_lt())
        };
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
                data-folder=folder style=move || format!("--level: {level}; --index: {}", index())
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
        let index = self.index_of(&row.path).unwrap_or(0);
        let is_open = row.is_folder && self.is_open(&row.path);
        match event.key().as_str() {
            "ArrowRight" if row.is_folder && !is_open => self.set_open(&row.path, true),
            "ArrowLeft" if is_open => self.set_open(&row.path, false),
            "ArrowLeft" => self.go_to(self.index_of(&path::parent(&row.path))),
            "ArrowDown" | "ArrowRight" => self.go_to(Some(index + 1)),
            "ArrowUp" => self.go_to(index.checked_sub(1)),
            "Home" => self.go_to(Some(0)),
            "End" => self.go_to(self.rows.with(Vec::len).checked_sub(1)),
            "Enter" | " " => self.activate(row),
            "F2" => menus::ask_to_rename(self.workspace, self.asker, &row.path),
            "Delete" => {
                self.go_to(index.checked_sub(1));
                self.workspace.page.send(Message::Delete(row.path.clone()));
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
            self.workspace.page.notices.error(message.to_string());
        }
    }
}

fn unfolded_rows(files: Files, is_small: bool, toggled: &BTreeSet<String>) -> Vec<Row> {
    let is_unfolded =
        |path: &String| folders_above(path).all(|folder| is_small != toggled.contains(folder));
    let mut rows = Vec::new();
    for (paths, is_folder) in [(files.folders(), true), (files.paths(), false)] {
        rows.extend(paths.into_iter().filter(is_unfolded).map(|path| Row::new(path, is_folder)));
    }
    rows.sort_unstable_by(Row::order);
    rows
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
    gloo_events::EventListener::once(&window(), "pointerup", |_| request_animation_frame(open))
        .forget();
}
