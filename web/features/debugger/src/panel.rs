//! The Variables panel: variables, watches and the call stack.

use eyrie_host::path;
use eyrie_kit::widgets::{Icon, empty, icon, icon_button};
use eyrie_kit::{Location, Message, RunState};
use eyrie_language::debug::Node;
use eyrie_protocol::debug::Request;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{HtmlInputElement, KeyboardEvent};

use crate::state::Debugger;
use crate::tree::Tree;

pub fn panel() -> AnyView {
    let debugger = Debugger::new();
    let is_idle = Memo::new(move |_| debugger.pause.read().is_none());
    let is_stale =
        move || matches!(*debugger.page.run.read(), RunState::Running | RunState::Waiting);
    let error = move || {
        let error = debugger.pause.read().as_ref()?.1.error.clone()?;
        Some(view! { <p class="debug-error" role="alert">{icon(Icon::ERROR)}{error}</p> })
    };
    let hint = "Click left of a line number to set a breakpoint, then press Debug.";
    view! {
        {move || is_idle.get().then(|| empty(Icon::BUG, "No program is paused", hint))}
        <div class="debug" hidden=is_idle inert=is_stale>
            {error}
            <div class="debug-columns">
                <section aria-label="Variables in scope" tabindex="0">{variables(debugger)}</section>
                <div>
                    <section aria-label="Watches"><h2>"Watches"</h2>{watches(debugger)}</section>
                    <section aria-label="Call stack"><h2>"Call stack"</h2>{stack(debugger)}</section>
                </div>
            </div>
        </div>
    }
    .into_any()
}

/// What `load` gives for the chosen frame, asked again at each pause.
fn loaded<T: Send + Sync + 'static, F: Future<Output = T> + 'static>(
    debugger: Debugger,
    load: impl Fn(usize) -> F + 'static,
) -> RwSignal<Option<T>> {
    let value = RwSignal::new(None);
    Effect::new(move |_| {
        let frame = debugger.frame.get();
        if debugger.pause.read().is_some() {
            let loading = load(frame);
            spawn_local(async move {
                value.try_set(Some(loading.await));
            });
        }
    });
    value
}

fn variables(debugger: Debugger) -> AnyView {
    let tree = Tree { debugger, unfolded: StoredValue::default() };
    let nodes = loaded(debugger, move |frame| debugger.nodes(Request::Variables { frame }));
    let content = move || {
        nodes.get().map(|nodes| match nodes.is_empty() {
            true => view! { <p class="debug-row is-leaf muted">"No variable is defined yet."</p> }
                .into_any(),
            false => tree.list(nodes, ""),
        })
    };
    content.into_any()
}

fn watches(debugger: Debugger) -> AnyView {
    let tree = Tree { debugger, unfolded: StoredValue::default() };
    let texts = RwSignal::new(Vec::<String>::new());
    let add = move |event: KeyboardEvent| {
        let field = event_target::<HtmlInputElement>(&event);
        let text = field.value().trim().to_owned();
        if event.key() == "Enter" && !text.is_empty() {
            texts.write().retain(|known| *known != text);
            texts.write().push(text);
            field.set_value("");
        }
    };
    let watch = move |text: String| {
        let (asked, name, label) = (text.clone(), text.clone(), format!("Remove the watch {text}"));
        let value = loaded(debugger, move |_| debugger.evaluate(asked.clone()));
        let shown = move || {
            let failed = |error| Node {
                name: name.clone(),
                ty: error,
                value: String::new(),
                children: None,
            };
            Some(tree.node(value.get()??.unwrap_or_else(failed), ""))
        };
        let remove = move || texts.write().retain(|known| *known != text);
        view! { <li class="debug-watch"><div>{shown}</div>{icon_button(Icon::CLOSE, label, remove)}</li> }
    };
    view! {
        <ul>{move || texts.get().into_iter().map(watch).collect::<Vec<_>>()}</ul>
        <input class="field" aria-label="Add a watch" placeholder="Type an expression, then Enter"
            spellcheck="false" autocapitalize="off" on:keydown=add />
    }
    .into_any()
}

fn stack(debugger: Debugger) -> AnyView {
    let call = move |(frame, (routine, location)): (usize, (String, Location))| {
        view! {
            <li>
                <button type="button" class="debug-row" on:click=move |_| debugger.page.send(Message::ChooseFrame(frame))
                    aria-current=move || (debugger.frame.get() == frame).then_some("true")>
                    <span class="debug-value">{routine}</span>" "
                    <span class="debug-type">{format!("{}:{}", path::name(&location.path), location.line)}</span>
                </button>
            </li>
        }
    };
    let calls = move || {
        let stack = debugger.pause.get().map(|(_, pause)| pause.stack).unwrap_or_default();
        stack.into_iter().enumerate().map(call).collect::<Vec<_>>()
    };
    view! { <ul>{calls}</ul> }.into_any()
}
