//! Nets and busses, with what their segments hold.

use eyrie_design::{Coord, Frame, Junction, PinId, Point, UNITS_PER_MIL};

use crate::object::{Kind, Maybe, PartId, SegmentId, Site, Sketched};
use crate::subject::{Found, OrMissing, Subject, nth};
use crate::table::object_type;
use crate::{Cursor, Error, Object};

/// The file stores no size: every junction is drawn alike.
const JUNCTION_DIAMETER: Coord = 40 * UNITS_PER_MIL;

object_type! {
    UL_NET, "One electrical connection in a schematic.", |it, (name, class) = net|
    data {
        class: UL_CLASS = it.in_drawing(Kind::Class, class.into()), "Its net class.";
        column: string = it.reach(Frame::column, |at| at.x)?, "The leftmost and rightmost frame column that it touches on the sheet.";
        name: string = name, "Its name, such as GND.";
        row: string = it.reach(Frame::row, |at| !at.y)?, "The top and bottom frame row that it touches on the sheet.";
    }
    loops {
        pinrefs: UL_PINREF = it.net_pins()?, "The pins that it joins. Through a sheet, only those on that sheet.";
        portrefs: UL_PORTREF = it.net_ports()?, "The ports of module instances that it joins.";
        segments: UL_SEGMENT = it.segments()?, "Its separate pieces. The net must be reached through a sheet.";
    }
}

object_type! {
    UL_BUS, "A bundle of nets, drawn as one line.", |it, bus = drawn_net|
    data {
        name: string = &bus.name, "Its name, which lists its nets, such as D[0..7].";
    }
    loops {
        segments: UL_SEGMENT = it.segments()?, "Its separate pieces.";
    }
}

object_type! {
    UL_SEGMENT, "A connected piece of a net or bus on one sheet.", |it, segment = segment|
    data {}
    loops {
        junctions: UL_JUNCTION = it.each(Kind::Junction, &segment.junctions), "The dots where its wires meet.";
        labels: UL_LABEL = it.each(Kind::Label, &segment.labels), "The labels that show its name.";
        pinrefs: UL_PINREF = it.segment_pins()?, "The pins that it joins.";
        portrefs: UL_PORTREF = it.segment_ports()?, "The ports of module instances that it joins.";
        #[Obsolete("loop over `labels`")] texts: UL_TEXT = it.each(Kind::LabelText, &segment.labels), "Its labels, as plain texts.";
        wires: UL_WIRE = it.each(Kind::Wire, &segment.wires), "Its wires.";
    }
}

object_type! {
    UL_JUNCTION, "A dot where wires of a net meet.", |it, junction = junction|
    data {
        diameter: int = JUNCTION_DIAMETER, "The size of the dot, which is the same for all.";
        x: int = junction.at.x, "The x of the centre.";
        y: int = junction.at.y, "The y of the centre.";
    }
    loops {}
}

object_type! {
    UL_LABEL, "A text that shows the name of a net or bus.", |it, label = label|
    data {
        angle: real = label.lettering.rotation.angle, "How far it is turned, in degrees counter-clockwise.";
        layer: int = label.lettering.layer, "The layer it is on.";
        mirror: int = label.lettering.rotation.mirror, "1 if it is mirrored.";
        spin: int = label.lettering.rotation.spin, "1 if it may stand on its head.";
        text: UL_TEXT = it.as_kind(Kind::SketchText(Sketched::Label)), "What it shows, and where.";
        x: int = label.lettering.at.x, "The x of its origin.";
        xref: int = label.xref, "1 if it points to the net's next sheet.";
        y: int = label.lettering.at.y, "The y of its origin.";
    }
    loops {
        wires: UL_WIRE = it.sketch_wires(Sketched::Label)?, "The flag around a cross-reference label.";
    }
}

object_type! {
    UL_PINREF, "The link from a net to a pin.", |it, () = nothing|
    data {
        instance: UL_INSTANCE = it.object.child(Kind::Instance, 0), "The gate that the pin is on.";
        part: UL_PART = it.part_object(it.part_id()?), "The part that the pin belongs to.";
        pin: UL_PIN = it.as_kind(Kind::Pin), "The pin, in the sheet's coordinates.";
    }
    loops {}
}

