//! Lengths, points and orientations.

use std::fmt;
use std::ops::{Add, Sub};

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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Point {
    pub x: Coord,
    pub y: Coord,
}

impl Point {
    pub const fn new(x: Coord, y: Coord) -> Self {
        Self { x, y }
    }

    /// The nearest point to these editor units.
    pub fn rounded(x: f64, y: f64) -> Self {
        Self::new(x.round() as Coord, y.round() as Coord)
    }

    pub fn to_f64(self) -> (f64, f64) {
        (self.x.into(), self.y.into())
    }

    pub fn distance(self, other: Self) -> f64 {
        (f64::from(self.x) - f64::from(other.x)).hypot(f64::from(self.y) - f64::from(other.y))
    }

    pub fn midpoint(self, other: Self) -> Self {
        Self::new(self.x.midpoint(other.x), self.y.midpoint(other.y))
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x.saturating_add(other.x), self.y.saturating_add(other.y))
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x.saturating_sub(other.x), self.y.saturating_sub(other.y))
    }
}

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
