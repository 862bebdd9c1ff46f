//! Each feature, asked about a text in which `‸` marks the cursor.

#![cfg(test)]

mod completion;
mod edits;
mod formatting;
mod help;
mod navigation;
mod problems;
mod robustness;
mod structure;

use eyrie_host::MemoryHost;
use eyrie_ide::{Edit, File, Ide, Position, Range};

const MAIN: &str = "/ulp/main.ulp";
const BOARD: &str = "/blinker.brd";

struct Project {
    host: MemoryHost,
    /// The file with the cursor, or else the first.
    path: String,
    cursor: Position,
    designs: Vec<String>,
}

fn program(text: &str) -> Project {
    project(&[(MAIN, text)])
}

fn project(files: &[(&str, &str)]) -> Project {
    let mut project = Project {
        host: MemoryHost::default(),
        path: files[0].0.to_owned(),
        cursor: Position::default(),
        designs: Vec::new(),
    };
    for &(path, text) in files {
        if let Some((before, _)) = text.split_once('‸') {
            (project.path, project.cursor) = (path.to_owned(), end_of(before));
        }
        project.host.insert(path, text.replace('‸', ""));
    }
    project
}

fn end_of(text: &str) -> Position {
    let last_line = text.rsplit('\n').next().unwrap_or_default();
    Position {
        line: text.matches('\n').count() as u32,
        column: last_line.encode_utf16().count() as u32,
    }
}

impl Project {
    fn with_board(mut self) -> Self {
        self.host.insert(BOARD, include_bytes!("../../../../../../public/samples/blinker.brd"));
        self.designs.push(BOARD.to_owned());
        self
    }

    fn ask<T>(&self, question: impl FnOnce(&File, Position) -> T) -> T {
        let mut ide = Ide::default();
        ide.use_designs(&self.host, &self.designs);
        question(&ide.file(&self.host, &self.path).expect("the file exists"), self.cursor)
    }

    fn text(&self, path: &str) -> String {
        eyrie_text::decode(&eyrie_host::Host::read(&self.host, path).expect("the file exists")).text
    }

    fn bytes_of(&self, path: &str, range: Range) -> std::ops::Range<usize> {
        let text = self.text(path);
        let offset = |at| {
            (0..=text.len()).find(|&end| text.get(..end).is_some_and(|before| end_of(before) == at))
        };
        offset(range.start).expect("the start is in the text")
            ..offset(range.end).expect("the end is in the text")
    }

    fn text_at(&self, path: &str, range: Range) -> String {
        self.text(path)[self.bytes_of(path, range)].to_owned()
    }

    /// The edits must be in order.
    fn edited(&self, path: &str, edits: &[Edit]) -> String {
        let mut text = self.text(path);
        for edit in edits.iter().rev().filter(|edit| edit.path == path) {
            text.replace_range(self.bytes_of(path, edit.range), &edit.text);
        }
        text
    }
}
