//! The reference: a search and a table of contents beside one page.

use eyrie_kit::widgets::{Icon, busy, empty, failure, icon};
use eyrie_kit::{Route, page};
use eyrie_language::learning::Article;
use eyrie_protocol::tutor::{Reply, Request};
use leptos::html;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition, SubmitEvent};

use crate::desk::open_sample;
use crate::tutor::{button, prose, tutor, unexpected};

type Loaded = Option<Result<Option<Box<Article>>, String>>;

pub fn reference() -> AnyView {
    let (route, tutor) = (page().route, tutor());
    let loaded = RwSignal::new(Loaded::None);
    let contents = RwSignal::new(String::new());
    // On a narrow screen, results take the place of the page until one is chosen.
    let is_searching = RwSignal::new(false);

    Effect::new(move |_| {
        let Route::Reference(name) = route.get() else { return };
        is_searching.set(false);
        spawn_local(async move {
            let result = match tutor.ask(Request::Article(name)).await {
                Ok(Reply::Article { article, contents_html }) => {
                    contents.try_set(contents_html);
                    Ok(article)
                }
                other => other.and_then(|_| unexpected()),
            };
            loaded.try_set(Some(result));
        });
    });
    let content = move || match &*loaded.read() {
        None => busy("Loading the reference"),
        Some(Ok(Some(found))) => article(found),
        Some(Ok(None)) => empty(Icon::SEARCH, "The reference has no such page", "Try the search."),
        Some(Err(cause)) => failure("Cannot load the reference", cause),
    };
    view! { <div class="reference" class:is-searching=is_searching>{sidebar(contents, is_searching)}{content}</div> }.into_any()
}

fn sidebar(contents: RwSignal<String>, is_searching: RwSignal<bool>) -> AnyView {
    let tutor = tutor();
    let query = StoredValue::new(String::new());
    let results = RwSignal::new(None::<String>);
    let search = move |opens_best: bool| {
        let text = query.get_value();
        is_searching.set(!text.is_empty() && !opens_best);
        spawn_local(async move {
            let Ok(Reply::Found { html, best }) = tutor.ask(Request::Search(text.clone())).await
            else {
                return;
            };
            results.try_set((!text.is_empty()).then_some(html));
            if let Some(best) = best.filter(|_| opens_best && !text.is_empty()) {
                Route::Reference(best).open();
            }
        });
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        search(true);
    };
    let edit = move |event| {
        query.set_value(event_target_value(&event).trim().to_owned());
        search(false);
    };
    view! {
        <nav aria-label="Reference">
            <form role="search" on:submit=submit>
                <input class="field" type="search" aria-label="Search the reference" placeholder="Search, such as via drill"
                    autocapitalize="off" spellcheck="false" on:input=edit />
                <a class="icon-button" href="#/reference" aria-label="Contents" title="Contents">{icon(Icon::LIST)}</a>
            </form>
            <div class="reference-list" on:click=move |_| is_searching.set(false) inner_html=move || results.get().unwrap_or_else(|| contents.get())></div>
        </nav>
    }
    .into_any()
}

fn article(article: &Article) -> AnyView {
    let page = page();
    let element = NodeRef::<html::Article>::new();
    Effect::new(move |_| {
        let marked =
            element.get().and_then(|element| element.query_selector(".is-marked").ok().flatten());
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Center);
        match (marked, element.get()) {
            (Some(marked), _) => marked.scroll_into_view_with_scroll_into_view_options(&options),
            (None, Some(element)) => element.set_scroll_top(0),
            (None, None) => {}
        }
    });
    let example = article.example.clone().map(|(sample, html)| view! {
        <div class="example-head">
            <h3>"Example"</h3>
            {button("button", "Open in the editor", move || open_sample(page, "/reference", sample.clone(), None))}
        </div>
        {prose(&html)}
    });
    view! {
        <article tabindex="0" aria-label=article.title.clone() node_ref=element>
            <h2>{article.title.clone()}</h2>
            {prose(&article.head_html)}
            {example}
            {prose(&article.tail_html)}
        </article>
    }
    .into_any()
}
