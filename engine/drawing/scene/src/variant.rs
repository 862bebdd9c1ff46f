//! What an assembly variant makes of each part.

use eyrie_design::{Content, Design, Hierarchy, Schematic, SchematicLinks};
use rustc_hash::FxHashMap;

use crate::Subject;

/// A part or element in one assembly variant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fitting {
    /// As on the board.
    pub name: String,
    pub value: String,
    pub populated: bool,
}

impl Subject<'_> {
    /// A board's elements in file order, or all parts of a schematic and its modules.
    pub fn fittings(&self) -> Vec<Fitting> {
        let variant = self.texts.variant;
        let board = match &self.texts.design.content {
            Content::Board(board) => board,
            Content::Schematic(schematic) => return of_parts(schematic, variant),
            Content::Library(_) => return Vec::new(),
        };
        // A board of EAGLE 7 or later holds only the variant that it was saved in.
        let partner = self.partner.filter(|_| variant != self.texts.design.current_variant());
        let parts =
            partner.and_then(Design::schematic).map(|schematic| of_parts(schematic, variant));
        let parts: FxHashMap<_, _> =
            parts.iter().flatten().map(|part| (&part.name, part)).collect();
        let fittings = board.elements.iter().map(|element| match parts.get(&element.name) {
            Some(&part) => part.clone(),
            None => Fitting {
                name: element.name.clone(),
                value: element.value_in(variant).to_owned(),
                populated: element.is_populated(variant),
            },
        });
        fittings.collect()
    }
}

fn of_parts(schematic: &Schematic, variant: &str) -> Vec<Fitting> {
    let links = SchematicLinks::new(schematic);
    let Hierarchy { scopes, parts, .. } = Hierarchy::new(schematic, &links);
    let fittings = parts.into_iter().filter_map(|flat| {
        let scope = scopes.get(flat.scope as usize)?;
        let part = schematic.circuit_of(scope.module)?.parts.get(flat.part as usize)?;
        let found = links.circuit(scope.module)?.device(schematic, flat.part)?;
        let variant = if scope.module.is_some() { &scope.variant } else { variant };
        let value = part.value_in(variant, found.set, found.device).into_owned();
        Some(Fitting { name: flat.name, value, populated: part.is_populated(variant) })
    });
    fittings.collect()
}
