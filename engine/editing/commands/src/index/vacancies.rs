//! The lowest numbers that are free, for names and for the places where new elements are parked.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use eyrie_design::{Coord, Design, Point, UNITS_PER_MIL};
use rustc_hash::FxHashMap;

use super::{List, ListEntry};
use crate::model::object::{self, Seen};

/// New elements are parked in columns left of the origin, this far apart: 0.4 inch.
const PARKING_PITCH: Coord = 400 * UNITS_PER_MIL;
const PARKING_ROWS: usize = 10;
/// Then another such lot starts above, so that commands, which end at 2 m, still reach them all.
const PARKING_COLUMNS: usize = 190;

/// Every number below `next` is taken, or is in `freed`.
#[derive(Default)]
struct Numbers {
    next: usize,
    freed: BinaryHeap<Reverse<usize>>,
}

impl Numbers {
    fn lowest(&mut self, is_taken: &dyn Fn(usize) -> bool) -> usize {
        while let Some(&Reverse(number)) = self.freed.peek() {
            if !is_taken(number) {
                return number;
            }
            self.freed.pop();
        }
        while is_taken(self.next) {
            self.next += 1;
        }
        self.next
    }

    fn free(&mut self, number: usize) {
        self.freed.extend((number < self.next).then_some(Reverse(number)));
    }
}

#[derive(Default)]
pub(super) struct Vacancies {
    /// By namespace and prefix.
    names: FxHashMap<(List, String), Numbers>,
    parking: Numbers,
}

impl Vacancies {
    pub fn name(&mut self, list: List, prefix: &str, is_taken: &dyn Fn(&str) -> bool) -> String {
        let numbers = self.names.entry((list.namespace(), prefix.to_ascii_uppercase()));
        let numbers = numbers.or_insert_with(|| Numbers { next: 1, ..Numbers::default() });
        let name = |number| format!("{prefix}{number}");
        name(numbers.lowest(&|number| is_taken(&name(number))))
    }

    pub fn parking_place(&mut self, is_taken: &dyn Fn(Point) -> bool) -> Point {
        // The lots end at the edge of the plane; from there on, all share the origin.
        let is_taken = |number| parking_place(number).is_some_and(is_taken);
        parking_place(self.parking.lowest(&is_taken)).unwrap_or_default()
    }

    /// Notes that the name and the place of an entry may be about to become free.
    pub fn vacate(&mut self, design: &Design, entry: ListEntry) {
        if let Some(name) = entry.name(design).filter(|_| !self.names.is_empty()) {
            let name = name.to_ascii_uppercase();
            // A prefix may itself end in digits.
            let digits = name.bytes().rev().take_while(u8::is_ascii_digit).take(20).count();
            for (prefix, number) in (1..=digits).map(|count| name.split_at(name.len() - count)) {
                if let Ok(number @ 1..) = number.parse()
                    && let Some(numbers) =
                        self.names.get_mut(&(entry.list.namespace(), prefix.to_owned()))
                {
                    numbers.free(number);
                }
            }
        }
        if let Some(Seen::Element(it)) = entry.id().and_then(|id| object::get(design, id))
            && let Ok(column) = usize::try_from(-1 - it.at.x / PARKING_PITCH)
            && let Ok(row) = usize::try_from(it.at.y / PARKING_PITCH)
        {
            let column = row / PARKING_ROWS * PARKING_COLUMNS + column;
            self.parking.free(column * PARKING_ROWS + row % PARKING_ROWS);
        }
    }
}

fn parking_place(number: usize) -> Option<Point> {
    let (lot, column) =
        (number / PARKING_ROWS / PARKING_COLUMNS, number / PARKING_ROWS % PARKING_COLUMNS);
    let row = (lot * PARKING_ROWS + number % PARKING_ROWS) as Coord;
    Some(Point::new((-1 - column as Coord) * PARKING_PITCH, row.checked_mul(PARKING_PITCH)?))
}
