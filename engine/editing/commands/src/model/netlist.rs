//! Every pad of a design, with the net that it is on.

use eyrie_design::*;

/// Visits each part that has a package, under the name that it has on the board.
pub(crate) fn each_part(schematic: &Schematic, visit: &mut dyn FnMut(PackagedPart)) {
    let links = SchematicLinks::new(schematic);
    Hierarchy::new(schematic, &links).packaged_parts(schematic, &links).for_each(visit);
}

/// A pad, with what a schematic knows of its pin.
#[derive(Default)]
pub(crate) struct Terminal {
    pub part: String,
    pub pad: String,
    pub net: String,
    pub class: u8,
    pub pin: String,
    pub direction: &'static str,
    pub sheet: String,
}

pub(crate) fn terminals(design: &Design) -> Vec<Terminal> {
    let mut all = Vec::new();
    if let Some(board) = design.board() {
        let links = BoardLinks::new(board);
        for (index, element) in board.elements.iter().enumerate() {
            for (number, contact) in
                links.package(board, index).into_iter().flat_map(Package::contacts).enumerate()
            {
                let net = links
                    .signal_of(index, number)
                    .map(|it| board.signals[it].name.clone())
                    .unwrap_or_default();
                all.push(Terminal {
                    part: element.name.clone(),
                    pad: contact.name().to_owned(),
                    net,
                    ..Terminal::default()
                });
            }
        }
    }
    let Some(schematic) = design.schematic() else { return all };
    each_part(schematic, &mut |part| {
        for (id, pin, connect, net) in part.pins() {
            let gate = part.links.gate(GateId { part: id.part, gate: id.gate });
            let sheet = gate.and_then(|gate| gate.instance).map(|(sheet, _)| sheet + 1);
            all.extend(connect.pad_names().map(|pad| Terminal {
                part: part.flat.name.clone(),
                pad: pad.to_owned(),
                net: net.map(|net| net.name.clone()).unwrap_or_default(),
                class: net.map_or(0, |net| net.class),
                pin: pin.name.clone(),
                direction: pin.direction.word(),
                sheet: sheet.map_or("*".to_owned(), |sheet| sheet.to_string()),
            }));
        }
    });
    all
}
