//! Every pad of a design, with the net that it is on.

use eyrie_design::*;

/// Visits each part that has a package, under the name that it has on the board.
pub(crate) fn each_part<'a>(
    schematic: &'a Schematic,
    visit: &mut dyn FnMut(&Hierarchy, &FlatPart, &CircuitLinks, &'a Part, PartDevice<'a>),
) {
    let links = SchematicLinks::new(schematic);
    let hierarchy = Hierarchy::new(schematic, &links);
    for flat in &hierarchy.parts {
        let module = hierarchy.scopes[flat.scope as usize].module;
        let Some((circuit, links)) = schematic.circuit_of(module).zip(links.circuit(module)) else {
            continue;
        };
        if let Some(device) = links.device(schematic, flat.part).filter(|it| it.package.is_some()) {
            visit(&hierarchy, flat, links, &circuit.parts[flat.part as usize], device);
        }
    }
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
    each_part(schematic, &mut |hierarchy, flat, links, _, PartDevice { set, device, .. }| {
        for (index, gate) in (0..).zip(&set.gates) {
            let id = GateId { part: flat.part, gate: index };
            let Some((link, symbol)) = links.gate(id).zip(links.symbol(schematic, id)) else {
                continue;
            };
            for (pin, net) in symbol.pins.iter().zip(&link.nets) {
                let net = net.map(|net| {
                    &hierarchy.nets
                        [hierarchy.scopes[flat.scope as usize].nets[net as usize] as usize]
                });
                all.extend(
                    device
                        .connect(&gate.name, &pin.name)
                        .into_iter()
                        .flat_map(Connect::pad_names)
                        .map(|pad| Terminal {
                            part: flat.name.clone(),
                            pad: pad.to_owned(),
                            net: net.map(|net| net.name.clone()).unwrap_or_default(),
                            class: net.map_or(0, |net| net.class),
                            pin: pin.name.clone(),
                            direction: pin.direction.word(),
                            sheet: link
                                .instance
                                .map_or("*".to_owned(), |(sheet, _)| (sheet + 1).to_string()),
                        }),
                );
            }
        }
    });
    all
}
