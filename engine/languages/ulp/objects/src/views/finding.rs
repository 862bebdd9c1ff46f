//! Approved findings of the rule checks, which a file stores as one line of text each.

use eyrie_design::{Point, from_mm};

use super::{Found, OpenFile, SchematicView, Subject, area};
use crate::Object;
use crate::object::{Kind, Site};

/// `code,layer,hash` on a board, and `code,sheet,x,y,` then six names in a schematic.
#[derive(Clone, Copy)]
pub(crate) struct FindingView<'w> {
    file: OpenFile<'w>,
    pub hash: &'w str,
    pub is_on_board: bool,
}

impl<'w> FindingView<'w> {
    pub fn of(it: &Subject<'w>) -> Found<Self> {
        let (errors, is_on_board) = match it.file.design().board() {
            Some(board) => (&board.errors, true),
            None => (&SchematicView::of(it)?.schematic.errors, false),
        };
        Ok(Self { file: it.file, hash: &it.pick(errors)?.hash, is_on_board })
    }

    fn field(&self, index: usize) -> &'w str {
        let separator = if self.hash.contains(',') { ',' } else { ' ' };
        self.hash.split(separator).nth(index).unwrap_or("")
    }

    pub fn number(&self, index: usize) -> i32 {
        self.field(index).parse().unwrap_or(0)
    }

    pub fn text(&self, index: usize) -> &'w str {
        if self.is_on_board { "" } else { self.field(4 + index) }
    }

    pub fn at(&self) -> Point {
        let length = |index| from_mm(self.field(index).parse().unwrap_or(0.0));
        if self.is_on_board { Point::default() } else { Point::new(length(2), length(3)) }
    }

    pub fn area(&self) -> Object {
        self.file.object(Kind::Area, Site::Area(self.at(), self.at()))
    }

    pub fn board_area(&self) -> Object {
        let element = self.file.other().and_then(|board| {
            let site = Site::Element(board.data.find(self.text(0))?);
            Some(area::measure(&board.subject(Kind::Package, site)))
        });
        element
            .unwrap_or(self.file.object(Kind::Area, Site::Area(Point::default(), Point::default())))
    }

    pub fn is_warning(&self) -> bool {
        !self.is_on_board && self.number(0) < 200
    }

    pub fn description(&self) -> String {
        let [first, second, third] = [0, 1, 2].map(|index| self.text(index));
        match self.number(0) {
            code if self.is_on_board => format!("Design rule finding {code}"),
            101 => format!("Pin {first} {second} is not connected"),
            102 => format!("Supply pin {first} is on net {second}"),
            104 => format!("Power pin {first} {second} is on net {third}"),
            113 => format!("Part {first} has no value"),
            202 => format!("Input pin {first} {second} is not connected"),
            204 => format!("Power pin {first} {second} has no supply"),
            code => format!("Electrical rule finding {code}"),
        }
    }
}
