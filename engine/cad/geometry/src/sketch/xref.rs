//! Cross-references: the flag of a label, and the table of a relay's contacts.

use eyrie_design::{
    AddLevel, Align, Figures, GateId, Label, Lettering, Placement, Point, Rotation, Schematic,
    SchematicLinks, Text, cross_reference, same_name,
};

use super::{MIL, Sketch};
use crate::text::{Reading, stroke_width, text_width};

/// The label's text, and its flag if it is a cross-reference and `xref_format` has `%F`.
pub fn label_sketch(label: &Label, text: String, xref_format: &str, reading: Reading) -> Sketch {
    let mut sketch = Sketch::default();
    let lettering = label.lettering;
    if !label.xref {
        sketch.text(text, lettering);
        return sketch;
    }
    let placement = Placement::new(lettering.at, lettering.rotation);
    let size = f64::from(lettering.size);
    let point = |x, y| placement.point(Point::rounded(x, y));
    if xref_format.contains("%F") {
        let (tip, half) = (size * 0.9, size * 0.9);
        let end = size * 1.4 + text_width(&text, &lettering, reading);
        let flag = [(0.0, 0.0), (tip, half), (end, half), (end, -half), (tip, -half), (0.0, 0.0)];
        sketch.path(&flag.map(|(x, y)| point(x, y)), stroke_width(&lettering), lettering.layer);
    }
    let (at, align) = (point(size * 1.1, -size / 2.0), Align::BottomLeft);
    sketch.text(text, Lettering { at, align, ..lettering });
    sketch
}

/// A contact gate as the table below its coil shows it. Its symbol's own texts are not shown.
#[derive(Clone, Debug, PartialEq)]
pub struct ContactXref {
    pub gate: GateId,
    pub placement: Placement,
    /// Where the gate is, if it is used.
    pub text: Option<Text>,
}

/// Empty unless the instance is its part's coil, on a sheet that has a `>CONTACT_XREF` text.
pub fn contact_xrefs(
    schematic: &Schematic,
    links: &SchematicLinks,
    module: Option<u32>,
    sheet: u32,
    instance: usize,
) -> Vec<ContactXref> {
    table(schematic, links, module, sheet, instance).unwrap_or_default()
}

fn placeholder<'a>(figures: &'a Figures, name: &str) -> Option<&'a Lettering> {
    figures.texts.iter().find(|text| same_name(&text.value, name)).map(|text| &text.lettering)
}

fn table(
    schematic: &Schematic,
    links: &SchematicLinks,
    module: Option<u32>,
    sheet: u32,
    instance: usize,
) -> Option<Vec<ContactXref>> {
    let (sheets, circuit) = (&schematic.circuit_of(module)?.sheets, links.circuit(module)?);
    let coil = circuit.gate_of(sheet as usize, instance)?;
    let gates = &circuit.device(schematic, coil.part)?.set.gates;
    let first_must = gates.iter().position(|gate| gate.add_level == AddLevel::Must);
    first_must.filter(|gate| *gate == coil.gate as usize)?;

    let drawing = sheets.get(sheet as usize)?;
    let in_symbol = |index: usize| {
        let symbol = circuit.symbol(schematic, circuit.gate_of(sheet as usize, index)?)?;
        let mark = placeholder(&symbol.figures, ">CONTACT_XREF")?;
        Some(drawing.instances[index].placement().point(mark.at))
    };
    let on_sheet = placeholder(&drawing.plain, ">CONTACT_XREF").map(|mark| mark.at);
    let top = on_sheet.or_else(|| (0..drawing.instances.len()).find_map(in_symbol))?.y;
    let corner = Point::new(drawing.instances.get(instance)?.at.x, top);
    let turned = Placement::new(corner, Rotation::degrees(270.0));

    let contact = |index: usize| {
        let gate = GateId { gate: index as u32, ..coil };
        let style = *placeholder(&circuit.symbol(schematic, gate)?.figures, ">XREF")?;
        // The table's first row is below the mark, and not on it.
        let origin = turned.point(gates[index].at + Point::new(100 * MIL, 0));
        let text = circuit.gate(gate)?.instance.and_then(|(sheet, used)| {
            let at = sheets.get(sheet as usize)?.instances.get(used as usize)?.at;
            let frame = schematic.sheet_frame(links, module, sheet);
            let value = cross_reference(schematic.xref_part_format(), "", sheet, frame, at);
            let lettering = Lettering {
                at: origin + Point::new(250 * MIL, 0),
                rotation: Rotation::default(),
                align: Align::CenterLeft,
                ..style
            };
            Some(Text { value, lettering, ..Text::default() })
        });
        Some(ContactXref {
            gate,
            placement: Placement::new(origin, Rotation::degrees(270.0)),
            text,
        })
    };
    Some(
        (0..gates.len()).filter(|index| *index != coil.gate as usize).filter_map(contact).collect(),
    )
}
