//! HTML and SVG for a frame. Its sandbox stops scripts, and the policy here stops requests.

use eyrie_formats::Format;
use eyrie_protocol::preview::Reply;

/// The frame may share a thread with the page, so it gets only what it can lay out at once.
const MAX_HTML_BYTES: usize = 500_000;
const MAX_SVG_BYTES: usize = 4_000_000;

const HEAD: &str = "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; \
    style-src 'unsafe-inline'; img-src data:; font-src data:\">";

pub fn sandboxed(format: Format, text: &str) -> Reply {
    if format != Format::Svg {
        let shown = &text[..text.floor_char_boundary(MAX_HTML_BYTES)];
        let html = HEAD.to_owned() + &without_connections(shown);
        return Reply::Page { html, is_cut: shown.len() < text.len() };
    }
    if text.len() > MAX_SVG_BYTES {
        return Reply::Refused(
            "An SVG file over 4 MB is not drawn. Read it as text, or download it.".into(),
        );
    }
    // The text is Unicode by now, whatever its declaration says.
    let declared = text.trim_start().strip_prefix("<?xml ").and_then(|rest| rest.split_once("?>"));
    let mut source = String::new();
    for letter in declared.map_or(text, |(_, rest)| rest).chars() {
        match letter {
            '%' | '#' | '"' | '&' | '\n' | '\t' => source += &format!("%{:02X}", letter as u8),
            _ => source.push(letter),
        }
    }
    let html = format!(
        "{HEAD}<body style=\"margin:0\"><img alt=\"This SVG file is not well formed.\" \
         style=\"display:block;width:100vw;height:100vh;object-fit:contain\" \
         src=\"data:image/svg+xml;charset=utf-8,{source}\">"
    );
    Reply::Page { html, is_cut: false }
}

/// These elements navigate or connect ahead, which no policy forbids. They become unknown ones.
fn without_connections(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut result = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        let name = piece.trim_start_matches('/');
        let length = name.bytes().take_while(u8::is_ascii_alphanumeric).count();
        let connects = ["a", "area", "link", "iframe", "frame", "form", "meta"]
            .iter()
            .any(|known| known.eq_ignore_ascii_case(&name[..length]));
        result += if piece.starts_with('/') { "</" } else { "<" };
        result += if connects { "inert-" } else { "" };
        result += name;
    }
    result
}
