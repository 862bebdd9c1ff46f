//! The rows of a list: their cells, sizes and order.

use std::ops::Range;

/// In pixels; `dialogs.css` must agree.
const LINE_HEIGHT: u32 = 18;
const ROW_PADDING: u32 = 4;
/// That of a row of one line.
pub const ROW_HEIGHT: u32 = LINE_HEIGHT + ROW_PADDING;
/// A column is as wide as the widest of this many of its longest texts.
const SAMPLES: usize = 6;

#[derive(Clone, Default, PartialEq)]
pub struct Contents {
    /// A list box has none.
    pub headers: Vec<String>,
    pub rows: Vec<String>,
    pub order: Vec<u32>,
    pub sort: i32,
}

impl Contents {
    pub fn plain(rows: Vec<String>) -> Self {
        Self { order: (0..rows.len() as u32).collect(), rows, ..Self::default() }
    }

    pub fn row_at(&self, place: usize) -> Option<usize> {
        self.order.get(place).map(|row| *row as usize)
    }

    pub fn place_of(&self, row: Option<usize>) -> Option<usize> {
        row.and_then(|row| self.order.iter().position(|other| *other as usize == row))
    }

    pub fn cell(&self, row: usize, column: usize) -> &str {
        let text = self.rows.get(row).map_or("", String::as_str);
        let cell = if self.headers.is_empty() { Some(text) } else { text.split('\t').nth(column) };
        cell.unwrap_or("").trim_end_matches('\n')
    }

    pub fn columns(&self) -> Range<usize> {
        0..self.headers.len().max(1)
    }

    /// Where each shown row starts, and then where the last one ends.
    pub fn tops(&self) -> Vec<u32> {
        let mut tops = vec![0];
        for row in self.order.iter().map(|row| *row as usize) {
            let is_tall = self.rows.get(row).is_some_and(|text| text.contains('\n'));
            let columns = self.columns().take_while(|_| is_tall);
            let lines =
                columns.map(|column| self.cell(row, column).lines().count()).fold(1, usize::max);
            tops.push(
                (lines as u32 * LINE_HEIGHT + ROW_PADDING).saturating_add(tops[tops.len() - 1]),
            );
        }
        tops
    }

    pub fn longest_texts(&self, column: usize) -> String {
        let mut texts: Vec<_> = (0..self.rows.len()).map(|row| self.cell(row, column)).collect();
        if texts.len() > SAMPLES {
            texts.select_nth_unstable_by_key(SAMPLES, |text| usize::MAX - text.len());
            texts.truncate(SAMPLES);
        }
        texts.join("\n")
    }

    /// About the size that shows everything, as a style.
    pub fn wanted_size(&self) -> String {
        let width = |column: usize| {
            let heading = self.headers.get(column).map_or(0, |heading| heading.chars().count() + 3);
            self.longest_texts(column)
                .lines()
                .map(|line| line.chars().count())
                .fold(heading, usize::max)
                + 3
        };
        let height = (self.rows.len() as u32 + 2).saturating_mul(ROW_HEIGHT);
        format!("--width:{}ch;--height:{height}px", self.columns().map(width).sum::<usize>())
    }

    /// The place that a key moves to. A letter finds the next row that starts with it.
    pub fn step(&self, key: &str, from: Option<usize>, page: usize) -> Option<usize> {
        let last = self.order.len().checked_sub(1)?;
        Some(match key {
            "ArrowDown" => from.map_or(0, |at| (at + 1).min(last)),
            "ArrowUp" => from.unwrap_or(0).saturating_sub(1),
            "PageDown" => (from.unwrap_or(0) + page).min(last),
            "PageUp" => from.unwrap_or(0).saturating_sub(page),
            "Home" => 0,
            "End" => last,
            " " => from.unwrap_or(0),
            _ if key.chars().count() == 1 => {
                let (start, letter) = (from.map_or(0, |at| at + 1), key.to_lowercase());
                let text = |at: usize| self.cell(self.order[at] as usize, 0).to_lowercase();
                (start..=last)
                    .chain(0..start.min(last))
                    .find(|at| text(*at).starts_with(&letter))?
            }
            _ => return None,
        })
    }
}
