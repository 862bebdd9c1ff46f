//! What lasts from one command to the next.

mod clipboard;
mod document;
mod settings;

use eyrie_host::path;

use crate::history::Draft;

pub(crate) use clipboard::Clipboard;
pub use document::Document;
pub(crate) use settings::Settings;

/// All that keeping, discarding and undoing concern.
#[derive(Clone, Default)]
pub(crate) struct State {
    pub documents: Vec<Document>,
    pub current: Option<usize>,
    /// The documents that were current before, for `CLOSE` and `EDIT` to go back to.
    pub visited: Vec<usize>,
    /// How many of the first documents need not share a name to be partners.
    pub paired: usize,
    pub settings: Settings,
    /// The designs that `WRITE` has made, and may therefore write again.
    pub written: Vec<String>,
    /// Designs that `REMOVE` has named: they stay on disk, but count as absent.
    pub removed: Vec<String>,
}

impl State {
    /// A copy to come back to. No history goes with it, so it needs no gaps.
    pub fn snapshot(&self) -> Self {
        let mut copy = self.clone();
        for (document, own) in copy.documents.iter_mut().zip(&self.documents) {
            document.draft = Draft::new(own.design().clone());
        }
        copy
    }

    pub fn find(&self, path: &str) -> Option<usize> {
        let paths = || self.documents.iter().map(Document::path);
        paths()
            .position(|known| known == path)
            .or_else(|| paths().position(|known| known.eq_ignore_ascii_case(path)))
    }

    /// Puts it in the place of the one with its path, if there is one. Returns its index.
    pub fn open(&mut self, document: Document) -> usize {
        let index = self.find(&document.path).unwrap_or(self.documents.len());
        match self.documents.get_mut(index) {
            Some(known) => *known = document,
            None => self.documents.push(document),
        }
        index
    }

    /// The board of a schematic, or the schematic of a board.
    pub fn partner_of(&self, document: usize) -> Option<usize> {
        let own = self.documents.get(document)?;
        let stem = path::with_extension(&own.path, "");
        self.documents.iter().enumerate().position(|(index, other)| {
            own.role().partner() == Some(other.role())
                && (document.max(index) < self.paired
                    || path::with_extension(&other.path, "").eq_ignore_ascii_case(&stem))
        })
    }

    pub fn switch_to(&mut self, document: usize) {
        let previous = self.current.replace(document);
        self.visited.extend(previous);
        self.visited.retain(|visited| *visited != document);
    }
}
