//! Text, settings and files on their way to the page, in pieces that do not hold it up.

use std::collections::BTreeMap;

use eyrie_host::{Change, Channel};
use eyrie_protocol::run::{Event, weight};
use eyrie_protocol::view::Blob;

use super::Page;

/// With this much text that the page has not taken, the program waits for it.
const MAX_BACKLOG: usize = 256 << 10;
/// A worker that is replaced inside a long step cannot send what it holds, so each piece of text
/// goes at once. Only a flood, which uses up this allowance, is gathered until its slice ends.
const SINGLE_SENDS: u32 = 1000;
const SINGLE_SENDS_REGAINED_PER_SLICE: u32 = 8;
/// Written files go in messages of about this size.
const WRITTEN_BYTES: usize = 2 << 20;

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
    pub fn show(&mut self, page: &Page, channel: Channel, text: &str) {
        self.held_weight += weight(text);
        match (channel, self.shown.last_mut()) {
            (Channel::Output, Some((Channel::Output, earlier))) => earlier.push_str(text),
            (Channel::Status, Some((Channel::Status, earlier))) => text.clone_into(earlier),
            _ => self.shown.push((channel, text.to_owned())),
        }
        if channel != Channel::Status && self.single_sends < SINGLE_SENDS {
            self.single_sends += 1;
            self.send(page);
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

    pub fn end_slice(&mut self, page: &Page) {
        self.single_sends = self.single_sends.saturating_sub(SINGLE_SENDS_REGAINED_PER_SLICE);
        self.send(page);
    }

    pub fn send(&mut self, page: &Page) {
        for (name, value) in std::mem::take(&mut self.settings) {
            page.emit(&Event::Stored { name, value });
        }
        if !self.shown.is_empty() {
            self.held_weight = 0;
            self.sent_weight += self.shown.iter().map(|(_, text)| weight(text)).sum::<usize>();
            page.emit(&Event::Shown(std::mem::take(&mut self.shown)));
        }
    }
}

pub fn send_written(page: &Page, changes: Vec<Change>) {
    let send = |batch: &mut Vec<Change>| {
        if !batch.is_empty() {
            page.emit(&Event::Wrote(std::mem::take(batch)));
        }
    };
    let (mut batch, mut batch_size) = (Vec::new(), 0);
    for change in changes {
        let size = if let Change::File { bytes, .. } = &change { bytes.len() } else { 0 };
        if batch_size + size > WRITTEN_BYTES {
            send(&mut batch);
            batch_size = 0;
        }
        match change {
            Change::File { path, bytes } if size > WRITTEN_BYTES => {
                for part in bytes.chunks(WRITTEN_BYTES).map(|part| Blob(part.to_vec().into())) {
                    page.emit(&Event::WrotePart { path: path.clone(), size, part });
                }
            }
            small => {
                batch.push(small);
                batch_size += size;
            }
        }
    }
    send(&mut batch);
}
