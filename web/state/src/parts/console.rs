//! What runs have printed, kept so that millions of lines cost little.

use std::collections::{BTreeMap, VecDeque};

use eyrie_host::Channel;
use eyrie_protocol::Location;

/// Beyond either limit the oldest lines are dropped, and counted.
const MAX_LINES: usize = 2_000_000;
const MAX_BYTES: usize = 200 << 20;
/// A longer line is continued on the next, as a browser lays out long lines very slowly.
const MAX_LINE_BYTES: usize = 2000;

/// Who speaks in a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    /// The program.
    Output,
    /// Eyrie, of something ordinary.
    Note,
    /// Eyrie, of something doubtful.
    Warning,
    /// Eyrie, of what has ended the run.
    Error,
}

/// One row of the console.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// Who speaks.
    pub tone: Tone,
    /// Without its line end.
    pub text: String,
    /// The place in a program that it leads to.
    pub location: Option<Location>,
    /// For output of the last run, which of the lines that it printed this is, or is a part of.
    pub printed: Option<u32>,
}

/// The lines since it was last cleared.
#[derive(Default)]
pub struct Console {
    /// Grows with every change.
    pub version: u64,
    /// What the program last gave to `status()`.
    pub status: String,
    kept: VecDeque<(Tone, u32, String)>,
    printed: u32,
    bytes: usize,
    /// How many of the oldest lines had to go.
    pub dropped: usize,
    /// How many lines, dropped or not, are from before the last run.
    before_run: usize,
    /// By the line's number since the console was cleared.
    locations: BTreeMap<usize, Location>,
    /// Whether further output continues the last line.
    is_open: bool,
}

impl Console {
    /// Output is a stream; the other tones take one message a call.
    pub(crate) fn print(&mut self, tone: Tone, text: &str) {
        self.version += 1;
        self.is_open &= tone == Tone::Output;
        for piece in text.split_inclusive('\n') {
            let mut rest = piece.trim_end_matches(['\n', '\r']);
            loop {
                if !self.is_open {
                    self.kept.push_back((tone, self.printed, String::new()));
                }
                let Some((.., line)) = self.kept.back_mut() else { break };
                let fits = rest.floor_char_boundary(MAX_LINE_BYTES - line.len());
                line.push_str(&rest[..fits]);
                self.bytes += fits;
                rest = &rest[fits..];
                self.is_open = rest.is_empty() && tone == Tone::Output && !piece.ends_with('\n');
                if rest.is_empty() {
                    break;
                }
            }
            self.printed += u32::from(tone == Tone::Output && piece.ends_with('\n'));
        }
        while self.kept.len() > MAX_LINES || self.bytes > MAX_BYTES {
            self.bytes -= self.kept.pop_front().map_or(0, |(.., line)| line.len());
            self.dropped += 1;
        }
    }

    pub(crate) fn show(&mut self, channel: Channel, text: &str) {
        match channel {
            Channel::Output => self.print(Tone::Output, text),
            Channel::Note => self.print(Tone::Note, text),
            Channel::Warning => self.print(Tone::Warning, text),
            Channel::Status => text.clone_into(&mut self.status),
        }
    }

    /// With a location, the message's first line leads there.
    pub(crate) fn error(&mut self, text: &str, location: Option<Location>) {
        let number = self.dropped + self.kept.len();
        self.locations.extend(location.map(|location| (number, location)));
        self.print(Tone::Error, text);
    }

    pub(crate) fn clear(&mut self) {
        *self = Self { version: self.version + 1, ..Self::default() };
    }

    /// Starts a run below what is there. Its printed lines count from 0.
    pub(crate) fn begin_run(&mut self, heading: &str) {
        self.print(Tone::Note, heading);
        (self.printed, self.before_run) = (0, self.dropped + self.kept.len());
    }

    /// Like [`Console::clear`], for a run that may go on printing.
    pub(crate) fn wipe(&mut self) {
        let (printed, status) = (self.printed, std::mem::take(&mut self.status));
        self.clear();
        (self.printed, self.status) = (printed, status);
    }

    /// Without those that were dropped.
    pub fn line_count(&self) -> usize {
        self.kept.len()
    }

    /// The index counts from the oldest line that is still there.
    pub fn line(&self, index: usize) -> Option<Line> {
        let (tone, printed, text) = self.kept.get(index)?.clone();
        let number = self.dropped + index;
        let printed = (tone == Tone::Output && number >= self.before_run).then_some(printed);
        Some(Line { tone, text, printed, location: self.locations.get(&number).cloned() })
    }

    /// Long lines of output are whole again.
    pub fn text(&self) -> String {
        let (mut text, mut last) = (String::new(), None);
        for (tone, printed, line) in &self.kept {
            let this = (*tone == Tone::Output).then_some(*printed);
            if this.is_some() && this == last {
                text.pop();
            }
            text.extend([line, "\n"]);
            last = this;
        }
        text
    }
}
