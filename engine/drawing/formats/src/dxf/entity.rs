//! The shape of each kind of DXF entity.

use eyrie_geometry::StrokeFont;
use eyrie_shapes::{Cap, Style, Vector};

use super::{Frame, Record};
use crate::plot::{Path, Sheet, round_stroke};
use crate::words::number;

/// Pieces of a whole ellipse.
const ELLIPSE_STEPS: u32 = 64;

/// `following` holds the vertices of a polyline.
pub(super) fn draw(entity: &Record, following: &[Record], mut frame: Frame, sheet: &mut Sheet) {
    // An entity that is seen from below has its x axis reversed.
    if entity.value(230) < 0.0 && !matches!(entity.kind, "LINE" | "ELLIPSE" | "MTEXT") {
        frame.x = frame.x * -1.0;
    }
    let scale = frame.area().abs().sqrt();
    let (at, size) = (entity.point(10), entity.value(40));
    let flat = |width: f64| Style::Stroke((width.abs() * scale) as f32, Cap::Flat);
    let (style, path) = match entity.kind {
        "LINE" => (round_stroke(0.0), Path::through([at, entity.point(11)])),
        "POINT" => (round_stroke(0.0), Path::through([at, at])),
        "CIRCLE" => (round_stroke(0.0), Path::circle(at, size)),
        "ARC" => {
            let (start, end) = (entity.value(50), entity.value(51));
            let mut path = Path::through([at + Vector::polar(size, start)]);
            path.arc(at, at + Vector::polar(size, end), 360.0 - (start - end).rem_euclid(360.0));
            (round_stroke(0.0), path)
        }
        "ELLIPSE" => (round_stroke(0.0), ellipse(entity)),
        "SOLID" | "TRACE" => {
            let last = if entity.text(13).is_some() { 13 } else { 12 };
            (Style::Fill(0.0), Path::through([10, 11, last, 12].map(|code| entity.point(code))))
        }
        "POLYLINE" => {
            let vertices = following.iter().take_while(|record| record.kind == "VERTEX");
            sheet.spend(vertices.clone().map(|vertex| vertex.size / 128).sum());
            let width = vertices.clone().next().and_then(|first| first.number(40)).unwrap_or(size);
            let corners = vertices.map(|vertex| (vertex.point(10), vertex.value(42)));
            (flat(width), polyline(corners.collect(), entity))
        }
        "LWPOLYLINE" => {
            (flat(entity.number(43).unwrap_or(size)), polyline(light_vertices(entity), entity))
        }
        "TEXT" | "ATTRIB" | "MTEXT" => {
            (Style::Text((size.abs() * 0.08 * scale) as f32), text(entity))
        }
        "VERTEX" | "SEQEND" | "ATTDEF" | "VIEWPORT" => return,
        other => return sheet.skip(&format!("{other} entities")),
    };
    sheet.draw(style, false, &path.mapped(frame.area() < 0.0, |point| frame.place(point)));
}

/// Corners come with the bulge of the edge that leaves them: the tangent of a quarter of its arc.
fn polyline(mut corners: Vec<(Vector, f64)>, entity: &Record) -> Path {
    if entity.value(70) as u32 % 2 == 1 {
        corners.extend(corners.first().copied());
    }
    let (mut path, mut degrees) = (Path::default(), 0.0);
    for (corner, bulge) in corners {
        path.curve(corner, degrees);
        degrees = 4.0 * bulge.atan().to_degrees();
    }
    path
}

fn light_vertices(entity: &Record) -> Vec<(Vector, f64)> {
    let mut corners: Vec<(Vector, f64)> = Vec::new();
    for (code, text) in &entity.fields {
        match (code, number(text), corners.last_mut()) {
            (10, Some(x), _) => corners.push((Vector::new(x, 0.0), 0.0)),
            (20, Some(y), Some(last)) => last.0.y = y,
            (42, Some(bulge), Some(last)) => last.1 = bulge,
            _ => {}
        }
    }
    corners
}

fn ellipse(entity: &Record) -> Path {
    let (center, major) = (entity.point(10), entity.point(11));
    let minor = major.rotated(90.0) * entity.value(40);
    let (start, end) = (entity.value(41), entity.number(42).unwrap_or(std::f64::consts::TAU));
    let span = if end > start { end - start } else { end - start + std::f64::consts::TAU };
    Path::through((0..=ELLIPSE_STEPS).map(|step| {
        let (sin, cos) = (start + span * f64::from(step) / f64::from(ELLIPSE_STEPS)).sin_cos();
        center + major * cos + minor * sin
    }))
}

fn text(entity: &Record) -> Path {
    let mut font = StrokeFont::plain(entity.value(40));
    let (mut at, mut flips) = (entity.point(10), Vector::new(1.0, 1.0));
    if entity.kind == "MTEXT" {
        let corner = (entity.value(71) as u32).clamp(1, 9) - 1;
        font.anchor = (f64::from(corner % 3) / 2.0, 1.0 - f64::from(corner / 3) / 2.0);
    } else {
        let (across, up, mirrors) = (entity.value(72), entity.value(73), entity.value(71) as u32);
        if across <= 2.0 && across + up > 0.0 {
            font.anchor = (across / 2.0, (up - 1.0).max(0.0) / 2.0);
            at = entity.point(11);
        }
        let sign = |bit: u32| if mirrors & bit == 0 { 1.0 } else { -1.0 };
        flips = Vector::new(sign(2), sign(4));
    }
    let value = entity.text(1).unwrap_or("").replace("\\P", "\n").replace("%%O", "");
    let turn = entity.value(50);
    Path::lettered(&value, &font).mapped(false, |point| at + point.scaled(flips).rotated(turn))
}
