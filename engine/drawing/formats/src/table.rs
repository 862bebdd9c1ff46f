//! Text with separators as a table.

use std::cmp::Ordering;
use std::collections::HashMap;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};
use eyrie_text::natural_cmp;

/// The separators that are tried first; of two that fit equally well, the earlier wins.
const USUAL: &[u8] = b"\t;,|";
/// Tried only in a file that is named like a table.
const UNUSUAL: &[u8] = b":!~^#@$&*/\\";
const SAMPLE_BYTES: usize = 32 * 1024;
/// The cells beyond this many in a row stay together in its last one.
const MAX_COLUMNS: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// An ASCII character. Cells may be quoted.
    Byte(u8),
    /// Any run of blanks and tabs.
    Blanks,
}

impl Separator {
    /// The separator of a file that is known to be a table.
    pub fn guess(text: &str) -> Self {
        let fitting =
            |separators, least| best_fit(text, separators, least).map(|fit| fit.separator);
        let blanks = Some(Self::Blanks).filter(|blanks| fit(text, *blanks).share >= 0.5);
        declared(text)
            .or_else(|| fitting(USUAL, 0.5))
            .or_else(|| fitting(UNUSUAL, 0.8))
            .or(blanks)
            .or_else(|| fitting(USUAL, 0.0))
            .unwrap_or(Self::Byte(b','))
    }
}

/// Whether the text alone shows that it is a table.
pub(crate) fn looks_like_table(text: &str) -> bool {
    let is_convincing = |fit: Fit| fit.columns >= 3 && fit.rows >= 3;
    declared(text).is_some() || best_fit(text, USUAL, 0.9).is_some_and(is_convincing)
}

/// Spreadsheets read a first line such as `sep=;`.
fn declared(text: &str) -> Option<Separator> {
    match text.lines().next()?.strip_prefix("sep=")?.as_bytes() {
        [byte] => Some(Separator::Byte(*byte)),
        _ => None,
    }
}

struct Fit {
    separator: Separator,
    /// The most frequent number of cells, above one.
    columns: usize,
    /// How many rows have that number, and their share of all rows.
    rows: usize,
    share: f64,
}

fn best_fit(text: &str, separators: &[u8], least_share: f64) -> Option<Fit> {
    let sample = start_of(text, SAMPLE_BYTES);
    let present = separators.iter().rev().filter(|byte| sample.as_bytes().contains(byte));
    let fits = present.map(|byte| fit(sample, Separator::Byte(*byte)));
    fits.filter(|fit| fit.share > least_share)
        .max_by(|one, other| one.share.total_cmp(&other.share))
}

fn fit(text: &str, separator: Separator) -> Fit {
    let sample = Table::split(start_of(text, SAMPLE_BYTES), separator);
    let (columns, rows) = sample.usual_width();
    Fit { separator, columns, rows, share: rows as f64 / sample.row_ends.len().max(1) as f64 }
}

/// The whole lines within the first `bytes` bytes, or the start of a longer first line.
pub(crate) fn start_of(text: &str, bytes: usize) -> &str {
    if text.len() <= bytes {
        return text;
    }
    let start = &text[..text.floor_char_boundary(bytes)];
    start.rsplit_once('\n').map_or(start, |(lines, _)| lines)
}

#[derive(Clone, Debug, Default)]
pub struct Table {
    /// All cells, end to end.
    text: String,
    cell_ends: Vec<u32>,
    row_ends: Vec<u32>,
    /// The line of the file on which each row starts.
    row_lines: Vec<u32>,
    columns: usize,
    /// The row that names the columns. The ones above it are the preamble.
    heading: Option<usize>,
    /// The rows of data, in the order shown.
    order: Vec<u32>,
}

impl Table {
    pub fn parse(text: &str, separator: Separator) -> Self {
        // The declaration's line end stays, so that lines count as in the file.
        let body = &text[declared(text).and(text.find('\n')).unwrap_or(0)..];
        let mut table = Self::split(body, separator);
        let width = table.usual_width().0.max(1);
        let rows = 0..table.row_ends.len();
        let is_full = |row: &usize| {
            let named = table.cells(*row).filter(|cell| !cell.is_empty()).count();
            table.cells(*row).count() + 1 >= width && named * 2 > width
        };
        let first = rows.clone().take(40).find(is_full);
        let first = first.filter(|_| width > 2).unwrap_or(0);
        let names_columns = table.cells(first).all(|cell| quantity(cell).is_none());
        table.heading = Some(first).filter(|_| names_columns && !rows.is_empty());
        table.columns = rows.map(|row| table.cells(row).count()).max().unwrap_or(0);
        table.sort(None);
        table
    }

