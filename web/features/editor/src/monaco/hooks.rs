//! The functions that Rust hands to Monaco, and their end.

use wasm_bindgen::prelude::*;

use super::api::{Disposable, Editor};
use super::shapes::Action;
use super::{set, to_js};

type Function = dyn Fn(JsValue, JsValue, JsValue) -> JsValue;

/// Dropping it takes back what was registered, and then frees the functions.
#[derive(Default)]
pub struct Hooks {
    registered: Vec<Disposable>,
    functions: Vec<Closure<Function>>,
}

impl Hooks {
    /// A function of up to three arguments.
    pub fn function(
        &mut self,
        body: impl Fn(JsValue, JsValue, JsValue) -> JsValue + 'static,
    ) -> JsValue {
        self.boxed(Box::new(body))
    }

    /// Not generic, so that it is downloaded once.
    fn boxed(&mut self, body: Box<Function>) -> JsValue {
        self.functions.push_mut(Closure::wrap(body)).as_ref().clone()
    }

    /// A function that takes an event and gives nothing.
    pub fn listener<Event: JsCast>(&mut self, body: impl Fn(Event) + 'static) -> JsValue {
        self.function(move |event, _, _| {
            body(event.unchecked_into());
            JsValue::UNDEFINED
        })
    }

    pub fn keep(&mut self, registered: Disposable) {
        self.registered.push(registered);
    }

    pub fn on<Event: JsCast>(
        &mut self,
        subscribe: impl FnOnce(&JsValue) -> Disposable,
        body: impl Fn(Event) + 'static,
    ) {
        let listener = self.listener(body);
        self.keep(subscribe(&listener));
    }

    pub fn add_action(&mut self, editor: &Editor, action: &Action, run: impl Fn() + 'static) {
        let action = to_js(action);
        set(&action, "run", &self.listener(move |_: JsValue| run()));
        self.keep(editor.add_action(&action));
    }
}

impl Drop for Hooks {
    /// The last goes first, so an editor or a model outlives what was hung on it.
    fn drop(&mut self) {
        self.registered.iter().rev().for_each(Disposable::dispose);
    }
}
