//! Shows what a program says of itself, without running it.

use eyrie_host::path;
use eyrie_kit::Page;
use eyrie_kit::widgets::{Icon, Modal, RichText, icon};
use eyrie_protocol::ide::{Question, Request};
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::checker::Checker;

const NO_USAGE: &str = "This program does not describe itself: it has no #usage.";

pub(crate) fn about_button(page: Page, checker: Checker) -> AnyView {
    let shown = RwSignal::new(None::<(String, String)>);
    let open = move |_| {
        let Some(path) = page.active_tab.get_untracked() else { return };
        let title = format!("About {}", path::name(&path));
        let text = window().navigator().language().unwrap_or_default();
        let question = Question { feature: "usage".into(), path, text, ..Question::default() };
        let reply = checker.client.call_for_attachment(&Request::Ask(question));
        spawn_local(async move {
            let Ok((_, usage)) = reply.await else { return };
            let usage = usage.as_string().filter(|usage| !usage.trim().is_empty());
            shown.try_set(Some((title, usage.unwrap_or_else(|| NO_USAGE.to_owned()))));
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
