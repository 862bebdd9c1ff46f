//! The editor pane: Monaco, kept in step with the page's tabs, files and debugger.

use eyrie_host::Change;
use eyrie_kit::widgets::{Icon, busy, icon};
use eyrie_kit::{Message, Page, page};
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::breakpoints::Breakpoints;
use crate::checker::Checker;
use crate::host::Host;
use crate::monaco::{self, Monaco, Workbench};
use crate::plain::plain_editor;

/// Shows the active tab's file. There is one in a page.
pub fn editor() -> AnyView {
    let (page, checker) = (page(), Checker::shared());
    let is_plain = RwSignal::new(!monaco::suits_this_device());
    view! {
        <div class="editor">
            {move || if is_plain.get() { plain_editor(page, checker) } else { monaco_editor(page, checker, is_plain) }}
        </div>
    }
    .into_any()
}

fn monaco_editor(page: Page, checker: Checker, is_plain: RwSignal<bool>) -> AnyView {
    let container = NodeRef::<leptos::html::Div>::new();
    let workbench = RwSignal::new_local(None::<Workbench>);
    let breakpoints = Breakpoints::new(page);
    container.on_load(move |container| {
        spawn_local(async move {
            let host = Host::new(page, checker, breakpoints);
            match Monaco::load().await.and_then(|monaco| Workbench::new(monaco, &container, host)) {
                Ok(created) => workbench.set(Some(created)),
                Err(cause) => {
                    page.notices.error(format!(
                        "The full editor did not load, so a plain one stands in: {cause}"
                    ));
                    is_plain.set(true);
                }
            }
        });
    });
    follow_page(page, checker, workbench);
    let command = move |symbol, label: &'static str, title: &'static str, name: &'static str| {
        let run =
            move |_| workbench.get_untracked().iter().for_each(|workbench| workbench.trigger(name));
        view! { <button type="button" class="button is-quiet" title=title on:click=run>{icon(symbol)}{label}</button> }
    };
    let shows_program = move || {
        page.active_tab.read().as_deref().and_then(|path| checker.lexicon_of(path)).is_some()
    };
    view! {
        {move || workbench.read().is_none().then(|| busy("Loading the editor"))}
        <div class="editor-text" node_ref=container hidden=move || workbench.read().is_none()></div>
        <div class="editor-tools" hidden=move || !shows_program()>
            {command(Icon::LIST, "Outline", "Go to a function or variable (Ctrl+Shift+O)", "editor.action.quickOutline")}
            {crate::about::about_button(page, checker)}
            {command(Icon::CODE, "Format", "Indent and space the program", "editor.action.formatDocument")}
            {command(Icon::MORE, "All actions", "Everything the editor can do, with its keys (F1)", "editor.action.quickCommand")}
        </div>
        {breakpoints.prompt()}
    }
    .into_any()
}

fn follow_page(page: Page, checker: Checker, workbench: RwSignal<Option<Workbench>, LocalStorage>) {
    let follow = |update: fn(Page, Checker, &Workbench)| {
        Effect::new(move |_| workbench.get().map(|workbench| update(page, checker, &workbench)));
    };
    let wishes = page.watch(|state| (state.tabs.reveal.clone(), state.tabs.insert.clone()));
    Effect::new(move |_| {
        let Some(workbench) = workbench.get() else { return };
        workbench.show(page.active_tab.get().as_deref());
        let (reveal, typed) = wishes.get();
        reveal.inspect(|location| workbench.reveal(location.line, location.column));
        typed.inspect(|text| workbench.insert(text));
        page.send(Message::EditorCaughtUp);
    });
    follow(|_, checker, workbench| {
        workbench.set_problems(checker.latest.with(|found| found.problems().to_vec()));
    });
    follow(|page, _, workbench| workbench.set_breakpoints(page.breakpoints.get()));
    follow(|page, _, workbench| workbench.set_paused_at(page.paused_at.get()));
    page.files.on_change(move |heard| {
        if let (Change::File { path, .. } | Change::Removed { path }, Some(workbench)) =
            (heard.change, workbench.try_get_untracked().flatten())
        {
            workbench.refresh(path, heard.is_local);
        }
    });
}
