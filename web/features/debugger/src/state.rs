//! Where the program has paused, and what the rest of the page shows of that.

use eyrie_kit::{Page, Panel, RunState, Viewer, page};
use eyrie_language::debug::{Motion, Node};
use eyrie_protocol::debug::{Pause, Reply, Request};
use eyrie_protocol::run::{Ending, Event, Launch};
use eyrie_shapes::Target;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Debugger {
    pub page: Page,
    /// Whether breakpoints count in this run.
    pub is_attached: RwSignal<bool>,
    /// It stays while a step is under way, so that the panel does not flicker.
    pub pause: RwSignal<Option<Pause>>,
    /// The chosen call, from the innermost.
    pub frame: RwSignal<usize>,
    highlights: StoredValue<bool>,
}

impl Debugger {
    /// The one that the controls and the panel share.
    pub fn shared() -> Self {
        use_context().unwrap_or_else(|| {
            let debugger = Self {
                page: page(),
                is_attached: RwSignal::new(false),
                pause: RwSignal::new(None),
                frame: RwSignal::new(0),
                highlights: StoredValue::new(false),
            };
            debugger.follow_the_run();
            provide_context(debugger);
            debugger
        })
    }

    fn follow_the_run(self) {
        let Page { run, debugging, files, .. } = self.page;
        run.client.on_event(move |event| {
            if let Event::Paused(pause) = event {
                self.arrive(pause.clone());
            }
        });
        debugging.set_evaluator(move |text| async move {
            self.evaluate(text).await?.ok().map(|node| format!("{}: {}", node.ty, node.value))
        });
        let send =
            move || self.send(Request::SetBreakpoints(debugging.breakpoints.get_untracked()));
        let resend = move |_: &(), _: Option<&()>, _| {
            if self.is_attached.get_untracked() {
                send();
            }
        };
        Effect::watch(move || debugging.breakpoints.track(), resend, false);
        Effect::new(move |_| {
            let RunState::Ended(ending) = run.state.get() else { return };
            self.is_attached.set(false);
            let failed_here =
                self.pause.read_untracked().as_ref().is_some_and(|it| it.error.is_some());
            if !(failed_here && matches!(ending, Ending::Failed(_))) {
                self.forget();
            } else if debugging.paused_at.read_untracked().is_some() {
                self.page.panel.set(Panel::Variables);
            }
        });
        // What a failed run left is kept only until the next run or edit.
        let has_ended = move || matches!(*run.state.read_untracked(), RunState::Ended(_));
        files.on_change(move |_| {
            if has_ended() {
                self.forget();
            }
        });
        Effect::new(move |_| {
            self.is_attached.set(run.is_debugged.get());
            self.forget();
        });
    }

    pub fn start(self) {
        let breakpoints = Some(self.page.debugging.breakpoints.get_untracked());
        self.page.start(Launch { breakpoints, ..self.page.launch() });
    }

    pub fn is_paused(self) -> bool {
        *self.page.run.state.read() == RunState::Paused
    }

    pub fn resume(self, motion: Motion) {
        if untrack(|| self.is_paused()) {
            self.page.run.state.set(RunState::Running);
            self.page.debugging.paused_at.set(None);
            self.send(Request::Resume(motion));
        }
    }

    /// Works in a plain run too, which is debugged from then on.
    pub fn interrupt(self) {
        self.is_attached.set(true);
        self.send(Request::SetBreakpoints(self.page.debugging.breakpoints.get_untracked()));
        self.send(Request::Resume(Motion::Into));
    }

    fn send(self, request: Request) {
        drop(self.page.ask_run(request));
    }

    fn arrive(self, pause: Pause) {
        let page = self.page;
        let is_first = self.pause.read_untracked().is_none();
        // The innermost object is enough: those around it would hide it.
        let visiting: Vec<Target> =
            pause.visiting.iter().take(1).copied().map(Target::Item).collect();
        self.pause.set(Some(pause));
        self.frame.set(0);
        // A plain run that fails leaves its variables to look at, but takes nothing over.
        if !self.is_attached.get_untracked() {
            return;
        }
        page.run.state.set(RunState::Paused);
        self.choose(0);
        if is_first {
            page.panel.set(Panel::Variables);
        }
        if !visiting.is_empty() && *page.viewer.read_untracked() != Viewer::Design {
            page.viewer.set(Viewer::Design);
        }
        self.highlight(visiting);
    }

    pub fn choose(self, frame: usize) {
        let pause = self.pause.read_untracked();
        let Some((_, location)) = pause.as_ref().and_then(|pause| pause.stack.get(frame)) else {
            return;
        };
        self.frame.set(frame);
        self.page.tabs.go_to(location.clone());
        self.page.debugging.paused_at.set(Some(location.clone()));
    }

    /// Leaves a selection of the user's own alone.
    fn highlight(self, targets: Vec<Target>) {
        let had_any = std::mem::replace(&mut *self.highlights.write_value(), !targets.is_empty());
        if had_any || !targets.is_empty() {
            self.page.highlight.set(targets);
        }
    }

    fn forget(self) {
        if self.pause.read_untracked().is_some() {
            self.pause.set(None);
            if self.page.panel.get_untracked() == Panel::Variables {
                self.page.panel.set(Panel::Console);
            }
            self.page.debugging.paused_at.set(None);
            self.highlight(Vec::new());
        }
    }

    pub async fn nodes(self, request: Request) -> Vec<Node> {
        match self.page.ask_run(request).await {
            Some(Reply::Nodes(nodes)) => nodes,
            _ => Vec::new(),
        }
    }

    pub async fn evaluate(self, text: String) -> Option<Result<Node, String>> {
        let request = Request::Evaluate { frame: self.frame.get_untracked(), text };
        let Reply::Value(value) = self.page.ask_run(request).await? else { return None };
        Some(value)
    }
}
