//! Upright rectangles, and the cells that they are filed under.
//!
//! There is a grid for each pair of a cell's width and height. An area is filed once, by its lower
//! left corner, in the finest grid whose cells are as large as it is. Long, thin wires side by side
//! thus fall into different cells.

use std::ops::RangeInclusive;

use eyrie_design::{Coord, Point, Wire};

/// The sides of cells, as powers of two: from 0.2 mm to more than any area has.
const SIDES: [u32; 8] = [16, 18, 20, 22, 24, 26, 28, 33];

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Area {
    low: Point,
    high: Point,
}

impl Area {
    pub const EVERYWHERE: Self =
        Self { low: Point::new(Coord::MIN, Coord::MIN), high: Point::new(Coord::MAX, Coord::MAX) };

    pub fn at(point: Point) -> Self {
        Self { low: point, high: point }
    }

    pub fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points.into_iter().map(Self::at).reduce(Self::union)
    }

    /// Around a wire's centre line.
    pub fn of_wire(wire: &Wire) -> Self {
        let ends = Self::at(wire.from).union(Self::at(wire.to));
        let curve = wire.arc().and_then(|arc| Self::around(arc.extremes()));
        curve.map_or(ends, |curve| curve.grown(1.0))
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            low: Point::new(self.low.x.min(other.low.x), self.low.y.min(other.low.y)),
            high: Point::new(self.high.x.max(other.high.x), self.high.y.max(other.high.y)),
        }
    }

    pub fn grown(self, margin: impl Into<f64>) -> Self {
        let margin = margin.into().abs().ceil() as Coord;
        let margin = Point::new(margin, margin);
        Self { low: self.low - margin, high: self.high + margin }
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.low.x <= other.high.x
            && other.low.x <= self.high.x
            && self.low.y <= other.high.y
            && other.low.y <= self.high.y
    }

    pub fn center(self) -> Point {
        self.low.midpoint(self.high)
    }

    pub fn diagonal(self) -> f64 {
        self.low.distance(self.high)
    }

    pub fn key(self) -> u64 {
        let cell = |low: Coord, high: Coord| {
            let size = i64::from(high) - i64::from(low);
            let side = SIDES.iter().take_while(|side| size > 1 << **side).count();
            (side, i64::from(low) >> SIDES[side])
        };
        let ((width, x), (height, y)) =
            (cell(self.low.x, self.high.x), cell(self.low.y, self.high.y));
        key(width * SIDES.len() + height, x, y)
    }

    /// The keys in these grids of all that may overlap it; `None` if there are more than `most`.
    pub fn keys_nearby(self, grids: u64, most: usize) -> Option<Vec<u64>> {
        let cells = |low: Coord, high: Coord, side: u32| -> RangeInclusive<i64> {
            (i64::from(low) >> side) - 1..=i64::from(high) >> side
        };
        let mut keys = Vec::new();
        for grid in (0..SIDES.len().pow(2)).filter(|grid| grids >> grid & 1 == 1) {
            for x in cells(self.low.x, self.high.x, SIDES[grid / SIDES.len()]) {
                let rows = cells(self.low.y, self.high.y, SIDES[grid % SIDES.len()]);
                keys.extend(rows.map(|y| key(grid, x, y)));
                if keys.len() > most {
                    return None;
                }
            }
        }
        Some(keys)
    }
}

fn key(grid: usize, x: i64, y: i64) -> u64 {
    const MASK: u64 = (1 << 24) - 1;
    (grid as u64) << 58 | (x as u64 & MASK) << 24 | y as u64 & MASK
}

/// The grid of a key, as one bit of a set.
pub(crate) fn grid_bit(key: u64) -> u64 {
    1 << (key >> 58)
}

/// The lower left and the upper right.
pub(crate) fn corners([one, other]: [Point; 2]) -> (Point, Point) {
    (
        Point::new(one.x.min(other.x), one.y.min(other.y)),
        Point::new(one.x.max(other.x), one.y.max(other.y)),
    )
}
