//! The difference between two states of a board.

use eyrie_design::{Board, Signal, layer};
use eyrie_shapes::{DrawingId, Kind};

use super::Comparison;
use super::tables::{around, members, place};
use crate::model::entity::Entity;

impl Comparison<'_> {
    pub(super) fn board(&mut self, old: &Board, new: &Board) {
        let board = DrawingId::Board;
        self.descriptions(&old.descriptions, &new.descriptions);
        self.altered(
            old.design_rules != new.design_rules,
            "Design rules changed",
            &[new.design_rules.id()],
        );
        self.embedded(&old.libraries, &new.libraries);
        self.drawing(Some(board), Some(board), "");
        let sides = [(self.old, old), (self.new, new)];
        self.each(
            &old.signals,
            &new.signals,
            &|it| format!("Signal {}", it.name),
            &|found, old, new| {
                found.name(&old.name, &new.name);
                found.count("class", old.class, new.class);
                found.state(
                    old.airwires_hidden,
                    new.airwires_hidden,
                    "airwires hidden",
                    "airwires shown",
                );
                members(found, &old.contact_refs, &new.contact_refs, |it| {
                    format!("{}.{}", it.element, it.pad)
                });
                // Airwires that have only followed a pad keep their id.
                let airwires = |it: &Signal| {
                    Vec::from_iter(
                        it.wires.iter().filter(|it| it.layer == layer::UNROUTED).map(Entity::id),
                    )
                };
                let is_same = airwires(old) == airwires(new);
                found.say(!is_same && found.0.is_empty(), || "airwires updated".into());
            },
            &mut |change, places| {
                place(change, [Some(board); 2], Kind::Signal, places);
                for ((lookup, content), index) in sides.into_iter().zip(places) {
                    let wires = index.iter().flat_map(|index| &content.signals[*index].wires);
                    change.bounds = around(change.bounds, lookup, board, wires);
                }
            },
        );
    }
}
