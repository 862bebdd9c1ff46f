//! What a file is, going by its content; and for what cannot be read, the cause and the remedy.

use serde::{Deserialize, Serialize};

use crate::{Decoded, decode, decode_exact};

/// The largest design, program or script, in bytes.
pub const MAX_FILE_SIZE: usize = 128 << 20;

/// How much of a file's start says what it is.
const HEAD: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FileKind {
    /// EAGLE's XML: a board, a schematic or a library.
    Design,
    /// Any other text, such as a program or a script.
    Text,
}

/// Each message continues a sentence that names the file: "cannot read x.brd: ...".
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum Unreadable {
    #[error("the file is empty; copy or download it again")]
    Empty,
    #[error("the file is larger than the limit of {} MB; split it or remove what is unused", MAX_FILE_SIZE >> 20)]
    TooLarge,
    #[error(
        "it is in the binary format of EAGLE before version 6; open it in EAGLE 6 or later, or in Fusion, and save it to convert it to XML"
    )]
    OldBinary,
    #[error("it is a KiCad file, not an EAGLE file; open it in KiCad")]
    KiCad,
    #[error("it is not an EAGLE file: it comes from {0}; open it there, or export it as EAGLE XML")]
    OtherCad(String),
    #[error("it is a saved web page, not an EAGLE file; download the file itself (Raw, on GitHub)")]
    WebPage,
    #[error("it is a Git LFS pointer, not an EAGLE file; get the content with `git lfs pull`")]
    LfsPointer,
    #[error("it is a macOS alias, not an EAGLE file; open the original that it points to")]
    Alias,
    #[error("it is macOS metadata, not an EAGLE file; open the file of this name without `._`")]
    AppleDouble,
    #[error("it is an archive, not an EAGLE file; unpack it and open the file inside")]
    Archive,
    #[error(
        "it is not an EAGLE file: it holds neither text nor XML; check that it is the right file"
    )]
    NotText,
    #[error(
        "it is not an EAGLE file: it has no <eagle> tag; choose a .brd, .sch or .lbr of EAGLE 6 or later"
    )]
    NotADesign,
    #[error("it is a design, not a program or a script; choose a .ulp or .scr file")]
    NotSource,
}

/// How files of other programs begin, in lower case.
const OTHER_CAD: [(&str, &str); 13] = [
    ("|header=protel", "Altium"),
    ("|record=", "Altium"),
    ("accel_ascii", "P-CAD"),
    ("!pads-", "PADS"),
    ("*pads-", "PADS"),
    ("(librepcb_", "LibrePCB"),
    ("v 200", "gEDA"),
    ("v 201", "gEDA"),
    ("v 202", "gEDA"),
    ("# release: pcb", "gEDA"),
    ("ha:pcb-rnd", "pcb-rnd"),
    ("version 4\nsheet", "LTspice"),
    ("str_length", "a board viewer"),
];
const KICAD: [&str; 6] =
    ["(kicad_", "(module ", "(footprint ", "eeschema", "pcbnew-", "(fp_lib_table"];

