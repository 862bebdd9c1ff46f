//! A button that opens a list of actions. Keys and placement are in `keyboard.rs`.

use leptos::prelude::*;

use super::{Icon, icon};

#[component]
pub fn Menu(
    /// The button's accessible name.
    #[prop(into)]
    label: String,
    symbol: Icon,
    /// Shown beside the icon.
    #[prop(optional, into)]
    text: Option<Signal<String>>,
    /// Built anew each time that the menu opens.
    children: ChildrenFn,
) -> AnyView {
    let is_open = RwSignal::new(false);
    let class = if text.is_some() { "button is-quiet" } else { "icon-button" };
    let (title, list_label) = (label.clone(), label.clone());
    let list = NodeRef::<leptos::html::Div>::new();
    let toggled = move |_| {
        let is_shown = |list: web_sys::HtmlDivElement| list.matches(":popover-open") == Ok(true);
        is_open.try_set(list.try_get_untracked().flatten().is_some_and(is_shown));
    };
    view! {
        <button type="button" class=class aria-haspopup="menu" aria-label=label title=title
            aria-expanded=move || is_open.get().to_string()>
            {text.map(|text| view! { <span class="ellipsis">{text}</span> })}
            {icon(symbol)}
        </button>
        <div class="menu" role="menu" popover="auto" aria-label=list_label node_ref=list on:toggle=toggled>
            {move || is_open.get().then(|| children())}
        </div>
    }
    .into_any()
}

pub fn menu_item(symbol: Icon, label: impl Into<String>, action: impl Fn() + 'static) -> AnyView {
    fn build(symbol: Icon, label: String, action: Box<dyn Fn()>) -> AnyView {
        view! {
            <button type="button" role="menuitem" tabindex="-1" on:click=move |_| action()>
                {icon(symbol)}
                <span class="ellipsis">{label}</span>
            </button>
        }
        .into_any()
    }
    build(symbol, label.into(), Box::new(action))
}
