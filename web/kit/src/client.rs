//! The page's end of a worker, which it can replace at any time.

use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::rc::Rc;

use eyrie_host::Change;
use eyrie_protocol::{FromWorker, Service, ToWorker, encode};
use eyrie_state::Mirror;
use futures::channel::oneshot;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use crate::Files;
use crate::browser::worker::Worker;

/// The worker ended before it answered. The next request starts a new one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Crashed(pub String);

/// The worker starts with the first request, and ends when the owning component does.
pub struct Client<S> {
    link: Link,
    service: PhantomData<fn() -> S>,
}

impl<S> Clone for Client<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Client<S> {}

impl<S: Service> Client<S> {
    pub fn new(files: Files) -> Self {
        let state = State {
            binary: S::BINARY,
            service: S::NAME,
            mirrors: S::mirrors,
            worker: None,
            mirror: Mirror::default(),
            last_id: 0,
            waiting: BTreeMap::new(),
            event_listeners: Vec::new(),
            crash_listeners: Vec::new(),
        };
        Self { link: Link { files, state: StoredValue::new_local(state) }, service: PhantomData }
    }

    /// The request is sent at once, not when the future is first polled.
    pub fn call(
        self,
        request: &S::Request,
    ) -> impl Future<Output = Result<S::Reply, Crashed>> + use<S> {
        let answer = self.call_for_attachment(request);
        async move { answer.await.map(|(reply, _)| reply) }
    }

    /// Like [`Client::call`], with the JavaScript object that the worker handed over, if any.
    pub fn call_for_attachment(
        self,
        request: &S::Request,
    ) -> impl Future<Output = Result<(S::Reply, JsValue), Crashed>> + use<S> {
        let (sender, receiver) = oneshot::channel();
        self.link.send(&|head| encode(head, request), Some(sender));
        async move {
            let replaced = Crashed("the worker was replaced".to_owned());
            let (bytes, attachment) = receiver.await.unwrap_or(Err(replaced))?;
            let reply = postcard::from_bytes(&bytes).map_err(|error| Crashed(error.to_string()))?;
            Ok((reply, attachment))
        }
    }

    /// Sends a request whose reply, if there is one, is of no interest.
    pub fn send(self, request: &S::Request) {
        self.link.send(&|head| encode(head, request), None);
    }

    /// The listener stays for as long as the client.
    pub fn on_event(self, listener: impl Fn(&S::Event) + 'static) {
        let decode = move |bytes: &[u8]| {
            listener(&postcard::from_bytes(bytes).expect("the page and worker are of one build"));
        };
        self.link.state.write_value().event_listeners.push(Rc::new(decode));
    }

    /// The worker's state is gone when the listener is called; its files will be sent again.
    pub fn on_crash(self, listener: impl Fn(&Crashed) + 'static) {
        self.link.state.write_value().crash_listeners.push(Rc::new(listener));
    }

    /// Notes that a change came from this worker, and so need not be sent to it.
    pub fn adopt(self, change: &Change) {
        self.link.files.with(|files| self.link.state.write_value().mirror.adopt(files, change));
    }

    /// Starts the worker ahead of its first request.
    pub fn warm_up(self) {
        self.link.start(&mut self.link.state.write_value());
    }

    /// Ends the worker at once, whatever it is doing. Calls that wait for it fail.
    pub fn terminate(self) {
        self.link.state.write_value().forget_worker();
    }
}

type Answer = oneshot::Sender<Result<(Vec<u8>, JsValue), Crashed>>;
type Listeners<T> = Vec<Rc<dyn Fn(&T)>>;

/// What does not depend on the service's types, so that it is compiled once.
#[derive(Clone, Copy)]
struct Link {
    files: Files,
    state: StoredValue<State, LocalStorage>,
}

struct State {
    binary: &'static str,
    service: &'static str,
    mirrors: fn(&str, usize) -> bool,
    worker: Option<Worker>,
    mirror: Mirror,
    last_id: u32,
    waiting: BTreeMap<u32, Answer>,
    event_listeners: Listeners<[u8]>,
    crash_listeners: Listeners<Crashed>,
}

impl State {
    fn post(&self, message: &[u8]) {
        if let Some(worker) = &self.worker {
            worker.post(message);
        }
    }

    fn forget_worker(&mut self) -> BTreeMap<u32, Answer> {
        self.worker = None;
        self.mirror = Mirror::default();
        std::mem::take(&mut self.waiting)
    }
}

impl Link {
    fn send(self, message: &dyn Fn(&ToWorker) -> Vec<u8>, answer: Option<Answer>) {
        let Some(mut state) = self.state.try_write_value() else { return };
        self.start(&mut state);
        self.mirror_files(&mut state);
        state.last_id += 1;
        let id = state.last_id;
        state.waiting.extend(answer.map(|answer| (id, answer)));
        state.post(&message(&ToWorker::Request { id }));
    }

    fn start(self, state: &mut State) {
        if state.worker.is_some() {
            return;
        }
        let receive = move |bytes: &[u8], attachment| self.receive(bytes, attachment);
        let crash = move |cause| self.crash(Crashed(cause));
        state.worker = Some(Worker::start(state.binary, state.service, receive, crash));
    }

    fn mirror_files(self, state: &mut State) {
        for file in self.files.with(|files| state.mirror.catch_up(files, state.mirrors)) {
            state.post(&encode(&file, &()));
        }
    }

    fn receive(self, message: &[u8], attachment: JsValue) {
        match postcard::take_from_bytes(message) {
            Ok((FromWorker::Reply { id }, body)) => {
                if let Some(answer) = self.state.write_value().waiting.remove(&id) {
                    // Nobody may be waiting any more.
                    drop(answer.send(Ok((body.to_vec(), attachment))));
                }
            }
            Ok((FromWorker::Event, body)) => {
                let listeners = self.state.read_value().event_listeners.clone();
                listeners.iter().for_each(|listener| listener(body));
            }
            Ok((FromWorker::Panicked(cause), _)) => self.crash(Crashed(cause)),
            Err(error) => self.crash(Crashed(error.to_string())),
        }
    }

    fn crash(self, cause: Crashed) {
        let waiting = self.state.write_value().forget_worker();
        for answer in waiting.into_values() {
            drop(answer.send(Err(cause.clone())));
        }
        let listeners = self.state.read_value().crash_listeners.clone();
        listeners.iter().for_each(|listener| listener(&cause));
    }
}
