//! Pours the open board's polygons in the background.

use eyrie_kit::widgets::Icon;
use eyrie_kit::{Client, Crashed, Page};
use eyrie_protocol::view::{Blob, PourService};
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::controls::{text_button, toggle};

/// The pours of one state of a board.
#[derive(Clone, Copy)]
pub struct Pouring {
    board: Signal<Option<Blob>>,
    /// The board that was last poured, and its pours.
    done: RwSignal<Option<(Blob, Blob)>>,
    is_wanted: RwSignal<bool>,
    progress: RwSignal<Option<f32>>,
}

impl Pouring {
    /// Pours `board` whenever it changes, while `is_wanted` and once `may_start`.
    pub fn new(
        page: Page,
        board: Signal<Option<Blob>>,
        is_wanted: RwSignal<bool>,
        may_start: Signal<bool>,
    ) -> Self {
        let client = Client::<PourService>::new(page.files);
        let this =
            Self { board, done: RwSignal::default(), is_wanted, progress: RwSignal::default() };
        client.on_event(move |share| {
            this.progress.update(|progress| *progress = progress.and(Some(*share)))
        });
        let refused = RwSignal::new(None::<Blob>);
        let job = Memo::new(move |last: Option<&Option<Blob>>| {
            let job = board.get().filter(|_| is_wanted.get() && this.pours().is_none());
            let job = job.filter(|job| refused.read().as_ref() != Some(job));
            job.filter(|job| last.is_some_and(|last| last.as_ref() == Some(job)) || may_start.get())
        });
        let latest = StoredValue::new(0_u32);
        Effect::new(move |_| {
            client.terminate();
            let serial = latest.get_value() + 1;
            latest.set_value(serial);
            this.progress.set(job.read().as_ref().map(|_| 0.0));
            let Some(board) = job.get() else { return };
            let answer = client.call(&board);
            spawn_local(async move {
                match answer.await {
                    _ if latest.try_get_value() != Some(serial) => {}
                    Ok(Some(pours)) => this.done.set(Some((board, pours))),
                    // The board cannot be read, which the canvas says when it is shown.
                    Ok(None) => refused.set(Some(board)),
                    Err(Crashed(cause)) => {
                        is_wanted.set(false);
                        page.notices.error(format!("Cannot pour the polygons: {cause}"));
                    }
                }
            });
        });
        this
    }

    /// Never those of an earlier state of the board.
    pub fn pours(self) -> Option<Blob> {
        let (board, pours) = self.done.get().filter(|_| self.is_wanted.get())?;
        (self.board.get() == Some(board)).then_some(pours)
    }

    pub fn toggle(self) -> AnyView {
        toggle(
            Icon::POUR,
            "Pour polygons",
            move || self.is_wanted.get(),
            move |on| self.is_wanted.set(on),
        )
    }

    pub fn progress(self) -> AnyView {
        view! {
            <span class="canvas-chip" hidden=move || self.progress.read().is_none()>
                <label>"Pouring"<progress max="100" value=move || (self.progress.get().unwrap_or(0.0) * 100.0) as u32 /></label>
                {text_button("Cancel", move || self.is_wanted.set(false))}
            </span>
        }
        .into_any()
    }
}
