//! The parts of a design that a cell of a table names.

use std::collections::HashMap;

/// The longest run that `R1-R9` may stand for.
const MAX_RANGE: u32 = 1000;

#[derive(Clone, Debug, Default)]
pub struct PartNames {
    /// By the name in capitals.
    names: HashMap<String, String>,
}

impl PartNames {
    pub fn new<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        Self { names: names.into_iter().map(|name| (name.to_uppercase(), name.into())).collect() }
    }

    /// The parts in a list such as `C1, C2 R3-R5`. Text that is mostly other words names none.
    pub fn named_in(&self, cell: &str) -> Vec<String> {
        let words = cell.split([',', ';', ' ', '\t', '\n']).filter(|word| !word.is_empty());
        let (mut parts, mut balance) = (Vec::new(), 0);
        for word in words.take(10_000).map(str::to_uppercase) {
            let known = parts.len();
            match self.names.get(&word) {
                Some(name) => parts.push(name.clone()),
                None => parts.extend(
                    range(&word)
                        .into_iter()
                        .flatten()
                        .filter_map(|name| self.names.get(&name).cloned()),
                ),
            }
            balance += if parts.len() > known { 1 } else { -1 };
        }
        if balance > 0 { parts } else { Vec::new() }
    }
}

/// The names from one to another, written `R1-R5`, `R1-5` or `R1..R5`.
fn range(word: &str) -> Option<impl Iterator<Item = String>> {
    let (first, last) = word.split_once("..").or(word.split_once('-'))?;
    let prefix = first.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let from: u32 = first[prefix.len()..].parse().ok().filter(|_| !prefix.is_empty())?;
    let to: u32 = last.strip_prefix(prefix).unwrap_or(last).parse().ok()?;
    (to.checked_sub(from)? <= MAX_RANGE)
        .then(|| (from..=to).map(move |number| format!("{prefix}{number}")))
}
