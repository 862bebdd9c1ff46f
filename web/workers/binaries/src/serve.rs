//! The loop that every service shares: messages in, slices of work in between.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;

use eyrie_host::MemoryHost;
use eyrie_protocol::{FromWorker, Service, ToWorker, encode};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = eyrieWorker)]
extern "C" {
    #[wasm_bindgen(js_name = serviceName)]
    pub fn service_name() -> String;
    fn post(message: &[u8]);
    #[wasm_bindgen(js_name = post)]
    fn post_with(message: &[u8], attachment: &JsValue);
    /// Has [`Handler::work`] called after this time, in place of any earlier such wish.
    #[wasm_bindgen(js_name = wakeIn)]
    pub(crate) fn wake_in(ms: f64);
    fn listen(receive: &JsValue, work: &JsValue);
}

pub trait Handler: Default + 'static {
    type Service: Service;

    /// `files` mirrors the page's files as they were when the request was sent.
    fn handle(
        &mut self,
        files: &mut MemoryHost,
        request: <Self::Service as Service>::Request,
        responder: Responder<Self::Service>,
    );

    /// Does a slice of long work, and says whether there is more. It is called after each
    /// message and then for as long as there is more, with new messages handled in between.
    fn work(&mut self, _files: &mut MemoryHost) -> bool {
        false
    }
}

/// Answers one request, at once or later.
pub struct Responder<S> {
    id: u32,
    service: PhantomData<S>,
}

impl<S: Service> Responder<S> {
    pub fn reply(self, reply: &S::Reply) {
        post(&encode(&FromWorker::Reply { id: self.id }, reply));
    }

    /// Sends a JavaScript value too. A buffer or an `ImageBitmap` is handed over, not copied.
    pub fn reply_with(self, reply: &S::Reply, attachment: &JsValue) {
        post_with(&encode(&FromWorker::Reply { id: self.id }, reply), attachment);
    }
}

pub fn emit<S: Service>(event: &S::Event) {
    post(&encode(&FromWorker::Event, event));
}

/// Milliseconds since 1970.
pub fn now_ms() -> f64 {
    js_sys::Date::now()
}

pub fn serve<H: Handler>() {
    serve_with(H::default());
}

pub fn serve_with<H: Handler>(handler: H) {
    std::panic::set_hook(Box::new(|panic| {
        post(&encode(&FromWorker::Panicked(panic.to_string()), &()));
    }));
    let state = Rc::new(RefCell::new((handler, MemoryHost::default())));
    let shared = Rc::clone(&state);
    let receive = Closure::<dyn Fn(Vec<u8>)>::new(move |message: Vec<u8>| {
        let (handler, files) = &mut *shared.borrow_mut();
        receive(handler, files, &message).expect("the page and the worker are of one build");
    });
    let work = Closure::<dyn Fn() -> bool>::new(move || {
        let (handler, files) = &mut *state.borrow_mut();
        handler.work(files)
    });
    listen(&receive.into_js_value(), &work.into_js_value());
}

fn receive<H: Handler>(
    handler: &mut H,
    files: &mut MemoryHost,
    message: &[u8],
) -> postcard::Result<()> {
    match postcard::take_from_bytes(message)? {
        (ToWorker::File { change, modified_ms }, _) => {
            files.now_ms = modified_ms;
            files.mirror(change);
        }
        (ToWorker::Request { id }, body) => {
            files.now_ms = now_ms() as i64;
            let responder = Responder { id, service: PhantomData };
            handler.handle(files, postcard::from_bytes(body)?, responder);
        }
    }
    Ok(())
}
