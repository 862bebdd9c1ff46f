//! Writes a node by changing as little as possible of the text that it came from.

use std::ops::Range;

use eyrie_text::xml;
use rustc_hash::FxHashMap;

use super::node::{Node, Role};
use super::scan::{self, Child, Element};
use crate::Source;

/// One order that satisfies every sequence in the DTD. Other tags may come in any order, last.
const ORDER: &str = "\
    description settings grid filters layers fusionsync fusionteam plain libraries attributes \
    ports variantdefs classes designrules autorouter modules groups elements signals parts \
    sheets mfgpreviewcolors errors moduleinsts instances busses nets packages packages3d \
    symbols devicesets gates devices connects package3dinstances technologies attribute \
    variant contactref";

fn rank(tag: &str) -> usize {
    ORDER.split(' ').position(|known| known == tag).unwrap_or(usize::MAX)
}

pub(super) struct Writer<'a> {
    pub out: String,
    source: &'a Source,
    text: &'a str,
    /// The source's nodes by identity, for those that have moved to another place.
    known: FxHashMap<u64, &'a Node<'a>>,
    /// Whether the file's encoding has only 8 bits.
    is_narrow: bool,
}

/// What becomes of one child in the source.
#[derive(Clone, Copy)]
enum Fate<'a> {
    /// The model does not know it.
    Untouched,
    Removed,
    Kept {
        old: &'a Node<'a>,
        new: &'a Node<'a>,
    },
}

impl<'a> Writer<'a> {
    pub fn new(source: &'a Source, old: Option<&'a Node<'a>>, is_narrow: bool) -> Self {
        let (text, mut known) = (source.text(), FxHashMap::default());
        let mut waiting = Vec::from_iter(old);
        while let Some(node) = waiting.pop() {
            known.extend(node.span.map(|span| (span.0.identity(), node)));
            waiting.extend(&node.children);
        }
        Self { out: String::with_capacity(text.len() + 4096), source, text, known, is_narrow }
    }

    fn range_of(&self, node: &Node) -> Option<Range<usize>> {
        self.source.range(node.span?.0)
    }

    /// Writes a node that has no place in its parent's text. `gap` goes between its children.
    pub fn fresh(&mut self, node: &Node, gap: &str) {
        let old = node.span.and_then(|span| self.known.get(&span.0.identity()).copied());
        if let Some((old, range)) = old.filter(|old| old.tag == node.tag).zip(self.range_of(node)) {
            return self.patch(old, node, range);
        }
        self.out.extend(["<", node.tag]);
        for (name, value) in &node.attributes {
            self.attribute(name, &value.text());
        }
        if node.role == Role::Leaf && node.children.is_empty() && node.text.is_none() {
            return self.out.push_str("/>");
        }
        self.out.push('>');
        self.fresh_content(node, gap);
        self.out.extend(["</", node.tag, ">"]);
    }

    fn fresh_content(&mut self, node: &Node, gap: &str) {
        if let Some(text) = node.text {
            return self.escaped(text, None);
        }
        for child in node.children.iter().filter(|child| !child.is_omitted()) {
            self.out.push_str(gap);
            self.fresh(child, gap);
        }
        self.out.push_str(gap);
    }

    /// Writes `new`, given that the text in `range` is `old`.
    pub fn patch(&mut self, old: &Node, new: &Node, range: Range<usize>) {
        if old == new {
            return self.out.push_str(&self.text[range]);
        }
        let element = Element::at(self.text, range.clone());
        self.patch_attributes(old, new, &element);
        let gap = self.gap_before(range.start);
        if old.children == new.children && old.text == new.text {
            self.out.extend([element.closing, &self.text[element.inner.start..range.end]]);
        } else if element.closing.ends_with("/>") || new.text.is_some() || new.role == Role::Derived
        {
            self.out.push('>');
            self.fresh_content(new, gap);
            self.out.extend(["</", element.tag, ">"]);
        } else {
            self.out.push_str(element.closing);
            let start = self.out.len();
            self.patch_children(old, new, element.inner.clone(), gap);
            if new.role == Role::Leaf && self.out[start..].trim_ascii().is_empty() {
                self.out.truncate(start - 1);
                return self.out.push_str("/>");
            }
            self.out.push_str(&self.text[element.inner.end..range.end]);
        }
    }

    fn patch_attributes(&mut self, old: &Node, new: &Node, element: &Element) {
        self.out.extend(["<", element.tag]);
        for attribute in &element.attributes {
            let value = new.get(attribute.name);
            if value == old.get(attribute.name) {
                self.out.extend([attribute.lead, attribute.value]);
            } else if let Some(value) = value {
                self.out.push_str(attribute.lead);
                self.escaped(&value.text(), Some(attribute.quote));
            } else {
                continue;
            }
            self.out.push(attribute.quote);
        }
        for (name, value) in &new.attributes {
            let is_written = element.attributes.iter().any(|attribute| attribute.name == *name);
            if !is_written && old.get(name) != Some(value) {
                self.attribute(name, &value.text());
            }
        }
    }

