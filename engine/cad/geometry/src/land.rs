//! The outline of a pad, via or smd.

use eyrie_design::{Coord, Pad, PadShape, Placement, Point, Rotation, Rules, Smd, Via, layer};

/// All points within `radius` of a convex core: a point, a line or a counter-clockwise polygon.
#[derive(Clone, Debug, PartialEq)]
pub struct Land {
    pub core: Vec<Point>,
    pub radius: Coord,
}

impl Land {
    /// On a copper or stop layer of the board. `None` where the pad has no mask.
    pub fn of_pad(rules: &Rules, pad: &Pad, placement: &Placement, layer: u8) -> Option<Self> {
        let copper = match layer {
            layer::T_STOP => layer::TOP,
            layer::B_STOP => layer::BOTTOM,
            copper => copper,
        };
        let (shape, diameter) = (rules.pad_shape(pad, layer), rules.pad_diameter(pad, layer));
        // A mask grows evenly, so its extension is that of the copper.
        let share = f64::from(rules.pad_elongation(shape)) / 100.0;
        let extension = (f64::from(rules.pad_diameter(pad, copper)) * share).round() as Coord;
        let (at, angle) = (placement.point(pad.at), placement.direction(pad.rotation.angle));
        (diameter > 0).then(|| Self::pad(at, angle, shape, diameter, extension))
    }

    /// On a copper or stop layer, whether the via reaches it or not. `None` where it has no mask.
    pub fn of_via(rules: &Rules, via: &Via, layer: u8) -> Option<Self> {
        let diameter = rules.via_diameter(via, layer);
        (diameter > 0).then(|| Self::pad(via.at, 0.0, rules.via_shape(via, layer), diameter, 0))
    }

    /// On a copper, stop or cream layer, whichever side the smd is on. `None` where it has no mask.
    pub fn of_smd(rules: &Rules, smd: &Smd, placement: &Placement, layer: u8) -> Option<Self> {
        let (dx, dy) = rules.smd_size(smd, layer);
        let radius = f64::from(dx.min(dy)) * f64::from(rules.smd_roundness(smd)) / 200.0;
        let (at, angle) = (placement.point(smd.at), placement.direction(smd.rotation.angle));
        (dx > 0 && dy > 0).then(|| Self::smd(at, angle, dx, dy, radius.round() as Coord))
    }

    /// `extension` is by how much a long or offset pad is longer than its diameter.
    fn pad(at: Point, angle: f64, shape: PadShape, diameter: Coord, extension: Coord) -> Self {
        let (half, length) = (f64::from(diameter.max(0)) / 2.0, f64::from(extension.max(0)));
        let side = half * 22.5_f64.to_radians().tan();
        let (core, radius): (&[(f64, f64)], f64) = match shape {
            PadShape::Round => (&[(0.0, 0.0)], half),
            PadShape::Long => (&[(-length / 2.0, 0.0), (length / 2.0, 0.0)], half),
            PadShape::Offset => (&[(0.0, 0.0), (length, 0.0)], half),
            PadShape::Square => return Self::smd(at, angle, diameter, diameter, 0),
            PadShape::Octagon => {
                let right = [(side, -half), (half, -side), (half, side), (side, half)];
                let core = [right, right.map(|(x, y)| (-x, -y))];
                return Self::placed(at, angle, core.as_flattened(), 0.0);
            }
        };
        Self::placed(at, angle, core, radius)
    }

    /// A rectangle with corners of this radius.
    fn smd(at: Point, angle: f64, dx: Coord, dy: Coord, radius: Coord) -> Self {
        let [x, y] = [dx, dy].map(|side| f64::from(side.max(0)) / 2.0);
        let radius = f64::from(radius).clamp(0.0, x.min(y));
        let (x, y) = (x - radius, y - radius);
        Self::placed(at, angle, &[(-x, -y), (x, -y), (x, y), (-x, y)], radius)
    }

    fn placed(at: Point, angle: f64, core: &[(f64, f64)], radius: f64) -> Self {
        let placement = Placement::new(at, Rotation::degrees(angle));
        let mut core: Vec<_> =
            core.iter().map(|(x, y)| placement.point(Point::rounded(*x, *y))).collect();
        core.dedup();
        if core.len() > 1 && core.first() == core.last() {
            core.pop();
        }
        Self { core, radius: radius.round() as Coord }
    }
}
