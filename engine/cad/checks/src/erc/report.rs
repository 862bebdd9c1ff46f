//! Collects what the rules find.

use std::cmp::Reverse;

use eyrie_design::{Point, Schematic};
use eyrie_shapes::{DrawingId, ItemId};

use super::approvals;
use super::rule::Rule;
use crate::{Finding, Findings};

/// An object, and the point of it that a finding is about.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub item: ItemId,
    pub at: Point,
}

pub(super) struct Report<'a> {
    schematic: &'a Schematic,
    findings: Findings,
}

impl<'a> Report<'a> {
    pub fn new(schematic: &'a Schematic) -> Self {
        Self { schematic, findings: Findings::default() }
    }

    /// `names` are those of EAGLE's signature. Gives the finding's objects, to add further ones.
    pub fn add(
        &mut self,
        rule: Rule,
        place: Option<Place>,
        names: &[&str],
        message: String,
    ) -> &mut Vec<ItemId> {
        let mut finding = Finding::new(rule.kind, rule.severity, message);
        finding.code = rule.code;
        finding.names = names.iter().map(|name| (*name).to_owned()).collect();
        finding.objects.extend(place.map(|place| place.item));
        finding.at = place.map(|place| place.at);
        if let Some(DrawingId::Sheet { module, sheet }) = place.map(|place| place.item.drawing) {
            finding.sheet = Some(sheet + 1);
            finding.module = self.module_name(module).map(str::to_owned);
        }
        if let Some(code) = rule.code.filter(|_| rule.has_known_place) {
            finding.signature = approvals::signature(code, &finding);
        }
        &mut self.findings.list.push_mut(finding).objects
    }

    pub fn note(&mut self, text: impl Into<String>) {
        self.findings.notes.push(text.into());
    }

    /// A note about the top level, or about a module.
    pub fn note_in(&mut self, module: Option<u32>, text: String) {
        match self.module_name(module) {
            Some(name) => self.note(format!("in module {name}, {text}")),
            None => self.note(text),
        }
    }

    fn module_name(&self, module: Option<u32>) -> Option<&'a str> {
        Some(&self.schematic.modules.get(module? as usize)?.name)
    }

    /// The gravest first, and those of one rule together.
    pub fn finish(mut self) -> Findings {
        self.findings.list.sort_by_key(|it| (Reverse(it.severity), it.code, it.kind));
        self.findings
    }
}
