//! Positions within a drawing frame, and the cross-references that name them.

use crate::{Board, BoardLinks, Coord, Frame, Label, Net, Point, Schematic, SchematicLinks};

/// Which of `count` equal cells a position is in, from 0; negative counts start at the far end.
fn cell(position: Coord, start: Coord, end: Coord, count: i32) -> Option<i64> {
    let (start, end) = if count < 0 { (end, start) } else { (start, end) };
    let share = (f64::from(position) - f64::from(start)) / (f64::from(end) - f64::from(start));
    let cells = i64::from(count.unsigned_abs());
    (cells > 0 && (0.0..=1.0).contains(&share))
        .then(|| ((share * cells as f64) as i64).min(cells - 1))
}

impl Frame {
    /// The number of the column, or `?` outside the frame.
    pub fn column(frame: Option<Self>, at: Point) -> String {
        let found = frame.and_then(|frame| frame.cell(at));
        found.map_or("?".to_owned(), |(column, _)| (column + 1).to_string())
    }

    /// The letter of the row, or `?` outside the frame.
    pub fn row(frame: Option<Self>, at: Point) -> String {
        let found = frame.and_then(|frame| frame.cell(at));
        found.map_or('?', |(_, row)| char::from(b'A' + (row % 26) as u8)).to_string()
    }

    fn cell(self, at: Point) -> Option<(i64, i64)> {
        let (from, to) = (self.from, self.to);
        let column = cell(at.x, from.x.min(to.x), from.x.max(to.x), self.columns)?;
        Some((column, cell(at.y, from.y.max(to.y), from.y.min(to.y), self.rows)?))
    }
}

impl Board {
    /// The frame that positions refer to: the first one drawn, or else the first in an element.
    pub fn frame(&self, links: &BoardLinks) -> Option<Frame> {
        let in_element = |(index, element): (usize, &crate::Element)| {
            Some(element.placement().frame(links.package(self, index)?.figures.frames.first()?))
        };
        let drawn = self.plain.frames.first().copied();
        drawn.or_else(|| self.elements.iter().enumerate().find_map(in_element))
    }
}

impl Schematic {
    pub fn xref_label_format(&self) -> &str {
        self.xref_label.as_deref().unwrap_or("%F%N/%S.%C%R")
    }

    pub fn xref_part_format(&self) -> &str {
        self.xref_part.as_deref().unwrap_or("/%S.%C%R")
    }

    /// The frame that positions refer to: the first one drawn, or else the first in an instance.
    pub fn sheet_frame(
        &self,
        links: &SchematicLinks,
        module: Option<u32>,
        sheet: u32,
    ) -> Option<Frame> {
        let (drawing, links) =
            (self.circuit_of(module)?.sheets.get(sheet as usize)?, links.circuit(module)?);
        let in_instance = |(index, instance): (usize, &crate::Instance)| {
            let symbol = links.symbol(self, links.gate_of(sheet as usize, index)?)?;
            Some(instance.placement().frame(symbol.figures.frames.first()?))
        };
        let drawn = drawing.plain.frames.first().copied();
        drawn.or_else(|| drawing.instances.iter().enumerate().find_map(in_instance))
    }

    /// What a label of the net or bus with this name shows.
    pub fn label_text(
        &self,
        links: &SchematicLinks,
        (module, sheet): (Option<u32>, u32),
        name: &str,
        label: &Label,
    ) -> String {
        let sheets = self.circuit_of(module).map_or(&[][..], |circuit| &circuit.sheets);
        let place = |index: u32| {
            let net = sheets.get(index as usize)?.nets.iter().find(|net| net.name == name)?;
            Some((index, net.landmarks().into_iter().min_by_key(|at| (at.x, !at.y))?))
        };
        let later = || (sheet + 1..sheets.len() as u32).find_map(place);
        let earlier = || (0..sheet).rev().find_map(place);
        let target = match label.lettering.rotation.angle {
            _ if !label.xref => None,
            90.0 | 180.0 => earlier().or_else(later),
            _ => later().or_else(earlier),
        };
        target.map_or(name.to_owned(), |(other, at)| {
            let frame = self.sheet_frame(links, module, other);
            cross_reference(self.xref_label_format(), name, other, frame, at)
        })
    }
}

impl Net {
    /// The points that stand for the net: its cross-reference labels, else its labels, else the
    /// ends of its wires.
    pub fn landmarks(&self) -> Vec<Point> {
        let labels = || self.segments.iter().flat_map(|segment| &segment.labels);
        let has_xref = labels().any(|label| label.xref);
        if labels().next().is_some() {
            let chosen = labels().filter(|label| label.xref == has_xref);
            return chosen.map(|label| label.lettering.at).collect();
        }
        let wires = self.segments.iter().flat_map(|segment| &segment.wires);
        wires.flat_map(|wire| [wire.from, wire.to]).collect()
    }
}

/// Fills in `%N` (net), `%S` (sheet), `%C` (column) and `%R` (row). `%F` asks for a flag, not text.
pub fn cross_reference(
    format: &str,
    net: &str,
    sheet: u32,
    frame: Option<Frame>,
    at: Point,
) -> String {
    let mut text = String::new();
    let mut characters = format.chars();
    while let Some(character) = characters.next() {
        match (character == '%').then(|| characters.next()).flatten() {
            Some('F') => {}
            Some('N') => text += net,
            Some('S') => text += &(sheet + 1).to_string(),
            Some('C') => text += &Frame::column(frame, at),
            Some('R') => text += &Frame::row(frame, at),
            other => text.push(other.unwrap_or(character)),
        }
    }
    text
}
