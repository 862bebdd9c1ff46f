//! Listeners that know their event's type and, unlike gloo's by default, may prevent its effect.

use std::cell::Cell;
use std::rc::Rc;

use futures::channel::oneshot;
use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::{Event, EventTarget};

/// Hears the events of a target until the listener is dropped.
pub fn listen<E: JsCast>(
    target: &EventTarget,
    name: &'static str,
    hear: impl Fn(&E) + 'static,
) -> EventListener {
    add(target, name, EventListenerPhase::Bubble, typed(hear))
}

/// Hears the page's events on their way down, before their targets do, for as long as it is open.
pub fn intercept<E: JsCast>(name: &'static str, hear: impl Fn(&E) + 'static) {
    add(&leptos::prelude::window(), name, EventListenerPhase::Capture, typed(hear)).forget();
}

/// The name of whichever of these events comes first. It listens from the call on.
pub fn first_event(
    target: &EventTarget,
    names: &[&'static str],
) -> impl Future<Output = &'static str> + use<> {
    let (sender, receiver) = oneshot::channel();
    let sender = Rc::new(Cell::new(Some(sender)));
    let listener = |&name: &&'static str| {
        let sender = Rc::clone(&sender);
        listen(target, name, move |_: &Event| {
            sender.take().map(|sender| sender.send(name));
        })
    };
    let listeners: Vec<_> = names.iter().map(listener).collect();
    async move {
        let _listening = listeners;
        receiver.await.unwrap_or_default()
    }
}

type Hear = Box<dyn Fn(&Event)>;

fn typed<E: JsCast>(hear: impl Fn(&E) + 'static) -> Hear {
    Box::new(move |event| event.dyn_ref().map_or((), &hear))
}

fn add(
    target: &EventTarget,
    name: &'static str,
    phase: EventListenerPhase,
    hear: Hear,
) -> EventListener {
    let options = EventListenerOptions { phase, passive: false };
    EventListener::new_with_options(target, name, options, hear)
}
