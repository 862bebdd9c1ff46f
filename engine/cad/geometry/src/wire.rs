//! Wires made from other wires: dashes, and straight pieces along curves.

use eyrie_design::{Cap, Point, Spline, UNITS_PER_MM, Wire, WireStyle};
use eyrie_shapes::Vector;

/// Dashes grow longer rather than more numerous than this.
const MAX_PERIODS: f64 = 2000.0;
const MAX_ARC_STEPS: f64 = 256.0;
const SPLINE_STEPS: u32 = 24;

/// The dashes of a wire, which start and end on its ends. A continuous wire is its own piece.
pub fn pieces(wire: &Wire) -> Vec<Wire> {
    // Dash and gap in turn, in millimetres, between the round ends.
    let pattern: &[f64] = match wire.style {
        WireStyle::Continuous => return vec![*wire],
        WireStyle::LongDash => &[3.0, 1.0],
        WireStyle::ShortDash => &[1.0, 0.5],
        WireStyle::DashDot => &[3.0, 0.75, 0.0, 0.75],
    };
    let ends = if wire.cap == Cap::Flat && wire.curve != 0.0 { 0.0 } else { wire.width.into() };
    let step = |index: usize| {
        let drawn = pattern[index % pattern.len()] * f64::from(UNITS_PER_MM);
        if index % 2 == 1 { drawn + f64::abs(ends) } else { drawn }
    };
    let period: f64 = (0..pattern.len()).map(step).sum();
    let periods = ((wire.length() - step(0)) / period).round().clamp(0.0, MAX_PERIODS);
    let total = periods * period + step(0);
    let mut done = 0.0;
    let piece = |index| {
        let (start, end) = (done / total, (done + step(index)) / total);
        done += step(index) + step(index + 1);
        let (from, to) = (point_along(wire, start), point_along(wire, end));
        Wire { from, to, curve: wire.curve * (end - start), style: WireStyle::Continuous, ..*wire }
    };
    (0..=periods as usize * pattern.len()).step_by(2).map(piece).collect()
}

/// The point at this share of the wire's length.
fn point_along(wire: &Wire, share: f64) -> Point {
    let (from, to) = (Vector::from(wire.from), Vector::from(wire.to));
    match wire.arc() {
        _ if share <= 0.0 => wire.from,
        _ if share >= 1.0 - 1e-12 => wire.to,
        Some(arc) if wire.curve > 0.0 => arc.point_at(arc.start_angle + wire.curve * share),
        Some(arc) => arc.point_at(arc.end_angle + wire.curve * share),
        None => (from + (to - from) * share).rounded(),
    }
}

/// Points from one end of a wire to the other, whose chords stay within `tolerance` of it.
pub(crate) fn flattened(wire: &Wire, tolerance: f64) -> impl Iterator<Item = Point> + use<> {
    let steps = wire.arc().map_or(1.0, |arc| {
        let widest = 2.0 * (1.0 - (tolerance / arc.radius).min(0.25)).acos().to_degrees();
        (wire.curve.abs() / widest).ceil().clamp(1.0, MAX_ARC_STEPS)
    });
    let wire = *wire;
    (0..=steps as u32).map(move |step| point_along(&wire, f64::from(step) / steps))
}

/// Straight wires along a spline. Each run of four control points is a cubic Bézier curve.
pub fn spline_wires(spline: &Spline) -> Vec<Wire> {
    let controls: Vec<Vector> = spline.vertices.iter().map(|vertex| vertex.at.into()).collect();
    let mut points = Vec::from_iter(controls.first().map(|first| first.rounded()));
    for start in (0..controls.len().saturating_sub(1)).step_by(3) {
        let run = &controls[start..controls.len().min(start + 4)];
        points.extend((1..=SPLINE_STEPS).map(|step| {
            let (mut run, share) = (run.to_vec(), f64::from(step) / f64::from(SPLINE_STEPS));
            while run.len() > 1 {
                run = run.windows(2).map(|pair| pair[0] + (pair[1] - pair[0]) * share).collect();
            }
            run[0].rounded()
        }));
    }
    let pen = Wire { width: spline.width, layer: spline.layer, ..Wire::default() };
    points.windows(2).map(|pair| Wire { from: pair[0], to: pair[1], ..pen }).collect()
}
