//! What kind of file a program wrote. Its content decides; its name breaks ties.

use crate::gcode::without_comments;
use crate::placement::looks_like_placement;
use crate::table::{looks_like_table, start_of};
use crate::words::{number, words};

const SAMPLE_BYTES: usize = 32 * 1024;
const IMAGES: [(&[u8], &str); 4] = [
    (b"\x89PNG\r\n", "image/png"),
    (b"\xff\xd8\xff", "image/jpeg"),
    (b"GIF87a", "image/gif"),
    (b"GIF89a", "image/gif"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Table,
    Html,
    Svg,
    Json,
    /// With its media type.
    Image(&'static str),
    Binary,
    Gerber,
    Excellon,
    Dxf,
    Gcode,
    /// A table of parts with their positions.
    Placement,
}

pub fn detect(name: &str, bytes: &[u8]) -> Format {
    if let Some(media_type) = image_type(bytes) {
        return Format::Image(media_type);
    }
    if is_binary(bytes) {
        return Format::Binary;
    }
    let text = eyrie_text::decode(&bytes[..bytes.len().min(2 * SAMPLE_BYTES)]).text;
    let text = start_of(&text, SAMPLE_BYTES);
    let extension = name.rsplit_once('.').map_or("", |(_, end)| end).to_lowercase();
    let named = |extensions: &[&str]| extensions.contains(&&*extension);
    let start = text.trim_start();
    match markup(start) {
        Some(format) => format,
        None if named(&["html", "htm"]) && start.contains('<') => Format::Html,
        // Scripts and programs may quote anything, and XML is none of the rest.
        None if eyrie_text::is_source(name) || start.starts_with("<?xml") => Format::Text,
        None if is_json(start, named(&["json"])) => Format::Json,
        None if is_dxf(start) => Format::Dxf,
        None if is_gerber(start) => Format::Gerber,
        None if is_excellon(start) => Format::Excellon,
        None if is_gcode(start) => Format::Gcode,
        None if looks_like_placement(text) => Format::Placement,
        None if named(&["csv", "tsv", "tab"]) && !start.is_empty() => Format::Table,
        None if looks_like_table(text) => Format::Table,
        None => Format::Text,
    }
}

/// Whether the bytes are not text in any encoding.
pub fn is_binary(bytes: &[u8]) -> bool {
    let text = eyrie_text::decode(&bytes[..bytes.len().min(4096)]).text;
    let is_odd = |letter: &char| *letter < ' ' && !"\t\n\r\x0b\x0c\x1a\x1b".contains(*letter);
    text.chars().filter(is_odd).count() * 20 > text.len()
}

fn image_type(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => Some("image/bmp"),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Some("image/webp"),
        _ => IMAGES.iter().find(|(start, _)| bytes.starts_with(start)).map(|image| image.1),
    }
}

/// By the first element, after any declarations and comments.
fn markup(mut text: &str) -> Option<Format> {
    while text.starts_with("<?") || text.starts_with("<!") {
        let end = if text.starts_with("<!--") { "-->" } else { ">" };
        let (declaration, rest) = text.split_once(end)?;
        if declaration.to_lowercase().starts_with("<!doctype html") {
            return Some(Format::Html);
        }
        text = rest.trim_start();
    }
    let tag = text.strip_prefix('<')?.split(|c: char| !c.is_ascii_alphanumeric()).next()?;
    let html = ["html", "head", "body", "table", "meta", "title", "h1", "h2", "div", "p", "pre"];
    match &*tag.to_lowercase() {
        "svg" => Some(Format::Svg),
        tag => html.contains(&tag).then_some(Format::Html),
    }
}

fn is_json(text: &str, is_named_so: bool) -> bool {
    let start: String = text.chars().filter(|letter| !letter.is_whitespace()).take(3).collect();
    let unmistakable = ["{\"", "[{\"", "[\""].iter().any(|opening| start.starts_with(opening));
    unmistakable || is_named_so && start.starts_with(['{', '['])
}

fn is_dxf(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim);
    while let (Some(code), Some(value)) = (lines.next(), lines.next()) {
        if code != "999" {
            return (code, value) == ("0", "SECTION");
        }
    }
    false
}

fn is_gerber(text: &str) -> bool {
    let is_operation = |line: &str| {
        line.starts_with(['X', 'Y', 'G'])
            && ["D01*", "D02*", "D03*"].iter().any(|d| line.ends_with(d))
    };
    text.starts_with(['%', 'G', '*', 'D', 'X'])
        && (text.contains("%FS") || text.lines().map(str::trim_end).any(is_operation))
}

fn is_excellon(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim).filter(|line| !line.starts_with([';', '%']));
    let is_hit = |line: &&str| {
        line.starts_with('X') && words(line).all(|(axis, at)| "XY".contains(axis) && !at.is_empty())
    };
    match lines.next() {
        Some(first) if first.starts_with('T') => lines.filter(is_hit).count() > 1,
        first => first.into_iter().chain(lines.take(3)).any(|line| line == "M48"),
    }
}

fn is_gcode(text: &str) -> bool {
    let (mut lines, mut blocks, mut moves) = (0, 0, 0);
    for code in text.lines().map(without_comments).filter(|code| !code.trim().is_empty()) {
        lines += 1;
        if words(&code).all(|(_, value)| number(value).is_some()) {
            blocks += 1;
            let has = |letters: &str| words(&code).any(|(letter, _)| letters.contains(letter));
            moves += usize::from(has("G") && has("XYZ"));
        }
    }
    moves >= 2 && blocks * 10 >= lines * 8
}
