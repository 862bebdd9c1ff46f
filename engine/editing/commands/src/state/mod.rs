//! What lasts from one command to the next.

mod clipboard;
mod document;
mod settings;

use std::sync::Arc;

use eyrie_checks::Findings;
use eyrie_design::Design;
use eyrie_host::path;
use eyrie_text::Role;

use crate::history::Draft;

pub(crate) use clipboard::Clipboard;
use document::Checked;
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

    /// The design being edited, and its partner.
    pub fn current_pair(&self) -> [Option<usize>; 2] {
        [self.current, self.current.and_then(|index| self.partner_of(index))]
    }

    /// Whichever of those two has this role.
    pub fn in_current_pair(&self, role: Role) -> Option<usize> {
        self.current_pair().into_iter().flatten().find(|it| self.documents[*it].role() == role)
    }

    /// A schematic is checked together with its board.
    fn check_basis(&self, document: usize) -> impl Iterator<Item = &Arc<Design>> {
        let is_schematic = self.documents[document].role() == Role::Schematic;
        let board = self.partner_of(document).filter(|_| is_schematic);
        [document].into_iter().chain(board).map(|index| self.documents[index].design())
    }

    pub fn set_findings(&mut self, document: usize, findings: Option<Findings>) {
        let basis = self.check_basis(document).cloned().collect();
        self.documents[document].checked =
            findings.map(|it| Checked { basis, findings: it.into() });
    }

    /// Those of the last check, unless what it read has been edited since.
    pub fn findings(&self, document: usize) -> Option<Arc<Findings>> {
        let Checked { basis, findings } = self.documents[document].checked.as_ref()?;
        let now = Vec::from_iter(self.check_basis(document));
        let is_alike = |(old, new): (&Arc<Design>, &&Arc<Design>)| {
            Arc::ptr_eq(old, new) || old.content == new.content
        };
        (basis.len() == now.len() && basis.iter().zip(&now).all(is_alike)).then(|| findings.clone())
    }

    pub fn switch_to(&mut self, document: usize) {
        let previous = self.current.replace(document);
        self.visited.extend(previous);
        self.visited.retain(|visited| *visited != document);
    }
}
