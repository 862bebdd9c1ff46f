//! The page's end of the tutor's worker.

use std::sync::Arc;

use eyrie_kit::browser::fetch_asset;
use eyrie_kit::widgets::{busy, failure};
use eyrie_kit::{Client, Page};
use eyrie_language::learning::{File, Lesson, Outline, Verdict};
use eyrie_protocol::tutor::{INCOMING, Reply, Request, SITE, TutorService};
use futures::future::{LocalBoxFuture, try_join_all};
use leptos::prelude::*;
use leptos::task::spawn_local;

pub(crate) type Pending<T> = LocalBoxFuture<'static, Result<T, String>>;
/// Fetches a file of a course that is being loaded, by its name within the course.
pub(crate) type Download<'a> = &'a dyn Fn(&str) -> Pending<Vec<u8>>;

#[derive(Clone, Copy)]
pub(crate) struct Tutor(Client<TutorService>);

/// Call it once, above the components of this crate. The worker starts when it is first needed.
pub fn provide(page: Page) {
    provide_context(Tutor(Client::new(page.files)));
}

pub(crate) fn tutor() -> Tutor {
    expect_context()
}

pub(crate) fn unexpected<T>() -> Result<T, String> {
    Err("the worker answered another question".to_owned())
}

pub(crate) fn lacking(name: &str) -> Pending<Vec<u8>> {
    Box::pin(std::future::ready(Err(format!("{name} is missing"))))
}

impl Tutor {
    pub fn ask(self, request: Request) -> Pending<Reply> {
        Box::pin(async move { self.ask_with(&request, &lacking).await })
    }

    /// Fetches whatever the worker needs in order to answer.
    pub async fn ask_with(
        self,
        request: &Request,
        download: Download<'_>,
    ) -> Result<Reply, String> {
        loop {
            let needed = match self.0.call(request).await.map_err(|crashed| crashed.0)? {
                Reply::Needs(paths) => paths,
                Reply::Failed(cause) => return Err(cause),
                reply => return Ok(reply),
            };
            let supply = async |name: String| {
                let bytes = match name.strip_prefix(SITE) {
                    Some(asset) => fetch_asset(asset).await?,
                    None => download(name.trim_start_matches(INCOMING)).await?,
                };
                self.0.send(&Request::Supply(File { name, bytes: Arc::new(bytes) }));
                Ok::<_, String>(())
            };
            try_join_all(needed.into_iter().map(supply)).await?;
        }
    }

    pub async fn outline(self, course: &str) -> Result<Outline, String> {
        let Reply::Outline(outline) =
            self.ask(Request::Outline { course: course.to_owned() }).await?
        else {
            return unexpected();
        };
        Ok(outline)
    }

    pub async fn lesson(self, course: &str, lesson: &str) -> Result<Lesson, String> {
        let request = Request::Lesson { course: course.to_owned(), lesson: lesson.to_owned() };
        let Reply::Lesson(lesson) = self.ask(request).await? else { return unexpected() };
        Ok(*lesson)
    }

    pub async fn check(
        self,
        course: &str,
        lesson: &str,
        program: String,
    ) -> Result<Verdict, String> {
        let request =
            Request::Check { course: course.to_owned(), lesson: lesson.to_owned(), program };
        let Reply::Verdict(verdict) = self.ask(request).await? else { return unexpected() };
        Ok(verdict)
    }
}

/// Builds a view when it is shown, so that nothing happens if the user has moved on by then.
pub(crate) type Build = Arc<dyn Fn() -> AnyView + Send + Sync>;

/// Shows that `what` is loading, and then it or why it failed.
pub(crate) fn loaded(what: &'static str, load: Box<dyn Fn() -> Pending<Build>>) -> AnyView {
    let state = RwSignal::new(None::<Result<Build, String>>);
    let load = StoredValue::new_local(load);
    let start = move || {
        let pending = load.with_value(|load| load());
        state.set(None);
        spawn_local(async move { drop(state.try_set(Some(pending.await))) });
    };
    start();
    (move || match state.get() {
        None => busy(&format!("Loading {what}")),
        Some(Ok(build)) => untrack(|| build()),
        Some(Err(cause)) => view! {
            <div class="learn-failure">
                {failure(&format!("Cannot load {what}"), &cause)}
                <button type="button" class="button" on:click=move |_| start()>"Try again"</button>
            </div>
        }
        .into_any(),
    })
    .into_any()
}

/// HTML that the worker has made.
pub(crate) fn prose(html: &str) -> AnyView {
    view! { <div class="prose" inner_html=html.to_owned()></div> }.into_any()
}

pub(crate) fn button(
    class: &'static str,
    label: &'static str,
    action: impl Fn() + 'static,
) -> AnyView {
    fn build(class: &'static str, label: &'static str, action: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" class=class on:click=move |_| action()>{label}</button> }
            .into_any()
    }
    build(class, label, Box::new(action))
}
