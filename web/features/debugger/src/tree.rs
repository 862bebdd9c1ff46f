//! Values as a tree that unfolds on demand.

use std::collections::BTreeSet;

use eyrie_kit::widgets::{Icon, icon};
use eyrie_language::debug::Node;
use eyrie_protocol::debug::Request;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::state::Debugger;

#[derive(Clone, Copy)]
pub struct Tree {
    pub debugger: Debugger,
    /// The paths of the nodes that are unfolded, so that they stay so from step to step.
    pub unfolded: StoredValue<BTreeSet<String>>,
}

impl Tree {
    pub fn list(self, nodes: Vec<Node>, above: &str) -> AnyView {
        let items = nodes.into_iter().map(|node| view! { <li>{self.node(node, above)}</li> });
        view! { <ul>{items.collect::<Vec<_>>()}</ul> }.into_any()
    }

    pub fn node(self, Node { name, ty, value, children }: Node, above: &str) -> AnyView {
        let path = format!("{above}\n{name}");
        let line = view! {
            <span class="debug-name">{name}</span>" "
            <span class="debug-value" title=value.clone()>{value.clone()}</span>" "
            <span class="debug-type">{ty}</span>
        };
        let Some(parent) = children else {
            return view! { <div class="debug-row is-leaf">{line}</div> }.into_any();
        };
        let is_open = RwSignal::new(self.unfolded.read_value().contains(&path));
        let (loaded, own_path) = (RwSignal::new(None), path.clone());
        Effect::new(move |_| {
            if is_open.get() && loaded.read_untracked().is_none() {
                spawn_local(async move {
                    loaded.try_set(Some(self.debugger.nodes(Request::Children(parent)).await));
                });
            }
        });
        let toggle = move |_| {
            let mut unfolded = self.unfolded.write_value();
            is_open.set(!unfolded.remove(&own_path) && unfolded.insert(own_path.clone()));
        };
        let below = move || {
            let nodes: Vec<Node> = loaded.get().filter(|_| is_open.get())?;
            Some(match nodes.is_empty() {
                true => {
                    view! { <ul><li class="debug-row is-leaf muted">"none"</li></ul> }.into_any()
                }
                false => self.list(nodes, &path),
            })
        };
        view! {
            <button type="button" class="debug-row" aria-expanded=move || is_open.get().to_string() on:click=toggle>
                {icon(Icon::CHEVRON_RIGHT)}{line}
            </button>
            {below}
        }
        .into_any()
    }
}
