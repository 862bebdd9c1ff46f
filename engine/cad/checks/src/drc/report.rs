//! Turns broken rules into findings: names their objects, and looks for their approvals.

use std::collections::{BTreeMap, HashSet};

use eyrie_design::{Board, BoardLinks, Contact, Coord};
use eyrie_shapes::{Kind, Parent, Vector};

use super::body::{Body, Source};
use super::rule::Rule;
use super::shape::PLAY;
use super::signature;
use crate::{Finding, Findings, Severity};

/// Of one rule. A heap of objects on one spot would otherwise fill the memory with its pairs.
const MOST_FINDINGS: usize = 100_000;

/// A broken rule, before it is put into words.
pub(super) struct Breach {
    rule: Rule,
    layer: u8,
    at: Vector,
    lengths: Option<(f64, Coord)>,
    hash: Option<u64>,
    severity: Severity,
}

impl Rule {
    pub fn at(self, layer: u8, at: impl Into<Vector>) -> Breach {
        Breach {
            rule: self,
            layer,
            at: at.into(),
            lengths: None,
            hash: None,
            severity: Severity::Error,
        }
    }
}

impl Breach {
    pub fn lengths(self, measured: impl Into<f64>, allowed: Coord) -> Self {
        Self { lengths: Some((measured.into(), allowed)), ..self }
    }

    pub fn warning_if(self, is_mild: bool) -> Self {
        Self { severity: if is_mild { Severity::Warning } else { Severity::Error }, ..self }
    }

    pub fn hash(self, hash: Option<u64>) -> Self {
        Self { hash, ..self }
    }
}

pub(super) struct Report<'a> {
    board: &'a Board,
    links: &'a BoardLinks,
    /// The stored hashes, by code and layer.
    approvals: BTreeMap<(u16, u8), HashSet<u64>>,
    findings: BTreeMap<Rule, Vec<Finding>>,
    pub notes: Vec<String>,
}

impl<'a> Report<'a> {
    pub fn new(board: &'a Board, links: &'a BoardLinks) -> Self {
        let mut approvals = BTreeMap::<_, HashSet<_>>::new();
        for (key, hash) in board.errors.iter().filter_map(|stored| parse(&stored.hash)) {
            approvals.entry(key).or_default().insert(hash);
        }
        Self { board, links, approvals, findings: BTreeMap::new(), notes: Vec::new() }
    }

    pub fn is_full(&self, rule: Rule) -> bool {
        self.findings.get(&rule).is_some_and(|all| all.len() >= MOST_FINDINGS)
    }

    fn stored(&self, breach: &Breach) -> Option<&HashSet<u64>> {
        self.approvals.get(&(breach.rule.row().1?, breach.layer))
    }

    pub fn add(&mut self, breach: Breach, sources: &[Source]) {
        if self.is_full(breach.rule) {
            return;
        }
        let (kind, code, words) = breach.rule.row();
        let mut phrases = Vec::from_iter(sources.iter().map(|it| self.describe(*it)));
        phrases.insert(1, words.to_owned());
        let signature = |(code, hash)| format!("{code},{},{hash:016x}", breach.layer);
        let approval = self.stored(&breach).zip(breach.hash);
        let finding = Finding {
            code,
            names: sources.iter().map(|source| self.name(*source).to_owned()).collect(),
            objects: sources.iter().map(|source| source.id).collect(),
            layer: Some(breach.layer),
            at: Some(breach.at.rounded()),
            measured: breach.lengths.map(|it| it.0.max(0.0).round() as Coord),
            allowed: breach.lengths.map(|it| it.1),
            signature: code.zip(breach.hash).map(signature),
            approved: approval.is_some_and(|(stored, hash)| stored.contains(&hash)),
            ..Finding::new(kind, breach.severity, phrases.join(" "))
        };
        self.findings.entry(breach.rule).or_default().push(finding);
    }

    /// Its signature is known only if the board holds it.
    pub fn add_pair(&mut self, breach: Breach, one: &Body, other: &Body) {
        let half = f64::from(breach.lengths.map_or(0, |(_, allowed)| allowed / 2));
        let margin = match breach.rule {
            Rule::Clearance => half - PLAY / 2.0,
            _ => half,
        };
        let hash = self.stored(&breach).and_then(|stored| {
            let mut candidates = signature::of_pair([&one.shape, &other.shape], margin).into_iter();
            candidates.find(|hash| stored.contains(hash))
        });
        self.add(breach.hash(hash), &[one.source, other.source]);
    }

    /// Its signal, or else its part.
    fn name(&self, source: Source) -> &str {
        match (source.signal(), source.id.parent) {
            (Some(signal), _) => &self.board.signals[signal].name,
            (_, Parent::Element(element)) => &self.board.elements[element as usize].name,
            _ => "",
        }
    }

    fn describe(&self, source: Source) -> String {
        let (id, name) = (source.id, self.name(source));
        let noun = format!("{:?}", id.kind).to_lowercase();
        let Parent::Element(element) = id.parent else {
            return match (id.kind, id.parent) {
                (Kind::Signal, _) => format!("signal {name}"),
                (_, Parent::Signal(_)) => format!("{noun} of {name}"),
                _ => format!("{noun} of the board"),
            };
        };
        let part = &self.board.elements[element as usize].name;
        let contact =
            self.links.package(self.board, element as usize).and_then(|it| match id.kind {
                Kind::Pad => it.pads.get(id.index as usize).map(Contact::Pad),
                Kind::Smd => it.smds.get(id.index as usize).map(Contact::Smd),
                _ => None,
            });
        let contact = contact.map(|it| format!(" {}", it.name())).unwrap_or_default();
        let signal = source.signal().map(|_| format!(" ({name})")).unwrap_or_default();
        format!("{noun}{contact} of {part}{signal}")
    }

    pub fn finish(mut self) -> Findings {
        let mut list = Vec::new();
        for (rule, mut findings) in self.findings {
            if findings.len() >= MOST_FINDINGS {
                let kind = rule.row().0;
                self.notes
                    .push(format!("the check of {kind} stopped after {MOST_FINDINGS} findings"));
            }
            findings.sort_by_key(|finding| (finding.layer, finding.at));
            list.append(&mut findings);
        }
        let approved = list.iter().filter(|finding| finding.approved);
        let used: HashSet<_> = approved.filter_map(|it| parse(it.signature.as_ref()?)).collect();
        let stored = self.board.errors.iter().map(|stored| parse(&stored.hash));
        let unused = stored.filter(|it| it.is_none_or(|it| !used.contains(&it))).count();
        if unused > 0 {
            self.notes.push(format!(
                "{unused} of the {} stored approvals match no finding: they are out of date, or \
                 for a finding whose signature Eyrie cannot work out, which is then listed",
                self.board.errors.len()
            ));
        }
        Findings { list, notes: self.notes }
    }
}

/// The code, the layer and the hash. EAGLE 8.4 wrote blanks between them.
fn parse(signature: &str) -> Option<((u16, u8), u64)> {
    let [code, layer, hash] = Vec::from_iter(signature.split([',', ' ']))[..] else { return None };
    Some(((code.parse().ok()?, layer.parse().ok()?), u64::from_str_radix(hash, 16).ok()?))
}
