//! One file as part of its program, and the problems of that program.

use std::cell::OnceCell;
use std::ops::{self, RangeInclusive};

use eyrie_compiler::{FileId, Location, Source, Unit};
use eyrie_host::Host;
use eyrie_syntax::Span;

use crate::assistant::format;
use crate::clean_functions::SkippedFunction;
use crate::design_names::DesignNames;
use crate::lint::{Finding, Verdict, check};
use crate::{Edit, Fix, Place, Position, Problem, Range};

/// A file that can be asked about.
pub struct File<'a> {
    pub(crate) host: &'a dyn Host,
    pub(crate) unit: &'a Unit,
    pub(crate) id: FileId,
    pub(crate) source: &'a Source,
    pub(crate) designs: &'a DesignNames,
    pub(crate) skipped: &'a [SkippedFunction],
    pub(crate) verdict: &'a OnceCell<Verdict>,
}

impl File<'_> {
    /// The program's files, the main one first.
    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.unit.sources.iter().map(|source| source.path.as_str())
    }

    fn findings(&self) -> &[Finding] {
        &self.verdict.get_or_init(|| check(self.unit, self.skipped)).findings
    }

    /// Those of the whole program: errors first, and this file's before the others'.
    pub fn problems(&self) -> Vec<Problem> {
        let mut findings: Vec<_> = self.findings().iter().collect();
        findings.sort_by_key(|finding| (finding.diagnostic.severity, finding.file != self.id));
        let problems = findings.into_iter().map(|Finding { file, diagnostic, is_unused }| {
            let source = &self.unit.sources[*file as usize];
            Problem {
                path: source.path.clone(),
                range: range(source, diagnostic.span),
                character: source
                    .lines
                    .locate(&source.text, diagnostic.span.start)
                    .1
                    .chars()
                    .count() as u32,
                is_error: diagnostic.is_error(),
                is_unused: *is_unused,
                message: diagnostic.message.clone(),
                hint: diagnostic.hint.clone(),
            }
        });
        problems.collect()
    }

    /// For the problems on a line, the nearest first.
    pub fn fixes(&self, at: Position) -> Vec<Fix> {
        let own = self.findings().iter().filter(|finding| finding.file == self.id);
        let mut fixes: Vec<_> = own
            .filter_map(|Finding { diagnostic, .. }| {
                let (fix, range) = (diagnostic.fix.as_ref()?, self.range(diagnostic.span));
                let title = match (fix.span.text(&self.source.text), fix.replacement.as_str()) {
                    ("", new) => format!("Insert '{new}'"),
                    (old, "") => format!("Remove '{}'", old.trim()),
                    (_, new) => format!("Change to '{new}'"),
                };
                let edit = Edit {
                    path: self.source.path.clone(),
                    range: self.range(fix.span),
                    text: fix.replacement.clone(),
                };
                (range.start.line..=range.end.line).contains(&at.line).then_some(Fix {
                    title,
                    range,
                    edit,
                })
            })
            .collect();
        fixes.sort_by_key(|fix| {
            fix.range
                .start
                .column
                .saturating_sub(at.column)
                .max(at.column.saturating_sub(fix.range.end.column))
        });
        fixes
    }

    /// The whole new text, or why there is none.
    pub fn format(&self) -> Result<String, String> {
        format(&self.source.path, &self.source.text).map_err(|refusal| refusal.to_string())
    }

    /// A position past the end of its line means that end.
    pub(crate) fn offset(&self, at: Position) -> u32 {
        let Source { text, lines, .. } = self.source;
        let Some(start) = lines.line_start(at.line) else { return text.len() as u32 };
        let mut units = 0;
        let before = lines.line_text(text, at.line).chars().take_while(|character| {
            units += character.len_utf16() as u32;
            units <= at.column
        });
        start + before.map(char::len_utf8).sum::<usize>() as u32
    }

    pub(crate) fn range(&self, span: Span) -> Range {
        range(self.source, span)
    }

    pub(crate) fn text(&self, span: Span) -> &str {
        span.text(&self.source.text)
    }
}

fn range(source: &Source, span: Span) -> Range {
    let position = |offset| {
        let (line, before) = source.lines.locate(&source.text, offset);
        Position { line, column: utf16_length(before) }
    };
    Range { start: position(span.start), end: position(span.end) }
}

/// Lines past the end of the file start beyond every offset.
pub(crate) fn bytes_of(source: &Source, lines: &RangeInclusive<u32>) -> ops::Range<u32> {
    let start_of = |line| source.lines.line_start(line).unwrap_or(u32::MAX);
    start_of(*lines.start())..start_of(lines.end().saturating_add(1))
}

pub(crate) fn utf16_length(text: &str) -> u32 {
    (if text.is_ascii() { text.len() } else { text.encode_utf16().count() }) as u32
}

pub(crate) fn place(unit: &Unit, location: Location) -> Place {
    let source = &unit.sources[location.file as usize];
    Place { path: source.path.clone(), range: range(source, location.span) }
}
