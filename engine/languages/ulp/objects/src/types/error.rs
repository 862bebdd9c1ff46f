//! Findings of the rule checks.

use crate::Cursor;
use crate::table::object_type;

object_type! {
    UL_ERROR, "A finding of DRC or ERC.", |error @ FindingView {}|
    data {
        area: UL_AREA = error.area(), "Its place, as a point. On a board that takes DRC.";
        area2: UL_AREA = error.board_area(), "Where the part that it names is on the board.";
        code: int = error.code(), "EAGLE's number for this kind of finding; 0 where that is not known.";
        description: string = error.description(), "What was found.";
        layer: int = error.layer(), "On a board, the layer.";
        modulename: string = error.module(), "In a schematic, the module that it is in.";
        s1: string = error.text(0), "In a schematic, the first name that it concerns.";
        s2: string = error.text(1), "The second name.";
        s3: string = error.text(2), "The third name.";
        s4: string = error.text(3), "The fourth name.";
        s5: string = error.text(4), "The fifth name.";
        s6: string = error.text(5), "The sixth name.";
        sheet: int = error.sheet(), "In a schematic, the number of the sheet.";
        signature: string = error.hash, "The text that approves it in the file; empty where that is not known.";
        state: int = error.is_approved(), "ERROR_STATE_ACTIVE or ERROR_STATE_APPROVED.";
        type: int = error.severity(), "How grave it is, as an ERROR_TYPE_ constant.";
        x: int = error.at().x, "The x of its place.";
        y: int = error.at().y, "The y of its place.";
    }
    loops {
        contours: UL_WIRE = Cursor::default(), "The outline of the offending copper. Eyrie does not work it out, so there is none.";
    }
}