impl<'w> Subject<'w> {
    /// The name and the class.
    fn net(self) -> Found<(&'w str, u8)> {
        match self.object.site {
            Site::Hierarchy => {
                self.pick(&self.file.hierarchy().nets).map(|it| (&*it.name, it.class))
            }
            Site::Circuit(_) => self.pick(&self.links()?.nets).map(|it| (&*it.name, it.class)),
            _ => self.drawn_net().map(|it| (&*it.name, it.class)),
        }
    }

    pub(crate) fn junction(self) -> Found<&'w Junction> {
        self.pick(&self.segment()?.junctions)
    }

    fn need_sheet(self, member: &str) -> Found<()> {
        self.sheet_id().map(drop).ok_or_else(|| {
            Error::new(format!(
                "`{member}` needs a net of a sheet; loop over the schematic's `sheets`, then over each sheet's `nets`"
            ))
        })
    }

    pub(crate) fn segments(self) -> Found<Cursor> {
        self.need_sheet("segments")?;
        let (sheet, is_bus) = (self.sheet_id().or_missing()?, self.object.kind == Kind::Bus);
        let id = |segment| SegmentId { sheet, is_bus, net: self.object.index, segment };
        let count = self.drawn_net()?.segments.len() as u32;
        Ok((0..count)
            .map(|index| self.object.at(Kind::Segment, Site::Segment(id(index))))
            .collect())
    }

    /// The frame positions of the first and last landmark along an axis.
    fn reach(
        self,
        name: fn(Option<Frame>, Point) -> String,
        along: fn(&Point) -> Coord,
    ) -> Found<String> {
        self.need_sheet("column or row")?;
        let (frame, points) = (self.reference_frame(), self.drawn_net()?.landmarks());
        let ends = [points.iter().copied().min_by_key(along), points.into_iter().max_by_key(along)];
        Ok(ends.map(|end| end.map_or("?".to_owned(), |at| name(frame, at))).join(" "))
    }

    fn through_segments(self, list: fn(Self) -> Found<Vec<Object>>) -> Found<Cursor> {
        let lists: Found<Vec<_>> = self.visit(self.segments()?).map(list).collect();
        Ok(lists?.concat().into())
    }

    fn net_pins(self) -> Found<Cursor> {
        let real = |pin: &PinId| self.pin_ref(PartId::real(self.level(), pin.part), *pin);
        let scoped =
            |(scope, pin): &(u32, PinId)| Some(self.pin_ref(self.scoped(*scope, pin.part)?, *pin));
        match self.object.site {
            Site::Hierarchy => {
                Ok(self.pick(&self.file.hierarchy().nets)?.pins.iter().filter_map(scoped).collect())
            }
            Site::Circuit(_) => Ok(self.pick(&self.links()?.nets)?.pins.iter().map(real).collect()),
            _ => self.through_segments(Self::segment_pins),
        }
    }

    fn net_ports(self) -> Found<Cursor> {
        if self.sheet_id().is_some() {
            return self.through_segments(Self::segment_ports);
        }
        let Some(index) = self.links()?.find_net(self.net()?.0) else {
            return Ok(Cursor::default());
        };
        Ok(nth(&self.links()?.nets, index)?.ports.iter().map(|port| self.port_ref(*port)).collect())
    }

    pub(crate) fn segment_pins(self) -> Found<Vec<Object>> {
        let (schematic, links) = (self.schematic()?, self.links()?);
        let sheet = Maybe::some(self.sheet_id().or_missing()?.sheet);
        let part = |pin: PinId| PartId { sheet, ..PartId::real(self.level(), pin.part) };
        let pins = self.segment()?.pin_refs.iter().filter_map(|pin| links.pin(schematic, pin));
        Ok(pins.map(|pin| self.pin_ref(part(pin), pin)).collect())
    }

    fn segment_ports(self) -> Found<Vec<Object>> {
        let (schematic, circuit, links) = (self.schematic()?, self.circuit()?, self.links()?);
        let (sheet, references) = (self.sheet_id().or_missing()?.sheet, &self.segment()?.port_refs);
        let ports =
            references.iter().filter_map(|port| links.port(schematic, circuit, sheet, port));
        Ok(ports.map(|port| self.port_ref(port)).collect())
    }
}
