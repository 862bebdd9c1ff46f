//! DXF in its text form: the flat entities that board exports use, and blocks of them.

mod entity;

use std::collections::HashMap;

use eyrie_shapes::Vector;

use crate::plot::{Sheet, likely_unit};
use crate::words::number;

const MAX_BLOCK_DEPTH: u32 = 16;

/// The group codes and values from one code 0 to the next.
struct Record<'a> {
    kind: &'a str,
    fields: Vec<(u16, &'a str)>,
    /// In bytes. Each use of a block reads its records again.
    size: usize,
}

impl<'a> Record<'a> {
    fn text(&self, code: u16) -> Option<&'a str> {
        self.fields.iter().find(|field| field.0 == code).map(|field| field.1)
    }

    fn number(&self, code: u16) -> Option<f64> {
        number(self.text(code)?)
    }

    fn value(&self, code: u16) -> f64 {
        self.number(code).unwrap_or(0.0)
    }

    fn point(&self, code: u16) -> Vector {
        Vector::new(self.value(code), self.value(code + 10))
    }

    /// The value that follows a header variable such as `$INSUNITS`.
    fn variable(&self, name: &str) -> Option<f64> {
        let found = self.fields.iter().position(|field| *field == (9, name))?;
        number(self.fields.get(found + 1)?.1)
    }
}

/// Where a block's coordinates land: its origin and the images of its axes.
#[derive(Clone, Copy)]
struct Frame {
    origin: Vector,
    x: Vector,
    y: Vector,
}

impl Frame {
    fn direction(&self, Vector { x, y }: Vector) -> Vector {
        self.x * x + self.y * y
    }

    fn place(&self, point: Vector) -> Vector {
        self.origin + self.direction(point)
    }

    fn area(&self) -> f64 {
        self.x.cross(self.y)
    }
}

#[derive(Default)]
struct Drawing<'a> {
    /// Each block with its base point.
    blocks: HashMap<&'a str, (Vector, &'a [Record<'a>])>,
    /// EAGLE's palette entry for each layer.
    colors: HashMap<&'a str, u8>,
}

pub(crate) fn draw(text: &str, sheet: &mut Sheet) {
    let records = records(text, sheet);
    let mut drawing = Drawing::default();
    let (mut entities, mut scale) = (&records[..0], None);
    for section in records.split(|record| record.kind == "ENDSEC") {
        let Some((head, body)) = section.split_first() else { continue };
        match head.text(2) {
            Some("HEADER") => scale = head.variable("$INSUNITS").and_then(millimetres_per_unit),
            Some("TABLES") => {
                let layers = body.iter().filter(|record| record.kind == "LAYER");
                let colors = layers.filter_map(|l| Some((l.text(2)?, palette_entry(l.value(62)))));
                drawing.colors.extend(colors);
            }
            Some("BLOCKS") => {
                let blocks = body.split(|record| record.kind == "ENDBLK");
                for (block, content) in blocks.filter_map(<[Record]>::split_first) {
                    drawing.blocks.insert(block.text(2).unwrap_or(""), (block.point(10), content));
                }
            }
            Some("ENTITIES") => entities = body,
            _ => {}
        }
    }
    let reach = entities
        .iter()
        .map(|entity| entity.point(10).distance(Vector::default()))
        .fold(0.0, f64::max);
    let scale = scale.unwrap_or_else(|| sheet.assume(likely_unit(reach)));
    let frame =
        Frame { origin: Vector::default(), x: Vector::new(scale, 0.0), y: Vector::new(0.0, scale) };
    drawing.draw(entities, frame, "0", 0, sheet);
}

fn records<'a>(text: &'a str, sheet: &mut Sheet) -> Vec<Record<'a>> {
    let mut records: Vec<Record> = Vec::new();
    let mut lines = text.trim_start().lines();
    while let (Some(code), Some(value)) = (lines.next(), lines.next()) {
        match (code.trim().parse::<u16>(), records.last_mut()) {
            (Ok(0), _) if value.trim() == "EOF" => return records,
            (Ok(0), _) => {
                records.push(Record { kind: value.trim(), fields: Vec::new(), size: value.len() });
            }
            (Ok(code), Some(record)) => {
                record.fields.push((code, value.trim()));
                record.size += 8 + value.len();
            }
            (Ok(_), None) => {}
            (Err(_), _) => {
                sheet.skip(&format!("everything from \"{}\"", code.trim()));
                return records;
            }
        }
    }
    sheet.note("The file has no end mark (EOF), so it may be cut off.");
    records
}

fn millimetres_per_unit(code: f64) -> Option<f64> {
    let units = [(1, 25.4), (2, 304.8), (4, 1.0), (5, 10.0), (6, 1000.0), (9, 0.0254), (13, 0.001)];
    units.into_iter().find(|unit| f64::from(unit.0) == code).map(|unit| unit.1)
}

/// AutoCAD's first colours are red, yellow, green, cyan, blue and magenta.
fn palette_entry(color: f64) -> u8 {
    [15, 4, 6, 2, 3, 17, 5].get(color.abs() as usize).copied().unwrap_or(15)
}

impl Drawing<'_> {
    /// `inherited` is the layer that entities on layer 0 take.
    fn draw(
        &self,
        records: &[Record],
        frame: Frame,
        inherited: &str,
        depth: u32,
        sheet: &mut Sheet,
    ) {
        for (index, record) in records.iter().enumerate() {
            sheet.spend(1 + record.size / 128);
            if sheet.is_full() {
                return;
            }
            let layer = record.text(8).filter(|layer| *layer != "0").unwrap_or(inherited);
            if matches!(record.kind, "INSERT" | "DIMENSION") {
                self.insert(record, frame, layer, depth, sheet);
                continue;
            }
            sheet.layer(layer, self.colors.get(layer).copied().unwrap_or(15));
            entity::draw(record, &records[index + 1..], frame, sheet);
        }
    }

    fn insert(&self, insert: &Record, outer: Frame, layer: &str, depth: u32, sheet: &mut Sheet) {
        let name = insert.text(2).unwrap_or("");
        let Some((base, content)) = self.blocks.get(name).filter(|_| depth < MAX_BLOCK_DEPTH)
        else {
            return sheet.skip(&format!("the block {name}"));
        };
        if insert.kind == "DIMENSION" {
            return self.draw(content, outer, layer, depth + 1, sheet);
        }
        let turn = insert.value(50);
        let axis =
            |code, turn| outer.direction(Vector::polar(insert.number(code).unwrap_or(1.0), turn));
        let mut frame =
            Frame { origin: Vector::default(), x: axis(41, turn), y: axis(42, turn + 90.0) };
        let [columns, rows] = [70, 71].map(|code| insert.value(code).max(1.0) as u32);
        let (at, spacing) = (insert.point(10), Vector::new(insert.value(44), insert.value(45)));
        for (column, row) in (0..columns).flat_map(|x| (0..rows).map(move |y| (x, y))) {
            let step = Vector::new(column.into(), row.into()).scaled(spacing);
            frame.origin = outer.place(at + step.rotated(turn)) - frame.direction(*base);
            sheet.spend(1);
            if sheet.is_full() {
                return;
            }
            self.draw(content, frame, layer, depth + 1, sheet);
        }
    }
}
