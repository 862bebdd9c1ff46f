//! XML as the `xml…` functions see it. Prefixes are part of names and need no declaration,
//! because programs pass the result of `xmlelement` back in without its ancestors.

use std::ops::Range;

use eyrie_text::xml;
use quick_xml::events::Event;

use super::grammar::{self, BLANKS};

/// Deeper elements are written without more indentation, which would grow with the square.
const MAX_INDENT: usize = 64;
const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// Nodes in the order of the text. The first stands for the document.
pub struct Document {
    nodes: Vec<Node>,
}

struct Node {
    content: Content,
    /// The index after that of its last descendant.
    end: usize,
}

enum Content {
    Element { name: String, attributes: Vec<(String, String)> },
    Text(String),
    Comment(String),
}

impl Document {
    /// The error gives the cause, with its line and column.
    pub fn parse(xml: &str) -> Result<Self, String> {
        let xml = xml.trim_start();
        let xml = xml.strip_prefix(BYTE_ORDER_MARK).unwrap_or(xml);
        let mut document = Self { nodes: Vec::new() };
        let mut open = vec![document.add_element("", &[])];
        let fault = |at: usize, cause: &str| {
            let (line, last) = (1..).zip(xml[..at].split('\n')).last().unwrap_or((1, ""));
            Err(format!("{cause} at {line}:{}", last.chars().count() + 1))
        };
        if xml.starts_with(BYTE_ORDER_MARK) {
            return fault(0, "text stands outside the element");
        }
        let mut events = quick_xml::Reader::from_str(xml);
        let config = events.config_mut();
        (config.allow_dangling_amp, config.check_end_names) = (true, false);
        let (mut has_root, mut has_doctype, mut text_start) = (false, false, 0);
        loop {
            let start = events.buffer_position() as usize;
            let event = match events.read_event() {
                Ok(Event::Text(_) | Event::GeneralRef(_)) => continue,
                Ok(event) => event,
                Err(error) => return fault(start, &error.to_string()),
            };
            let end = events.buffer_position() as usize;
            let (text, markup, is_inside) =
                (&xml[text_start..start], &xml[start..end], open.len() > 1);
            if !is_inside && !text.trim_matches(BLANKS).is_empty() {
                return fault(text_start, "text stands outside the element");
            } else if text.contains("]]>") || !grammar::is_permitted(text) {
                return fault(text_start, "the text holds what XML forbids");
            } else if !text.trim_matches(BLANKS).is_empty() {
                document.add(Content::Text(unescape(text)));
            }
            text_start = end;
            let is_sound = match &event {
                Event::Eof => break,
                Event::DocType(_) => {
                    let comments = grammar::comments_of_doctype(markup);
                    for text in comments.iter().flatten() {
                        document.add(Content::Comment((*text).to_owned()));
                    }
                    comments.is_some() && !has_root && !std::mem::replace(&mut has_doctype, true)
                }
                _ if !grammar::is_permitted(markup) => false,
                Event::Start(tag) | Event::Empty(tag) => {
                    let (name, rest) = tag.split_at(tag.name().0.len());
                    let element = grammar::qualified(name).zip(grammar::attributes(rest));
                    let element = element.map(|(name, all)| document.add_element(name, &all));
                    open.extend(element.filter(|_| matches!(event, Event::Start(_))));
                    element.is_some() && (!std::mem::replace(&mut has_root, true) || is_inside)
                }
                Event::End(tag) => {
                    let element = open.pop().unwrap_or(0);
                    let name = document.name(element).unwrap_or("");
                    if grammar::qualified(tag) != Some(name) {
                        return fault(start, &format!("{markup} closes <{name}>"));
                    }
                    document.nodes[element].end = document.nodes.len();
                    true
                }
                Event::CData(text) => {
                    document.add(Content::Text(text.to_string()));
                    is_inside
                }
                Event::Decl(text) if start == 0 && text.starts_with("xml ") => {
                    grammar::is_declaration(&text["xml".len()..])
                }
                Event::Comment(text) => {
                    document.add(Content::Comment(text.to_string()));
                    grammar::remark(markup).is_some()
                }
                _ => grammar::remark(markup).is_some(),
            };
            if !is_sound {
                let shown: String = markup.chars().take(40).collect();
                return fault(start, &format!("{shown} is faulty or out of place"));
            }
        }
        document.nodes[0].end = document.nodes.len();
        match open.last().and_then(|element| document.name(*element)) {
            Some(name) if open.len() > 1 => Err(format!("<{name}> is still open at the end")),
            _ if !has_root => Err("it has no element".to_owned()),
            _ => Ok(document),
        }
    }

    fn add_element(&mut self, name: &str, attributes: &[(&str, &str)]) -> usize {
        let attributes = attributes.iter().map(|(key, value)| ((*key).into(), unescape(value)));
        self.add(Content::Element { name: name.into(), attributes: attributes.collect() })
    }

    fn add(&mut self, content: Content) -> usize {
        self.nodes.push(Node { content, end: self.nodes.len() + 1 });
        self.nodes.len() - 1
    }

