//! The state with the real run service behind it, and nothing of the browser.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::ops::Deref;
use std::rc::Rc;

use eyrie_host::Change;
use eyrie_protocol::run::RunService;
use eyrie_protocol::{FromWorker, Service, ToWorker, encode};
use eyrie_services::{Picture, Platform, Runner, Server};
use eyrie_state::{Author, Effect, Message, Mirror, State, Task};

pub const BOARD: &str = "/a.brd";
/// Drills a hole at the x that its argument gives.
pub const DRILL: &str = "/drill.ulp";

/// A board with holes at these values of x, in millimetres.
pub fn board(holes: impl IntoIterator<Item = u32>) -> String {
    let holes: String =
        holes.into_iter().map(|x| format!("<hole x=\"{x}\" y=\"0\" drill=\"1\"/>\n")).collect();
    format!(
        "<eagle version=\"7.7.0\"><drawing><grid distance=\"1\" unitdist=\"mm\" unit=\"mm\"/>\n\
         <layers><layer number=\"1\" name=\"Top\" color=\"4\" fill=\"1\" visible=\"yes\" active=\"yes\"/></layers>\n\
         <board><plain>\n{holes}</plain></board></drawing></eagle>"
    )
}

pub fn holes_in(board: &[u8]) -> BTreeSet<u32> {
    let tags = str::from_utf8(board).unwrap().split("<hole x=\"").skip(1);
    tags.map(|rest| rest.split('"').next().unwrap().parse().unwrap()).collect()
}

pub fn file(path: &str, text: impl Into<String>) -> Change {
    Change::File { path: path.to_owned(), bytes: text.into().into_bytes().into() }
}

/// Its clock moves whenever it is read, so that slices end.
#[derive(Default)]
struct Wire {
    to_page: RefCell<Vec<Vec<u8>>>,
    now_ms: Cell<f64>,
}

impl Platform for Wire {
    fn post(&self, message: &[u8], _: Option<Picture>) {
        self.to_page.borrow_mut().push(message.to_vec());
    }

    fn wake_in(&self, _: f64) {}

    fn now_ms(&self) -> f64 {
        self.now_ms.replace(self.now_ms.get() + 1.0)
    }

    fn utc_offset(&self, _: i64) -> i32 {
        0
    }
}

struct Worker {
    server: Server<Runner>,
    wire: Rc<Wire>,
    mirror: Mirror,
    inbox: Vec<Vec<u8>>,
}

impl Default for Worker {
    fn default() -> Self {
        let wire = Rc::<Wire>::default();
        Self {
            server: Server::new(wire.clone()),
            wire,
            mirror: Mirror::default(),
            inbox: Vec::new(),
        }
    }
}

#[derive(Default)]
pub struct Page {
    state: State,
    worker: Worker,
    pub workers_replaced: usize,
    /// All but those that concern the worker or a notice.
    pub effects: Vec<Effect>,
    pub notices: Vec<String>,
    pub offers: Vec<Message>,
}

impl Deref for Page {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl Page {
    /// With [`DRILL`] and [`BOARD`] open. The board has a hole at 0.
    pub fn new() -> Self {
        let mut page = Self::default();
        page.open(BOARD, board([0]));
        page.open(DRILL, r#"exit("HOLE 1 (" + argv[1] + " 0)");"#);
        page
    }

    /// The worker does nothing until [`Page::work`].
    pub fn send(&mut self, message: Message) {
        for effect in self.state.update(message, 0) {
            let Worker { mirror, inbox, .. } = &mut self.worker;
            match effect {
                Effect::Tell(request) => {
                    let files = mirror.catch_up(&self.state.files, RunService::mirrors);
                    inbox.extend(files.iter().map(|file| encode(file, &())));
                    inbox.push(encode(&ToWorker::Request { id: 0 }, &request));
                }
                Effect::ReplaceWorker => {
                    self.workers_replaced += 1;
                    self.worker = Worker::default();
                }
                Effect::Say(text) | Effect::Warn(text) => self.notices.push(text),
                Effect::Offer(text, _, message) => {
                    self.notices.push(text);
                    self.offers.push(*message);
                }
                other => {
                    if let Effect::Changed(change, Author::Run) = &other {
                        mirror.adopt(&self.state.files, change);
                    }
                    self.effects.push(other);
                }
            }
        }
    }

    /// The worker takes its messages and works for one slice. The page is yet to hear of it.
    pub fn work(&mut self) {
        let Worker { server, inbox, .. } = &mut self.worker;
        inbox.drain(..).for_each(|message| server.receive(&message).unwrap());
        server.work();
    }

    pub fn listen(&mut self) {
        for message in self.worker.wire.to_page.take() {
            if let (FromWorker::Event, body) = postcard::take_from_bytes(&message).unwrap() {
                self.send(Message::Heard(postcard::from_bytes(body).unwrap()));
            }
        }
    }

    /// Enough for a short program to end, pause or ask.
    pub fn wait(&mut self) {
        for _ in 0..5 {
            self.work();
            self.listen();
        }
    }

    pub fn crash(&mut self) {
        self.worker = Worker::default();
        self.send(Message::Crashed("out of memory".to_owned()));
    }

    pub fn write(&mut self, path: &str, text: impl Into<String>) {
        self.send(Message::Write(vec![file(path, text)]));
    }

    pub fn open(&mut self, path: &str, text: impl Into<String>) {
        self.write(path, text);
        self.send(Message::Open(path.to_owned()));
    }

    pub fn run(&mut self, arguments: &str) {
        self.send(Message::SetArguments(arguments.to_owned()));
        self.send(Message::Start(Task::Program));
        self.wait();
    }

    pub fn enter(&mut self, commands: &str) {
        self.send(Message::Start(Task::Commands(commands.to_owned())));
        self.wait();
    }

    pub fn take_offer(&mut self) {
        let message = self.offers.pop().unwrap();
        self.send(message);
    }

    pub fn text(&self, path: &str) -> Option<String> {
        Some(String::from_utf8(self.files.read(path)?.to_vec()).unwrap())
    }

    pub fn saved_holes(&self) -> Vec<u32> {
        holes_in(&self.files.read(BOARD).unwrap()).into_iter().collect()
    }

    pub fn proposed_holes(&self) -> Option<Vec<u32>> {
        Some(holes_in(&self.proposal()?.after).into_iter().collect())
    }
}
