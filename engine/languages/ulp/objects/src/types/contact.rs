//! Pads, smds and vias.

use eyrie_design::{Contact, Coord, Smd, layer};

use super::{bits, layer_of};
use crate::object::{Kind, Site};
use crate::subject::{Found, Subject};
use crate::table::object_type;
use crate::{Argument, Cursor, Error};

/// EAGLE has this many drill symbols.
const DRILL_SYMBOLS: usize = 18;

object_type! {
    UL_CONTACT, "A pad or an smd of a package.", |it, contact = contact|
    data {
        name: string = contact.name(), "Its name in the package.";
        pad: UL_PAD = matches!(contact, Contact::Pad(_)).then(|| it.as_kind(Kind::Pad)),
            "The contact as a through-hole pad; false for an smd.";
        signal: string = it.signal_name(), "The signal that it is on; empty if none, or off the board.";
        smd: UL_SMD = matches!(contact, Contact::Smd(_)).then(|| it.as_kind(Kind::Smd)),
            "The contact as an smd; false for a through-hole pad.";
        x: int = it.place(contact.at()).x, "The x of the centre, on the board if reached through an element.";
        y: int = it.place(contact.at()).y, "The y of the centre, on the board if reached through an element.";
    }
    loops {
        polygons: UL_POLYGON = it.pad_shape(Kind::Polygon)?, "The copper polygons that extend it.";
        #[Fusion] polyShapes: UL_POLYSHAPE = it.pad_shape(Kind::PolyShape)?, "The copper areas that extend it.";
        #[Fusion] polyshapes: UL_POLYSHAPE = it.pad_shape(Kind::PolyShape)?, "The same as `polyShapes`.";
        wires: UL_WIRE = it.pad_shape(Kind::Wire)?, "The copper wires that extend it.";
    }
}

object_type! {
    UL_PAD, "A through-hole pad.", |it, pad = pad|
    data {
        angle: real = it.placement().direction(pad.rotation.angle), "How far it is turned, in degrees counter-clockwise.";
        diameter[number: int]: int = it.rules().pad_diameter(pad, layer_of(number)?),
            "Its size on a copper or stop layer, by the design rules. LAYER_PADS gives the library's value.";
        drill: int = pad.drill, "The diameter of the drill.";
        drillsymbol: int = it.drill_symbol(pad.drill), "The symbol for this drill size; 0 for none.";
        elongation: int = it.rules().pad_elongation(pad.shape), "By how many percent a long or offset pad is longer than wide.";
        flags: int = bits([pad.stop, pad.thermals, pad.first]), "Its options, as PAD_FLAG_ bits.";
        name: string = &pad.name, "Its name in the package.";
        shape[number: int]: int = it.rules().pad_shape(pad, layer_of(number)?) as i32,
            "Its PAD_SHAPE_ on a layer, by the design rules. LAYER_PADS gives the library's value.";
        signal: string = it.signal_name(), "The signal that it is on; empty if none, or off the board.";
        x: int = it.place(pad.at).x, "The x of the drill, on the board if reached through an element.";
        y: int = it.place(pad.at).y, "The y of the drill, on the board if reached through an element.";
    }
    loops {}
}

object_type! {
    UL_SMD, "A surface-mount pad.", |it, smd = smd|
    data {
        angle: real = it.placement().direction(smd.rotation.angle), "How far it is turned, in degrees counter-clockwise.";
        dx[number: int?]: int = it.smd_size(smd, number)?.0,
            "Its width before it is turned. With the stop or cream layer of its side, that of the mask.";
        dy[number: int?]: int = it.smd_size(smd, number)?.1,
            "Its height before it is turned. With the stop or cream layer of its side, that of the mask.";
        flags: int = bits([smd.stop, smd.thermals, smd.cream]), "Its options, as SMD_FLAG_ bits.";
        layer: int = it.placement().layer(smd.layer), "LAYER_TOP or LAYER_BOTTOM.";
        name: string = &smd.name, "Its name in the package.";
        roundness: int = if it.element().is_ok() { it.rules().smd_roundness(smd) } else { smd.roundness },
            "How round its corners are, in percent.";
        signal: string = it.signal_name(), "The signal that it is on; empty if none, or off the board.";
        x: int = it.place(smd.at).x, "The x of the centre, on the board if reached through an element.";
        y: int = it.place(smd.at).y, "The y of the centre, on the board if reached through an element.";
    }
    loops {}
}

