//! EXPORT: lists laid out as EAGLE's are, and pictures.

use eyrie_design::*;
use eyrie_host::path;
use eyrie_text::natural_cmp;

use super::image::{self, ImageExport};
use crate::access::{Context, Disk};
use crate::fault::Outcome;
use crate::model::netlist::{Terminal, each_part, terminals};
use crate::model::parts;
use crate::syntax::Args;

/// No column of a list is narrower.
const NARROWEST: usize = 8;
const UNCONNECTED: &str = "         *** unconnected ***";

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Partlist,
    Netlist,
    Pinlist,
    Netscript,
    Directory,
    Image,
}

const FORMATS: [(Format, &str); 6] = [
    (Format::Partlist, "partlist"),
    (Format::Netlist, "netlist"),
    (Format::Pinlist, "pinlist"),
    (Format::Netscript, "netscript"),
    (Format::Directory, "directory"),
    (Format::Image, "image"),
];

pub(crate) fn export(
    cx: &mut Context,
    disk: &mut Disk,
    args: &mut Args,
) -> Outcome<Option<ImageExport>> {
    if args.is_empty() {
        return cx.needs_person("a format to be chosen");
    }
    let format = args.choice("the format", &FORMATS)?;
    let Some(file) = args.file_name() else { return cx.needs_person("a file to be chosen") };
    let (design, variant) = (&**cx.document().design(), cx.document().variant());
    let variant_line = format!("Assembly variant: {variant}\n\n");
    let (title, body) = match (format, &design.content) {
        (Format::Image, _) => return image::export(cx, disk, args, &file),
        (Format::Partlist, Content::Board(board)) => {
            ("Partlist", variant_line + &element_list(cx, board))
        }
        (Format::Partlist, Content::Schematic(it)) => {
            ("Partlist", variant_line + &part_list(it, variant))
        }
        (Format::Netlist, Content::Board(_)) => {
            ("Netlist", net_list(design, &["Net", "Part", "Pad"]))
        }
        (Format::Netlist, Content::Schematic(_)) => {
            ("Netlist", net_list(design, &["Net", "Part", "Pad", "Pin", "Sheet"]))
        }
        (Format::Pinlist, Content::Board(_) | Content::Schematic(_)) => {
            ("Pinlist", pin_list(design))
        }
        (Format::Netscript, Content::Board(_) | Content::Schematic(_)) => {
            return disk.write(&file, net_script(design).as_bytes()).map(|()| None);
        }
        (Format::Directory, Content::Library(library)) => ("Library directory", directory(library)),
        (Format::Directory, _) => return Err(cx.only_in("a library")),
        _ => return Err(cx.only_in("a board or a schematic")),
    };
    let (name, version) = (path::name(cx.document().path()), env!("CARGO_PKG_VERSION"));
    let text = format!("{title}\n\nExported from {name}\n\nEyrie {version}\n\n{body}");
    disk.write(&file, text.as_bytes()).map(|()| None)
}

/// Columns as wide as their longest cell. A row without cells is an empty line.
fn table(header: &[&str], rows: &[Vec<String>], least: &[(usize, usize)]) -> String {
    let header: Vec<_> = header.iter().map(|title| (*title).to_owned()).collect();
    let mut widths = vec![NARROWEST; header.len()];
    least.iter().for_each(|(column, width)| widths[*column] = *width);
    for row in rows.iter().chain([&header]) {
        widths
            .iter_mut()
            .zip(row)
            .for_each(|(width, cell)| *width = cell.chars().count().max(*width));
    }
    let line = |row: &Vec<String>| {
        let cells = row
            .iter()
            .zip(&widths)
            .map(|(cell, width)| format!("{cell}{}", " ".repeat(width + 1 - cell.chars().count())));
        let text: String = cells.collect();
        // A name that stands alone keeps the width of its column.
        let end = if row.len() == 1 { text.len() - 1 } else { text.trim_end().len() };
        format!("{}\n", &text[..end])
    };
    [&header, &Vec::new()].into_iter().chain(rows).map(line).collect()
}

fn element_list(cx: &Context, board: &Board) -> String {
    let grid = cx.design().grid;
    let pitch = grid.distance * grid.distance_unit.editor_units() / grid.unit.editor_units();
    let decimals = (3.0 - pitch.log10().floor() - 1.0).clamp(0.0, 6.0) as usize;
    let number = |length: Coord| {
        let text = format!("{:.decimals$}", f64::from(length) / grid.unit.editor_units());
        (text.parse().unwrap_or(0.0) + 0.0_f64).to_string()
    };
    let variant = cx.document().variant();
    let schematic = cx.state().partner_of(cx.current()).filter(|_| !variant.is_empty());
    let part = |name| cx.lookup_in(schematic?).part(None, name);
    let mut rows = Vec::new();
    for element in &board.elements {
        let differs = part(&element.name)
            .and_then(|(_, part)| part.variants.iter().find(|it| same_name(&it.name, variant)));
        if differs.map_or_else(|| element.is_populated(variant), |it| it.populate) {
            let value =
                differs.and_then(|it| it.value.as_deref()).unwrap_or(element.value_in(variant));
            let position = format!("({} {})", number(element.at.x), number(element.at.y));
            let cells = [
                &element.name,
                value,
                &element.package,
                &element.library,
                &position,
                &element.rotation.to_string(),
            ];
            rows.push(cells.map(str::to_owned).to_vec());
        }
    }
    rows.sort_by(|one, other| natural_cmp(&one[0], &other[0]));
    let position = format!("Position ({})", grid.unit.word());
    table(
        &["Part", "Value", "Package", "Library", &position, "Orientation"],
        &rows,
        &[(1, 14), (4, 21)],
    )
}

