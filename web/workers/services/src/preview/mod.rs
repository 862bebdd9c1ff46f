//! Reads written files for their previews.

mod drawing;
mod page;
mod rows;

use std::sync::Arc;

use eyrie_design::Design;
use eyrie_formats::{Format, PartNames, detect, indent_json};
use eyrie_protocol::preview::{Opened, PreviewService, Reply, Request, View};
use eyrie_text::{Charset, Decoded, decode};

use self::rows::Rows;
use crate::{Handler, Worker};

/// The editor takes this much text without a pause that anyone notices.
const PART_BYTES: usize = 2_000_000;

/// It holds one file at a time.
#[derive(Default)]
pub struct Previewer {
    format: Option<Format>,
    bytes: Arc<Vec<u8>>,
    text: String,
    indented: Option<String>,
    parts: PartNames,
    rows: Rows,
}

impl Handler for Previewer {
    type Service = PreviewService;

    fn handle(&mut self, _: &mut Worker<PreviewService>, request: Request) -> Reply {
        let format = self.format.unwrap_or(Format::Text);
        match request {
            Request::Open { name, file } => self.open(&name, file.0),
            Request::UseDesign(file) => {
                // The canvas reports a design that cannot be read.
                let design = file.and_then(|file| Design::read(&file.0).ok());
                self.parts = PartNames::new(design.iter().flat_map(part_names));
                Reply::Done
            }
            Request::Text { part, indents_json } => {
                let indent = || indent_json(&self.text);
                let text = if indents_json {
                    self.indented.get_or_insert_with(indent)
                } else {
                    &self.text
                };
                let parts = split_text(text);
                let text = parts.get(part).or(parts.last()).copied().unwrap_or("").to_owned();
                let lines_before =
                    parts.iter().take(part).map(|part| part.matches('\n').count() as u32).sum();
                Reply::Text { text, parts: parts.len(), lines_before }
            }
            Request::Page => page::sandboxed(format, &self.text),
            Request::Table { separator, sort } => self.rows.table(&self.text, separator, sort),
            Request::Rows(chunk) => Reply::Rows(self.rows.chunk(chunk, &self.text, &self.parts)),
            Request::Drawing(unit) => drawing::of_file(format, &self.text, unit),
            Request::Compare(previous) => self.rows.compare(&previous.0, &self.bytes, &self.text),
        }
    }
}

impl Previewer {
    fn open(&mut self, name: &str, bytes: Arc<Vec<u8>>) -> Reply {
        let format = detect(name, &bytes);
        let (title, views): (_, &[View]) = match format {
            Format::Text => ("Text", &[View::Text]),
            Format::Table => ("Table", &[View::Table, View::Text]),
            Format::Html => ("HTML", &[View::Page, View::Text]),
            Format::Svg => ("SVG", &[View::Page, View::Text]),
            Format::Json => ("JSON", &[View::Json, View::Text]),
            Format::Image(_) => ("Image", &[View::Image]),
            Format::Binary => ("Binary", &[]),
            Format::Gerber => ("Gerber", &[View::Drawing, View::Text]),
            Format::Excellon => ("Excellon", &[View::Drawing, View::Text]),
            Format::Dxf => ("DXF", &[View::Drawing, View::Text]),
            Format::Gcode => ("G-code", &[View::Drawing, View::Text]),
            Format::Placement if is_named_as_list(name) => {
                ("Table", &[View::Table, View::Drawing, View::Text])
            }
            Format::Placement => ("Pick and place", &[View::Drawing, View::Table, View::Text]),
        };
        let is_text = views.contains(&View::Text);
        let Decoded { text, encoding } = decode(if is_text { &bytes } else { &[] });
        // Any other code page is read as this one, which then shows in wrong letters.
        let guess =
            if encoding.charset == Charset::Windows1252 { " read as Windows-1252" } else { "" };
        self.text = text;
        (self.format, self.bytes, self.indented, self.rows) =
            (Some(format), bytes, None, Rows::None);
        Reply::Opened(Opened {
            format: [title, guess].concat(),
            views: [views, &[View::Hex]].concat(),
            media_type: if let Format::Image(media_type) = format { media_type } else { "" }.into(),
        })
    }
}

/// A list of parts may have positions too, and is still best read as a table.
fn is_named_as_list(name: &str) -> bool {
    let name = name.to_lowercase();
    name.contains("bom") || name.contains("parts")
}

fn part_names(design: &Design) -> impl Iterator<Item = &str> {
    let elements = design.board().into_iter().flat_map(|board| &board.elements);
    let parts = design.schematic().into_iter().flat_map(|schematic| &schematic.circuit.parts);
    elements.map(|element| &*element.name).chain(parts.map(|part| &*part.name))
}

/// Parts end with a line where they can.
fn split_text(mut text: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    while text.len() > PART_BYTES {
        let most = text.floor_char_boundary(PART_BYTES);
        let part;
        (part, text) = text.split_at(text[..most].rfind('\n').map_or(most, |end| end + 1));
        parts.push(part);
    }
    parts.push(text);
    parts
}
