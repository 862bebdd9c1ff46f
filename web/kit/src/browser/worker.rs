//! The page's end of `web/js/worker.ts`.

use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Event, MessageEvent, WorkerOptions, WorkerType};

use super::assets::compile;
use super::{asset_url, describe, field, listen, object, settle};

/// Dropping it ends the worker, and nothing more is heard of it.
pub struct Worker {
    /// `None` where the browser refused to make one.
    running: Option<(web_sys::Worker, [EventListener; 2])>,
    _crash: Crash,
}

type Crash = Rc<dyn Fn(String)>;

impl Worker {
    /// Neither function is called before this one returns. Messages may be posted at once.
    pub fn start(
        binary: &str,
        service: &str,
        receive: impl Fn(&[u8], JsValue) + 'static,
        crash: impl Fn(String) + 'static,
    ) -> Self {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        options.set_name(service);
        let worker = web_sys::Worker::new_with_options(&asset_url("js/worker.js"), &options);
        let crash: Crash = Rc::new(crash);

        let (starting, crash_if_alive) = (worker.clone(), Rc::downgrade(&crash));
        let (module, script) = (compile(binary), asset_url(&format!("{binary}.js")));
        let service = JsValue::from(service);
        spawn_local(async move {
            let started = settle(module).await.and_then(|module| {
                let start = [("script", script.into()), ("module", module), ("service", service)];
                let posted = starting.and_then(|worker| worker.post_message(&object(&start)));
                posted.map_err(|error| describe(&error))
            });
            if let (Err(cause), Some(crash)) = (started, crash_if_alive.upgrade()) {
                crash(cause);
            }
        });

        let on_message = move |event: &MessageEvent| {
            let data = event.data();
            receive(
                &Uint8Array::from(field(&data, "message")).to_vec(),
                field(&data, "attachment"),
            );
        };
        let fail = Rc::clone(&crash);
        let on_error = move |event: &Event| {
            event.prevent_default();
            let cause = field(event, "message").as_string();
            fail(cause.unwrap_or_else(|| "its script could not be loaded".to_owned()));
        };
        let running = worker.ok().map(|worker| {
            let listeners =
                [listen(&worker, "message", on_message), listen(&worker, "error", on_error)];
            (worker, listeners)
        });
        Self { running, _crash: crash }
    }

    pub fn post(&self, message: &[u8]) {
        if let Some((worker, _)) = &self.running {
            let message = Uint8Array::from(message);
            let posted =
                worker.post_message_with_transfer(&message, &Array::of1(&message.buffer()));
            posted.expect("a new buffer can be handed over");
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.running.take().inspect(|(worker, _)| worker.terminate());
    }
}
