//! The lines in which two texts differ.

use imara_diff::{Algorithm, Diff, InternedInput};

/// Unchanged lines shown on each side of a change.
const CONTEXT: u32 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Same,
    Added,
    Removed,
    /// Stands for this many unchanged lines.
    Skipped(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DiffLine {
    pub change: Change,
    /// Where the line is, or would be, in the earlier text. Lines count from 0.
    pub before: u32,
    pub after: u32,
}

#[derive(Clone, Debug, Default)]
pub struct LineDiff {
    /// Empty if the texts are the same.
    pub lines: Vec<DiffLine>,
    pub added: u32,
    pub removed: u32,
}

impl LineDiff {
    pub fn new(before: &str, after: &str) -> Self {
        let input = InternedInput::new(before, after);
        // This Myers has heuristics that keep it fast on texts with little in common.
        let mut diff = Diff::compute(Algorithm::Myers, &input);
        diff.postprocess_lines(&input);
        let (added, removed) = (diff.count_additions(), diff.count_removals());
        let mut result = Self { lines: Vec::new(), added, removed };
        let mut at = (0, 0);
        for hunk in diff.hunks() {
            result.unchanged(at, hunk.before.start - at.0, CONTEXT);
            let line = |change, before, after| DiffLine { change, before, after };
            let (old, new) = (hunk.before, hunk.after);
            result.lines.extend(old.clone().map(|before| line(Change::Removed, before, new.start)));
            result.lines.extend(new.clone().map(|after| line(Change::Added, old.end, after)));
            at = (old.end, new.end);
        }
        if !result.lines.is_empty() {
            result.unchanged(at, input.before.len() as u32 - at.0, 0);
        }
        result
    }

    /// Adds a run of equal lines, of which the last `tail` lead up to a change.
    fn unchanged(&mut self, (before, after): (u32, u32), count: u32, tail: u32) {
        let head = if self.lines.is_empty() { 0 } else { CONTEXT.min(count) };
        let line =
            |change, offset| DiffLine { change, before: before + offset, after: after + offset };
        let skipped = count.saturating_sub(head + tail);
        self.lines.extend((0..head).map(|offset| line(Change::Same, offset)));
        self.lines.extend((skipped > 0).then(|| line(Change::Skipped(skipped), head)));
        self.lines.extend((head + skipped..count).map(|offset| line(Change::Same, offset)));
    }
}
