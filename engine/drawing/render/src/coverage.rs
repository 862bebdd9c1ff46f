//! How much of each pixel one layer covers.

use std::ops::Range;

use eyrie_shapes::Vector;

/// The faintest that a line gets, however thin it is.
const FAINTEST: f64 = 0.8;

/// One byte to the pixel, with the part of each row that may be in use.
pub struct Coverage {
    pub width: usize,
    pub height: usize,
    pub cells: Vec<u8>,
    pub spans: Vec<Range<usize>>,
    /// Rub out instead of drawing.
    pub erasing: bool,
    /// For the polygon in hand: by how much each cell is more covered than the one to its left.
    deltas: Vec<f32>,
    delta_spans: Vec<Range<usize>>,
    delta_rows: Range<usize>,
}

const UNUSED: Range<usize> = Range { start: usize::MAX, end: 0 };

fn widen(span: &mut Range<usize>, start: usize, end: usize) {
    *span = span.start.min(start)..span.end.max(end);
}

// `f64::min` and `max` look for NaN, which costs a call in wasm. No NaN gets this far.
fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// The cells, out of `count`, whose centres lie between two coordinates.
fn cells_between(low: f64, high: f64, count: usize) -> Range<usize> {
    ((low + 0.5) as usize).min(count)..((high + 0.5) as usize).min(count)
}

/// All points within some distance of a straight line.
struct Capsule {
    from: Vector,
    along: Vector,
    length_squared: f64,
}

impl Capsule {
    /// Where a level line crosses the capsule of this radius; reversed if it misses.
    fn crossing(&self, y: f64, radius: f64) -> (f64, f64) {
        let (mut left, mut right) = (f64::MAX, f64::MIN);
        let (y, Vector { x: dx, y: dy }) = (y - self.from.y, self.along);
        for (end_x, end_y) in [(0.0, 0.0), (dx, dy)] {
            let squared = radius * radius - (y - end_y) * (y - end_y);
            if squared >= 0.0 {
                let half = squared.sqrt();
                (left, right) = (lesser(left, end_x - half), greater(right, end_x + half));
            }
        }
        if dy != 0.0 {
            let unit = radius / self.length_squared.sqrt();
            for side in [unit, -unit] {
                let share = (y - dx * side) / dy;
                if (0.0..=1.0).contains(&share) {
                    let x = share * dx - dy * side;
                    (left, right) = (lesser(left, x), greater(right, x));
                }
            }
        }
        (left + self.from.x, right + self.from.x)
    }
}

impl Coverage {
    pub fn new(width: usize, height: usize) -> Self {
        Self {
            width,
            height,
            cells: vec![0; width * height],
            spans: vec![UNUSED; height],
            erasing: false,
            deltas: vec![0.0; (width + 2) * height],
            delta_spans: vec![UNUSED; height],
            delta_rows: UNUSED,
        }
    }

    pub fn clear(&mut self) {
        for (row, span) in self.cells.chunks_mut(self.width).zip(&mut self.spans) {
            row.get_mut(std::mem::replace(span, UNUSED)).unwrap_or_default().fill(0);
        }
    }

    /// A line with round ends. One thinner than a pixel is a pixel wide and fainter.
    pub fn line(&mut self, from: Vector, to: Vector, radius: f64) {
        let strength = 255.0 * lesser(greater(2.0 * radius, FAINTEST), 1.0);
        let reach = greater(radius, 0.5) + 0.5;
        let extent =
            |a, b, count| cells_between(lesser(a, b) - reach, greater(a, b) + reach, count);
        let (columns, rows) = (extent(from.x, to.x, self.width), extent(from.y, to.y, self.height));
        if columns.is_empty() {
            return;
        }
        let along @ Vector { x: dx, y: dy } = to - from;
        let capsule = Capsule { from, along, length_squared: along.dot(along) };
        let inverse = 1.0 / (capsule.length_squared + 1e-12);
        let erasing = self.erasing;
        let shade = |row: &mut [u8], cells: Range<usize>, y: f64| {
            let mut x = cells.start as f64 + 0.5 - from.x;
            for cell in row.get_mut(cells).unwrap_or_default() {
                let share = lesser(greater((x * dx + y * dy) * inverse, 0.0), 1.0);
                let (off_x, off_y) = (x - share * dx, y - share * dy);
                let depth = reach - (off_x * off_x + off_y * off_y).sqrt();
                let value = (lesser(depth, 1.0) * strength + 0.5) as u8;
                *cell = if erasing { (*cell).min(!value) } else { (*cell).max(value) };
                x += 1.0;
            }
        };
        for row_index in rows {
            let row = &mut self.cells[row_index * self.width..][..self.width];
            let y = row_index as f64 + 0.5;
            let mut cells = columns.clone();
            let mut core = 0..0;
            if columns.len() > 8 {
                let (left, right) = capsule.crossing(y, reach);
                cells = cells_between(left, right, self.width);
                if radius > 1.5 {
                    let (left, right) = capsule.crossing(y, radius - 0.5);
                    core = cells_between(left, right, self.width);
                }
            }
            if core.is_empty() {
                shade(row, cells.clone(), y - from.y);
            } else {
                shade(row, cells.start..core.start, y - from.y);
                shade(row, core.end..cells.end, y - from.y);
                row[core].fill(if erasing { 0 } else { 255 });
            }
            if !cells.is_empty() {
                widen(&mut self.spans[row_index], cells.start, cells.end);
            }
        }
    }

