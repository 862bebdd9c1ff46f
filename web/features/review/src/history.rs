//! The states of files that Undo and Redo lead to.

use eyrie_host::Change;
use eyrie_kit::Files;

const MAX_STEPS: usize = 30;

/// Each step is what would put its files back.
#[derive(Default)]
pub struct History {
    pub earlier: Vec<Vec<Change>>,
    pub later: Vec<Vec<Change>>,
}

impl History {
    pub fn record(&mut self, way_back: Vec<Change>) {
        if self.earlier.len() == MAX_STEPS {
            self.earlier.remove(0);
        }
        self.earlier.push(way_back);
        self.later.clear();
    }

    pub fn concerns(&self, is_concerned: &dyn Fn(&str) -> bool) -> bool {
        self.earlier.iter().chain(&self.later).flatten().any(|change| is_concerned(change.path()))
    }
}

/// Makes the changes, and gives those that would take them back.
pub fn exchange(files: Files, changes: &[Change]) -> Vec<Change> {
    let apply = |change: &Change| {
        let path = change.path().to_owned();
        let way_back = match files.read(&path) {
            Some(bytes) => Change::File { path, bytes },
            None => Change::Removed { path },
        };
        files.apply(change);
        way_back
    };
    changes.iter().map(apply).collect()
}
