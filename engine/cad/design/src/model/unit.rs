//! Lengths, points and orientations.

use std::fmt;

/// A length or a coordinate in editor units.
pub type Coord = i32;

pub const UNITS_PER_MM: Coord = 320_000;
pub const UNITS_PER_MIL: Coord = 8128;

/// The nearest editor unit. What is out of range saturates.
pub fn from_mm(mm: f64) -> Coord {
    (mm * f64::from(UNITS_PER_MM)).round() as Coord
}

/// Multiplies as EAGLE does: dividing would round some ties the other way when printed.
pub fn to_mm(units: Coord) -> f64 {
    f64::from(units) * 3.125e-6
}

/// A place in editor units. Sums and differences saturate.
pub type Point = eyrie_shapes::point::Point<Coord>;

/// An orientation, written `[S][M]R<degrees>`: turn counter-clockwise, then mirror.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rotation {
    /// Degrees, from 0 up to 360.
    pub angle: f64,
    pub mirror: bool,
    /// Lets a text stand on its head.
    pub spin: bool,
}

impl Rotation {
    pub const fn degrees(angle: f64) -> Self {
        Self { angle, mirror: false, spin: false }
    }

    pub fn parse(text: &str) -> Option<Self> {
        let (flags, angle) = text.trim().split_once(['R', 'r'])?;
        let angle = angle.parse::<f64>().ok().filter(|angle| angle.is_finite())?;
        flags.chars().all(|flag| "SsMm".contains(flag)).then(|| Self {
            angle: crate::normalized_angle(angle),
            mirror: flags.contains(['M', 'm']),
            spin: flags.contains(['S', 's']),
        })
    }
}

impl fmt::Display for Rotation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (spin, mirror) = (if self.spin { "S" } else { "" }, if self.mirror { "M" } else { "" });
        write!(f, "{spin}{mirror}R{}", self.angle)
    }
}
