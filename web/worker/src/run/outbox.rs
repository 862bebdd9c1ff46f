//! Text and settings on their way to the page, no faster than it takes them in.

use std::collections::BTreeMap;

use eyrie_host::Channel;
use eyrie_protocol::run::{Event, RunService, weight};

use crate::emit;

/// With this much text that the page has not taken, the program waits for it.
const MAX_BACKLOG: usize = 256 << 10;
/// A worker that is replaced inside a long step cannot send what it holds, so each piece of text
/// goes at once. Only a flood, which uses up this allowance, is gathered until its slice ends.
const SINGLE_SENDS: u32 = 1000;
const SINGLE_SENDS_REGAINED_PER_SLICE: u32 = 8;

#[derive(Default)]
pub struct Outbox {
    shown: Vec<(Channel, String)>,
    settings: BTreeMap<String, String>,
    held_weight: usize,
    /// Sent, but not yet taken in.
    sent_weight: usize,
    single_sends: u32,
}

impl Outbox {
    pub fn show(&mut self, channel: Channel, text: &str) {
        self.held_weight += weight(text);
        match (channel, self.shown.last_mut()) {
            (Channel::Output, Some((Channel::Output, earlier))) => earlier.push_str(text),
            (Channel::Status, Some((Channel::Status, earlier))) => text.clone_into(earlier),
            _ => self.shown.push((channel, text.to_owned())),
        }
        if channel != Channel::Status && self.single_sends < SINGLE_SENDS {
            self.single_sends += 1;
            self.send();
        }
    }

    pub fn store(&mut self, name: &str, value: &str) {
        self.settings.insert(name.to_owned(), value.to_owned());
    }

    pub fn is_full(&self) -> bool {
        self.held_weight + self.sent_weight >= MAX_BACKLOG
    }

    pub fn acknowledge(&mut self, taken: usize) {
        // Some may be of the run before.
        self.sent_weight = self.sent_weight.saturating_sub(taken);
    }

    pub fn end_slice(&mut self) {
        self.single_sends = self.single_sends.saturating_sub(SINGLE_SENDS_REGAINED_PER_SLICE);
        self.send();
    }

    pub fn send(&mut self) {
        for (name, value) in std::mem::take(&mut self.settings) {
            emit::<RunService>(&Event::Stored { name, value });
        }
        if !self.shown.is_empty() {
            self.held_weight = 0;
            self.sent_weight += self.shown.iter().map(|(_, text)| weight(text)).sum::<usize>();
            emit::<RunService>(&Event::Shown(std::mem::take(&mut self.shown)));
        }
    }
}
