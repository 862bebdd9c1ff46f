//! Asks the preview's worker, and shows its answers when they come.

use std::collections::BTreeMap;
use std::sync::Arc;

use eyrie_kit::widgets::{Icon, VirtualRows, busy, empty, failure};
use eyrie_kit::{Client, Crashed, page};
use eyrie_protocol::preview::{CHUNK_ROWS, File, PreviewService, Reply, Request, Row};
use leptos::prelude::*;
use leptos::task::spawn_local;

/// In pixels, as in the stylesheet.
pub const ROW_HEIGHT: f64 = 24.0;
const KEPT_CHUNKS: usize = 20;

type Chunk = ArcRwSignal<Option<Arc<Vec<Row>>>>;
type Build = Box<dyn FnOnce(Reply) -> Option<AnyView>>;

/// Its worker ends with the preview, whatever it is doing.
#[derive(Clone, Copy)]
pub struct Reader {
    client: Client<PreviewService>,
    /// The path and revision of the open design, and of the one that the worker has.
    design: Memo<Option<(String, u64)>>,
    sent_design: StoredValue<Option<(String, u64)>>,
    unanswered: RwSignal<u32>,
}

impl Reader {
    pub fn new() -> Self {
        let page = page();
        let design = Memo::new(move |_| {
            let path = page.design.get()?;
            Some((path.clone(), page.files.revision(&path)))
        });
        let reader = Self {
            client: Client::new(page.files),
            design,
            sent_design: StoredValue::new(None),
            unanswered: RwSignal::new(0),
        };
        reader.client.on_crash(move |_| reader.sent_design.set_value(None));
        reader
    }

    /// Brings the worker's design up to date. Tracked.
    pub fn use_design(self) {
        let design = self.design.get();
        if self.sent_design.get_value() != design {
            let file = design.as_ref().and_then(|(path, _)| page().files.read(path)).map(File);
            self.client.send(&Request::UseDesign(file));
            self.sent_design.set_value(design);
        }
    }

    /// For `aria-busy`. Tracked.
    pub fn is_busy(self) -> &'static str {
        if self.unanswered.get() > 0 { "true" } else { "false" }
    }

    fn ask(self, request: &Request) -> impl Future<Output = Result<Reply, Crashed>> + use<> {
        let answer = self.client.call(request);
        *self.unanswered.write() += 1;
        async move {
            let answer = answer.await;
            self.unanswered.try_update(|count| *count -= 1);
            answer
        }
    }

    /// A busy state, and then what `build` makes of the reply.
    pub fn show(
        self,
        request: &Request,
        build: impl FnOnce(Reply) -> Option<AnyView> + 'static,
    ) -> AnyView {
        self.show_boxed(request, Box::new(build))
    }

    fn show_boxed(self, request: &Request, build: Build) -> AnyView {
        let answer = self.ask(request);
        let (arrived, pending) = (Trigger::new(), StoredValue::new_local(None));
        spawn_local(async move {
            let answer = answer.await;
            if pending.try_set_value(Some((answer, build))).is_none() {
                arrived.notify();
            }
        });
        let content = move || {
            arrived.track();
            match pending.try_update_value(Option::take).flatten() {
                None => busy("Reading the file"),
                Some((Err(Crashed(cause)), _)) => failure("This file could not be shown", &cause),
                Some((Ok(Reply::Refused(reason)), _)) => {
                    empty(Icon::INFO, "Nothing to show here", &reason)
                }
                Some((Ok(reply), build)) => untrack(|| build(reply)).into_any(),
            }
        };
        content.into_any()
    }

    /// The rows of the last table or comparison, fetched as they come into sight.
    pub fn rows(self, count: usize, build: Callback<(usize, Row), AnyView>) -> AnyView {
        let chunks = StoredValue::new(BTreeMap::<usize, Chunk>::new());
        let row = Callback::new(move |index: usize| {
            let number = index / CHUNK_ROWS;
            let mut chunks = chunks.write_value();
            chunks.retain(|kept, _| kept.abs_diff(number) <= KEPT_CHUNKS / 2);
            let rows = chunks.entry(number).or_insert_with(|| self.fetch(number)).get();
            match rows.and_then(|rows| rows.get(index % CHUNK_ROWS).cloned()) {
                Some(row) => build.run((index, row)),
                None => view! { <div class="preview-row"></div> }.into_any(),
            }
        });
        view! { <VirtualRows count row_height=ROW_HEIGHT row attr:role="rowgroup" /> }.into_any()
    }

    fn fetch(self, number: usize) -> Chunk {
        let (chunk, answer) = (Chunk::default(), self.ask(&Request::Rows(number)));
        let filled = chunk.clone();
        spawn_local(async move {
            if let Ok(Reply::Rows(rows)) = answer.await {
                filled.set(Some(Arc::new(rows)));
            }
        });
        chunk
    }
}
