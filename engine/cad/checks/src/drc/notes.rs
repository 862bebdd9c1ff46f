//! What a board holds that the check cannot judge.

use eyrie_design::{BoardLinks, Figures, Pour, layer};
use eyrie_geometry::Pours;

use super::Check;
use super::body::Form;
use super::settings::Drilling;

/// How many names a note gives.
const MOST_NAMES: usize = 5;

impl Check<'_> {
    pub fn notes(&self, links: &BoardLinks, pours: &Pours) -> Vec<String> {
        let (board, mut notes) = (self.board, Vec::new());
        let mut note = |text: &str, names: &mut dyn Iterator<Item = String>| {
            let mut names = Vec::from_iter(names);
            names.dedup();
            let more = names.len().saturating_sub(MOST_NAMES);
            names.truncate(MOST_NAMES);
            names.extend((more > 0).then(|| format!("and {more} more")));
            notes.extend((!names.is_empty()).then(|| format!("{text}: {}", names.join(", "))));
        };
        let elements = || board.elements.iter().enumerate();
        let signals = || board.signals.iter().enumerate();
        let polygons = || {
            signals().flat_map(|(index, signal)| {
                let all = signal.polygons.iter().enumerate();
                let copper =
                    all.filter(|it| it.1.pour != Pour::Cutout && layer::is_copper(it.1.layer));
                copper.map(move |(at, polygon)| (signal, polygon, pours.polygon(index, at)))
            })
        };
        note(
            "design rules that cannot be read, so what depends on them may be judged wrongly",
            &mut self.settings.unreadable.iter().map(|name| (*name).to_owned()),
        );
        note(
            "parts that were not checked, as the board lacks their package",
            &mut elements()
                .filter(|it| links.package_id(it.0).is_none())
                .map(|it| it.1.name.clone()),
        );
        note(
            "signals that name a pad that the board lacks, so its connection was not checked",
            &mut signals()
                .filter(|it| links.contacts_of(it.0).contains(&None))
                .map(|it| it.1.name.clone()),
        );
        let is_defined = |class| class == 0 || board.classes.iter().any(|it| it.number == class);
        note(
            "signals whose net class is not defined, so only the design rules were applied",
            &mut signals().filter(|it| !is_defined(it.1.class)).map(|it| it.1.name.clone()),
        );
        note(
            "signals with a polygon that has no poured copper to check",
            &mut polygons()
                .filter(|it| it.2.is_none_or(|it| it.is_empty()))
                .map(|it| it.0.name.clone()),
        );
        note(
            "signals whose polygons were checked as Eyrie pours them, not as Fusion stored them",
            &mut polygons().filter(|it| !it.1.stored_fill.is_empty()).map(|it| it.0.name.clone()),
        );
        note(
            "signals that are milling paths, and were not checked",
            &mut signals().filter(|it| it.1.is_outlines()).map(|it| it.1.name.clone()),
        );
        let has_no_depth =
            |extent| self.settings.drilling(extent) == Drilling::Blind { depth: None };
        note(
            "signals with blind vias whose depth was not checked, as the rules lack the thicknesses",
            &mut signals()
                .filter(|it| it.1.vias.iter().any(|via| has_no_depth(via.extent)))
                .map(|it| it.1.name.clone()),
        );
        let is_milled = |figures: &Figures| figures.layers().any(|it| it == layer::MILLING);
        let milled = elements()
            .filter(|it| links.package(board, it.0).is_some_and(|it| is_milled(&it.figures)));
        note(
            "milling on layer 46 was not checked against copper",
            &mut is_milled(&board.plain)
                .then(|| "the board".to_owned())
                .into_iter()
                .chain(milled.map(|it| it.1.name.clone())),
        );
        let has_text =
            |number: &u8| self.bodies.on(*number).any(|it| matches!(it.form, Form::Text(_)));
        note(
            "Eyrie's letters are close to EAGLE's but not the same, so gaps to texts are estimates",
            &mut self
                .bodies
                .layers
                .keys()
                .copied()
                .filter(has_text)
                .map(|it| format!("layer {it}")),
        );
        if self.rules.length("mdCopperDimension") <= 0 {
            notes.push(
                "mdCopperDimension is 0, so copper was not checked against the outline or holes"
                    .to_owned(),
            );
        } else if self.bodies.on(layer::DIMENSION).next().is_none() {
            notes.push("layer 20 has no outline to check the copper against".to_owned());
        }
        notes
    }
}
