//! The bar at the top: where to go, and what to run on what.

use std::collections::BTreeSet;

use eyrie_host::path;
use eyrie_kit::browser::{asset_url, intercept};
use eyrie_kit::widgets::{Icon, icon};
use eyrie_kit::{Message, Page, Route};
use eyrie_state::Task;
use eyrie_text::is_design;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::theme::theme_button;
use crate::share::share_button;
use crate::workspace::workspace;

pub fn toolbar() -> AnyView {
    let workspace = workspace();
    let page = workspace.page;
    listen_for_shortcuts(page);
    if workspace.is_embedded {
        let whole = format!("./{}", location().hash().unwrap_or_default());
        return view! {
            <header class="toolbar">
                {run_controls(page, ().into_any())}
                <span class="spacer"></span>
                <a class="button is-quiet" href=whole target="_blank">"Open in Eyrie"{icon(Icon::EXTERNAL)}</a>
            </header>
        }
        .into_any();
    }
    view! {
        <header class="toolbar">
            {navigation(page)}
            {run_controls(page, eyrie_debugger::controls())}
            {run_setup(page)}
            <div class="toolbar-end">{share_button()}{theme_button()}</div>
        </header>
    }
    .into_any()
}

fn navigation(page: Page) -> AnyView {
    let link = move |route: Route, label: &'static str| {
        let section = std::mem::discriminant(&route);
        let is_current = move || std::mem::discriminant(&*page.route.read()) == section;
        view! {
            <a class="button is-quiet" href=route.href() aria-current=move || is_current().then_some("page")>{label}</a>
        }
    };
    view! {
        <h1><a class="brand" href=Route::Workbench.href()><img src=asset_url("icon.svg") alt="" />"Eyrie"</a></h1>
        <nav aria-label="Site">
            {link(Route::Workbench, "Workbench")}
            {link(Route::Examples, "Examples")}
            {link(Route::Learn(String::new()), "Learn")}
            {link(Route::Reference(String::new()), "Reference")}
        </nav>
    }
    .into_any()
}

fn run(page: Page) {
    if page.program.read_untracked().is_none() {
        return page.notices.say("Open a program, a file that ends in .ulp, to run it.");
    }
    if super::covers_workbench(&page.route.read_untracked()) {
        Route::Workbench.open();
    }
    page.send(Message::Start(Task::Program));
}

fn run_controls(page: Page, debug: AnyView) -> AnyView {
    let title = move || match page.program.get() {
        Some(program) => format!("Run {} (Ctrl+Enter)", path::name(&program)),
        None => "Open a program first".to_owned(),
    };
    view! {
        <div class="run-controls">
            <button type="button" class="button is-primary" title=title aria-keyshortcuts="Control+Enter"
                on:click=move |_| run(page)>{icon(Icon::PLAY)}"Run"</button>
            {debug}
            <button type="button" class="button is-danger" disabled=move || !page.run.read().is_active()
                on:click=move |_| page.send(Message::Stop)>{icon(Icon::STOP)}"Stop"</button>
        </div>
    }
    .into_any()
}

fn run_setup(page: Page) -> AnyView {
    let options = move || {
        let chosen = page.design.get();
        let mut designs = page.files.paths();
        designs.retain(|path| is_design(path) || Some(path) == chosen.as_ref());
        let (mut seen, mut repeated) = (BTreeSet::new(), BTreeSet::new());
        for name in designs.iter().map(|design| path::name(design)) {
            if !seen.insert(name.to_owned()) {
                repeated.insert(name.to_owned());
            }
        }
        let option = |design: &String| {
            let name = path::name(design);
            let label = if repeated.contains(name) { design } else { name }.to_owned();
            view! { <option value=design.clone() selected={Some(design) == chosen.as_ref()} prop:selected={Some(design) == chosen.as_ref()}>{label}</option> }
        };
        designs.iter().map(option).collect_view()
    };
    let choose = move |event| {
        page.send(Message::OpenDesign(
            Some(event_target_value(&event)).filter(|path| !path.is_empty()),
        ))
    };
    view! {
        <div class="run-setup">
            <span class="muted" aria-hidden="true">"on"</span>
            <select class="field" aria-label="Design" title="The design that the program sees" on:change=choose>
                <option value="" prop:selected=move || page.design.read().is_none()>"no design"</option>
                {options}
            </select>
            <input class="field" aria-label="Arguments" placeholder="Arguments" spellcheck="false" autocapitalize="off"
                title="What would follow the program's name in EAGLE"
                prop:value=page.arguments
                on:input=move |event| page.send(Message::SetArguments(event_target_value(&event)))
                on:keydown=move |event| if event.key() == "Enter" { run(page) } />
        </div>
    }
    .into_any()
}

/// Heard on the way down, before the editor can take the keys for its own.
fn listen_for_shortcuts(page: Page) {
    intercept("keydown", move |event: &KeyboardEvent| {
        if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || event.shift_key() {
            return;
        }
        match event.key().as_str() {
            "Enter" if !event.repeat() => run(page),
            "s" => page
                .notices
                .say("Edits save themselves. Download a file from its menu in the file list."),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    });
}
