//! Choosing a file or a folder among those of the project.

use std::rc::Rc;

use eyrie_host::{Change, path};
use eyrie_kit::browser::read_file;
use eyrie_kit::widgets::{Icon, icon, icon_button};
use eyrie_kit::{Files, page};
use eyrie_language::dialog::{Button, FileDialog, FilePurpose, Filter};
use eyrie_protocol::run::Answer;
use eyrie_text::{natural_cmp, wildcard_match};
use leptos::html;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{HtmlInputElement, HtmlSelectElement};

use crate::fields::keep_selected;
use crate::list::{List, list};
use crate::message::push_button;
use crate::rows::Contents;
use crate::stack::Stack;
use crate::window::{Window, window};

#[derive(Clone, Copy)]
struct Chooser {
    files: Files,
    stack: Stack,
    purpose: FilePurpose,
    folder: RwSignal<String>,
    /// A name or a path, seen from the folder. That of a listed folder ends in a slash.
    name: RwSignal<String>,
    problem: RwSignal<String>,
}

impl Chooser {
    fn path(self) -> String {
        path::resolve(&self.folder.get(), self.name.get().trim())
    }

    /// Folders, then the files that fit.
    fn entries(self, filter: Option<&Filter>) -> Vec<String> {
        let folder = self.folder.get();
        let names = |paths: Vec<String>, ending: &str| {
            let inside =
                paths.iter().filter(|path| **path != folder && path::parent(path) == folder);
            let mut names: Vec<_> =
                inside.map(|path| format!("{}{ending}", path::name(path))).collect();
            names.sort_by(|a, b| natural_cmp(&a.to_lowercase(), &b.to_lowercase()));
            names
        };
        let fits = |name: &String| {
            let fits = |pattern: &String| pattern == "*.*" || wildcard_match(pattern, name);
            self.purpose != FilePurpose::Folder
                && filter.is_none_or(|filter| filter.patterns.iter().any(fits))
        };
        let files = names(self.files.paths(), "").into_iter().filter(fits);
        names(self.files.folders(), "/").into_iter().chain(files).collect()
    }

    fn enter(self, folder: String) {
        if self.purpose != FilePurpose::Save || self.files.is_folder(&untrack(|| self.path())) {
            self.name.set(String::new());
        }
        self.problem.set(String::new());
        self.folder.set(folder);
    }

    /// A double click enters a folder, even where the button would choose it.
    fn confirm(self, is_double_click: bool) {
        let (path, name) = untrack(|| (self.path(), self.name.get()));
        let (is_folder, exists) =
            (self.files.is_folder(&path), untrack(|| self.files.exists(&path)));
        let problem = match self.purpose {
            FilePurpose::Folder if is_folder && !is_double_click => None,
            _ if name.trim().is_empty() => Some("Choose a file, or type its name.".to_owned()),
            _ if is_folder => return self.enter(path),
            FilePurpose::Open if exists => None,
            FilePurpose::Save if self.files.is_folder(&path::parent(&path)) => None,
            FilePurpose::Open => Some(format!("There is no file {path}.")),
            FilePurpose::Save => Some(format!("There is no folder {}.", path::parent(&path))),
            FilePurpose::Folder => Some(format!("There is no folder {path}.")),
        };
        match problem {
            Some(problem) => self.problem.set(problem),
            None => self.stack.close(Answer::Path(Some(path))),
        }
    }

    /// Named as typed, where a folder is asked for.
    fn create_folder(self) {
        let is_named =
            self.purpose == FilePurpose::Folder && !self.name.get_untracked().trim().is_empty();
        let unnamed = || path::resolve(&self.folder.get_untracked(), "folder");
        let path =
            self.files.free_path(&if is_named { untrack(|| self.path()) } else { unnamed() });
        self.files.apply(&Change::Folder { path: path.clone() });
        self.enter(path);
    }

    /// Copies a file of the user's computer into the folder, and chooses it.
    async fn bring_in(self, file: web_sys::File) {
        let content = read_file(&file).await;
        let Some(folder) = self.folder.try_get_untracked() else { return };
        let bytes = match content {
            Ok(bytes) => bytes,
            Err(cause) => {
                return self.problem.set(format!("Cannot read {}: {cause}.", file.name()));
            }
        };
        let mut path = path::resolve(&folder, path::name(&file.name()));
        if self.files.read(&path).is_none_or(|known| *known != bytes) {
            path = self.files.free_path(&path);
            self.files.write(&path, bytes);
        }
        self.stack.close(Answer::Path(Some(path)));
    }

    fn remark(self) -> String {
        let is_replacing = self.purpose == FilePurpose::Save
            && self.files.exists(&self.path())
            && !self.files.is_folder(&self.path());
        match self.problem.get() {
            none if none.is_empty() && is_replacing => {
                "This replaces the file of that name.".into()
            }
            problem => problem,
        }
    }
}

