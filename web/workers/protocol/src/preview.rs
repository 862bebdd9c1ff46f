//! The service that reads one written file for its preview.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::Service;
use crate::view::Blob;

/// Rows are fetched this many at a time.
pub const CHUNK_ROWS: usize = 200;

pub struct PreviewService;

impl Service for PreviewService {
    const NAME: &'static str = "preview";
    const BINARY: &'static str = "preview";

    type Request = Request;
    type Reply = Reply;
    type Event = ();

    /// The few files that it needs come with the requests.
    fn mirrors(_path: &str, _size: usize) -> bool {
        false
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct File(#[serde(with = "eyrie_host::shared_bytes")] pub Arc<Vec<u8>>);

/// Each but the first two is about the file that was opened last.
#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    Open {
        name: String,
        file: File,
    },
    /// The design whose parts a table may name.
    UseDesign(Option<File>),
    /// One part of the text; a long one has several.
    Text {
        part: usize,
        indents_json: bool,
    },
    /// The file as a page for a sandboxed frame.
    Page,
    Table {
        separator: Option<char>,
        sort: Option<Sort>,
    },
    /// By chunk, rows of the last table or comparison.
    Rows(usize),
    /// With the unit to use if the file states none.
    Drawing(Option<Unit>),
    Compare(File),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Opened(Opened),
    Done,
    Text {
        text: String,
        parts: usize,
        lines_before: u32,
    },
    Page {
        html: String,
        is_cut: bool,
    },
    Table(TableHead),
    Rows(Vec<Row>),
    Drawing {
        /// Serialised, as the page only hands it on to the canvas's worker.
        scene: Blob,
        notes: Vec<String>,
        assumed_unit: Option<Unit>,
    },
    Compared {
        added: u32,
        removed: u32,
        rows: usize,
    },
    /// Why there is nothing to show.
    Refused(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    /// Such as `Gerber`.
    pub format: String,
    /// The best comes first.
    pub views: Vec<View>,
    /// Empty unless it is an image.
    pub media_type: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum View {
    Drawing,
    Table,
    Page,
    Image,
    Json,
    Text,
    Hex,
    Comparison,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sort {
    pub column: usize,
    pub descending: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Unit {
    Millimetre,
    Inch,
    Mil,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TableHead {
    /// A blank stands for any run of blanks.
    pub separator: char,
    pub preamble: String,
    /// Each with its width in characters.
    pub columns: Vec<(String, usize)>,
    pub rows: usize,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Row {
    /// Where it starts in the file, from 0.
    pub line: u32,
    /// A row of a comparison has four: its line numbers before and after, a sign, and the line.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Cell {
    pub text: String,
    /// The parts of the design that it names.
    pub parts: Vec<String>,
}
