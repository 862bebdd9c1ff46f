//! Runs a pattern over a text. No fork is tried twice in the same state, which bounds the time.

use std::collections::HashSet;
use std::ops::Range;

use super::parse::{Anchor, is_word};
use super::{Instruction, Pattern};

/// One search cannot be paused, so it is ended after this many instructions.
const MAX_STEPS: usize = 100_000_000;
/// The most words that one search may keep for its bookkeeping.
const MAX_MEMORY: usize = 8 << 20;

#[derive(Debug, PartialEq, Eq)]
pub struct TooMuchWork;

pub struct Search<'a> {
    pattern: &'a Pattern,
    text: &'a str,
    pub steps: usize,
}

/// Where each group starts and ends. Empty unless the pattern refers back to one.
type Marks = Box<[usize]>;

#[derive(Default)]
struct Attempts {
    origin: usize,
    /// One bit for each fork at each position from `origin`.
    tried: Vec<u64>,
    tried_with_marks: HashSet<(usize, usize, Marks)>,
    waiting: Vec<(usize, usize, Marks)>,
}

impl Attempts {
    fn is_new(&mut self, fork: usize, forks: usize, at: usize, marks: &Marks) -> bool {
        if !marks.is_empty() {
            return self.tried_with_marks.insert((fork, at, marks.clone()));
        }
        let bit = (at - self.origin) as u64 * forks as u64 + fork as u64;
        let (word, mask) = ((bit / 64).min(MAX_MEMORY as u64) as usize, 1 << (bit % 64));
        if word >= self.tried.len() {
            self.tried.resize(word + 1, 0);
        }
        let is_new = self.tried[word] & mask == 0;
        self.tried[word] |= mask;
        is_new
    }

    fn memory(&self, marks: usize) -> usize {
        self.tried.len() + (self.tried_with_marks.len() + self.waiting.len()) * (4 + marks)
    }
}

impl<'a> Search<'a> {
    pub fn new(pattern: &'a Pattern, text: &'a str) -> Self {
        Self { pattern, text, steps: 0 }
    }

    /// Positions are in bytes.
    pub fn find(&mut self, from: usize) -> Result<Option<Range<usize>>, TooMuchWork> {
        let marks = if self.pattern.has_references { 2 * self.pattern.groups } else { 0 };
        let mut attempts = Attempts { origin: from, ..Attempts::default() };
        for start in (from..=self.text.len()).filter(|at| self.text.is_char_boundary(*at)) {
            match self.pattern.code.first() {
                Some(Instruction::Anchor(Anchor::Start)) if start > 0 => break,
                Some(Instruction::Character(first)) if self.code_at(start) != Some(*first) => {
                    self.steps += 1;
                    continue;
                }
                _ => attempts.waiting.push((0, start, vec![0; marks].into())),
            }
            if let Some(end) = self.longest(&mut attempts)? {
                return Ok(Some(start..end));
            }
        }
        Ok(None)
    }

    /// The furthest end that any of the waiting attempts reaches.
    fn longest(&mut self, attempts: &mut Attempts) -> Result<Option<usize>, TooMuchWork> {
        let mut best = None;
        while let Some((mut next, mut at, mut marks)) = attempts.waiting.pop() {
            loop {
                self.steps += 1;
                if self.steps > MAX_STEPS {
                    return Err(TooMuchWork);
                }
                next += 1;
                match &self.pattern.code[next - 1] {
                    Instruction::Character(code) if self.code_at(at) == Some(*code) => {
                        at = self.text.ceil_char_boundary(at + 1);
                    }
                    Instruction::Set(set) => {
                        self.steps += set.size() - 1;
                        if !self.code_at(at).is_some_and(|code| set.contains(code)) {
                            break;
                        }
                        at = self.text.ceil_char_boundary(at + 1);
                    }
                    Instruction::Anchor(anchor) if self.holds(*anchor, at) => {}
                    Instruction::Character(_) | Instruction::Anchor(_) => break,
                    Instruction::Jump(target) => next = *target,
                    Instruction::Fork { other, number } => {
                        let is_new = attempts.is_new(*number, self.pattern.forks, at, &marks);
                        if attempts.memory(marks.len()) > MAX_MEMORY {
                            return Err(TooMuchWork);
                        } else if !is_new {
                            break;
                        }
                        attempts.waiting.push((*other, at, marks.clone()));
                    }
                    Instruction::Mark(index) => {
                        if let Some(mark) = marks.get_mut(*index) {
                            *mark = at;
                        }
                    }
                    Instruction::Reference(group) => {
                        let earlier = self.text.get(marks[2 * group]..marks[2 * group + 1]);
                        let earlier = earlier.unwrap_or_default();
                        self.steps += earlier.len();
                        if !self.text[at..].starts_with(earlier) {
                            break;
                        }
                        at += earlier.len();
                    }
                    Instruction::Lookahead { wanted, after } => {
                        let waiting = vec![(next, at, marks.clone())];
                        let mut inner = Attempts { origin: at, waiting, ..Attempts::default() };
                        if self.longest(&mut inner)?.is_some() != *wanted {
                            break;
                        }
                        next = *after;
                    }
                    Instruction::Match => {
                        best = best.max(Some(at));
                        break;
                    }
                }
            }
        }
        Ok(best)
    }

    fn code_at(&self, at: usize) -> Option<u32> {
        self.text[at..].chars().next().map(u32::from)
    }

    fn holds(&self, anchor: Anchor, at: usize) -> bool {
        match anchor {
            Anchor::Start => at == 0,
            Anchor::End => at == self.text.len(),
            Anchor::WordEdge(wanted) => {
                let before = self.text[..at].chars().next_back().map(u32::from);
                (before.is_some_and(is_word) != self.code_at(at).is_some_and(is_word)) == wanted
            }
        }
    }
}
