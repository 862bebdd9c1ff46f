//! The debugger's buttons in the toolbar, and their keys.

use eyrie_kit::browser::intercept;
use eyrie_kit::widgets::{Icon, icon};
use eyrie_kit::{Message, RunState};
use eyrie_language::debug::Motion;
use eyrie_state::Task;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use crate::state::Debugger;

const STEPS: [(Motion, Icon, &str, &str); 3] = [
    (Motion::Over, Icon::STEP_OVER, "Step over", "F10"),
    (Motion::Into, Icon::STEP_INTO, "Step into", "F11"),
    (Motion::Out, Icon::STEP_OUT, "Step out", "Shift+F11"),
];

pub fn controls() -> AnyView {
    let debugger = Debugger::new();
    listen_for_keys(debugger);
    // One button throughout, so that it keeps the focus.
    let look = Memo::new(move |_| match debugger.page.run.read().is_active() {
        false => (
            Icon::BUG,
            "Debug",
            "Stop at breakpoints, or else at the first statement (Ctrl+Shift+Enter)",
        ),
        true if debugger.is_paused() => {
            (Icon::PLAY, "Continue", "Go on to the next breakpoint (F8)")
        }
        true => (Icon::PAUSE, "Pause", "Stop at the next statement (F8)"),
    });
    let step = move |(motion, symbol, name, key): (Motion, Icon, &'static str, &'static str)| {
        view! {
            <button type="button" class="icon-button" aria-label=name title=format!("{name} ({key})") aria-keyshortcuts=key
                aria-disabled=move || (!debugger.is_paused()).to_string()
                on:click=move |_| debugger.page.send(Message::Resume(motion))>{icon(symbol)}</button>
        }
    };
    view! {
        <button type="button" class="button debug-main" title=move || look.get().2 on:click=move |_| press(debugger)>
            {move || icon(look.get().0)}{move || look.get().1}
        </button>
        <span class="debug-steps" hidden=move || !debugger.is_attached.get()>{STEPS.map(step)}</span>
    }
    .into_any()
}

fn press(debugger: Debugger) {
    debugger.page.send(match debugger.page.run.get_untracked() {
        RunState::Paused => Message::Resume(Motion::Continue),
        RunState::Running | RunState::Waiting => Message::Interrupt,
        RunState::Idle | RunState::Ended(_) => Message::Start(Task::Debug),
    });
}

/// Heard on the way down, before the editor can take the keys for its own.
fn listen_for_keys(debugger: Debugger) {
    intercept("keydown", move |event: &KeyboardEvent| {
        let is_attached = debugger.is_attached.get_untracked();
        match (event.key().as_str(), event.shift_key()) {
            ("Enter", true) if event.ctrl_key() || event.meta_key() => {
                debugger.page.send(Message::Start(Task::Debug))
            }
            ("F8", false) if is_attached => press(debugger),
            ("F10", false) if is_attached => debugger.page.send(Message::Resume(Motion::Over)),
            ("F11", false) if is_attached => debugger.page.send(Message::Resume(Motion::Into)),
            ("F11", true) if is_attached => debugger.page.send(Message::Resume(Motion::Out)),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    });
}