    /// One edge of a polygon, which `fill` then paints.
    pub fn edge(&mut self, from: Vector, to: Vector) {
        let (top, bottom, sign) = if from.y < to.y { (from, to, 1.0) } else { (to, from, -1.0) };
        let (start, end) = (greater(top.y, 0.0), lesser(bottom.y, self.height as f64));
        if start >= end {
            return;
        }
        let slope = (bottom.x - top.x) / (bottom.y - top.y);
        let rows = start as usize..(end as usize + 1).min(self.height);
        widen(&mut self.delta_rows, rows.start, rows.end);
        for row in rows {
            let (upper, lower) = (greater(start, row as f64), lesser(end, row as f64 + 1.0));
            let (a, b) = (top.x + (upper - top.y) * slope, top.x + (lower - top.y) * slope);
            self.cross_row(row, lesser(a, b), greater(a, b), sign * (lower - upper));
        }
    }

    /// Shares an edge's `rise` in one row among the cells that it passes between two x.
    fn cross_row(&mut self, row: usize, left: f64, right: f64, rise: f64) {
        let limit = self.width as f64;
        let deltas = &mut self.deltas[row * (self.width + 2)..][..self.width + 2];
        let mut add = |x: f64, rise: f64| {
            let cell = x as usize;
            let beyond = rise * (x - cell as f64);
            deltas[cell] += (rise - beyond) as f32;
            deltas[cell + 1] += beyond as f32;
        };
        let inside = |x| lesser(greater(x, 0.0), limit);
        let (start, end) = (inside(left), inside(right));
        if right - left < 1e-6 || start == end {
            add(start, rise);
        } else {
            let rate = rise / (right - left);
            add(0.0, (start - left) * rate);
            add(limit, (right - end) * rate);
            let mut x = start;
            while x < end {
                let next = lesser((x as usize + 1) as f64, end);
                add((x + next) / 2.0, (next - x) * rate);
                x = next;
            }
        }
        widen(&mut self.delta_spans[row], start as usize, (end as usize + 2).min(self.width + 2));
    }

    /// Paints the inside of the edges given so far, by the even-odd rule. Fills add up, so that
    /// no seam shows between polygons that share an edge.
    pub fn fill(&mut self) {
        for row in std::mem::replace(&mut self.delta_rows, UNUSED) {
            let span = std::mem::replace(&mut self.delta_spans[row], UNUSED);
            let deltas = &mut self.deltas[row * (self.width + 2)..][..self.width + 2];
            let cells = &mut self.cells[row * self.width..][..self.width];
            let (mut x, end) = (span.start, span.end.min(self.width));
            let mut winding = 0.0;
            while x < end {
                winding += deltas[x];
                let level = deltas[x + 1..end].iter().take_while(|delta| **delta == 0.0).count();
                let folded = (winding.abs() * 255.0 + 0.5) as u32 % 510;
                let value = folded.min(510 - folded) as u8;
                let run = &mut cells[x..=x + level];
                match (value, self.erasing) {
                    (0, _) => {}
                    (_, false) => {
                        run.iter_mut().for_each(|cell| *cell = cell.saturating_add(value))
                    }
                    (_, true) => run.iter_mut().for_each(|cell| *cell = cell.saturating_sub(value)),
                }
                x += level + 1;
            }
            deltas.get_mut(span.clone()).unwrap_or_default().fill(0.0);
            if span.start < end {
                widen(&mut self.spans[row], span.start, end);
            }
        }
    }
}
