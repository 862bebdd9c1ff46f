//! The page's layout: a toolbar above panes that resize, or on a phone one pane at a time.

mod bottom;
mod console;
mod drop;
mod notices;
mod panes;
mod partner;
mod splitter;
mod theme;
mod toolbar;

use eyrie_kit::widgets::{Icon, icon, reveal_tabs};
use eyrie_kit::{Page, Route, RunState, Viewer};
use leptos::prelude::*;

pub use theme::follow_theme;

use self::splitter::{Axis, Split};
use crate::explorer;
use crate::workspace::workspace;

/// The pane that a narrow screen shows.
#[derive(Clone, Copy, PartialEq)]
enum Pane {
    Side,
    Code,
    View,
    Console,
}

impl Pane {
    fn name(self) -> &'static str {
        match self {
            Self::Side => "side",
            Self::Code => "code",
            Self::View => "view",
            Self::Console => "console",
        }
    }
}

pub fn frame() -> AnyView {
    let workspace = workspace();
    let page = workspace.page;
    document().query_selector(".splash").ok().flatten().inspect(|splash| splash.remove());
    let pane = chosen_pane(page);
    Effect::new(move |_| {
        pane.track();
        page.active_tab.track();
        page.viewer.track();
        page.panel.track();
        reveal_tabs();
    });
    let run_state = move || match *page.run.read() {
        RunState::Idle => "idle",
        RunState::Running => "running",
        RunState::Waiting => "waiting",
        RunState::Paused => "paused",
        RunState::Ended(_) => "ended",
    };
    view! {
        <div class="app" class:is-embedded=workspace.is_embedded data-run=run_state
            data-pane=move || pane.get().name()
            aria-busy=move || (workspace.busy.get() > 0).to_string()>
            {toolbar::toolbar()}
            {notices::storage_warning()}
            <main>{workbench(page, workspace.is_embedded)} {full_page(page)}</main>
            {pane_chooser(page, pane)}
            {eyrie_dialogs::dialogs()}
            {notices::notices()}
            {(!workspace.is_embedded).then(drop::drop_target)}
        </div>
    }
    .into_any()
}

fn covers_workbench(route: &Route) -> bool {
    matches!(route, Route::Examples | Route::Reference(_))
}

fn workbench(page: Page, is_embedded: bool) -> AnyView {
    let is_learning = Memo::new(move |_| matches!(*page.route.read(), Route::Learn(_)));
    let files = Split::new("files", Axis::Across, 16.0);
    let lesson = Split::new("lesson", Axis::Across, 29.0);
    let code = Split::new("code", Axis::Across, 47.0);
    let (top, usual) = if is_embedded { ("embedded-top", 58.0) } else { ("top", 72.0) };
    let top = Split::new(top, Axis::Down, usual);
    // A lesson takes room from the editor, which gets it back from the viewer.
    let lesson_code = Split::new("lesson-code", Axis::Across, 58.0);
    let code = move || if is_learning.get() { lesson_code } else { code };
    let side = move || if is_learning.get() { lesson } else { files };
    let side_pane = (!is_embedded).then(|| view! {
        <aside class="pane side-pane" aria-label=move || if is_learning.get() { "Lesson" } else { "Project" }>
            <div class="fill" hidden=is_learning>{explorer::explorer()}</div>
            {move || is_learning.get().then(|| untrack(eyrie_learn::course))}
        </aside>
        {move || side().splitter("Width of the side pane")}
    });
    view! {
        <div class="workbench" style=move || side().style() inert=move || covers_workbench(&page.route.read())>
            {side_pane}
            <div class="work-area" style=move || top.style()>
                <div class="upper-panes" style=move || code().style()>
                    {panes::editor_pane()} {move || code().splitter("Width of the editor")} {panes::viewer_pane()}
                </div>
                {top.splitter("Height of the editor")}
                {bottom::bottom_pane()}
            </div>
        </div>
    }
    .into_any()
}

fn full_page(page: Page) -> AnyView {
    let section = Memo::new(move |_| match *page.route.read() {
        Route::Examples => Some(true),
        Route::Reference(_) => Some(false),
        _ => None,
    });
    let content = |is_examples| {
        untrack(if is_examples { eyrie_learn::gallery } else { eyrie_learn::reference })
    };
    (move || {
        section
            .get()
            .map(|is_examples| view! { <div class="full-page">{content(is_examples)}</div> })
    })
    .into_any()
}

/// Follows what the user does, so that its effect is in sight.
fn chosen_pane(page: Page) -> RwSignal<Pane> {
    let is_lesson = move || matches!(*page.route.read_untracked(), Route::Learn(_));
    let pane = RwSignal::new(if is_lesson() { Pane::Side } else { Pane::Code });
    let viewer_calls = page.watch(|state| state.panes.viewer_calls);
    let follow = move |source: Box<dyn Fn()>, choose: Box<dyn Fn() -> Option<Pane>>| {
        Effect::watch(source, move |_, _, _| choose().inspect(|chosen| pane.set(*chosen)), false);
    };
    follow(
        Box::new(move || page.route.track()),
        Box::new(move || is_lesson().then_some(Pane::Side)),
    );
    follow(
        Box::new(move || page.active_tab.track()),
        Box::new(move || (!is_lesson()).then_some(Pane::Code)),
    );
    follow(
        // Tracking is not enough: a memo that nothing reads never runs.
        Box::new(move || viewer_calls.with(|_| ())),
        Box::new(move || {
            (!is_lesson() && pane.get_untracked() == Pane::Side).then_some(Pane::View)
        }),
    );
    follow(
        Box::new(move || page.run.track()),
        Box::new(move || match page.run.get_untracked() {
            RunState::Ended(_)
                if page.viewer.get_untracked() != Viewer::Design
                    && page.peek(|state| state.console.line_count()) == 0 =>
            {
                Some(Pane::View)
            }
            RunState::Ended(_) => Some(Pane::Console),
            RunState::Paused => Some(Pane::Code),
            _ => None,
        }),
    );
    pane
}

fn pane_chooser(page: Page, pane: RwSignal<Pane>) -> AnyView {
    let choice = move |choice: Pane, symbol: Icon, label: Signal<&'static str>| {
        let choose = move |_| {
            if covers_workbench(&page.route.read()) {
                Route::Workbench.open();
            }
            pane.set(choice);
        };
        let is_shown = move || pane.get() == choice && !covers_workbench(&page.route.read());
        view! {
            <button type="button" aria-pressed=move || is_shown().to_string() on:click=choose>
                {icon(symbol)}{label}
            </button>
        }
    };
    let side = Signal::derive(move || {
        if matches!(*page.route.read(), Route::Learn(_)) { "Lesson" } else { "Files" }
    });
    view! {
        <nav class="pane-chooser" aria-label="Panes">
            {choice(Pane::Side, Icon::FOLDER, side)}
            {choice(Pane::Code, Icon::CODE, "Code".into())}
            {choice(Pane::View, Icon::BOARD, "View".into())}
            {choice(Pane::Console, Icon::TERMINAL, "Output".into())}
        </nav>
    }
    .into_any()
}
