//! A row of tabs. The arrow keys are handled in `keyboard.rs`.

use leptos::prelude::*;

pub fn tab_list(label: &'static str, tabs: AnyView) -> AnyView {
    view! { <div class="tabs" role="tablist" aria-label=label>{tabs}</div> }.into_any()
}

pub fn tab(content: AnyView, is_selected: Signal<bool>, select: impl Fn() + 'static) -> AnyView {
    fn build(content: AnyView, is_selected: Signal<bool>, select: Box<dyn Fn()>) -> AnyView {
        view! {
            <button type="button" class="tab" role="tab" on:click=move |_| select()
                aria-selected=move || is_selected.get().to_string()
                tabindex=move || if is_selected.get() { "0" } else { "-1" }>
                {content}
            </button>
        }
        .into_any()
    }
    build(content, is_selected, Box::new(select))
}
