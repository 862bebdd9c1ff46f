//! The page as its features see it: a state to read, and a way to send it messages.

use std::sync::Arc;

use eyrie_language::debug::{Breakpoint, Printed};
use eyrie_protocol::run::{self, RunService};
use eyrie_protocol::view::Blob;
use eyrie_protocol::{Location, debug};
use eyrie_shapes::{DrawingId, ItemId, Target, Theme};
use eyrie_state::{Effect, Message, Panel, Proposal, RunState, State, Viewer, Written};
use leptos::prelude::*;

use crate::browser::listen;
use crate::store::Store;
use crate::{Client, Files, Notices, Route};

/// Call it while a component is being built, and move the copy into closures.
pub fn page() -> Page {
    expect_context()
}

/// The memos follow those parts of [`State`] that several features draw. [`Page::watch`] follows
/// any other.
#[derive(Clone, Copy)]
pub struct Page {
    store: Store,
    /// Those of the open project.
    pub files: Files,
    /// Messages in the corner.
    pub notices: Notices,
    /// The run worker. Listen to it and ask it questions; only the state tells it what to do.
    pub runner: Client<RunService>,
    /// What the address says.
    pub route: Memo<Route>,

    /// The editor's open files.
    pub tabs: Memo<Vec<String>>,
    /// The one that shows.
    pub active_tab: Memo<Option<String>>,
    /// What Run starts.
    pub program: Memo<Option<String>>,
    /// What Run gives it.
    pub arguments: Memo<String>,

    /// What the canvas shows and Run uses.
    pub design: Memo<Option<String>>,
    /// Its other half.
    pub partner: Memo<Option<String>>,
    /// Whichever of the two is a board.
    pub board: Memo<Option<String>>,
    /// The sheet, or the part of a library.
    pub drawing: Memo<Option<DrawingId>>,
    /// The assembly variant.
    pub variant: Memo<String>,
    /// What `ingroup()` sees.
    pub group: Memo<Arc<Vec<(ItemId, u8)>>>,
    /// The saved board's copper.
    pub pours: Memo<Option<Blob>>,
    /// The design with the changes that wait.
    pub proposal: Memo<Option<Proposal>>,

    /// How the current or last run stands.
    pub run: Memo<RunState>,
    /// The files that it has written.
    pub written: Memo<Arc<Vec<Written>>>,
    /// Those of all files.
    pub breakpoints: Memo<Vec<Breakpoint>>,
    /// The line that the editor marks.
    pub paused_at: Memo<Option<Location>>,

    /// What the right-hand pane shows.
    pub viewer: Memo<Viewer>,
    /// What the bottom pane shows.
    pub panel: Memo<Panel>,
    /// What the canvas marks.
    pub highlight: Memo<Vec<Target>>,
    /// Light or dark.
    pub theme: Memo<Theme>,
}

impl Page {
    /// Makes the state and offers it to every component below the current one.
    pub fn provide() -> Self {
        let store = Store::new();
        let (files, notices) = (Files::new(store), Notices::new());
        let address = Trigger::new();
        listen(&window(), "hashchange", move |_: &web_sys::Event| address.notify()).forget();
        let page = Self {
            store,
            files,
            notices,
            runner: Client::new(files),
            route: Memo::new(move |_| {
                address.track();
                Route::current()
            }),
            tabs: store.watch(|state| state.tabs.open.clone()),
            active_tab: store.watch(|state| state.tabs.active.clone()),
            program: store.watch(|state| state.tabs.program.clone()),
            arguments: store.watch(|state| state.tabs.arguments.clone()),
            design: store.watch(|state| state.designs.path.clone()),
            partner: store.watch(|state| state.partner().map(str::to_owned)),
            board: store.watch(|state| state.board().map(str::to_owned)),
            drawing: store.watch(|state| state.designs.drawing),
            variant: store.watch(|state| state.designs.variant.clone()),
            group: store.watch(|state| Arc::clone(&state.designs.group)),
            pours: store.watch(State::pours),
            proposal: store.watch(State::proposal),
            run: store.watch(|state| state.run.state.clone()),
            written: store.watch(|state| Arc::clone(&state.outputs.written)),
            breakpoints: store.watch(|state| state.debugger.breakpoints.clone()),
            paused_at: store.watch(|state| state.debugger.paused_at.clone()),
            viewer: store.watch(|state| state.panes.viewer.clone()),
            panel: store.watch(|state| state.panes.panel),
            highlight: store.watch(|state| state.panes.highlight.clone()),
            theme: store.watch(|state| state.panes.theme),
        };
        store.on_effect(move |effect| match effect {
            Effect::Say(text) => notices.say(text),
            Effect::Warn(text) => notices.error(text),
            Effect::Offer(text, label, message) => {
                let message = Message::clone(message);
                notices.offer(text, label, move || store.send(message.clone()));
            }
            _ => {}
        });
        provide_context(page);
        page
    }

    /// The only way to change the state. Hold no guard of a memo's `read` across it.
    pub fn send(self, message: Message) {
        self.store.send(message);
    }

    /// Follows a part of the state. `look` is called after every message, so it must be quick.
    pub fn watch<T: PartialEq + Send + Sync + 'static>(
        self,
        look: impl Fn(&State) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        self.store.watch(look)
    }

    /// Looks at the state without tracking it.
    pub fn peek<T>(self, look: impl FnOnce(&State) -> T) -> T {
        self.store.peek(look)
    }

    /// Carries out some of the state's effects, for the life of the page.
    pub fn on_effect(self, listener: impl Fn(&Effect) + 'static) {
        self.store.on_effect(listener);
    }

    /// Asks the current or last run. `None` if its worker is gone.
    pub fn ask_run(self, request: debug::Request) -> impl Future<Output = Option<debug::Reply>> {
        let reply = self.runner.call(&run::Request::Debug(request));
        async move {
            let Ok(run::Reply::Debug(reply)) = reply.await else { return None };
            Some(reply)
        }
    }

    /// The type and value of an expression where the program has paused.
    pub async fn evaluate(self, text: String) -> Option<String> {
        let frame = self.peek(|it| it.debugger.paused_at.is_some().then_some(it.debugger.frame))?;
        match self.ask_run(debug::Request::Evaluate { frame, text }).await? {
            debug::Reply::Value(Ok(node)) => Some(format!("{}: {}", node.ty, node.value)),
            _ => None,
        }
    }

    /// Shows the call that produced some output, and highlights the object being visited then.
    pub fn trace(self, printed: Printed) {
        leptos::task::spawn_local(async move {
            let reply = self.ask_run(debug::Request::Trace(printed)).await;
            if let Some(debug::Reply::Traced(location, item)) = reply {
                self.send(Message::GoTo(location));
                self.send(Message::Highlight(item.map(Target::Item).into_iter().collect()));
            }
        });
    }
}
