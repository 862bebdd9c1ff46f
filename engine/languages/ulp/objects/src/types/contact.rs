//! Pads, smds and vias.

use super::{bits, layer_of};
use crate::object::Kind;
use crate::table::object_type;

object_type! {
    UL_CONTACT, "A pad or an smd of a package.", |it @ ContactView { contact }|
    data {
        name: string = contact.name(), "Its name in the package.";
        pad: UL_PAD = it.pad(), "The contact as a through-hole pad; false for an smd.";
        signal: string = it.signal(), "The signal that it is on; empty if none, or off the board.";
        smd: UL_SMD = it.smd(), "The contact as an smd; false for a through-hole pad.";
        x: int = it.center().x, "The x of the centre, on the board if reached through an element.";
        y: int = it.center().y, "The y of the centre, on the board if reached through an element.";
    }
    loops {
        polygons: UL_POLYGON = it.extensions(Kind::Polygon), "The copper polygons that extend it.";
        #[Fusion] polyShapes: UL_POLYSHAPE = it.extensions(Kind::PolyShape), "The copper areas that extend it.";
        #[Fusion] polyshapes: UL_POLYSHAPE = it.extensions(Kind::PolyShape), "The same as `polyShapes`.";
        wires: UL_WIRE = it.extensions(Kind::Wire), "The copper wires that extend it.";
    }
}

object_type! {
    UL_PAD, "A through-hole pad.", |it @ PadView { pad, contact }|
    data {
        angle: real = contact.placement().direction(pad.rotation.angle), "How far it is turned, in degrees counter-clockwise.";
        diameter[number: int]: int = contact.fabrication().rules().pad_diameter(pad, layer_of(number)?),
            "Its size on a copper or stop layer, by the design rules. LAYER_PADS gives the library's value.";
        drill: int = pad.drill, "The diameter of the drill.";
        drillsymbol: int = contact.fabrication().drill_symbol(pad.drill), "The symbol for this drill size; 0 for none.";
        elongation: int = contact.fabrication().rules().pad_elongation(pad.shape), "By how many percent a long or offset pad is longer than wide.";
        flags: int = bits([pad.stop, pad.thermals, pad.first]), "Its options, as PAD_FLAG_ bits.";
        name: string = &pad.name, "Its name in the package.";
        shape[number: int]: int = contact.fabrication().rules().pad_shape(pad, layer_of(number)?) as i32,
            "Its PAD_SHAPE_ on a layer, by the design rules. LAYER_PADS gives the library's value.";
        signal: string = contact.signal(), "The signal that it is on; empty if none, or off the board.";
        x: int = contact.center().x, "The x of the drill, on the board if reached through an element.";
        y: int = contact.center().y, "The y of the drill, on the board if reached through an element.";
    }
    loops {}
}

object_type! {
    UL_SMD, "A surface-mount pad.", |it @ SmdView { smd, contact }|
    data {
        angle: real = contact.placement().direction(smd.rotation.angle), "How far it is turned, in degrees counter-clockwise.";
        dx[number: int?]: int = it.size(number.int().map(|_| layer_of(number)).transpose()?)?.0,
            "Its width before it is turned. With the stop or cream layer of its side, that of the mask.";
        dy[number: int?]: int = it.size(number.int().map(|_| layer_of(number)).transpose()?)?.1,
            "Its height before it is turned. With the stop or cream layer of its side, that of the mask.";
        flags: int = bits([smd.stop, smd.thermals, smd.cream]), "Its options, as SMD_FLAG_ bits.";
        layer: int = it.layer(), "LAYER_TOP or LAYER_BOTTOM.";
        name: string = &smd.name, "Its name in the package.";
        roundness: int = it.roundness(), "How round its corners are, in percent.";
        signal: string = contact.signal(), "The signal that it is on; empty if none, or off the board.";
        x: int = contact.center().x, "The x of the centre, on the board if reached through an element.";
        y: int = contact.center().y, "The y of the centre, on the board if reached through an element.";
    }
    loops {}
}

object_type! {
    UL_VIA, "A plated hole that takes a signal to other layers.", |it @ ViaView { via, fabrication }|
    data {
        diameter[number: int]: int = fabrication.rules().via_diameter(via, layer_of(number)?),
            "Its size on a copper or stop layer, by the design rules. LAYER_VIAS gives the stored value.";
        drill: int = via.drill, "The diameter of the drill.";
        drillsymbol: int = fabrication.drill_symbol(via.drill), "The symbol for this drill size; 0 for none.";
        end: int = via.extent.top.max(via.extent.bottom), "The lowest layer that it reaches.";
        flags: int = via.always_stop, "Its options, as VIA_FLAG_ bits.";
        shape[number: int]: int = fabrication.rules().via_shape(via, layer_of(number)?) as i32,
            "Its VIA_SHAPE_ on a layer. LAYER_VIAS gives the stored value.";
        start: int = via.extent.top.min(via.extent.bottom), "The highest layer that it reaches.";
        x: int = via.at.x, "The x of the centre.";
        y: int = via.at.y, "The y of the centre.";
    }
    loops {}
}