    fn patch_children(&mut self, old: &Node, new: &Node, inner: Range<usize>, outer_gap: &'a str) {
        let children = scan::children(self.text, inner.clone());
        let (fates, mut insertions) = self.plan(old, new, &children);
        insertions.sort_by_key(|(slot, _)| *slot);
        let mut insertions = insertions.into_iter().peekable();
        let gap = children.first().map_or(outer_gap, |first| self.gap_before(first.range.start));
        let mut copied = inner.start;
        for (slot, child) in children.iter().zip(fates).map(Some).chain([None]).enumerate() {
            while let Some((_, node)) = insertions.next_if(|(at, _)| *at == slot) {
                self.out.push_str(gap);
                self.fresh(node, gap);
            }
            let Some((Child { range, .. }, fate)) = child else { break };
            match fate {
                Fate::Untouched => self.out.push_str(&self.text[copied..range.end]),
                Fate::Removed => self.out.push_str(self.text[copied..range.start].trim_ascii_end()),
                Fate::Kept { old, new } => {
                    self.out.push_str(&self.text[copied..range.start]);
                    self.patch(old, new, range.clone());
                }
            }
            copied = range.end;
        }
        self.out.push_str(&self.text[copied..inner.end]);
    }

    /// What becomes of each child in the text, and before which of them each other node goes.
    fn plan<'n>(
        &self,
        old: &'n Node<'n>,
        new: &'n Node<'n>,
        children: &[Child],
    ) -> (Vec<Fate<'n>>, Vec<(usize, &'n Node<'n>)>) {
        let slot_of = |node: &Node| match node.span {
            None => children.iter().position(|child| child.tag == node.tag),
            Some(_) => {
                let start = self.range_of(node)?.start;
                children.binary_search_by_key(&start, |child| child.range.start).ok()
            }
        };
        let mut olds = vec![None; children.len()];
        let mut fates = vec![Fate::Untouched; children.len()];
        for (slot, node) in old.children.iter().filter_map(|node| Some((slot_of(node)?, node))) {
            (olds[slot], fates[slot]) = (Some(node), Fate::Removed);
        }
        let mut insertions = Vec::new();
        for run in new.children.chunk_by(|one, other| kind(one) == kind(other)) {
            let (mut next, mut waiting) = (0, Vec::new());
            for node in run {
                match slot_of(node).and_then(|slot| Some((slot, olds[slot]?))) {
                    Some((slot, old)) if slot >= next => {
                        fates[slot] = Fate::Kept { old, new: node };
                        insertions.extend(waiting.drain(..).map(|node| (slot, node)));
                        next = slot + 1;
                    }
                    _ if node.span.is_none() && old.children.contains(node) => {}
                    _ => waiting.push(node),
                }
            }
            waiting.retain(|node| !node.is_omitted());
            let Some(last) = waiting.first().map(|node| rank(node.tag)) else { continue };
            let end =
                children.iter().rposition(|child| rank(child.tag) <= last).map_or(0, |at| at + 1);
            insertions.extend(waiting.into_iter().map(|node| (end.max(next), node)));
        }
        (fates, insertions)
    }

    /// The line end and the indentation of the element at `offset`.
    fn gap_before(&self, offset: usize) -> &'a str {
        let blanks = &self.text[scan::blanks_before(self.text, offset)..offset];
        let line_end = self.source.encoding.line_end.as_str();
        blanks.rfind(line_end).map_or(line_end, |at| &blanks[at..])
    }

    fn attribute(&mut self, name: &str, value: &str) {
        self.out.extend([" ", name, "=\""]);
        self.escaped(value, Some('"'));
        self.out.push('"');
    }

    /// `quote` is the one around an attribute's value.
    fn escaped(&mut self, text: &str, quote: Option<char>) {
        let escaped = xml::escape(text, |character| match character {
            '>' | '"' | '\r' => true,
            '\'' => quote == Some('\''),
            '\t' | '\n' => quote.is_some(),
            _ => self.is_narrow && !character.is_ascii(),
        });
        for (index, line) in escaped.split('\n').enumerate() {
            self.out.extend((index > 0).then_some(self.source.encoding.line_end.as_str()));
            self.out.push_str(line);
        }
    }
}

/// Nodes of one kind are one list in the model, whose order must be kept.
fn kind(node: &Node) -> &'static str {
    if node.span.is_some() && node.tag.starts_with("polygon") { "polygon" } else { node.tag }
}
