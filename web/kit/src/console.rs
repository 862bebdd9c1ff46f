//! What runs have printed, kept so that millions of lines cost little.

use std::collections::{BTreeMap, VecDeque};

use eyrie_host::Channel;
use leptos::prelude::*;

use crate::Location;

/// Beyond either limit the oldest lines are dropped, and counted.
const MAX_LINES: usize = 2_000_000;
const MAX_BYTES: usize = 200 << 20;
/// A longer line is continued on the next, as a browser lays out long lines very slowly.
const MAX_LINE_BYTES: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Output,
    Note,
    Warning,
    Error,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub tone: Tone,
    pub text: String,
    pub location: Option<Location>,
    /// For output of the last run, which of the lines that it printed this is, or is a part of.
    pub printed: Option<u32>,
}

#[derive(Default)]
struct Lines {
    kept: VecDeque<(Tone, u32, String)>,
    printed: u32,
    bytes: usize,
    dropped: usize,
    /// How many lines, dropped or not, are from before the last run.
    earlier: usize,
    /// By the line's number since the console was cleared.
    locations: BTreeMap<usize, Location>,
    /// Whether further output continues the last line.
    is_open: bool,
}

impl Lines {
    fn append(&mut self, tone: Tone, text: &str) {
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
}

#[derive(Clone, Copy)]
pub struct Console {
    lines: RwSignal<Lines>,
    /// What the program last gave to `status()`.
    pub status: RwSignal<String>,
}

impl Console {
    pub(crate) fn new() -> Self {
        Self { lines: RwSignal::default(), status: RwSignal::default() }
    }

    pub fn show(self, channel: Channel, text: &str) {
        match channel {
            Channel::Output => self.print(Tone::Output, text),
            Channel::Note => self.print(Tone::Note, text),
            Channel::Warning => self.print(Tone::Warning, text),
            Channel::Status => self.status.set(text.to_owned()),
        }
    }

    /// Output is a stream; the other tones take one message a call.
    pub fn print(self, tone: Tone, text: &str) {
        self.lines.write().append(tone, text);
    }

    /// With a location, the message's first line leads there.
    pub fn error(self, text: &str, location: Option<Location>) {
        let mut lines = self.lines.write();
        let number = lines.dropped + lines.kept.len();
        lines.locations.extend(location.map(|location| (number, location)));
        lines.append(Tone::Error, text);
    }

    pub fn clear(self) {
        self.lines.set(Lines::default());
        self.status.set(String::new());
    }

    /// Starts a run below what is there. Its printed lines count from 0.
    pub fn begin_run(self, heading: &str) {
        let mut lines = self.lines.write();
        lines.append(Tone::Note, heading);
        (lines.printed, lines.earlier) = (0, lines.dropped + lines.kept.len());
    }

    /// Like [`Console::clear`], for a run that may go on printing.
    pub fn wipe(self) {
        self.lines.update(|lines| *lines = Lines { printed: lines.printed, ..Lines::default() });
    }

    pub fn line_count(self) -> usize {
        self.lines.read().kept.len()
    }

    pub fn dropped_count(self) -> usize {
        self.lines.read().dropped
    }

    pub fn line(self, index: usize) -> Option<Line> {
        let lines = self.lines.read();
        let (tone, printed, text) = lines.kept.get(index)?.clone();
        let number = lines.dropped + index;
        let printed = (tone == Tone::Output && number >= lines.earlier).then_some(printed);
        Some(Line { tone, text, printed, location: lines.locations.get(&number).cloned() })
    }

    /// Long lines of output are whole again.
    pub fn text(self) -> String {
        let (mut text, mut last) = (String::new(), None);
        for (tone, printed, line) in &self.lines.read_untracked().kept {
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