fn part_list(schematic: &Schematic, variant: &str) -> String {
    let mut rows = Vec::new();
    each_part(schematic, &mut |PackagedPart { flat, links, part, device, .. }| {
        let PartDevice { library, set, device, .. } = device;
        let gates = links.part(flat.part).into_iter().flat_map(|link| &link.gates);
        let sheet = gates.filter_map(|gate| gate.instance).map(|(sheet, _)| sheet + 1).next();
        rows.extend(part.is_populated(variant).then(|| {
            vec![
                flat.name.clone(),
                part.value_in(variant, set, device).into_owned(),
                set.full_name(&device.name, part.technology_in(variant)),
                device.package.clone().unwrap_or_default(),
                library.name.clone(),
                sheet.map(|number| number.to_string()).unwrap_or_default(),
            ]
        }));
    });
    rows.sort_by(|one, other| natural_cmp(&one[0], &other[0]));
    table(&["Part", "Value", "Device", "Package", "Library", "Sheet"], &rows, &[(1, 14)])
}

/// Each run of equal first cells shows it once and, if it has more to show, ends with an empty line.
fn grouped(rows: Vec<Vec<String>>) -> Vec<Vec<String>> {
    let mut all = Vec::new();
    for group in rows.chunk_by(|one, other| one[0] == other[0]) {
        let start = all.len();
        all.extend_from_slice(group);
        all[start + 1..].iter_mut().for_each(|row| row[0].clear());
        all.extend((group[0].len() > 1).then(Vec::new));
    }
    all
}

fn connected(design: &Design) -> Vec<Terminal> {
    let mut all = terminals(design);
    all.retain(|terminal| !terminal.net.is_empty());
    all.sort_by(|one, other| {
        natural_cmp(&one.net, &other.net)
            .then((&one.part, &one.pad).cmp(&(&other.part, &other.pad)))
    });
    all
}

fn net_list(design: &Design, header: &[&str]) -> String {
    let row = |it: Terminal| {
        [it.net, it.part, it.pad, it.pin, it.sheet].into_iter().take(header.len()).collect()
    };
    table(header, &grouped(connected(design).into_iter().map(row).collect()), &[])
}

fn pin_list(design: &Design) -> String {
    let mut all = terminals(design);
    all.sort_by(|one, other| one.pad.cmp(&other.pad));
    let has_pins = design.schematic().is_some();
    let row = |it: Terminal| {
        let net = if it.net.is_empty() { UNCONNECTED.to_owned() } else { it.net };
        let pin = has_pins.then(|| [it.pin, it.direction.to_owned()]).into_iter().flatten();
        [it.part, it.pad].into_iter().chain(pin).chain([net]).collect()
    };
    let header: &[_] =
        if has_pins { &["Part", "Pad", "Pin", "Dir", "Net"] } else { &["Part", "Pad", "Net"] };
    let mut rows: Vec<Vec<String>> = all.into_iter().map(row).collect();
    let has_pads = |it| parts::package_of(design, it).is_some_and(|it| it.contact_count() > 0);
    let elements = design.board().into_iter().flat_map(|board| &board.elements);
    rows.extend(elements.filter(|it| !has_pads(it)).map(|it| vec![it.name.clone()]));
    rows.sort_by(|one, other| natural_cmp(&one[0], &other[0]));
    table(header, &grouped(rows), &[])
}

fn net_script(design: &Design) -> String {
    let quoted = |name: &str| format!("'{}'", name.replace('\'', "''"));
    let signal = |pads: &[Terminal]| {
        let lines: String = pads
            .iter()
            .map(|it| format!(" \\\n  {} {}", quoted(&it.part), quoted(&it.pad)))
            .collect();
        format!("SIGNAL {}{lines};\n", quoted(&pads[0].net))
    };
    connected(design).chunk_by(|one, other| one.net == other.net).map(signal).collect()
}

fn directory(library: &Library) -> String {
    let section = |title: &str, mut names: Vec<&str>| {
        names.sort_by(|one, other| natural_cmp(one, other));
        format!("{title}:\n\n{}\n\n", names.join("\n"))
    };
    section("Devices", library.device_sets.iter().map(|it| it.name.as_str()).collect())
        + &section("Symbols", library.symbols.iter().map(|it| it.name.as_str()).collect())
        + &section("Packages", library.packages.iter().map(|it| it.name.as_str()).collect())
}
