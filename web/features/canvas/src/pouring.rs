//! Pours the open board's polygons in the background.

use eyrie_kit::widgets::Icon;
use eyrie_kit::{Client, Crashed, Message, Page};
use eyrie_protocol::view::{Blob, PourService};
use eyrie_state::State;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::controls::{text_button, toggle};

/// Has one state of the board poured, and hands the copper to the page's state.
#[derive(Clone, Copy)]
pub struct Pouring {
    page: Page,
    /// That of the board as it is now.
    pub pours: Memo<Option<Blob>>,
    progress: RwSignal<Option<f32>>,
}

impl Pouring {
    /// Pours `board` whenever its copper is lacking, once `may_start`.
    pub fn new(page: Page, board: fn(&State) -> Option<Blob>, may_start: Signal<bool>) -> Self {
        let client = Client::<PourService>::new(page.files);
        let progress = RwSignal::new(None);
        client.on_event(move |share| progress.update(|it| *it = it.and(Some(*share))));
        let lacking = page.watch(move |state| board(state).filter(|it| state.copper.lacks(it)));
        let job = Memo::new(move |last: Option<&Option<Blob>>| {
            let is_begun = |job: &Blob| last.is_some_and(|last| last.as_ref() == Some(job));
            lacking.get().filter(|job| is_begun(job) || may_start.get())
        });
        Effect::new(move |_| {
            client.terminate();
            progress.set(job.read().as_ref().map(|_| 0.0));
            let Some(board) = job.get() else { return };
            let answer = client.call(&board);
            spawn_local(async move {
                if let Ok(pours) = answer.await {
                    page.send(Message::Poured(board, pours));
                }
            });
        });
        client.on_crash(move |Crashed(cause)| {
            page.send(Message::WantPours(false));
            page.notices.error(format!("Cannot pour the polygons: {cause}"));
        });
        let pours = page.watch(move |state| state.copper.pours(&board(state)?));
        Self { page, pours, progress }
    }

    pub fn progress(self) -> AnyView {
        view! {
            <span class="canvas-chip" hidden=move || self.progress.read().is_none()>
                <label>"Pouring"<progress max="100" value=move || (self.progress.get().unwrap_or(0.0) * 100.0) as u32 /></label>
                {text_button("Cancel", move || self.page.send(Message::WantPours(false)))}
            </span>
        }
        .into_any()
    }
}

pub fn switch(page: Page) -> AnyView {
    let is_wanted = page.watch(|state| state.copper.is_wanted);
    let set = move |is_wanted| page.send(Message::WantPours(is_wanted));
    toggle(Icon::POUR, "Pour polygons", move || is_wanted.get(), set)
}
