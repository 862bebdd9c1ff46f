//! Poured copper, by the content of the board that it was poured for.

use eyrie_protocol::view::Blob;

/// The canvas has the pouring done; everyone else asks here.
pub struct Copper {
    /// While it is true the copper is kept up to date, as after RATSNEST.
    pub is_wanted: bool,
    /// Boards' files with their serialised pours. One that cannot be read has none.
    poured: Vec<(Blob, Option<Blob>)>,
}

impl Default for Copper {
    fn default() -> Self {
        Self { is_wanted: true, poured: Vec::new() }
    }
}

impl Copper {
    /// Never those of another state of the board.
    pub fn pours(&self, board: &Blob) -> Option<Blob> {
        self.poured.iter().find(|(known, _)| known == board && self.is_wanted)?.1.clone()
    }

    /// Whether the board is still to be poured.
    pub fn lacks(&self, board: &Blob) -> bool {
        self.is_wanted && self.poured.iter().all(|(known, _)| known != board)
    }

    pub(crate) fn add(&mut self, board: Blob, pours: Option<Blob>) {
        self.poured.push((board, pours));
    }

    pub(crate) fn keep_only(&mut self, boards: &[Blob]) {
        self.poured.retain(|(known, _)| boards.contains(known));
    }
}
