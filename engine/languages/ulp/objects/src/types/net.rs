//! Nets and busses, with what their segments hold.

use eyrie_design::{Coord, Frame, UNITS_PER_MIL};

use crate::table::object_type;

/// The file stores no size: every junction is drawn alike.
const JUNCTION_DIAMETER: Coord = 40 * UNITS_PER_MIL;

object_type! {
    UL_NET, "One electrical connection in a schematic.", |it @ NetView { name }|
    data {
        class: UL_CLASS = it.class(), "Its net class.";
        column: string = it.drawn("column or row")?.reach(Frame::column, |at| at.x), "The leftmost and rightmost frame column that it touches on the sheet.";
        name: string = name, "Its name, such as GND.";
        row: string = it.drawn("column or row")?.reach(Frame::row, |at| !at.y), "The top and bottom frame row that it touches on the sheet.";
    }
    loops {
        pinrefs: UL_PINREF = it.pins()?, "The pins that it joins. Through a sheet, only those on that sheet.";
        portrefs: UL_PORTREF = it.ports()?, "The ports of module instances that it joins.";
        segments: UL_SEGMENT = it.drawn("segments")?.segments(), "Its separate pieces. The net must be reached through a sheet.";
    }
}

object_type! {
    UL_BUS, "A bundle of nets, drawn as one line.", |it @ DrawnNetView { net }|
    data {
        name: string = &net.name, "Its name, which lists its nets, such as D[0..7].";
    }
    loops {
        segments: UL_SEGMENT = it.segments(), "Its separate pieces.";
    }
}

object_type! {
    UL_SEGMENT, "A connected piece of a net or bus on one sheet.", |it @ SegmentView {}|
    data {}
    loops {
        junctions: UL_JUNCTION = it.junctions(), "The dots where its wires meet.";
        labels: UL_LABEL = it.labels(), "The labels that show its name.";
        pinrefs: UL_PINREF = it.pins()?, "The pins that it joins.";
        portrefs: UL_PORTREF = it.ports()?, "The ports of module instances that it joins.";
        #[Obsolete("loop over `labels`")] texts: UL_TEXT = it.labels_as_texts(), "Its labels, as plain texts.";
        wires: UL_WIRE = it.wires(), "Its wires.";
    }
}

object_type! {
    UL_JUNCTION, "A dot where wires of a net meet.", |it @ JunctionView { junction }|
    data {
        diameter: int = JUNCTION_DIAMETER, "The size of the dot, which is the same for all.";
        x: int = junction.at.x, "The x of the centre.";
        y: int = junction.at.y, "The y of the centre.";
    }
    loops {}
}

object_type! {
    UL_LABEL, "A text that shows the name of a net or bus.", |it @ LabelView { label }|
    data {
        angle: real = label.lettering.rotation.angle, "How far it is turned, in degrees counter-clockwise.";
        layer: int = label.lettering.layer, "The layer it is on.";
        mirror: int = label.lettering.rotation.mirror, "1 if it is mirrored.";
        spin: int = label.lettering.rotation.spin, "1 if it may stand on its head.";
        text: UL_TEXT = it.text(), "What it shows, and where.";
        x: int = label.lettering.at.x, "The x of its origin.";
        xref: int = label.xref, "1 if it points to the net's next sheet.";
        y: int = label.lettering.at.y, "The y of its origin.";
    }
    loops {
        wires: UL_WIRE = it.sketch()?.wires(), "The flag around a cross-reference label.";
    }
}

object_type! {
    UL_PINREF, "The link from a net to a pin.", |it @ PinRefView { instance, part, pin }|
    data {
        instance: UL_INSTANCE = instance, "The gate that the pin is on.";
        part: UL_PART = part, "The part that the pin belongs to.";
        pin: UL_PIN = pin, "The pin, in the sheet's coordinates.";
    }
    loops {}
}
