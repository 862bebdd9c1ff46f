//! Wires, circles, texts and the like.

use eyrie_design::{Cap, Frame, layer};

use crate::table::object_type;
use crate::views::Found;
use crate::{Argument, Error};

object_type! {
    UL_WIRE, "A straight or curved line with a width.", |it @ WireView { wire }|
    data {
        arc: UL_ARC = it.arc(), "The wire as part of a circle; false for a straight one.";
        cap: int = if wire.curve == 0.0 { Cap::Round } else { wire.cap } as i32,
            "How an arc ends: CAP_FLAT or CAP_ROUND. Straight wires end round.";
        curve: real = wire.curve,
            "The angle swept from start to end, in degrees counter-clockwise; 0 if straight.";
        layer: int = wire.layer, "The layer it is on.";
        style: int = wire.style as i32, "Solid or dashed, as a WIRE_STYLE_ constant.";
        width: int = wire.width, "The width of the line.";
        x1: int = wire.from.x, "The x of the start.";
        y1: int = wire.from.y, "The y of the start.";
        x2: int = wire.to.x, "The x of the end.";
        y2: int = wire.to.y, "The y of the end.";
    }
    loops {
        pieces: UL_WIRE = it.dashes(), "The dashes of the wire; a solid wire is its only piece.";
    }
}

object_type! {
    UL_ARC, "A curved wire as part of a circle, always counter-clockwise.", |it @ ArcView { arc, wire }|
    data {
        angle1: real = arc.start_angle, "Where it starts, in degrees from 0 up to 360.";
        angle2: real = arc.end_angle, "Where it ends: more than `angle1`, so up to 720.";
        cap: int = wire.cap as i32, "How it ends: CAP_FLAT or CAP_ROUND.";
        layer: int = wire.layer, "The layer it is on.";
        radius: int = arc.radius.round() as i32, "The radius of its centre line.";
        width: int = wire.width, "The width of the line.";
        x1: int = arc.start.x, "The x of the point at `angle1`.";
        y1: int = arc.start.y, "The y of the point at `angle1`.";
        x2: int = arc.end.x, "The x of the point at `angle2`.";
        y2: int = arc.end.y, "The y of the point at `angle2`.";
        xc: int = arc.center.0.round() as i32, "The x of the centre.";
        yc: int = arc.center.1.round() as i32, "The y of the centre.";
    }
    loops {}
}

object_type! {
    UL_AREA, "The upright box around a drawing.", |it @ AreaView { min, max }|
    data {
        x1: int = min.x, "The left edge.";
        y1: int = min.y, "The lower edge.";
        x2: int = max.x, "The right edge.";
        y2: int = max.y, "The upper edge.";
    }
    loops {}
}

object_type! {
    UL_CIRCLE, "A ring, or a disc if its width is 0.", |it @ CircleView { circle }|
    data {
        layer: int = circle.layer, "The layer it is on.";
        radius: int = circle.radius, "The radius of its centre line.";
        width: int = circle.width, "The width of the line; 0 fills the circle.";
        x: int = circle.center.x, "The x of the centre.";
        y: int = circle.center.y, "The y of the centre.";
    }
    loops {}
}

object_type! {
    UL_RECTANGLE, "A filled rectangle, turned about its centre.", |it @ RectangleView { rectangle }|
    data {
        angle: real = rectangle.rotation.angle, "How far it is turned, in degrees counter-clockwise.";
        layer: int = rectangle.layer, "The layer it is on.";
        x1: int = rectangle.from.x, "The left edge before it is turned.";
        y1: int = rectangle.from.y, "The lower edge before it is turned.";
        x2: int = rectangle.to.x, "The right edge before it is turned.";
        y2: int = rectangle.to.y, "The upper edge before it is turned.";
    }
    loops {}
}

object_type! {
    UL_HOLE, "A drilled hole without copper.", |it @ HoleView { hole, fabrication }|
    data {
        diameter[number: int]: int = match layer_of(number)? {
            layer::T_STOP | layer::B_STOP => fabrication.rules().hole_stop_diameter(&hole),
            _ => hole.drill,
        }, "The opening in the stop mask, for LAYER_TSTOP or LAYER_BSTOP.";
        drill: int = hole.drill, "The diameter of the drill.";
        drillsymbol: int = fabrication.drill_symbol(hole.drill), "The symbol for this drill size; 0 for none.";
        x: int = hole.at.x, "The x of the centre.";
        y: int = hole.at.y, "The y of the centre.";
    }
    loops {}
}

