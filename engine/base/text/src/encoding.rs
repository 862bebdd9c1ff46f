//! Bytes to text and back: UTF-8, UTF-16 and Windows-1252, which includes Latin-1.

use serde::{Deserialize, Serialize};

const CTRL_Z: char = '\u{1a}';
const MARK: char = '\u{feff}';

/// Bytes 0x80 to 0x9F of Windows-1252. The five that it leaves out keep their number.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Charset {
    #[default]
    Utf8,
    Utf16Le,
    Utf16Be,
    Windows1252,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum LineEnd {
    #[default]
    Lf,
    CrLf,
    Cr,
}

/// How a file was stored, so that it can be stored the same way again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Encoding {
    pub charset: Charset,
    pub has_mark: bool,
    /// That of the first line.
    pub line_end: LineEnd,
    pub ends_with_ctrl_z: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    pub text: String,
    pub encoding: Encoding,
}

/// Text with `\n` for every line end, without its byte order mark or a final Ctrl-Z.
pub fn decode(bytes: &[u8]) -> Decoded {
    let Decoded { text, encoding } = decode_exact(bytes);
    Decoded { text: normalize(text), encoding }
}

/// Like [`decode`], but each line keeps its own end: [`Encoding::encode_exact`] reverses it.
pub fn decode_exact(bytes: &[u8]) -> Decoded {
    let (charset, mut text) = match utf16_order(bytes) {
        Some(order) => (order, from_utf16(bytes, order)),
        None => from_bytes(bytes),
    };
    let has_mark = text.starts_with(MARK);
    if has_mark {
        text.remove(0);
    }
    let content = text.trim_end_matches([CTRL_Z, '\r', '\n']).len();
    let ctrl_z = text[content..].find(CTRL_Z);
    text.truncate(ctrl_z.map_or(text.len(), |at| content + at));
    let line_end = LineEnd::first_in(&text);
    let ends_with_ctrl_z = ctrl_z.is_some();
    Decoded { text, encoding: Encoding { charset, has_mark, line_end, ends_with_ctrl_z } }
}

/// Makes every line end `\n`.
pub fn normalize(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

impl LineEnd {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Lf => "\n",
            Self::CrLf => "\r\n",
            Self::Cr => "\r",
        }
    }

    fn first_in(text: &str) -> Self {
        match text.find(['\r', '\n']).map(|at| &text.as_bytes()[at..]) {
            Some([b'\r', b'\n', ..]) => Self::CrLf,
            Some([b'\r', ..]) => Self::Cr,
            _ => Self::Lf,
        }
    }
}

impl Encoding {
    /// Stores text whose lines end in `\n`.
    pub fn encode(&self, text: &str) -> Vec<u8> {
        match self.line_end {
            LineEnd::Lf => self.encode_exact(text),
            other => self.encode_exact(&text.replace('\n', other.as_str())),
        }
    }

    /// Stores text with the line ends it has. Text that Windows-1252 cannot hold becomes UTF-8.
    pub fn encode_exact(&self, text: &str) -> Vec<u8> {
        let mut whole = String::with_capacity(text.len() + 4);
        whole.extend(self.has_mark.then_some(MARK));
        whole.push_str(text);
        whole.extend(self.ends_with_ctrl_z.then_some(CTRL_Z));
        match self.charset {
            Charset::Utf8 => whole.into_bytes(),
            Charset::Utf16Le => whole.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Charset::Utf16Be => whole.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Charset::Windows1252 => {
                let narrow: Option<Vec<u8>> = whole.chars().map(to_windows_1252).collect();
                narrow.unwrap_or_else(|| whole.into_bytes())
            }
        }
    }
}

/// Without a mark, UTF-16 shows by a zero in every other byte of its first characters.
fn utf16_order(bytes: &[u8]) -> Option<Charset> {
    let pairs = || bytes.chunks_exact(2).take(64);
    let mostly = |zero: usize| {
        let narrow = pairs().filter(|pair| pair[zero] == 0 && pair[1 - zero] >= b'\t').count();
        narrow >= 2 && narrow * 4 >= pairs().count() * 3
    };
    match bytes {
        [0xff, 0xfe, ..] => Some(Charset::Utf16Le),
        [0xfe, 0xff, ..] => Some(Charset::Utf16Be),
        _ if mostly(1) => Some(Charset::Utf16Le),
        _ if mostly(0) => Some(Charset::Utf16Be),
        _ => None,
    }
}

fn from_utf16(bytes: &[u8], order: Charset) -> String {
    let unit = if order == Charset::Utf16Le { u16::from_le_bytes } else { u16::from_be_bytes };
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units).map(|found| found.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// A file that several editors have touched can be UTF-8 with a few stray Windows bytes.
fn from_bytes(bytes: &[u8]) -> (Charset, String) {
    if let Ok(text) = str::from_utf8(bytes) {
        return (Charset::Utf8, text.to_owned());
    }
    let mut text = String::with_capacity(bytes.len());
    let (mut wide, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        wide += chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count();
        stray += chunk.invalid().len();
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(from_windows_1252));
    }
    if wide >= stray || text.starts_with(MARK) {
        return (Charset::Utf8, text);
    }
    (Charset::Windows1252, bytes.iter().copied().map(from_windows_1252).collect())
}

fn from_windows_1252(byte: u8) -> char {
    match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    }
}

fn to_windows_1252(character: char) -> Option<u8> {
    match u8::try_from(character) {
        Ok(byte) if from_windows_1252(byte) == character => Some(byte),
        _ => (0x80..=0x9f).find(|byte| from_windows_1252(*byte) == character),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_storing_a_text_reads_the_same_and_is_reversible() {
        let text = "10 µF ±5 % €\nsecond line\n";
        for charset in [Charset::Utf8, Charset::Utf16Le, Charset::Utf16Be, Charset::Windows1252] {
            for line_end in [LineEnd::Lf, LineEnd::CrLf, LineEnd::Cr] {
                for (mark, ends_with_ctrl_z) in [(false, false), (true, false), (false, true)] {
                    let has_mark = mark && charset != Charset::Windows1252;
                    let encoding = Encoding { charset, has_mark, line_end, ends_with_ctrl_z };
                    let expected = Decoded { text: text.to_owned(), encoding };
                    assert_eq!(decode(&encoding.encode(text)), expected);
                }
            }
        }
    }

    #[test]
    fn reads_known_bytes() {
        assert_eq!(decode(b"\xb5\x80\x9f").text, "µ€Ÿ");
        assert_eq!(decode(b"\xff\xfea\0\xa9\x03").text, "aΩ");
        assert_eq!(decode(b"\xef\xbb\xbfa\r\n\x1a\x1a\r\n").text, "a\n");
        assert_eq!(decode(b"\xce\xa9 and \xb5").text, "Ω and µ");
    }

    #[test]
    fn mixed_line_ends_survive_exact_decoding() {
        let bytes = b"a\r\nb\n\xe4\r";
        let Decoded { text, encoding } = decode_exact(bytes);
        assert_eq!(encoding.encode_exact(&text), bytes);
    }

    #[test]
    fn text_beyond_windows_1252_is_stored_as_utf8() {
        assert_eq!(decode(b"\xb5").encoding.encode("µΩ"), "µΩ".as_bytes());
    }
}
