//! Message boxes.

use std::rc::Rc;

use eyrie_kit::widgets::{Icon, RichText, icon};
use eyrie_language::dialog::{Button, MessageBox};
use leptos::prelude::*;

use crate::keyboard::{caption, hotkey};
use crate::window::{Window, window};

pub fn push_button(button: &Button, is_default: bool, press: Rc<dyn Fn()>) -> AnyView {
    let class = if is_default { "button is-primary" } else { "button" };
    view! {
        <button type="button" class=class data-hotkey=hotkey(&button.caption) on:click=move |_| press()>
            {caption(&button.caption)}
        </button>
    }
    .into_any()
}

/// `choose` hears the index of the button.
pub fn message_box(title: &str, message: MessageBox, choose: impl Fn(usize) + 'static) -> AnyView {
    let choose: Rc<dyn Fn(usize)> = Rc::new(choose);
    let pressing = |at: usize| -> Rc<dyn Fn()> {
        let choose = Rc::clone(&choose);
        Rc::new(move || choose(at))
    };
    let symbol = message.icon.map(|kind| {
        let (name, symbol) = match kind {
            eyrie_language::dialog::Icon::Information => ("Information", Icon::INFO),
            eyrie_language::dialog::Icon::Warning => ("Warning", Icon::WARNING),
            eyrie_language::dialog::Icon::Error => ("Error", Icon::ERROR),
        };
        view! { <span class="dlg-symbol" role="img" aria-label=name>{icon(symbol)}</span> }
    });
    let buttons = message.buttons.iter().enumerate();
    let buttons = buttons.map(|(at, button)| push_button(button, button.is_default, pressing(at)));
    let frame = Window {
        title: title.to_owned(),
        is_message: true,
        is_busy: false.into(),
        on_enter: pressing(message.default_button()),
        on_close: pressing(message.cancel_button()),
    };
    let buttons = buttons.collect_view();
    let body = view! {
        <div class="dlg-message">
            {symbol}
            <div id="dlg-message"><RichText text=message.text /></div>
            <div class="dlg-actions">{buttons}</div>
        </div>
    };
    window(frame, body.into_any())
}
