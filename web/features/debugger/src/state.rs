//! What the controls and the panel draw, and their questions to the paused run.

use eyrie_kit::{Page, RunState, page};
use eyrie_language::debug::Node;
use eyrie_protocol::debug::{Pause, Reply, Request};
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Debugger {
    pub page: Page,
    pub is_attached: Memo<bool>,
    /// With its number, as the variables may differ where the stack does not.
    pub pause: Memo<Option<(u32, Pause)>>,
    pub frame: Memo<usize>,
}

impl Debugger {
    pub fn new() -> Self {
        let page = page();
        Self {
            page,
            is_attached: page.watch(|state| state.debugger.is_attached),
            pause: page.watch(|it| Some((it.debugger.pauses, it.debugger.pause.clone()?))),
            frame: page.watch(|state| state.debugger.frame),
        }
    }

    pub fn is_paused(self) -> bool {
        *self.page.run.read() == RunState::Paused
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
