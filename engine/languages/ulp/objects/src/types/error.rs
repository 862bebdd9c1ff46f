//! Approved findings of the rule checks, which a file stores as one line of text each.

use eyrie_design::{Point, from_mm};

use crate::object::{Kind, Site};
use crate::subject::{Found, Subject};
use crate::table::object_type;
use crate::{Cursor, Object};

const STATE_APPROVED: i32 = 1;
const TYPE_WARNING: i32 = 1;
const TYPE_ERROR: i32 = 2;

object_type! {
    UL_ERROR, "A finding of a rule check that the user has approved.", |it, error = finding|
    data {
        area: UL_AREA = error.area(it), "Where it is. A board does not store this.";
        area2: UL_AREA = error.board_area(it), "Where the part that it names is on the board.";
        code: int = error.number(0), "The number of this kind of finding.";
        description: string = error.description(), "What was found.";
        layer: int = if error.is_on_board { error.number(1) } else { 0 }, "On a board, the layer.";
        modulename: string = error.text(6), "In a schematic, the module that it is in.";
        s1: string = error.text(0), "In a schematic, the first name that it concerns.";
        s2: string = error.text(1), "The second name.";
        s3: string = error.text(2), "The third name.";
        s4: string = error.text(3), "The fourth name.";
        s5: string = error.text(4), "The fifth name.";
        s6: string = error.text(5), "The sixth name.";
        sheet: int = if error.is_on_board { 0 } else { error.number(1) }, "In a schematic, the number of the sheet.";
        signature: string = error.hash, "The text that identifies it in the file.";
        state: int = STATE_APPROVED, "An ERROR_STATE_ constant. Files keep only approved findings.";
        type: int = if error.is_warning() { TYPE_WARNING } else { TYPE_ERROR }, "How grave it is, as an ERROR_TYPE_ constant.";
        x: int = error.at().x, "In a schematic, the x of its place.";
        y: int = error.at().y, "In a schematic, the y of its place.";
    }
    loops {
        contours: UL_WIRE = Cursor::default(), "The outline of the offending copper. Files do not store it, so there is none.";
    }
}

/// `code,layer,hash` on a board, and `code,sheet,x,y,` then six names in a schematic.
struct Finding<'w> {
    hash: &'w str,
    is_on_board: bool,
}

impl<'w> Finding<'w> {
    fn field(&self, index: usize) -> &'w str {
        let separator = if self.hash.contains(',') { ',' } else { ' ' };
        self.hash.split(separator).nth(index).unwrap_or("")
    }

    fn number(&self, index: usize) -> i32 {
        self.field(index).parse().unwrap_or(0)
    }

    fn text(&self, index: usize) -> &'w str {
        if self.is_on_board { "" } else { self.field(4 + index) }
    }

    fn at(&self) -> Point {
        let length = |index| from_mm(self.field(index).parse().unwrap_or(0.0));
        if self.is_on_board { Point::default() } else { Point::new(length(2), length(3)) }
    }

    fn area(&self, it: Subject) -> Object {
        it.object.at(Kind::Area, Site::Area(self.at(), self.at()))
    }

    fn board_area(&self, it: Subject) -> Object {
        let element = it.across(Kind::Board, Site::Drawing).and_then(|board| {
            let site = Site::Element(board.file.find(self.text(0))?);
            Some(board.to(board.object.at(Kind::Package, site)).measured_area())
        });
        element.unwrap_or(it.object.at(Kind::Area, Site::Area(Point::default(), Point::default())))
    }

    fn is_warning(&self) -> bool {
        !self.is_on_board && self.number(0) < 200
    }

    fn description(&self) -> String {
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

impl<'w> Subject<'w> {
    fn finding(self) -> Found<Finding<'w>> {
        let (errors, is_on_board) = match self.board() {
            Ok(board) => (&board.errors, true),
            Err(_) => (&self.schematic()?.errors, false),
        };
        Ok(Finding { hash: &self.pick(errors)?.hash, is_on_board })
    }
}
