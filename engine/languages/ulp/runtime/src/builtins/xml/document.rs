//! XML as the `xml…` functions see it. Prefixes are part of names and need no declaration,
//! because programs pass the result of `xmlelement` back in without its ancestors.

use std::ops::Range;

use xmlparser::{ElementEnd, Reference, StrSpan, Stream, Token, Tokenizer};

/// Deeper elements are written without more indentation, which would grow with the square.
const MAX_INDENT: usize = 64;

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
        let mut document = Self { nodes: Vec::new() };
        let mut open = vec![document.add_element(String::new())];
        let mut has_root = false;
        for token in Tokenizer::from(xml.trim_start()) {
            match token.map_err(|error| error.to_string())? {
                Token::ElementStart { prefix, local, .. } => {
                    open.push(document.add_element(qualified(prefix, local)));
                    has_root = true;
                }
                Token::Attribute { prefix, local, value, .. } => {
                    if let Some(Node { content: Content::Element { attributes, .. }, .. }) =
                        document.nodes.last_mut()
                    {
                        attributes.push((qualified(prefix, local), unescape(&value)));
                    }
                }
                Token::ElementEnd { end: ElementEnd::Open, .. } => {}
                Token::ElementEnd { end, span } => {
                    let element = open.pop().unwrap_or(0);
                    let name = document.name(element).unwrap_or("");
                    if matches!(end, ElementEnd::Close(prefix, local) if qualified(prefix, local) != name)
                    {
                        let place = Stream::from(xml.trim_start()).gen_text_pos_from(span.start());
                        return Err(format!("{span} closes <{name}> at {place}"));
                    }
                    document.nodes[element].end = document.nodes.len();
                }
                Token::Text { text } if !text.trim_ascii().is_empty() => {
                    document.add(Content::Text(unescape(&text)));
                }
                Token::Cdata { text, .. } => drop(document.add(Content::Text(text.to_string()))),
                Token::Comment { text, .. } => {
                    document.add(Content::Comment(text.to_string()));
                }
                _ => {}
            }
        }
        document.nodes[0].end = document.nodes.len();
        match open.last().and_then(|element| document.name(*element)) {
            Some(name) if open.len() > 1 => Err(format!("<{name}> is still open at the end")),
            _ if !has_root => Err("it has no element".to_owned()),
            _ => Ok(document),
        }
    }

    fn add_element(&mut self, name: String) -> usize {
        self.add(Content::Element { name, attributes: Vec::new() })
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
                Content::Text(text) => xml += &escape(text),
                Content::Comment(text) => xml += &format!("<!--{text}-->"),
                Content::Element { name, attributes } => {
                    xml += &format!("<{name}");
                    for (name, value) in attributes {
                        xml += &format!(" {name}=\"{}\"", escape(value).replace('"', "&quot;"));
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

fn qualified(prefix: StrSpan, local: StrSpan) -> String {
    if prefix.is_empty() { local.to_string() } else { format!("{prefix}:{local}") }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace("]]>", "]]&gt;")
}

/// An entity that XML does not define stays as it is written.
fn unescape(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_once(';').unwrap_or(("", ""));
        match Stream::from(format!("&{name};").as_str()).try_consume_reference() {
            Some(Reference::Char(character)) => {
                plain.extend([character].into_iter().chain(rest.chars()))
            }
            _ => plain.extend(["&", piece]),
        }
    }
    plain
}
