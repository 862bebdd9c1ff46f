//! Polygons, in EAGLE's one type and Fusion's three.

use eyrie_design::Pour;

use crate::Cursor;
use crate::table::object_type;

object_type! {
    UL_POLYGON, "A filled area. In a signal it is poured around other copper.", |it @ PolygonView { polygon }|
    data {
        isolate: int = polygon.isolate.unwrap_or(0), "The least gap to other signals that it asks for.";
        layer: int = it.layer(), "The layer it is on.";
        orphans: int = polygon.orphans, "1 if islands without a connection are kept.";
        pour: int = polygon.pour as i32, "Solid, hatched or a cutout, as a POLYGON_POUR_ constant.";
        rank: int = it.rank(), "Where polygons overlap, the lower rank wins.";
        spacing: int = polygon.hatch_spacing(), "The distance between hatch lines.";
        thermals: int = polygon.thermals, "1 if pads are joined to it by spokes.";
        width: int = polygon.width, "The width of the pen it is drawn with.";
    }
    loops {
        contours[index: int?]: UL_WIRE = it.contours(index.int().unwrap_or(0)),
            "The edges of the poured copper, or before RATSNEST the outline. An index picks one island (1, 2, …) or one hole (-1, -2, …).";
        fillings: UL_WIRE = it.fillings(), "The strokes that fill it. A signal's polygon has none before RATSNEST.";
        wires: UL_WIRE = it.edges(), "The outline as it was drawn.";
    }
}

object_type! {
    #[Fusion] UL_POLYPOUR, "A signal's poured copper.", |it @ PolygonView { polygon }|
    data {
        hatched: int = polygon.pour == Pour::Hatch, "1 if it is a mesh of lines.";
        isolate: int = polygon.isolate.unwrap_or(0), "The least gap to other signals that it asks for.";
        layer: int = polygon.layer, "The layer it is on.";
        orphans: int = polygon.orphans, "1 if islands without a connection are kept.";
        pour: int = polygon.pour as i32, "Solid or hatched, as a POLYGON_POUR_ constant.";
        rank: int = it.rank(), "Where pours overlap, the lower rank wins.";
        spacing: int = polygon.hatch_spacing(), "The distance between hatch lines.";
        thermals: int = polygon.thermals, "1 if pads are joined to it by spokes.";
        thermalWidth: int = polygon.thermal_width.unwrap_or(polygon.width), "The width of those spokes.";
        width: int = polygon.width, "The narrowest copper that it leaves.";
    }
    loops {
        contours[index: int?]: UL_WIRE = it.contours(index.int().unwrap_or(0)),
            "The edges of the copper. An index picks one island (1, 2, …) or one hole (-1, -2, …).";
        fillings: UL_WIRE = if polygon.pour == Pour::Hatch { it.fillings() } else { Cursor::default() },
            "The lines of a hatched pour.";
        wires: UL_WIRE = it.edges(), "The outline as it was drawn.";
    }
}

object_type! {
    #[Fusion] UL_POLYSHAPE, "A filled area that is not poured.", |it @ PolygonView {}|
    data {
        layer: int = it.layer(), "The layer it is on.";
    }
    loops {
        contours: UL_WIRE = it.straight_outline(), "The outline as straight wires, clockwise.";
        wires: UL_WIRE = it.edges(), "The outline as it was drawn.";
    }
}

object_type! {
    #[Fusion] UL_POLYCUTOUT, "An area that pours keep out of.", |it @ PolygonView {}|
    data {
        layer: int = it.layer(), "The layer it is on.";
    }
    loops {
        contours: UL_WIRE = it.straight_outline(), "The outline as straight wires, clockwise.";
        wires: UL_WIRE = it.edges(), "The outline as it was drawn.";
    }
}
