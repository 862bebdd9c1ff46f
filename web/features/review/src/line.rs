//! The EAGLE command line.

use eyrie_kit::browser::{preference, set_preference};
use eyrie_kit::widgets::{Icon, icon};
use eyrie_kit::{Message, page};
use eyrie_state::Task;
use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

/// Holds one command a line, the oldest first.
const HISTORY: &str = "command-history";
const MAX_HISTORY: usize = 100;

fn history() -> Vec<String> {
    preference(HISTORY).unwrap_or_default().lines().map(str::to_owned).collect()
}

fn remember(command: &str) {
    let mut all = history();
    all.retain(|earlier| earlier != command);
    all.push(command.to_owned());
    set_preference(HISTORY, &all[all.len().saturating_sub(MAX_HISTORY)..].join("\n"));
}

pub fn command_line() -> AnyView {
    let page = page();
    let text = RwSignal::new(String::new());
    // How many commands back the text is from, and what was being typed before going back.
    let (steps_back, draft) = (StoredValue::new(0usize), StoredValue::new(String::new()));
    let recall = move |direction: isize| {
        let (mut all, steps) = (history(), steps_back.get_value());
        if steps == 0 {
            draft.set_value(text.get_untracked());
        }
        let steps = steps.saturating_add_signed(direction).min(all.len());
        all.push(draft.get_value());
        steps_back.set_value(steps);
        text.set(all.swap_remove(all.len() - 1 - steps));
    };
    let clear = move || {
        steps_back.set_value(0);
        text.set(String::new());
    };
    let submit = move || {
        let command = text.get_untracked().trim().to_owned();
        if page.run.read_untracked().is_active() {
            page.notices.say("Something is still running. Wait for it, or press Stop.");
        } else if !command.is_empty() {
            remember(&command);
            page.send(Message::Start(Task::Commands(command)));
            clear();
        }
    };
    let press = move |event: KeyboardEvent| {
        match event.key().as_str() {
            _ if event.is_composing() || event.ctrl_key() || event.meta_key() => return,
            "Enter" => submit(),
            "ArrowUp" => recall(1),
            "ArrowDown" => recall(-1),
            "Escape" => clear(),
            _ => return,
        }
        event.prevent_default();
    };
    view! {
        <label class="command-line">
            {icon(Icon::TERMINAL)}
            <input class="field" aria-label="EAGLE command line" placeholder="EAGLE command, such as SHOW R1"
                autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go"
                prop:value=text on:input=move |event| text.set(event_target_value(&event)) on:keydown=press />
        </label>
    }
    .into_any()
}