    /// The elements at a path such as `root/body`. The empty path is the document.
    pub fn find(&self, path: &str) -> Vec<usize> {
        path.split('/').filter(|step| !step.is_empty()).fold(vec![0], |parents, step| {
            let children = parents.into_iter().flat_map(|parent| self.children(parent));
            children.filter(|child| self.name(*child) == Some(step)).collect()
        })
    }

    pub fn children(&self, parent: usize) -> impl Iterator<Item = usize> {
        let Range { start, end } = self.descendants(parent);
        let inside = move |index: usize| Some(index).filter(|index| *index < end);
        std::iter::successors(inside(start), move |child| inside(self.nodes[*child].end))
    }

    fn descendants(&self, parent: usize) -> Range<usize> {
        parent + 1..self.nodes[parent].end
    }

    pub fn name(&self, node: usize) -> Option<&str> {
        match &self.nodes[node].content {
            Content::Element { name, .. } => Some(name),
            _ => None,
        }
    }

    /// In the order of the text, with any repeats.
    pub fn attributes(&self, node: usize) -> &[(String, String)] {
        match &self.nodes[node].content {
            Content::Element { attributes, .. } => attributes,
            _ => &[],
        }
    }

    pub fn text(&self, element: usize) -> String {
        let texts = self.descendants(element).filter_map(|node| match &self.nodes[node].content {
            Content::Text(text) => Some(text.as_str()),
            _ => None,
        });
        texts.collect()
    }

    /// An element as Qt writes it: one tag to a line and one space to a level, except beside text.
    pub fn write(&self, element: usize) -> String {
        let (mut xml, mut open) = (String::new(), Vec::<usize>::new());
        let mut after_text = false;
        let mut start_line = |xml: &mut String, depth: usize, is_text: bool| {
            if !after_text && !is_text {
                xml.extend((!xml.is_empty()).then_some('\n'));
                xml.extend(std::iter::repeat_n(' ', depth.min(MAX_INDENT) + 1));
            }
            after_text = is_text;
        };
        for index in element.max(1)..self.nodes[element].end {
            let node = &self.nodes[index];
            start_line(&mut xml, open.len(), matches!(node.content, Content::Text(_)));
            match &node.content {
                Content::Text(text) => xml += &escape(text, false),
                Content::Comment(text) => xml += &format!("<!--{text}-->"),
                Content::Element { name, attributes } => {
                    xml += &format!("<{name}");
                    for (name, value) in attributes {
                        xml += &format!(" {name}=\"{}\"", escape(value, true));
                    }
                    let is_empty = node.end == index + 1;
                    xml += if is_empty { "/>" } else { ">" };
                    open.extend((!is_empty).then_some(index));
                }
            }
            while let Some(ended) = open.pop_if(|parent| self.nodes[*parent].end == index + 1) {
                start_line(&mut xml, open.len(), false);
                xml += &format!("</{}>", self.name(ended).unwrap_or(""));
            }
        }
        xml + "\n"
    }
}

fn escape(text: &str, is_attribute: bool) -> String {
    xml::escape(text, |character| is_attribute && character == '"').replace("]]>", "]]&gt;")
}

/// A reference to what XML does not define or permit stays as it is written.
fn unescape(text: &str) -> String {
    let resolve = |name: &str| {
        let code = xml::code_of(name).filter(|_| !name.contains('+'))?;
        Some(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER))
            .filter(|character| xml::is_permitted(*character))
    };
    xml::unescape(text, resolve).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_not_well_formed_is_refused() {
        let faulty = "<a/><b/>|x<a/>|<a/>&amp;|<1/>|<a:b:c/>|<a b='1'c='2'/>|<a b='<'/>|<a b=1/>|\
            <a>]]></a>|<a>\u{1}</a>|<a><!-- -- --></a>|<![CDATA[x]]><a/>|<a/><!DOCTYPE a>|<a/></a>|\
            <!doctype a><a/>|<!DOCTYPE a [x]><a/>|<?xml version='2.0'?><a/>|<?xml ?><a/>|\
            <a><?xml version='1.0'?></a>|<?1?><a/>|\u{FEFF}\u{FEFF}<a/>";
        for xml in faulty.split('|') {
            assert!(Document::parse(xml).is_err(), "{xml}");
        }
    }

    #[test]
    fn a_prolog_is_skipped_and_unknown_references_stay() {
        let xml = "\u{FEFF}<?xml version='1.0' encoding=\"utf-8\" standalone='no'?>\n\
            <!DOCTYPE é SYSTEM 'é.dtd' [ <!ENTITY e '>'> <!-- ] --> <!ELEMENT é ANY> ]><?go on?>\
            <é b = '&lt;'>&e; &#1; &#xB5; R&D</é >";
        let document = Document::parse(xml).unwrap();
        let root = document.find("é")[0];
        assert_eq!(document.text(root), "&e; &#1; µ R&D");
        assert_eq!(document.attributes(root), [("b".to_owned(), "<".to_owned())]);
    }
}
