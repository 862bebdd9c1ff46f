//! Connects the state to the run worker.

use eyrie_host::Channel;
use eyrie_kit::browser::{preference, preference_names, set_preference};
use eyrie_kit::{Crashed, Message, Page};
use eyrie_protocol::run::{Event, Launch, Request};
use eyrie_state::{Author, Effect};
use gloo_timers::callback::Timeout;
use leptos::prelude::*;

/// A worker that has not stopped by then is inside one long step, and is replaced.
const PATIENCE_MS: u32 = 50;
/// The preferences in which `cfgset` keeps its values.
const SETTING: &str = "setting.";

#[derive(Clone, Copy)]
struct Runner {
    page: Page,
    /// Text that has come since the console was last drawn.
    unshown: StoredValue<Vec<(Channel, String)>>,
}

pub fn connect(page: Page) {
    let runner = Runner { page, unshown: StoredValue::default() };
    page.on_effect(move |effect| runner.carry_out(effect));
    page.runner.on_event(move |event| runner.hear(event));
    page.runner.on_crash(move |Crashed(cause)| runner.pass_on(Message::Crashed(cause.clone())));
    page.runner.warm_up();
}

impl Runner {
    fn carry_out(self, effect: &Effect) {
        let worker = self.page.runner;
        match effect {
            Effect::Tell(Request::Start(launch)) => {
                worker.send(&Request::Start(localised(launch).into()))
            }
            Effect::Tell(request) => worker.send(request),
            &Effect::AwaitStop(run) => {
                Timeout::new(PATIENCE_MS, move || self.pass_on(Message::StopOverdue(run))).forget();
            }
            Effect::ReplaceWorker => {
                self.unshown.write_value().clear();
                worker.terminate();
                worker.warm_up();
            }
            Effect::Changed(change, Author::Run) => worker.adopt(change),
            _ => {}
        }
    }

    fn hear(self, event: &Event) {
        match event {
            Event::Shown(texts) => {
                if self.unshown.read_value().is_empty() {
                    Timeout::new(0, move || self.show_text()).forget();
                }
                self.unshown.write_value().extend_from_slice(texts);
            }
            Event::Stored { name, value } => set_preference(&format!("{SETTING}{name}"), value),
            // These are for the dialogs, and can be large.
            Event::Asks(_) | Event::Redisplay(_) => self.show_text(),
            _ => self.pass_on(Message::Heard(event.clone())),
        }
    }

    /// Text that came earlier goes first.
    fn pass_on(self, message: Message) {
        self.show_text();
        self.page.send(message);
    }

    fn show_text(self) {
        let texts = std::mem::take(&mut *self.unshown.write_value());
        if !texts.is_empty() {
            self.page.send(Message::Heard(Event::Shown(texts)));
        }
    }
}

/// Adds what only the browser knows.
fn localised(launch: &Launch) -> Launch {
    let settings = preference_names(SETTING)
        .into_iter()
        .filter_map(|name| Some((name.strip_prefix(SETTING)?.to_owned(), preference(&name)?)));
    let locale = window().navigator().language().unwrap_or_else(|| "en-US".to_owned());
    Launch { locale, settings: settings.collect(), ..launch.clone() }
}
