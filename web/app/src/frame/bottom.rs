//! The pane below the editor, with its panels.

use eyrie_kit::widgets::{tab, tab_list};
use eyrie_kit::{Message, Page, Panel};
use leptos::prelude::*;

use super::console::console;
use crate::workspace::workspace;

pub fn bottom_pane() -> AnyView {
    let workspace = workspace();
    let page = workspace.page;
    let mut panels = vec![
        (Panel::Console, "Console", console()),
        (Panel::Problems, "Problems", eyrie_editor::problems()),
        (Panel::Commands, "Commands", eyrie_review::commands_panel()),
    ];
    panels.extend(
        (!workspace.is_embedded).then(|| (Panel::Variables, "Variables", eyrie_debugger::panel())),
    );
    let tabs = panels.iter().map(|(panel, label, _)| panel_tab(page, *panel, label)).collect_view();
    let contents = panels.into_iter().map(|(panel, _, content)| {
        view! { <div class="fill" role="tabpanel" hidden=move || page.panel.get() != panel>{content}</div> }
    });
    view! {
        <section class="pane bottom-pane" aria-label="Output">
            <div class="bar has-tabs">
                {tab_list("Panels", tabs.into_any())}
                <span class="spacer"></span>
                {(!workspace.is_embedded).then(eyrie_review::command_line)}
            </div>
            {contents.collect_view()}
        </section>
    }
    .into_any()
}

fn panel_tab(page: Page, panel: Panel, label: &'static str) -> AnyView {
    let problems = eyrie_editor::problem_count();
    let count = move || {
        let count = if panel == Panel::Problems { problems.get() } else { 0 };
        (count > 0).then(|| view! { <span class="badge">{count}</span> })
    };
    let is_selected = Signal::derive(move || page.panel.get() == panel);
    tab(view! { {label}{count} }.into_any(), is_selected, move || {
        page.send(Message::ShowPanel(panel))
    })
}
