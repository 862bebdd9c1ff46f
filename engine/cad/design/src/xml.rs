//! A walk through XML, one element at a time, that knows where each element lies in the text.

use std::borrow::Cow;

use eyrie_text::xml;
use quick_xml::errors::{Error, IllFormedError, SyntaxError};
use quick_xml::events::Event;
use quick_xml::events::attributes::{AttrError, Attributes};

use crate::{ReadError, Source, Span};

/// EAGLE's own files are 12 levels deep.
const MAX_DEPTH: usize = 64;
const MAX_ATTRIBUTES: usize = 256;
const CUT_OFF: &str = "it is cut off, so copy or download it again";

pub(crate) type Result<T> = std::result::Result<T, ReadError>;

/// Called for each child with its name. Whatever it leaves unread is skipped.
pub(crate) type Visitor<'v, 'a> = &'v mut dyn FnMut(&mut Reader<'a>, &'a str) -> Result<()>;

/// The tokens of a design's text, in which an `&` may stand alone.
pub(crate) fn events(text: &str) -> quick_xml::Reader<&[u8]> {
    let mut events = quick_xml::Reader::from_str(text);
    events.config_mut().allow_dangling_amp = true;
    events
}

/// Stands just behind the start tag of the current element.
pub(crate) struct Reader<'a> {
    source: &'a Source,
    text: &'a str,
    events: quick_xml::Reader<&'a [u8]>,
    /// The name and the offset of each element that is not yet closed.
    open: Vec<(&'a str, usize)>,
    /// Whether the current element is a `<tag/>`, which has no end tag to wait for.
    is_empty: bool,
    /// The attributes of the last start tag, with their values still escaped.
    attributes: Vec<(&'a str, Cow<'a, str>)>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(source: &'a Source) -> Self {
        let text = source.text();
        let events = events(text);
        Self { source, text, events, open: Vec::new(), is_empty: false, attributes: Vec::new() }
    }

    /// Moves to the outermost element and gives its name.
    pub(crate) fn root(&mut self) -> Result<&'a str> {
        self.next_tag()?.ok_or_else(|| self.error("an end tag comes before any start tag"))
    }

    /// Refuses anything but comments and blanks behind the outermost element.
    pub(crate) fn expect_end(&mut self) -> Result<()> {
        loop {
            match self.events.read_event() {
                Ok(Event::Eof) => return Ok(()),
                Ok(Event::Text(_) | Event::Comment(_) | Event::PI(_)) => {}
                _ => return Err(self.error_at(self.offset(), "more XML follows </eagle>".into())),
            }
        }
    }

    /// Reads the current element to its end, and gives its place in the text.
    pub(crate) fn children(&mut self, visit: Visitor<'_, 'a>) -> Result<Span> {
        let depth = self.open.len();
        let start = self.open.last().map_or(0, |(_, start)| *start);
        while self.open.len() >= depth.max(1) {
            if let Some(name) = self.next_tag()?
                && self.open.len() == depth + 1
            {
                visit(self, name)?;
            }
        }
        Ok(self.source.span(start..self.offset()))
    }

    /// Skips to the end of the current element, and gives its place in the text.
    pub(crate) fn leaf(&mut self) -> Result<Span> {
        self.children(&mut |_, _| Ok(()))
    }

    /// Reads the current element to its end, and gives its text and its place.
    pub(crate) fn content(&mut self) -> Result<(String, Span)> {
        let inner = self.offset();
        let span = self.leaf()?;
        let raw = &self.text[inner..self.offset()];
        let mut rest = &raw[..raw.rfind('<').unwrap_or(0)];
        let mut text = String::new();
        while let Some((before, after)) = rest.split_once("<![CDATA[") {
            let (data, after) = after.split_once("]]>").unwrap_or((after, ""));
            text += &unescape(&with_plain_line_ends(before));
            text += &with_plain_line_ends(data);
            rest = after;
        }
        text += &unescape(&with_plain_line_ends(rest));
        Ok((text, span))
    }

    /// An attribute of the current element, as it is written. Ask before reading any child.
    pub(crate) fn raw(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| *key == name).map(|(_, value)| &**value)
    }

    pub(crate) fn attribute(&self, name: &str) -> Option<String> {
        let raw = self.raw(name)?;
        if raw.bytes().any(|byte| matches!(byte, b'\t' | b'\n' | b'\r')) {
            return Some(unescape(&with_plain_line_ends(raw).replace(['\t', '\n'], " ")).into());
        }
        Some(unescape(raw).into())
    }

    pub(crate) fn name(&self) -> &'a str {
        self.open.last().map_or("", |(name, _)| name)
    }

    /// An error at the start of the current element.
    pub(crate) fn error(&self, cause: impl Into<String>) -> ReadError {
        self.error_at(self.open.last().map_or(self.offset(), |(_, start)| *start), cause.into())
    }

    pub(crate) fn error_at(&self, offset: usize, cause: String) -> ReadError {
        let before = &self.text.as_bytes()[..offset.min(self.text.len())];
        let line_end = if self.text.contains('\n') { b'\n' } else { b'\r' };
        let line = before.iter().filter(|byte| **byte == line_end).count() + 1;
        ReadError::Invalid { line, cause }
    }

    fn offset(&self) -> usize {
        self.events.buffer_position() as usize
    }

    /// The name of the next start tag, or `None` for an end tag.
    fn next_tag(&mut self) -> Result<Option<&'a str>> {
        if std::mem::take(&mut self.is_empty) {
            self.open.pop();
            return Ok(None);
        }
        loop {
            let start = self.offset();
            match self.events.read_event() {
                Ok(Event::Start(tag) | Event::Empty(tag)) => {
                    self.is_empty = self.offset() - start > tag.len() + 2;
                    let inside = self.text.get(start + 1..start + 1 + tag.len()).unwrap_or("");
                    return self.enter(inside, tag.name().0.len(), start).map(Some);
                }
                Ok(Event::End(_)) => {
                    self.open.pop();
                    return Ok(None);
                }
                Ok(Event::Eof) => {
                    let cause = match self.name() {
                        "" => format!("the file ends before <eagle>; {CUT_OFF}"),
                        name => format!("the file ends before </{name}>; {CUT_OFF}"),
                    };
                    return Err(self.error_at(start, cause));
                }
                Ok(_) => {}
                Err(error) => return Err(self.malformed(start, &error)),
            }
        }
    }

    fn enter(&mut self, inside: &'a str, name_length: usize, start: usize) -> Result<&'a str> {
        let name = inside.get(..name_length).unwrap_or("");
        self.open.push((name, start));
        if name.starts_with("<<<<") {
            return Err(self.error("the file holds a merge conflict; resolve it first"));
        }
        if self.open.len() > MAX_DEPTH {
            return Err(self.error(format!("tags are nested more than {MAX_DEPTH} deep")));
        }
        self.attributes.clear();
        for attribute in Attributes::new(inside, name_length).with_checks(false) {
            let attribute = attribute.map_err(|error| self.bad_attribute(&error))?;
            let key = attribute.key.0;
            if self.raw(key).is_some() {
                return Err(self.error(format!("<{name}> has `{key}` twice")));
            }
            if self.attributes.len() == MAX_ATTRIBUTES {
                return Err(self.error(format!("<{name}> has over {MAX_ATTRIBUTES} attributes")));
            }
            self.attributes.push((key, attribute.value));
        }
        Ok(name)
    }

    fn bad_attribute(&self, error: &AttrError) -> ReadError {
        let fault = match error {
            AttrError::UnquotedValue(_) | AttrError::ExpectedQuote(..) => "lacks its quotes",
            _ => "lacks its value",
        };
        self.error(format!("an attribute of <{}> {fault}", self.name()))
    }

    fn malformed(&self, offset: usize, error: &Error) -> ReadError {
        let cause = match error {
            _ if self.text.get(offset..).is_some_and(|rest| rest.starts_with("<<<<")) => {
                "the file holds a merge conflict; resolve it first".to_owned()
            }
            Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
                format!("</{found}> stands where </{expected}> should")
            }
            Error::Syntax(SyntaxError::InvalidBangMarkup) => "`<!` starts no comment".to_owned(),
            Error::Syntax(_) => format!("the file ends inside a tag; {CUT_OFF}"),
            other => format!("the XML is not well formed: {other}"),
        };
        self.error_at(offset, cause)
    }
}

fn with_plain_line_ends(text: &str) -> Cow<'_, str> {
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text.into()
    }
}

/// Resolves `&amp;` and its like. Any other `&` stays, as EAGLE opens such files.
fn unescape(text: &str) -> Cow<'_, str> {
    xml::unescape(text, xml::character_of)
}
