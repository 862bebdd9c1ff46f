//! Remembers which call printed each line, and which object the program was visiting then.

use std::hash::BuildHasher;

use eyrie_compiler::Unit;
use eyrie_language::WrittenFile;
use eyrie_language::debug::{Printed, Progress, Traced};
use eyrie_vm::Address;
use rustc_hash::FxBuildHasher;

use super::visits::{Visit, Visits};
use crate::call::Call;
use crate::state::State;

/// Of lines and commands together. Output past this is not traced.
const MAX_MARKS: usize = 2_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stream {
    Console,
    /// An index into [`Run::written`](crate::Run::written).
    File(usize),
}

#[derive(Default)]
pub(crate) struct Trace {
    console: Lines,
    files: Vec<Lines>,
    /// The `sprintf` calls that made what looks like a command, by that command's hash.
    commands: Vec<(u32, Mark)>,
    exit: Option<Mark>,
    visits: Visits,
    count: usize,
}

#[derive(Default)]
struct Lines {
    /// Each holds from its line until the next mark's.
    marks: Vec<(u32, Mark)>,
    current: u32,
    is_begun: bool,
}

#[derive(Clone, Copy, PartialEq)]
struct Mark {
    address: Address,
    visit: Visit,
}

impl Trace {
    pub(super) fn after(progress: Progress) -> Self {
        let (current, is_begun) = (progress.line, progress.is_mid_line);
        let console = Lines { marks: Vec::new(), current, is_begun };
        Self { console, count: progress.marks, ..Self::default() }
    }

    pub(super) fn progress(&self) -> Progress {
        let mut progress = Progress::default();
        (progress.line, progress.is_mid_line) = (self.console.current, self.console.is_begun);
        progress.marks = self.count;
        progress
    }

    pub(super) fn find(
        &self,
        unit: &Unit,
        written: &[WrittenFile],
        printed: &Printed,
    ) -> Option<Traced> {
        let mark = match printed {
            Printed::Console { line } => self.console.find(*line),
            Printed::File { path, line } => {
                let file = written.iter().position(|file| file.path == *path)?;
                self.files.get(file)?.find(*line)
            }
            Printed::Command { text } => {
                let wanted = command_hash(text);
                self.commands.iter().find(|it| it.0 == wanted).map(|it| it.1).or(self.exit)
            }
        }?;
        let position = unit.frame(mark.address)?.position;
        Some(Traced { position, item: self.visits.item(mark.visit) })
    }
}

impl Lines {
    fn find(&self, line: u32) -> Option<Mark> {
        let exists = line < self.current || (line == self.current && self.is_begun);
        let before = &self.marks[..self.marks.partition_point(|mark| mark.0 <= line)];
        before.last().filter(|_| exists).map(|mark| mark.1)
    }

    /// Counts the text's lines, and gives the first one that it begins.
    fn advance(&mut self, text: &str) -> Option<u32> {
        let ends = count_line_ends(text.as_bytes());
        let (first, was_begun) = (self.current, self.is_begun);
        (self.current, self.is_begun) = (first.saturating_add(ends), !text.ends_with('\n'));
        let begins_another = ends + u32::from(self.is_begun) > 1;
        if was_begun { begins_another.then_some(first.saturating_add(1)) } else { Some(first) }
    }
}

impl Trace {
    fn lines(&mut self, stream: Stream) -> &mut Lines {
        match stream {
            Stream::Console => &mut self.console,
            Stream::File(file) => &mut self.files[file],
        }
    }
}

fn command_hash(text: &str) -> u32 {
    let text = text.trim_ascii_start().as_bytes();
    let end = memchr::memchr2(b';', b'\n', text).unwrap_or(text.len());
    FxBuildHasher.hash_one(text[..end].trim_ascii_end()) as u32
}

/// Eight bytes at a time, which beats both a plain loop and a search on texts as short as a line.
fn count_line_ends(text: &[u8]) -> u32 {
    const ONES: u64 = u64::MAX / 255;
    let (words, rest) = text.as_chunks();
    let in_word = |word: &[u8; 8]| {
        let different = u64::from_ne_bytes(*word) ^ (ONES * u64::from(b'\n'));
        let is_same = !(((different & (ONES * 127)) + ONES * 127) | different) >> 7 & ONES;
        (is_same.wrapping_mul(ONES) >> 56) as u32
    };
    let in_rest = rest.iter().filter(|byte| **byte == b'\n').count() as u32;
    words.iter().map(in_word).sum::<u32>() + in_rest
}

/// The trace, if there is one, and a mark for this call.
#[inline]
fn mark<'a>(call: &'a mut Call) -> Option<(&'a mut Trace, Mark)> {
    let State { trace: Some(trace), unit, objects, world, .. } = call.state else { return None };
    let address = call.frames.addresses().next()?;
    let visit = trace.visits.now(&unit.index, objects, world, call.frames);
    Some((trace, Mark { address, visit }))
}

pub(crate) fn note_open(call: &mut Call, file: usize, appends: bool) {
    let Some(trace) = &mut call.state.trace else { return };
    if file >= trace.files.len() {
        trace.files.resize_with(file + 1, Lines::default);
        let old = call.host.read(&call.state.outputs.written()[file].path).unwrap_or_default();
        trace.files[file].current = memchr::memchr_iter(b'\n', &old).count() as u32;
    } else if !appends {
        trace.files[file] = Lines::default();
    }
}

pub(crate) fn note_print(call: &mut Call, stream: Stream, text: &str) {
    if let Some(trace) = &mut call.state.trace
        && trace.count < MAX_MARKS
        && !text.is_empty()
        && let Some(line) = trace.lines(stream).advance(text)
        && let Some((trace, mark)) = mark(call)
        && trace.lines(stream).marks.last().is_none_or(|last| last.1 != mark)
    {
        trace.count += 1;
        trace.lines(stream).marks.push((line, mark));
    }
}

pub(crate) fn note_string(call: &mut Call, text: &str) {
    if call.state.trace.as_ref().is_some_and(|trace| trace.count < MAX_MARKS)
        && text.trim_ascii_end().ends_with(';')
        && let Some((trace, mark)) = mark(call)
    {
        trace.count += 1;
        trace.commands.push((command_hash(text), mark));
    }
}

pub(crate) fn note_exit(call: &mut Call) {
    if let Some((trace, mark)) = mark(call) {
        trace.exit = Some(mark);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn line_ends_are_counted_among_any_bytes() {
        for other in (0..=255).filter(|byte| *byte != b'\n') {
            for pattern in 0..1u32 << 10 {
                let byte = |at: u32| if pattern >> at & 1 == 1 { b'\n' } else { other };
                let text: Vec<u8> = (0..10).map(byte).collect();
                assert_eq!(super::count_line_ends(&text), pattern.count_ones());
            }
        }
    }
}