pub fn identify(bytes: &[u8]) -> Result<FileKind, Unreadable> {
    match bytes {
        _ if bytes.len() > MAX_FILE_SIZE => return Err(Unreadable::TooLarge),
        [0x10, ..] => return Err(Unreadable::OldBinary),
        [b'b', b'o', b'o', b'k', 0, 0, 0, 0, b'm', b'a', b'r', b'k', ..] => {
            return Err(Unreadable::Alias);
        }
        [0, 5, 0x16, 7, ..] => return Err(Unreadable::AppleDouble),
        [b'P', b'K', 3, 4, ..] | [0x1f, 0x8b, ..] => return Err(Unreadable::Archive),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => return Err(Unreadable::OtherCad("Altium or OrCAD".into())),
        _ => {}
    }
    let head = decode(&bytes[..bytes.len().min(HEAD)]).text.to_ascii_lowercase();
    let head = head.trim_start();
    let starts = |prefix: &&str| head.starts_with(prefix);
    let is_markup = head.starts_with('<');
    if head.is_empty() && bytes.len() <= HEAD {
        Err(Unreadable::Empty)
    } else if is_markup && (head.contains("<!doctype html") || head.contains("<html")) {
        if has_eagle_tag_before_html(head) {
            Ok(FileKind::Design)
        } else {
            Err(Unreadable::WebPage)
        }
    } else if is_markup && (head.contains("<eagle") || head.contains("<!doctype eagle")) {
        Ok(FileKind::Design)
    } else if head.starts_with("version https://git-lfs") {
        Err(Unreadable::LfsPointer)
    } else if head.starts_with("xsym\n") {
        Err(Unreadable::Alias)
    } else if KICAD.iter().any(starts) {
        Err(Unreadable::KiCad)
    } else if let Some((_, program)) = OTHER_CAD.iter().find(|(prefix, _)| starts(prefix)) {
        Err(Unreadable::OtherCad((*program).to_owned()))
    } else if head.bytes().filter(|byte| *byte < b'\t').count() * 50 > head.len().max(100) {
        Err(Unreadable::NotText)
    } else {
        Ok(FileKind::Text)
    }
}

/// A design's description may hold a page of its own.
fn has_eagle_tag_before_html(head: &str) -> bool {
    head.find("<eagle").is_some_and(|tag| !head[..tag].contains("html"))
}

/// A design's XML, each line with the end that it has in the file.
pub fn read_design(bytes: &[u8]) -> Result<Decoded, Unreadable> {
    identify(bytes)?;
    let decoded = decode_exact(bytes);
    let text = decoded.text.trim_start();
    // A file that is cut off before its first tag is better described by the XML reader.
    let may_be_cut_off = text.starts_with("<?xml") && text.matches('<').nth(2).is_none();
    let is_design = text.starts_with('<') && (text.contains("<eagle") || may_be_cut_off);
    if is_design { Ok(decoded) } else { Err(Unreadable::NotADesign) }
}

/// The text of a program or a script. An empty one is valid.
pub fn read_source(bytes: &[u8]) -> Result<Decoded, Unreadable> {
    match identify(bytes) {
        Ok(FileKind::Text) | Err(Unreadable::Empty) => Ok(decode(bytes)),
        Ok(FileKind::Design) => Err(Unreadable::NotSource),
        Err(cause) => Err(cause),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_what_is_not_a_design() {
        let cases: [(&[u8], &str); 11] = [
            (b"", "empty"),
            (b"\xef\xbb\xbf \r\n", "empty"),
            (b"\x10\x80\x21\0\x99\x02\0\0\x05\x0b", "binary"),
            (b"EESchema Schematic File Version 4\n", "KiCad"),
            (b"\n(kicad_pcb (version 20221018)", "KiCad"),
            (b"\n\n<!DOCTYPE html>\n<html><pre><eagle>", "web page"),
            (b"version https://git-lfs.github.com/spec/v1\noid sha256:0\n", "Git LFS"),
            (b"book\0\0\0\0mark\0\0\0\0", "alias"),
            (b"|HEADER=Protel for Windows", "Altium"),
            (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "not an EAGLE"),
            (b"<?xml version=\"1.0\"?><svg></svg>", "not an EAGLE"),
        ];
        for (bytes, cause) in cases {
            let message = read_design(bytes).unwrap_err().to_string();
            assert!(message.contains(cause), "{message} should say {cause}");
        }
    }

    #[test]
    fn a_program_may_be_empty_or_mention_html_but_not_be_a_page() {
        assert_eq!(read_source(b"").unwrap().text, "");
        assert!(read_source(b"#usage \"<html>\"\r\n").is_ok());
        assert_eq!(read_source(b"<html lang=en><body>int a;"), Err(Unreadable::WebPage));
        assert_eq!(read_source(b"<eagle/>"), Err(Unreadable::NotSource));
    }

    #[test]
    fn a_description_may_hold_html() {
        assert_eq!(identify(b"<eagle><description><![CDATA[<html>"), Ok(FileKind::Design));
    }
}
