//! What a check finds, which of it is approved, and which of it is new.

use std::collections::HashMap;
use std::fmt;

use eyrie_design::{Coord, Point, UNITS_PER_MM};
use eyrie_shapes::ItemId;

/// How much a finding matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Severity {
    /// Worth a look.
    Warning,
    /// A broken rule.
    Error,
    /// A board and its schematic differ. It counts as an error, and cannot be approved.
    Consistency,
}

/// One broken rule at one place.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finding {
    /// The rule, in lower case with hyphens, such as `drill-size`.
    pub kind: &'static str,
    /// EAGLE's number for the rule, where that is known.
    pub code: Option<u16>,
    pub severity: Severity,
    /// What is wrong, in words that include the names.
    pub message: String,
    /// On a board, one for each object. In a schematic, EAGLE's `s1` to `s6`.
    pub names: Vec<String>,
    /// The objects at fault, in the design as it was checked.
    pub objects: Vec<ItemId>,
    /// Only on a board.
    pub layer: Option<u8>,
    /// Only in a schematic, counted from 1.
    pub sheet: Option<u32>,
    /// The module that the sheet belongs to.
    pub module: Option<String>,
    /// `None` for what has no place, such as a net class.
    pub at: Option<Point>,
    /// The length that was found.
    pub measured: Option<Coord>,
    /// The least that the rule allows.
    pub allowed: Option<Coord>,
    /// The whole hash that EAGLE stores to approve it, where that is known.
    pub signature: Option<String>,
    /// Whether the design holds an approval of it.
    pub approved: bool,
}

impl Finding {
    pub(crate) fn new(kind: &'static str, severity: Severity, message: String) -> Self {
        Self {
            kind,
            code: None,
            severity,
            message,
            names: Vec::new(),
            objects: Vec::new(),
            layer: None,
            sheet: None,
            module: None,
            at: None,
            measured: None,
            allowed: None,
            signature: None,
            approved: false,
        }
    }

    /// Whether it is more than a warning, and not approved.
    pub fn is_open_error(&self) -> bool {
        self.severity != Severity::Warning && !self.approved
    }

    /// An overlap within one signal or part, or with nameless copper, is none.
    fn is_short(&self) -> bool {
        let are_two = matches!(&self.names[..], [a, b] if a != b && !a.is_empty() && !b.is_empty());
        self.kind == "overlap" && are_two
    }

    /// What is the same in two states of a design, whose objects may be numbered differently.
    fn identity(&self) -> impl Eq + std::hash::Hash {
        // On a board the place says enough, and renaming a part then makes nothing new.
        let names = self.layer.is_none().then_some(&self.names);
        let place = (self.layer, self.sheet, &self.module, self.at);
        (self.kind, self.is_short(), names, place, self.measured)
    }
}

/// Its kind, message, place and lengths. Names stay as the design has them, control characters too.
impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mm = |length| f64::from(length) / f64::from(UNITS_PER_MM);
        let parts = [
            Some(format!("{}: {}", self.kind, self.message)),
            self.layer.map(|layer| format!("layer {layer}")),
            self.module.as_ref().map(|module| format!("module {module}")),
            self.sheet.map(|sheet| format!("sheet {sheet}")),
            self.at.map(|at| format!("at ({:.4} {:.4})", mm(at.x), mm(at.y))),
            self.measured.map(|length| format!("measured {} mm", mm(length))),
            self.allowed.map(|length| format!("allowed {} mm", mm(length))),
        ];
        f.write_str(&Vec::from_iter(parts.into_iter().flatten()).join(", "))
    }
}

/// The result of a check.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Findings {
    /// The approved ones too.
    pub list: Vec<Finding>,
    /// What the check could not judge, a sentence each.
    pub notes: Vec<String>,
}

impl Findings {
    /// Such as `1 error, 2 warnings, 0 approved`. `adjective` goes before the first two nouns.
    pub fn tally(&self, adjective: &str) -> String {
        let approved = self.list.iter().filter(|finding| finding.approved).count();
        let errors = self.list.iter().filter(|finding| finding.is_open_error()).count();
        let count = |n, what| format!("{n} {adjective}{what}{}", if n == 1 { "" } else { "s" });
        let warnings = count(self.list.len() - errors - approved, "warning");
        format!("{}, {warnings}, {approved} approved", count(errors, "error"))
    }

    /// Counts those that are not approved as new, such as `1 new short, 2 new air wires`.
    pub fn summary_of_new(&self) -> String {
        let mut counts: Vec<(String, usize)> = Vec::new();
        let mut open = Vec::from_iter(self.list.iter().filter(|finding| !finding.approved));
        open.sort_by_key(|finding| (!finding.is_short(), !finding.is_open_error()));
        for finding in open {
            let noun = match (finding.kind, finding.is_open_error()) {
                _ if finding.is_short() => "short".to_owned(),
                ("air-wire", _) => "air wire".to_owned(),
                (kind, true) => format!("{kind} error"),
                (kind, false) => format!("{kind} warning"),
            };
            match counts.iter_mut().find(|(known, _)| *known == noun) {
                Some((_, count)) => *count += 1,
                None => counts.push((noun, 1)),
            }
        }
        let phrase =
            |(noun, n): &(_, usize)| format!("{n} new {noun}{}", if *n == 1 { "" } else { "s" });
        match Vec::from_iter(counts.iter().map(phrase)) {
            none if none.is_empty() => "nothing new is wrong".to_owned(),
            phrases => phrases.join(", "),
        }
    }

    /// Without those that `old` has too. Each of those excuses one finding only.
    pub fn since(mut self, old: &Self) -> Self {
        let mut excuses = HashMap::new();
        old.list.iter().for_each(|it| *excuses.entry(it.identity()).or_insert(0_isize) += 1);
        let is_new = self.list.iter().map(|finding| {
            let left = excuses.entry(finding.identity()).or_default();
            *left -= 1;
            *left < 0
        });
        let mut is_new = Vec::from_iter(is_new).into_iter();
        drop(excuses);
        self.list.retain(|_| is_new.next() == Some(true));
        self
    }
}
