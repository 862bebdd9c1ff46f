//! Approved findings of the rule checks.

use crate::Cursor;
use crate::table::object_type;

const STATE_APPROVED: i32 = 1;
const TYPE_WARNING: i32 = 1;
const TYPE_ERROR: i32 = 2;

object_type! {
    UL_ERROR, "A finding of a rule check that the user has approved.", |error @ FindingView {}|
    data {
        area: UL_AREA = error.area(), "Where it is. A board does not store this.";
        area2: UL_AREA = error.board_area(), "Where the part that it names is on the board.";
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