pub fn file_dialog(dialog: FileDialog, stack: Stack) -> AnyView {
    let FileDialog { purpose, title, start, mut filters } = dialog;
    let suggested = Some(path::name(&start)).filter(|name| !name.contains(['*', '?']));
    let chooser = Chooser {
        files: page().files,
        stack,
        purpose,
        folder: RwSignal::new(path::resolve("/", path::folder(&start))),
        name: RwSignal::new(suggested.unwrap_or("").to_owned()),
        problem: RwSignal::default(),
    };
    if !filters
        .iter()
        .flat_map(|filter| &filter.patterns)
        .any(|pattern| ["*", "*.*"].contains(&&**pattern))
    {
        filters.extend(Filter::parse_list("All files (*)"));
    }
    let (filter, labels) =
        (RwSignal::new(0), filters.iter().map(|filter| filter.label.clone()).collect());
    let contents = Memo::new(move |_| Contents::plain(chooser.entries(filters.get(filter.get()))));
    let entries = list(List {
        id: "dlg-files".to_owned(),
        labelled_by: None,
        name: Some("Contents of the folder".to_owned()),
        contents,
        selected: Memo::new(move |_| {
            contents.read().rows.iter().position(|row| *row == *chooser.name.read())
        }),
        on_select: Callback::new(move |row: usize| {
            chooser.name.set(contents.read_untracked().rows[row].clone())
        }),
        on_activate: Some(Callback::new(move |()| chooser.confirm(true))),
        on_sort: Callback::new(|_| ()),
    });
    let (verb, field) = match purpose {
        FilePurpose::Open => ("Open", "File name"),
        FilePurpose::Save => ("Save", "File name"),
        FilePurpose::Folder => ("Choose", "Folder name"),
    };
    let frame = Window {
        title: if title.is_empty() { verb.to_owned() } else { title },
        is_message: false,
        is_busy: false.into(),
        on_enter: Rc::new(move || chooser.confirm(false)),
        on_close: Rc::new(move || stack.close(Answer::Path(None))),
    };
    let confirm = push_button(&Button::parse(verb), true, Rc::clone(&frame.on_enter));
    let cancel = push_button(&Button::parse("Cancel"), false, Rc::clone(&frame.on_close));
    let go_up = move || chooser.enter(path::parent(&chooser.folder.get_untracked()));
    let typed = move |event| {
        chooser.name.set(event_target_value(&event));
        chooser.problem.set(String::new());
    };
    let body = view! {
        <div class="dlg-files">
            <div class="dlg-files-place">
                {icon_button(Icon::CHEVRON_UP, "Up one level", go_up)}
                {icon(Icon::FOLDER)}
                <span class="ellipsis spacer">{chooser.folder}</span>
                {(purpose != FilePurpose::Open).then(|| icon_button(Icon::FOLDER_PLUS, "New folder", move || chooser.create_folder()))}
            </div>
            {entries}
            <label for="dlg-file-name">{field}</label>
            <input class="field" id="dlg-file-name" type="text" data-first autocomplete="off" spellcheck="false"
                prop:value=chooser.name on:input=typed />
            {(purpose != FilePurpose::Folder).then(|| filter_choice(labels, filter))}
            <p role="status">{move || chooser.remark()}</p>
            <div class="dlg-actions">
                {(purpose == FilePurpose::Open).then(|| upload_button(chooser))}
                {confirm}
                {cancel}
            </div>
        </div>
    };
    window(frame, body.into_any())
}

fn filter_choice(labels: Vec<String>, chosen: RwSignal<usize>) -> AnyView {
    let select = NodeRef::new();
    keep_selected(
        select,
        Memo::new(move |_| labels.clone()),
        Signal::derive(move || Some(chosen.get())),
    );
    let choose = move |event| {
        chosen.set(event_target::<HtmlSelectElement>(&event).selected_index().max(0) as usize)
    };
    view! {
        <label for="dlg-file-type">"File type"</label>
        <select class="field" id="dlg-file-type" node_ref=select on:change=choose></select>
    }
    .into_any()
}

fn upload_button(chooser: Chooser) -> AnyView {
    let picker = NodeRef::<html::Input>::new();
    let picked = move |event| {
        if let Some(file) =
            event_target::<HtmlInputElement>(&event).files().and_then(|files| files.get(0))
        {
            spawn_local(chooser.bring_in(file));
        }
    };
    view! {
        <button type="button" class="button dlg-upload" on:click=move |_| picker.get_untracked().map_or((), |picker| picker.click())>
            {icon(Icon::UPLOAD)}
            "From this computer…"
        </button>
        <input type="file" hidden node_ref=picker on:change=picked />
    }
    .into_any()
}
