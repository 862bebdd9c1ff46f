//! A row of the file list, and its place among the others.

use std::cmp::Ordering;

use eyrie_text::natural_cmp;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Row {
    pub path: String,
    pub is_folder: bool,
    /// The path with ASCII letters in lower case, and so of the same length.
    folded: String,
}

impl Row {
    pub fn new(path: String, is_folder: bool) -> Self {
        Self { folded: path.to_ascii_lowercase(), path, is_folder }
    }

    /// A folder comes before its contents, and before the files beside it.
    pub fn order(&self, other: &Self) -> Ordering {
        let pairs =
            self.path.bytes().zip(other.path.bytes()).take_while(|(one, other)| one == other);
        let shared = &self.path.as_bytes()[..pairs.count()];
        let start = shared.iter().rposition(|byte| *byte == b'/').map_or(0, |slash| slash + 1);
        let (one, two) = (self.step(start), other.step(start));
        (one.0.cmp(&two.0))
            .then_with(|| natural_cmp(one.1, two.1))
            .then_with(|| one.2.cmp(two.2))
            .then(self.path.len().cmp(&other.path.len()))
    }

    /// Whether the step of the path that starts here is a file, and its name folded and as it is.
    fn step(&self, start: usize) -> (bool, &str, &str) {
        let slash = self.path[start..].find('/').map(|slash| start + slash);
        let name = start..slash.unwrap_or(self.path.len());
        (slash.is_none() && !self.is_folder, &self.folded[name.clone()], &self.path[name])
    }
}
