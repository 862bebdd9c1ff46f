//! Where things are in a text that the reader has already accepted.

use std::ops::Range;

use quick_xml::events::Event;

pub(super) struct Child<'a> {
    pub tag: &'a str,
    pub range: Range<usize>,
}

/// The outermost elements in a part of the text.
pub(super) fn children(text: &str, within: Range<usize>) -> Vec<Child<'_>> {
    let mut events = crate::xml::events(&text[within.clone()]);
    let (mut found, mut depth, mut start) = (Vec::new(), 0_usize, 0);
    loop {
        let before = within.start + events.buffer_position() as usize;
        let Ok(event) = events.read_event() else { return found };
        if depth == 0 {
            start = before;
        }
        match event {
            Event::Start(_) => depth += 1,
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::Empty(_) => {}
            Event::Eof => return found,
            _ => continue,
        }
        if depth == 0 {
            let end = within.start + events.buffer_position() as usize;
            found.push(Child { tag: name_at(text, start + 1), range: start..end });
        }
    }
}

fn name_at(text: &str, start: usize) -> &str {
    let rest = &text[start..];
    let ends = |letter: char| letter.is_ascii_whitespace() || matches!(letter, '/' | '>' | '=');
    &rest[..rest.find(ends).unwrap_or(rest.len())]
}

pub(super) struct Attribute<'a> {
    pub name: &'a str,
    /// From the blanks before its name to its opening quote.
    pub lead: &'a str,
    pub value: &'a str,
    pub quote: char,
}

/// The pieces of one element.
pub(super) struct Element<'a> {
    pub tag: &'a str,
    pub attributes: Vec<Attribute<'a>>,
    /// What ends the start tag: blanks, and `>` or `/>`.
    pub closing: &'a str,
    /// Empty for `<tag/>`.
    pub inner: Range<usize>,
}

impl<'a> Element<'a> {
    pub fn at(text: &'a str, range: Range<usize>) -> Self {
        let tag = name_at(text, range.start + 1);
        let mut rest = &text[range.start + 1 + tag.len()..range.end];
        let mut attributes = Vec::new();
        while let Some(open) = rest.find(['"', '\'', '>'])
            && let quote @ ('"' | '\'') = char::from(rest.as_bytes()[open])
            && let Some((value, after)) = rest[open + 1..].split_once(quote)
        {
            let lead = &rest[..=open];
            attributes.push(Attribute { name: name_at(lead.trim_start(), 0), lead, value, quote });
            rest = after;
        }
        let (closing, content) = rest.split_at(rest.find('>').map_or(rest.len(), |at| at + 1));
        let start = range.end - content.len();
        Self { tag, attributes, closing, inner: start..start + content.rfind('<').unwrap_or(0) }
    }
}

/// Where the blanks before `offset` start.
pub(super) fn blanks_before(text: &str, offset: usize) -> usize {
    text[..offset].trim_ascii_end().len()
}
