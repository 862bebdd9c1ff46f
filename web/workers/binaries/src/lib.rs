//! Runs a service in a Web Worker. The other half is `web/js/worker.ts`.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use eyrie_protocol::{FromWorker, encode};
use eyrie_services::{Handler, Picture, Platform, Server};
use gloo_timers::callback::Timeout;
use js_sys::{Date, Uint8ClampedArray};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = eyrieWorker)]
extern "C" {
    /// The service that the page has started this worker for.
    #[wasm_bindgen(js_name = serviceName)]
    pub fn service_name() -> String;
    fn post(message: &[u8], attachment: Option<JsValue>);
    /// Has the service's work called, after the messages that wait.
    fn schedule();
    fn listen(receive: &JsValue, work: &JsValue);
}

#[derive(Default)]
struct WebWorker {
    alarm: Cell<Option<Timeout>>,
}

impl Platform for WebWorker {
    fn post(&self, message: &[u8], picture: Option<Picture>) {
        post(message, picture.map(|picture| Uint8ClampedArray::from(picture.rgba()).into()));
    }

    fn wake_in(&self, ms: f64) {
        // A longer delay overflows the browser's timer, which then fires at once.
        let ms = (ms as u32).min(i32::MAX as u32);
        self.alarm.set(Some(Timeout::new(ms, schedule)));
    }

    fn now_ms(&self) -> f64 {
        Date::now()
    }

    fn utc_offset(&self, at: i64) -> i32 {
        (Date::new(&(at as f64 * 1000.0).into()).get_timezone_offset() * -60.0) as i32
    }
}

/// Answers the page from now on.
pub fn serve<H: Handler>() {
    std::panic::set_hook(Box::new(|panic| {
        post(&encode(&FromWorker::Panicked(panic.to_string()), &()), None);
    }));
    let server = Rc::new(RefCell::new(Server::<H>::new(Rc::new(WebWorker::default()))));
    let shared = Rc::clone(&server);
    let receive = Closure::<dyn Fn(Vec<u8>)>::new(move |message: Vec<u8>| {
        shared.borrow_mut().receive(&message).expect("the page and the worker are of one build");
    });
    let work = Closure::<dyn Fn() -> bool>::new(move || server.borrow_mut().work());
    listen(&receive.into_js_value(), &work.into_js_value());
}