object_type! {
    UL_TEXT, "A text as it is shown, with placeholders filled in.", |it @ TextView { lettering }|
    data {
        align: int = lettering.align as i32, "Which point of it lies on x and y, as an ALIGN_ constant.";
        angle: real = lettering.rotation.angle, "How far it is turned, in degrees counter-clockwise.";
        font: int = lettering.font as i32, "The typeface, as a FONT_ constant.";
        layer: int = lettering.layer, "The layer it is on.";
        linedistance: int = lettering.distance, "The gap between lines, in percent of the size.";
        mirror: int = lettering.rotation.mirror, "1 if it is mirrored.";
        ratio: int = lettering.ratio, "The width of the strokes, in percent of the size.";
        size: int = lettering.size, "The height of a capital letter.";
        spin: int = lettering.rotation.spin, "1 if it may stand on its head.";
        value: string = it.value()?, "What it says.";
        x: int = lettering.at.x, "The x of its anchor.";
        y: int = lettering.at.y, "The y of its anchor.";
    }
    loops {
        wires: UL_WIRE = it.strokes()?, "Its strokes in the vector font, whichever font it has.";
    }
}

object_type! {
    UL_FRAME, "A drawing frame with numbered columns and lettered rows.", |it @ FrameView { frame }|
    data {
        border: int = border_bits(&frame), "The sides that are drawn, as FRAME_BORDER_ bits.";
        columns: int = frame.columns, "How many columns; negative if they count from the right.";
        layer: int = frame.layer, "The layer it is on.";
        rows: int = frame.rows, "How many rows; negative if they count from the bottom.";
        x1: int = frame.from.x, "The left edge.";
        y1: int = frame.from.y, "The lower edge.";
        x2: int = frame.to.x, "The right edge.";
        y2: int = frame.to.y, "The upper edge.";
    }
    loops {
        texts: UL_TEXT = it.sketch()?.texts(), "The numbers and letters in its border.";
        wires: UL_WIRE = it.sketch()?.wires(), "The lines it is drawn with.";
    }
}

object_type! {
    UL_DIMENSION, "A measurement with its lines, arrows and number.", |it @ DimensionView { dimension }|
    data {
        dtype: int = dimension.kind as i32, "What it measures, as a DIMENSION_ constant.";
        extlength: int = dimension.extension_length, "How far the extension lines overshoot; 0 is automatic.";
        extoffset: int = dimension.extension_offset, "The gap before the extension lines; 0 is automatic.";
        extwidth: int = dimension.extension_width, "The width of the extension lines; 0 is automatic.";
        layer: int = dimension.layer, "The layer it is on.";
        precision: int = dimension.precision, "How many decimals the number has.";
        ratio: int = dimension.text_ratio, "The stroke width of the number, in percent of its size.";
        size: int = dimension.text_size, "The height of the number.";
        unit: int = dimension.unit as i32, "The unit of the number, as a GRID_UNIT_ constant.";
        visible: int = dimension.shows_unit, "1 if the unit is written after the number.";
        width: int = dimension.width, "The width of the measuring line.";
        x1: int = dimension.from.x, "The x of the first point measured.";
        y1: int = dimension.from.y, "The y of the first point measured.";
        x2: int = dimension.to.x, "The x of the second point measured.";
        y2: int = dimension.to.y, "The y of the second point measured.";
        x3: int = dimension.guide.x, "The x of the point that places the measuring line.";
        y3: int = dimension.guide.y, "The y of the point that places the measuring line.";
    }
    loops {
        texts: UL_TEXT = it.sketch()?.texts(), "Its number, as a text.";
        wires: UL_WIRE = it.sketch()?.wires(), "Its lines and arrows.";
    }
}

fn border_bits(frame: &Frame) -> i32 {
    bits([frame.border_bottom, frame.border_right, frame.border_top, frame.border_left])
}

/// The flags as bits, the first lowest.
pub(crate) fn bits<const N: usize>(flags: [bool; N]) -> i32 {
    flags.iter().rev().fold(0, |bits, flag| bits << 1 | i32::from(*flag))
}

pub(crate) fn layer_of(argument: Argument) -> Found<u8> {
    let number = argument.int().unwrap_or(0);
    let layer = u8::try_from(number).ok().filter(|layer| *layer != 0);
    layer.ok_or_else(|| Error::new(format!("invalid layer {number}: layers count from 1 to 255")))
}