object_type! {
    UL_VIA, "A plated hole that takes a signal to other layers.", |it, via = via|
    data {
        diameter[number: int]: int = it.rules().via_diameter(via, layer_of(number)?),
            "Its size on a copper or stop layer, by the design rules. LAYER_VIAS gives the stored value.";
        drill: int = via.drill, "The diameter of the drill.";
        drillsymbol: int = it.drill_symbol(via.drill), "The symbol for this drill size; 0 for none.";
        end: int = via.extent.top.max(via.extent.bottom), "The lowest layer that it reaches.";
        flags: int = via.always_stop, "Its options, as VIA_FLAG_ bits.";
        shape[number: int]: int = it.rules().via_shape(via, layer_of(number)?) as i32,
            "Its VIA_SHAPE_ on a layer. LAYER_VIAS gives the stored value.";
        start: int = via.extent.top.min(via.extent.bottom), "The highest layer that it reaches.";
        x: int = via.at.x, "The x of the centre.";
        y: int = via.at.y, "The y of the centre.";
    }
    loops {}
}

impl Subject<'_> {
    pub(crate) fn contacts(self) -> Found<Cursor> {
        let package = self.package()?;
        let name = |index| package.contact(index).map_or("", Contact::name);
        let order = self.file.sorted_in(package, package.contact_count(), &name);
        Ok(Cursor::ordered(self.object.child(Kind::Contact, 0), order))
    }

    fn pad_shape(self, kind: Kind) -> Found<Cursor> {
        if !matches!(self.object.site, Site::Element(_)) {
            return Ok(Cursor::default());
        }
        let figures = self.figures()?;
        let all = match kind {
            Kind::Wire => self.each(kind, &figures.wires),
            _ => self.each(kind, &figures.polygons),
        };
        let own = self.visit(all).filter(|it| it.extended_contact() == Some(self.object.index));
        Ok(own.map(|it| it.object).collect())
    }

    fn smd_size(self, smd: &Smd, number: Argument) -> Found<(Coord, Coord)> {
        if number.int().is_none() {
            return Ok((smd.dx, smd.dy));
        }
        let valid = match self.placement().layer(smd.layer) {
            layer::BOTTOM => [layer::BOTTOM, layer::B_STOP, layer::B_CREAM],
            _ => [layer::TOP, layer::T_STOP, layer::T_CREAM],
        };
        match layer_of(number)? {
            number if valid.contains(&number) => Ok(self.rules().smd_size(smd, number)),
            number => Err(Error::new(format!(
                "invalid layer {number} for the size of smd {}, which has one only on layers {}, {} and {}",
                smd.name, valid[0], valid[1], valid[2]
            ))),
        }
    }

    /// Symbols go to the design's drill sizes from the smallest up.
    pub(crate) fn drill_symbol(self, drill: Coord) -> i32 {
        let drills = self.file.drills.get_or_init(|| {
            let design = &self.file.design;
            let mut drills = Vec::new();
            for package in design.libraries().iter().flat_map(|library| &library.packages) {
                drills.extend(package.pads.iter().map(|pad| pad.drill));
                drills.extend(package.figures.holes.iter().map(|hole| hole.drill));
            }
            if let Some(board) = design.board() {
                drills.extend(board.plain.holes.iter().map(|hole| hole.drill));
                drills.extend(board.signals.iter().flat_map(|it| &it.vias).map(|via| via.drill));
            }
            drills.sort_unstable();
            drills.dedup();
            drills.truncate(DRILL_SYMBOLS);
            drills
        });
        drills.binary_search(&drill).map_or(0, |index| index as i32 + 1)
    }
}
