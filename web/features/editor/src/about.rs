//! Shows what a program says of itself, without running it.

use eyrie_host::path;
use eyrie_kit::Page;
use eyrie_kit::widgets::{Icon, Modal, RichText, icon};
use eyrie_protocol::ide::{Answer, Question};
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::checker::Checker;

const NO_USAGE: &str = "This program does not describe itself: it has no #usage.";

pub(crate) fn about_button(page: Page, checker: Checker) -> AnyView {
    let shown = RwSignal::new(None::<(String, String)>);
    let open = move |_| {
        let Some(path) = page.active_tab.get_untracked() else { return };
        let title = format!("About {}", path::name(&path));
        let Some(lexicon) = untrack(|| checker.lexicon_of(&path)) else { return };
        let locale = window().navigator().language().unwrap_or_default();
        let reply = checker.ask(lexicon, path, Question::Usage { locale });
        spawn_local(async move {
            let usage = match reply.await {
                Ok(Answer::Usage(usage)) if !usage.trim().is_empty() => usage,
                Ok(_) => NO_USAGE.to_owned(),
                Err(_) => return,
            };
            shown.try_set(Some((title, usage)));
        });
    };
    let modal = move |(title, text): (String, String)| {
        view! { <Modal title on_close=move || shown.set(None)><RichText text /></Modal> }
    };
    view! {
        <button type="button" class="button is-quiet" title="Read the program's #usage" on:click=open>
            {icon(Icon::INFO)}"About"
        </button>
        {move || shown.get().map(modal)}
    }
    .into_any()
}
