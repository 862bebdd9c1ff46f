//! Tables and comparisons, which stay here while the page fetches the rows in sight.

use eyrie_formats::{Change, LineDiff, PartNames, Separator, Table, is_binary};
use eyrie_protocol::preview::{CHUNK_ROWS, Cell, Reply, Row, Sort, TableHead};

/// What a cell or line shows beyond this is cut off.
const MAX_CELL_BYTES: usize = 2000;
const MAX_WIDTH: usize = 44;

#[derive(Default)]
pub enum Rows {
    #[default]
    None,
    Table(Table, Separator),
    Comparison {
        diff: LineDiff,
        previous: String,
        /// Where each line starts, before and after.
        starts: [Vec<usize>; 2],
    },
}

impl Rows {
    pub fn table(&mut self, text: &str, separator: Option<char>, sort: Option<Sort>) -> Reply {
        let separator = match separator {
            Some(' ') => Separator::Blanks,
            Some(letter) if letter.is_ascii() => Separator::Byte(letter as u8),
            _ => Separator::guess(text),
        };
        let mut table = match std::mem::take(self) {
            Self::Table(table, known) if known == separator => table,
            _ => Table::parse(text, separator),
        };
        table.sort(None);
        let mut columns: Vec<_> = table.heading().map(|name| (shortened(name), 0)).collect();
        columns.extend((columns.len()..table.columns()).map(|index| ((index + 1).to_string(), 0)));
        for (name, width) in &mut columns {
            // With room for the arrow that shows the order.
            *width = (name.chars().count() + 2).min(MAX_WIDTH);
        }
        let sample =
            (0..table.rows()).step_by(1 + table.rows() / 1000).chain(table.rows().checked_sub(1));
        for row in sample {
            for ((_, width), cell) in columns.iter_mut().zip(table.row(row)) {
                *width = cell.chars().take(MAX_WIDTH).count().max(*width);
            }
        }
        table.sort(sort.map(|sort| (sort.column, sort.descending)));
        let head = TableHead {
            separator: if let Separator::Byte(byte) = separator { byte.into() } else { ' ' },
            preamble: shortened(&table.preamble().join("\n")),
            columns,
            rows: table.rows(),
        };
        *self = Self::Table(table, separator);
        Reply::Table(head)
    }

    pub fn compare(&mut self, previous: &[u8], bytes: &[u8], text: &str) -> Reply {
        if previous == bytes {
            return Reply::Compared { added: 0, removed: 0, rows: 0 };
        }
        if is_binary(previous) || is_binary(bytes) {
            let same = previous.iter().zip(bytes).take_while(|(one, other)| one == other).count();
            let (before, after) = (previous.len(), bytes.len());
            return Reply::Refused(format!(
                "The files are not text. They first differ at byte {same}; the size was {before} bytes and is {after}."
            ));
        }
        let previous = eyrie_text::decode(previous).text;
        let diff = LineDiff::new(&previous, text);
        if diff.lines.is_empty() {
            return Reply::Refused(
                "The lines are the same. Only their ends or the encoding differ.".into(),
            );
        }
        let reply =
            Reply::Compared { added: diff.added, removed: diff.removed, rows: diff.lines.len() };
        let starts = [&*previous, text].map(|text| {
            [0].into_iter().chain(text.match_indices('\n').map(|(end, _)| end + 1)).collect()
        });
        *self = Self::Comparison { diff, previous, starts };
        reply
    }

    pub fn chunk(&self, chunk: usize, text: &str, parts: &PartNames) -> Vec<Row> {
        let rows = chunk * CHUNK_ROWS..(chunk + 1) * CHUNK_ROWS;
        match self {
            Self::None => Vec::new(),
            Self::Table(table, _) => {
                let cell = |text| Cell { text: shortened(text), parts: parts.named_in(text) };
                let row = |at| {
                    Some(Row { line: table.line(at)?, cells: table.row(at).map(cell).collect() })
                };
                rows.map_while(row).collect()
            }
            Self::Comparison { diff, previous, starts } => {
                let line = |side: usize, number: u32| {
                    let rest = &[&**previous, text][side][starts[side][number as usize]..];
                    shortened(rest.lines().next().unwrap_or(""))
                };
                let rows = rows.map_while(|row| diff.lines.get(row)).map(|row| {
                    let [before, after] = [row.before, row.after].map(|at| (at + 1).to_string());
                    let none = String::new;
                    let texts = match row.change {
                        Change::Same => [before, after, none(), line(1, row.after)],
                        Change::Added => [none(), after, "+".into(), line(1, row.after)],
                        Change::Removed => [before, none(), "-".into(), line(0, row.before)],
                        Change::Skipped(1) => {
                            [none(), none(), "…".into(), "1 unchanged line".into()]
                        }
                        Change::Skipped(count) => {
                            [none(), none(), "…".into(), format!("{count} unchanged lines")]
                        }
                    };
                    Row {
                        line: row.after,
                        cells: texts.map(|text| Cell { text, parts: Vec::new() }).into(),
                    }
                });
                rows.collect()
            }
        }
    }
}

fn shortened(text: &str) -> String {
    let start = &text[..text.floor_char_boundary(MAX_CELL_BYTES)];
    if start.len() < text.len() { format!("{start}…") } else { text.to_owned() }
}
