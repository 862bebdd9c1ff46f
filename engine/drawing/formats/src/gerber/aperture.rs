//! The shapes that a Gerber file flashes: four standard ones, and macros.

use std::collections::HashMap;

use eyrie_shapes::{Cap, Style, Vector};

use super::formula::evaluate;
use crate::plot::{Path, Sheet, round_stroke};
use crate::words::number;

#[derive(Clone)]
pub(super) struct Mark {
    pub style: Style,
    pub path: Path,
    pub clears: bool,
}

impl Mark {
    pub fn filled(path: Path) -> Self {
        Self { style: Style::Fill(0.0), path, clears: false }
    }

    fn line(from: Vector, to: Vector, style: Style) -> Self {
        Self { style, path: Path::through([from, to]), clears: false }
    }

    pub fn moved(&self, by: Vector) -> Self {
        Self { path: self.path.mapped(false, |point| point + by), ..*self }
    }
}

pub(super) struct Aperture {
    pub marks: Vec<Mark>,
    /// Of the line that it draws.
    pub width: f64,
    pub rectangle: Option<Vector>,
}

impl Aperture {
    /// Reads a definition such as `R,1.2X0.6`. `scale` is millimetres per unit.
    pub fn define(
        definition: &str,
        macros: &HashMap<String, String>,
        scale: f64,
        sheet: &mut Sheet,
    ) -> Option<Self> {
        let (name, values) = definition.split_once(',').unwrap_or((definition, ""));
        let values = values.split(['X', 'x']).filter(|value| !value.is_empty());
        let values: Vec<f64> = values.map(number).collect::<Option<_>>()?;
        let length = |index: usize| values.get(index).map(|value| value.abs() * scale);
        let center = Vector::default();
        let (mut outline, width, hole) = match name {
            "C" => (Path::circle(center, length(0)? / 2.0), length(0)?, length(1)),
            "R" => {
                let (across, up) = (length(0)?, length(1)?);
                (Path::rectangle(center, across, up), across.min(up), length(2))
            }
            "O" => (obround(length(0)?, length(1)?), length(0)?.min(length(1)?), length(2)),
            "P" => {
                let turn = values.get(2).copied().unwrap_or(0.0);
                (regular(center, length(0)?, *values.get(1)?, turn)?, length(0)?, length(3))
            }
            _ => {
                let body = macros.get(name)?;
                sheet.spend(body.len());
                return Some(Self {
                    marks: expand(body, values, scale)?,
                    width: 0.0,
                    rectangle: None,
                });
            }
        };
        if let Some(hole) = hole.filter(|hole| *hole > 0.0) {
            outline.0.extend(Path::circle(center, hole / 2.0).0);
        }
        let rectangle =
            length(0).zip(length(1)).filter(|_| name == "R").map(|(x, y)| Vector::new(x, y));
        Some(Self { marks: vec![Mark::filled(outline)], width, rectangle })
    }
}

fn obround(across: f64, up: f64) -> Path {
    let (radius, reach) = (across.min(up) / 2.0, (across - up).abs() / 2.0);
    let mut path = Path::through([Vector::new(-reach, -radius), Vector::new(reach, -radius)]);
    path.curve(Vector::new(reach, radius), 180.0);
    path.line(Vector::new(-reach, radius));
    path.curve(Vector::new(-reach, -radius), 180.0);
    path.mapped(false, |point| point.rotated(if up > across { 90.0 } else { 0.0 }))
}

fn regular(center: Vector, diameter: f64, corners: f64, turn: f64) -> Option<Path> {
    let count = (3.0..=12.0).contains(&corners).then_some(corners as u32)?;
    let corner = |index| turn + 360.0 * f64::from(index) / f64::from(count);
    Some(Path::through(
        (0..count).map(|index| center + Vector::polar(diameter / 2.0, corner(index))),
    ))
}

fn expand(body: &str, arguments: Vec<f64>, scale: f64) -> Option<Vec<Mark>> {
    let mut variables: HashMap<usize, f64> = (1..).zip(arguments).collect();
    let mut marks = Vec::new();
    for statement in body.split('*').filter(|line| !line.is_empty() && !line.starts_with('0')) {
        if let Some((name, formula)) = statement.strip_prefix('$').and_then(|s| s.split_once('=')) {
            variables.insert(name.parse().ok()?, evaluate(formula, &variables)?);
            continue;
        }
        let fields = statement.split(',').filter(|field| !field.is_empty());
        let values: Vec<f64> =
            fields.map(|formula| evaluate(formula, &variables)).collect::<Option<_>>()?;
        marks.extend(primitive(&values, scale)?);
    }
    Some(marks)
}

fn primitive(values: &[f64], scale: f64) -> Option<Vec<Mark>> {
    let value = |index: usize| values.get(index).copied().unwrap_or(0.0);
    let length = |index: usize| value(index) * scale;
    let point = |index: usize| Vector::new(length(index), length(index + 1));
    let flat = |width: f64| Style::Stroke(width.abs() as f32, Cap::Flat);
    let code = value(0) as u32;
    let (marks, turn) = match code {
        1 => (vec![Mark::line(point(3), point(3), round_stroke(length(2)))], value(5)),
        2 | 20 => (vec![Mark::line(point(3), point(5), flat(length(2)))], value(7)),
        21 | 22 => {
            let center = if code == 21 { point(4) } else { point(4) + point(2) * 0.5 };
            (vec![Mark::filled(Path::rectangle(center, length(2), length(3)))], value(6))
        }
        4 => {
            let count = Some(value(2) as usize).filter(|count| *count <= values.len() / 2)?;
            let corners = (0..=count).map(|corner| point(3 + 2 * corner));
            (vec![Mark::filled(Path::through(corners))], value(5 + 2 * count))
        }
        5 => (vec![Mark::filled(regular(point(3), length(5), value(2), 0.0)?)], value(6)),
        7 => (thermal(point(1), length(3) / 2.0, length(4) / 2.0, length(5) / 2.0), value(6)),
        _ => return None,
    };
    let clears = code != 7 && value(1) == 0.0;
    let turned = |mark: Mark| Mark {
        path: mark.path.mapped(false, |point| point.rotated(turn)),
        clears,
        ..mark
    };
    Some(marks.into_iter().map(turned).collect())
}

/// A ring with a cross cut out of it. The lengths are radii and half the gap.
fn thermal(center: Vector, outer: f64, inner: f64, gap: f64) -> Vec<Mark> {
    let along = |radius: f64| (radius * radius - gap * gap).max(gap * gap).sqrt();
    let span = |radius: f64| 90.0 - 2.0 * Vector::new(along(radius), gap).degrees();
    let mut quarter =
        Path::through([Vector::new(along(inner), gap), Vector::new(along(outer), gap)]);
    quarter.curve(Vector::new(gap, along(outer)), span(outer));
    quarter.line(Vector::new(gap, along(inner)));
    quarter.curve(Vector::new(along(inner), gap), -span(inner));
    let turned = |turn| Mark::filled(quarter.mapped(false, |point| center + point.rotated(turn)));
    [0.0, 90.0, 180.0, 270.0].map(turned).into()
}
