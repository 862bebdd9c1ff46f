//! The loop that every service shares: messages in, slices of work in between.

use std::marker::PhantomData;
use std::rc::Rc;

use eyrie_host::MemoryHost;
use eyrie_protocol::{FromWorker, Service, ToWorker, encode};
use eyrie_render::Picture;

/// What a service needs of the place where it runs.
pub trait Platform {
    /// Sends the page a message, and with it pixels that are not copied again.
    fn post(&self, message: &[u8], picture: Option<Picture>);
    /// Has [`Server::work`] called after this time, in place of any earlier such wish.
    fn wake_in(&self, ms: f64);
    /// Milliseconds since 1970.
    fn now_ms(&self) -> f64;
    /// Seconds that local time is ahead of UTC at the given second since 1970.
    fn utc_offset(&self, at: i64) -> i32;
}

/// The worker's side of a service.
pub trait Handler: Default + 'static {
    /// Its messages.
    type Service: Service;

    /// Answers a request.
    fn handle(
        &mut self,
        worker: &mut Worker<Self::Service>,
        request: <Self::Service as Service>::Request,
    ) -> <Self::Service as Service>::Reply;

    /// Does a slice of long work, and says whether there is more. It is called after each
    /// message and then for as long as there is more, with new messages handled in between.
    fn work(&mut self, _worker: &mut Worker<Self::Service>) -> bool {
        false
    }

    /// The page has written or removed this file or folder.
    fn notice_change(&mut self, _path: &str) {}
}

/// What a handler can reach.
pub struct Worker<S> {
    /// The page's files as they were when the last request was sent.
    pub files: MemoryHost,
    /// Goes with the reply.
    pub(crate) picture: Option<Picture>,
    pub(crate) page: Line<S>,
}

/// The way to the page, for what a service says unasked.
pub(crate) struct Line<S> {
    pub platform: Rc<dyn Platform>,
    service: PhantomData<S>,
}

impl<S: Service> Line<S> {
    pub fn emit(&self, event: &S::Event) {
        self.platform.post(&encode(&FromWorker::Event, event), None);
    }
}

/// A handler at the end of the page's messages.
pub struct Server<H: Handler> {
    handler: H,
    worker: Worker<H::Service>,
}

impl<H: Handler> Server<H> {
    /// It starts without files.
    pub fn new(platform: Rc<dyn Platform>) -> Self {
        let page = Line { platform, service: PhantomData };
        let worker = Worker { files: MemoryHost::default(), picture: None, page };
        Self { handler: H::default(), worker }
    }

    /// Fails only for a message from another build.
    pub fn receive(&mut self, message: &[u8]) -> postcard::Result<()> {
        let Self { handler, worker } = self;
        match postcard::take_from_bytes(message)? {
            (ToWorker::File { change, modified_ms }, _) => {
                handler.notice_change(change.path());
                worker.files.now_ms = modified_ms;
                worker.files.mirror(change);
            }
            (ToWorker::Request { id }, body) => {
                worker.files.now_ms = worker.page.platform.now_ms() as i64;
                let reply = handler.handle(worker, postcard::from_bytes(body)?);
                let message = encode(&FromWorker::Reply { id }, &reply);
                worker.page.platform.post(&message, worker.picture.take());
            }
        }
        Ok(())
    }

    /// As [`Handler::work`].
    pub fn work(&mut self) -> bool {
        self.handler.work(&mut self.worker)
    }
}
