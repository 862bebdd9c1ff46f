//! The design rule check.

mod body;
mod edge;
mod notes;
mod pairs;
mod report;
mod routing;
mod rule;
mod settings;
mod shape;
mod signature;
mod singles;

use eyrie_design::{Board, BoardLinks, Coord, Design, Rules, Signal, Via, layer};
use eyrie_geometry::Pours;
use eyrie_shapes::Kind;

use crate::Findings;
use body::{Bodies, Source};
use report::Report;
use settings::Settings;

/// Which view of a board is checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scope {
    /// After RATSNEST, and with every layer shown.
    Whole,
    /// As EAGLE's DRC command does: the air wires that the board stores, and keepouts, masks and
    /// print only on the layers that it shows.
    AsShown,
}

/// Checks a board against its own design rules and net classes. `pours` must be this board's.
pub fn check_board(design: &Design, pours: &Pours, scope: Scope) -> Findings {
    let Some(board) = design.board() else {
        return Findings {
            list: Vec::new(),
            notes: vec!["only a board has design rules".to_owned()],
        };
    };
    let (rules, links) = (Rules::new(&board.design_rules), BoardLinks::new(board));
    let settings = Settings::new(&board.design_rules, &rules);
    let is_shown =
        |number| scope == Scope::Whole || design.layer(number).is_some_and(|it| it.visible);
    let checks_print = settings.stop != Some(false);
    let takes_part = |number| match number {
        layer::TOP..=layer::VIAS | layer::DIMENSION | layer::T_RESTRICT..=layer::V_RESTRICT => true,
        layer::T_KEEPOUT | layer::B_KEEPOUT => is_shown(number),
        layer::T_PLACE | layer::B_PLACE | layer::T_STOP | layer::B_STOP => {
            checks_print && is_shown(number)
        }
        layer::T_NAMES | layer::B_NAMES => checks_print && settings.names && is_shown(number),
        layer::T_VALUES | layer::B_VALUES => checks_print && settings.values && is_shown(number),
        _ => false,
    };
    let bodies = Bodies::new((design, board), (&rules, &links), pours, &takes_part);
    let (least_width, least_drill) = (rules.length("msWidth"), rules.length("msDrill"));
    let check = Check { design, board, rules, settings, bodies, least_width, least_drill };
    let mut report = Report::new(board, &links);
    check.singles(&mut report);
    check.pairs(&mut report);
    check.air_wires(pours, scope, &mut report);
    check.stubs(&mut report);
    report.notes = check.notes(&links, pours);
    report.finish()
}

/// What every rule reads.
struct Check<'a> {
    design: &'a Design,
    board: &'a Board,
    rules: Rules,
    settings: Settings,
    bodies: Bodies,
    least_width: Coord,
    least_drill: Coord,
}

impl Check<'_> {
    fn signal(&self, source: Source) -> Option<&Signal> {
        self.board.signals.get(source.signal()?)
    }

    fn via(&self, source: Source) -> Option<&Via> {
        self.signal(source)
            .filter(|_| source.id.kind == Kind::Via)?
            .vias
            .get(source.id.index as usize)
    }
}