    fn split(text: &str, separator: Separator) -> Self {
        // Cells are found by 32-bit offsets.
        let text = start_of(text, (u32::MAX / 2) as usize);
        let mut table = Self::default();
        let Separator::Byte(byte) = separator else {
            for (line, number) in text.lines().zip(0..).filter(|line| !line.0.trim().is_empty()) {
                line.split_whitespace().for_each(|cell| table.push(cell, ' '));
                table.end_row(number);
            }
            return table;
        };
        let mut reader = ReaderBuilder::new().delimiter(byte).build();
        let (mut rest, mut cell, mut buffer) = (text.as_bytes(), Vec::new(), [0; 1024]);
        // The reader passes over empty lines as it starts a row.
        let line_of_row = |reader: &Reader, rest: &[u8]| {
            reader.line() as u32 - 1 + rest.iter().take_while(|byte| **byte == b'\n').count() as u32
        };
        let mut line = line_of_row(&reader, rest);
        loop {
            let (result, read, written) = reader.read_field(rest, &mut buffer);
            rest = &rest[read..];
            cell.extend_from_slice(&buffer[..written]);
            match result {
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => {}
                ReadFieldResult::Field { record_end } => {
                    table.push(&String::from_utf8_lossy(&cell), char::from(byte));
                    cell.clear();
                    if record_end {
                        table.end_row(line);
                        line = line_of_row(&reader, rest);
                    }
                }
                ReadFieldResult::End => return table,
            }
        }
    }

    fn push(&mut self, cell: &str, separator: char) {
        let row_start = self.row_ends.last().map_or(0, |end| *end as usize);
        if self.cell_ends.len() - row_start == MAX_COLUMNS {
            self.cell_ends.pop();
            self.text.push(separator);
        }
        self.text.push_str(cell.trim());
        self.cell_ends.push(self.text.len() as u32);
    }

    /// A row with nothing in it is dropped.
    fn end_row(&mut self, line: u32) {
        let first = self.row_ends.last().map_or(0, |end| *end as usize);
        if span(&self.cell_ends, first).start == self.text.len() {
            self.cell_ends.truncate(first);
        } else {
            self.row_ends.push(self.cell_ends.len() as u32);
            self.row_lines.push(line);
        }
    }

    fn cell_range(&self, row: usize) -> std::ops::Range<usize> {
        span(&self.row_ends, row)
    }

    fn cells(&self, row: usize) -> impl Iterator<Item = &str> {
        self.cell_range(row).map(|cell| &self.text[span(&self.cell_ends, cell)])
    }

    fn cell(&self, row: usize, column: usize) -> &str {
        self.cell_range(row).nth(column).map_or("", |cell| &self.text[span(&self.cell_ends, cell)])
    }

    /// The most frequent number of cells above one, and how many of the first rows have it.
    fn usual_width(&self) -> (usize, usize) {
        let mut counts = HashMap::new();
        let widths = (0..self.row_ends.len().min(1000)).map(|row| self.cell_range(row).len());
        widths.filter(|width| *width > 1).for_each(|width| *counts.entry(width).or_insert(0) += 1);
        counts.into_iter().max_by_key(|(width, rows)| (*rows, *width)).unwrap_or((0, 0))
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    /// The number of rows of data.
    pub fn rows(&self) -> usize {
        self.order.len()
    }

    /// The lines above the heading, such as a title and a date.
    pub fn preamble(&self) -> Vec<String> {
        let line = |row| self.cells(row).collect::<Vec<_>>().join(" ").trim_end().to_owned();
        (0..self.heading.unwrap_or(0)).map(line).collect()
    }

    /// The names of the columns; none if the file starts with data.
    pub fn heading(&self) -> impl Iterator<Item = &str> {
        self.heading.into_iter().flat_map(|row| self.cells(row))
    }

    /// The cells of a row of data, counted in the current order.
    pub fn row(&self, index: usize) -> impl Iterator<Item = &str> {
        self.order.get(index).into_iter().flat_map(|row| self.cells(*row as usize))
    }

    /// The line of the file, from 0, on which a row of data starts.
    pub fn line(&self, index: usize) -> Option<u32> {
        self.row_lines.get(*self.order.get(index)? as usize).copied()
    }

    /// Orders the rows by a column, descending if asked, or as in the file. Numbers come first
    /// and by value, `R2` comes before `R10`, and equal rows keep their order.
    pub fn sort(&mut self, by: Option<(usize, bool)>) {
        let rows = self.heading.map_or(0, |row| row as u32 + 1)..self.row_ends.len() as u32;
        let Some((column, descending)) = by else {
            self.order = rows.collect();
            return;
        };
        let key = |row: u32| {
            let cell = self.cell(row as usize, column);
            (quantity(cell), cell, row)
        };
        let mut keys: Vec<_> = rows.map(key).collect();
        keys.sort_by(|one, other| {
            let order = match (one.0, other.0) {
                (Some(one), Some(other)) => one.total_cmp(&other),
                (Some(_), None) => Ordering::Less,
                (None, Some(_)) => Ordering::Greater,
                (None, None) => natural_cmp(one.1, other.1),
            };
            if descending { order.reverse() } else { order }
        });
        self.order = keys.into_iter().map(|key| key.2).collect();
    }
}

fn span(ends: &[u32], index: usize) -> std::ops::Range<usize> {
    let end = |index: usize| ends.get(index).map_or(0, |end| *end as usize);
    index.checked_sub(1).map_or(0, end)..end(index)
}

/// A cell as a number, which may have a decimal comma.
pub(crate) fn quantity(cell: &str) -> Option<f64> {
    if !cell.starts_with(|first: char| first.is_ascii_digit() || "+-.".contains(first)) {
        return None;
    }
    let value = cell.parse().or_else(|_| cell.replacen(',', ".", 1).parse());
    value.ok().filter(|value: &f64| value.is_finite())
}
